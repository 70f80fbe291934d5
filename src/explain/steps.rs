//! Any step in words: before it is taken, after, and in a list.

use super::narrator::{Narrator, joined};
use crate::base::lang::say;
use crate::stepper::{Move, Origin, Solver, Stage, Step};

impl Narrator<'_> {
    /// What the step will do, and why.
    pub(crate) fn reasoning(&self, solver: &Solver, step: &Step) -> String {
        match &step.action {
            Move::Assign(assignment) => self.assignment_reasoning(solver, assignment, &step.origin),
            Move::Pivot(pivot) => match step.relief() {
                Some(times) => self.relief_reasoning(pivot, &step.origin, &times.before),
                None => {
                    self.in_stage(solver, step.stage())
                        .pivot_reasoning(solver, pivot, &step.origin)
                }
            },
            Move::Settle => self.settle_reasoning(step),
            Move::Augment(augment) => self.augment_reasoning(solver, augment),
            Move::Reprice(reprice) => self.reprice_reasoning(solver, reprice),
            Move::Hungarian(action) => self.hungarian_reasoning(solver, action),
            Move::Detour(detour) => {
                let route = self.route(step.cell());
                let amount = self.amount(detour.amount);
                say!(self.lang, step_detour, route, amount)
            }
        }
    }

    /// What the step did.
    pub(crate) fn outcome(&self, solver: &Solver, step: &Step) -> String {
        let outcome = match &step.action {
            Move::Assign(assignment) if assignment.is_last => {
                self.start_outcome(solver, step, assignment)
            }
            Move::Assign(assignment) => self.assignment_outcome(assignment),
            Move::Pivot(pivot) => joined([self.entered(pivot), self.pivot_result(pivot, step)]),
            Move::Settle => self.settle_outcome(step),
            Move::Augment(augment) => self.augment_outcome(solver, augment),
            Move::Reprice(reprice) => self.reprice_outcome(solver, reprice, step),
            Move::Hungarian(action) => self.hungarian_outcome(solver, action),
            Move::Detour(_) => {
                let route = self.route(step.cell());
                let total = self.total(step.total);
                if solver.bounds().is_empty() {
                    say!(self.lang, step_detour_taken, total, route)
                } else {
                    say!(self.lang, bounded_detour_taken, total, route)
                }
            }
        };
        joined([outcome, self.price_of_own_move(step)])
    }

    /// The reasoning and, where it adds something, the outcome: a step on its own, for a listing.
    pub(crate) fn whole_step(&self, solver: &Solver, step: &Step) -> String {
        let ending = match &step.action {
            Move::Assign(assignment) if assignment.is_last => self.start_total(solver, step),
            // The reasoning has said which line goes.
            Move::Assign(assignment) if assignment.either_line => String::new(),
            Move::Assign(assignment) => self.crossing(assignment),
            Move::Pivot(pivot) if step.times.is_some() => self.pivot_result(pivot, step),
            Move::Pivot(_) => say!(self.lang, step_total, total = self.total(step.total)),
            Move::Settle => self.settle_outcome(step),
            Move::Reprice(_) => self.new_bound(step),
            Move::Hungarian(action) => self.hungarian_ending(solver, action),
            Move::Augment(_) | Move::Detour(_) => String::new(),
        };
        joined([
            self.reasoning(solver, step),
            ending,
            self.price_of_own_move(step),
        ])
    }

    /// A few words, for a list of steps.
    pub(crate) fn headline(&self, step: &Step) -> String {
        let route = self.route(step.cell());
        match &step.action {
            Move::Assign(assignment) if assignment.closes_cell() => {
                say!(
                    self.lang,
                    bounded_headline_full,
                    route,
                    amount = self.amount(assignment.amount())
                )
            }
            Move::Assign(assignment) => {
                format!("{route}  {}", self.basic_amount(assignment.amount()))
            }
            Move::Pivot(pivot) => format!("{route}  θ {}", self.basic_amount(pivot.theta)),
            Move::Augment(augment) => {
                let amount = self.amount(augment.amount);
                say!(self.lang, step_headline_augment, amount)
            }
            Move::Reprice(reprice) => {
                let by = self.difference(reprice.by);
                say!(self.lang, step_headline_reprice, by)
            }
            Move::Hungarian(action) => self.hungarian_headline(action),
            Move::Detour(_) => say!(self.lang, step_headline_detour),
            Move::Settle => say!(self.lang, timed_headline_settle),
        }
    }

    /// Empty unless the user went against the rule.
    fn price_of_own_move(&self, step: &Step) -> String {
        let Origin::Own(own) = &step.origin else {
            return String::new();
        };
        // Until the longest time is settled, a lower sum is no better.
        if step.stage().is_some_and(|stage| stage != Stage::Sum) {
            return String::new();
        }
        let rules_total = self.total(own.rules_total);
        if step.assignment().is_some() {
            let total = self.total(own.total);
            let effect = self.effect(own.total - own.rules_total);
            say!(self.lang, step_own_start, effect, total, rules_total)
        } else if own.total > own.rules_total {
            let gap = self.saving(own.total - own.rules_total);
            say!(self.lang, step_own_pivot_worse, rules_total, gap)
        } else {
            say!(self.lang, step_own_pivot_as_good, rules_total)
        }
    }
}
