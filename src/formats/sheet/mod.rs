//! A grid of cells, whichever file it came from, and the readers that fill one.
//!
//! A cell takes four bytes, and a small whole number is stored as itself. So one reader of layouts serves tables
//! of every size, and the costs of a large one become the problem's matrix where they lie.

mod aligned;
mod archive;
mod book;
mod code;
pub(super) mod delimited;
mod merged;
mod ods;
mod separator;
mod words;
pub(super) mod workbook;
mod xls;
mod xlsx;

use std::borrow::Cow;
use std::ops::Range;

pub(super) use self::code::Entry;
use self::code::{Code, Texts};
use super::numeral::is_no_route;
use super::{DecimalMark, Diagnostic, limits};
use crate::base::lang::{Phrase, phrase};
use crate::model::{Cell, Line, MAX_CELLS, MAX_LINES, Side};

#[derive(Debug, Default)]
pub(super) struct Sheet {
    /// `None` in a text file.
    pub name: Option<String>,
    pub hidden: bool,
    /// Whether nothing but spaces separates its cells, as in benchmark text.
    pub is_spaced: bool,
    /// The decimal mark that goes with the file's separator.
    pub usual_mark: Option<DecimalMark>,
    /// Row by row. Rows differ in length.
    codes: Vec<Code>,
    row_ends: Vec<u32>,
    texts: Texts,
    /// In reading order.
    merged: Vec<merged::MergedRun>,
}

/// What a cell is to someone looking for the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Empty,
    Number,
    NoRoute,
    Text,
}

/// Neighbouring cells of one row.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Run {
    pub row: usize,
    pub cols: Range<usize>,
}

impl Run {
    pub(super) fn cells(&self) -> impl Iterator<Item = Cell> + Clone + use<> {
        let row = self.row;
        self.cols.clone().map(move |col| Cell::new(row, col))
    }
}

impl Sheet {
    /// Appends a cell to the open row.
    fn push(&mut self, text: &str) -> Result<(), Diagnostic> {
        let code = self
            .texts
            .pack_text(text)
            .map_err(|message| self.fault(self.next_cell(), message))?;
        self.codes.push(code);
        Ok(())
    }

    fn next_cell(&self) -> Cell {
        let row_start = self.row_ends.last().map_or(0, |&end| end as usize);
        Cell::new(self.height(), self.codes.len() - row_start)
    }

    fn end_row(&mut self) -> Result<(), Diagnostic> {
        self.row_ends.push(self.codes.len() as u32);
        self.check_size()
    }

    fn check_size(&self) -> Result<(), Diagnostic> {
        if self.codes.len() > limits::TABLE_CELLS || self.height() > limits::TABLE_ROWS {
            return Err(Diagnostic::new(phrase!(
                sheet_too_large,
                million_cells = MAX_CELLS / limits::MILLION,
                million_rows = MAX_LINES / limits::MILLION
            )));
        }
        Ok(())
    }

    /// Moves a row one cell to the right.
    pub(super) fn indent(&mut self, row: usize) {
        self.codes.insert(self.span(row).start, code::EMPTY);
        for end in &mut self.row_ends[row..] {
            *end += 1;
        }
    }

    pub(super) fn height(&self) -> usize {
        self.row_ends.len()
    }

    /// The length of the longest row.
    pub(super) fn width(&self) -> usize {
        (0..self.height())
            .map(|row| self.row_length(row))
            .max()
            .unwrap_or(0)
    }

    /// The cells written on a row, empty ones too.
    pub(super) fn row_length(&self, row: usize) -> usize {
        self.span(row).len()
    }

    fn span(&self, row: usize) -> Range<usize> {
        let Some(&end) = self.row_ends.get(row) else {
            return 0..0;
        };
        let start = row.checked_sub(1).map_or(0, |above| self.row_ends[above]);
        start as usize..end as usize
    }

    pub(super) fn entry(&self, cell: Cell) -> Entry<'_> {
        self.codes[self.span(cell.row)]
            .get(cell.col)
            .map_or(Entry::Empty, |&code| self.texts.unpack(code))
    }

    pub(super) fn kind(&self, cell: Cell) -> Kind {
        match self.entry(cell) {
            Entry::Empty => Kind::Empty,
            Entry::Text(text) if is_no_route(text) => Kind::NoRoute,
            // A date or an error counts as the number that it should be, so that it is reported, not passed over.
            entry @ Entry::Text(_) if entry.numeral().is_none() => Kind::Text,
            _ => Kind::Number,
        }
    }

    pub(super) fn is_empty(&self, cell: Cell) -> bool {
        self.entry(cell) == Entry::Empty
    }

    pub(super) fn is_number(&self, cell: Cell) -> bool {
        self.kind(cell) == Kind::Number
    }

    pub(super) fn text(&self, cell: Cell) -> Cow<'_, str> {
        self.entry(cell).text()
    }

    /// A cell as a name: without the apostrophe that keeps a spreadsheet from taking it for a formula.
    pub(super) fn name_at(&self, cell: Cell) -> Cow<'_, str> {
        match self.entry(cell) {
            Entry::Text(text) if self.name.is_none() => super::guard::removed(text),
            entry => entry.text(),
        }
    }

    /// The cells of `row` within `cols` that hold something.
    pub(super) fn filled(
        &self,
        row: usize,
        cols: Range<usize>,
    ) -> impl DoubleEndedIterator<Item = Cell> + Clone {
        let codes = &self.codes[self.span(row)];
        let cols = cols.start..cols.end.min(codes.len());
        cols.filter(move |&col| codes[col] != code::EMPTY)
            .map(move |col| Cell::new(row, col))
    }

    pub(super) fn filled_row(&self, row: usize) -> impl DoubleEndedIterator<Item = Cell> + Clone {
        self.filled(row, 0..usize::MAX)
    }

    /// The cells that may hold words, with their text, in reading order.
    pub(super) fn words(&self) -> impl Iterator<Item = (Cell, &str)> {
        let coded = self
            .codes
            .iter()
            .enumerate()
            .filter(|&(_, &code)| code::is_text(code));
        let mut row = 0;
        coded.filter_map(move |(index, &code)| {
            while self.row_ends[row] as usize <= index {
                row += 1;
            }
            let Entry::Text(text) = self.texts.unpack(code) else {
                return None;
            };
            Some((Cell::new(row, index - self.span(row).start), text))
        })
    }

    /// Whether a run holds nothing but `M` and whole numbers from 0 up: nearly every run of a large table.
    pub(super) fn is_plain(&self, run: &Run) -> bool {
        let codes = self.codes[self.span(run.row)].get(run.cols.clone());
        codes.is_some_and(code::are_plain)
    }

    /// The largest of the whole numbers from 0 up in a run.
    pub(super) fn largest_whole(&self, run: &Run) -> u32 {
        let codes = self.codes[self.span(run.row)]
            .get(run.cols.clone())
            .unwrap_or_default();
        codes.iter().fold(0, |largest, &code| largest.max(code)) as u32
    }

    /// Turns the cells of `runs` into costs in the sheet's own memory, which leaves the sheet without cells.
    /// The runs must be in reading order, and within their rows' lengths.
    pub(super) fn take_costs(&mut self, runs: &[Run], cost: impl Fn(Entry<'_>) -> i32) -> Vec<i32> {
        let mut codes = std::mem::take(&mut self.codes);
        let mut length = 0;
        let keeps_whole_numbers = cost(Entry::Whole(1)) == 1;
        let no_route = cost(self.texts.unpack(code::M));
        for run in runs {
            let start = self.span(run.row).start;
            codes.copy_within(start + run.cols.start..start + run.cols.end, length);
            let moved = &mut codes[length..length + run.cols.len()];
            length += moved.len();
            if keeps_whole_numbers && code::are_plain(moved) {
                for code in moved {
                    *code = if *code == code::M { no_route } else { *code };
                }
            } else {
                for code in moved {
                    *code = cost(self.texts.unpack(*code));
                }
            }
        }
        self.row_ends.clear();
        codes.truncate(length);
        codes.shrink_to_fit();
        codes
    }

    /// `C4`, or `Costs!C4` in a workbook.
    pub(super) fn address(&self, cell: Cell) -> String {
        match &self.name {
            Some(name) => format!("{}!{}", crate::base::text::excerpt(name), address(cell)),
            None => address(cell),
        }
    }

    pub(super) fn fault(&self, cell: Cell, message: Phrase) -> Diagnostic {
        Diagnostic::in_cell(message, self.address(cell))
    }
}

pub(super) fn address(cell: Cell) -> String {
    format!("{}{}", column_letters(cell.col), cell.row + 1)
}

/// "row 5" or "column F".
pub(super) fn line_name(line: Line) -> Phrase {
    match line.side {
        Side::Row => phrase!(sheet_row, number = line.index + 1),
        Side::Col => phrase!(sheet_column, letters = column_letters(line.index)),
    }
}

fn column_letters(col: usize) -> String {
    let before = if col < 26 {
        String::new()
    } else {
        column_letters(col / 26 - 1)
    };
    format!("{before}{}", char::from(b'A' + (col % 26) as u8))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn addresses_are_a_spreadsheets() {
        assert_eq!(
            [0, 25, 26, 701, 702].map(|col| address(Cell::new(3, col))),
            ["A4", "Z4", "AA4", "ZZ4", "AAA4"]
        );
    }

    #[test]
    fn every_cell_gives_back_its_text() {
        let texts = [
            "",
            "0",
            "007",
            "-0",
            "-12",
            "2147483646",
            "2147483647",
            "1.50",
            "-0,05",
            "00.5",
            "0.0000001",
            "M",
            "x",
            "99999999.9",
            "-0.0",
            "Málaga",
        ];
        let mut sheet = Sheet::default();
        for text in texts {
            sheet.push(text).unwrap();
        }
        sheet.end_row().unwrap();
        for (col, text) in texts.into_iter().enumerate() {
            assert_eq!(sheet.text(Cell::new(0, col)), text);
        }
    }
}
