//! Narrowing the list of the plan, letter by letter.

use ratatui::style::Style;

use crate::base::lang::{Lang, label};
use crate::tui::draw::{Pen, theme};
use crate::tui::keymap::{ENTER, ESCAPE, Hint, INTERRUPT, Key};
use crate::tui::modal::{Dialog, DialogAreas, LineEditor, Next, OnReload};
use crate::tui::session::Session;

pub(crate) struct Filter {
    line: LineEditor,
    guidance: &'static str,
}

impl Filter {
    pub(crate) fn new(session: &Session) -> Filter {
        Filter {
            line: LineEditor::offering(session.listing.filter.clone()),
            guidance: label!(list_guide_filter).get(session.lang()),
        }
    }

    fn apply(&self, session: &mut Session) -> Next {
        session.listing.filter = self.line.text().trim().to_owned();
        Next::Stay
    }
}

impl Dialog for Filter {
    fn key(&mut self, key: Key, session: &mut Session) -> Next {
        match key {
            ENTER => Next::Done,
            ESCAPE => {
                session.listing.filter.clear();
                Next::Done
            }
            _ => {
                self.line.key(key);
                self.apply(session)
            }
        }
    }

    fn hints(&self, lang: Lang) -> Vec<Hint> {
        vec![
            Hint::of_key(ENTER, label!(screen_bar_accept), lang),
            Hint::of_key(ESCAPE, label!(list_bar_all), lang),
        ]
    }

    /// Up and down go on to choose among the lines that are left.
    fn yields_to(&self, key: Key) -> bool {
        use crossterm::event::KeyCode::{Down, PageDown, PageUp, Up};
        matches!(key, INTERRUPT | Key::Plain(Up | Down | PageUp | PageDown))
    }

    fn paste(&mut self, text: &str, session: &mut Session) -> Next {
        self.line.paste(text);
        self.apply(session)
    }

    fn draw(&self, session: &Session, pen: &mut Pen, areas: DialogAreas) {
        let label = label!(list_prompt_filter).get(session.lang());
        self.line.draw(label, pen, areas.line);
    }

    fn words(&self) -> Option<(&str, Style)> {
        Some((self.guidance, theme::PLAIN))
    }

    fn on_reload(&self) -> OnReload {
        OnReload::Stay
    }
}
