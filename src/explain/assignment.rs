//! A step of Phase B in words: what is shipped, what is crossed out, and what the start comes to.

use super::narrator::{Narrator, joined, side_key};
use crate::base::lang::say;
use crate::start::{Assignment, Crossed, Reason};
use crate::stepper::{Origin, Solver, Step};

impl Narrator<'_> {
    pub(super) fn assignment_reasoning(
        &self,
        solver: &Solver,
        step: &Assignment,
        origin: &Origin,
    ) -> String {
        let lang = self.lang;
        let route = self.route(step.cell);
        let rules_route = self.route(step.choice.cell());
        let reason = if matches!(origin, Origin::Own(_)) {
            say!(lang, choice_own, route, rules_route)
        } else if step.cell != step.choice.cell() {
            say!(lang, choice_other_side_of_tie, route, rules_route)
        } else {
            self.reason(solver, &step.choice)
        };
        if step.is_epsilon() {
            return say!(lang, step_place_epsilon, reason);
        }
        let supply = self.amount(step.left.rows);
        let demand = self.amount(step.left.cols);
        let amount = self.amount(step.amount());
        let shipping = match step.room.map(|room| self.amount(room)) {
            Some(room) => say!(lang, bounded_ship, reason, supply, demand, room, amount),
            None if step.overflows() => {
                say!(lang, bounded_overflow, reason, supply, demand, amount)
            }
            None => say!(lang, step_ship, reason, supply, demand, amount),
        };
        if step.either_line {
            joined([shipping, self.crossing(step)])
        } else {
            shipping
        }
    }

    /// Which line is crossed out, and what becomes of the other.
    pub(super) fn crossing(&self, step: &Assignment) -> String {
        let line = match step.crossed {
            Crossed::One(line) => line,
            Crossed::Both => {
                let [row, column] = step.cell.lines().map(|line| self.line_name(line));
                return say!(self.lang, step_both_run_out_together, row, column);
            }
            Crossed::Neither if step.closes_cell() => return say!(self.lang, bounded_closed),
            Crossed::Neither => return String::new(),
        };
        let crossed = self.line_name(line);
        if step.left.rows == step.left.cols {
            let other = self.line_name(step.cell.line(line.side.other()));
            return say!(self.lang, step_both_run_out, crossed, other);
        }
        let side = side_key(line.side);
        say!(self.lang, step_line_runs_out, side, crossed)
    }

    pub(super) fn shipment(&self, step: &Assignment) -> String {
        let route = self.route(step.cell);
        let lang = self.lang;
        let amount = self.amount(step.amount());
        let limits = self.tableau.limits(step.cell);
        let was_full = step.room.is_none() && limits.capacity.is_some();
        match step.amount() {
            0 if limits.minimum > 0 || was_full => say!(lang, bounded_basic_at_limit, route),
            0 if self.uses_epsilon() => say!(lang, step_holds_epsilon, route),
            0 => say!(lang, step_shipped_zero, route),
            _ if step.overflows() => say!(lang, bounded_overflowed, route, amount),
            _ if step.closes_cell() => say!(lang, bounded_filled, route, amount),
            _ if limits.minimum > 0 => say!(lang, bounded_shipped_more, route, amount),
            _ => say!(lang, step_shipped, route, amount),
        }
    }

    pub(super) fn assignment_outcome(&self, step: &Assignment) -> String {
        joined([self.shipment(step), self.crossed_out(step)])
    }

    /// Empty for a step that crosses out nothing.
    fn crossed_out(&self, step: &Assignment) -> String {
        match step.crossed {
            Crossed::One(line) => say!(self.lang, step_crossed_out, crossed = self.line_name(line)),
            Crossed::Both => {
                let [row, column] = step.cell.lines().map(|line| self.line_name(line));
                say!(self.lang, step_both_crossed_out, row, column)
            }
            Crossed::Neither => String::new(),
        }
    }

    /// The outcome of the `last` assignment, which completes the start.
    pub(super) fn start_outcome(&self, solver: &Solver, step: &Step, last: &Assignment) -> String {
        let route = self.route(last.cell);
        let amount = self.amount(last.amount());
        let shipped = match last.choice.reason {
            Reason::Given(_) => String::new(),
            _ if amount.is_zero() || last.overflows() => self.shipment(last),
            _ => say!(self.lang, step_shipped_last, route, amount),
        };
        joined([shipped, self.start_total(solver, step)])
    }

    pub(super) fn start_total(&self, solver: &Solver, step: &Step) -> String {
        let objective = self.total_key();
        let total = self.total(step.total);
        let total = match self.given_plan(solver) {
            Some(given) => given,
            None => say!(self.lang, step_start_total, objective, total),
        };
        joined([total, self.longest_change(step)])
    }

    /// What the plan in the file costs, and what had to be done to it.
    pub(crate) fn given_plan(&self, solver: &Solver) -> Option<String> {
        let given = solver.given_plan()?;
        let lang = self.lang;
        let objective = self.total_key();
        let total = self.total(given.written_total);
        let mut sentences = vec![say!(lang, step_given_total, objective, total)];
        if !given.forbidden.is_empty() {
            let routes = self.routes(given.forbidden.iter().copied(), 2);
            sentences.push(say!(lang, step_given_forbidden, routes));
        } else if given.written_total.holds_m() {
            sentences.push(say!(lang, step_given_forbidden_slack));
        }
        if given.loops > 0 {
            let effect = self.effect(given.basic_total - given.written_total);
            sentences.push(say!(lang, step_given_loops, count = given.loops, effect));
        }
        Some(joined(sentences))
    }
}
