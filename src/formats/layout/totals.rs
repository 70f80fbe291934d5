//! Tells a line of totals from a place that is called Total.

use super::sums::{about_equal, rough};
use crate::formats::DecimalMark;
use crate::formats::labels::is_total;
use crate::formats::sheet::{Entry, Sheet};
use crate::model::{Line, Side};

/// Each check goes over the whole table, so only this many lines are checked. Any further one is a place.
const MOST_CHECKS: usize = 200;
/// How many figures of a line are added up again.
const MOST_FIGURES: usize = 50;

/// The rows, or the columns, of a table.
pub(super) struct Totals<'a> {
    sheet: &'a Sheet,
    side: Side,
    lines: &'a [usize],
    /// The line across them that holds their names.
    names: usize,
    checks_left: usize,
}

impl<'a> Totals<'a> {
    pub(super) fn new(sheet: &'a Sheet, side: Side, lines: &'a [usize], names: usize) -> Self {
        Totals {
            sheet,
            side,
            lines,
            names,
            checks_left: MOST_CHECKS,
        }
    }

    fn is_called_total(&self, index: usize) -> bool {
        let name = Line::new(self.side, index).cell(self.names);
        is_total(&self.sheet.text(name))
    }

    /// Whether the line `index` is called a total, and each number that it has on the lines `across` is the sum
    /// of the same two or more lines just before it, or just after.
    pub(super) fn sums_up(&mut self, index: usize, across: &[usize]) -> bool {
        if self.checks_left == 0 || !self.is_called_total(index) {
            return false;
        }
        self.checks_left -= 1;
        let line = Line::new(self.side, index);
        // Only a place has routes to forbid.
        if across
            .iter()
            .any(|&at| self.sheet.entry(line.cell(at)) == Entry::Text("M"))
        {
            return false;
        }
        let numbers = across
            .iter()
            .rev()
            .filter(|&&at| self.sheet.is_number(line.cell(at)));
        let across: Vec<usize> = numbers.copied().take(MOST_FIGURES).collect();
        let places = self
            .lines
            .iter()
            .copied()
            .filter(|&other| !self.is_called_total(other));
        let (mut before, after): (Vec<usize>, Vec<usize>) =
            places.partition(|&other| other < index);
        before.reverse();
        DecimalMark::ALL.into_iter().any(|mark| {
            self.is_sum(line, &before, &across, mark) || self.is_sum(line, &after, &across, mark)
        })
    }

    /// Whether `line` is the sum of the first two or more of `others`.
    fn is_sum(&self, line: Line, others: &[usize], across: &[usize], mark: DecimalMark) -> bool {
        let value = |line: Line, at: usize| rough(self.sheet.entry(line.cell(at)), mark);
        let mut sums = vec![0.0; across.len()];
        for (position, &other) in others.iter().enumerate() {
            for (sum, &at) in sums.iter_mut().zip(across) {
                *sum += value(Line::new(self.side, other), at);
            }
            let mut pairs = sums.iter().zip(across);
            if position > 0 && pairs.all(|(&sum, &at)| about_equal(sum, value(line, at))) {
                return true;
            }
        }
        false
    }
}
