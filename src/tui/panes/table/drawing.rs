//! What the parts of the table are drawn from, and the fields that the cursor can stand on.

use ratatui::layout::{Margin, Rect};
use ratatui::style::Style;

use super::geometry::Geometry;
use super::window::Window;
use crate::tui::cursor::Cursor;
use crate::tui::draw::{Align, Clickable, Lettering, Pen, theme};

pub(super) struct Drawing<'a> {
    pub window: &'a dyn Window,
    pub geometry: &'a Geometry,
    pub cursor: Cursor,
    /// A place that is being edited, and what has been typed for it.
    pub typed: Option<(Cursor, &'a str)>,
}

/// Where a figure or a name goes.
#[derive(Clone, Copy)]
pub(super) struct Slot {
    pub area: Rect,
    pub align: Align,
    pub lettering: Lettering,
    /// The area in which a click selects it.
    pub reach: Rect,
}

impl Slot {
    /// Returns the part that `text` takes.
    pub(super) fn write(self, text: &str, style: Style, pen: &mut Pen) -> Rect {
        match self.lettering.enlarged(text, self.area.width) {
            Some(lines) => pen.place_lines(self.area, self.align, &lines.join("\n"), style),
            None => pen.place_lines(self.area, self.align, text, style),
        }
    }
}

impl Drawing<'_> {
    /// Writes what stands at `place`, and the cursor if it is there. Returns the part that it takes.
    pub(super) fn field(
        &self,
        place: Cursor,
        text: &str,
        style: Style,
        pen: &mut Pen,
        slot: Slot,
    ) -> Rect {
        let text = match self.typed {
            Some((edited, typed)) if edited == place => typed,
            _ => text,
        };
        let used = slot.write(text, style, pen);
        if self.cursor == place {
            let padded = used.outer(Margin::new(1, 0)).intersection(slot.reach);
            // A solid figure cannot be read in reverse, so it only gets a bar on either side.
            if slot.lettering != Lettering::Solid || used.height == 1 {
                pen.restyle(used, theme::CURSOR);
            }
            // A sign or a mark beside the figure keeps its own look.
            for at in padded.positions() {
                if !used.contains(at) && pen.glyph_at(at.x, at.y) == " " {
                    pen.glyph(at.x, at.y, ' ', theme::CURSOR);
                }
            }
        }
        pen.clickable(slot.reach, Clickable::Place(place));
        used
    }
}
