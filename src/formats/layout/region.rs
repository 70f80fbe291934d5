//! A rectangle of figures on a sheet, with the lines that name its rows and columns.

use super::cells::At;
use crate::formats::sheet::{Run, Sheet, address};
use crate::model::{Cell, Line, Side, Sides};

/// Its rows and columns need not be neighbours: blank lines and totals may lie between them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Region {
    pub sheet: usize,
    /// The sheet's rows and columns that hold the figures. Ascending, and never empty.
    pub lines: Sides<Vec<usize>>,
    /// The column that names the rows, and the row that names the columns.
    pub names: Sides<Option<usize>>,
}

impl Region {
    pub(super) fn size(&self) -> Sides<usize> {
        Sides::from_fn(|side| self.lines[side].len())
    }

    /// Whether it has two rows and two columns at least.
    pub(super) fn is_matrix(&self) -> bool {
        self.size().rows > 1 && self.size().cols > 1
    }

    /// Whether `other` is as large, as it stands or turned on its side.
    pub(super) fn fits_either_way_in(&self, other: &Region) -> bool {
        let own = self.size();
        let other = other.size();
        (own.rows <= other.rows && own.cols <= other.cols)
            || (own.rows <= other.cols && own.cols <= other.rows)
    }

    /// Where the lines on `side` meet the line `across`.
    pub(super) fn along(&self, side: Side, across: usize) -> Vec<At> {
        let lines = self.lines[side].iter();
        lines
            .map(|&index| At::new(self.sheet, Line::new(side, index).cell(across)))
            .collect()
    }

    /// The cells that name the lines on `side`. There are none if those lines have no names.
    pub(super) fn name_cells(&self, side: Side) -> Vec<At> {
        match self.names[side] {
            Some(across) => self.along(side, across),
            None => Vec::new(),
        }
    }

    /// The cell that names `line`, which need not be one of the region's own.
    pub(super) fn name_cell(&self, line: Line) -> Option<At> {
        Some(At::new(self.sheet, line.cell(self.names[line.side]?)))
    }

    pub(super) fn first_cell(&self) -> Cell {
        Cell::new(self.lines.rows[0], self.lines.cols[0])
    }

    pub(super) fn last(&self, side: Side) -> usize {
        self.lines[side][self.lines[side].len() - 1]
    }

    /// `B2:E4`, or `Costs!B2:E4`.
    pub(super) fn range(&self, sheets: &[Sheet]) -> String {
        let first = sheets[self.sheet].address(self.first_cell());
        let last = address(Cell::new(self.last(Side::Row), self.last(Side::Col)));
        format!("{first}:{last}")
    }

    /// Leaves out the lines on `side` that are `unwanted`, unless that would leave none.
    pub(super) fn leave_out(&mut self, side: Side, unwanted: impl Fn(&Region, Line) -> bool) {
        let mut kept = self.lines[side].clone();
        kept.retain(|&index| !unwanted(self, Line::new(side, index)));
        if !kept.is_empty() {
            self.lines[side] = kept;
        }
    }

    pub(super) fn has_line(&self, line: Line) -> bool {
        self.lines[line.side].binary_search(&line.index).is_ok()
    }

    pub(super) fn holds(&self, at: At) -> bool {
        at.sheet == self.sheet && at.cell.lines().into_iter().all(|line| self.has_line(line))
    }

    /// Whether `at` names one of the rows or columns.
    pub(super) fn has_name_at(&self, at: At) -> bool {
        let mut lines = at.cell.lines().into_iter();
        lines.any(|line| self.has_line(line) && self.name_cell(line) == Some(at))
    }

    pub(super) fn overlaps(&self, other: &Region) -> bool {
        self.sheet == other.sheet
            && Side::BOTH.into_iter().all(|side| {
                self.lines[side][0] <= other.last(side) && other.lines[side][0] <= self.last(side)
            })
    }

    /// The cells, in reading order.
    pub(super) fn runs(&self) -> Vec<Run> {
        let neighbours = self.lines.cols.chunk_by(|&col, &next| col + 1 == next);
        let stretches: Vec<_> = neighbours
            .map(|cols| cols[0]..cols[0] + cols.len())
            .collect();
        let mut runs = Vec::new();
        for &row in &self.lines.rows {
            for cols in stretches.iter().cloned() {
                runs.push(Run { row, cols });
            }
        }
        runs
    }
}
