//! Routes kept as a list, each with its limits. Memory follows the routes, not the size of the table.

use super::grid::{Cell, Sides};
use super::limits::Limits;

/// A way that goods may take. In a network, a transshipment point's own cell is one too, at cost 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Route {
    pub cell: Cell,
    /// Counted in the problem's finest decimal.
    pub cost: i64,
    pub limits: Limits,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct RouteList {
    size: Sides<usize>,
    /// In index order, one for a cell at most.
    routes: Vec<Route>,
    /// The positions in `routes`, column by column.
    by_column: Vec<usize>,
    /// Where each row begins in `routes`, and each column in `by_column`. One more entry ends the last.
    starts: Sides<Vec<usize>>,
    has_limits: bool,
}

impl RouteList {
    /// `routes` may come in any order.
    pub(crate) fn new(size: Sides<usize>, mut routes: Vec<Route>) -> Self {
        routes.sort_unstable_by_key(|route| route.cell);
        let mut by_column: Vec<usize> = (0..routes.len()).collect();
        by_column.sort_by_key(|&position| routes[position].cell.col);
        let starts = Sides::from_fn(|side| {
            let mut starts = vec![0; size[side] + 1];
            for route in &routes {
                starts[route.cell.line(side).index + 1] += 1;
            }
            for index in 0..size[side] {
                starts[index + 1] += starts[index];
            }
            starts
        });
        RouteList {
            size,
            has_limits: routes.iter().any(|route| route.limits != Limits::NONE),
            routes,
            by_column,
            starts,
        }
    }

    pub(super) fn size(&self) -> Sides<usize> {
        self.size
    }

    pub(super) fn has_limits(&self) -> bool {
        self.has_limits
    }

    pub(super) fn leaving(&self, row: usize) -> &[Route] {
        &self.routes[self.starts.rows[row]..self.starts.rows[row + 1]]
    }

    pub(super) fn arriving(&self, col: usize) -> impl Iterator<Item = Route> + Clone {
        let positions = &self.by_column[self.starts.cols[col]..self.starts.cols[col + 1]];
        positions.iter().map(|&position| self.routes[position])
    }

    pub(super) fn get(&self, cell: Cell) -> Option<&Route> {
        let row = self.leaving(cell.row);
        let position = row
            .binary_search_by_key(&cell.col, |route| route.cell.col)
            .ok()?;
        Some(&row[position])
    }
}
