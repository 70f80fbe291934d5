//! The cost matrix, stored as narrowly as its figures allow.

use super::{Cell, Sides};

/// Costs (or profits) as written, row by row, counted in the problem's finest decimal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct CostMatrix {
    size: Sides<usize>,
    cells: CostCells,
}

/// The type's `MAX` stands for M. Narrow cells are never `i32::MIN`, and wide ones are under 10^18 in size.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum CostCells {
    Narrow(Vec<i32>),
    Wide(Vec<i64>),
}

impl CostCells {
    pub(crate) fn with_capacity(count: usize) -> Self {
        CostCells::Narrow(Vec::with_capacity(count))
    }

    /// Appends a cost (`None` is M), widening the cells if it needs that.
    pub(crate) fn push(&mut self, cost: Option<i64>) {
        match (&mut *self, cost) {
            (CostCells::Wide(cells), _) => cells.push(cost.unwrap_or(i64::MAX)),
            (CostCells::Narrow(cells), None) => cells.push(i32::MAX),
            (CostCells::Narrow(cells), Some(units)) if units.abs() < i32::MAX.into() => {
                cells.push(units as i32)
            }
            (CostCells::Narrow(cells), Some(units)) => {
                let mut wide = Vec::with_capacity(cells.capacity());
                wide.extend(cells.iter().map(|&cost| {
                    if cost == i32::MAX {
                        i64::MAX
                    } else {
                        cost.into()
                    }
                }));
                wide.push(units);
                *self = CostCells::Wide(wide);
            }
        }
    }
}

impl CostMatrix {
    pub(crate) fn new(size: Sides<usize>, cells: CostCells) -> Self {
        CostMatrix { size, cells }
    }

    pub(crate) fn size(&self) -> Sides<usize> {
        self.size
    }

    pub(crate) fn cells(&self) -> &CostCells {
        &self.cells
    }

    /// Visits the column and the cost of each route of `row` that is not forbidden.
    #[inline]
    pub(crate) fn each_allowed(&self, row: usize, mut visit: impl FnMut(usize, i64)) {
        let span = row * self.size.cols..(row + 1) * self.size.cols;
        match &self.cells {
            CostCells::Narrow(cells) => {
                let allowed = cells[span]
                    .iter()
                    .enumerate()
                    .filter(|&(_, &cost)| cost != i32::MAX);
                allowed.for_each(|(col, &cost)| visit(col, cost.into()));
            }
            CostCells::Wide(cells) => {
                let allowed = cells[span]
                    .iter()
                    .enumerate()
                    .filter(|&(_, &cost)| cost != i64::MAX);
                allowed.for_each(|(col, &cost)| visit(col, cost));
            }
        }
    }

    /// `None` where the route is forbidden.
    #[inline]
    pub(crate) fn get(&self, cell: Cell) -> Option<i64> {
        let at = cell.row * self.size.cols + cell.col;
        match &self.cells {
            CostCells::Narrow(cells) => (cells[at] != i32::MAX).then(|| cells[at].into()),
            CostCells::Wide(cells) => (cells[at] != i64::MAX).then_some(cells[at]),
        }
    }
}
