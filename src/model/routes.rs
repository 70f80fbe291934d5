//! How a problem knows its costs.
//!
//! Verdicts, analysis, reports and exports ask here for routes, and assume nothing of how they are kept. Only
//! the engine looks inside, to choose the method that suits the storage.

use super::cost_matrix::CostMatrix;
use super::grid::{Cell, Sides};

/// Every way from a source to a destination, with its cost or profit as written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Routes {
    /// A figure, or M, for each pair.
    Matrix(CostMatrix),
}

/// A way that goods may take. In a network, a transshipment point's own cell is one too, at cost 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Route {
    pub cell: Cell,
    /// Counted in the problem's finest decimal.
    pub cost: i64,
}

impl Routes {
    /// The number of sources and of destinations.
    pub(crate) fn size(&self) -> Sides<usize> {
        match self {
            Routes::Matrix(matrix) => matrix.size(),
        }
    }

    /// `None` where there is no route.
    #[inline]
    pub(crate) fn cost(&self, cell: Cell) -> Option<i64> {
        match self {
            Routes::Matrix(matrix) => matrix.get(cell),
        }
    }

    /// The routes that leave a source, from left to right.
    #[inline]
    pub(crate) fn leaving(&self, row: usize) -> impl Iterator<Item = Route> + Clone {
        let costs = match self {
            Routes::Matrix(matrix) => matrix.allowed_in(row),
        };
        costs.map(move |(col, cost)| Route {
            cell: Cell::new(row, col),
            cost,
        })
    }

    /// A quick sieve for the routes from `row` that cost `base + offsets[col]`, from left to right.
    ///
    /// Only the low 32 bits are compared. So it misses none, but the caller must check each cell that it gives.
    pub(crate) fn sift(
        &self,
        row: usize,
        base: i32,
        offsets: &[i32],
    ) -> impl Iterator<Item = Cell> {
        let mut from = 0;
        std::iter::from_fn(move || {
            let col = match self {
                Routes::Matrix(matrix) => matrix.next_alike(row, from, base, offsets)?,
            };
            from = col + 1;
            Some(Cell::new(row, col))
        })
    }

    /// Every route, in index order.
    pub(crate) fn iter(&self) -> impl Iterator<Item = Route> + Clone {
        (0..self.size().rows).flat_map(|row| self.leaving(row))
    }

    /// The routes that arrive at a destination, from top to bottom.
    pub(crate) fn arriving(&self, col: usize) -> impl Iterator<Item = Route> + Clone {
        (0..self.size().rows).filter_map(move |row| {
            let cell = Cell::new(row, col);
            let cost = self.cost(cell)?;
            Some(Route { cell, cost })
        })
    }
}
