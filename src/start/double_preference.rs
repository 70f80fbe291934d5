//! Double preference: the open cell with the most marks; among those, the cheapest.
//!
//! The marks are given once, at the outset: one for being cheapest in its row, and one for its column.

use itertools::Itertools;

use super::board::Board;
use super::choice::{Choice, Reason};
use super::rule::{Memory, Rule};
use crate::model::{Cell, Matrix, Sides, Value};

pub(super) struct DoublePreference {
    costs: Matrix,
    least: Sides<Vec<Value>>,
}

impl DoublePreference {
    pub(super) fn new(costs: &Matrix) -> Self {
        DoublePreference {
            costs: costs.clone(),
            least: costs.size().per_line(|line| costs.least_of(line)),
        }
    }
}

impl Rule for DoublePreference {
    fn choose(&self, board: &Board, _: &Memory) -> Choice {
        let most_marked = board.cells().max_set_by_key(|&cell| self.marks(cell));
        let marks = self.marks(most_marked[0]);
        let reason = |broken_by| Reason::Marks { marks, broken_by };
        Choice::cheapest_among(board, &most_marked, reason)
    }

    fn marks(&self, cell: Cell) -> usize {
        cell.lines()
            .into_iter()
            .filter(|&line| self.least[line] == self.costs[cell])
            .count()
    }
}
