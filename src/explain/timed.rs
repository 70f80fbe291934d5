//! The steps towards the shortest time in words.

use super::narrator::{Narrator, joined};
use crate::base::lang::say;
use crate::improve::{EnteringRule, Pivot};
use crate::model::{Cell, Number, Sign};
use crate::stepper::{Origin, Slowest, Solver, Stage, Step, StepTimes};

impl<'a> Narrator<'a> {
    /// The same narrator for `stage`: in the last, the routes that are too slow cost M.
    pub(super) fn in_stage(self, solver: &'a Solver, stage: Option<Stage>) -> Self {
        let mut narrator = self;
        if stage == Some(Stage::Sum) {
            narrator.tableau = solver.last_tableau();
        }
        narrator
    }

    /// Which routes are slowest, and which loop relieves them.
    pub(super) fn relief_reasoning(
        &self,
        pivot: &Pivot,
        origin: &Origin,
        slowest: &Slowest,
    ) -> String {
        joined([
            self.slowest(slowest),
            self.relieving(pivot, origin, slowest),
            self.relief_shift(pivot, slowest),
        ])
    }

    fn slowest(&self, slowest: &Slowest) -> String {
        if slowest.routes.is_empty() {
            return String::new();
        }
        let count = slowest.routes.len();
        let routes = self.routes(slowest.routes.iter().copied(), 2);
        let longest = self.value(slowest.time);
        say!(self.lang, timed_slowest, count, routes, longest)
    }

    fn relieving(&self, pivot: &Pivot, origin: &Origin, slowest: &Slowest) -> String {
        let lang = self.lang;
        let route = self.route(pivot.enter());
        let time = self.cost(pivot.enter());
        if matches!(origin, Origin::Own(_)) {
            return joined([
                say!(lang, timed_enters_own, route, time),
                self.first_sign(pivot),
            ]);
        }
        let loses = |&cell: &Cell| pivot.corners.sign_of(cell) == Some(Sign::Minus);
        let mut relieved: Vec<Cell> = slowest.routes.iter().copied().filter(loses).collect();
        if relieved.is_empty() {
            // Only a basic 0 of that time has a -.
            let corners = pivot.corners.cells().iter().copied().filter(loses);
            relieved.extend(corners.filter(|&cell| self.cell_value(cell) == slowest.time));
        }
        let relieved = self.routes(relieved, 2);
        let enters = match pivot.way_in() {
            Sign::Plus => say!(lang, timed_enters, route, time, relieved),
            Sign::Minus => say!(lang, timed_enters_less, route, relieved),
        };
        joined([enters, self.relief_tie(pivot)])
    }

    /// Why this cell enters, and not another whose loop would do. Empty if there is no other.
    fn relief_tie(&self, pivot: &Pivot) -> String {
        let rivals = self.rivals(pivot);
        if pivot.rule == EnteringRule::Bland {
            say!(self.lang, timed_enters_by_bland)
        } else if rivals.is_empty() {
            String::new()
        } else if pivot.candidates.first() == Some(&pivot.enter()) {
            say!(self.lang, timed_enters_tie, rivals)
        } else {
            say!(self.lang, timed_enters_tie_chosen, rivals)
        }
    }

    fn relief_shift(&self, pivot: &Pivot, slowest: &Slowest) -> String {
        let lang = self.lang;
        let is_barred = |&cell: &Cell| {
            cell != pivot.enter()
                && pivot.corners.sign_of(cell) == Some(Sign::Plus)
                && self.cell_value(cell) > slowest.time
        };
        if is_barred(&pivot.leave) {
            return say!(lang, timed_barred_leaves, route = self.route(pivot.leave));
        }
        if let Some(barred) = pivot.stopping().into_iter().find(is_barred) {
            let route = self.route(pivot.leave);
            return say!(lang, timed_barred, barred = self.route(barred), route);
        }
        let shift = if pivot.theta == 0 {
            self.shifting(pivot)
        } else {
            say!(lang, timed_shift, theta_sum = self.theta_sum(pivot))
        };
        joined([shift, self.leaving(pivot)])
    }

    /// Why no plan is faster than the present one.
    pub(super) fn settle_reasoning(&self, step: &Step) -> String {
        let Some(StepTimes { before, .. }) = step.relief() else {
            return String::new();
        };
        let longest = self.value(before.time);
        let why = if longest.is_zero() {
            say!(self.lang, timed_settles_at_zero)
        } else if let Some(cell) = before.with_minimum(self.tableau) {
            say!(
                self.lang,
                timed_settles_at_minimum,
                route = self.route(cell),
                longest
            )
        } else {
            say!(
                self.lang,
                timed_settles,
                count = before.routes.len(),
                longest
            )
        };
        joined([self.slowest(before), why])
    }

    pub(super) fn settle_outcome(&self, step: &Step) -> String {
        let Some(times) = step.relief() else {
            return String::new();
        };
        say!(
            self.lang,
            timed_settled,
            longest = self.value(times.after.time)
        )
    }

    /// The time of the slowest route in use after `step`, where that is what counts.
    pub(crate) fn longest_after(&self, step: &Step) -> Option<Number> {
        Some(self.value(step.times.as_ref()?.after.time))
    }

    /// The longest time after a start, or before and after a loop. Empty once it is settled, and while goods go at M.
    pub(crate) fn longest_change(&self, step: &Step) -> String {
        let Some(times) = step.times.as_deref().filter(|_| !step.total.holds_m()) else {
            return String::new();
        };
        let before = self.value(times.before.time);
        let after = self.value(times.after.time);
        match times.stage {
            Stage::FirstPlan => say!(self.lang, timed_longest, longest = after),
            Stage::Relief if before == after => say!(self.lang, timed_longest_stays, after),
            Stage::Relief => say!(self.lang, timed_longest_changes, before, after),
            Stage::Sum => String::new(),
        }
    }
}
