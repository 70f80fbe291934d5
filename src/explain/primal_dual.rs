//! The primal-dual steps in words: as Ford and Fulkerson's labelling, as the Hungarian method, and as markets.

use super::Narrator;
use super::narrator::joined;
use crate::base::lang::{counted, say};
use crate::improve::{Augment, Improver, Reprice};
use crate::model::{Line, Loop, Side, Sign};
use crate::stepper::{Solver, Step};

/// A longer path is shown by its ends.
const MOST_STOPS: usize = 6;

impl Narrator<'_> {
    /// The lines that an augmenting path visits, from where the labelling began.
    fn stops(&self, solver: &Solver, path: &Loop) -> Vec<Line> {
        let from = solver.method().improve.labels_from().unwrap_or(Side::Row);
        let reached = path.corners().map(|it| {
            it.cell.line(if it.sign == Sign::Plus {
                from.other()
            } else {
                from
            })
        });
        std::iter::once(path.cells()[0].line(from))
            .chain(reached)
            .collect()
    }

    pub(super) fn augment_reasoning(&self, solver: &Solver, augment: &Augment) -> String {
        let (lang, method, amount) = (self.lang, solver.method(), self.amount(augment.amount));
        let stops = self.stops(solver, &augment.path);
        let (first, last) = (
            self.line_name(stops[0]),
            self.line_name(stops[stops.len() - 1]),
        );
        let mut names: Vec<String> = stops.iter().map(|&line| self.line_name(line)).collect();
        if names.len() > MOST_STOPS {
            names.splice(3..names.len() - 2, ["…".to_owned()]);
        }
        let (chain, direct) = (names.join(", "), augment.path.cells().len() == 1);
        match method.improve {
            Improver::MarketAreas if direct => say!(
                lang,
                "{first} is short, and {last}, where its price is best, has stock: it buys {amount}.",
                "A {first} le falta, y {last}, su mejor precio, tiene existencias: compra {amount}."
            ),
            Improver::MarketAreas => say!(
                lang,
                "{first} is short and its best source is sold out, but other customers can switch at no loss, along \
                 {chain}. That frees {amount}.",
                "A {first} le falta y su mejor origen está agotado, pero otros clientes pueden cambiar sin perder, por \
                 {chain}. Eso libera {amount}."
            ),
            _ if self.is_hungarian(method) && direct => say!(
                lang,
                "{first} has a zero in {last}, which is still free: assign it.",
                "{first} tiene un cero en {last}, que sigue libre: se asigna."
            ),
            _ if self.is_hungarian(method) => say!(
                lang,
                "The zeros of {first} are all taken, but swapping assignments along {chain} makes room for one more.",
                "Los ceros de {first} están ocupados, pero cambiar las asignaciones por {chain} deja sitio a una más."
            ),
            _ if direct => say!(
                lang,
                "{first} has supply left, and an admissible cell leads to {last}, which has demand left: ship {amount}.",
                "A {first} le queda oferta, y una casilla admisible lleva a {last}, con demanda pendiente: se envía {amount}."
            ),
            _ => say!(
                lang,
                "The labels reach {last}, which has demand left, along {chain}. The + cells ship {amount} more, the − cells less.",
                "Las etiquetas llegan a {last}, con demanda pendiente, por {chain}. Las casillas + envían {amount} más y las − menos."
            ),
        }
    }

    pub(super) fn augment_outcome(&self, solver: &Solver, augment: &Augment) -> String {
        let stops = self.stops(solver, &augment.path);
        let [source, destination] = {
            let mut ends = [stops[0], stops[stops.len() - 1]];
            ends.sort_unstable();
            ends.map(|line| self.line_name(line))
        };
        if self.is_hungarian(solver.method()) {
            return match augment.path.cells().len() {
                1 => say!(
                    self.lang,
                    "{source} is assigned to {destination}.",
                    "{source} se asigna a {destination}."
                ),
                _ => say!(
                    self.lang,
                    "After the swaps, {source} and {destination} are both assigned.",
                    "Tras los cambios, {source} y {destination} tienen asignación."
                ),
            };
        }
        let amount = self.amount(augment.amount);
        say!(
            self.lang,
            "{source} ships {amount} more, and {destination} gets {amount} more.",
            "{source} envía {amount} más y {destination} recibe {amount} más."
        )
    }

    pub(super) fn reprice_reasoning(&self, solver: &Solver, reprice: &Reprice) -> String {
        let (lang, method, labels) = (self.lang, solver.method(), &reprice.labels);
        let (by, route) = (self.difference(reprice.by), self.route(reprice.cell));
        if method.improve == Improver::MarketAreas {
            let sold_out = self.names(labels.labelled(Side::Row), 3);
            let (source, customer) = (
                self.name(reprice.cell.line(Side::Row)),
                self.name(reprice.cell.line(Side::Col)),
            );
            return say!(
                lang,
                "Those still short want only what is sold out: {sold_out}. A surcharge of {by} more there brings \
                 {source} level at {customer}.",
                "Los destinos sin servir solo quieren lo agotado: {sold_out}. Con {by} más de recargo allí, {source} \
                 iguala el precio en {customer}."
            );
        }
        if self.is_hungarian(method) {
            let lines = labels.unlabelled(Side::Row).count() + labels.labelled(Side::Col).count();
            let lines = counted(lang, lines, ["line", "lines"], ["línea", "líneas"]);
            return say!(
                lang,
                "All the zeros can be covered with {lines}, which is too few. The least uncovered figure is {by}, at \
                 {route}: take it from the uncovered cells, and add it where lines cross.",
                "Todos los ceros se cubren con {lines}, y no basta. La menor cifra sin cubrir es {by}, en {route}: \
                 se resta a las no cubiertas y se suma en los cruces."
            );
        }
        let (u_moves, v_moves) = if self.tableau.maximises() {
            ('-', '+')
        } else {
            ('+', '-')
        };
        say!(
            lang,
            "The labels reach no column with demand left. From a labelled row to an unlabelled column, {route} is \
             nearest to admissible: k = {by}. Labelled rows get u {u_moves} k, labelled columns v {v_moves} k.",
            "Las etiquetas no llegan a demanda pendiente. De fila etiquetada a columna sin etiqueta, {route} es la más \
             cercana a admisible: k = {by}. Las filas etiquetadas pasan a u {u_moves} k y las columnas a v {v_moves} k."
        )
    }

    pub(super) fn reprice_outcome(
        &self,
        solver: &Solver,
        reprice: &Reprice,
        step: &Step,
    ) -> String {
        let route = self.route(reprice.cell);
        let opened = match solver.method() {
            method if self.is_hungarian(method) => {
                say!(
                    self.lang,
                    "{route} is a new zero.",
                    "{route} es un cero nuevo."
                )
            }
            _ => say!(
                self.lang,
                "{route} is now admissible.",
                "{route} ya es admisible."
            ),
        };
        joined([opened, self.new_bound(step)])
    }

    pub(super) fn new_bound(&self, step: &Step) -> String {
        let change = self.by_objective(
            ["The lower bound rises", "La cota inferior sube"],
            ["The upper bound falls", "La cota superior baja"],
        );
        step.bound.map_or_else(String::new, |bound| {
            say!(
                self.lang,
                "{change} to {}.",
                "{change} a {}.",
                self.total(bound)
            )
        })
    }
}
