//! Vogel's method, wholly on the total opportunity cost matrix (TOCM), which is worked out once.
//!
//! A cell's total opportunity cost is what it costs above its row's cheapest, plus that above its column's.

use super::board::Board;
use super::choice::Choice;
use super::rule::{Memory, Reduction, ReductionKind, Rule};
use super::vogel::Vogel;
use crate::model::Matrix;

pub(super) struct TocmVogel {
    reduction: Reduction,
}

impl TocmVogel {
    pub(super) fn new(costs: &Matrix) -> Self {
        let taken = costs.size().per_line(|line| costs.least_of(line));
        let matrix = Matrix::new(costs.size(), |cell| {
            (costs[cell] - taken.rows[cell.row]) + (costs[cell] - taken.cols[cell.col])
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
