//! Vogel's approximation method: serve the line that would lose most by missing its cheapest cell.
//!
//! A line's penalty is the gap between its two cheapest cells. The line with the largest penalty ships on its
//! cheapest cell. Lines with nothing left take no part.

use itertools::Itertools;

use super::board::Board;
use super::choice::{Choice, LineFigure, Penalty, PenaltyKind, Reason, TieBreak};
use super::rule::{Memory, Rule};
use crate::model::Line;

pub(super) struct Vogel;

impl Rule for Vogel {
    fn choose(&self, board: &Board, _: &Memory) -> Choice {
        let live = board.live();
        if !live.leaves_a_choice() {
            return Choice::without_working(board);
        }
        let mut penalties = Vec::new();
        for line in live.lines() {
            let value = live.gap(line);
            penalties.push(LineFigure { line, value });
        }
        serve_largest_penalty(&live, PenaltyKind::Gap, penalties)
    }
}

/// The cheapest cell of the line with the largest penalty.
///
/// Ties go to the line with the cheapest cell, then to rows before columns, then to the first.
pub(super) fn serve_largest_penalty(
    board: &Board,
    kind: PenaltyKind,
    penalties: Vec<LineFigure>,
) -> Choice {
    let largest = penalties.iter().max_set_by_key(|penalty| penalty.value);
    let mut lines: Vec<Line> = largest.iter().map(|penalty| penalty.line).collect();
    let cheapest = lines
        .iter()
        .copied()
        .min_set_by_key(|&line| board.least_cost(line));
    let winner = cheapest[0];
    let runner_up = cheapest.get(1).copied();
    let broken_by = match runner_up {
        _ if lines.len() == 1 => TieBreak::NoTie,
        None => TieBreak::Cheapest,
        Some(next) if next.side != winner.side => TieBreak::RowsFirst,
        Some(_) => TieBreak::IndexOrder,
    };
    let reason = Reason::Penalty(Penalty {
        kind,
        line: winner,
        largest: largest[0].value,
        broken_by,
        runner_up,
    });
    lines.retain(|&line| line != winner);
    lines.insert(0, winner);
    Choice::cheapest_in_first(board, &lines, reason).with_working(penalties)
}
