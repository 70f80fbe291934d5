//! A decision of the user's, kept apart from its step so that it can be made again on an edited problem.

use super::step::Variant;
use crate::model::Cell;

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
    Detour(Vec<Cell>),
}

impl UserMove {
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
            Decision::Tie(variant) => Decision::Tie(carried_variant(*variant, new_cell)?),
            Decision::Own(variant) => Decision::Own(carried_variant(*variant, new_cell)?),
            Decision::Detour(corners) => {
                let corners = corners.iter().copied().map(new_cell);
                Decision::Detour(corners.collect::<Option<_>>()?)
            }
        };
        Some(UserMove { after, decision })
    }
}

fn carried_variant(variant: Variant, new_cell: impl Fn(Cell) -> Option<Cell>) -> Option<Variant> {
    Some(match variant {
        Variant::Assign(cell, side) => Variant::Assign(new_cell(cell)?, side),
        Variant::Pivot { enter, leave } => Variant::Pivot {
            enter: new_cell(enter)?,
            leave: match leave {
                Some(leave) => Some(new_cell(leave)?),
                None => None,
            },
        },
    })
}
