//! Tells from the first lines of a text what separates its cells.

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
    let with_digits = head
        .split(['\n', '\r'])
        .filter(|line| line.bytes().any(|byte| byte.is_ascii_digit()));
    let sample = with_digits
        .filter(|line| !line.starts_with('#'))
        .take(SAMPLE_LINES)
        .map(unquoted);
    let within_budget = |room: &mut usize, line: String| {
        *room = room.checked_sub(line.len())?;
        Some(line)
    };
    let lines: Vec<String> = sample.scan(SAMPLE_BYTES, within_budget).collect();
    let numbers = |separator: u8| {
        let cells = lines
            .iter()
            .flat_map(|line| line.split(|c| is_separator(c, separator)));
        cells
            .filter(|cell| Numeral::parse(cell.trim()).is_some())
            .count()
    };
    let is_usual = |separator: u8| {
        let holding = lines
            .iter()
            .filter(|line| line.trim().contains(char::from(separator)))
            .count();
        holding > 0
            && (holding * 2 >= lines.len() || numbers(separator) > numbers(SPACES))
            && comma_rows(&lines, separator) <= numbers(separator)
    };
    match [b'\t', b';', b'|', b',']
        .into_iter()
        .find(|&separator| is_usual(separator))
    {
        Some(b'\t') if is_tab_aligned(&lines) => SPACES,
        Some(separator)
            if runs_numbers_together(&lines, separator) && numbers(SPACES) > numbers(separator) =>
        {
            SPACES
        }
        Some(separator) => separator,
        None => SPACES,
    }
}

pub(super) fn usual_mark(separator: u8) -> Option<DecimalMark> {
    match separator {
        b',' | SPACES => Some(DecimalMark::Point),
        b';' => Some(DecimalMark::Comma),
        _ => None,
    }
}

fn is_separator(c: char, separator: u8) -> bool {
    c == char::from(separator) || (separator == SPACES && c == '\t')
}

/// The start of `line`, with a digit in place of each quoted stretch.
fn unquoted(line: &str) -> String {
    let start = &line[..line.floor_char_boundary(SAMPLE_LINE_BYTES)];
    start.split('"').step_by(2).collect::<Vec<_>>().join("0")
}

/// How many cells would be a row of comma-separated figures, as when a name holds the `separator`.
fn comma_rows(lines: &[String], separator: u8) -> usize {
    let is_number = |text: &str| Numeral::parse(text.trim()).is_some();
    let cells = lines
        .iter()
        .flat_map(|line| line.split(char::from(separator)));
    cells
        .filter(|cell| !is_number(cell) && cell.split(',').skip(1).any(is_number))
        .count()
}

/// Whether some cell would be several numbers with spaces between them.
fn runs_numbers_together(lines: &[String], separator: u8) -> bool {
    let is_number = |text: &str| Numeral::parse(text).is_some();
    let mut cells = lines
        .iter()
        .flat_map(|line| line.split(char::from(separator)))
        .map(str::trim);
    cells.any(|cell| !is_number(cell) && cell.split(' ').filter(|word| is_number(word)).count() > 1)
}

/// Whether tabs were typed until the columns lined up, so that two of them are not an empty cell.
fn is_tab_aligned(lines: &[String]) -> bool {
    let [_, body @ .., _] = lines else {
        return false;
    };
    let body = || {
        body.iter()
            .map(|line| line.trim_end())
            .filter(|line| line.contains('\t'))
    };
    let (tabs, cells) = (
        |line: &str| line.matches('\t').count(),
        |line: &str| line.split('\t').filter(|cell| !cell.is_empty()).count(),
    );
    let all_equal =
        |count: &dyn Fn(&str) -> usize| body().map(count).min() == body().map(count).max();
    lines.iter().all(|line| line.len() < SAMPLE_LINE_BYTES / 2)
        && all_equal(&cells)
        && !all_equal(&tabs)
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
