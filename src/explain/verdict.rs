//! The verdict in words.

use super::Narrator;
use super::narrator::joined;
use crate::analysis::{Proof, ShipLess, Solved, Verdict};
use crate::base::lang::{listed, say};
use crate::model::{Line, Side, Value};
use crate::start::Driver;
use crate::stepper::Solver;

impl Narrator<'_> {
    /// The result in a sentence or two, whichever method found it.
    pub(crate) fn verdict(&self, solved: &Solved) -> String {
        let (lang, total) = (self.lang, self.total(solved.total));
        let best = self.by_objective(
            ["least cost", "coste mínimo"],
            ["greatest profit", "beneficio máximo"],
        );
        match &solved.verdict {
            Verdict::NoPlan(proof) => {
                say!(
                    lang,
                    "No plan exists: {}.",
                    "No existe ningún plan: {}.",
                    self.proof(proof)
                )
            }
            Verdict::Optimal {
                free_loop: None, ..
            } => {
                say!(
                    lang,
                    "The {best} is {total}: optimal and unique.",
                    "El {best} es {total}: solución óptima y única."
                )
            }
            Verdict::Optimal {
                free_loop: Some(_), ..
            } => say!(
                lang,
                "The {best} is {total}: optimal, and another plan is as good.",
                "El {best} es {total}: solución óptima, y hay otra igual de buena."
            ),
        }
    }

    /// Why the method stops, then the verdict and all that a planner should know about it.
    pub(crate) fn conclusion(&self, solver: &Solver, solved: &Solved) -> String {
        let (lang, sign) = (self.lang, self.improving_sign());
        let stop = match (solver.method().start(), solved.best()) {
            (Some(_), Some(_)) => say!(lang, "No index is {sign}.", "Ningún índice es {sign}."),
            (Some(_), None) => say!(
                lang,
                "No index is {sign}, yet an M cell ships.",
                "Ningún índice es {sign}, pero una casilla M envía."
            ),
            (None, Some(_)) if self.is_hungarian(solver.method()) => say!(
                lang,
                "Everything is assigned to a zero: {}.",
                "Todo está asignado a un cero: {}.",
                self.routes(self.tableau.legs(&solved.optimum.plan).map(|leg| leg.0), 6)
            ),
            (None, Some(_)) => say!(
                lang,
                "All is shipped, and the total meets the bound.",
                "Todo está enviado y el total alcanza la cota."
            ),
            (None, None) => say!(
                lang,
                "All is shipped, but only by using an M cell.",
                "Todo está enviado, pero usando una casilla M."
            ),
        };
        let verdict = [stop, self.verdict(solved), self.idle_zero(solver, solved)];
        joined(
            verdict
                .into_iter()
                .chain(self.given_gap(solver, solved))
                .chain(self.remarks(solved, 3)),
        )
    }

    /// Books teach that a zero index means a second optimum. Where it does not, say why.
    fn idle_zero(&self, solver: &Solver, solved: &Solved) -> String {
        let (costs, optimum) = (solver.costs(), &solved.optimum);
        let is_zero = |&cell: &_| {
            optimum.plan.get(cell).is_none()
                && optimum.prices.index_of(cell, costs[cell]) == Value::ZERO
        };
        let unique = solved.best().is_some()
            && solved.free_loop().is_none()
            && solver.method().start().is_some();
        match costs
            .size()
            .cells()
            .filter(|&cell| unique && !costs[cell].holds_m())
            .find(is_zero)
        {
            None => String::new(),
            Some(cell) => say!(
                self.lang,
                "{} has index 0, but nothing can move round its loop.",
                "{} tiene índice 0, pero por su ciclo no se puede mover nada.",
                self.route(cell)
            ),
        }
    }

    /// Unused supply, unmet demand, and whether shipping less would pay. Each lists at most `most` places.
    pub(crate) fn remarks(&self, solved: &Solved, most: usize) -> Vec<String> {
        let Verdict::Optimal { ship_less, .. } = &solved.verdict else {
            return Vec::new();
        };
        let slack = |side: Side| {
            let amounts = solved
                .slack(side)
                .into_iter()
                .enumerate()
                .filter(|&(_, amount)| amount > 0);
            let entry = |(index, amount)| {
                say!(
                    self.lang,
                    "{} at {}",
                    "{} en {}",
                    self.amount(amount),
                    self.name(Line::new(side, index))
                )
            };
            let places = Some(listed(self.lang, amounts.map(entry), most))
                .filter(|places| !places.is_empty())?;
            Some(match side {
                Side::Row => say!(
                    self.lang,
                    "Unused supply: {places}.",
                    "Oferta sin usar: {places}."
                ),
                Side::Col => say!(
                    self.lang,
                    "Unmet demand: {places}.",
                    "Demanda sin servir: {places}."
                ),
            })
        };
        let slack = Side::BOTH
            .into_iter()
            .filter_map(slack)
            .chain(self.slack_total(solved));
        slack
            .chain(ship_less.iter().map(|less| self.ship_less(less)))
            .collect()
    }

    /// The part of the total that no route accounts for.
    fn slack_total(&self, solved: &Solved) -> Option<String> {
        let on_dummy = self.tableau.slack_cells(&solved.optimum.plan).collect();
        let cost = self.tableau.show_saving(self.tableau.total(&on_dummy));
        (!cost.is_zero()).then(|| {
            say!(
                self.lang,
                "That costs {cost}, which the total includes.",
                "Eso cuesta {cost}, ya contado en el total."
            )
        })
    }

    /// How far the given plan is from the optimum.
    pub(crate) fn given_gap(&self, solver: &Solver, solved: &Solved) -> Option<String> {
        let Some(Driver::Given(given)) = solver.driver() else {
            return None;
        };
        let effect = self.effect(solved.best()? - given.written_total);
        Some(say!(
            self.lang,
            "Against the given plan, the optimum {effect}.",
            "Frente al plan dado, el óptimo {effect}."
        ))
    }

    pub(crate) fn ship_less(&self, ShipLess { places, saving }: &ShipLess) -> String {
        let (source, destination, saving) = (
            self.name(places.rows),
            self.name(places.cols),
            self.difference(*saving),
        );
        say!(
            self.lang,
            "Shipping less would be better still, by {saving} a unit, if {source} kept goods and {destination} went short.",
            "Enviar menos sería aún mejor, en {saving} por unidad, si {source} guardara mercancía y a {destination} le faltara."
        )
    }

    /// "Lyon and Nice need 70, but the sources that reach them (Turin and Geneva) hold 55, 15 too little".
    pub(crate) fn proof(&self, proof: &Proof) -> String {
        let places = |lines: &[Line]| {
            self.names(
                lines.iter().filter_map(|&line| self.tableau.place_of(line)),
                5,
            )
        };
        let (lang, stuck, partners) = (self.lang, places(&proof.stuck), places(&proof.partners));
        let (need, have, gap) = (
            self.amount(proof.need),
            self.amount(proof.have),
            self.amount(proof.need - proof.have),
        );
        let form = |one: [&'static str; 2], many: [&'static str; 2]| {
            let [english, spanish] = if proof.stuck.len() == 1 { one } else { many };
            lang.pick(english, spanish)
        };
        let (needs, must) = (
            form(["needs", "necesita"], ["need", "necesitan"]),
            form(["must", "debe"], ["must", "deben"]),
        );
        let (them, they) = (
            form(["it", "le"], ["them", "les"]),
            form(["it reaches", "alcanza"], ["they reach", "alcanzan"]),
        );
        match (proof.side, proof.partners.is_empty()) {
            (Side::Col, true) => say!(
                lang,
                "{stuck} {needs} {need}, but no supply reaches {them}",
                "{stuck} {needs} {need}, pero no {them} llega ninguna oferta"
            ),
            (Side::Col, false) => say!(
                lang,
                "{stuck} {needs} {need}, but the sources that reach {them} hold {have} ({partners}), {gap} too little",
                "{stuck} {needs} {need}, pero los orígenes que {them} llegan tienen {have} ({partners}): faltan {gap}"
            ),
            (Side::Row, true) => say!(
                lang,
                "{stuck} {must} ship {need}, but {they} no demand",
                "{stuck} {must} enviar {need}, pero no {they} ninguna demanda"
            ),
            (Side::Row, false) => say!(
                lang,
                "{stuck} {must} ship {need}, but the destinations {they} take {have} ({partners}), {gap} too little",
                "{stuck} {must} enviar {need}, pero los destinos que {they} admiten {have} ({partners}): sobran {gap}"
            ),
        }
    }
}
