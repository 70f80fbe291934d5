//! Russell's approximation method: the cell with the most negative `c - ū - v̄`; among those, the cheapest.
//!
//! ū and v̄, the highest costs now in its row and its column, stand in for the u and v of the optimum. Lines
//! with nothing left take no part.

use itertools::Itertools;

use super::board::Board;
use super::choice::{Choice, LineFigure, Reason};
use super::rule::{Memory, Rule};
use crate::model::{Side, Value};

pub(super) struct Russell;

impl Rule for Russell {
    fn choose(&self, board: &Board, _: &Memory) -> Choice {
        let live = board.live();
        if !live.leaves_a_choice() {
            return Choice::without_working(board);
        }
        let mut highest = live.size().per_line(|_| Value::ZERO);
        let mut margins = Vec::new();
        for line in live.lines() {
            let value = live.highest_cost(line);
            highest[line] = value;
            margins.push(LineFigure { line, value });
        }
        let most_negative = live
            .cells()
            .min_set_by_key(|&cell| highest.index_of(cell, live.cost(cell)));

        let mut choice = Choice::cheapest_among(&live, &most_negative, Reason::Russell);
        choice.margins = margins;
        choice.computed = live.count(Side::Row) * live.count(Side::Col);
        choice
    }
}
