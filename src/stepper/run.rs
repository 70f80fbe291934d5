//! Going through a method once, from its first step to the optimum, without keeping the steps.

use super::position::{Phase, Position};
use super::solver::{Broken, Next, Solver};
use super::step::{Move, Step};
use crate::base::progress::{Cancelled, Progress};
use crate::model::{Optimum, Total, Value};

/// The figures by which starting rules are compared.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Run {
    pub start_total: Total,
    /// Only for the shortest time, and only if the start ships nothing at M.
    pub start_longest: Option<Value>,
    pub computed: usize,
    pub pivots: usize,
}

impl Run {
    pub(crate) fn count(&mut self, step: &Step) {
        match &step.action {
            Move::Assign(assignment) => {
                self.start_total = step.total;
                let times = step.times.as_ref().filter(|_| !step.total.holds_m());
                self.start_longest = times.map(|times| times.after.time);
                self.computed += assignment.choice.computed;
            }
            Move::Pivot(_) => self.pivots += 1,
            Move::Augment(_)
            | Move::Reprice(_)
            | Move::Hungarian(_)
            | Move::Detour(_)
            | Move::Settle => {}
        }
    }
}

/// Why a run ended short of the optimum.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub(crate) enum Halt {
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
    #[error(transparent)]
    Broken(#[from] Broken),
}

impl Solver {
    /// Runs to the optimum. `visit` sees each step.
    pub(crate) fn run(
        &self,
        progress: &Progress,
        mut visit: impl FnMut(&Step),
    ) -> Result<Optimum, Halt> {
        let mut walker = self.steps();
        loop {
            match walker.look_ahead()? {
                Next::Step(step) => {
                    progress.advance(0)?;
                    visit(&step);
                    walker.take_step(step);
                }
                Next::Optimal(optimum) => return Ok(optimum),
            }
        }
    }

    /// The method's steps from the beginning, each worked out when it is asked for.
    pub(crate) fn steps(&self) -> Walker<'_> {
        Walker {
            solver: self,
            position: self.first_position(),
            history: Vec::new(),
        }
    }

    /// The steps of Phase B.
    pub(crate) fn start_steps(&self) -> impl Iterator<Item = Step> {
        self.start_steps_from(self.first_position(), None)
    }

    /// The rule's steps from `position`, which followed the step `last`, until the start is complete.
    pub(super) fn start_steps_from(
        &self,
        position: Position,
        last: Option<&Step>,
    ) -> impl Iterator<Item = Step> {
        let mut walker = Walker {
            solver: self,
            position,
            history: Vec::from_iter(last.cloned()),
        };
        std::iter::from_fn(move || match walker.position.phase() {
            Phase::Start => walker.next()?.ok(),
            Phase::Improve => None,
        })
    }
}

pub(crate) struct Walker<'a> {
    solver: &'a Solver,
    position: Position,
    /// Only the steps that the next one depends on: the last, and the pivots since something moved.
    history: Vec<Step>,
}

impl Walker<'_> {
    fn look_ahead(&self) -> Result<Next, Broken> {
        self.solver.next(&self.position, &self.history)
    }

    fn take_step(&mut self, step: Step) {
        self.position.apply(&step);
        match step.pivot() {
            Some(pivot) if pivot.theta == 0 => self.history.push(step.abridged()),
            _ => {
                self.history.clear();
                self.history.push(step);
            }
        }
    }
}

impl Iterator for Walker<'_> {
    type Item = Result<Step, Broken>;

    fn next(&mut self) -> Option<Self::Item> {
        match self.look_ahead() {
            Ok(Next::Step(step)) => {
                self.take_step(step.clone());
                Some(Ok(step))
            }
            Ok(Next::Optimal(_)) => None,
            Err(broken) => Some(Err(broken)),
        }
    }
}
