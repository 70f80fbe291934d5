//! A pivot in words.

use super::narrator::{Narrator, joined};
use super::sums::subtraction;
use crate::base::lang::say;
use crate::improve::{Brake, EnteringRule, Improver, Pivot};
use crate::model::{Cell, EnteringTies, LeavingTies, Loop, Plan, Sign};
use crate::stepper::{Origin, Solver, Step};

/// A longer list of what the corners let move ends in "…".
const MOST_AMOUNTS: usize = 6;

impl Narrator<'_> {
    pub(super) fn pivot_reasoning(
        &self,
        solver: &Solver,
        pivot: &Pivot,
        origin: &Origin,
    ) -> String {
        let corners: Plan = pivot
            .before()
            .map(|(corner, amount)| (corner.cell, amount))
            .collect();
        let narrator = self.about(&corners);
        joined([
            narrator.entering(solver, pivot, origin),
            narrator.shifting(pivot),
            narrator.leaving(pivot),
        ])
    }

    fn entering(&self, solver: &Solver, pivot: &Pivot, origin: &Origin) -> String {
        let lang = self.lang;
        let sign = self.sign_key();
        let route = self.route(pivot.enter());
        let mut index = self.index(pivot.index).to_string();
        if solver.method().improve == Improver::SteppingStone {
            // An index is what one unit more would add, even where the cell enters by shipping less.
            let corners = Loop::new(pivot.corners.cells().to_vec());
            index = format!("{} = {index}", self.loop_sum(&corners));
        }
        if !solver.bounds().is_empty() {
            return self.entering_with_limits(pivot, origin, &index);
        }
        let rivals = self.rivals(pivot);
        if matches!(origin, Origin::Own(_)) {
            say!(lang, step_enters_own, route, index)
        } else if pivot.rule == EnteringRule::Bland {
            say!(lang, step_enters_by_bland, sign, route, index)
        } else if rivals.is_empty() {
            say!(lang, step_enters, sign, route, index)
        } else if pivot.candidates.first() != Some(&pivot.enter()) {
            say!(lang, step_enters_tie_chosen, sign, route, rivals, index)
        } else if self.conventions.entering_ties == EnteringTies::Cheapest {
            joined([
                say!(lang, step_enters_tie, sign, route, rivals, index),
                self.enters_as_cheapest(pivot),
            ])
        } else {
            say!(lang, step_enters_tie_first, sign, route, rivals, index)
        }
    }

    /// The cells that could enter as well. Empty if there are none.
    pub(super) fn rivals(&self, pivot: &Pivot) -> String {
        let candidates = pivot.candidates.iter().copied();
        self.routes(candidates.filter(|&cell| cell != pivot.enter()), 1)
    }

    pub(super) fn enters_as_cheapest(&self, pivot: &Pivot) -> String {
        let objective = self.objective_key();
        let count = self.sharing_cost_with(pivot.enter(), &pivot.candidates);
        say!(self.lang, step_enters_as_cheapest, objective, count)
    }

    /// How many of `cells` cost the same as `cell`.
    fn sharing_cost_with(&self, cell: Cell, cells: &[Cell]) -> usize {
        let costs = cells.iter().map(|&other| self.cell_value(other));
        costs.filter(|&cost| cost == self.cell_value(cell)).count()
    }

    /// What a corner lets move: its amount, or the distance to its limit as a subtraction.
    fn play(
        &self,
        Brake {
            corner,
            amount,
            stop,
        }: Brake,
    ) -> String {
        match corner.sign {
            Sign::Minus if stop == 0 => self.basic_amount(amount).to_string(),
            Sign::Minus => subtraction(self.amount(amount), self.amount(stop)),
            Sign::Plus => subtraction(self.amount(stop), self.amount(amount)),
        }
    }

    /// "θ = min(5, 15) = 5", or with limits "θ = min(20 - 12, 15) = 8".
    pub(crate) fn theta_sum(&self, pivot: &Pivot) -> String {
        let mut amounts: Vec<String> = pivot.brakes().map(|brake| self.play(brake)).collect();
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
        let effect = self.effect(pivot.change(self.regret));
        say!(self.lang, step_shift, theta_sum, effect)
    }

    pub(super) fn leaving(&self, pivot: &Pivot) -> String {
        let lang = self.lang;
        let route = self.route(pivot.leave);
        let emptied = pivot.stopping();
        let is_emptied = |&cell: &Cell| {
            cell != pivot.enter()
                && pivot.after(cell) == Some(0)
                && pivot.corners.sign_of(cell) == Some(Sign::Minus)
        };
        if !emptied.iter().all(is_emptied) {
            return self.leaving_at_limit(pivot);
        }
        let count = emptied.len();
        if count == 1 {
            return say!(lang, step_leaves, route);
        }
        let ties = self.leaving_ties_kept(pivot);
        let leaves = if ties.is_none() {
            say!(lang, step_leaves_tie_chosen, count, route)
        } else if ties == Some(LeavingTies::Dearest) {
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

    /// The convention that picks the leaving corner. `None` if the user has taken another.
    pub(super) fn leaving_ties_kept(&self, pivot: &Pivot) -> Option<LeavingTies> {
        let ties = pivot.rule.leaving_ties(self.conventions.leaving_ties);
        let usual = ties.pick(pivot.stopping().into_iter(), |cell| self.cell_value(cell));
        (usual == Some(pivot.leave)).then_some(ties)
    }

    pub(super) fn entered(&self, pivot: &Pivot) -> String {
        let lang = self.lang;
        let route = self.route(pivot.enter());
        let amount = pivot.after(pivot.enter()).unwrap_or_default();
        if pivot.leave == pivot.enter() {
            say!(lang, bounded_flipped, route, amount = self.amount(amount))
        } else {
            say!(
                lang,
                step_entered,
                route,
                amount = self.basic_amount(amount)
            )
        }
    }

    /// The total before and after, or the longest time, or both.
    pub(super) fn pivot_result(&self, pivot: &Pivot, step: &Step) -> String {
        let before = self.total(step.total - pivot.change(self.regret));
        let after = self.total(step.total);
        let total = if step.relief().is_some() && !step.total.holds_m() {
            String::new()
        } else if before == after {
            say!(self.lang, step_total_stays, after)
        } else {
            say!(self.lang, step_total_changes, before, after)
        };
        joined([total, self.longest_change(step)])
    }
}
