//! The cost matrix, stored as narrowly as its figures allow.

use super::grid::{Cell, Sides};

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

#[inline]
fn narrow_cost(stored: i32) -> Option<i64> {
    (stored != i32::MAX).then_some(stored.into())
}

#[inline]
fn wide_cost(stored: i64) -> Option<i64> {
    (stored != i64::MAX).then_some(stored)
}

impl CostCells {
    pub(crate) fn with_capacity(count: usize) -> Self {
        CostCells::Narrow(Vec::with_capacity(count))
    }

    /// Appends a cost (`None` is M), widening the cells if it needs that.
    #[inline]
    pub(crate) fn push(&mut self, cost: Option<i64>) {
        match (&mut *self, cost) {
            (CostCells::Wide(cells), _) => cells.push(cost.unwrap_or(i64::MAX)),
            (CostCells::Narrow(cells), None) => cells.push(i32::MAX),
            (CostCells::Narrow(cells), Some(units)) if units.abs() < i32::MAX.into() => {
                cells.push(units as i32)
            }
            (CostCells::Narrow(cells), Some(units)) => {
                let mut wide = Vec::with_capacity(cells.capacity());
                for &stored in cells.iter() {
                    wide.push(narrow_cost(stored).unwrap_or(i64::MAX));
                }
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

    /// The column and the cost of each cell of `row` that is not M.
    #[inline]
    pub(crate) fn allowed_in(&self, row: usize) -> impl Iterator<Item = (usize, i64)> + Clone {
        let span = row * self.size.cols..(row + 1) * self.size.cols;
        // One of the two is empty. Chained, they make one iterator that runs as a tight loop for either width.
        let (narrow, wide): (&[i32], &[i64]) = match &self.cells {
            CostCells::Narrow(cells) => (&cells[span], &[]),
            CostCells::Wide(cells) => (&[], &cells[span]),
        };
        let narrow = narrow.iter().map(|&stored| narrow_cost(stored));
        let wide = wide.iter().map(|&stored| wide_cost(stored));
        narrow
            .chain(wide)
            .enumerate()
            .filter_map(|(col, cost)| Some((col, cost?)))
    }

    /// The first column of `row`, from `from` on, whose cost has the low 32 bits of `base + offsets[col]`.
    pub(super) fn next_alike(
        &self,
        row: usize,
        from: usize,
        base: i32,
        offsets: &[i32],
    ) -> Option<usize> {
        let span = row * self.size.cols + from..(row + 1) * self.size.cols;
        let offsets = &offsets[from..self.size.cols];
        let is_alike = |low_bits: i32, offset: i32| low_bits == base.wrapping_add(offset);
        let found = match &self.cells {
            CostCells::Narrow(cells) => position_of_pair(&cells[span], offsets, is_alike),
            CostCells::Wide(cells) => position_of_pair(&cells[span], offsets, |cost, offset| {
                is_alike(cost as i32, offset)
            }),
        };
        Some(from + found?)
    }

    /// A copy with `cost` of each allowed cell and its present cost. `None` forbids it.
    pub(crate) fn repriced(&self, cost: impl Fn(Cell, i64) -> Option<i64>) -> CostMatrix {
        let mut cells = CostCells::with_capacity(self.size.area());
        for cell in self.size.cells() {
            cells.push(self.get(cell).and_then(|old| cost(cell, old)));
        }
        CostMatrix::new(self.size, cells)
    }

    /// `None` where the route is forbidden.
    #[inline]
    pub(crate) fn get(&self, cell: Cell) -> Option<i64> {
        let at = cell.row * self.size.cols + cell.col;
        match &self.cells {
            CostCells::Narrow(cells) => narrow_cost(cells[at]),
            CostCells::Wide(cells) => wide_cost(cells[at]),
        }
    }
}

/// The position of the first pair that passes `test`.
fn position_of_pair<C: Copy>(
    costs: &[C],
    offsets: &[i32],
    test: impl Fn(C, i32) -> bool,
) -> Option<usize> {
    // A block is tested with no branch inside, so that the compiler can use vectors.
    const BLOCK: usize = 32;
    let (cost_blocks, _) = costs.as_chunks::<BLOCK>();
    let (offset_blocks, _) = offsets.as_chunks::<BLOCK>();
    let mut skipped = 0;
    for (costs, offsets) in cost_blocks.iter().zip(offset_blocks) {
        let mut found = false;
        for (&cost, &offset) in costs.iter().zip(offsets) {
            found |= test(cost, offset);
        }
        if found {
            break;
        }
        skipped += BLOCK;
    }
    (skipped..costs.len()).find(|&at| test(costs[at], offsets[at]))
}
