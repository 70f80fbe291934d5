//! One step of Phase B.

use super::choice::{Choice, Reason};
use super::remainder::Remainder;
use super::rule::Memory;
use crate::model::{Amount, Cell, Line, Side, Sides};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Assignment {
    /// The rule's own pick, unless the user took another.
    pub cell: Cell,
    /// The supply and the demand left before this step. It ships the lesser.
    pub left: Sides<Amount>,
    pub crossed: Line,
    /// Both lines run out, and either could be crossed out.
    pub either_line: bool,
    pub choice: Choice,
    /// What the rule remembers after this step.
    pub memory: Memory,
}

/// The two things that a free tie can leave open in a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Placement {
    pub cell: Cell,
    /// The line to cross out if both run out together.
    pub cross_out: Side,
}

impl Placement {
    /// Unless told otherwise, the column is crossed out.
    pub(crate) fn on(cell: Cell) -> Self {
        Placement {
            cell,
            cross_out: Side::Col,
        }
    }
}

impl Assignment {
    pub(crate) fn amount(&self) -> Amount {
        self.left.rows.min(self.left.cols)
    }

    pub(crate) fn apply(&self, remainder: &mut Remainder) {
        remainder.ship(self.cell, self.amount());
        remainder.cross_out(self.crossed);
    }

    pub(crate) fn revert(&self, remainder: &mut Remainder) {
        remainder.ship(self.cell, -self.amount());
        remainder.reopen(self.crossed);
    }

    pub(crate) fn placement(&self) -> Placement {
        let mut placement = Placement::on(self.cell);
        if self.either_line {
            placement.cross_out = self.crossed.side;
        }
        placement
    }

    /// Every side of this step's free ties, the rule's own first. `remainder` is what the step starts from.
    pub(crate) fn placements(&self, remainder: &Remainder) -> Vec<Placement> {
        if let Reason::Given(cross_out) = self.choice.reason {
            let cell = self.cell;
            return vec![Placement { cell, cross_out }];
        }
        let mut placements = Vec::new();
        for &cell in self.choice.candidates() {
            placements.push(Placement::on(cell));
            if remainder.can_cross_out_either(cell) {
                let cross_out = Side::Row;
                placements.push(Placement { cell, cross_out });
            }
        }
        placements
    }
}
