//! One keypress's worth of work.

use super::timed::{Stage, StepTimes};
use crate::improve::{Augment, HungarianMove, Pivot, Reprice};
use crate::model::{Amount, Cell, Loop, Plan, Total};
use crate::start::{Assignment, Reason};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Step {
    pub action: Move,
    pub origin: Origin,
    /// The cost of what is shipped after this step.
    pub total: Total,
    /// In a primal-dual method, the lower bound after this step.
    pub bound: Option<Total>,
    /// Only for the shortest time.
    pub times: Option<Box<StepTimes>>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Move {
    Assign(Assignment),
    Pivot(Pivot),
    Augment(Augment),
    Reprice(Reprice),
    Hungarian(HungarianMove),
    Detour(Detour),
    /// No loop relieves the slowest routes, so their time is the shortest. From here on, slower routes cost M.
    Settle,
}

/// From one optimal plan to another. On a degenerate plan its loop has several empty cells, so it is no pivot.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Detour {
    pub corners: Loop,
    pub amount: Amount,
    pub before: Plan,
    pub after: Plan,
}

/// Who chose the step.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    Rule,
    /// The user, among the sides of a free tie.
    Tie,
    /// The user, against the rule.
    Own(Box<OwnMove>),
}

/// Where the user's move leads, and where the rule's would: the totals of the finished start, or after the pivot.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct OwnMove {
    pub total: Total,
    pub rules_total: Total,
}

impl Step {
    /// The cell that the step is about.
    pub(crate) fn cell(&self) -> Cell {
        match &self.action {
            Move::Assign(assignment) => assignment.cell,
            Move::Pivot(pivot) => pivot.enter(),
            Move::Augment(augment) => augment.path.cells()[0],
            Move::Detour(detour) => detour.corners.cells()[0],
            Move::Reprice(reprice) => reprice.cell,
            Move::Hungarian(HungarianMove::Adjust(adjustment)) => adjustment.reprice.cell,
            Move::Hungarian(_) => Cell::default(),
            Move::Settle => {
                let slowest = self.relief().and_then(|times| times.before.routes.first());
                slowest.copied().unwrap_or_default()
            }
        }
    }

    pub(crate) fn assignment(&self) -> Option<&Assignment> {
        if let Move::Assign(assignment) = &self.action {
            Some(assignment)
        } else {
            None
        }
    }

    pub(crate) fn pivot(&self) -> Option<&Pivot> {
        if let Move::Pivot(pivot) = &self.action {
            Some(pivot)
        } else {
            None
        }
    }

    pub(crate) fn hungarian(&self) -> Option<&HungarianMove> {
        if let Move::Hungarian(action) = &self.action {
            Some(action)
        } else {
            None
        }
    }

    /// `None` unless the aim is the shortest time.
    pub(crate) fn stage(&self) -> Option<Stage> {
        Some(self.times.as_ref()?.stage)
    }

    /// The times of a step that is about the slowest routes, and not about the sum.
    pub(crate) fn relief(&self) -> Option<&StepTimes> {
        let times = self.times.as_deref()?;
        (times.stage == Stage::Relief).then_some(times)
    }

    /// Whether a free tie was broken here, so that another book may take another path.
    pub(crate) fn broke_tie(&self) -> bool {
        match &self.action {
            _ if matches!(self.origin, Origin::Own(_)) => false,
            Move::Assign(assignment) => assignment.choice.is_tie() || assignment.either_line,
            Move::Pivot(pivot) => pivot.candidates.len() > 1 || pivot.stopping().len() > 1,
            Move::Augment(_)
            | Move::Reprice(_)
            | Move::Hungarian(_)
            | Move::Detour(_)
            | Move::Settle => false,
        }
    }

    /// This step without the evidence that grows with the tableau: ties, penalties and the like.
    ///
    /// It can still be taken, taken back and listed, but cannot give its reasons.
    pub(super) fn abridged(mut self) -> Step {
        match &mut self.action {
            Move::Assign(assignment) => assignment.choice.abridge(),
            Move::Pivot(pivot) => {
                pivot.candidates = pivot.candidates.iter().copied().take(2).collect();
            }
            Move::Augment(_)
            | Move::Reprice(_)
            | Move::Hungarian(_)
            | Move::Detour(_)
            | Move::Settle => {}
        }
        self
    }

    /// Whether the rule would accept the open cell `cell` in this step, on either side of a free tie.
    pub(crate) fn allows(&self, cell: Cell) -> bool {
        match &self.action {
            // Forced cells all end up in the plan, so their order is free.
            Move::Assign(step) if matches!(step.choice.reason, Reason::Forced(_)) => true,
            Move::Assign(step) => step.choice.allows(cell),
            Move::Pivot(pivot) => pivot.candidates.contains(&cell),
            Move::Augment(_)
            | Move::Reprice(_)
            | Move::Hungarian(_)
            | Move::Detour(_)
            | Move::Settle => false,
        }
    }
}
