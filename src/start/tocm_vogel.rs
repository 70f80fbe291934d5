//! Vogel's method, wholly on the total opportunity cost matrix (TOCM), which is worked out once.
//!
//! A cell's total opportunity cost is what it costs above its row's cheapest, plus that above its column's.

use super::board::Board;
use super::choice::Choice;
use super::rule::{Memory, Reduction, ReductionKind, Rule};
use super::vogel::Vogel;

pub(super) struct TocmVogel {
    reduction: Reduction,
}

impl TocmVogel {
    pub(super) fn new(board: &Board) -> Self {
        let taken = board.minima();
        let matrix = board.matrix_of(|cell| {
            let cost = board.cost(cell);
            (cost - taken.rows[cell.row]) + (cost - taken.cols[cell.col])
        });
        let reduction = Reduction {
            kind: ReductionKind::RowsPlusColumns,
            taken,
            matrix,
        };
        TocmVogel { reduction }
    }
}

impl Rule for TocmVogel {
    fn choose(&self, board: &Board, memory: &Memory) -> Choice {
        Vogel.choose(&board.with_costs(&self.reduction.matrix), memory)
    }

    fn reduction(&self) -> Option<&Reduction> {
        Some(&self.reduction)
    }
}
