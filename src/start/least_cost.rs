//! The least cost rule, also called matrix minimum: the cheapest open cell.

use super::board::Board;
use super::choice::{Choice, Reason};
use super::rule::{Memory, Rule};

pub(super) struct LeastCost;

impl Rule for LeastCost {
    fn choose(&self, board: &Board, _: &Memory) -> Choice {
        Choice::cheapest(board, Reason::Cheapest)
    }
}
