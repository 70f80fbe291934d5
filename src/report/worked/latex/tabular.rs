//! A table in parts that each fit a page. `longtable` would need a second run of pdflatex, and cuts only rows.

use super::escape::Escaper;
use crate::base::short_names::{Room, short_names};
use crate::base::text::clipped;
use crate::model::Sides;
use crate::report::Table;
use crate::report::worked::figures::with_exponents;

const ROWS_PER_PAGE: usize = 36;
/// Two names of this length fit side by side, whatever their letters.
const LONGEST_NAME: usize = 34;
/// The space around a column, in points.
const COLUMN_GAP: usize = 12;

/// `table` in parts at most `room` points wide. Each repeats the heading and the first column.
pub(super) fn tabulars(
    table: &Table,
    body: Sides<usize>,
    room: usize,
    escaper: &mut Escaper,
) -> String {
    let rows = texts(table, escaper);
    let groups = column_groups(&rows, room);
    let numbers: Vec<usize> = (1..rows.len()).collect();
    let mut out = String::new();
    for page in numbers.chunks(ROWS_PER_PAGE) {
        for columns in &groups {
            let alignments = alignments(table, columns, body.cols);
            out += &format!("\n\\begin{{fitted}}\\begin{{tabular}}[b]{{{alignments}}}\n");
            out += &line(&rows[0], columns, escaper);
            for &number in page {
                if number == page[0] || number == body.rows {
                    out += "\\hline\n";
                }
                out += &line(&rows[number], columns, escaper);
            }
            out += "\\end{tabular}\\end{fitted}\\medskip\n";
        }
    }
    out
}

/// A letter for each of `columns`, and a rule before the first margin.
fn alignments(table: &Table, columns: &[usize], first_margin: usize) -> String {
    let mut out = String::new();
    for &column in columns {
        if column == first_margin {
            out.push('|');
        }
        out.push(if table.is_left_aligned(column) {
            'l'
        } else {
            'r'
        });
    }
    out
}

/// The cells as they will be printed.
fn texts(table: &Table, escaper: &mut Escaper) -> Vec<Vec<String>> {
    // Beside a first column of numbers there is room for a route, which has two names.
    let longest = if table.is_left_aligned(0) {
        LONGEST_NAME
    } else {
        2 * LONGEST_NAME
    };
    let mut rows = table.rows().to_vec();
    for (number, row) in rows.iter_mut().enumerate() {
        for (column, text) in row.iter_mut().enumerate() {
            let is_name = number == 0 || table.is_left_aligned(column);
            *text = if is_name {
                escaper.in_known_letters(text)
            } else {
                with_exponents(text)
            };
        }
    }
    for heading in &mut rows[0] {
        *heading = clipped(heading, longest).into_owned();
    }
    for column in (0..rows[0].len()).filter(|&column| table.is_left_aligned(column)) {
        shorten(&mut rows[1..], column, longest);
    }
    rows
}

/// Makes the names in `column` fit, and keeps those that differ apart.
fn shorten(rows: &mut [Vec<String>], column: usize, columns: usize) {
    let mut names: Vec<String> = rows.iter().map(|row| row[column].clone()).collect();
    names.sort();
    names.dedup();
    let short = short_names(&names, Room { columns, lines: 1 });
    for row in rows {
        if let Ok(at) = names.binary_search(&row[column]) {
            row[column].clone_from(&short[at]);
        }
    }
}

fn column_groups(rows: &[Vec<String>], room: usize) -> Vec<Vec<usize>> {
    let first = column_width(rows, 0);
    let mut groups = Vec::new();
    let mut group = vec![0];
    let mut used = first;
    for column in 1..rows[0].len() {
        let width = column_width(rows, column);
        if group.len() > 1 && used + width > room {
            groups.push(group);
            group = vec![0];
            used = first;
        }
        group.push(column);
        used += width;
    }
    groups.push(group);
    groups
}

fn column_width(rows: &[Vec<String>], column: usize) -> usize {
    let mut widest = 0;
    for row in rows {
        widest = widest.max(text_width(&row[column]));
    }
    widest + COLUMN_GAP
}

/// In points, rounded up.
pub(super) fn text_width(text: &str) -> usize {
    text.chars().map(letter_width).sum()
}

fn letter_width(c: char) -> usize {
    match c {
        'M' | 'W' => 11,
        'm' | 'w' => 9,
        'A'..='Z' | '-' | '−' | '+' | '=' => 8,
        '0'..='9' | 'a'..='z' => 6,
        '₀'..='₉' => 5,
        ' ' | '.' | ',' | '(' | ')' => 4,
        _ => 11,
    }
}

fn line(row: &[String], columns: &[usize], escaper: &mut Escaper) -> String {
    let mut cells = Vec::new();
    for &column in columns {
        cells.push(escaper.escaped(&row[column]));
    }
    cells.join(" & ") + " \\\\\n"
}
