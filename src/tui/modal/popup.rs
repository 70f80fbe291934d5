//! The box round a menu or the help, and the keys that scroll it.

use ratatui::layout::{Margin, Rect, Size};
use ratatui::widgets::{Block, BorderType, Clear};

use super::dialog::DialogAreas;
use crate::tui::draw::{Pen, theme};
use crate::tui::keymap::{Intent, Key, intent_of};

/// The border, and a blank column on either side.
const EDGE: Margin = Margin::new(2, 1);
const PAGE: isize = 10;

/// How far a key moves a selection or a text.
pub(crate) fn scroll_of(key: Key) -> Option<isize> {
    Some(match intent_of(key)? {
        Intent::Up => -1,
        Intent::Down | Intent::NextTie => 1,
        Intent::PageUp => -PAGE,
        Intent::PageDown | Intent::Step => PAGE,
        Intent::First => isize::MIN / 2,
        Intent::Last => isize::MAX / 2,
        _ => return None,
    })
}

/// The inside of the largest popup.
pub(crate) fn room(areas: DialogAreas) -> Rect {
    areas.around.inner(EDGE)
}

/// Draws a titled box with an inside of `size`, as far as there is room, and returns that inside.
pub(crate) fn draw(title: &str, size: Size, pen: &mut Pen, areas: DialogAreas) -> Rect {
    let room = room(areas);
    let width = size.width.min(room.width);
    let height = size.height.min(room.height);
    let inside = Rect::new(
        room.x + (room.width - width) / 2,
        room.y + (room.height - height) / 2,
        width,
        height,
    );
    let outer = inside.outer(EDGE);
    // No half-hidden figure or sentence should stand beside the box.
    pen.widget(areas.hidden.union(outer), Clear);
    let border = Block::bordered()
        .border_type(BorderType::Rounded)
        .border_style(theme::WORKING);
    pen.widget(outer, border);
    pen.put(inside.x, outer.y, &format!(" {title} "), theme::STRONG);
    inside
}

/// Marks on the border round `inside` how many lines are out of view, if any.
pub(crate) fn mark_hidden(above: usize, below: usize, pen: &mut Pen, inside: Rect) {
    if above > 0 {
        pen.glyph(inside.right() - 1, inside.y - 1, '▲', theme::STRONG);
    }
    if below > 0 {
        pen.glyph(inside.right() - 1, inside.bottom(), '▼', theme::STRONG);
    }
}
