//! Writing into the buffer: every text is made safe, measured as drawn, and kept inside its area.

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::style::{Color, Style};
use ratatui::widgets::Widget;

use crate::base::ascii::twin;
use crate::base::text::{clipped, width, wrapped};
use crate::explain::Voice;
use crate::tui::cursor::Cursor;

pub(crate) struct Pen {
    buffer: Buffer,
    voice: Voice,
    /// Nothing is drawn outside this.
    clip: Rect,
    caret: Option<Position>,
    targets: Vec<(Rect, Clickable)>,
}

/// A finished screen.
pub(crate) struct Drawn {
    pub buffer: Buffer,
    /// Where the terminal's cursor belongs, if text is being typed.
    pub caret: Option<Position>,
    targets: Vec<(Rect, Clickable)>,
}

impl Drawn {
    /// What was drawn last lies on top.
    pub(crate) fn target_at(&self, position: Position) -> Option<Clickable> {
        let (_, target) = self
            .targets
            .iter()
            .rfind(|(area, _)| area.contains(position))?;
        Some(*target)
    }
}

/// What a click selects.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Clickable {
    Place(Cursor),
    DialogRow(usize),
    /// The position after this many steps.
    Step(usize),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Align {
    Left,
    Centre,
    Right,
}

/// A count of columns or lines as a coordinate. No screen is near the limit, so sums of a few stay in range.
pub(crate) fn cells(count: usize) -> u16 {
    count.min(8000) as u16
}

/// One line of the screen.
pub(crate) fn strip(x: u16, y: u16, width: u16) -> Rect {
    Rect::new(x, y, width, 1)
}

/// The part of the line `area` that ends `gap` columns before `used`.
pub(crate) fn left_of(used: Rect, gap: u16, area: Rect) -> Rect {
    strip(area.x, area.y, used.x.saturating_sub(area.x + gap))
}

impl Pen {
    pub(crate) fn new(area: Rect, voice: Voice) -> Self {
        Pen {
            buffer: Buffer::empty(area),
            voice,
            clip: area,
            caret: None,
            targets: Vec::new(),
        }
    }

    /// Takes the colour out of all that is drawn so far.
    pub(crate) fn remove_colour(&mut self) {
        self.tint(self.clip, Style::new().fg(Color::Reset).bg(Color::Reset));
    }

    /// Has the last word on ASCII, whatever a pane or a widget has drawn.
    pub(crate) fn finish(mut self) -> Drawn {
        for cell in &mut self.buffer.content {
            if self.voice.ascii && !cell.symbol().is_ascii() {
                cell.set_char(cell.symbol().chars().next().and_then(twin).unwrap_or('?'));
            }
        }
        Drawn {
            buffer: self.buffer,
            caret: self.caret,
            targets: self.targets,
        }
    }

    pub(crate) fn set_caret(&mut self, caret: Position) {
        self.caret = self.clip.contains(caret).then_some(caret);
    }

    pub(crate) fn within(&mut self, area: Rect, draw: impl FnOnce(&mut Self)) {
        let outer = self.clip;
        self.clip = outer.intersection(area);
        draw(self);
        self.clip = outer;
    }

    pub(crate) fn measure(&self, text: &str) -> u16 {
        cells(width(&self.voice.shown(text)))
    }

    /// Writes `text` from `x` on, replacing the style there, and returns where it ends.
    pub(crate) fn put(&mut self, x: u16, y: u16, text: &str, style: Style) -> u16 {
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
    pub(crate) fn place(&mut self, area: Rect, align: Align, text: &str, style: Style) -> Rect {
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

    /// The same for a text of several lines, which goes halfway down `area`.
    pub(crate) fn place_lines(
        &mut self,
        area: Rect,
        align: Align,
        text: &str,
        style: Style,
    ) -> Rect {
        let top = area.y
            + area
                .height
                .saturating_sub(cells(text.split('\n').count()))
                .div_ceil(2);
        let mut used: Option<Rect> = None;
        for (y, line) in (top..area.bottom()).zip(text.split('\n')) {
            let part = self.place(strip(area.x, y, area.width), align, line, style);
            used = Some(used.map_or(part, |used| used.union(part)));
        }
        used.unwrap_or(area)
    }

    pub(crate) fn wrap(&self, text: &str, columns: u16) -> Vec<String> {
        wrapped(&self.voice.shown(text), columns.into())
    }

    pub(crate) fn paragraph(&mut self, area: Rect, text: &str, style: Style) {
        for (y, line) in (area.y..area.bottom()).zip(self.wrap(text, area.width)) {
            self.put(area.x, y, &line, style);
        }
    }

    pub(crate) fn glyph(&mut self, x: u16, y: u16, glyph: char, style: Style) {
        if self.clip.contains(Position::new(x, y)) {
            self.buffer[(x, y)]
                .set_char(glyph)
                .set_style(Style::reset().patch(style));
        }
    }

    pub(crate) fn glyph_at(&self, x: u16, y: u16) -> &str {
        self.buffer.cell((x, y)).map_or("", |cell| cell.symbol())
    }

    pub(crate) fn fill(&mut self, area: Rect, glyph: char, style: Style) {
        for at in area.intersection(self.clip).positions() {
            self.glyph(at.x, at.y, glyph, style);
        }
    }

    /// Adds `style` to what is drawn in `area`.
    pub(crate) fn tint(&mut self, area: Rect, style: Style) {
        self.buffer.set_style(area.intersection(self.clip), style);
    }

    /// Changes the style in `area` to `style` alone.
    pub(crate) fn restyle(&mut self, area: Rect, style: Style) {
        self.tint(area, Style::reset().patch(style));
    }

    pub(crate) fn widget(&mut self, area: Rect, widget: impl Widget) {
        widget.render(area.intersection(self.clip), &mut self.buffer);
    }

    pub(crate) fn clickable(&mut self, area: Rect, target: Clickable) {
        self.targets.push((area.intersection(self.clip), target));
    }
}
