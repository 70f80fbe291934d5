//! Hosseini's total differences method (2017): Vogel's method on the rows alone, with another penalty.
//!
//! A row's penalty is the sum of what each of its cells costs above its cheapest. Lines with nothing left take
//! no part.

use super::board::Board;
use super::choice::{Choice, LineFigure, PenaltyKind};
use super::rule::{Memory, Rule};
use super::vogel::serve_largest_penalty;
use crate::model::{Line, Side, Value};

pub(super) struct Tdm1;

impl Rule for Tdm1 {
    fn choose(&self, board: &Board, _: &Memory) -> Choice {
        let live = board.live();
        if !live.leaves_a_choice() {
            return Choice::without_working(board);
        }
        let mut penalties = Vec::new();
        for line in live.lines_of(Side::Row) {
            let value = total_difference(&live, line);
            penalties.push(LineFigure { line, value });
        }
        serve_largest_penalty(&live, PenaltyKind::TotalDifference, penalties)
    }
}

fn total_difference(board: &Board, row: Line) -> Value {
    let cheapest = board.least_cost(row);
    board.costs_of(row).map(|cost| cost - cheapest).sum()
}
