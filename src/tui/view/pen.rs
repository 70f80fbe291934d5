//! Writing into the buffer: every text is made safe, measured as drawn, and kept inside its area.

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::style::Style;
use ratatui::widgets::Widget;

use crate::base::text::{clipped, width, wrapped};
use crate::explain::Voice;
use crate::tui::cursor::Clickable;

pub(super) struct Pen<'b> {
    buffer: &'b mut Buffer,
    voice: Voice,
    /// Nothing is drawn outside this.
    clip: Rect,
    targets: Vec<(Rect, Clickable)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Align {
    Left,
    Centre,
    Right,
}

/// A count of columns or lines as a coordinate. No screen is near the limit, so sums of a few stay in range.
pub(super) fn cells(count: usize) -> u16 {
    count.min(8000) as u16
}

/// One line of the screen.
pub(super) fn strip(x: u16, y: u16, width: u16) -> Rect {
    Rect::new(x, y, width, 1)
}

impl<'b> Pen<'b> {
    pub(super) fn new(buffer: &'b mut Buffer, voice: Voice) -> Self {
        Pen {
            clip: buffer.area,
            buffer,
            voice,
            targets: Vec::new(),
        }
    }

    pub(super) fn into_targets(self) -> Vec<(Rect, Clickable)> {
        self.targets
    }

    pub(super) fn within(&mut self, area: Rect, draw: impl FnOnce(&mut Self)) {
        let outer = self.clip;
        self.clip = outer.intersection(area);
        draw(self);
        self.clip = outer;
    }

    pub(super) fn measure(&self, text: &str) -> u16 {
        cells(width(&self.voice.shown(text)))
    }

    /// Writes `text` from `x` on, replacing the style there, and returns where it ends.
    pub(super) fn put(&mut self, x: u16, y: u16, text: &str, style: Style) -> u16 {
        if !self.clip.contains(Position::new(x, y)) {
            return x;
        }
        let room = usize::from(self.clip.right() - x);
        self.buffer
            .set_stringn(
                x,
                y,
                self.voice.shown(text),
                room,
                Style::reset().patch(style),
            )
            .0
    }

    /// Writes `text` within `area`, cut if it must be, and returns the part that it takes.
    pub(super) fn place(&mut self, area: Rect, align: Align, text: &str, style: Style) -> Rect {
        let text = self.voice.shown(text);
        let text = clipped(&text, area.width.into());
        let used = cells(width(&text));
        let x = match align {
            Align::Left => area.x,
            Align::Centre => area.x + (area.width - used) / 2,
            Align::Right => area.right() - used,
        };
        self.put(x, area.y, &text, style);
        strip(x, area.y, used)
    }

    pub(super) fn wrap(&self, text: &str, columns: u16) -> Vec<String> {
        wrapped(&self.voice.shown(text), columns.into())
    }

    pub(super) fn paragraph(&mut self, area: Rect, text: &str, style: Style) {
        for (y, line) in (area.y..area.bottom()).zip(self.wrap(text, area.width)) {
            self.put(area.x, y, &line, style);
        }
    }

    pub(super) fn glyph(&mut self, x: u16, y: u16, glyph: char, style: Style) {
        if self.clip.contains(Position::new(x, y)) {
            self.buffer[(x, y)]
                .set_char(glyph)
                .set_style(Style::reset().patch(style));
        }
    }

    pub(super) fn glyph_at(&self, x: u16, y: u16) -> &str {
        self.buffer.cell((x, y)).map_or("", |cell| cell.symbol())
    }

    pub(super) fn fill(&mut self, area: Rect, glyph: char, style: Style) {
        area.intersection(self.clip)
            .positions()
            .for_each(|at| self.glyph(at.x, at.y, glyph, style));
    }

    /// Adds `style` to what is drawn in `area`.
    pub(super) fn tint(&mut self, area: Rect, style: Style) {
        self.buffer.set_style(area.intersection(self.clip), style);
    }

    /// Changes the style in `area` to `style` alone.
    pub(super) fn restyle(&mut self, area: Rect, style: Style) {
        self.tint(area, Style::reset().patch(style));
    }

    pub(super) fn widget(&mut self, area: Rect, widget: impl Widget) {
        widget.render(area.intersection(self.clip), self.buffer);
    }

    pub(super) fn clickable(&mut self, area: Rect, target: Clickable) {
        self.targets.push((area.intersection(self.clip), target));
    }
}
