//! What the parts of the table are drawn from, and the fields that the cursor can stand on.

use ratatui::layout::Rect;
use ratatui::style::Style;

use super::geometry::Geometry;
use super::window::Window;
use crate::base::text::{clipped, width};
use crate::tui::cursor::Cursor;
use crate::tui::draw::{Align, Clickable, Pen, strip, theme};

pub(super) struct Drawing<'a> {
    pub window: &'a dyn Window,
    pub geometry: Geometry,
    pub cursor: Cursor,
    /// A place that is being edited, and what has been typed for it.
    pub typed: Option<(Cursor, &'a str)>,
}

/// Where a figure or a name goes.
#[derive(Clone, Copy)]
pub(super) struct Slot {
    pub area: Rect,
    pub align: Align,
    /// The area in which a click selects it.
    pub reach: Rect,
}

impl Drawing<'_> {
    /// Writes what stands at `place`, and the cursor if it is there.
    pub(super) fn field(&self, place: Cursor, text: &str, style: Style, pen: &mut Pen, slot: Slot) {
        let text = match self.typed {
            Some((edited, typed)) if edited == place => typed.to_owned(),
            _ => shortened(text, slot.area.width.into()),
        };
        let used = pen.place(slot.area, slot.align, &text, style);
        if self.cursor == place {
            let padded = strip(used.x.saturating_sub(1), used.y, used.width + 2);
            pen.restyle(padded.intersection(slot.reach), theme::CURSOR);
        }
        pen.clickable(slot.reach, Clickable::Place(place));
    }
}

/// `name` cut to `columns`. Names often differ only in their last word or number, so that is kept.
fn shortened(name: &str, columns: usize) -> String {
    let ending = match name.rsplit_once(' ') {
        Some((_, word)) if 2 * width(word) < columns => word,
        _ => &name[name.trim_end_matches(|c: char| c.is_ascii_digit()).len()..],
    };
    if width(name) <= columns || width(ending) + 2 > columns {
        return name.to_owned();
    }
    format!("{}{ending}", clipped(name, columns - width(ending)))
}
