//! Where the table's parts go: as roomy as fits, denser as the problem grows, and then a part that scrolls.

use std::ops::Range;

use ratatui::layout::{Position, Rect};

use super::columns::Needs;
use super::window::Window;
use crate::model::{Cell, Line, Sides};
use crate::tui::draw::{cells, strip};

/// The lines of names, demands and margins.
const MARGIN_LINES: u16 = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Density {
    /// Lines inside a cell.
    pub inner: u16,
    /// A rule runs between rows.
    pub ruled: bool,
    /// A rule runs above the first row and below the last.
    pub framed: bool,
}

/// For a table that does not fit at any density.
const SCROLLING: Density = Density {
    inner: 2,
    ruled: false,
    framed: true,
};

/// From the roomiest to the densest.
#[rustfmt::skip]
const DENSITIES: [Density; 5] = [
    Density { inner: 5, ruled: true, framed: true },
    Density { inner: 3, ruled: true, framed: true },
    Density { inner: 2, ruled: true, framed: true },
    SCROLLING,
    Density { inner: 2, ruled: false, framed: false },
];

/// The lines that `rows` take at the densest.
pub(crate) fn least_height(rows: usize) -> usize {
    usize::from(MARGIN_LINES) + 2 * rows
}

impl Density {
    /// The roomiest at which all rows fit, without cells that are too tall for their width.
    fn for_table(size: Sides<usize>, width: u16, height: u16) -> Density {
        let widest_cell = width / cells(size.cols + 2);
        for density in DENSITIES {
            let in_proportion = density.inner == 2 || widest_cell >= 4 * density.inner;
            if in_proportion && density.rows_in(height) >= size.rows {
                return density;
            }
        }
        SCROLLING
    }

    /// The lines from one row to the next.
    fn pitch(self) -> u16 {
        self.inner + u16::from(self.ruled)
    }

    fn overhead(self) -> u16 {
        MARGIN_LINES + 2 * u16::from(self.framed) - u16::from(self.ruled)
    }

    fn rows_in(self, height: u16) -> usize {
        (height.saturating_sub(self.overhead()) / self.pitch()).into()
    }
}

/// Which rows, or which columns, should be in view.
#[derive(Clone, Copy)]
pub(super) struct Scroll {
    /// The first, unless that hides the focus.
    pub first: usize,
    pub focus: Option<usize>,
}

impl Scroll {
    /// `count` of the `total`, moved as little as brings the focus in.
    fn range(self, count: usize, total: usize) -> Range<usize> {
        let mut first = self.first;
        if let Some(focus) = self.focus {
            first = first.clamp((focus + 1).saturating_sub(count), focus);
        }
        first = first.min(total - count);
        first..first + count
    }
}

pub(super) struct Geometry {
    pub density: Density,
    pub in_view: Sides<Range<usize>>,
    /// The x of each vertical rule, from the left of the first column in view to the right of the last.
    pub rules: Vec<u16>,
    /// Blank columns inside a cell's rules.
    pub padding: u16,
    /// On the table's top line: the heads of the columns of names, of supplies, and of the margin.
    pub names: Rect,
    pub amounts: Rect,
    pub margin: Rect,
}

impl Geometry {
    /// The density is chosen for `usual_height`, which does not change from step to step.
    pub(super) fn new(
        window: &dyn Window,
        scroll: Sides<Scroll>,
        area: Rect,
        usual_height: u16,
    ) -> Self {
        let size = window.size();
        let density = Density::for_table(size, area.width, usual_height.min(area.height));
        let count = density.rows_in(area.height).clamp(1, size.rows);
        let rows = scroll.rows.range(count, size.rows);
        let needs = Needs::new(window, rows.clone(), area.width);
        let columns = match needs.all_columns(density.inner) {
            Some(columns) => columns,
            None => needs.some_columns(scroll.cols.first, scroll.cols.focus),
        };

        let height = density.overhead() + cells(count) * density.pitch();
        let top = area.y + area.height.saturating_sub(height).div_ceil(2);
        let left = area.x + area.width.saturating_sub(columns.whole_width()) / 2;
        let names = strip(left, top, columns.names);
        let mut x = names.right();
        let mut rules = vec![x];
        for width in &columns.widths {
            x += width + 1;
            rules.push(x);
        }
        let amounts = strip(x + 1, top, columns.amounts);
        Geometry {
            density,
            in_view: Sides {
                rows,
                cols: columns.first..columns.first + columns.widths.len(),
            },
            rules,
            padding: columns.padding,
            names,
            amounts,
            margin: strip(amounts.right(), top, columns.margin),
        }
    }

    /// The rows in view, and then the columns.
    pub(super) fn lines(&self) -> impl Iterator<Item = Line> {
        let rows = self.in_view.rows.clone().map(Line::row);
        rows.chain(self.in_view.cols.clone().map(Line::col))
    }

    /// The first cell of `line` that is in view.
    pub(super) fn first_cell(&self, line: Line) -> Cell {
        line.cell(self.in_view[line.side.other()].start)
    }

    /// All the cells in view, without the frame.
    pub(super) fn inside(&self) -> Rect {
        let left = self.rules[0] + 1;
        let right = self.rules[self.rules.len() - 1];
        let top = self.names.bottom() + u16::from(self.density.framed);
        let height =
            cells(self.in_view.rows.len()) * self.density.pitch() - u16::from(self.density.ruled);
        Rect::new(left, top, right - left, height)
    }

    /// The line of the demands.
    pub(super) fn demand_line(&self) -> u16 {
        self.inside().bottom() + u16::from(self.density.framed)
    }

    /// The inside of a cell that is in view.
    pub(super) fn cell(&self, cell: Cell) -> Rect {
        let column = cell.col - self.in_view.cols.start;
        let x = self.rules[column] + 1;
        let y = self.inside().y + cells(cell.row - self.in_view.rows.start) * self.density.pitch();
        Rect::new(x, y, self.rules[column + 1] - x, self.density.inner)
    }

    /// Where a loop turns in `cell`. Out of view, that is just beyond the edge on the cell's side.
    pub(super) fn corner(&self, cell: Cell) -> Position {
        let Sides { rows, cols } = &self.in_view;
        let inside = self.inside();
        let x = match cell.col {
            col if col < cols.start => inside.x - 1,
            col if col < cols.end => self.cell(Cell::new(rows.start, col)).x + self.padding,
            _ => inside.right(),
        };
        let y = match cell.row {
            row if row < rows.start => inside.y - 1,
            row if row < rows.end => self.cell(Cell::new(row, cols.start)).y,
            _ => inside.bottom(),
        };
        Position::new(x, y)
    }
}
