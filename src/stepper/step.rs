//! One keypress's worth of work.

use crate::improve::{Augment, Pivot, Reprice};
use crate::model::{Amount, Cell, Plan, Side, Total};
use crate::start::Assignment;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Step {
    pub action: Move,
    pub origin: Origin,
    /// The cost of what is shipped after this step.
    pub total: Total,
    /// In a primal-dual method, the lower bound after this step.
    pub bound: Option<Total>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Move {
    Assign(Assignment),
    Pivot(Pivot),
    Augment(Augment),
    Reprice(Reprice),
    Detour(Detour),
}

/// From one optimal plan to another. On a degenerate plan its loop has several empty cells, so it is no pivot.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Detour {
    /// Signed +, -, +, -.
    pub corners: Vec<Cell>,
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
    /// The user, against the rule. The totals are those of the finished start, or those after the pivot.
    Own(Box<OwnMove>),
}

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
            Move::Augment(Augment { path: cells, .. })
            | Move::Detour(Detour { corners: cells, .. }) => cells[0],
            Move::Reprice(reprice) => reprice.cell,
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

    /// Whether a free tie was broken here, so that another book may take another path.
    pub(crate) fn broke_tie(&self) -> bool {
        match &self.action {
            _ if matches!(self.origin, Origin::Own(_)) => false,
            Move::Assign(assignment) => assignment.choice.is_tie() || assignment.either_line,
            Move::Pivot(pivot) => pivot.candidates.len() > 1 || pivot.emptied().len() > 1,
            Move::Augment(_) | Move::Reprice(_) | Move::Detour(_) => false,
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
            Move::Augment(_) | Move::Reprice(_) | Move::Detour(_) => {}
        }
        self
    }

    /// The two decisions that a tie can leave open.
    pub(super) fn variant(&self) -> Option<Variant> {
        match &self.action {
            Move::Assign(step) if step.either_line => {
                Some(Variant::Assign(step.cell, step.crossed.side))
            }
            Move::Assign(step) => Some(Variant::Assign(step.cell, Side::Col)),
            Move::Pivot(pivot) => Some(Variant::Pivot {
                enter: pivot.enter(),
                leave: Some(pivot.leave),
            }),
            Move::Augment(_) | Move::Reprice(_) | Move::Detour(_) => None,
        }
    }
}

/// A step that the user asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Variant {
    /// The cell, and the side to cross out if both lines run out.
    Assign(Cell, Side),
    /// `leave` settles a tie between - corners.
    Pivot { enter: Cell, leave: Option<Cell> },
}
