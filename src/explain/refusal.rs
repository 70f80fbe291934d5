//! Why there are no steps to show. These texts start in lower case, as errors do.

use itertools::Itertools;

use super::narrator::{Narrator, side_key};
use crate::base::lang::{grouped, say};
use crate::model::{Amount, Cell, Sides};
use crate::start::{GivenFault, Imbalance};
use crate::stepper::{Broken, CannotStep, MAX_STEPPED_CELLS};

impl Narrator<'_> {
    /// Why the method cannot step through this problem.
    pub(crate) fn cannot_step(&self, cause: &CannotStep) -> String {
        let lang = self.lang;
        match cause {
            CannotStep::TooLarge => {
                let Sides { rows, cols } = self.tableau.problem().size();
                let limit = grouped(lang, MAX_STEPPED_CELLS);
                say!(lang, step_too_large, rows, cols, limit)
            }
            CannotStep::NoSuchPrice(line) => {
                let Sides { rows, cols } = self.tableau.size();
                let price = format!("{}{}", line.side.pick('u', 'v'), line.index + 1);
                say!(lang, convention_price_outside, price, rows, cols)
            }
            CannotStep::KnowsNoLimits(method) => {
                say!(lang, bounded_no_meaning, method = method.name())
            }
            CannotStep::KnowsNoTimes(method) => {
                say!(lang, timed_no_meaning, method = method.name())
            }
            &CannotStep::Given(GivenFault::PastLimit(cell, amount)) => {
                self.past_limit(cell, amount)
            }
            &CannotStep::Given(GivenFault::PastBuffer(line)) => {
                let limit = self.amount(self.tableau.buffer_of(line));
                say!(
                    lang,
                    bounded_plan_past_buffer,
                    limit,
                    name = self.name(line)
                )
            }
            &CannotStep::Given(GivenFault::NotTheMost(amount)) => {
                say!(lang, bounded_plan_not_most, amount = self.amount(amount))
            }
            CannotStep::Given(GivenFault::Missing) => say!(lang, step_no_given_plan),
            CannotStep::Given(GivenFault::DoesNotAddUp(lines)) => {
                let faults = lines.iter().map(|&line| self.imbalance(line)).join("; ");
                say!(lang, step_plan_does_not_add_up, faults)
            }
        }
    }

    /// Why the screen shows the engine's answer. Unlike the others here, this is a whole sentence.
    pub(crate) fn solved_without_steps(&self, cause: &CannotStep) -> String {
        match cause {
            CannotStep::TooLarge => {
                let Sides { rows, cols } = self.tableau.problem().size();
                let limit = grouped(self.lang, MAX_STEPPED_CELLS);
                say!(self.lang, step_solved_as_too_large, rows, cols, limit)
            }
            CannotStep::Given(_)
            | CannotStep::NoSuchPrice(_)
            | CannotStep::KnowsNoLimits(_)
            | CannotStep::KnowsNoTimes(_) => self.cannot_step(cause),
        }
    }

    fn past_limit(&self, cell: Cell, shipped: Amount) -> String {
        let route = self.route(self.tableau.problem().ends(cell));
        let allowed = self.tableau.limits(cell).clamp(shipped);
        let amount = self.amount(shipped);
        let limit = self.amount(allowed);
        if shipped > allowed {
            say!(self.lang, bounded_plan_over, amount, route, limit)
        } else {
            say!(self.lang, bounded_plan_under, amount, route, limit)
        }
    }

    /// That a method has failed by a fault of this program.
    pub(crate) fn broken(&self, Broken(cause): &Broken) -> String {
        say!(self.lang, step_internal_error, cause)
    }

    pub(super) fn imbalance(&self, Imbalance { line, excess }: Imbalance) -> String {
        let problem = self.tableau.problem();
        let name = self.name(line);
        let off = self.amount(excess.abs());
        let way = if excess > 0 { "over" } else { "under" };
        if problem.twin(line).is_some() {
            return say!(self.lang, step_depot_is_off, way, name, off);
        }
        let side = side_key(line.side);
        let due = self.amount(problem.amount(line));
        let moved = self.amount(problem.amount(line) + excess);
        say!(
            self.lang,
            step_line_is_off,
            side,
            way,
            name,
            moved,
            due,
            off
        )
    }
}
