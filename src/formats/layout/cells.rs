//! How the readers of layouts point at cells.

use std::borrow::Cow;
use std::collections::HashSet;
use std::hash::Hash;

use crate::base::lang::Phrase;
use crate::formats::Diagnostic;
use crate::formats::sheet::{Entry, Kind, Sheet};
use crate::model::{Cell, Side};

/// What was read, or why the file is refused.
pub(super) type Parsed<T> = Result<T, Diagnostic>;

/// A cell of one of a file's sheets.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct At {
    pub sheet: usize,
    pub cell: Cell,
}

impl At {
    pub(super) fn new(sheet: usize, cell: Cell) -> At {
        At { sheet, cell }
    }

    /// The cell of the same row in the column `col`.
    pub(super) fn in_column(self, col: usize) -> At {
        At::new(self.sheet, Cell::new(self.cell.row, col))
    }

    pub(super) fn entry(self, sheets: &[Sheet]) -> Entry<'_> {
        sheets[self.sheet].entry(self.cell)
    }

    pub(super) fn kind(self, sheets: &[Sheet]) -> Kind {
        sheets[self.sheet].kind(self.cell)
    }

    pub(super) fn text(self, sheets: &[Sheet]) -> Cow<'_, str> {
        sheets[self.sheet].text(self.cell)
    }

    /// The text, as the name of a place.
    pub(super) fn name(self, sheets: &[Sheet]) -> Cow<'_, str> {
        sheets[self.sheet].name_at(self.cell)
    }

    pub(super) fn address(self, sheets: &[Sheet]) -> String {
        sheets[self.sheet].address(self.cell)
    }

    pub(super) fn fault(self, sheets: &[Sheet], message: Phrase) -> Diagnostic {
        sheets[self.sheet].fault(self.cell, message)
    }
}

/// A cell that says "supply" (`Side::Row`) or "demand" (`Side::Col`).
#[derive(Clone, Copy, Debug)]
pub(super) struct AmountLabel {
    pub at: At,
    pub side: Side,
}

/// Whether there are two cells or more, and they hold 1, 2, 3, … or 0, 1, 2, ….
pub(super) fn counts_up(sheet: &Sheet, cells: impl Iterator<Item = Cell>) -> bool {
    let mut entries = cells.map(|cell| sheet.entry(cell));
    let Some(Entry::Whole(first @ (0 | 1))) = entries.next() else {
        return false;
    };
    let mut last = first;
    for entry in entries {
        last += 1;
        if entry != Entry::Whole(last) {
            return false;
        }
    }
    last > first
}

pub(super) fn has_repeats(mut items: impl Iterator<Item: Hash + Eq>) -> bool {
    let mut seen = HashSet::new();
    items.any(|item| !seen.insert(item))
}

/// Whether a cell of this kind can stand among costs.
pub(super) fn is_figure(kind: Kind) -> bool {
    matches!(kind, Kind::Number | Kind::NoRoute)
}

pub(super) fn first_filled(sheet: &Sheet, row: usize) -> Option<Cell> {
    sheet.filled_row(row).next()
}

pub(super) fn last_filled(sheet: &Sheet, row: usize) -> Option<Cell> {
    sheet.filled_row(row).next_back()
}

pub(super) fn has_number(sheet: &Sheet, row: usize) -> bool {
    sheet.filled_row(row).any(|cell| sheet.is_number(cell))
}

/// The rows that hold something, from the top down.
pub(super) fn filled_rows(sheet: &Sheet) -> impl Iterator<Item = usize> {
    (0..sheet.height()).filter(|&row| first_filled(sheet, row).is_some())
}
