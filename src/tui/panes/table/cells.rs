//! What a cell holds: its note at the top, its sign, its amount and mark, and its cost at the bottom.

use ratatui::layout::{Margin, Position, Rect};
use ratatui::style::Style;

use super::drawing::{Drawing, Slot};
use super::geometry::Density;
use super::window::CursorCorner;
use crate::explain::{CellView, Mark};
use crate::model::{Cell, Sign};
use crate::tui::cursor::Cursor;
use crate::tui::draw::{Align, Pen, strip, theme};

pub(super) fn draw(drawing: &Drawing<'_>, pen: &mut Pen) {
    let in_view = &drawing.geometry.in_view;
    for row in in_view.rows.clone() {
        for col in in_view.cols.clone() {
            draw_cell(drawing, Cell::new(row, col), pen);
        }
    }
}

fn draw_cell(drawing: &Drawing<'_>, cell: Cell, pen: &mut Pen) {
    let geometry = &drawing.geometry;
    let view = drawing.window.cell(cell);
    let area = geometry.cell(cell);
    // The first column inside a cell is the loop's lane.
    let text = Rect {
        x: area.x + geometry.padding + 1,
        width: area.width.saturating_sub(2 * geometry.padding + 1),
        ..area
    };
    if let Some(note) = &view.note {
        let used = pen.place(text, Align::Right, note, note_style(&view, note));
        clear_strokes_beside(used, pen, area);
    }
    let cursor_corner = drawing.window.cursor_corner(cell);
    let Position { x, y } = geometry.corner(cell);
    match (view.sign, cursor_corner) {
        (Some(sign), _) => {
            clear_strokes_beside(strip(x, y, 1), pen, area);
            let style = match sign {
                Sign::Plus => theme::AMOUNT,
                Sign::Minus => theme::ALERT,
            };
            pen.glyph(x, y, sign.symbol(), style);
        }
        (None, Some(CursorCorner::Found)) => pen.glyph(x, y, '◆', theme::TRAIL),
        (None, Some(CursorCorner::Signed(sign))) => pen.glyph(x, y, sign.symbol(), theme::TRAIL),
        (None, Some(CursorCorner::Unsigned) | None) => {}
    }
    mend_short_strokes(geometry.inside().x, pen, area);
    draw_amount_and_mark(&view, pen, text);

    let mut style = cost_style(&view);
    if cursor_corner.is_some() {
        style = style.patch(theme::TRAIL);
    }
    let slot = Slot {
        area: strip(text.x, text.bottom() - 1, text.width),
        align: Align::Right,
        reach: area,
    };
    drawing.field(Cursor::Cell(cell), &view.figure(), style, pen, slot);
    if view.mark == Some(Mark::Next) {
        outline(geometry.density, pen, area);
    }
}

fn note_style(view: &CellView, note: &str) -> Style {
    let is_zero_to_assign = view.mark == Some(Mark::Admissible) && note == "0";
    if view.improves {
        theme::ALERT
    } else if is_zero_to_assign {
        theme::CHOICE
    } else {
        theme::WORKING
    }
}

fn cost_style(view: &CellView) -> Style {
    let is_out_of_play =
        view.amount.is_none() && (view.crossed || view.ignored || view.cost.holds_m());
    if is_out_of_play {
        theme::FAINT
    } else {
        theme::PLAIN
    }
}

fn mark_of(view: &CellView) -> Option<(char, Style)> {
    match view.mark {
        Some(Mark::Next) => Some(('*', theme::CHOICE)),
        Some(Mark::Tied) => Some(('≈', theme::CHOICE.not_bold())),
        Some(Mark::Leaving) => Some(('✗', theme::ALERT)),
        _ if view.amount.is_some() => None,
        Some(Mark::Admissible) => Some(('○', theme::CHOICE.not_bold())),
        None => view.crossed.then_some(('·', theme::FAINT)),
    }
}

/// `text` is the cell without its padding and the loop's lane.
fn draw_amount_and_mark(view: &CellView, pen: &mut Pen, text: Rect) {
    // In a cell of two lines, the amount shares its line with the cost.
    let cost_width = if text.height == 2 {
        pen.measure(&view.cost.to_string())
    } else {
        0
    };
    let room = strip(
        text.x,
        text.y + text.height / 2,
        text.width.saturating_sub(cost_width + 1),
    );
    let mut mark_at = Position::new(room.x + room.width.saturating_sub(1) / 2, room.y);
    if let Some(amount) = view.amount {
        let is_forbidden = view.cost.holds_m() && amount.ships();
        let style = if is_forbidden || view.mark == Some(Mark::Leaving) {
            theme::ALERT
        } else {
            theme::AMOUNT
        };
        let used = pen.place(room, Align::Centre, &format!("[{amount}]"), style);
        // After the amount if there is room, else on the top line.
        mark_at = if used.right() < room.right() {
            Position::new(used.right(), used.y)
        } else {
            text.as_position()
        };
    }
    if let Some((glyph, style)) = mark_of(view) {
        pen.glyph(mark_at.x, mark_at.y, glyph, style);
    }
}

/// Keeps a stroke from running into `text`, where it would pass for a minus.
fn clear_strokes_beside(text: Rect, pen: &mut Pen, cell: Rect) {
    for x in [text.x - 1, text.right()] {
        if (cell.x..cell.right()).contains(&x) && pen.glyph_at(x, text.y).starts_with(['━', '═'])
        {
            pen.glyph(x, text.y, ' ', theme::PLAIN);
        }
    }
}

/// A stroke of one column would pass for a minus too. It is drawn on to its corner, or else left out. The rule
/// on the cell's left is looked at as well, unless the cells begin here, at `first_x`.
fn mend_short_strokes(first_x: u16, pen: &mut Pen, cell: Rect) {
    let y = cell.y;
    for x in (cell.x - 1).max(first_x)..cell.right() {
        let beside = [pen.glyph_at(x - 1, y), pen.glyph_at(x + 1, y)];
        let goes_on = beside.iter().any(|glyph| glyph.starts_with(['━', '╋']));
        if pen.glyph_at(x, y) != "━" || goes_on {
            continue;
        }
        if x >= cell.x {
            pen.glyph(x, y, ' ', theme::FAINT);
        } else if beside == [" ", " "] {
            pen.glyph(x + 1, y, '━', theme::TRAIL);
        } else {
            pen.glyph(x, y, '│', theme::FAINT);
        }
    }
}

/// Colours the rules round a cell.
fn outline(density: Density, pen: &mut Pen, cell: Rect) {
    let around = cell.outer(Margin::new(1, u16::from(density.ruled)));
    for Position { x, y } in around.positions() {
        if pen
            .glyph_at(x, y)
            .starts_with(|glyph| "─│┌┬┐├┼┤└┴┘".contains(glyph))
        {
            pen.restyle(strip(x, y, 1), theme::CHOICE);
        }
    }
}
