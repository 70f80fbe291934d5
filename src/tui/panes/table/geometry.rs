//! Where the table's parts go: as roomy as fits, denser as the problem grows, and then a part that scrolls.

use std::ops::Range;

use ratatui::layout::{Position, Rect, Size};

use super::columns::{AmountAt, Columns, Needs};
use super::scroll::Scroll;
use super::window::Window;
use super::zoom::{Density, Zoom};
use crate::base::short_names::Room;
use crate::model::{Cell, Line, Sides};
use crate::tui::draw::cells;

pub(super) struct Geometry {
    pub zoom: Zoom,
    pub density: Density,
    pub in_view: Sides<Range<usize>>,
    /// The x of each vertical rule, from the left of the first column in view to the right of the last.
    pub rules: Vec<u16>,
    pub amount_at: AmountAt,
    /// Blank columns inside a cell's rules.
    pub padding: u16,
    /// What the names of the rows are shortened to.
    pub name_room: Room,
    /// Level with the names of the columns: the heads of the columns of names, of supplies, and of the margin.
    pub names: Rect,
    pub amounts: Rect,
    pub margin: Rect,
    /// The top lines of the demands, and of the margin of the columns.
    pub demand_line: u16,
    pub margin_line: u16,
}

/// The roomiest density at which the whole table fits `room`, and its columns.
fn whole(window: &dyn Window, zoom: Zoom, room: Size) -> Option<(Density, Columns)> {
    zoom.densities(window, room)
        .into_iter()
        .find_map(|density| {
            let needs = Needs::new(window, density, 0..window.size().rows, room.width);
            Some((density, needs.all_columns()?))
        })
}

/// Whether the whole table fits `room`, without amounts that crowd the notes.
pub(super) fn fits_well(window: &dyn Window, zoom: Zoom, room: Size) -> bool {
    whole(window, zoom, room).is_some_and(|(_, columns)| columns.amount_at != AmountAt::AboveCost)
}

/// Whether every column fits `room`, though the rows may scroll.
pub(super) fn columns_fit(window: &dyn Window, zoom: Zoom, room: Size) -> bool {
    let density = density_for(window, zoom, room);
    let rows = density.rows_in(room.height).clamp(1, window.size().rows);
    Needs::new(window, density, 0..rows, room.width)
        .all_columns()
        .is_some()
}

fn density_for(window: &dyn Window, zoom: Zoom, room: Size) -> Density {
    whole(window, zoom, room)
        .map(|(density, _)| density)
        .or_else(|| zoom.densities(window, room).first().copied())
        .unwrap_or_else(|| zoom.scrolling_density(window, room))
}

impl Geometry {
    pub(super) fn new(window: &dyn Window, zoom: Zoom, scroll: Sides<Scroll>, area: Rect) -> Self {
        let size = window.size();
        let density = density_for(window, zoom, area.as_size());
        let count = density.rows_in(area.height).clamp(1, size.rows);
        let rows = scroll.rows.range(count, size.rows);
        let needs = Needs::new(window, density, rows.clone(), area.width);
        let columns = needs
            .all_columns()
            .unwrap_or_else(|| needs.some_columns(scroll.cols));
        let mut geometry = Geometry::centred(zoom, density, rows, &columns, area);
        if window.is_matrix() {
            geometry.put_margins_first();
        }
        geometry
    }

    fn centred(
        zoom: Zoom,
        density: Density,
        rows: Range<usize>,
        columns: &Columns,
        area: Rect,
    ) -> Self {
        let height = density.overhead() + cells(rows.len()) * density.pitch();
        let top = area.y + area.height.saturating_sub(height).div_ceil(2);
        let left = area.x + area.width.saturating_sub(columns.whole_width()) / 2;
        let names = Rect::new(left, top, columns.names.width, density.name_lines);
        let mut x = names.right();
        let mut rules = vec![x];
        for width in &columns.widths {
            x += width + 1;
            rules.push(x);
        }
        let amounts = Rect::new(x + 1, top, columns.amounts, names.height);
        let margin_line = top + height - density.in_margins.height();
        Geometry {
            zoom,
            density,
            in_view: Sides {
                rows,
                cols: columns.first..columns.first + columns.widths.len(),
            },
            rules,
            amount_at: columns.amount_at,
            padding: columns.padding,
            name_room: columns.names.room,
            names,
            amounts,
            margin: Rect::new(amounts.right(), top, columns.margin, names.height),
            demand_line: margin_line - density.in_margins.height(),
            margin_line,
        }
    }

    /// A bare matrix shows its supplies and demands only under the cursor, so they go on the outside.
    fn put_margins_first(&mut self) {
        self.margin.x = self.amounts.x;
        self.amounts.x = self.margin.right();
        std::mem::swap(&mut self.demand_line, &mut self.margin_line);
    }

    /// A compact table parts its columns by blanks alone.
    pub(super) fn has_column_rules(&self) -> bool {
        self.zoom != Zoom::Compact
    }

    /// Whether the cells are as small as their figures allow.
    pub(super) fn is_crowded(&self) -> bool {
        self.zoom == Zoom::Compact || (self.amount_at == AmountAt::AboveCost && !self.density.ruled)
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
        // Where there are no rules, a mark takes the place of one.
        let right = self.rules[self.rules.len() - 1] + u16::from(!self.has_column_rules());
        let top = self.names.bottom() + u16::from(self.density.framed);
        let height =
            cells(self.in_view.rows.len()) * self.density.pitch() - u16::from(self.density.ruled);
        Rect::new(left, top, right - left, height)
    }

    /// The inside of a cell that is in view.
    pub(super) fn cell(&self, cell: Cell) -> Rect {
        let column = cell.col - self.in_view.cols.start;
        let x = self.rules[column] + 1;
        let y = self.inside().y + cells(cell.row - self.in_view.rows.start) * self.density.pitch();
        Rect::new(x, y, self.rules[column + 1] - x, self.density.inner)
    }

    /// How far below the top of a cell the loop runs: through the amounts or the costs, and clear of the indices.
    pub(super) fn loop_depth(&self) -> u16 {
        match self.amount_at {
            AmountAt::Middle | AmountAt::InsteadOfCost => (self.density.inner - 1) / 2,
            AmountAt::BesideCost | AmountAt::AboveCost => {
                self.density.inner - 1 - self.density.in_cells.height() / 2
            }
        }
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
            row if row < rows.end => self.cell(Cell::new(row, cols.start)).y + self.loop_depth(),
            _ => inside.bottom(),
        };
        Position::new(x, y)
    }
}
