//! Excel's binary workbooks, which calamine reads whole as it opens them.

use std::io::{Cursor, Read};
use std::iter;

use calamine::{Reader, Xls, XlsError, XlsOptions};

use super::book::{Book, damaged};
use super::code::check_text_bytes;
use crate::formats::Diagnostic;
use crate::formats::limits::{self, workbook_too_large};
use crate::model::Cell;

// The kinds of record that matter here.
const SHARED_STRINGS: usize = 0x00fc;
const CONTINUATION: usize = 0x003c;
const SHARED_STRING_CELL: usize = 0x00fd;

// The flags of a shared string.
const TWO_BYTE_LETTERS: usize = 1;
const HAS_PHONETICS: usize = 4;
const HAS_FORMATTING: usize = 8;

pub(super) fn read(bytes: &[u8], book: &mut Book<'_>) -> Result<(), Diagnostic> {
    check_text_bytes(copied_text_bytes(bytes).unwrap_or(0))?;
    let mut options = XlsOptions::default();
    options.max_cells = limits::WORKBOOK_CELLS;
    let mut workbook =
        Xls::new_with_options(Cursor::new(bytes), options).map_err(|error| match error {
            XlsError::CellLimitExceeded { .. } => workbook_too_large(),
            other => damaged(other),
        })?;
    for sheet in workbook.sheets_metadata().to_vec() {
        let range = workbook.worksheet_range(&sheet.name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        book.open(&sheet.name, sheet.visible)?;
        for (row, col, data) in range.used_cells() {
            book.put_data(Cell::new(top as usize + row, left as usize + col), data)?;
        }
        let merges = workbook.merge_cells_by_sheet_name(&sheet.name);
        for range in merges.map_err(damaged)? {
            book.merge(range.into())?;
        }
        book.close()?;
    }
    Ok(())
}

/// calamine copies a shared string into every cell that shows it, so a small file can ask for gigabytes.
fn copied_text_bytes(bytes: &[u8]) -> Option<usize> {
    let mut stream = Vec::new();
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).ok()?;
    file.open_stream("Workbook")
        .ok()?
        .take(bytes.len() as u64)
        .read_to_end(&mut stream)
        .ok()?;
    let mut table = records(&stream).skip_while(|record| record.kind != SHARED_STRINGS);
    let mut strings = StringTable {
        // Two counts of four bytes come first.
        data: table.next()?.data.get(8..)?,
        continued: table.map_while(|record| (record.kind == CONTINUATION).then_some(record.data)),
    };
    let longest = iter::from_fn(|| strings.next_length()).max()?;
    let cells = records(&stream).filter(|record| record.kind == SHARED_STRING_CELL);
    Some(longest * cells.count())
}

struct Record<'a> {
    kind: usize,
    data: &'a [u8],
}

fn records(mut stream: &[u8]) -> impl Iterator<Item = Record<'_>> {
    iter::from_fn(move || {
        let kind = take_number(&mut stream, 2)?;
        let length = take_number(&mut stream, 2)?;
        let data = stream.split_off(..length)?;
        Some(Record { kind, data })
    })
}

/// The shared strings, which go on over several records ([MS-XLS] 2.5.293).
struct StringTable<'a, I> {
    /// What is left of the present record.
    data: &'a [u8],
    continued: I,
}

impl<'a, I: Iterator<Item = &'a [u8]>> StringTable<'a, I> {
    /// Passes over a string, and returns how many letters it has.
    fn next_length(&mut self) -> Option<usize> {
        while self.data.is_empty() {
            self.data = self.continued.next()?;
        }
        let length = take_number(&mut self.data, 2)?;
        let flags = take_number(&mut self.data, 1)?;
        let mut trailing_bytes = 0;
        if flags & HAS_FORMATTING != 0 {
            trailing_bytes += 4 * take_number(&mut self.data, 2)?;
        }
        if flags & HAS_PHONETICS != 0 {
            trailing_bytes += take_number(&mut self.data, 4)?;
        }
        self.skip_letters(length, flags)?;
        self.skip_bytes(trailing_bytes)?;
        Some(length)
    }

    /// Each record says anew whether its letters take one byte or two.
    fn skip_letters(&mut self, mut letters: usize, mut flags: usize) -> Option<()> {
        loop {
            let width = if flags & TWO_BYTE_LETTERS == 0 { 1 } else { 2 };
            if self.data.split_off(..letters * width).is_some() {
                return Some(());
            }
            letters -= self.data.len() / width;
            self.data = self.continued.next()?;
            flags = take_number(&mut self.data, 1)?;
        }
    }

    fn skip_bytes(&mut self, mut bytes: usize) -> Option<()> {
        while self.data.split_off(..bytes).is_none() {
            bytes -= self.data.len();
            self.data = self.continued.next()?;
        }
        Some(())
    }
}

/// Takes a number off the front of `data`. Its lowest byte comes first.
fn take_number(data: &mut &[u8], bytes: usize) -> Option<usize> {
    let mut value = 0;
    for &byte in data.split_off(..bytes)?.iter().rev() {
        value = value << 8 | usize::from(byte);
    }
    Some(value)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_string_may_change_its_width_between_records() {
        let records: [&[u8]; 2] = [b"\x01b\0c\0\x02\0\0de", b"\x01\0\0f"];
        let mut strings = StringTable {
            data: b"\x03\0\0a",
            continued: records.into_iter(),
        };
        let lengths: Vec<_> = iter::from_fn(|| strings.next_length()).collect();
        assert_eq!(lengths, [3, 2, 1]);
    }
}
