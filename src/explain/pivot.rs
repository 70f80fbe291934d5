//! A pivot in words.

use super::Narrator;
use super::narrator::joined;
use crate::base::lang::say;
use crate::improve::{EnteringRule, Improver, Pivot};
use crate::model::{Corner, Loop, Sign, Total};
use crate::stepper::{Origin, Solver};

/// A longer loop is summed up instead of spelt out.
const MOST_TERMS: usize = 10;

impl Narrator<'_> {
    pub(super) fn pivot_reasoning(
        &self,
        solver: &Solver,
        pivot: &Pivot,
        origin: &Origin,
    ) -> String {
        joined([
            self.entering(solver, pivot, origin),
            self.shifting(pivot),
            self.leaving(pivot),
        ])
    }

    fn entering(&self, solver: &Solver, pivot: &Pivot, origin: &Origin) -> String {
        let (lang, route, sign) = (self.lang, self.route(pivot.enter()), self.improving_sign());
        let index = match solver.method().improve {
            Improver::SteppingStone => {
                format!(
                    "{} = {}",
                    self.loop_sum(&pivot.corners),
                    self.index(pivot.index)
                )
            }
            _ => self.index(pivot.index).to_string(),
        };
        let rivals = self.routes(
            pivot
                .candidates
                .iter()
                .copied()
                .filter(|&cell| cell != pivot.enter()),
            1,
        );
        match origin {
            Origin::Own(_) => say!(
                lang,
                "You let {route} enter, with index {index}.",
                "Haces entrar {route}, con índice {index}."
            ),
            _ if pivot.rule == EnteringRule::Bland => say!(
                lang,
                "A basis has come back, so by Bland's rule the first {sign} index enters: {route}, {index}.",
                "Se ha repetido una base; por la regla de Bland entra el primer índice {sign}: {route}, {index}."
            ),
            _ if rivals.is_empty() => say!(
                lang,
                "{route} has the most {sign} index, {index}.",
                "{route} tiene el índice más {sign}, {index}."
            ),
            _ => {
                let first = pivot.candidates.first() == Some(&pivot.enter());
                let why = if first {
                    lang.pick("comes first", "va antes")
                } else {
                    lang.pick("is your choice", "la eliges tú")
                };
                say!(
                    lang,
                    "{route} ties with {rivals} for the most {sign} index, {index}, and {why}.",
                    "{route} empata con {rivals} en el índice más {sign}, {index}, y {why}."
                )
            }
        }
    }

    /// "θ = min(5, 15) = 5".
    pub(crate) fn theta_sum(&self, pivot: &Pivot) -> String {
        let mut amounts: Vec<String> = pivot
            .before()
            .filter(|(corner, _)| corner.sign == Sign::Minus)
            .take(6)
            .map(|corner| self.amount(corner.1).to_string())
            .collect();
        if pivot.corners.minus_corners().count() > amounts.len() {
            amounts.push("…".into());
        }
        say!(
            self.lang,
            "θ = min({}) = {}",
            "θ = mín({}) = {}",
            amounts.join(", "),
            self.amount(pivot.theta)
        )
    }

    fn shifting(&self, pivot: &Pivot) -> String {
        let (theta, effect) = (self.theta_sum(pivot), self.effect(pivot.change()));
        match pivot.theta {
            0 => say!(
                self.lang,
                "{theta}, so nothing moves: only the basis changes.",
                "{theta}: nada se mueve y solo cambia la base."
            ),
            _ => say!(
                self.lang,
                "{theta} moves round the loop and {effect}.",
                "{theta} recorre el ciclo y {effect}."
            ),
        }
    }

    fn leaving(&self, pivot: &Pivot) -> String {
        let (lang, route, emptied) = (self.lang, self.route(pivot.leave), pivot.emptied());
        let why = if emptied.first() == Some(&pivot.leave) {
            lang.pick("the first", "la primera")
        } else {
            lang.pick("your choice", "tu elección")
        };
        match emptied.len() {
            1 => say!(lang, "{route} leaves.", "Sale {route}."),
            count => say!(
                lang,
                "{count} corners reach 0, and only {why} leaves: {route}.",
                "{count} esquinas llegan a 0 y solo sale {why}: {route}."
            ),
        }
    }

    pub(super) fn pivot_outcome(&self, pivot: &Pivot, total: Total) -> String {
        let (route, theta) = (self.route(pivot.enter()), self.amount(pivot.theta));
        let (before, after) = (self.total(total - pivot.change()), self.total(total));
        if before == after {
            say!(
                self.lang,
                "{route} entered with {theta}. The total stays {after}.",
                "Entró {route} con {theta}. El total sigue en {after}."
            )
        } else {
            say!(
                self.lang,
                "{route} entered with {theta}. Total {before} → {after}.",
                "Entró {route} con {theta}. Total {before} → {after}."
            )
        }
    }

    /// The costs round a loop with their signs, "+18 -14 +2 -11", which add up to the index as it is shown.
    pub(super) fn loop_sum(&self, corners: &Loop) -> String {
        let plus_first = self.voice.index == super::IndexSign::CostMinusPrices;
        let signed = |Corner { cell, sign }| {
            let sign = if (sign == Sign::Plus) == plus_first {
                '+'
            } else {
                '-'
            };
            format!("{sign}{}", super::narrator::term(self.cost(cell)))
        };
        let mut terms: Vec<String> = corners.corners().take(MOST_TERMS).map(signed).collect();
        if corners.cells().len() > MOST_TERMS {
            terms.push("…".into());
        }
        terms.join(" ")
    }
}
