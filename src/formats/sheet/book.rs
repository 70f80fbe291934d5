//! The sheets of a workbook, filled cell by cell by the reader of its format, and kept within the limits.

use std::fmt::Display;
use std::mem;

use calamine::{Data, ExcelDateTime, SheetVisible};

use super::Sheet;
use super::code::{self, Code};
use super::merged::Merge;
use crate::base::lang::phrase;
use crate::base::progress::Progress;
use crate::base::text::excerpt;
use crate::formats::diagnostic::{Diagnostic, advance};
use crate::formats::limits::{self, workbook_too_large};
use crate::model::Cell;

/// How a formula is shown whose value was not saved.
pub(super) const UNSAVED_FORMULA: &str = "=…";
/// Counted in days. It is a little after the year 9999, where Excel's calendar ends.
const END_OF_CALENDAR: f64 = 3e6;

pub(super) fn damaged(cause: impl Display) -> Diagnostic {
    Diagnostic::new(phrase!(sheet_damaged, cause = excerpt(&cause.to_string())))
}

#[derive(Clone, Copy)]
pub(super) enum Content<'a> {
    Number(f64),
    Text(&'a str),
    /// A date, an error or a truth value, as it is shown.
    Fault(&'a str),
}

pub(super) struct Book<'a> {
    sheets: Vec<Sheet>,
    open: Sheet,
    /// The open sheet's cells, as they came.
    placed: Vec<Placed>,
    merges: Vec<Merge>,
    /// How much of the limits the closed sheets have used.
    cells: usize,
    text_bytes: usize,
    progress: &'a Progress,
}

/// Narrower than a [`Cell`], since there may be millions.
struct Placed {
    row: u32,
    col: u32,
    code: Code,
}

impl<'a> Book<'a> {
    pub(super) fn new(progress: &'a Progress) -> Self {
        Book {
            sheets: Vec::new(),
            open: Sheet::default(),
            placed: Vec::new(),
            merges: Vec::new(),
            cells: 0,
            text_bytes: 0,
            progress,
        }
    }

    pub(super) fn into_sheets(self) -> Vec<Sheet> {
        self.sheets
    }

    pub(super) fn open(&mut self, name: &str, visibility: SheetVisible) -> Result<(), Diagnostic> {
        if self.sheets.len() >= limits::WORKBOOK_PARTS {
            return Err(workbook_too_large());
        }
        self.open = Sheet {
            name: Some(name.to_owned()),
            hidden: visibility != SheetVisible::Visible,
            ..Sheet::default()
        };
        Ok(())
    }

    pub(super) fn put_data(&mut self, cell: Cell, data: &Data) -> Result<(), Diagnostic> {
        match data {
            Data::Empty => Ok(()),
            Data::Float(value) => self.put(cell, Content::Number(*value)),
            Data::Int(value) => self.put(cell, Content::Text(&value.to_string())),
            Data::String(text) => self.put(cell, Content::Text(text)),
            Data::DateTime(date) if (0.0..END_OF_CALENDAR).contains(&date.as_f64()) => {
                self.put(cell, Content::Fault(&shown_date(date)))
            }
            other => self.put(cell, Content::Fault(&other.to_string())),
        }
    }

    pub(super) fn put(&mut self, cell: Cell, content: Content<'_>) -> Result<(), Diagnostic> {
        let texts = &mut self.open.texts;
        let code = match content {
            Content::Number(value) => texts.pack_float(value),
            Content::Text(text) => texts.pack_text(text),
            Content::Fault(shown) => texts.pack_fault(shown),
        };
        let code = code.map_err(|message| self.open.fault(cell, message))?;
        code::check_text_bytes(self.text_bytes + self.open.texts.bytes())?;
        if self.cells + self.placed.len().max(cell.row).max(cell.col) >= limits::WORKBOOK_CELLS {
            return Err(workbook_too_large());
        }
        self.placed.push(Placed {
            row: cell.row as u32,
            col: cell.col as u32,
            code,
        });
        advance(self.progress, 1)
    }

    pub(super) fn merge(&mut self, merge: Merge) -> Result<(), Diagnostic> {
        if self.merges.len() >= limits::WORKBOOK_CELLS / 2 {
            return Err(workbook_too_large());
        }
        self.merges.push(merge);
        Ok(())
    }

    pub(super) fn close(&mut self) -> Result<(), Diagnostic> {
        let mut sheet = mem::take(&mut self.open);
        self.placed.sort_by_key(|cell| (cell.row, cell.col));
        for cells in self.placed.chunk_by(|one, next| one.row == next.row) {
            let row = cells[0].row as usize;
            let length = cells[cells.len() - 1].col as usize + 1;
            let empty_rows = row - sheet.height();
            self.cells += length + empty_rows;
            if self.cells > limits::WORKBOOK_CELLS {
                return Err(workbook_too_large());
            }
            let start = sheet.codes.len();
            sheet.row_ends.resize(row, start as u32);
            sheet.codes.resize(start + length, code::EMPTY);
            for cell in cells {
                sheet.codes[start + cell.col as usize] = cell.code;
            }
            sheet.end_row()?;
        }
        self.placed.clear();
        sheet.apply_merges(&mem::take(&mut self.merges))?;
        self.text_bytes += sheet.texts.bytes();
        self.sheets.push(sheet);
        Ok(())
    }
}

/// A time of day, or a date.
fn shown_date(date: &ExcelDateTime) -> String {
    let (year, month, day, hour, minute, ..) = date.to_ymd_hms_milli();
    if date.as_f64() < 1.0 {
        format!("{hour:02}:{minute:02}")
    } else {
        format!("{year}-{month:02}-{day:02}")
    }
}
