//! Any step in words: before it is taken, after, and in a list.

use super::Narrator;
use super::narrator::joined;
use crate::base::lang::say;
use crate::stepper::{Move, Solver, Step};

impl Narrator<'_> {
    /// What the step will do, and why.
    pub(crate) fn reasoning(&self, solver: &Solver, step: &Step) -> String {
        match &step.action {
            Move::Assign(assignment) => self.assignment_reasoning(solver, assignment, &step.origin),
            Move::Pivot(pivot) => self.pivot_reasoning(solver, pivot, &step.origin),
            Move::Augment(augment) => self.augment_reasoning(solver, augment),
            Move::Reprice(reprice) => self.reprice_reasoning(solver, reprice),
            Move::Detour(detour) => {
                let (route, amount) = (self.route(step.cell()), self.amount(detour.amount));
                say!(
                    self.lang,
                    "Every cell of the loop through {route} has index 0, so {amount} can move round it for free.",
                    "Todo el ciclo de {route} tiene índice 0: se puede mover {amount} por él sin cambiar el total."
                )
            }
        }
    }

    /// What step number `number`, counted from 1, did.
    pub(crate) fn outcome(&self, solver: &Solver, step: &Step, number: usize) -> String {
        let (lang, route, total) = (self.lang, self.route(step.cell()), self.total(step.total));
        let outcome = match &step.action {
            Move::Assign(assignment) if number == solver.start_length() => {
                self.start_outcome(solver, step, assignment)
            }
            Move::Assign(assignment) => self.assignment_outcome(assignment),
            Move::Pivot(pivot) => self.pivot_outcome(pivot, step.total),
            Move::Augment(augment) => self.augment_outcome(solver, augment),
            Move::Reprice(reprice) => self.reprice_outcome(solver, reprice, step),
            Move::Detour(_) => say!(
                lang,
                "This is another plan at {total}, which uses {route}.",
                "Este es otro plan de {total}, que usa {route}."
            ),
        };
        joined([outcome, self.price_of_own_move(step)])
    }

    /// The reasoning and, where it adds something, the outcome: a step on its own, for a listing.
    pub(crate) fn whole_step(&self, solver: &Solver, step: &Step, number: usize) -> String {
        let ending = match &step.action {
            Move::Assign(assignment) if number == solver.start_length() => {
                self.start_total(solver, step)
            }
            Move::Assign(assignment) if assignment.either_line => String::new(),
            Move::Assign(assignment) => self.crossing(assignment),
            Move::Pivot(_) => say!(
                self.lang,
                "The total is {}.",
                "El total es {}.",
                self.total(step.total)
            ),
            Move::Reprice(_) => self.new_bound(step),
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
            Move::Assign(assignment) => format!("{route}  {}", self.amount(assignment.amount())),
            Move::Pivot(pivot) => format!("{route}  θ {}", self.amount(pivot.theta)),
            Move::Augment(augment) => {
                say!(
                    self.lang,
                    "augment by {}",
                    "aumentar en {}",
                    self.amount(augment.amount)
                )
            }
            Move::Reprice(reprice) => {
                say!(
                    self.lang,
                    "reprice by {}",
                    "ajustar en {}",
                    self.difference(reprice.by)
                )
            }
            Move::Detour(_) => say!(self.lang, "another optimum", "otro óptimo"),
        }
    }

    fn price_of_own_move(&self, step: &Step) -> String {
        let crate::stepper::Origin::Own(own) = &step.origin else {
            return String::new();
        };
        let (total, rules) = (self.total(own.total), self.total(own.rules_total));
        let effect = self.effect(own.total - own.rules_total);
        match step.action {
            Move::Assign(_) => say!(
                self.lang,
                "Your move {effect}: the start will come to {total}, the rule's to {rules}.",
                "Tu elección {effect}: la solución inicial será {total}, y la de la regla {rules}."
            ),
            _ if own.total > own.rules_total => say!(
                self.lang,
                "The rule would be at {rules}, which is {} better than your move.",
                "La regla estaría en {rules}, que mejora en {} tu elección.",
                self.tableau.show_saving(own.total - own.rules_total)
            ),
            _ => say!(
                self.lang,
                "Your move is as good or better: the rule would be at {rules}.",
                "Tu elección es igual o mejor: la regla estaría en {rules}."
            ),
        }
    }
}
