//! How wide the columns are: all alike if there is room, else each as it needs, else only some in view.

use std::ops::Range;

use super::scroll::Scroll;
use super::window::Window;
use super::zoom::Density;
use crate::base::short_names::Room;
use crate::base::text::width;
use crate::model::{Cell, Line, Side};
use crate::tui::draw::{Lettering, cells};

/// Room for any margin's title, so that the table does not shift when one appears.
const ROOMY_MARGIN: u16 = 10;
const LONGEST_COLUMN_NAME: u16 = 20;
/// The names of the rows give way to the columns, first as far as one of these and then the other.
const SHORT_NAMES: [u16; 2] = [12, 7];
const MOST_NAME_LINES: u16 = 3;
/// No column is narrower, so it is not worth measuring more columns than this allows.
const NARROWEST_COLUMN: usize = 4;
/// A narrower one could not show enough of its name.
const NARROWEST_SCROLLING_COLUMN: u16 = 6;
const COLUMNS_OF_LONG_NAMES: u16 = 16;
/// Single columns inside a cell. The loop runs down its lane.
const LANE: usize = 1;
const MARK: usize = 1;
const BLANK: usize = 1;
const BRACKETS: usize = 2;

/// Where a cell has its amount. Its note is top right and its cost bottom right, if it has room for them.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum AmountAt {
    Middle,
    BesideCost,
    /// In the place of the note. A cell that has both has it beside the cost.
    AboveCost,
    InsteadOfCost,
}

/// The widths of the table's parts, from left to right.
pub(super) struct Columns {
    pub names: RowNames,
    /// The first column of cells in view.
    pub first: usize,
    /// Inside each column in view.
    pub widths: Vec<u16>,
    pub amount_at: AmountAt,
    /// Blank columns inside a cell's rules.
    pub padding: u16,
    pub amounts: u16,
    pub margin: u16,
}

#[derive(Clone, Copy)]
pub(super) struct RowNames {
    /// What they are shortened to.
    pub room: Room,
    /// With their marks, and a blank after them.
    pub width: u16,
}

impl Columns {
    pub(super) fn whole_width(&self) -> u16 {
        self.names.width + 1 + with_rules(&self.widths) + self.amounts + self.margin
    }
}

/// The width of these columns, with the rule after each.
fn with_rules(widths: &[u16]) -> u16 {
    widths
        .iter()
        .fold(0, |sum, width| sum.saturating_add(width + 1))
}

/// The widths that the rows in view call for.
pub(super) struct Needs<'a> {
    window: &'a dyn Window,
    density: Density,
    rows: Range<usize>,
    available: u16,
    /// Before the names of the rows.
    marks: usize,
    amounts: u16,
    margin: u16,
}

impl<'a> Needs<'a> {
    pub(super) fn new(
        window: &'a dyn Window,
        density: Density,
        rows: Range<usize>,
        available: u16,
    ) -> Self {
        let mut marks = 0;
        let mut amounts = width(window.amount_title(Side::Row));
        let mut margin = width(&window.margin_title(Side::Row).unwrap_or_default());
        for line in rows.clone().map(Line::row) {
            let figures = window.line(line);
            marks = marks.max(figures.mark_width);
            amounts = amounts.max(density.in_margins.width(window.amount_width(line)));
            // A price is about as long as a cost with a sign.
            let cost = width(&window.cell(line.cell(0)).cost.to_string());
            margin = margin
                .max(width(&figures.margin))
                .max(density.in_margins.width(cost + 1));
        }
        Needs {
            window,
            density,
            rows,
            available,
            marks,
            amounts: cells(amounts) + density.in_margins.height() + u16::from(density.inner == 1),
            // A blank before the figure, and the mark of the picked line after it.
            margin: cells(margin) + 1 + density.in_margins.height(),
        }
    }

    /// From the clearest to the narrowest.
    fn places_for_amounts(&self) -> &'static [AmountAt] {
        match self.density.tiers() {
            _ if self.window.is_matrix() => &[AmountAt::InsteadOfCost],
            1 => &[AmountAt::InsteadOfCost],
            2 => &[AmountAt::BesideCost, AmountAt::AboveCost],
            _ => &[AmountAt::Middle],
        }
    }

    /// The least width inside column `col`.
    fn column(&self, col: usize, amount_at: AmountAt) -> u16 {
        let line = Line::col(col);
        let demand = self
            .density
            .in_margins
            .width(self.window.amount_width(line));
        let margin = self.window.line(line);
        let mut need = demand.max(width(&margin.margin) + 2 * usize::from(margin.view.picked));
        for row in self.rows.clone() {
            need = need.max(self.cell(Cell::new(row, col), amount_at));
        }
        cells(need).min((self.available / 2).max(NARROWEST_SCROLLING_COLUMN))
    }

    /// With room for any amount that it may come to hold, and for an index, so that steps do not shift the table.
    fn cell(&self, cell: Cell, amount_at: AmountAt) -> usize {
        let view = self.window.cell(cell);
        let [supply, demand] = cell.lines().map(|line| self.window.amount_width(line));
        let amount = self.density.of_amounts().width(supply.min(demand)) + BRACKETS;
        let digits = width(&view.cost.to_string());
        let cost = self.density.in_cells.width(digits);
        let index = self.density.in_cells.width(digits + 1);
        let note = index.max(view.note.as_deref().map_or(0, width));
        // A cell with limits may come to ship without being basic, and so to have an index too.
        let has_both = view.limits.is_some() || view.note.is_some() && view.amount.is_some();
        let beside = (amount + BLANK + cost).max(MARK + BLANK + note);
        let figures = match amount_at {
            AmountAt::InsteadOfCost if self.window.is_matrix() => {
                self.density.of_amounts().width(digits) + BRACKETS + MARK
            }
            AmountAt::InsteadOfCost => amount.max(cost),
            AmountAt::Middle => (amount + MARK).max(BLANK + note),
            AmountAt::BesideCost => beside,
            AmountAt::AboveCost if has_both => beside,
            AmountAt::AboveCost => amount.max(MARK + BLANK + cost).max(note),
        };
        let Some(limits) = view.limits.as_deref().map(width) else {
            return LANE + figures;
        };
        let top_right = match amount_at {
            AmountAt::InsteadOfCost => figures,
            AmountAt::AboveCost => amount.max(note),
            AmountAt::Middle | AmountAt::BesideCost => note,
        };
        LANE + (figures + MARK).max(limits + BLANK + top_right)
    }

    /// The names of the rows in at most `columns`. Without rules between the rows, wrapped names would run together.
    fn names(&self, columns: u16) -> RowNames {
        let lines = if self.density.ruled {
            self.density.inner.min(MOST_NAME_LINES)
        } else {
            1
        };
        let room = Room {
            columns: columns.max(SHORT_NAMES[1]).into(),
            lines: lines.into(),
        };
        let names = self.window.session().names_in(room).widest.rows + self.marks;
        let demand = width(self.window.amount_title(Side::Col));
        let margin = width(&self.window.margin_title(Side::Col).unwrap_or_default());
        RowNames {
            room,
            width: cells(names.max(demand).max(margin)) + 1,
        }
    }

    /// What is left for the cells and their rules, beside these names and this margin.
    fn room(&self, names: RowNames, margin: u16) -> u16 {
        self.available
            .saturating_sub(names.width + 1 + self.amounts + margin)
    }

    /// Every column in view, if they fit.
    pub(super) fn all_columns(&self) -> Option<Columns> {
        let count = self.window.size().cols;
        if count * NARROWEST_COLUMN > self.available.into() {
            return None;
        }
        for &amount_at in self.places_for_amounts() {
            let needs: Vec<u16> = (0..count).map(|col| self.column(col, amount_at)).collect();
            let columns = self.equal_columns(&needs, amount_at);
            if let Some(columns) = columns.or_else(|| self.tight_columns(needs, amount_at)) {
                return Some(columns);
            }
        }
        None
    }

    fn equal_columns(&self, needs: &[u16], amount_at: AmountAt) -> Option<Columns> {
        let most = needs.iter().copied().max()?;
        let names = self.names(self.available / 4);
        let longest_name =
            cells(self.window.session().whole_names().widest.cols).min(LONGEST_COLUMN_NAME);
        // More than this would only be blank.
        let generous = match self.density.in_cells {
            Lettering::Small => (most.max(longest_name) + 2).max(5 + 3 * self.density.inner),
            Lettering::Thin | Lettering::Solid => 3 * most,
        };
        for margin in [self.margin.max(ROOMY_MARGIN), self.margin] {
            let share = self.room(names, margin) / cells(needs.len());
            let each = share.saturating_sub(1).min(generous);
            if each >= most {
                return Some(Columns {
                    names,
                    first: 0,
                    widths: vec![each; needs.len()],
                    amount_at,
                    padding: u16::from(each >= most + 2),
                    amounts: self.amounts,
                    margin,
                });
            }
        }
        None
    }

    /// Each column gets what it needs, and the names are shortened if they must be.
    fn tight_columns(&self, needs: Vec<u16>, amount_at: AmountAt) -> Option<Columns> {
        let longest_name = cells(self.window.session().whole_names().widest.cols);
        let least = longest_name.min(NARROWEST_SCROLLING_COLUMN);
        let widths: Vec<u16> = needs.into_iter().map(|need| need.max(least)).collect();
        let limits = [self.available / 4].into_iter().chain(SHORT_NAMES);
        let mut choices = limits.map(|columns| self.names(columns));
        Some(Columns {
            names: choices.find(|&names| with_rules(&widths) <= self.room(names, self.margin))?,
            first: 0,
            widths,
            amount_at,
            padding: 0,
            amounts: self.amounts,
            margin: self.margin,
        })
    }

    /// As many equal columns as fit.
    pub(super) fn some_columns(&self, scroll: Scroll) -> Columns {
        let names = self.names(self.available / 5);
        let margin = self.margin.max(ROOMY_MARGIN.min(self.available / 10));
        let room = self.room(names, margin);
        let total = self.window.size().cols;
        let places = self.places_for_amounts();
        let amount_at = places[places.len() - 1];
        let mut least = NARROWEST_SCROLLING_COLUMN;
        if self.density.name_lines > 1 {
            // A wider screen gives some of its room to long names.
            least = least
                .max(self.available / COLUMNS_OF_LONG_NAMES)
                .min(LONGEST_COLUMN_NAME / 2);
        }
        // Wider columns are fewer, so others may come into view.
        loop {
            let count = usize::from(room / (least + 1)).clamp(1, total);
            let in_view = scroll.range(count, total);
            let needs = in_view.clone().map(|col| self.column(col, amount_at));
            let most = needs.max().unwrap_or(0);
            if most <= least {
                let each = (room / cells(count)).saturating_sub(1).max(least);
                return Columns {
                    names,
                    first: in_view.start,
                    widths: vec![each; count],
                    amount_at,
                    padding: u16::from(each >= most + 2),
                    amounts: self.amounts,
                    margin,
                };
            }
            least = most;
        }
    }
}
