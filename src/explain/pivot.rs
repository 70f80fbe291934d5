//! A pivot in words.

use super::narrator::{Narrator, joined};
use crate::base::lang::say;
use crate::improve::{EnteringRule, Improver, Pivot};
use crate::model::{Cell, EnteringTies, LeavingTies, Sign, Total};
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
        } else if pivot.candidates.first() != Some(&pivot.enter()) {
            say!(lang, step_enters_tie_chosen, sign, route, rivals, index)
        } else if self.conventions.entering_ties == EnteringTies::Cheapest {
            let objective = self.objective_key();
            let count = self.sharing_cost_with(pivot.enter(), &pivot.candidates);
            joined([
                say!(lang, step_enters_tie, sign, route, rivals, index),
                say!(lang, step_enters_as_cheapest, objective, count),
            ])
        } else {
            say!(lang, step_enters_tie_first, sign, route, rivals, index)
        }
    }

    /// How many of `cells` cost the same as `cell`.
    fn sharing_cost_with(&self, cell: Cell, cells: &[Cell]) -> usize {
        let costs = cells.iter().map(|&other| self.cell_value(other));
        costs.filter(|&cost| cost == self.cell_value(cell)).count()
    }

    /// What `pivot` adds to the total, in the problem's own terms.
    fn change(&self, pivot: &Pivot) -> Total {
        let index = self
            .regret
            .map_or(pivot.index, |regret| regret.difference(pivot.index));
        index.times(pivot.theta)
    }

    /// "θ = min(5, 15) = 5".
    pub(crate) fn theta_sum(&self, pivot: &Pivot) -> String {
        let mut amounts = Vec::new();
        for (corner, amount) in pivot.before() {
            if corner.sign == Sign::Minus {
                amounts.push(self.basic_amount(amount).to_string());
            }
        }
        if amounts.len() > MOST_AMOUNTS {
            amounts.truncate(MOST_AMOUNTS);
            amounts.push("…".to_owned());
        }
        let amounts = amounts.join(", ");
        let theta = self.basic_amount(pivot.theta);
        say!(self.lang, step_theta_sum, amounts, theta)
    }

    pub(super) fn shifting(&self, pivot: &Pivot) -> String {
        let theta_sum = self.theta_sum(pivot);
        if pivot.theta == 0 && self.uses_epsilon() {
            return say!(self.lang, step_shift_epsilon, theta_sum);
        }
        if pivot.theta == 0 {
            return say!(self.lang, step_shift_zero, theta_sum);
        }
        let effect = self.effect(self.change(pivot));
        say!(self.lang, step_shift, theta_sum, effect)
    }

    pub(super) fn leaving(&self, pivot: &Pivot) -> String {
        let lang = self.lang;
        let route = self.route(pivot.leave);
        let emptied = pivot.emptied();
        let count = emptied.len();
        if count == 1 {
            return say!(lang, step_leaves, route);
        }
        let ties = pivot.rule.leaving_ties(self.conventions.leaving_ties);
        let usual = ties.pick(emptied.iter().copied(), |cell| self.cell_value(cell));
        let leaves = if usual != Some(pivot.leave) {
            say!(lang, step_leaves_tie_chosen, count, route)
        } else if ties == LeavingTies::Dearest {
            let objective = self.objective_key();
            let equals = self.sharing_cost_with(pivot.leave, &emptied);
            say!(
                lang,
                step_leaves_tie_dearest,
                objective,
                count,
                equals,
                route
            )
        } else {
            say!(lang, step_leaves_tie_first, count, route)
        };
        if self.uses_epsilon() {
            joined([
                leaves,
                say!(lang, step_others_hold_epsilon, count = count - 1),
            ])
        } else {
            leaves
        }
    }

    pub(super) fn pivot_outcome(&self, pivot: &Pivot, total: Total) -> String {
        let route = self.route(pivot.enter());
        let theta = self.basic_amount(pivot.theta);
        let before = self.total(total - self.change(pivot));
        let after = self.total(total);
        if before == after {
            say!(self.lang, step_entered_same_total, route, theta, after)
        } else {
            say!(self.lang, step_entered, route, theta, before, after)
        }
    }
}
