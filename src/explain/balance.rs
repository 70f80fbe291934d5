//! What happens before the first step: Phase A, and whatever the method prepares.

use super::Narrator;
use super::narrator::joined;
use crate::base::lang::{counted, say};
use crate::improve::Improver;
use crate::model::{Side, Sides};
use crate::start::{Driver, GivenFault, GivenPlan, Imbalance, StartRule};
use crate::stepper::{Broken, CannotStep, Solver};

impl Narrator<'_> {
    pub(crate) fn opening(&self, solver: &Solver) -> String {
        joined([
            self.balance(),
            self.network(),
            self.objective(solver),
            self.preparation(solver),
        ])
    }

    fn balance(&self) -> String {
        let problem = self.tableau.problem();
        let totals = Sides::from_fn(|side| problem.total_amount(side));
        let (supply, demand) = (self.amount(totals.rows), self.amount(totals.cols));
        let gap = self.amount((totals.rows - totals.cols).abs());
        match self.tableau.dummy().map(|dummy| dummy.side) {
            None => say!(
                self.lang,
                "Supply and demand are both {supply}, so no dummy is needed.",
                "Oferta y demanda suman {supply}: el problema está equilibrado."
            ),
            Some(Side::Col) => say!(
                self.lang,
                "Supply is {supply} and demand {demand}, so a dummy destination takes the {gap} left over.",
                "La oferta es {supply} y la demanda {demand}: un destino ficticio recibe el sobrante, {gap}."
            ),
            Some(Side::Row) => say!(
                self.lang,
                "Supply is {supply} and demand {demand}, so a dummy source stands for the {gap} missing.",
                "La oferta es {supply} y la demanda {demand}: un origen ficticio aporta lo que falta, {gap}."
            ),
        }
    }

    fn network(&self) -> String {
        let depots = self.tableau.problem().depots();
        if depots.is_empty() {
            return String::new();
        }
        let names = self.names(depots.iter().map(|cell| cell.line(Side::Row)), 4);
        let buffer = self.amount(self.tableau.buffer());
        let buffers = say!(
            self.lang,
            "Goods can pass through {names}: each is a row and a column, with a buffer of {buffer} added to both, \
             and its own cell holds the buffer unused, at cost 0.",
            "La mercancía puede pasar por {names}: cada uno es fila y columna, con un colchón de {buffer} en ambas; \
             su propia casilla guarda el colchón sin usar, a coste 0."
        );
        let Some(first) = self.tableau.split_lines().first() else {
            return buffers;
        };
        let (figure, names) = (
            self.amount_word(first.side),
            self.names(self.tableau.split_lines().iter().copied(), 3),
        );
        let own = say!(
            self.lang,
            "The own {figure} of {names} has a separate line, which keeps the dummy away from goods in transit.",
            "La {figure} propia de {names} va en línea aparte, para que el ficticio no toque la mercancía en tránsito."
        );
        joined([buffers, own])
    }

    fn objective(&self, solver: &Solver) -> String {
        if !self.tableau.maximises() {
            return String::new();
        }
        if solver.method().start().is_none() {
            return say!(
                self.lang,
                "The figures are profits.",
                "Las cifras son beneficios."
            );
        }
        let sign = self.improving_sign();
        say!(
            self.lang,
            "The figures are profits, so a {sign} index improves the plan.",
            "Las cifras son beneficios: un índice {sign} mejora el plan."
        )
    }

    fn preparation(&self, solver: &Solver) -> String {
        let (lang, method, cheapest) = (self.lang, solver.method(), self.cheapest());
        match (method.start(), method.improve) {
            (Some(StartRule::ReducedCost), _) => say!(
                lang,
                "Top right is each cell's distance from its row's {cheapest}, less the least of those in its column.",
                "Arriba, la distancia de cada casilla a la {cheapest} de su fila, menos la menor de su columna."
            ),
            (Some(StartRule::TocmVogel), _) => say!(
                lang,
                "Top right is each cell's distance from its row's {cheapest}, plus that from its column's.",
                "Arriba, la distancia de cada casilla a la {cheapest} de su fila, más la distancia a la de su columna."
            ),
            (Some(StartRule::DoublePreference), _) => say!(
                lang,
                "The {cheapest} cell of each row, and of each column, gets a mark.",
                "La casilla {cheapest} de cada fila, y la de cada columna, recibe una marca."
            ),
            (Some(_), _) => String::new(),
            (None, Improver::MarketAreas) => say!(
                lang,
                "Surcharges start at 0. Each destination buys only where it gets the best price, surcharge included.",
                "Los recargos empiezan en 0. Cada destino compra solo donde tiene el mejor precio, recargo incluido."
            ),
            (None, _) if self.is_hungarian(method) => say!(
                lang,
                "Each row is reduced by its {cheapest} cell, u, and then each column by its least, v. Only the zeros \
                 that remain can be assigned.",
                "Se resta a cada fila su casilla {cheapest}, u, y luego a cada columna su mínimo, v. Solo se asignan \
                 los ceros que quedan."
            ),
            (None, _) => say!(
                lang,
                "u is each row's {cheapest} cell, and v what is left of each column's. Cells with index 0 are admissible.",
                "u es la casilla {cheapest} de cada fila, y v lo que queda en cada columna. Las de índice 0 son admisibles."
            ),
        }
    }

    /// What the plan in the file costs, and what had to be done to it.
    pub(crate) fn given_plan(&self, solver: &Solver) -> Option<String> {
        let Some(Driver::Given(GivenPlan {
            written_total,
            basic_total,
            loops,
            forbidden,
            ..
        })) = solver.driver()
        else {
            return None;
        };
        let (lang, verb, total) = (self.lang, self.costs_verb(), self.total(*written_total));
        let mut sentences = vec![say!(
            lang,
            "The given plan adds up, and {verb} {total}.",
            "El plan dado cuadra y {verb} {total}."
        )];
        if !forbidden.is_empty() {
            let routes = self.routes(forbidden.iter().copied(), 2);
            sentences.push(say!(
                lang,
                "It ships where no route exists: {routes}.",
                "Envía donde no hay ruta: {routes}."
            ));
        } else if written_total.holds_m() {
            sentences.push(say!(
                lang,
                "It leaves goods over, or demand unmet, at a place marked M.",
                "Deja sobrante, o demanda sin servir, en un lugar marcado con M."
            ));
        }
        if *loops > 0 {
            let loops = counted(lang, *loops, ["loop", "loops"], ["ciclo", "ciclos"]);
            let effect = self.effect(*basic_total - *written_total);
            sentences.push(say!(
                lang,
                "Shifting away its {loops} {effect}.",
                "Deshacer {loops} {effect}."
            ));
        }
        Some(joined(sentences))
    }

    /// Why the method cannot step through this problem. It starts in lower case, as errors do.
    pub(crate) fn cannot_step(&self, cause: &CannotStep) -> String {
        let lang = self.lang;
        match cause {
            CannotStep::TooLarge => {
                let Sides { rows, cols } = self.tableau.problem().size();
                say!(
                    lang,
                    "{rows}×{cols} is past the 250,000 cells that can be stepped through; \
                     `cartage solve FILE` finds the optimum without steps",
                    "{rows}×{cols} supera las 250.000 casillas que se pueden recorrer paso a paso; \
                     `cartage solve ARCHIVO` halla el óptimo sin pasos"
                )
            }
            CannotStep::Given(GivenFault::Missing) => say!(
                lang,
                "the start `given` needs a `plan` in the problem file",
                "el inicio `given` necesita un `plan` en el archivo del problema"
            ),
            CannotStep::Given(GivenFault::DoesNotAddUp(lines)) => {
                let faults: Vec<String> =
                    lines.iter().map(|&fault| self.imbalance(fault)).collect();
                say!(
                    lang,
                    "the plan does not add up: {}",
                    "el plan no cuadra: {}",
                    faults.join("; ")
                )
            }
        }
    }

    /// That a method has failed by a fault of this program. It starts in lower case, as errors do.
    pub(crate) fn broken(&self, Broken(cause): &Broken) -> String {
        say!(
            self.lang,
            "internal error, so there is no answer: {cause}; please report it with the problem file",
            "error interno, así que no hay respuesta: {cause}; comunícalo con el archivo del problema"
        )
    }

    fn imbalance(&self, Imbalance { line, excess }: Imbalance) -> String {
        let (lang, name, off) = (self.lang, self.name(line), self.amount(excess.abs()));
        let verb = line
            .side
            .pick(lang.pick("ships", "envía"), lang.pick("receives", "recibe"));
        let problem = self.tableau.problem();
        let way = if excess > 0 {
            lang.pick("too much", "de más")
        } else {
            lang.pick("too little", "de menos")
        };
        if problem.twin(line).is_some() {
            return say!(
                lang,
                "{name} passes on {off} {way}",
                "{name} reenvía {off} {way}"
            );
        }
        let (due, moved) = (
            self.amount(problem.amount(line)),
            self.amount(problem.amount(line) + excess),
        );
        say!(
            lang,
            "{name} {verb} {moved} of {due}, {off} {way}",
            "{name} {verb} {moved} de {due}, {off} {way}"
        )
    }
}
