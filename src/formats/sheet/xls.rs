//! Excel's binary workbooks, which calamine reads whole as it opens them.

use std::io::{Cursor, Read};

use calamine::{Reader, SheetVisible, Xls, XlsError, XlsOptions};

use super::code::check_text_bytes;
use super::workbook::{Book, damaged, too_many_cells};
use crate::formats::{Diagnostic, limits};
use crate::model::Cell;

const SHARED_STRINGS: usize = 0x00fc;
const CONTINUATION: usize = 0x003c;
const SHARED_STRING_CELL: usize = 0x00fd;

pub(super) fn read(bytes: &[u8], book: &mut Book<'_>) -> Result<(), Diagnostic> {
    check_text_bytes(copied_text_bytes(bytes).unwrap_or(0))?;
    let mut options = XlsOptions::default();
    options.max_cells = limits::WORKBOOK_CELLS;
    let mut workbook =
        Xls::new_with_options(Cursor::new(bytes), options).map_err(|error| match error {
            XlsError::CellLimitExceeded { .. } => too_many_cells(),
            other => damaged(other),
        })?;
    for sheet in workbook.sheets_metadata().to_vec() {
        let range = workbook.worksheet_range(&sheet.name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        book.open(&sheet.name, sheet.visible != SheetVisible::Visible)?;
        for (row, col, data) in range.used_cells() {
            book.put_data(Cell::new(top as usize + row, left as usize + col), data)?;
        }
        for range in workbook
            .merge_cells_by_sheet_name(&sheet.name)
            .map_err(damaged)?
        {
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
    let mut rest = stream.as_slice();
    let records = std::iter::from_fn(move || {
        let (kind, length) = (number(&mut rest, 2)?, number(&mut rest, 2)?);
        Some((kind, rest.split_off(..length)?))
    });
    let mut table = records
        .clone()
        .skip_while(|&(kind, _)| kind != SHARED_STRINGS);
    let first = table.next()?.1.get(8..)?;
    let continued = table.map_while(|(kind, data)| (kind == CONTINUATION).then_some(data));
    let longest = string_lengths(first, continued).max()?;
    Some(
        longest
            * records
                .filter(|&(kind, _)| kind == SHARED_STRING_CELL)
                .count(),
    )
}

/// The letters in each string of a table that goes on over several records ([MS-XLS] 2.5.293).
fn string_lengths<'a>(
    mut data: &'a [u8],
    mut continued: impl Iterator<Item = &'a [u8]>,
) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        while data.is_empty() {
            data = continued.next()?;
        }
        let (length, mut flags) = (number(&mut data, 2)?, number(&mut data, 1)?);
        let formatting = if flags & 8 == 0 {
            0
        } else {
            4 * number(&mut data, 2)?
        };
        let mut trailing = formatting
            + if flags & 4 == 0 {
                0
            } else {
                number(&mut data, 4)?
            };
        let mut letters = length;
        // Each record says anew whether its letters take one byte or two.
        while data.split_off(..letters << (flags & 1)).is_none() {
            letters -= data.len() >> (flags & 1);
            data = continued.next()?;
            flags = number(&mut data, 1)?;
        }
        while data.split_off(..trailing).is_none() {
            trailing -= data.len();
            data = continued.next()?;
        }
        Some(length)
    })
}

fn number(data: &mut &[u8], bytes: usize) -> Option<usize> {
    Some(
        data.split_off(..bytes)?
            .iter()
            .rev()
            .fold(0, |value, &byte| value << 8 | usize::from(byte)),
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_string_may_change_its_width_between_records() {
        let records: [&[u8]; 2] = [b"\x01b\0c\0\x02\0\0de", b"\x01\0\0f"];
        assert_eq!(
            string_lengths(b"\x03\0\0a", records.into_iter()).collect::<Vec<_>>(),
            [3, 2, 1]
        );
    }
}
