//! Houthakker's mutually preferred flows, in rounds.
//!
//! A round marks every open cell that is cheapest in both its row and its column. It then takes the marked
//! cells in index order, as long as any is still open.

use std::sync::Arc;

use super::board::Board;
use super::choice::{Choice, Reason};
use super::rule::{Memory, Rule};
use crate::model::Cell;

pub(super) struct Houthakker;

impl Rule for Houthakker {
    fn choose(&self, board: &Board, memory: &Memory) -> Choice {
        let unfinished = unfinished_round(board, memory);
        let new_round = unfinished.is_none();
        let marked = unfinished.unwrap_or_else(|| mutually_preferred(board));
        let mut still_open = marked.to_vec();
        still_open.retain(|&cell| board.has_cell(cell));
        Choice::first_of(still_open, Reason::Mutual { marked, new_round })
    }

    /// Remembers the marks of this round.
    fn remember(&self, choice: &Choice, _: Cell) -> Memory {
        match &choice.reason {
            Reason::Mutual { marked, .. } => Memory::Cells(marked.clone()),
            _ => Memory::Nothing,
        }
    }
}

/// The marks of the round in hand, unless all of them have been crossed out.
fn unfinished_round(board: &Board, memory: &Memory) -> Option<Arc<[Cell]>> {
    match memory {
        Memory::Cells(marked) if marked.iter().any(|&cell| board.has_cell(cell)) => {
            Some(marked.clone())
        }
        _ => None,
    }
}

fn mutually_preferred(board: &Board) -> Arc<[Cell]> {
    let least = board.least_costs(board.lines());
    let preferred = board.cells().filter(|&cell| {
        let cost = Some(board.cost(cell));
        least.rows[cell.row] == cost && least.cols[cell.col] == cost
    });
    preferred.collect()
}
