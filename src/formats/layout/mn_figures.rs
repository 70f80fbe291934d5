//! The figures of an "m n" text as one sequence, however they are spread over its lines.

use std::ops::Range;

use super::cells::{filled_rows, first_filled, has_number};
use crate::formats::sheet::{Kind, Run, Sheet};
use crate::model::Cell;

/// A figure's position is the count of those before it, in reading order.
pub(super) struct Sequence {
    runs: Vec<Run>,
    /// The position at which each run starts.
    run_starts: Vec<usize>,
    /// The position at which each line starts, and the count of all.
    line_starts: Vec<usize>,
}

impl Sequence {
    pub(super) fn of(sheet: &Sheet) -> Self {
        let mut runs: Vec<Run> = Vec::new();
        let mut run_starts = Vec::new();
        let mut line_starts = Vec::new();
        let mut count = 0;
        for row in filled_rows(sheet).filter(|&row| holds_figures(sheet, row)) {
            line_starts.push(count);
            for cell in sheet.filled_row(row) {
                match runs.last_mut() {
                    Some(run) if run.row == row && run.cols.end == cell.col => run.cols.end += 1,
                    _ => {
                        let cols = cell.col..cell.col + 1;
                        runs.push(Run { row, cols });
                        run_starts.push(count);
                    }
                }
                count += 1;
            }
        }
        line_starts.push(count);
        Sequence {
            runs,
            run_starts,
            line_starts,
        }
    }

    pub(super) fn count(&self) -> usize {
        self.line_starts[self.line_starts.len() - 1]
    }

    pub(super) fn line_lengths(&self) -> Vec<usize> {
        self.line_starts
            .windows(2)
            .map(|pair| pair[1] - pair[0])
            .collect()
    }

    /// The number of the line that starts at `position`, if one does. The end counts as one more line.
    pub(super) fn line_starting_at(&self, position: usize) -> Option<usize> {
        self.line_starts.binary_search(&position).ok()
    }

    /// Whether the first two figures are the first two cells of their row.
    pub(super) fn starts_at_margin(&self) -> bool {
        self.runs[0].cols.start == 0 && self.runs[0].cols.len() >= 2
    }

    /// Whether all lines start in one column, and none has an empty cell.
    pub(super) fn is_packed(&self) -> bool {
        self.runs.len() + 1 == self.line_starts.len()
            && self
                .runs
                .iter()
                .all(|run| run.cols.start == self.runs[0].cols.start)
    }

    pub(super) fn has_blank_line(&self) -> bool {
        self.runs
            .windows(2)
            .any(|pair| pair[0].row + 1 < pair[1].row)
    }

    /// Whether a blank line stands before the last line.
    pub(super) fn ends_apart(&self) -> bool {
        matches!(self.runs.as_slice(), [.., before, last] if before.row + 1 < last.row)
    }

    pub(super) fn runs(&self, positions: Range<usize>) -> impl Iterator<Item = Run> {
        let first = self
            .run_starts
            .partition_point(|&start| start <= positions.start);
        let first = first.saturating_sub(1);
        let runs = self.runs[first..].iter().zip(&self.run_starts[first..]);
        runs.take_while(move |(_, start)| **start < positions.end)
            .map(move |(run, &start)| {
                let from = run.cols.start + positions.start.saturating_sub(start);
                let to = run.cols.end.min(run.cols.start + positions.end - start);
                Run {
                    row: run.row,
                    cols: from..to,
                }
            })
    }

    pub(super) fn cells(&self, positions: Range<usize>) -> impl Iterator<Item = Cell> {
        self.runs(positions).flat_map(|run| run.cells())
    }

    pub(super) fn cell(&self, position: usize) -> Option<Cell> {
        self.cells(position..position + 1).next()
    }
}

pub(super) fn is_comment(sheet: &Sheet, row: usize) -> bool {
    first_filled(sheet, row).is_some_and(|cell| sheet.text(cell).starts_with('#'))
}

fn holds_figures(sheet: &Sheet, row: usize) -> bool {
    let mut cells = sheet.filled_row(row);
    !is_comment(sheet, row)
        && (has_number(sheet, row) || cells.all(|cell| sheet.kind(cell) == Kind::NoRoute))
}
