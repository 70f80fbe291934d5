//! A course's own way of settling the free ties of a starting rule.

use std::cmp::Reverse;

use itertools::Itertools;

use super::board::Board;
use super::choice::{Choice, Reason};
use crate::model::{Cell, Matrix, Side, Ties};

/// Makes the cell that `ties` asks for the pick of `choice`. The rule itself compares `rules_costs`.
pub(super) fn settle(choice: &mut Choice, ties: Ties, board: &Board, rules_costs: &Matrix) {
    if ties == Ties::First || choice.tied().is_empty() {
        return;
    }
    let mut cells = choice.candidates().to_vec();
    if ties == Ties::CheapestThenMost {
        cells = board.cheapest(cells);
    }
    let most = cells
        .into_iter()
        .min_set_by_key(|&cell| Reverse(board.can_ship(cell)));
    if most.len() < choice.candidates().len() {
        choice.settled_by = Some(ties);
        choice.still_tied = most.len();
    }
    if let Some(pick) = rules_preference(choice, most, rules_costs) {
        choice.repick(pick, rules_costs);
    }
}

/// The one of `cells` that the rule would take if no others tied.
fn rules_preference(choice: &Choice, cells: Vec<Cell>, costs: &Matrix) -> Option<Cell> {
    let cells = cells.into_iter();
    match choice.reason {
        Reason::Penalty(_) => {
            let served = choice.served_lines(costs);
            cells.min_by_key(|&cell| (costs[cell], served.line_of(cell), cell))
        }
        Reason::Russell(_) | Reason::Marks { .. } => cells.min_by_key(|&cell| (costs[cell], cell)),
        Reason::HighestCost(_) => cells.min_by_key(|&cell| (cell.line(Side::Col), cell)),
        _ => cells.min(),
    }
}
