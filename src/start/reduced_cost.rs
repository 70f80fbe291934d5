//! Cost preprocessing: reduce the matrix once, then take its cheapest open cell at each step.
//!
//! Each row's least cost is taken from the row, and then each column's least from the column.

use super::board::Board;
use super::choice::{Choice, Reason};
use super::rule::{Memory, Reduction, ReductionKind, Rule};
use crate::model::Sides;

pub(super) struct ReducedCost {
    reduction: Reduction,
}

impl ReducedCost {
    pub(super) fn new(board: &Board) -> Self {
        let rows = board.minima().rows;
        let rows_reduced = board.matrix_of(|cell| board.cost(cell) - rows[cell.row]);
        let cols = board.with_costs(&rows_reduced).minima().cols;
        let taken = Sides { rows, cols };
        let matrix = board.matrix_of(|cell| taken.index_of(cell, board.cost(cell)));
        let reduction = Reduction {
            kind: ReductionKind::RowsThenColumns,
            taken,
            matrix,
        };
        ReducedCost { reduction }
    }
}

impl Rule for ReducedCost {
    fn choose(&self, board: &Board, _: &Memory) -> Choice {
        let reduced = board.with_costs(&self.reduction.matrix);
        Choice::cheapest(&reduced, Reason::Cheapest)
    }

    fn reduction(&self) -> Option<&Reduction> {
        Some(&self.reduction)
    }
}
