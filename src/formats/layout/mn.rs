//! Benchmark text: the sizes "m n", then nothing but figures. This settles its size, and `mn_order` the rest.

use super::cells::{Parsed, has_number};
use super::figures::figure;
use super::mn_figures::{Sequence, is_comment};
use super::mn_order::SizedText;
use super::placement::Placement;
use crate::base::lang::{Phrase, phrase};
use crate::formats::sheet::{Entry, Sheet};
use crate::formats::{Arrangement, DecimalMark};
use crate::model::{Figure, Sides, check_size};

/// `None` if the text is not of this kind.
pub(super) fn read(
    sheets: &[Sheet],
    index: usize,
    layout: Option<Arrangement>,
) -> Option<Parsed<Placement>> {
    let sheet = &sheets[index];
    // A table with names is told apart at once, before its figures are counted.
    let first_row = (0..sheet.height()).find(|&row| has_number(sheet, row))?;
    let has_words = sheet
        .filled_row(first_row)
        .any(|cell| !sheet.is_number(cell));
    if has_words && !is_comment(sheet, first_row) {
        return None;
    }
    let figures = Sequence::of(sheet);
    let text = BareText {
        sheets,
        index,
        line_lengths: figures.line_lengths(),
        figures,
        layout,
    };
    text.read()
}

/// A text of figures, whose size is not known yet.
struct BareText<'a> {
    sheets: &'a [Sheet],
    index: usize,
    figures: Sequence,
    line_lengths: Vec<usize>,
    layout: Option<Arrangement>,
}

impl BareText<'_> {
    fn sheet(&self) -> &Sheet {
        &self.sheets[self.index]
    }

    /// The text as `m` sources by `n` destinations, whose figures begin at the position `start`.
    fn sized(&self, m: u64, n: u64, start: usize) -> SizedText<'_> {
        SizedText {
            sheets: self.sheets,
            sheet: self.index,
            figures: &self.figures,
            size: Sides {
                rows: m as usize,
                cols: n as usize,
            },
            start,
        }
    }

    fn read(&self) -> Option<Parsed<Placement>> {
        let first_length = *self.line_lengths.first()?;
        let first_two = self.figures.cells(0..2);
        let sizes: Vec<u64> = first_two
            .map_while(|cell| size_in(self.sheet().entry(cell)))
            .collect();
        if let [m, n] = sizes[..]
            && let Some(placement) = self.with_sizes(m, n)
        {
            return Some(placement);
        }
        if self.layout.is_none() {
            if let Some(n @ 2..) = sizes.first().copied()
                && first_length == 1
                && self.figures.count() as u64 - 1 == n.saturating_mul(n)
            {
                return Some(self.sized(n, n, 1).costs_alone());
            }
            if let Some(placement) = self.without_sizes() {
                return Some(Ok(placement));
            }
        }
        let [m, n] = sizes[..] else {
            return None;
        };
        if self.layout.is_none() && (first_length != 2 || self.is_two_columns(m, n)) {
            return None;
        }
        Some(Err(self
            .sheet()
            .fault(self.figures.cell(0)?, self.wrong_count(m, n))))
    }

    /// The problem that follows the sizes `m` and `n`, if the count of figures fits one.
    fn with_sizes(&self, m: u64, n: u64) -> Option<Parsed<Placement>> {
        let (&first_length, later_lengths) = self.line_lengths.split_first()?;
        let count = self.figures.count() as u64 - 2;
        let text = self.sized(m, n, 2);
        if count == figures_needed(m, n)
            && (first_length <= 2 || self.layout.is_some() || later_lengths.is_empty())
        {
            return Some(text.tableau(self.layout));
        }
        if first_length != 2 {
            return None;
        }
        if count == figures_needed(m, n).saturating_add(1)
            && later_lengths.iter().all(|&length| length as u64 == n + 1)
        {
            return text.with_corner().map(Ok);
        }
        let is_workbook_table =
            self.sheet().name.is_some() && later_lengths.iter().all(|&length| length == 2);
        let is_assignment =
            count == m.saturating_mul(n) && !is_workbook_table && self.layout.is_none();
        is_assignment.then(|| text.costs_alone())
    }

    /// The same without the sizes: a line for each row of costs, one of supplies and one of demands.
    fn without_sizes(&self) -> Option<Placement> {
        let count = self.figures.count();
        let m = self.line_lengths.len().checked_sub(2)?;
        let n = (count - m) / (m + 1);
        if m < 2 || n < 2 || count != m * n + m + n || !self.figures.is_packed() {
            return None;
        }
        self.sized(m as u64, n as u64, 0).told_by_lines()
    }

    /// Whether a first line of two numbers is rather the first row of a table that stands among other things.
    fn is_two_columns(&self, m: u64, n: u64) -> bool {
        let is_narrow =
            self.line_lengths.iter().all(|&length| length <= 2) && check_size(m, n).is_ok();
        let ends_in_one = self.line_lengths.last() == Some(&1);
        !self.figures.starts_at_margin() || (is_narrow && (!self.sheet().is_spaced || ends_in_one))
    }

    fn wrong_count(&self, m: u64, n: u64) -> Phrase {
        let needed = figures_needed(m, n);
        let found = self.figures.count() - 2;
        match check_size(m, n) {
            Ok(_) => phrase!(table_mn_wrong_count, m, n, needed, found),
            Err(too_large) => too_large,
        }
    }
}

/// The costs, the supplies and the demands.
fn figures_needed(m: u64, n: u64) -> u64 {
    m.saturating_mul(n).saturating_add(m + n)
}

fn size_in(entry: Entry<'_>) -> Option<u64> {
    match figure(entry, DecimalMark::Point) {
        Figure::Decimal {
            units: units @ 1..,
            scale: 0,
            ..
        } => Some(units as u64),
        // Past every limit, yet two of them can be added.
        Figure::Huge { negative: false } => Some(u64::MAX / 4),
        _ => None,
    }
}
