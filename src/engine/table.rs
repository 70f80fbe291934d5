//! A tableau as the engine reads it: the stored matrix, and a list of the cells that Phase A added.

use std::borrow::Cow;

use super::context::Context;
use super::vector::{LANES, Lanes, ones, with_set};
use super::whole::Whole;
use crate::base::progress::Cancelled;
use crate::model::{Amount, Cell, CostCells, CostMatrix, Line, Side, Sides, Tableau};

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
        // An added line reaches only the dummy and, if it is a place's own figure, that place's other line.
        let dummy_cells = tableau.dummy().into_iter().flat_map(|dummy| tableau.size().cells_of(dummy));
        let own_cell = |&place| Some(tableau.holder_of(place).cell(problem.twin(place)?.index));
        let added = dummy_cells
            .chain(tableau.split_lines().iter().filter_map(own_cell))
            .map(|cell| (cell, tableau.cost(cell)))
            .filter(|(_, cost)| !cost.holds_m())
            .map(|(cell, cost)| (cell, cost.rest().cast()));
        Table {
            matrix: Cow::Borrowed(&problem.costs),
            negated: tableau.maximises(),
            added: added.collect(),
            amounts: Cow::Borrowed(tableau.amounts()),
        }
    }

    #[inline]
    pub(super) fn size(&self) -> Sides<usize> {
        Sides { rows: self.amounts.rows.len(), cols: self.amounts.cols.len() }
    }

    #[inline]
    pub(super) fn hub_side(&self) -> Side {
        if self.size().rows <= self.size().cols { Side::Row } else { Side::Col }
    }

    /// Whether most spokes are bound to be served by a single hub.
    pub(super) fn is_lopsided(&self) -> bool {
        self.size()[self.hub_side().other()] > 4 * self.size()[self.hub_side()]
    }

    pub(super) fn cell(&self, hub: usize, spoke: usize) -> Cell {
        Line::new(self.hub_side(), hub).cell(spoke)
    }

    /// The cost to minimise of a cell of the matrix. `None` is M.
    #[inline]
    pub(super) fn cost(&self, cell: Cell) -> Option<i64> {
        self.matrix.get(cell).map(|cost| if self.negated { -cost } else { cost })
    }

    /// Negates without a branch: the cost to minimise is `(stored ^ flip) - flip`.
    #[inline(always)]
    pub(super) fn flip<L: Whole>(&self) -> L {
        if self.negated { -L::ONE } else { L::ZERO }
    }

    pub(super) fn added_routes<N: Whole>(&self) -> impl Iterator<Item = Route<N>> {
        self.added.iter().map(|&(cell, cost)| Route::new(self.hub_side(), cell, cost.cast()))
    }

    /// Every allowed cell of the matrix, of which there are `count`.
    pub(super) fn matrix_routes<N: Whole>(
        &self,
        count: usize,
        context: Context,
    ) -> Result<Vec<Route<N>>, Cancelled> {
        let (mut routes, cols, hub_side) =
            (Vec::with_capacity(count), self.matrix.size().cols, self.hub_side());
        for row in 0..self.matrix.size().rows {
            if row % 256 == 0 {
                context.progress.advance(1)?;
            }
            let add = |col, cost: i64| {
                let cost = if self.negated { -cost } else { cost };
                routes.push(Route::new(hub_side, Cell::new(row, col), cost.cast()));
            };
            with_set!(context.vectors, set => match self.matrix.cells() {
                CostCells::Narrow(cells) => each_allowed(set, &cells[row * cols..][..cols], add),
                CostCells::Wide(cells) => each_allowed(set, &cells[row * cols..][..cols], add),
            });
        }
        Ok(routes)
    }
}

impl<N> Route<N> {
    #[inline(always)]
    pub(super) fn new(hub_side: Side, cell: Cell, cost: N) -> Self {
        let (hub, spoke) = hub_side.pick((cell.row, cell.col), (cell.col, cell.row));
        Route { hub: hub as u32, spoke: spoke as u32, cost }
    }
}

/// Visits the position and the cost of each cell that is not M.
fn each_allowed<C: Whole>(set: impl Lanes<C>, costs: &[C], mut visit: impl FnMut(usize, i64)) {
    set.run(
        #[inline(always)]
        || {
            let whole_runs = costs.len() - costs.len() % LANES;
            for start in (0..whole_runs).step_by(LANES) {
                for lane in ones(set.bits(set.less(set.load(&costs[start..]), set.splat(C::MAX)))) {
                    visit(start + lane, costs[start + lane].cast());
                }
            }
            for at in (whole_runs..costs.len()).filter(|&at| costs[at] != C::MAX) {
                visit(at, costs[at].cast());
            }
        },
    );
}
