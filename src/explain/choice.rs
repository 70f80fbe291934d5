//! Why a starting rule picks its cell: a sentence for each [`Reason`].

use super::narrator::{Narrator, joined, side_key};
use crate::base::lang::say;
use crate::model::{Cell, Side, Sides, Ties, Value};
use crate::start::{Choice, Penalty, PenaltyKind, Reason, TieBreak};
use crate::stepper::Solver;

impl Narrator<'_> {
    /// The rule's reason and any tie, without a full stop.
    pub(super) fn reason(&self, solver: &Solver, choice: &Choice) -> String {
        let lang = self.lang;
        let objective = self.objective_key();
        let cell = choice.cell();
        let route = self.route(cell);
        let at = self.at_working_cost(solver, cell);
        match &choice.reason {
            Reason::Forced(line) => {
                let name = self.name(*line);
                let side = side_key(line.side);
                say!(lang, choice_forced, name, side, route)
            }
            Reason::HighestCost(cost) => joined([
                self.highest_cost(choice, *cost),
                self.cheapest_of_line(solver, choice, Side::Col),
            ]),
            Reason::SameColumn => {
                let name = self.line_name(cell.line(Side::Col));
                joined([
                    say!(lang, choice_same_column, name),
                    self.cheapest_of_line(solver, choice, Side::Col),
                ])
            }
            Reason::FirstOpen => say!(lang, choice_north_west, route),
            Reason::Cheapest => joined([
                say!(lang, choice_cheapest, objective, route, at),
                self.tie_by_order(choice),
            ]),
            Reason::CheapestOf(line) => {
                let name = self.name(*line);
                joined([
                    say!(lang, choice_first_line, name, side = side_key(line.side)),
                    self.cheapest_of_line(solver, choice, line.side),
                ])
            }
            Reason::Penalty(penalty) => joined([
                self.empty_lines(choice),
                self.largest_penalty(choice, penalty),
                self.cheapest_of_line(solver, choice, penalty.line.side),
            ]),
            Reason::Russell(broken_by) => {
                let highest = cell
                    .lines()
                    .map(|line| choice.margin(line).unwrap_or_default());
                let sum = self.russell_sum(cell, highest);
                joined([
                    self.empty_lines(choice),
                    say!(lang, choice_russell, objective, route, sum),
                    self.tie_by_cost(choice, *broken_by),
                ])
            }
            Reason::Mutual { .. } if choice.settled_by.is_some() => joined([
                say!(lang, choice_marked, objective, route, at),
                self.tie_by_order(choice),
            ]),
            Reason::Mutual { marked, new_round } if *new_round => {
                let count = marked.len();
                say!(lang, choice_new_round, objective, count, route, at)
            }
            Reason::Mutual { .. } => say!(lang, choice_next_marked, route, at),
            Reason::Marks { marks: 0, .. } => joined([
                say!(lang, choice_no_marks, objective, route, at),
                self.tie_by_convention(choice).unwrap_or_default(),
            ]),
            Reason::Marks { marks, broken_by } => joined([
                say!(lang, choice_most_marks, route, count = marks),
                self.tie_by_cost(choice, *broken_by),
            ]),
            Reason::CheapestThatShips => joined([
                say!(lang, choice_cheapest_that_ships, objective, route, at),
                self.tie_by_order(choice),
            ]),
            Reason::CheapestZero if !solver.bounds().is_empty() => joined([
                say!(lang, bounded_choice_zero, objective, route, at),
                self.tie_by_order(choice),
            ]),
            Reason::CheapestZero if solver.driver().is_some_and(|it| !it.unseen().is_empty()) => {
                joined([
                    say!(
                        lang,
                        choice_cheapest_zero_before_dummy,
                        objective,
                        route,
                        at
                    ),
                    self.tie_by_order(choice),
                ])
            }
            Reason::CheapestZero => joined([
                say!(lang, choice_cheapest_zero, objective, route, at),
                self.tie_by_order(choice),
            ]),
            Reason::Epsilon => {
                let Sides { rows, cols } = self.tableau.size();
                let needed = rows + cols - 1;
                joined([
                    say!(
                        lang,
                        choice_epsilon,
                        objective,
                        rows,
                        cols,
                        needed,
                        route,
                        at
                    ),
                    self.tie_by_order(choice),
                ])
            }
            Reason::Given(_) => say!(lang, choice_given, route),
            Reason::GivenFull => say!(lang, bounded_choice_given, route),
            Reason::DummysTurn => say!(lang, bounded_choice_dummy, route),
            Reason::Overflow => say!(lang, bounded_choice_overflow, route),
        }
    }

    /// "at 9", or the figure of the rule's own matrix.
    pub(super) fn at_working_cost(&self, solver: &Solver, cell: Cell) -> String {
        match solver.driver().and_then(|driver| driver.reduction()) {
            Some(reduction) => {
                let cost = self.difference(reduction.matrix[cell]);
                say!(self.lang, choice_at_reduced, cost)
            }
            None => say!(self.lang, choice_at, cost = self.cost(cell)),
        }
    }

    /// Why some open lines have no penalty and no highest cost. Empty if all have one.
    fn empty_lines(&self, choice: &Choice) -> String {
        let count = choice.empty_lines.len();
        if count == 0 {
            return String::new();
        }
        let names = self.names(choice.empty_lines.iter().copied(), 2);
        say!(self.lang, choice_empty_lines, count, names)
    }

    /// The note on a tie that the course's convention has settled.
    fn tie_by_convention(&self, choice: &Choice) -> Option<String> {
        let objective = self.objective_key();
        let count = choice.still_tied;
        let others = self.routes(choice.tied().iter().copied(), 1);
        match choice.settled_by? {
            Ties::First => None,
            Ties::Most => Some(say!(self.lang, choice_tie_most, count, others)),
            Ties::CheapestThenMost => Some(say!(
                self.lang,
                choice_tie_cheapest_most,
                objective,
                count,
                others
            )),
        }
    }

    /// Empty if there is no tie.
    fn tie_by_order(&self, choice: &Choice) -> String {
        if let Some(note) = self.tie_by_convention(choice) {
            return note;
        }
        if choice.tied().is_empty() {
            return String::new();
        }
        let others = self.routes(choice.tied().iter().copied(), 1);
        say!(self.lang, choice_tie_first, others)
    }

    /// Empty if there is no tie.
    fn tie_by_cost(&self, choice: &Choice, broken_by: TieBreak) -> String {
        if let Some(note) = self.tie_by_convention(choice) {
            return note;
        }
        let objective = self.objective_key();
        let others = self.routes(choice.tied().iter().copied(), 1);
        match broken_by {
            TieBreak::NoTie => String::new(),
            TieBreak::Cheapest => say!(self.lang, choice_tie_cheapest, objective, others),
            TieBreak::RowsFirst | TieBreak::IndexOrder => {
                say!(self.lang, choice_tie_first_of_cheapest, objective, others)
            }
        }
    }

    /// The cheapest cell of the line on `side` that the rule has picked, and its ties within that line.
    fn cheapest_of_line(&self, solver: &Solver, choice: &Choice, side: Side) -> String {
        let lang = self.lang;
        let objective = self.objective_key();
        let cell = choice.cell();
        let partner = self.name(cell.line(side.other()));
        let at = self.at_working_cost(solver, cell);
        let pick = say!(lang, choice_cheapest_of_line, objective, partner, at);
        if let Some(note) = self.tie_by_convention(choice) {
            return joined([pick, note]);
        }

        let costs = solver.working_costs();
        let mut equals = Vec::new();
        for &other in choice.tied() {
            if other.line(side) == cell.line(side) && costs[other] == costs[cell] {
                equals.push(other.line(side.other()));
            }
        }
        if equals.is_empty() {
            return pick;
        }
        let others = self.names(equals, 1);
        joined([pick, say!(lang, choice_tie_first, others)])
    }

    /// Where López's rule finds the highest cost, and how d decides among several columns.
    fn highest_cost(&self, choice: &Choice, cost: Value) -> String {
        let lang = self.lang;
        let objective = self.objective_key();
        let cost = self.value(cost);
        let winner = self.name(choice.cell().line(Side::Col));
        let Some(largest) = choice.margins.iter().map(|d| d.value).max() else {
            return say!(lang, choice_highest_cost, objective, cost, columns = winner);
        };
        let columns = self.names(choice.margins.iter().map(|d| d.line), 3);
        let d = self.difference(largest);
        let decision = match choice.lines_with(largest).count() {
            1 => say!(lang, choice_largest_d, winner, d),
            count if choice.settled_by.is_some() => {
                say!(lang, choice_same_d_open, count, winner, d)
            }
            2 if choice.margins.len() == 2 => say!(lang, choice_both_same_d, d),
            count => say!(lang, choice_several_same_d, count, winner, d),
        };
        joined([
            say!(lang, choice_highest_cost, objective, cost, columns),
            decision,
        ])
    }

    fn largest_penalty(&self, choice: &Choice, penalty: &Penalty) -> String {
        let lang = self.lang;
        let objective = self.objective_key();
        let name = self.name(penalty.line);
        let largest = self.difference(penalty.largest);
        let kind = match penalty.kind {
            PenaltyKind::Gap => "penalty",
            PenaltyKind::TotalDifference => "total_difference",
        };
        let tied = choice.lines_with(penalty.largest);
        let rivals = self.names(tied.filter(|&line| line != penalty.line), 2);
        let next = self.names(penalty.runner_up, 1);
        match penalty.broken_by {
            TieBreak::NoTie => say!(lang, choice_penalty, kind, name, largest),
            _ if choice.settled_by.is_some() => {
                say!(lang, choice_penalty_tie, kind, name, rivals, largest)
            }
            TieBreak::Cheapest => say!(
                lang,
                choice_penalty_tie_cheapest,
                kind,
                objective,
                name,
                rivals,
                largest
            ),
            TieBreak::RowsFirst => say!(
                lang,
                choice_penalty_tie_rows_first,
                kind,
                objective,
                name,
                rivals,
                largest
            ),
            TieBreak::IndexOrder => say!(
                lang,
                choice_penalty_tie_first,
                kind,
                objective,
                name,
                rivals,
                largest,
                next
            ),
        }
    }
}
