//! The north-west corner rule: the top left open cell, whatever it costs.

use super::board::Board;
use super::choice::{Choice, Reason};
use super::rule::{Memory, Rule};

pub(super) struct Northwest;

impl Rule for Northwest {
    fn choose(&self, board: &Board, _: &Memory) -> Choice {
        Choice::first_of(Vec::from_iter(board.first_cell()), Reason::FirstOpen)
    }
}
