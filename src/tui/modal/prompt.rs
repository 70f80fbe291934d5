//! A dialog that asks for one line of text.

use ratatui::style::Style;

use super::dialog::{Dialog, DialogAreas, Next, OnReload};
use super::line_editor::LineEditor;
use crate::base::lang::{Lang, Phrase, label};
use crate::tui::cursor::Cursor;
use crate::tui::draw::{Pen, theme};
use crate::tui::keymap::{ENTER, ESCAPE, Hint, Key};
use crate::tui::session::Session;

/// What a prompt's text is for.
pub(crate) trait Field {
    /// Acts on the text. If that is refused, the prompt stays, with the reason.
    fn accept(&self, line: &LineEditor, session: &mut Session) -> Result<Next, Phrase>;

    /// Handles a key that means something else here than in a line of text.
    fn special_key(
        &self,
        _key: Key,
        _line: &LineEditor,
        _session: &mut Session,
    ) -> Option<Result<Next, Phrase>> {
        None
    }

    /// Takes a pasted block of cells. `None` leaves it to be pasted as text.
    fn paste_block(&self, _text: &str, _session: &mut Session) -> Option<Result<(), Phrase>> {
        None
    }

    /// The part of the problem that it edits.
    fn place(&self) -> Option<Cursor> {
        None
    }

    /// Whether the table shows the text at that place, as it is typed. A limit would pass for the cost there.
    fn shows_in_place(&self) -> bool {
        true
    }

    /// See [`Dialog::is_filling`].
    fn is_filling(&self) -> bool {
        false
    }

    fn hints(&self, lang: Lang) -> Vec<Hint> {
        vec![
            Hint::of_key(ENTER, label!(screen_bar_accept), lang),
            Hint::of_key(ESCAPE, label!(screen_bar_cancel), lang),
        ]
    }
}

pub(crate) struct Prompt<F> {
    pub field: F,
    /// Stands before the text.
    pub label: String,
    /// Says what to type.
    pub guidance: String,
    pub line: LineEditor,
}

fn stay_if_refused(outcome: Result<Next, Phrase>, session: &mut Session) -> Next {
    outcome.unwrap_or_else(|cause| {
        session.refuse(cause.get(session.lang()));
        Next::Stay
    })
}

impl<F: Field> Dialog for Prompt<F> {
    fn key(&mut self, key: Key, session: &mut Session) -> Next {
        let outcome = match self.field.special_key(key, &self.line, session) {
            Some(outcome) => outcome,
            None if key == ENTER => self.field.accept(&self.line, session),
            None if key == ESCAPE => Ok(Next::Done),
            None => {
                self.line.key(key);
                Ok(Next::Stay)
            }
        };
        stay_if_refused(outcome, session)
    }

    fn paste(&mut self, text: &str, session: &mut Session) -> Next {
        let is_block = text.trim().contains(['\t', '\r', '\n']);
        if is_block && let Some(outcome) = self.field.paste_block(text, session) {
            return stay_if_refused(outcome.map(|()| Next::Done), session);
        }
        self.line.paste(text);
        Next::Stay
    }

    fn hints(&self, lang: Lang) -> Vec<Hint> {
        self.field.hints(lang)
    }

    fn draw(&self, _: &Session, pen: &mut Pen, areas: DialogAreas) {
        self.line.draw(&self.label, pen, areas.line);
    }

    fn words(&self) -> Option<(&str, Style)> {
        Some((&self.guidance, theme::PLAIN))
    }

    fn typed(&self) -> Option<(Cursor, &str)> {
        if self.line.is_fresh() || !self.field.shows_in_place() {
            return None;
        }
        Some((self.field.place()?, self.line.text()))
    }

    fn is_editing(&self) -> bool {
        true
    }

    fn is_filling(&self) -> bool {
        self.field.is_filling()
    }

    /// What it edits may have moved, or gone, so it never stays.
    fn on_reload(&self) -> OnReload {
        if self.line.is_fresh() {
            OnReload::Close
        } else {
            OnReload::AskFirst
        }
    }

    fn rescue(&mut self, session: &mut Session) {
        let is_typed = !self.line.is_fresh() && !self.line.text().trim().is_empty();
        if is_typed && self.field.place().is_some() {
            // Nobody is left to read a refusal.
            let _ = self.field.accept(&self.line, session);
        }
    }
}
