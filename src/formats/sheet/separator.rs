//! Tells from the first lines of a text what separates its cells.

use itertools::Itertools;

use crate::formats::DecimalMark;
use crate::formats::numeral::Numeral;

const SAMPLE_LINES: usize = 60;
const SAMPLE_LINE_BYTES: usize = 2000;
/// Each cell of the sample is parsed several times, which would outweigh reading a table of a few megabytes.
const SAMPLE_BYTES: usize = 12_000;

/// Stands for any run of spaces and tabs.
pub(super) const SPACES: u8 = b' ';

pub(super) fn detect(head: &str) -> u8 {
    // Excel's own way of naming it.
    if let Some(&[named, b'\n' | b'\r', ..]) = head.strip_prefix("sep=").map(str::as_bytes)
        && b",;|\t".contains(&named)
    {
        return named;
    }
    let lines = sample(head);
    let candidates = [b'\t', b';', b'|', b','];
    let Some(separator) = candidates
        .into_iter()
        .find(|&candidate| is_usual(&lines, candidate))
    else {
        return SPACES;
    };
    if separator == b'\t' && is_tab_aligned(&lines) {
        return SPACES;
    }
    if runs_numbers_together(&lines, separator)
        && numbers(&lines, SPACES) > numbers(&lines, separator)
    {
        return SPACES;
    }
    separator
}

pub(super) fn usual_mark(separator: u8) -> Option<DecimalMark> {
    match separator {
        b',' | SPACES => Some(DecimalMark::Point),
        b';' => Some(DecimalMark::Comma),
        _ => None,
    }
}

/// The first lines that have digits and are no comments.
fn sample(head: &str) -> Vec<String> {
    let mut lines = Vec::new();
    let mut bytes = 0;
    for line in head.split(['\n', '\r']) {
        if line.starts_with('#') || !line.bytes().any(|byte| byte.is_ascii_digit()) {
            continue;
        }
        let line = unquoted(line);
        bytes += line.len();
        if bytes > SAMPLE_BYTES || lines.len() == SAMPLE_LINES {
            break;
        }
        lines.push(line);
    }
    lines
}

/// The start of `line`, with a digit in place of each quoted stretch.
fn unquoted(line: &str) -> String {
    let start = &line[..line.floor_char_boundary(SAMPLE_LINE_BYTES)];
    start.split('"').step_by(2).join("0")
}

/// The cells that `separator` would make.
fn cells(lines: &[String], separator: u8) -> impl Iterator<Item = &str> {
    let separates = move |c| c == char::from(separator) || (separator == SPACES && c == '\t');
    lines.iter().flat_map(move |line| line.split(separates))
}

fn is_number(text: &str) -> bool {
    Numeral::parse(text.trim()).is_some()
}

/// How many cells would be numbers.
fn numbers(lines: &[String], separator: u8) -> usize {
    cells(lines, separator)
        .filter(|cell| is_number(cell))
        .count()
}

/// Whether `separator` is in most lines, or sets more numbers apart than spaces do.
fn is_usual(lines: &[String], separator: u8) -> bool {
    let holding = lines
        .iter()
        .filter(|line| line.trim().contains(char::from(separator)))
        .count();
    if holding == 0 {
        return false;
    }
    let found = numbers(lines, separator);
    (holding * 2 >= lines.len() || found > numbers(lines, SPACES))
        && comma_rows(lines, separator) <= found
}

/// How many cells would be a row of comma-separated figures, as when a name holds the `separator`.
fn comma_rows(lines: &[String], separator: u8) -> usize {
    cells(lines, separator)
        .filter(|cell| !is_number(cell) && cell.split(',').skip(1).any(is_number))
        .count()
}

/// Whether some cell would be several numbers with spaces between them.
fn runs_numbers_together(lines: &[String], separator: u8) -> bool {
    cells(lines, separator).any(|cell| {
        let words = cell.trim().split(' ');
        !is_number(cell) && words.filter_map(Numeral::parse).count() > 1
    })
}

/// Whether tabs were typed until the columns lined up, so that two of them are not an empty cell.
fn is_tab_aligned(lines: &[String]) -> bool {
    let [_, body @ .., _] = lines else {
        return false;
    };
    if lines.iter().any(|line| line.len() >= SAMPLE_LINE_BYTES / 2) {
        return false;
    }
    let mut tabs = Vec::new();
    let mut filled_cells = Vec::new();
    for line in body.iter().map(|line| line.trim_end()) {
        if line.contains('\t') {
            tabs.push(line.matches('\t').count());
            filled_cells.push(line.split('\t').filter(|cell| !cell.is_empty()).count());
        }
    }
    filled_cells.iter().all_equal() && !tabs.iter().all_equal()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_separator_is_told_from_decimal_commas_and_spaces_in_names() {
        for (text, separator) in [
            ("Silo 1,10,2\nSilo 2,12,7", b','),
            ("1, 2, 3\n4, 5, 6", b','),
            ("\"a;b\",\"1\",\"2\"\n\"c;d\",\"3\",\"4\"", b','),
            ("a;b,7,0,9\nDemand,3,1,", b','),
            ("1,5;2,5\n3,5;4", b';'),
            ("S1\t1 400\t2,5\nS2\t3\t4", b'\t'),
            ("1,5 2,5 3,5\n4,5 5,5 6", SPACES),
            ("Paris, TX  10  2\nRome, NY   12  7", SPACES),
            ("2 2\n1 2\t3 4\n5 6\t7 8", SPACES),
            ("sep=|\n1,5|2,5", b'|'),
        ] {
            assert_eq!(detect(text), separator, "{text}");
        }
    }
}
