//! The whole table at a glance: only where the shipments are. It looks at the plan's cells, and at no other.

use std::collections::HashMap;

use ratatui::layout::{Position, Rect};
use ratatui::style::Style;

use super::window::Window;
use crate::base::short_names::Room;
use crate::explain::Mark;
use crate::model::{Cell, Line, Side, Sides};
use crate::tui::cursor::Cursor;
use crate::tui::draw::{Align, Clickable, Pen, cells, strip, theme};

/// The name of the cursor's column, and the numbers of some others.
const HEAD_LINES: u16 = 2;
const WIDEST_SPOT: u16 = 7;
const LONGEST_NAME: u16 = 24;
/// The least distance between two numbers of columns.
const TICK_GAP: usize = 8;

/// The table is drawn as spots, each a line high.
pub(super) struct Overview {
    /// How many rows and columns a spot stands for. Several rows come in two halves.
    pub span: Sides<usize>,
    spot_width: u16,
    name_room: Room,
    names: Rect,
    picture: Rect,
}

/// Whether the upper half of a spot ships, and the lower.
type Halves = [bool; 2];

impl Overview {
    pub(super) fn new(window: &dyn Window, area: Rect) -> Self {
        let size = window.size();
        let height = usize::from(area.height.saturating_sub(HEAD_LINES)).max(1);
        let rows = if size.rows <= height {
            1
        } else {
            2 * size.rows.div_ceil(2 * height)
        };
        // A line of two rows names both.
        let (name_room, names_width) = if rows == 2 {
            let room = Room::one_line((area.width / 7).min(LONGEST_NAME));
            (
                room,
                2 * window.session().names_in(room).widest.rows + ", ".len(),
            )
        } else {
            let room = Room::one_line((area.width / 5).min(LONGEST_NAME));
            (room, window.session().names_in(room).widest.rows)
        };
        let names_width = cells(names_width.max(window.corner().len()));
        let room = area.width.saturating_sub(names_width + 1).max(1);
        let cols = size.cols.div_ceil(room.into());
        let across = cells(size.cols.div_ceil(cols));
        let spot_width = (room / across).min(WIDEST_SPOT);

        let width = across * spot_width;
        let lines = cells(size.rows.div_ceil(rows));
        let left = area.x + (room - width) / 2;
        let top = area.y + HEAD_LINES + (cells(height) - lines) / 2;
        Overview {
            span: Sides { rows, cols },
            spot_width,
            name_room,
            names: Rect::new(left, top, names_width, lines),
            picture: Rect::new(left + names_width + 1, top, width, lines),
        }
    }

    /// Whether each column has a spot of its own.
    pub(super) fn parts_columns(&self) -> bool {
        self.span.cols == 1 && self.spot_width > 1
    }

    /// Where `cell` is drawn. A wide spot begins with a blank.
    fn spot(&self, cell: Cell) -> Rect {
        let blank = u16::from(self.spot_width > 1);
        let x = self.picture.x + cells(cell.col / self.span.cols) * self.spot_width;
        let y = self.picture.y + cells(cell.row / self.span.rows);
        strip(x + blank, y, self.spot_width - blank)
    }

    pub(super) fn draw(&self, window: &dyn Window, pen: &mut Pen) {
        let cursor = window.session().cursor;
        self.draw_ground(window, pen);
        self.draw_shipments(window, pen);
        for corner in window.trail().iter().flat_map(|trail| trail.corners()) {
            self.mark(corner.cell, corner.sign.symbol(), theme::CHOICE, pen);
        }
        let next = window.session().next_step().map(|step| step.cell());
        if let Some(cell) = next.filter(|&cell| window.cell(cell).mark == Some(Mark::Next)) {
            self.mark(cell, '*', theme::CHOICE, pen);
        }
        if let Cursor::Cell(cell) = cursor {
            pen.tint(self.spot(cell), theme::CURSOR.not_dim());
        }
        self.draw_row_names(window, pen);
        self.draw_head(window, pen);
    }

    fn mark(&self, cell: Cell, glyph: char, style: Style, pen: &mut Pen) {
        let spot = self.spot(cell);
        pen.fill(spot, ' ', style);
        pen.glyph(spot.right() - 1, spot.y, glyph, style);
    }

    /// A dot for each spot, and lines that lead from the cursor to its names.
    fn draw_ground(&self, window: &dyn Window, pen: &mut Pen) {
        let size = window.size();
        let cursor = window.session().cursor;
        for row in (0..size.rows).step_by(self.span.rows) {
            for col in (0..size.cols).step_by(self.span.cols) {
                let cell = Cell::new(row, col);
                let spot = self.spot(cell);
                if self.spot_width > 1 {
                    pen.glyph(spot.right() - 1, spot.y, '·', theme::FAINT);
                }
                pen.clickable(spot, Clickable::Place(Cursor::Cell(cell)));
            }
        }
        if let Some(row) = cursor.line(Side::Row) {
            let y = self.spot(row.cell(0)).y;
            pen.fill(
                strip(self.picture.x, y, self.picture.width),
                '─',
                theme::FAINT,
            );
        }
        if let Some(col) = cursor.line(Side::Col) {
            let x = self.spot(col.cell(0)).right() - 1;
            pen.fill(
                Rect {
                    x,
                    width: 1,
                    ..self.picture
                },
                '│',
                theme::FAINT,
            );
        }
    }

    fn draw_shipments(&self, window: &dyn Window, pen: &mut Pen) {
        let session = window.session();
        let mut spots: HashMap<Position, Halves> = HashMap::new();
        for (cell, amount) in session.plan().shipping() {
            if !window.size().holds(cell) {
                continue;
            }
            let spot = self.spot(cell);
            pen.clickable(spot, Clickable::Place(Cursor::Cell(cell)));
            if self.span.rows > 1 {
                let half = cell.row % self.span.rows / (self.span.rows / 2);
                spots.entry(spot.as_position()).or_default()[half] = true;
                continue;
            }
            let mut amount = session.narrator().amount(amount).to_string();
            let held = window.cell(cell).held_symbol();
            if let Some(symbol) = held {
                amount.insert(0, symbol);
            }
            if self.span.cols == 1 && pen.measure(&amount) <= spot.width {
                pen.place(spot, Align::Right, &amount, theme::AMOUNT);
            } else {
                pen.fill(spot, held.unwrap_or('■'), theme::AMOUNT);
            }
        }
        for (at, halves) in spots {
            let glyph = match halves {
                [true, true] => '█',
                [true, false] => '▀',
                [false, _] => '▄',
            };
            let width = self.spot(Cell::default()).width;
            pen.fill(strip(at.x, at.y, width), glyph, theme::AMOUNT);
        }
    }

    /// Where a line has more than two rows, it is named after the first, or after the cursor's.
    fn draw_row_names(&self, window: &dyn Window, pen: &mut Pen) {
        let session = window.session();
        let names = session.names_in(self.name_room);
        let cursor_row = session.cursor.line(Side::Row).map(|row| row.index);
        let count = window.size().rows.min(names.all.rows.len());
        for (first, line) in (0..count).step_by(self.span.rows).zip(self.names.rows()) {
            let mut rows = first..(first + self.span.rows).min(count);
            if self.span.rows > 2 {
                let named = cursor_row.filter(|row| rows.contains(row)).unwrap_or(first);
                rows = named..named + 1;
            }
            let mut x = line.x;
            for row in rows {
                if x > line.x {
                    x = pen.put(x, line.y, ", ", theme::FAINT);
                }
                x = pen.put(
                    x,
                    line.y,
                    &names.all.rows[row],
                    name_style(Line::row(row), session.cursor),
                );
            }
        }
    }

    fn draw_head(&self, window: &dyn Window, pen: &mut Pen) {
        let cursor = window.session().cursor;
        let ticks = strip(self.picture.x, self.picture.y - 1, self.picture.width);
        let style = if cursor == Cursor::Objective {
            theme::CURSOR
        } else {
            theme::FAINT
        };
        pen.put(self.names.x, ticks.y, window.corner(), style);

        let every = round_up((TICK_GAP * self.span.cols).div_ceil(self.spot_width.into()));
        for number in (every..=window.size().cols).step_by(every) {
            let end = self.spot(Cell::new(0, number - 1)).right();
            pen.place(
                strip(ticks.x, ticks.y, end - ticks.x),
                Align::Right,
                &number.to_string(),
                theme::FAINT,
            );
        }
        if let Some(col) = cursor.line(Side::Col) {
            let name = window.line(col).view.name;
            let head = self.names.union(self.picture);
            let width = pen.measure(&name).min(head.width);
            let centred = self
                .spot(col.cell(0))
                .right()
                .saturating_sub(width.div_ceil(2));
            let x = centred.clamp(head.x, head.right() - width);
            pen.place(
                strip(x, ticks.y - 1, width),
                Align::Left,
                &name,
                name_style(col, cursor),
            );
        }
    }
}

fn name_style(line: Line, cursor: Cursor) -> Style {
    match cursor {
        Cursor::Name(at) | Cursor::Amount(at) if at == line => theme::CURSOR,
        _ if cursor.line(line.side) == Some(line) => theme::STRONG.underlined(),
        _ => theme::PLAIN,
    }
}

/// The first of 1, 2, 5, 10, 20 and so on that is at least `least`.
fn round_up(least: usize) -> usize {
    let power = 10_usize.pow(least.max(1).ilog10());
    let mut steps = [1, 2, 5].into_iter().map(|times| times * power);
    steps.find(|&step| step >= least).unwrap_or(10 * power)
}
