//! The rules that mark the cells which their row and their column both prefer.

use std::cmp::Reverse;
use std::sync::Arc;

use super::{Board, Choice, Memory, Reason, Rule};
use crate::model::{Cell, Matrix, Side, Sides, Value};

/// Mutually preferred flows, marked in rounds.
pub(super) struct Houthakker;

impl Rule for Houthakker {
    fn choose(&self, costs: &Matrix, board: &Board, memory: &Memory) -> Option<Choice> {
        let (marked, new_round) = match memory {
            Memory::Marked(marked) if marked.iter().any(|&cell| board.is_open(cell)) => {
                (marked.clone(), false)
            }
            _ => (mutually_preferred(costs, board.open()), true),
        };
        let mut still_open = marked.iter().copied().filter(|&cell| board.is_open(cell));
        let cell = still_open.next()?;
        let tied = still_open.collect();
        Some(Choice {
            cell,
            tied,
            reason: Reason::Mutual { marked, new_round },
            computed: 0,
        })
    }
}

fn mutually_preferred(costs: &Matrix, open: &Sides<Vec<usize>>) -> Arc<[Cell]> {
    let mut least = costs.size().per_line(|_| None);
    for line in open.lines_of(Side::Row).chain(open.lines_of(Side::Col)) {
        least[line] = open.crossings_of(line).map(|cell| costs[cell]).min();
    }
    open.crossings()
        .filter(|&cell| {
            cell.lines()
                .into_iter()
                .all(|line| least[line] == Some(costs[cell]))
        })
        .collect()
}

/// Marks given once, at the outset.
struct DoublePreference {
    costs: Matrix,
    least: Sides<Vec<Value>>,
}

pub(super) fn double_preference(costs: &Matrix) -> Box<dyn Rule> {
    Box::new(DoublePreference {
        costs: costs.clone(),
        least: costs.size().per_line(|line| costs.least_of(line)),
    })
}

impl Rule for DoublePreference {
    fn choose(&self, costs: &Matrix, board: &Board, _: &Memory) -> Option<Choice> {
        Choice::least_then_cheapest(
            costs,
            board.open().crossings(),
            |cell| Reverse(self.marks(cell)),
            |Reverse(marks), broken_by| Reason::Marks { marks, broken_by },
        )
    }

    fn marks(&self, cell: Cell) -> usize {
        cell.lines()
            .into_iter()
            .filter(|&line| self.least[line] == self.costs[cell])
            .count()
    }
}
