//! The column minimum rule: the cheapest cell of the first open column.

use super::board::Board;
use super::choice::{Choice, Reason};
use super::rule::{Memory, Rule};
use crate::model::Side;

pub(super) struct ColumnMinimum;

impl Rule for ColumnMinimum {
    fn choose(&self, board: &Board, _: &Memory) -> Choice {
        let column = board.first_line(Side::Col);
        Choice::cheapest_in(board, column, Reason::CheapestOf(column))
    }
}
