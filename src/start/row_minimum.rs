//! The row minimum rule: the cheapest cell of the first open row.

use super::board::Board;
use super::choice::{Choice, Reason};
use super::rule::{Memory, Rule};
use crate::model::Side;

pub(super) struct RowMinimum;

impl Rule for RowMinimum {
    fn choose(&self, board: &Board, _: &Memory) -> Choice {
        let row = board.first_line(Side::Row);
        Choice::cheapest_in(board, row, Reason::CheapestOf(row))
    }
}
