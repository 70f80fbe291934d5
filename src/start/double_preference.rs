//! Double preference: the open cell with the most marks; among those, the cheapest.
//!
//! The marks are given once, at the outset: one for being cheapest in its row, and one for its column.

use itertools::Itertools;

use super::board::Board;
use super::choice::{Choice, Reason};
use super::rule::{Memory, Rule};
use crate::model::Cell;

pub(super) struct DoublePreference {
    /// Per row and column.
    marks: Vec<Vec<u8>>,
}

impl DoublePreference {
    pub(super) fn new(board: &Board) -> Self {
        let minima = board.minima();
        let mut marks = vec![vec![0; board.size().cols]; board.size().rows];
        for cell in board.cells() {
            for line in cell.lines() {
                marks[cell.row][cell.col] += u8::from(board.cost(cell) == minima[line]);
            }
        }
        DoublePreference { marks }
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
        self.marks[cell.row][cell.col].into()
    }
}
