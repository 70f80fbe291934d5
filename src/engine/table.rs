//! A tableau as the engine reads it: the stored matrix, and a list of the cells that Phase A added.

use std::borrow::Cow;

use super::whole::Whole;
use crate::model::{Amount, Cell, CostMatrix, Line, Side, Sides, Tableau};

/// A balanced problem.
pub(super) struct Table<'a> {
    /// The first rows and columns, as written.
    pub matrix: Cow<'a, CostMatrix>,
    /// Whether the matrix holds profits.
    pub negated: bool,
    /// The allowed cells outside the matrix.
    pub added: Vec<(Cell, i64)>,
    pub amounts: Cow<'a, Sides<Vec<Amount>>>,
}

/// An allowed cell.
#[derive(Clone, Copy, Debug)]
pub(super) struct Route<N> {
    pub hub: u32,
    pub spoke: u32,
    pub cost: N,
}

impl<'a> Table<'a> {
    pub(super) fn new(tableau: &'a Tableau) -> Self {
        let problem = tableau.problem();
        let crate::model::Routes::Matrix(matrix) = &problem.routes;
        // An added line reaches only the dummy and, if it is a place's own figure, that place's other line.
        let dummy_cells = tableau
            .dummy()
            .into_iter()
            .flat_map(|dummy| tableau.size().cells_of(dummy));
        let own_cell = |&place| Some(tableau.holder_of(place).cell(problem.twin(place)?.index));
        let added = dummy_cells
            .chain(tableau.split_lines().iter().filter_map(own_cell))
            .map(|cell| (cell, tableau.cost(cell)))
            .filter(|(_, cost)| !cost.holds_m())
            .map(|(cell, cost)| (cell, cost.rest().cast()));
        Table {
            matrix: Cow::Borrowed(matrix),
            negated: tableau.maximises(),
            added: added.collect(),
            amounts: Cow::Borrowed(tableau.amounts()),
        }
    }

    #[inline]
    pub(super) fn size(&self) -> Sides<usize> {
        Sides {
            rows: self.amounts.rows.len(),
            cols: self.amounts.cols.len(),
        }
    }

    #[inline]
    pub(super) fn hub_side(&self) -> Side {
        if self.size().rows <= self.size().cols {
            Side::Row
        } else {
            Side::Col
        }
    }

    /// Whether most spokes are bound to be served by a single hub.
    pub(super) fn is_lopsided(&self) -> bool {
        self.size()[self.hub_side().other()] > 4 * self.size()[self.hub_side()]
    }

    /// Whether the table is lopsided, and a dummy hub has nearly all the goods: few spokes then meet a real hub.
    pub(super) fn is_mostly_dummy(&self) -> bool {
        let (written, added) =
            self.amounts[self.hub_side()].split_at(self.matrix.size()[self.hub_side()]);
        self.is_lopsided() && added.iter().sum::<Amount>() > 16 * written.iter().sum::<Amount>()
    }

    pub(super) fn cell(&self, hub: usize, spoke: usize) -> Cell {
        Line::new(self.hub_side(), hub).cell(spoke)
    }

    /// The cost to minimise of a cell of the matrix. `None` is M.
    #[inline]
    pub(super) fn cost(&self, cell: Cell) -> Option<i64> {
        self.matrix
            .get(cell)
            .map(|cost| if self.negated { -cost } else { cost })
    }

    /// Negates without a branch: the cost to minimise is `(stored ^ flip) - flip`.
    #[inline(always)]
    pub(super) fn flip<L: Whole>(&self) -> L {
        if self.negated { -L::ONE } else { L::ZERO }
    }

    pub(super) fn added_routes<N: Whole>(&self) -> impl Iterator<Item = Route<N>> {
        self.added
            .iter()
            .map(|&(cell, cost)| Route::new(self.hub_side(), cell, cost.cast()))
    }

    /// Every allowed cell of the matrix.
    pub(super) fn matrix_routes<N: Whole>(&self) -> Vec<Route<N>> {
        let route = |cell| Some(Route::new(self.hub_side(), cell, self.cost(cell)?.cast()));
        self.matrix.size().cells().filter_map(route).collect()
    }
}

impl<N> Route<N> {
    #[inline(always)]
    pub(super) fn new(hub_side: Side, cell: Cell, cost: N) -> Self {
        let (hub, spoke) = hub_side.pick((cell.row, cell.col), (cell.col, cell.row));
        Route {
            hub: hub as u32,
            spoke: spoke as u32,
            cost,
        }
    }
}
