//! For the shortest time: the loops that move goods off the slowest routes in use.
//!
//! They are the pivots of a problem in which a unit costs 1 on those routes and nothing elsewhere, and no other route
//! as slow may be taken up. If its optimum leaves goods on them, no plan does without them.

use itertools::Itertools;

use super::basis::Basis;
use super::pivot::{EnteringRule, Pivot};
use crate::model::{Bounds, Cell, EnteringTies, LeavingTies, Matrix, Plan, Sign, Value, ZeroPrice};

/// A basic plan that ships nothing at M, with the time of its slowest routes.
#[derive(Clone, Copy)]
pub(crate) struct Relief<'a> {
    pub times: &'a Matrix,
    pub bounds: &'a Bounds,
    pub plan: &'a Plan,
    pub longest: Value,
}

impl Relief<'_> {
    /// Whether `cell` is empty, and too slow to be worth entering.
    pub(crate) fn crosses_out(&self, cell: Cell) -> bool {
        self.times[cell] >= self.longest && self.plan.get(cell).is_none()
    }

    /// The cells that `rule` lets enter: the fastest, then the others in index order. None if no plan is faster.
    pub(crate) fn entering_cells(&self, rule: EnteringRule) -> Vec<Cell> {
        let burdens = Matrix::new(self.times.size(), |cell| self.burden(cell));
        let basis = Basis::new(&burdens, self.bounds, self.plan, ZeroPrice::default());
        let mut cells =
            basis.entering_cells(&burdens, self.bounds, self.plan, rule, EnteringTies::First);
        if let Some(fastest) = cells.iter().position_min_by_key(|&&cell| self.times[cell]) {
            cells[..=fastest].rotate_right(1);
        }
        cells
    }

    fn burden(&self, cell: Cell) -> Value {
        if self.crosses_out(cell) {
            Value::M
        } else {
            Value::new(0, (self.times[cell] == self.longest).into())
        }
    }

    /// `pivot`, stopped at once if it would put goods on a basic 0 that is slower than the routes in use.
    pub(crate) fn restrain(&self, mut pivot: Pivot, ties: LeavingTies) -> Option<Pivot> {
        let corners = pivot.corners.corners().zip(&mut pivot.stops);
        for (corner, stop) in corners.skip(1) {
            if corner.sign == Sign::Plus && self.times[corner.cell] > self.longest {
                *stop = Some(0);
                pivot.theta = 0;
            }
        }
        pivot.leave = ties.pick(pivot.stopping().into_iter(), |cell| self.times[cell])?;
        Some(pivot)
    }
}
