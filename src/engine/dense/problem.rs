//! A tableau as this solver reads it: the stored matrix, and a list of the cells that Phase A added.

use std::borrow::Cow;

use crate::engine::integer::Integer;
use crate::model::{Amount, Cell, CostMatrix, Line, Role, Side, Sides, Tableau};

/// A basis has one edge for each node, so with more than this many sinks to a source, most sinks are leaves.
const LOPSIDED_RATIO: usize = 4;
/// Where the dummy has this many times the goods of the real sources, those hardly compete for sinks.
const DUMMY_RATIO: Amount = 16;

/// A balanced problem.
pub(super) struct DenseProblem<'a> {
    /// The first rows and columns, as written.
    pub matrix: Cow<'a, CostMatrix>,
    /// Whether the matrix holds profits.
    pub negated: bool,
    /// The allowed cells outside the matrix, with their costs.
    pub added: Vec<(Cell, i64)>,
    pub amounts: Cow<'a, Sides<Vec<Amount>>>,
}

/// An allowed cell.
#[derive(Clone, Copy, Debug)]
pub(super) struct Edge<N> {
    pub source: u32,
    pub sink: u32,
    pub cost: N,
}

impl<N> Edge<N> {
    #[inline(always)]
    pub(super) fn new(source_side: Side, cell: Cell, cost: N) -> Self {
        Edge {
            source: source_side.pick(cell.row, cell.col) as u32,
            sink: source_side.pick(cell.col, cell.row) as u32,
            cost,
        }
    }
}

impl<'a> DenseProblem<'a> {
    pub(super) fn new(tableau: &'a Tableau, matrix: &'a CostMatrix) -> Self {
        DenseProblem {
            matrix: Cow::Borrowed(matrix),
            negated: tableau.maximises(),
            added: added_cells(tableau),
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
    pub(super) fn source_side(&self) -> Side {
        if self.size().rows <= self.size().cols {
            Side::Row
        } else {
            Side::Col
        }
    }

    pub(super) fn sink_side(&self) -> Side {
        self.source_side().other()
    }

    pub(super) fn source_count(&self) -> usize {
        self.size()[self.source_side()]
    }

    pub(super) fn node_count(&self) -> usize {
        self.size().rows + self.size().cols
    }

    /// Whether most sinks are bound to be served by a single source.
    pub(super) fn is_lopsided(&self) -> bool {
        self.size()[self.sink_side()] > LOPSIDED_RATIO * self.source_count()
    }

    /// Whether the table is lopsided, and a dummy source has nearly all the goods.
    pub(super) fn is_mostly_dummy(&self) -> bool {
        let side = self.source_side();
        let (written, added) = self.amounts[side].split_at(self.matrix.size()[side]);
        self.is_lopsided()
            && added.iter().sum::<Amount>() > DUMMY_RATIO * written.iter().sum::<Amount>()
    }

    pub(super) fn cell(&self, source: u32, sink: u32) -> Cell {
        Line::new(self.source_side(), source as usize).cell(sink as usize)
    }

    /// The cost to minimise of a cell of the matrix. `None` is M.
    #[inline]
    pub(super) fn cost(&self, cell: Cell) -> Option<i64> {
        let stored = self.matrix.get(cell)?;
        Some(if self.negated { -stored } else { stored })
    }

    /// The edge of a cell of the matrix. `None` is M.
    #[inline]
    pub(super) fn edge<N: Integer>(&self, cell: Cell) -> Option<Edge<N>> {
        Some(Edge::new(self.source_side(), cell, self.cost(cell)?.cast()))
    }

    /// Negates without a branch: the cost to minimise is `(stored ^ mask) - mask`.
    #[inline(always)]
    pub(super) fn sign_mask<L: Integer>(&self) -> L {
        if self.negated { -L::ONE } else { L::ZERO }
    }

    pub(super) fn added_edges<N: Integer>(&self) -> impl Iterator<Item = Edge<N>> {
        self.added
            .iter()
            .map(|&(cell, cost)| Edge::new(self.source_side(), cell, cost.cast()))
    }

    pub(super) fn matrix_edges<N: Integer>(&self) -> Vec<Edge<N>> {
        let cells = self.matrix.size().cells();
        cells.filter_map(|cell| self.edge(cell)).collect()
    }
}

fn added_cells(tableau: &Tableau) -> Vec<(Cell, i64)> {
    let mut cells = Vec::new();
    for dummy in tableau.dummies() {
        // Where two dummies meet, the row has listed the cell already.
        let is_new = |cell: &Cell| {
            dummy.side == Side::Row || tableau.role(cell.line(Side::Row)) != Role::Dummy
        };
        cells.extend(tableau.size().cells_of(dummy).filter(is_new));
    }
    // A holder reaches only a dummy and its depot's other line.
    for place in tableau.split_lines() {
        if let Some(twin) = tableau.problem().twin(place) {
            cells.push(tableau.holder_of(place).cell(twin.index));
        }
    }
    let mut allowed = Vec::with_capacity(cells.len());
    for cell in cells {
        let cost = tableau.cost(cell);
        if !cost.holds_m() {
            allowed.push((cell, cost.rest().cast()));
        }
    }
    allowed
}
