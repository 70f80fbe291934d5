//! Adds up cells while the layout is still being looked for, and the decimal mark is not settled.

use super::cells::At;
use super::figures::figure;
use crate::formats::DecimalMark;
use crate::formats::sheet::{Entry, Sheet};
use crate::model::Figure;

/// Reads cells as floats: near enough to compare totals, and never used for the problem's own figures.
#[derive(Clone, Copy)]
pub(super) struct Adder<'a> {
    sheets: &'a [Sheet],
    mark: DecimalMark,
}

impl Adder<'_> {
    pub(super) fn value(self, at: At) -> f64 {
        rough(at.entry(self.sheets), self.mark)
    }

    pub(super) fn sum(self, cells: &[At]) -> f64 {
        cells.iter().map(|&at| self.value(at)).sum()
    }
}

/// Whether `test` holds with the point as the decimal mark, or with the comma.
pub(super) fn under_either_mark(sheets: &[Sheet], test: impl Fn(Adder<'_>) -> bool) -> bool {
    let mut marks = DecimalMark::ALL.into_iter();
    marks.any(|mark| test(Adder { sheets, mark }))
}

/// A cell's number, or 0 if it holds none. `preferred` decides only where either mark would do.
pub(super) fn rough(entry: Entry<'_>, preferred: DecimalMark) -> f64 {
    for mark in [preferred, preferred.other()] {
        if let Figure::Decimal { units, scale, .. } = figure(entry, mark) {
            return units as f64 / 10_f64.powi(scale as i32);
        }
    }
    0.0
}

/// Whether a cell holds 0, or no number.
pub(super) fn is_nought(entry: Entry<'_>) -> bool {
    rough(entry, DecimalMark::Point) == 0.0
}

pub(super) fn about_equal(one: f64, other: f64) -> bool {
    (one - other).abs() <= 1e-9 * one.abs().max(other.abs())
}
