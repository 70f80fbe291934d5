//! Mends a text whose first row lacks the empty corner, as R and many people write it.

use super::cells::{filled_rows, has_number, last_filled};
use crate::formats::labels::{amount_side, heads_names};
use crate::formats::sheet::{Kind, Sheet};
use crate::model::Cell;

/// The figures of a table start within this many rows that hold something.
const FIRST_ROWS: usize = 8;

/// Moves the names of the columns one cell to the right, if they start over the names of the rows.
pub(super) fn restore_corner(sheet: &mut Sheet) {
    let rows: Vec<usize> = filled_rows(sheet).take(FIRST_ROWS).collect();
    let first_of_figures = rows
        .iter()
        .position(|&row| ends_in_number(sheet, row) && sheet.row_length(row) > 2);
    if let Some(position @ 1..) = first_of_figures
        && is_short_header(sheet, rows[position - 1], rows[position])
    {
        sheet.indent(rows[position - 1]);
    }
}

fn ends_in_number(sheet: &Sheet, row: usize) -> bool {
    last_filled(sheet, row).is_some_and(|cell| sheet.is_number(cell))
}

fn is_short_header(sheet: &Sheet, header: usize, below: usize) -> bool {
    let length = sheet.row_length(header);
    let first = Cell::new(header, 0);
    let ends_in_label =
        last_filled(sheet, header).is_some_and(|cell| amount_side(&sheet.text(cell)).is_some());
    length > 1
        && length + 1 == sheet.row_length(below)
        && !sheet.is_empty(first)
        && !heads_names(&sheet.text(first))
        && (ends_in_label || !has_number(sheet, header))
        && sheet.kind(Cell::new(below, 0)) == Kind::Text
}
