//! One step of Phase B.

use super::choice::{Choice, Reason};
use super::remainder::Remainder;
use super::rule::Memory;
use crate::model::{Amount, Cell, Line, Plan, Side, Sides, Tableau, Total, Value};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Assignment {
    /// The rule's own pick, unless the user took another.
    pub cell: Cell,
    /// The supply and the demand left before this step. It ships the least of these and of `room`.
    pub left: Sides<Amount>,
    /// What its capacity left room for. `None` if it has none, or was full already.
    pub room: Option<Amount>,
    /// It completes the start.
    pub is_last: bool,
    pub crossed: Crossed,
    /// Both lines run out, and either could be crossed out.
    pub either_line: bool,
    /// The side that was then crossed out, if it is not the convention's.
    pub(super) cross_out: Option<Side>,
    pub choice: Choice,
    /// What the rule remembers after this step.
    pub memory: Memory,
}

/// Which of its cell's two lines a step crosses out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Crossed {
    One(Line),
    /// Only where the course uses ε.
    Both,
    /// The step places ε, or its cell fills up first.
    Neither,
}

/// The two things that a free tie can leave open in a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Placement {
    pub cell: Cell,
    /// Where either line could be crossed out: the other side than the convention's, if that is wanted.
    pub cross_out: Option<Side>,
}

impl Placement {
    pub(crate) fn on(cell: Cell) -> Self {
        Placement {
            cell,
            cross_out: None,
        }
    }
}

impl Assignment {
    pub(crate) fn amount(&self) -> Amount {
        let left = self.left.rows.min(self.left.cols);
        self.room.map_or(left, |room| left.min(room))
    }

    /// Whether its cell is closed as full, and so does not become basic.
    pub(crate) fn closes_cell(&self) -> bool {
        self.crossed == Crossed::Neither && !self.is_epsilon()
    }

    /// Whether it ships past a capacity.
    pub(crate) fn overflows(&self) -> bool {
        self.choice.reason == Reason::Overflow && self.amount() > 0
    }

    /// What it adds to the total.
    pub(crate) fn cost(&self, tableau: &Tableau) -> Total {
        let unit_cost = if self.overflows() {
            Value::M
        } else {
            tableau.cost(self.cell)
        };
        unit_cost.times(self.amount())
    }

    pub(crate) fn add_to(&self, plan: &mut Plan) {
        let amount = plan.amount(self.cell) + self.amount();
        if self.closes_cell() {
            plan.hold(self.cell, amount);
        } else {
            plan.set(self.cell, amount);
        }
    }

    pub(crate) fn take_from(&self, plan: &mut Plan) {
        plan.hold(self.cell, plan.amount(self.cell) - self.amount());
    }

    /// Whether it places ε.
    pub(crate) fn is_epsilon(&self) -> bool {
        self.choice.reason == Reason::Epsilon
    }

    /// The row first.
    pub(crate) fn crossed_lines(&self) -> impl Iterator<Item = Line> + Clone {
        self.cell
            .lines()
            .into_iter()
            .filter(|&line| match self.crossed {
                Crossed::One(crossed) => line == crossed,
                Crossed::Both => true,
                Crossed::Neither => false,
            })
    }

    pub(crate) fn apply(&self, remainder: &mut Remainder) {
        remainder.ship(self.cell, self.amount());
        remainder.steps_left -= usize::from(!self.closes_cell());
        for line in self.crossed_lines() {
            remainder.cross_out(line);
        }
    }

    pub(crate) fn revert(&self, remainder: &mut Remainder) {
        remainder.ship(self.cell, -self.amount());
        remainder.steps_left += usize::from(!self.closes_cell());
        for line in self.crossed_lines() {
            remainder.reopen(line);
        }
    }

    pub(crate) fn placement(&self) -> Placement {
        Placement {
            cell: self.cell,
            cross_out: self.cross_out,
        }
    }
}
