//! What lies under the figures: the rules, the Hungarian method's covering lines, and the loop.

use ratatui::layout::{Position, Rect};
use ratatui::style::Style;

use super::drawing::Drawing;
use super::geometry::Geometry;
use crate::model::{Line, Loop, Side};
use crate::tui::draw::{Pen, strip, theme};

/// The glyphs of a thick line.
#[derive(Clone, Copy)]
struct Stroke {
    level: char,
    upright: char,
    crossing: char,
    style: Style,
}

const COVERING: Stroke = Stroke {
    level: '═',
    upright: '║',
    crossing: '╬',
    style: theme::TRAIL,
};
const TRAIL: Stroke = Stroke {
    level: '━',
    upright: '┃',
    crossing: '╋',
    style: theme::LOOP,
};

pub(super) fn draw(drawing: &Drawing<'_>, pen: &mut Pen) {
    let geometry = drawing.geometry;
    draw_rules(geometry, pen);
    underline_rows(geometry, pen);
    for line in geometry.lines() {
        if drawing.window.line(line).view.covered {
            cover(geometry, line, pen);
        }
    }
    if let Some(trail) = drawing.window.trail() {
        draw_trail(geometry, trail, pen);
    }
}

fn upright_rules(geometry: &Geometry) -> Vec<u16> {
    if geometry.has_column_rules() {
        geometry.rules.clone()
    } else {
        vec![geometry.inside().x - 1, geometry.inside().right()]
    }
}

fn draw_rules(geometry: &Geometry, pen: &mut Pen) {
    let inside = geometry.inside();
    for x in upright_rules(geometry) {
        pen.fill(Rect::new(x, inside.y, 1, inside.height), '│', theme::FAINT);
    }
    if geometry.density.ruled {
        for row in geometry.in_view.rows.clone().skip(1) {
            let y = geometry.cell(geometry.first_cell(Line::row(row))).y - 1;
            draw_level_rule(geometry, y, ['├', '┼', '┤'], pen);
        }
    }
    if geometry.density.framed {
        draw_level_rule(geometry, inside.y - 1, ['┌', '┬', '┐'], pen);
        draw_level_rule(geometry, inside.bottom(), ['└', '┴', '┘'], pen);
    }
}

fn draw_level_rule(geometry: &Geometry, y: u16, [left, middle, right]: [char; 3], pen: &mut Pen) {
    let inside = geometry.inside();
    pen.fill(strip(inside.x, y, inside.width), '─', theme::FAINT);
    for x in upright_rules(geometry) {
        pen.glyph(x, y, middle, theme::FAINT);
    }
    pen.glyph(inside.x - 1, y, left, theme::FAINT);
    pen.glyph(inside.right(), y, right, theme::FAINT);
}

/// Without rules between rows, an underline tells where one ends.
fn underline_rows(geometry: &Geometry, pen: &mut Pen) {
    if geometry.density.ruled || geometry.density.inner == 1 {
        return;
    }
    let inside = geometry.inside();
    let rows = &geometry.in_view.rows;
    for row in rows.start..rows.end - usize::from(geometry.density.framed) {
        let y = geometry.cell(geometry.first_cell(Line::row(row))).bottom() - 1;
        pen.tint(strip(inside.x, y, inside.width), theme::FAINT.underlined());
    }
}

fn cover(geometry: &Geometry, line: Line, pen: &mut Pen) {
    let inside = geometry.inside();
    let first = geometry.first_cell(line);
    let Position { mut x, y } = geometry.corner(first);
    // In a cell of one line, the figure would hide all of a stroke through its middle.
    if geometry.density.inner > 1 {
        let cell = geometry.cell(first);
        x = cell.x + cell.width / 2;
    }
    let ends = match line.side {
        Side::Row => [Position::new(inside.x, y), Position::new(inside.right(), y)],
        Side::Col => [
            Position::new(x, inside.y),
            Position::new(x, inside.bottom()),
        ],
    };
    COVERING.draw(ends, pen, inside);
}

fn draw_trail(geometry: &Geometry, trail: &Loop, pen: &mut Pen) {
    let mut turns: Vec<Position> = trail
        .cells()
        .iter()
        .map(|&cell| geometry.corner(cell))
        .collect();
    if trail.is_closed() {
        turns.extend(turns.first().copied());
    }
    for leg in turns.windows(2) {
        TRAIL.draw([leg[0], leg[1]], pen, geometry.inside());
    }
}

impl Stroke {
    /// A straight line, as far as it lies in `inside`. It shows as a crossing where it meets another.
    fn draw(self, [from, to]: [Position; 2], pen: &mut Pen, inside: Rect) {
        let is_level = from.y == to.y;
        let along = if is_level { self.level } else { self.upright };
        let across = if is_level { self.upright } else { self.level };
        let area = strip(from.x, from.y, 1).union(strip(to.x, to.y, 1));
        for Position { x, y } in area.intersection(inside).positions() {
            let crosses = pen.glyph_at(x, y).starts_with([across, self.crossing]);
            pen.glyph(
                x,
                y,
                if crosses { self.crossing } else { along },
                self.style,
            );
        }
    }
}
