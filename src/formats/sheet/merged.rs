//! Numbers that are merged over several cells.
//!
//! Such a number may hold for each cell, be shared among them, or only fill a wide column. So it is kept in its
//! first cell, and a layout that needs one of the others is refused.

use super::{Run, Sheet, address, code};
use crate::base::lang::phrase;
use crate::formats::Diagnostic;
use crate::formats::limits::workbook_too_large;
use crate::model::Cell;

/// How many rows the merged numbers of one sheet may span in all.
const MOST_MERGED_ROWS: usize = 100_000;

/// The corners of cells that are shown as one.
#[derive(Clone, Copy, Debug)]
pub(super) struct Merge {
    pub first: Cell,
    pub last: Cell,
}

impl From<calamine::Dimensions> for Merge {
    fn from(range: calamine::Dimensions) -> Self {
        Merge {
            first: Cell::new(range.start.0 as usize, range.start.1 as usize),
            last: Cell::new(range.end.0 as usize, range.end.1 as usize),
        }
    }
}

/// One row of a merged number.
#[derive(Debug)]
pub(super) struct MergedRun {
    run: Run,
    number: Cell,
}

impl Sheet {
    /// Notes which cells the numbers among `merges` cover, and empties those that hide another value.
    pub(super) fn apply_merges(&mut self, merges: &[Merge]) -> Result<(), Diagnostic> {
        for merge in merges {
            if !self.is_number(merge.first) {
                continue;
            }
            for row in merge.first.row..=merge.last.row.min(self.height() - 1) {
                let cols = merge.first.col..merge.last.col.saturating_add(1);
                self.merged.push(MergedRun {
                    run: Run { row, cols },
                    number: merge.first,
                });
            }
            if self.merged.len() > MOST_MERGED_ROWS {
                return Err(workbook_too_large());
            }
        }
        self.merged
            .sort_by_key(|merged| (merged.run.row, merged.run.cols.start));
        self.empty_covered_cells();
        Ok(())
    }

    fn empty_covered_cells(&mut self) {
        if self.merged.is_empty() {
            return;
        }
        for row in 0..self.height() {
            let span = self.span(row);
            for col in 0..span.len() {
                let cell = Cell::new(row, col);
                if let Some(number) = self.merged_number(cell)
                    && self.entry(cell) != self.entry(number)
                {
                    self.codes[span.start + col] = code::EMPTY;
                }
            }
        }
    }

    /// The cell of the number that is merged over `cell`.
    fn merged_number(&self, cell: Cell) -> Option<Cell> {
        let after = self.merged.partition_point(|merged| {
            (merged.run.row, merged.run.cols.start) <= (cell.row, cell.col)
        });
        let merged = self.merged[..after].last()?;
        let covers = merged.run.row == cell.row && merged.run.cols.contains(&cell.col);
        covers.then_some(merged.number)
    }

    /// Refuses a cell that is empty only because a number is merged over it.
    pub(in crate::formats) fn check_unmerged(&self, cell: Cell) -> Result<(), Diagnostic> {
        match self.merged_number(cell) {
            Some(number) if self.is_empty(cell) => {
                Err(self.fault(cell, phrase!(sheet_merged, address = address(number))))
            }
            _ => Ok(()),
        }
    }
}
