//! López Ruiz's rule (2010): avoid the highest cost, by serving its column first from cheaper cells.
//!
//! 1. Find the open column that holds the highest cost.
//! 2. If several do, take the one with the largest d, the gap between its two cheapest cells; then the leftmost.
//! 3. Ship on that column's cheapest cell, again and again, until the column is crossed out.

use itertools::Itertools;

use super::board::Board;
use super::choice::{Choice, LineFigure, Reason};
use super::rule::{Memory, Rule};
use crate::model::{Cell, Line, Side};

pub(super) struct Lopez;

impl Rule for Lopez {
    fn choose(&self, board: &Board, memory: &Memory) -> Choice {
        if let Some(column) = unfinished_column(board, memory) {
            return Choice::cheapest_in(board, column, Reason::SameColumn);
        }
        let columns = columns_with_highest_cost(board);
        let reason = Reason::HighestCost(board.highest_cost(columns[0]));
        if let [column] = columns[..] {
            return Choice::cheapest_in(board, column, reason);
        }
        let gaps = gaps(board, &columns);
        Choice::cheapest_in_first(board, &widest(&gaps), reason).with_working(gaps)
    }

    fn remember(&self, choice: &Choice, taken: Cell) -> Memory {
        column_to_finish(choice, taken).map_or(Memory::Nothing, Memory::Line)
    }
}

/// The column that is being served, unless it has been crossed out.
fn unfinished_column(board: &Board, memory: &Memory) -> Option<Line> {
    match *memory {
        Memory::Line(column) if board.has_line(column) => Some(column),
        _ => None,
    }
}

/// From left to right.
fn columns_with_highest_cost(board: &Board) -> Vec<Line> {
    board
        .lines_of(Side::Col)
        .max_set_by_key(|&column| board.highest_cost(column))
}

/// Each column's d: the gap between its two cheapest cells.
fn gaps(board: &Board, columns: &[Line]) -> Vec<LineFigure> {
    let mut gaps = Vec::new();
    for &line in columns {
        let value = board.gap(line);
        gaps.push(LineFigure { line, value });
    }
    gaps
}

/// The columns with the largest d, from left to right. Books differ on which of them goes first.
fn widest(gaps: &[LineFigure]) -> Vec<Line> {
    let widest = gaps.iter().max_set_by_key(|gap| gap.value);
    widest.iter().map(|gap| gap.line).collect()
}

/// The column that the next step goes on with. On the screen, the user may have `taken` another cell than the rule's.
fn column_to_finish(choice: &Choice, taken: Cell) -> Option<Line> {
    let rules_column = choice.cell().line(Side::Col);
    let taken_column = taken.line(Side::Col);
    match choice.reason {
        Reason::SameColumn => Some(rules_column),
        Reason::HighestCost(_) if taken_column == rules_column || choice.allows(taken) => {
            Some(taken_column)
        }
        // No column was begun: the user shipped somewhere else, or only one line was open.
        _ => None,
    }
}
