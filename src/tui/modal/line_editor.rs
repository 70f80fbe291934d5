//! One line of text being typed.

use crossterm::event::KeyCode;
use ratatui::layout::{Position, Rect};
use tui_input::{Input, InputRequest};

use crate::base::text::{is_unprintable, printable};
use crate::tui::draw::{Align, Pen, strip, theme};
use crate::tui::keymap::Key;

/// No name or figure is longer, and a stray paste could be.
const LONGEST_INPUT: usize = 1000;
/// What a long label leaves for the text, and for the colon before it.
const LEAST_FIELD_WIDTH: u16 = 16;

#[derive(Default)]
pub(crate) struct LineEditor {
    input: Input,
    /// Nothing is typed yet, so typing replaces the text.
    fresh: bool,
}

impl LineEditor {
    pub(crate) fn offering(text: String) -> Self {
        LineEditor {
            input: Input::new(text),
            fresh: true,
        }
    }

    /// With `text` typed already.
    pub(crate) fn holding(text: String) -> Self {
        LineEditor {
            input: Input::new(text),
            fresh: false,
        }
    }

    pub(crate) fn text(&self) -> &str {
        self.input.value()
    }

    pub(crate) fn is_fresh(&self) -> bool {
        self.fresh
    }

    pub(crate) fn key(&mut self, key: Key) {
        self.take(match key {
            Key::Plain(KeyCode::Char(c)) if !is_unprintable(c) => InputRequest::InsertChar(c),
            Key::Plain(KeyCode::Backspace) => InputRequest::DeletePrevChar,
            Key::Plain(KeyCode::Delete) => InputRequest::DeleteNextChar,
            Key::Plain(KeyCode::Left) => InputRequest::GoToPrevChar,
            Key::Plain(KeyCode::Right) => InputRequest::GoToNextChar,
            Key::Plain(KeyCode::Home) | Key::Ctrl('a') => InputRequest::GoToStart,
            Key::Plain(KeyCode::End) | Key::Ctrl('e') => InputRequest::GoToEnd,
            Key::Ctrl('w') => InputRequest::DeletePrevWord,
            Key::Ctrl('u') => InputRequest::DeleteLine,
            _ => return,
        });
    }

    pub(crate) fn paste(&mut self, text: &str) {
        for c in printable(text.trim()).chars().take(LONGEST_INPUT) {
            self.take(InputRequest::InsertChar(c));
        }
    }

    fn take(&mut self, request: InputRequest) {
        let inserts = matches!(request, InputRequest::InsertChar(_));
        if std::mem::take(&mut self.fresh) && inserts {
            self.input = Input::default();
        }
        if !inserts || self.text().len() < LONGEST_INPUT {
            self.input.handle(request);
        }
    }

    pub(crate) fn draw(&self, label: &str, pen: &mut Pen, area: Rect) {
        let for_field = LEAST_FIELD_WIDTH.min(area.width / 2);
        let room = strip(area.x, area.y, area.width - for_field);
        let label = pen.place(room, Align::Left, label, theme::STRONG);
        let x = pen.put(label.right(), area.y, ": ", theme::STRONG);
        let field = strip(x, area.y, area.right().saturating_sub(x));
        let text = printable(self.text());
        let caret = text
            .char_indices()
            .nth(self.input.cursor())
            .map_or(text.len(), |(at, _)| at);
        // A long text scrolls, so that the caret stays in sight.
        let mut start = caret;
        for (at, _) in text[..caret].char_indices().rev() {
            if pen.measure(&text[at..caret]) >= field.width {
                break;
            }
            start = at;
        }
        let style = if self.fresh {
            theme::CURSOR
        } else {
            theme::PLAIN
        };
        pen.within(field, |pen| {
            pen.put(field.x, field.y, &text[start..], style);
        });
        pen.set_caret(Position::new(
            field.x + pen.measure(&text[start..caret]),
            area.y,
        ));
    }
}
