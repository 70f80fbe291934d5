//! Which part of a large table is in view: arrows and bars on its frame, and the same in words.

use std::ops::Range;

use ratatui::layout::Rect;

use super::drawing::Drawing;
use crate::base::lang::say;
use crate::model::{Side, Sides};
use crate::tui::draw::{Align, Pen, cells, strip, theme};

/// An arrow on each edge beyond which the table goes on, and a scroll bar on the right and the bottom edge.
pub(super) fn mark_frame(drawing: &Drawing<'_>, pen: &mut Pen) {
    let Sides { rows, cols } = &drawing.geometry.in_view;
    let size = drawing.window.size();
    let inside = drawing.geometry.inside();
    if rows.len() < size.rows {
        let bar = bar(rows, size.rows, inside.height);
        pen.fill(
            Rect::new(inside.right(), inside.y + bar.start, 1, bar.end - bar.start),
            '▐',
            theme::FAINT,
        );
    }
    if cols.len() < size.cols && drawing.geometry.density.framed {
        let bar = bar(cols, size.cols, inside.width);
        pen.fill(
            strip(inside.x + bar.start, inside.bottom(), bar.end - bar.start),
            '■',
            theme::FAINT,
        );
    }
    // In the corners, which no figure or loop can need.
    let top = inside.y - 1;
    let left = inside.x - 1;
    if rows.start > 0 {
        pen.glyph(inside.right(), top, '▲', theme::STRONG);
    }
    if rows.end < size.rows {
        pen.glyph(inside.right(), inside.bottom(), '▼', theme::STRONG);
    }
    if cols.start > 0 {
        pen.glyph(left, inside.bottom(), '◀', theme::STRONG);
    }
    if cols.end < size.cols {
        pen.glyph(inside.right() - 1, inside.bottom(), '▶', theme::STRONG);
    }
}

/// The part of `length` that `in_view` is of `total`. It is never empty.
fn bar(in_view: &Range<usize>, total: usize, length: u16) -> Range<u16> {
    let length = usize::from(length);
    cells(in_view.start * length / total)..cells((in_view.end * length).div_ceil(total))
}

/// "rows 1-5 of 200", for whichever side scrolls.
pub(super) fn tell(drawing: &Drawing<'_>, pen: &mut Pen, rule: Rect) {
    let lang = drawing.window.session().lang();
    let mut notes = Vec::new();
    for side in Side::BOTH {
        let range = &drawing.geometry.in_view[side];
        let total = drawing.window.size()[side];
        if range.len() < total {
            let side = side.pick("row", "column");
            notes.push(say!(
                lang,
                screen_in_view,
                side,
                first = range.start + 1,
                last = range.end,
                total
            ));
        }
    }
    if !notes.is_empty() {
        let room = strip(rule.x, rule.y, rule.width.saturating_sub(2));
        pen.place(
            room,
            Align::Right,
            &format!(" {} ", notes.join(", ")),
            theme::FAINT,
        );
    }
}
