//! How a problem knows its costs.
//!
//! Verdicts, analysis, reports and exports ask here for routes, and assume nothing of how they are kept. Only
//! the engine looks inside, to choose the method that suits the storage.

use itertools::Either;

use super::cost_matrix::CostMatrix;
use super::grid::{Cell, Sides};
use super::limits::Limits;
use super::route_list::{Route, RouteList};
use super::value::Amount;

/// Every way from a source to a destination, with its cost or profit as written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Routes {
    /// A figure, or M, for each pair. No route has limits.
    Matrix(CostMatrix),
    List(RouteList),
}

impl Routes {
    /// The number of sources and of destinations.
    pub(crate) fn size(&self) -> Sides<usize> {
        match self {
            Routes::Matrix(matrix) => matrix.size(),
            Routes::List(list) => list.size(),
        }
    }

    /// `None` where there is no route.
    #[inline]
    pub(crate) fn cost(&self, cell: Cell) -> Option<i64> {
        match self {
            Routes::Matrix(matrix) => matrix.get(cell),
            Routes::List(list) => list.get(cell).map(|route| route.cost),
        }
    }

    #[inline]
    pub(crate) fn limits(&self, cell: Cell) -> Limits {
        match self {
            Routes::Matrix(_) => Limits::NONE,
            Routes::List(list) => list.get(cell).map_or(Limits::NONE, |route| route.limits),
        }
    }

    pub(crate) fn has_limits(&self) -> bool {
        matches!(self, Routes::List(list) if list.has_limits())
    }

    /// The routes that leave a source, from left to right.
    #[inline]
    pub(crate) fn leaving(&self, row: usize) -> impl Iterator<Item = Route> + Clone {
        match self {
            Routes::Matrix(matrix) => {
                let costs = matrix.allowed_in(row);
                Either::Left(costs.map(move |(col, cost)| unlimited(Cell::new(row, col), cost)))
            }
            Routes::List(list) => Either::Right(list.leaving(row).iter().copied()),
        }
    }

    /// The routes that arrive at a destination, from top to bottom.
    pub(crate) fn arriving(&self, col: usize) -> impl Iterator<Item = Route> + Clone {
        match self {
            Routes::Matrix(matrix) => {
                let cells = (0..matrix.size().rows).map(move |row| Cell::new(row, col));
                Either::Left(cells.filter_map(|cell| Some(unlimited(cell, matrix.get(cell)?))))
            }
            Routes::List(list) => Either::Right(list.arriving(col)),
        }
    }

    /// Every route, in index order.
    pub(crate) fn iter(&self) -> impl Iterator<Item = Route> + Clone {
        (0..self.size().rows).flat_map(|row| self.leaving(row))
    }

    /// The routes that have a minimum or a capacity, in index order.
    pub(crate) fn limited(&self) -> impl Iterator<Item = Route> + Clone {
        let routes = self.has_limits().then(|| self.iter()).into_iter().flatten();
        routes.filter(|route| route.limits != Limits::NONE)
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
        match self {
            Routes::Matrix(matrix) => {
                let mut from = 0;
                Either::Left(std::iter::from_fn(move || {
                    let col = matrix.next_alike(row, from, base, offsets)?;
                    from = col + 1;
                    Some(Cell::new(row, col))
                }))
            }
            Routes::List(list) => Either::Right(list.leaving(row).iter().map(|route| route.cell)),
        }
    }

    /// The same routes, with `extra` more in the capacity of `cell`, if it has one.
    pub(crate) fn widened(&self, cell: Cell, extra: Amount) -> Routes {
        let mut routes: Vec<Route> = self.iter().collect();
        if let Some(route) = routes.iter_mut().find(|route| route.cell == cell) {
            route.limits.capacity = route.limits.capacity.map(|capacity| capacity + extra);
        }
        Routes::List(RouteList::new(self.size(), routes))
    }

    /// The same routes with the same limits, at other costs. `None` removes a route.
    pub(crate) fn repriced(&self, cost: impl Fn(Route) -> Option<i64>) -> Routes {
        match self {
            Routes::Matrix(matrix) => {
                Routes::Matrix(matrix.repriced(|cell, old| cost(unlimited(cell, old))))
            }
            Routes::List(list) => {
                let routes = self.iter().filter_map(|route| {
                    Some(Route {
                        cost: cost(route)?,
                        ..route
                    })
                });
                Routes::List(RouteList::new(list.size(), routes.collect()))
            }
        }
    }
}

#[inline]
fn unlimited(cell: Cell, cost: i64) -> Route {
    Route {
        cell,
        cost,
        limits: Limits::NONE,
    }
}
