//! A step of Phase B in words.

use super::Narrator;
use super::narrator::{joined, term};
use crate::base::lang::{counted, say};
use crate::model::{Cell, Side, Value};
use crate::start::{Assignment, Choice, Penalty, Reason, StartRule, TieBreak};
use crate::stepper::{Origin, Solver, Step};

impl Narrator<'_> {
    pub(super) fn assignment_reasoning(
        &self,
        solver: &Solver,
        step: &Assignment,
        origin: &Origin,
    ) -> String {
        let (route, rules) = (self.route(step.cell), self.route(step.choice.cell()));
        let pick = match origin {
            Origin::Own(_) => say!(
                self.lang,
                "You choose {route}, where the rule takes {rules}",
                "Eliges {route}, donde la regla toma {rules}"
            ),
            _ if step.cell != step.choice.cell() => say!(
                self.lang,
                "{route} is as right as {rules}, which the rule takes, and you choose it",
                "{route} vale igual que {rules}, que toma la regla, y la eliges"
            ),
            _ => self.rules_pick(solver, &step.choice),
        };
        let (supply, demand, amount) = (
            self.amount(step.left.rows),
            self.amount(step.left.cols),
            self.amount(step.amount()),
        );
        let shipping = say!(
            self.lang,
            "{pick}: ship min({supply}, {demand}) = {amount}.",
            "{pick}: se asigna mín({supply}, {demand}) = {amount}."
        );
        joined([
            shipping,
            if step.either_line {
                self.crossing(step)
            } else {
                String::new()
            },
        ])
    }

    /// Why the rule picks its cell, up to the colon before the amount.
    pub(super) fn rules_pick(&self, solver: &Solver, choice: &Choice) -> String {
        let (lang, route, cheapest) = (self.lang, self.route(choice.cell()), self.cheapest());
        let (at, tie) = (
            self.working_cost(solver, choice.cell()),
            self.tie_among_cells(choice.tied().iter().copied()),
        );
        match &choice.reason {
            Reason::Forced(line) => {
                let (name, kind) = (self.name(*line), self.line_word(line.side));
                say!(
                    lang,
                    "{name} is the only open {kind}, so {route} is forced",
                    "{name} es la única {kind} libre, y {route} es obligada"
                )
            }
            Reason::HighestCost(highest) => joined([
                self.highest_cost(choice, *highest),
                self.its_cheapest(solver, choice, Side::Col),
            ]),
            Reason::SameColumn => {
                let name = self.line_name(choice.cell().line(Side::Col));
                let stay = say!(
                    lang,
                    "{name} is not crossed out yet.",
                    "Aún no se ha tachado {name}."
                );
                joined([stay, self.its_cheapest(solver, choice, Side::Col)])
            }
            Reason::FirstOpen => say!(
                lang,
                "{route} is the north-west corner of what is open",
                "{route} es la esquina noroeste de lo que queda libre"
            ),
            Reason::Cheapest => say!(
                lang,
                "The {cheapest} open cell is {route}, {at}{tie}",
                "La casilla libre {cheapest} es {route}, {at}{tie}"
            ),
            Reason::CheapestOf(line) => {
                let (name, kind) = (self.name(*line), self.line_word(line.side));
                let first = say!(
                    lang,
                    "{name} is the first open {kind}.",
                    "{name} es la primera {kind} libre."
                );
                joined([first, self.its_cheapest(solver, choice, line.side)])
            }
            Reason::Penalty(penalty) => joined([
                self.largest_penalty(solver, choice, penalty),
                self.its_cheapest(solver, choice, penalty.line.side),
            ]),
            Reason::Russell(broken_by) => {
                let [u, v] = choice
                    .cell()
                    .lines()
                    .map(|line| choice.margin(line).unwrap_or_default());
                let difference = &(solver.costs()[choice.cell()] - u - v);
                let [u, v] = [u, v].map(|highest| term(self.value(highest)));
                let sum = format!(
                    "{} - {u} - {v} = {}",
                    self.cost(choice.cell()),
                    self.value(*difference)
                );
                let most =
                    self.by_objective(["most negative", "más negativo"], ["largest", "mayor"]);
                let (worst, tie) = (self.worst_cost(), self.tie_by_cost(choice, *broken_by));
                say!(
                    lang,
                    "Less the {worst} of its row and of its column, {route} is the {most}, {sum}{tie}",
                    "Restando el {worst} de su fila y el de su columna, {route} da el {most}, {sum}{tie}"
                )
            }
            Reason::Mutual {
                marked,
                new_round: true,
            } => {
                let count = counted(
                    lang,
                    marked.len(),
                    ["cell", "cells"],
                    ["casilla", "casillas"],
                );
                say!(
                    lang,
                    "A new round marks what is {cheapest} in both its row and its column: {count}. The first is {route}, {at}",
                    "Una ronda nueva marca la {cheapest} a la vez de su fila y su columna: {count}. La primera es {route}, {at}"
                )
            }
            Reason::Mutual { .. } => say!(
                lang,
                "The next marked cell that is still open is {route}, {at}",
                "La siguiente casilla marcada y libre es {route}, {at}"
            ),
            Reason::Marks { marks: 0, .. } => say!(
                lang,
                "No open cell has a mark, so take the {cheapest}, {route}, {at}",
                "Ninguna casilla libre tiene marca; se toma la {cheapest}, {route}, {at}"
            ),
            Reason::Marks { marks, broken_by } => {
                let (marks, tie) = (
                    counted(lang, *marks, ["mark", "marks"], ["marca", "marcas"]),
                    self.tie_by_cost(choice, *broken_by),
                );
                say!(
                    lang,
                    "{route} has {marks}, the most of any open cell{tie}",
                    "{route} tiene {marks}, el máximo entre las libres{tie}"
                )
            }
            Reason::CheapestThatShips => say!(
                lang,
                "Too few lines have anything left to compare. The {cheapest} cell that can ship is {route}, {at}{tie}",
                "Quedan muy pocas líneas con algo para comparar. La {cheapest} que puede enviar es {route}, {at}{tie}"
            ),
            Reason::CheapestZero => say!(
                lang,
                "All is shipped, but the plan needs more basic cells. The {cheapest} open one is {route}, {at}{tie}",
                "Ya está todo enviado, pero faltan casillas básicas. La libre {cheapest} es {route}, {at}{tie}"
            ),
            Reason::Given(_) => say!(
                lang,
                "{route} is a basic cell of the given plan",
                "{route} es una casilla básica del plan dado"
            ),
        }
    }

    pub(super) fn worst_cost(&self) -> &'static str {
        self.by_objective(
            ["highest cost", "coste más alto"],
            ["lowest profit", "beneficio más bajo"],
        )
    }

    /// "at 9", or the figure of the rule's own matrix.
    pub(super) fn working_cost(&self, solver: &Solver, cell: Cell) -> String {
        match solver.driver().and_then(|driver| driver.reduction()) {
            Some(reduction) => {
                say!(
                    self.lang,
                    "reduced to {}",
                    "reducida a {}",
                    self.difference(reduction.matrix[cell])
                )
            }
            None => say!(self.lang, "at {}", "con {}", self.cost(cell)),
        }
    }

    fn tie_among_cells(&self, tied: impl Iterator<Item = Cell>) -> String {
        match self.routes(tied, 1).as_str() {
            "" => String::new(),
            others => say!(
                self.lang,
                " (it ties with {others}, and comes first)",
                " (empata con {others}, y va antes)"
            ),
        }
    }

    fn tie_by_cost(&self, choice: &Choice, broken_by: TieBreak) -> String {
        let (others, cheapest) = (
            self.routes(choice.tied().iter().copied(), 1),
            self.cheapest(),
        );
        match broken_by {
            TieBreak::NoTie => String::new(),
            TieBreak::Cheapest => say!(
                self.lang,
                " (it ties with {others}, and is {cheapest})",
                " (empata con {others}, y es la {cheapest})"
            ),
            TieBreak::RowsFirst | TieBreak::IndexOrder => say!(
                self.lang,
                " (it ties with {others}, and is the first of the {cheapest})",
                " (empata con {others}; a igual coste, va antes)"
            ),
        }
    }

    /// The cheapest cell of the line on `side` that the rule has picked.
    fn its_cheapest(&self, solver: &Solver, choice: &Choice, side: Side) -> String {
        let (cell, cheapest) = (choice.cell(), self.cheapest());
        let (partner, at) = (
            self.name(cell.line(side.other())),
            self.working_cost(solver, cell),
        );
        let equals = choice.tied().iter().filter(|other| {
            other.line(side) == cell.line(side)
                && solver.working_costs()[**other] == solver.working_costs()[cell]
        });
        let tie = match self
            .names(equals.map(|other| other.line(side.other())), 1)
            .as_str()
        {
            "" => String::new(),
            others => say!(
                self.lang,
                " (it ties with {others}, and comes first)",
                " (empata con {others}, y va antes)"
            ),
        };
        say!(
            self.lang,
            "Its {cheapest} cell is {partner}, {at}{tie}",
            "Su casilla {cheapest} es {partner}, {at}{tie}"
        )
    }

    fn highest_cost(&self, choice: &Choice, highest: Value) -> String {
        let differences = &choice.margins;
        let (lang, worst, highest) = (self.lang, self.worst_cost(), self.value(highest));
        let winner = self.name(choice.cell().line(Side::Col));
        let Some(largest) = differences.iter().map(|entry| entry.value).max() else {
            return say!(
                lang,
                "The {worst}, {highest}, stands in {winner}.",
                "El {worst}, {highest}, está en {winner}."
            );
        };
        let holders = self.names(differences.iter().map(|entry| entry.line), 3);
        let (level, d) = (
            differences
                .iter()
                .filter(|entry| entry.value == largest)
                .count(),
            self.difference(largest),
        );
        let decision = match level {
            1 => say!(
                lang,
                "{winner} has the largest d, {d}.",
                "{winner} tiene la mayor d, {d}."
            ),
            2 if differences.len() == 2 => {
                say!(
                    lang,
                    "Both have d = {d}, so the leftmost wins.",
                    "Ambas tienen d = {d}: gana la de la izquierda."
                )
            }
            _ => say!(
                lang,
                "{level} of them share the largest d, {d}; {winner} is the leftmost.",
                "{level} de ellas comparten la mayor d, {d}; {winner} va antes."
            ),
        };
        say!(
            lang,
            "The {worst}, {highest}, stands in {holders}. {decision}",
            "El {worst}, {highest}, está en {holders}. {decision}"
        )
    }

    fn largest_penalty(&self, solver: &Solver, choice: &Choice, penalty: &Penalty) -> String {
        let (lang, name, largest) = (
            self.lang,
            self.name(penalty.line),
            self.difference(penalty.largest),
        );
        let what = match solver.method().start {
            StartRule::Tdm1 => lang.pick("total difference", "diferencia total"),
            _ => lang.pick("penalty", "penalización"),
        };
        let (rivals, cheapest) = (
            self.names(
                choice
                    .lines_with(penalty.largest)
                    .filter(|&line| line != penalty.line),
                2,
            ),
            self.cheapest(),
        );
        let level = self.by_objective(
            [
                "none has a cheaper cell and",
                "ninguna tiene casilla más barata y",
            ],
            [
                "none has a better cell and",
                "ninguna tiene casilla mejor y",
            ],
        );
        let next = self.names(penalty.runner_up, 1);
        let because = match penalty.broken_by {
            TieBreak::NoTie => {
                return say!(
                    lang,
                    "{name} has the largest {what}, {largest}.",
                    "{name} tiene la mayor {what}, {largest}."
                );
            }
            TieBreak::Cheapest => say!(
                lang,
                "it holds the {cheapest} cell",
                "tiene la casilla {cheapest}"
            ),
            TieBreak::RowsFirst => say!(
                lang,
                "{level} rows come first",
                "{level} las filas van antes"
            ),
            TieBreak::IndexOrder => {
                say!(
                    lang,
                    "{level} it comes before {next}",
                    "{level} va antes que {next}"
                )
            }
        };
        say!(
            lang,
            "{name} ties with {rivals} for the largest {what}, {largest}, and wins as {because}.",
            "{name} empata con {rivals} en la mayor {what}, {largest}, y gana porque {because}."
        )
    }

    /// Which line is crossed out, and what becomes of the other.
    pub(super) fn crossing(&self, step: &Assignment) -> String {
        let crossed = self.line_name(step.crossed);
        let other = self.line_name(step.cell.line(step.crossed.side.other()));
        match step.crossed.side {
            _ if step.left.rows == step.left.cols => say!(
                self.lang,
                "Both run out: {crossed} is crossed out, and {other} stays open with 0.",
                "Se agotan ambas: se tacha {crossed}, y {other} sigue libre con 0."
            ),
            Side::Row => {
                say!(
                    self.lang,
                    "{crossed} is used up and crossed out.",
                    "{crossed} se agota y se tacha."
                )
            }
            Side::Col => {
                say!(
                    self.lang,
                    "{crossed} is served and crossed out.",
                    "{crossed} cubre su demanda y se tacha."
                )
            }
        }
    }

    pub(super) fn shipment(&self, step: &Assignment) -> String {
        let (route, amount) = (self.route(step.cell), self.amount(step.amount()));
        match step.amount() {
            0 => say!(
                self.lang,
                "{route} is basic but ships 0.",
                "{route} es básica con 0."
            ),
            _ => say!(
                self.lang,
                "{route} ships {amount}.",
                "{route} envía {amount}."
            ),
        }
    }

    pub(super) fn assignment_outcome(&self, step: &Assignment) -> String {
        let crossed = self.line_name(step.crossed);
        joined([
            self.shipment(step),
            say!(
                self.lang,
                "{crossed} is crossed out.",
                "Se tacha {crossed}."
            ),
        ])
    }

    pub(super) fn start_total(&self, solver: &Solver, step: &Step) -> String {
        let (verb, total) = (self.costs_verb(), self.total(step.total));
        let plain = || {
            say!(
                self.lang,
                "The start {verb} {total}.",
                "La solución inicial {verb} {total}."
            )
        };
        self.given_plan(solver).unwrap_or_else(plain)
    }

    pub(super) fn start_outcome(&self, solver: &Solver, step: &Step, last: &Assignment) -> String {
        let (route, amount) = (self.route(last.cell), self.amount(last.amount()));
        let shipped = match last.choice.reason {
            Reason::Given(_) => String::new(),
            _ if last.amount() == 0 => self.shipment(last),
            _ => say!(
                self.lang,
                "{route} takes the last {amount}.",
                "{route} lleva el resto, {amount}."
            ),
        };
        joined([shipped, self.start_total(solver, step)])
    }
}
