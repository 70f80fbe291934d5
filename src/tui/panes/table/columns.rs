//! How wide the columns are: all alike if there is room, else each as it needs, else only some in view.

use std::ops::Range;

use super::window::Window;
use crate::base::text::width;
use crate::model::{Cell, Line, Side};
use crate::tui::draw::cells;

/// Room for any margin's title, so that the table does not shift when one appears.
const ROOMY_MARGIN: u16 = 10;
const LONGEST_NAME: u16 = 20;
const SHORTEST_NAME: u16 = 7;
/// No column is narrower, so it is not worth measuring more columns than this allows.
const NARROWEST_COLUMN: usize = 6;
const NARROWEST_SCROLLING_COLUMN: u16 = 8;
/// What a cell holds besides its figures: the loop's lane, the brackets of the amount, and a blank.
const CELL_EXTRAS: usize = 4;

/// The widths of the table's parts, from left to right.
pub(super) struct Columns {
    pub names: u16,
    /// The first column of cells in view.
    pub first: usize,
    /// Inside each column in view.
    pub widths: Vec<u16>,
    /// Blank columns inside a cell's rules.
    pub padding: u16,
    pub amounts: u16,
    pub margin: u16,
}

impl Columns {
    pub(super) fn whole_width(&self) -> u16 {
        self.names + 1 + with_rules(&self.widths) + self.amounts + self.margin
    }
}

/// The width of these columns, with the rule after each.
fn with_rules(widths: &[u16]) -> u16 {
    widths.iter().map(|width| width + 1).sum()
}

/// The widths that the rows in view call for.
pub(super) struct Needs<'a> {
    window: &'a dyn Window,
    rows: Range<usize>,
    available: u16,
    names: u16,
    amounts: u16,
    margin: u16,
}

impl<'a> Needs<'a> {
    pub(super) fn new(window: &'a dyn Window, rows: Range<usize>, available: u16) -> Self {
        let title_below = window.margin_title(Side::Col).unwrap_or_default();
        let mut names = width(window.amount_title(Side::Col)).max(width(&title_below));
        let mut amounts = width(window.amount_title(Side::Row));
        let mut margin = width(&window.margin_title(Side::Row).unwrap_or_default());
        for line in rows.clone().map(Line::row) {
            let figures = window.line(line);
            names = names.max(figures.heading_width);
            amounts = amounts.max(window.amount_width(line));
            margin = margin.max(width(&figures.margin));
        }
        Needs {
            window,
            rows,
            available,
            names: cells(names).min(LONGEST_NAME) + 1,
            amounts: cells(amounts) + 1,
            // A blank before the figure, and the mark of the picked line after it.
            margin: cells(margin) + 2,
        }
    }

    /// The least width inside column `col`, with room for any amount that it may come to hold.
    fn column(&self, col: usize) -> u16 {
        let line = Line::col(col);
        let demand = self.window.amount_width(line);
        let mut need = demand.max(width(&self.window.line(line).margin) + 2);
        for row in self.rows.clone() {
            let view = self.window.cell(Cell::new(row, col));
            let amount = demand.min(self.window.amount_width(Line::row(row)));
            need = need.max(amount + view.cost.to_string().len() + CELL_EXTRAS);
            need = need.max(view.note.map_or(0, |note| width(&note)) + 3);
        }
        cells(need).min((self.available / 2).max(NARROWEST_SCROLLING_COLUMN))
    }

    /// What is left for the cells and their rules, beside these names and this margin.
    fn room(&self, names: u16, margin: u16) -> u16 {
        self.available
            .saturating_sub(names + 1 + self.amounts + margin)
    }

    fn short_names(&self) -> u16 {
        self.names.min(SHORTEST_NAME + 1)
    }

    /// Every column in view, if they fit. A cell is `cell_lines` high.
    pub(super) fn all_columns(&self, cell_lines: u16) -> Option<Columns> {
        let count = self.window.size().cols;
        if count * NARROWEST_COLUMN > self.available.into() {
            return None;
        }
        let needs: Vec<u16> = (0..count).map(|col| self.column(col)).collect();
        self.equal_columns(&needs, cell_lines)
            .or_else(|| self.tight_columns(needs))
    }

    fn equal_columns(&self, needs: &[u16], cell_lines: u16) -> Option<Columns> {
        let most = needs.iter().copied().max()?;
        let names = (0..needs.len()).map(|col| width(&self.window.line(Line::col(col)).view.name));
        let longest_name = cells(names.max()?).min(LONGEST_NAME);
        // More than this would only be blank.
        let generous = (most.max(longest_name) + 2).max(5 + 3 * cell_lines);
        for margin in [self.margin.max(ROOMY_MARGIN), self.margin] {
            let share = self.room(self.names, margin) / cells(needs.len());
            let each = share.saturating_sub(1).min(generous);
            if each >= most {
                return Some(Columns {
                    names: self.names,
                    first: 0,
                    widths: vec![each; needs.len()],
                    padding: u16::from(each >= most + 2),
                    amounts: self.amounts,
                    margin,
                });
            }
        }
        None
    }

    /// Each column gets what it needs, and the names are cut if they must be.
    fn tight_columns(&self, needs: Vec<u16>) -> Option<Columns> {
        let spare = self
            .room(self.short_names(), self.margin)
            .checked_sub(with_rules(&needs))?;
        Some(Columns {
            names: self.names.min(self.short_names() + spare),
            first: 0,
            widths: needs,
            padding: 0,
            amounts: self.amounts,
            margin: self.margin,
        })
    }

    /// As many columns as fit from `first` on, moved as little as brings `focus` in.
    pub(super) fn some_columns(&self, mut first: usize, focus: Option<usize>) -> Columns {
        let names = self.names.min(self.available / 5).max(self.short_names());
        let margin = self.margin.max(ROOMY_MARGIN.min(self.available / 10));
        let room = self.room(names, margin);
        let last = self.window.size().cols - 1;
        if let Some(focus) = focus {
            let focus = focus.min(last);
            first = first.clamp(self.first_showing(focus, room), focus);
        }
        first = first.min(self.first_showing(last, room));
        Columns {
            names,
            first,
            widths: self.widths_within(first..=last, room),
            padding: 0,
            amounts: self.amounts,
            margin,
        }
    }

    /// The leftmost column from which `last` is still in view.
    fn first_showing(&self, last: usize, room: u16) -> usize {
        last + 1 - self.widths_within((0..=last).rev(), room).len()
    }

    /// The widths of as many of `columns` as `room` holds, and of one at least.
    fn widths_within(&self, columns: impl Iterator<Item = usize>, mut room: u16) -> Vec<u16> {
        let mut widths = Vec::new();
        for col in columns {
            let width = (self.column(col) + 1).max(NARROWEST_SCROLLING_COLUMN);
            if width >= room && !widths.is_empty() {
                break;
            }
            room = room.saturating_sub(width + 1);
            widths.push(width);
        }
        widths
    }
}
