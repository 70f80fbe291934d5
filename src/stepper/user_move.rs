//! A decision of the user's, kept apart from its step so that it can be made again on an edited problem.

use super::step::{Move, Step};
use crate::model::{Cell, Line, Loop};
use crate::start::Placement;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct UserMove {
    /// The number of steps that come before it.
    pub(super) after: usize,
    pub(super) decision: Decision,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Decision {
    /// One side of a tie. It applies only while the rule allows it.
    Tie(Variant),
    /// It applies wherever it can be made, whatever the rule says.
    Own(Variant),
    /// Round this loop to another optimal plan. It applies only while the loop costs nothing.
    Detour(Loop),
    /// In the Hungarian method, these zeros. It applies only while they are a largest choice.
    Zeros(Vec<Cell>),
    /// In the Hungarian method, a cover with these lines. It applies only while none has fewer.
    Lines(Vec<Line>),
}

/// A step that the user asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Variant {
    Assign(Placement),
    /// `leave` settles a tie between - corners.
    Pivot {
        enter: Cell,
        leave: Option<Cell>,
    },
}

impl UserMove {
    /// Takes one side of a tie in the starting step that follows `after` others.
    pub(crate) fn tie(after: usize, placement: Placement) -> Self {
        let decision = Decision::Tie(Variant::Assign(placement));
        UserMove { after, decision }
    }

    /// Counted from 1.
    pub(crate) fn step_number(&self) -> usize {
        self.after + 1
    }

    /// The same move in a tableau whose cells have moved, and whose Phase B takes `new_start` steps in place of
    /// `old_start`. `None` if one of its cells, or its step, is gone.
    pub(crate) fn carried(
        &self,
        new_cell: impl Fn(Cell) -> Option<Cell>,
        old_start: usize,
        new_start: usize,
    ) -> Option<UserMove> {
        let after = match self.after.checked_sub(old_start) {
            Some(improvements) => new_start + improvements,
            None if self.after < new_start => self.after,
            None => return None,
        };
        let decision = match &self.decision {
            Decision::Tie(variant) => Decision::Tie(variant.carried(new_cell)?),
            Decision::Own(variant) => Decision::Own(variant.carried(new_cell)?),
            Decision::Detour(corners) => {
                let corners = corners.cells().iter().copied().map(new_cell);
                Decision::Detour(Loop::new(corners.collect::<Option<_>>()?))
            }
            Decision::Zeros(_) | Decision::Lines(_) => return None,
        };
        Some(UserMove { after, decision })
    }
}

impl Variant {
    /// What was decided in `step`. `None` for a step that leaves nothing to decide.
    pub(super) fn of(step: &Step) -> Option<Variant> {
        match &step.action {
            Move::Assign(assignment) => Some(Variant::Assign(assignment.placement())),
            Move::Pivot(pivot) => Some(Variant::Pivot {
                enter: pivot.enter(),
                leave: Some(pivot.leave),
            }),
            Move::Augment(_)
            | Move::Reprice(_)
            | Move::Hungarian(_)
            | Move::Detour(_)
            | Move::Settle => None,
        }
    }

    pub(super) fn cell(self) -> Cell {
        match self {
            Variant::Assign(placement) => placement.cell,
            Variant::Pivot { enter, .. } => enter,
        }
    }

    fn carried(mut self, new_cell: impl Fn(Cell) -> Option<Cell>) -> Option<Variant> {
        match &mut self {
            Variant::Assign(placement) => placement.cell = new_cell(placement.cell)?,
            Variant::Pivot { enter, leave } => {
                *enter = new_cell(*enter)?;
                if let Some(leave) = leave {
                    *leave = new_cell(*leave)?;
                }
            }
        }
        Some(self)
    }
}
