//! A table in parts that each fit a page. `longtable` would need a second run of pdflatex, and cuts only rows.

use super::escape::Escaper;
use crate::base::text::clipped;
use crate::report::Table;
use crate::report::worked::exponent::with_exponents;

const ROWS_PER_PAGE: usize = 36;
/// Two names of this length fit side by side, whatever their letters.
const LONGEST_NAME: usize = 34;
/// The space around a column, in points.
const COLUMN_GAP: usize = 12;

/// `table` in parts at most `room` points wide. Each repeats the heading and the first column.
pub(super) fn tabulars(table: &Table, room: usize, escaper: &mut Escaper) -> String {
    let rows = texts(table, escaper);
    let groups = column_groups(&rows, room);
    let mut out = String::new();
    for body in rows[1..].chunks(ROWS_PER_PAGE) {
        for columns in &groups {
            out += "\n\\begin{fitted}\\begin{tabular}[b]{";
            for &column in columns {
                out += if table.is_left_aligned(column) {
                    "l"
                } else {
                    "r"
                };
            }
            out += "}\n";
            out += &line(&rows[0], columns, escaper);
            out += "\\hline\n";
            for row in body {
                out += &line(row, columns, escaper);
            }
            out += "\\end{tabular}\\end{fitted}\n";
        }
    }
    out
}

/// The cells as they will be printed.
fn texts(table: &Table, escaper: &mut Escaper) -> Vec<Vec<String>> {
    let mut rows = table.rows().to_vec();
    for (number, row) in rows.iter_mut().enumerate() {
        for (column, text) in row.iter_mut().enumerate() {
            let is_name = number == 0 || table.is_left_aligned(column);
            *text = if is_name {
                clipped(&escaper.in_known_letters(text), LONGEST_NAME).into_owned()
            } else {
                with_exponents(text)
            };
        }
    }
    rows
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
        widest = widest.max(row[column].chars().map(letter_width).sum());
    }
    widest + COLUMN_GAP
}

/// In points, rounded up.
fn letter_width(c: char) -> usize {
    match c {
        'M' | 'W' => 11,
        'm' | 'w' => 9,
        'A'..='Z' => 8,
        '0'..='9' | 'a'..='z' | ' ' | '.' | ',' => 6,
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
