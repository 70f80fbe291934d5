//! Russell's approximation method: each line's highest cost stands in for its u or v.

use super::{Board, Choice, Memory, Reason, Rule};
use crate::model::{Matrix, Side, Value};

pub(super) struct Russell;

impl Rule for Russell {
    fn choose(&self, costs: &Matrix, board: &Board, _: &Memory) -> Option<Choice> {
        let live = board.live();
        if live.rows.len() < 2 || live.cols.len() < 2 {
            return Choice::without_working(costs, board);
        }
        let lines = || live.lines_of(Side::Row).chain(live.lines_of(Side::Col));
        let mut highest = costs.size().per_line(|_| Value::ZERO);
        for line in lines() {
            highest[line] = live.crossings_of(line).map(|cell| costs[cell]).max()?;
        }
        let choice = Choice::least_then_cheapest(
            costs,
            live.crossings(),
            |cell| highest.index_of(cell, costs[cell]),
            |difference, broken_by| Reason::Russell {
                maxima: lines().map(|line| (line, highest[line])).collect(),
                difference,
                broken_by,
            },
        )?;
        Some(Choice {
            computed: live.rows.len() * live.cols.len(),
            ..choice
        })
    }
}
