//! Which rows of a sheet are the lines of a route list.
//!
//! A list goes on past blank rows, subtotals, notes and its own headings, up to other headings.

use std::cell::OnceCell;
use std::collections::HashSet;
use std::ops::Range;

use crate::formats::labels::{
    amount_side, cost_rank, heads_names, is_total, is_usual_label, route_end,
};
use crate::formats::sheet::{Entry, Kind, Sheet};
use crate::model::{Cell, Sides};

/// How many of the routes just above a row are searched for its names.
const RECENT_ROUTES: usize = 50;

/// What a row is to the list.
enum RowRole {
    Route,
    /// The units under the headings, which do not interrupt the list.
    Units,
    /// Something else, after which the list may go on.
    Interruption,
    End,
}

struct Scan<'a> {
    sheet: &'a Sheet,
    header: Option<usize>,
    start: usize,
    /// The columns of the two ends, in the order of the sheet.
    left: usize,
    right: usize,
    routes: Vec<usize>,
    interrupted: bool,
    /// The names on the right in rows that have both ends. Seldom needed.
    right_names: OnceCell<HashSet<Entry<'a>>>,
}

/// The rows from `start` on that are routes between the columns `ends`.
pub(super) fn find(
    sheet: &Sheet,
    header: Option<usize>,
    start: usize,
    ends: Sides<usize>,
) -> Vec<usize> {
    let mut scan = Scan {
        sheet,
        header,
        start,
        left: ends.rows.min(ends.cols),
        right: ends.rows.max(ends.cols),
        routes: Vec::new(),
        interrupted: false,
        right_names: OnceCell::new(),
    };
    for row in start..sheet.height() {
        match scan.role(row) {
            RowRole::Route => {
                scan.routes.push(row);
                scan.interrupted = false;
            }
            RowRole::Units => {}
            RowRole::Interruption => scan.interrupted = true,
            RowRole::End => break,
        }
    }
    scan.routes
}

impl<'a> Scan<'a> {
    fn role(&self, row: usize) -> RowRole {
        let mut filled = self.sheet.filled(row, self.window());
        let has_right = self.is_filled(row, self.right);
        if !has_right && !self.is_filled(row, self.left) {
            return RowRole::Interruption;
        }
        let has_both = self.has_both_ends(row);
        let has_figures = filled
            .any(|cell| !self.ends().contains(&cell.col) && self.sheet.kind(cell) != Kind::Text);
        if has_both && has_figures && !self.interrupted {
            return RowRole::Route;
        }

        let count = self.sheet.filled(row, self.window()).count();
        if !has_figures && row == self.start && (count > 2 || !has_both) {
            return RowRole::Units;
        }
        if !has_figures && self.repeats_header(row) {
            return RowRole::Interruption;
        }
        if self.an_end_says(row, is_usual_label)
            || (!has_figures && self.an_end_says(row, |name| amount_side(name).is_some()))
        {
            return RowRole::End;
        }
        if has_both && has_figures {
            return if self.is_like_first(row) {
                RowRole::Route
            } else {
                RowRole::Interruption
            };
        }
        if count == 1 || (self.an_end_says(row, is_total) && !self.ends_at_a_place(row)) {
            return RowRole::Interruption;
        }
        if !has_figures && self.an_end_says(row, heads_names) && !self.repeats_a_name(row) {
            return RowRole::End;
        }
        // A route with something missing, which is filled in or reported.
        if !self.interrupted
            || (self.is_like_first(row) && has_right && (has_figures || self.repeats_a_name(row)))
        {
            return RowRole::Route;
        }
        if count > 2 {
            RowRole::End
        } else {
            RowRole::Interruption
        }
    }

    fn ends(&self) -> [usize; 2] {
        [self.left, self.right]
    }

    /// The columns that are looked at: the ends, and a few on either side.
    fn window(&self) -> Range<usize> {
        self.left.saturating_sub(2)..self.right + 4
    }

    fn entry(&self, row: usize, col: usize) -> Entry<'a> {
        self.sheet.entry(Cell::new(row, col))
    }

    fn is_filled(&self, row: usize, col: usize) -> bool {
        !self.sheet.is_empty(Cell::new(row, col))
    }

    fn has_both_ends(&self, row: usize) -> bool {
        self.is_filled(row, self.left) && self.is_filled(row, self.right)
    }

    fn an_end_says(&self, row: usize, test: fn(&str) -> bool) -> bool {
        self.ends()
            .iter()
            .any(|&col| test(&self.sheet.text(Cell::new(row, col))))
    }

    /// Whether `row` means what the headings do, in whatever words.
    fn repeats_header(&self, row: usize) -> bool {
        let Some(header) = self.header else {
            return false;
        };
        self.window().all(|col| {
            let heading = self.sheet.text(Cell::new(header, col));
            let text = self.sheet.text(Cell::new(row, col));
            heading.is_empty() == text.is_empty()
                && route_end(&heading) == route_end(&text)
                && cost_rank(&heading) == cost_rank(&text)
                && amount_side(&heading) == amount_side(&text)
        })
    }

    /// Whether the ends of `row` are numbers just where those of the first route are.
    fn is_like_first(&self, row: usize) -> bool {
        let Some(&first) = self.routes.first() else {
            return true;
        };
        self.ends().iter().all(|&col| {
            self.sheet.is_number(Cell::new(first, col)) == self.sheet.is_number(Cell::new(row, col))
        })
    }

    fn repeats_a_name(&self, row: usize) -> bool {
        let mut recent = self.routes.iter().rev().take(RECENT_ROUTES);
        recent.any(|&earlier| {
            self.ends()
                .iter()
                .any(|&col| self.entry(earlier, col) == self.entry(row, col))
        })
    }

    /// Under a merged name, a route to a place called Total looks like a line of totals.
    fn ends_at_a_place(&self, row: usize) -> bool {
        let names = self.right_names.get_or_init(|| {
            let full = (self.start..self.sheet.height()).filter(|&row| self.has_both_ends(row));
            full.map(|row| self.entry(row, self.right)).collect()
        });
        names.contains(&self.entry(row, self.right))
    }
}
