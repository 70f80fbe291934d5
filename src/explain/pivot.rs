//! A pivot in words.

use super::narrator::{Narrator, joined};
use crate::base::lang::say;
use crate::improve::{EnteringRule, Improver, Pivot};
use crate::model::{Sign, Total};
use crate::stepper::{Origin, Solver};

/// A longer list of the amounts on - corners ends in "…".
const MOST_AMOUNTS: usize = 6;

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
        let lang = self.lang;
        let sign = self.sign_key();
        let route = self.route(pivot.enter());
        let mut index = self.index(pivot.index).to_string();
        if solver.method().improve == Improver::SteppingStone {
            index = format!("{} = {index}", self.loop_sum(&pivot.corners));
        }
        let candidates = pivot.candidates.iter().copied();
        let rivals = self.routes(candidates.filter(|&cell| cell != pivot.enter()), 1);
        if matches!(origin, Origin::Own(_)) {
            say!(lang, step_enters_own, route, index)
        } else if pivot.rule == EnteringRule::Bland {
            say!(lang, step_enters_by_bland, sign, route, index)
        } else if rivals.is_empty() {
            say!(lang, step_enters, sign, route, index)
        } else if pivot.candidates.first() == Some(&pivot.enter()) {
            say!(lang, step_enters_tie_first, sign, route, rivals, index)
        } else {
            say!(lang, step_enters_tie_chosen, sign, route, rivals, index)
        }
    }

    /// "θ = min(5, 15) = 5".
    pub(crate) fn theta_sum(&self, pivot: &Pivot) -> String {
        let mut amounts = Vec::new();
        for (corner, amount) in pivot.before() {
            if corner.sign == Sign::Minus {
                amounts.push(self.amount(amount).to_string());
            }
        }
        if amounts.len() > MOST_AMOUNTS {
            amounts.truncate(MOST_AMOUNTS);
            amounts.push("…".to_owned());
        }
        let amounts = amounts.join(", ");
        let theta = self.amount(pivot.theta);
        say!(self.lang, step_theta_sum, amounts, theta)
    }

    fn shifting(&self, pivot: &Pivot) -> String {
        let theta_sum = self.theta_sum(pivot);
        if pivot.theta == 0 {
            return say!(self.lang, step_shift_zero, theta_sum);
        }
        let effect = self.effect(pivot.change());
        say!(self.lang, step_shift, theta_sum, effect)
    }

    fn leaving(&self, pivot: &Pivot) -> String {
        let route = self.route(pivot.leave);
        let emptied = pivot.emptied();
        let count = emptied.len();
        if count == 1 {
            say!(self.lang, step_leaves, route)
        } else if emptied.first() == Some(&pivot.leave) {
            say!(self.lang, step_leaves_tie_first, count, route)
        } else {
            say!(self.lang, step_leaves_tie_chosen, count, route)
        }
    }

    pub(super) fn pivot_outcome(&self, pivot: &Pivot, total: Total) -> String {
        let route = self.route(pivot.enter());
        let theta = self.amount(pivot.theta);
        let before = self.total(total - pivot.change());
        let after = self.total(total);
        if before == after {
            say!(self.lang, step_entered_same_total, route, theta, after)
        } else {
            say!(self.lang, step_entered, route, theta, before, after)
        }
    }
}
