//! Streams CSV and its relatives into a [`Sheet`].
//!
//! The csv crate would hand over each cell as text to be parsed again, and takes a quote after a space as part of
//! the cell. Here a whole number goes from the file's bytes to its place in one step.

use std::io::{BufRead, BufReader, Read};

use super::code::{self, Code, cell_too_long};
use super::separator::{self, SPACES};
use super::{Sheet, aligned};
use crate::base::lang::phrase;
use crate::formats::diagnostic::unreadable;
use crate::formats::stream::TextStream;
use crate::formats::{Diagnostic, limits};
use crate::model::{MAX_CELLS, check_size};

/// One row may be names and another amounts, and likewise two columns.
const MARGIN_LINES: usize = 2;

pub(in crate::formats) fn read(stream: &mut TextStream<'_>) -> Result<Sheet, Diagnostic> {
    let mut text = String::new();
    stream.read_into(&mut text)?;
    let separator = separator::detect(&text);
    let mut sheet = Sheet {
        usual_mark: separator::usual_mark(separator),
        is_spaced: separator == SPACES,
        ..Sheet::default()
    };
    if separator == SPACES && stream.ended() {
        aligned::read(&text, &mut sheet)?;
        return Ok(sheet);
    }
    loop {
        let complete = if stream.ended() {
            text.push('\n');
            &text
        } else {
            without_half_line_end(&text)
        };
        let used = read_cells(complete, separator, &mut sheet)?;
        text.drain(..used);
        sheet.check_size()?;
        if text.len() > 2 * limits::CELL_BYTES {
            return Err(sheet.fault(sheet.next_cell(), cell_too_long()));
        }
        match (stream.ended(), text.is_empty()) {
            (false, _) => stream.read_into(&mut text)?,
            (true, true) => return Ok(sheet),
            (true, false) => {
                let message = phrase!(sheet_open_quote);
                return Err(sheet.fault(sheet.next_cell(), message));
            }
        }
        limits::check_bytes(stream.bytes_read(), limits::TABLE_BYTES, "CSV")?;
    }
}

/// A final carriage return may be the first half of a line end.
fn without_half_line_end(piece: &str) -> &str {
    piece.strip_suffix('\r').unwrap_or(piece)
}

/// Reads the cells of `text` that are complete, and returns the bytes that they took.
fn read_cells(text: &str, separator: u8, sheet: &mut Sheet) -> Result<usize, Diagnostic> {
    let bytes = text.as_bytes();
    let mut at = 0;
    loop {
        at = read_plain_cells(bytes, at, separator, &mut sheet.codes);
        let blanks = bytes[at..]
            .iter()
            .take_while(|&&byte| byte == b' ' || (byte == b'\t' && separator != b'\t'));
        let start = at + blanks.count();
        let Some(CellEnd { closing_quote, end }) = cell_end(bytes, start, separator) else {
            return Ok(at);
        };
        match closing_quote {
            Some(closing) => {
                let quoted = text[start + 1..closing].replace("\"\"", "\"");
                sheet.push(&(quoted + &text[closing + 1..end]))?;
            }
            None if start == end && separator == SPACES => {}
            None => sheet.push(&text[start..end])?,
        }
        at = end + 1 + usize::from(bytes[end..].starts_with(b"\r\n"));
        if matches!(bytes[end], b'\n' | b'\r') {
            sheet.end_row()?;
        }
    }
}

struct CellEnd {
    closing_quote: Option<usize>,
    /// Where its separator or line end is.
    end: usize,
}

/// `None` if the cell at `start` goes on past `bytes`.
#[inline]
fn cell_end(bytes: &[u8], start: usize, separator: u8) -> Option<CellEnd> {
    let closing_quote = match bytes.get(start)? {
        b'"' => Some(closing_quote(bytes, start)?),
        _ => None,
    };
    let from = closing_quote.unwrap_or(start);
    let length = bytes[from..].iter().position(|&byte| {
        byte == separator || matches!(byte, b'\n' | b'\r') || (byte == b'\t' && separator == SPACES)
    })?;
    Some(CellEnd {
        closing_quote,
        end: from + length,
    })
}

/// Two quotes together stand for one, and close nothing.
fn closing_quote(bytes: &[u8], opening: usize) -> Option<usize> {
    let mut at = opening + 1;
    loop {
        at += memchr::memchr(b'"', &bytes[at..])?;
        if *bytes.get(at + 1)? != b'"' {
            return Some(at);
        }
        at += 2;
    }
}

/// Reads cells for as long as they are `M` or up to seven digits, eight bytes at a time.
#[inline]
fn read_plain_cells(bytes: &[u8], mut at: usize, separator: u8, codes: &mut Vec<Code>) -> usize {
    const EACH_BYTE: u64 = u64::MAX / 255;
    while let Some(&chunk) = bytes[at..].first_chunk::<8>() {
        let word = u64::from_le_bytes(chunk);
        // A digit becomes its value. Any other byte then has a high bit set, or gets one when 6 is added.
        let values = word ^ (EACH_BYTE * u64::from(b'0'));
        let non_digits = (values | values.wrapping_add(EACH_BYTE * 6)) & (EACH_BYTE * 0xf0);
        let length = non_digits.trailing_zeros() / 8;
        if (1..8).contains(&length)
            && (word >> (8 * length)) as u8 == separator
            && (chunk[0] != b'0' || length == 1)
        {
            // Neighbouring digits are joined into pairs, pairs into fours, and fours into the number.
            let digits = values << (64 - 8 * length);
            let pairs = (digits.wrapping_mul(1 + (10 << 8)) >> 8) & 0x00ff_00ff_00ff_00ff;
            let fours = (pairs.wrapping_mul(1 + (100 << 16)) >> 16) & 0x0000_ffff_0000_ffff;
            codes.push((fours.wrapping_mul(1 + (10_000 << 32)) >> 32) as Code);
            at += length as usize + 1;
        } else if chunk[..2] == [b'M', separator] {
            codes.push(code::M);
            at += 2;
        } else {
            break;
        }
    }
    at
}

/// Whether a file is long enough to hold too many cells.
pub(in crate::formats) fn may_be_too_large(bytes: u64) -> bool {
    bytes > 2 * MAX_CELLS as u64
}

/// Refuses a table of too many cells by counting its lines, which is many times faster than reading them.
/// `head` is the start of its text.
pub(in crate::formats) fn check_line_count(
    head: &str,
    source: impl Read,
) -> Result<(), Diagnostic> {
    let cols = cost_columns(head);
    // A narrow table meets the limit on rows first.
    if cols < 10 {
        return Ok(());
    }
    let mut source = BufReader::with_capacity(1 << 18, source);
    let mut rows = 0_usize;
    while rows.saturating_sub(MARGIN_LINES) <= MAX_CELLS / cols {
        match source.skip_until(b'\n').map_err(unreadable)? {
            0 => return Ok(()),
            length => rows += usize::from(length > cols),
        }
    }
    // The rest is counted for the message only while that is quick.
    let mut rest = source.take(1 << 26);
    while rest.skip_until(b'\n').map_err(unreadable)? > 0 {
        rows += 1;
    }
    if rest.limit() > 0 {
        return Ok(check_size((rows - MARGIN_LINES) as u64, cols as u64)?);
    }
    Err(Diagnostic::new(phrase!(
        sheet_too_many_lines,
        rows,
        cols,
        million_cells = MAX_CELLS / limits::MILLION
    )))
}

/// How many columns of costs the first lines have, at the least.
fn cost_columns(head: &str) -> usize {
    let separator = char::from(separator::detect(head));
    let mut widest = 0;
    for line in head.lines().take(8) {
        let filled = line.split(separator).filter(|cell| !cell.is_empty());
        widest = widest.max(filled.count());
    }
    widest.saturating_sub(MARGIN_LINES)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Cell;

    fn rows_of(sheet: &Sheet) -> Vec<Vec<String>> {
        let row = |row| {
            (0..sheet.row_length(row))
                .map(|col| sheet.text(Cell::new(row, col)).into())
                .collect()
        };
        (0..sheet.height()).map(row).collect()
    }

    #[test]
    fn cells_are_the_same_wherever_a_piece_ends() {
        let text = "0,7,1234567,12345678,007,M,Mx, \"a,\"\"b\"\"\r\nc\" ,\r\n9:,-1\r\r5\n";
        let first = vec![
            "0",
            "7",
            "1234567",
            "12345678",
            "007",
            "M",
            "Mx",
            "a,\"b\"\r\nc",
            "",
        ];
        for cut in 0..text.len() {
            let mut sheet = Sheet::default();
            let used = read_cells(without_half_line_end(&text[..cut]), b',', &mut sheet).unwrap();
            assert_eq!(
                read_cells(&text[used..], b',', &mut sheet),
                Ok(text.len() - used)
            );
            assert_eq!(
                rows_of(&sheet),
                [first.clone(), vec!["9:", "-1"], vec![""], vec!["5"]],
                "{cut}"
            );
        }
    }

    #[test]
    fn too_many_lines_are_refused_without_reading_them() {
        let line = "1,".repeat(20_001) + "1\n";
        let check = |rows| {
            check_line_count(&line, line.repeat(rows).as_bytes()).map_err(|error| error.to_string())
        };
        assert_eq!(check(5002), Ok(()));
        assert_eq!(
            check(5003),
            Err("a table of 5001 by 20000 is past the limit of 100 million cells".into())
        );
    }
}
