//! A dialog takes all the keys until it closes.

use std::path::PathBuf;

use ratatui::layout::Rect;
use ratatui::style::Style;

use crate::base::lang::Lang;
use crate::tui::cursor::Cursor;
use crate::tui::draw::Pen;
use crate::tui::keymap::{Hint, INTERRUPT, Key};
use crate::tui::session::{Session, Source};

/// What follows a key.
#[must_use]
pub(crate) enum Next {
    /// The dialog stays open.
    Stay,
    /// No dialog is open any more.
    Done,
    Dialog(Box<dyn Dialog>),
    /// Another problem takes the place of this one.
    Open(Source),
    Request(Request),
}

impl<D: Dialog + 'static> From<D> for Next {
    fn from(dialog: D) -> Next {
        Next::Dialog(Box::new(dialog))
    }
}

/// What only the owner of the terminal can do.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Request {
    Quit,
    Suspend,
    Editor(PathBuf),
}

/// What choosing an answer, or a row of a menu, does.
pub(super) type Action = Box<dyn FnOnce(&mut Session) -> Next>;

/// Where a dialog may draw.
#[derive(Clone, Copy)]
pub(crate) struct DialogAreas {
    /// The line above the key bar. It is free if the dialog has [`Dialog::words`].
    pub line: Rect,
    /// What a popup is centred in: all but the key bar.
    pub around: Rect,
    /// What a popup hides: all between the header and the key bar.
    pub hidden: Rect,
}

/// What a change of the file on disk does to an open dialog.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum OnReload {
    Close,
    Stay,
    /// Something typed would be lost.
    AskFirst,
    /// The file is not looked at until the dialog closes.
    Wait,
}

pub(crate) trait Dialog {
    fn key(&mut self, key: Key, session: &mut Session) -> Next;

    /// For the key bar.
    fn hints(&self, lang: Lang) -> Vec<Hint>;

    /// Whether `key` closes the dialog, and then has its usual meaning.
    fn yields_to(&self, key: Key) -> bool {
        key == INTERRUPT
    }

    fn paste(&mut self, _text: &str, _session: &mut Session) -> Next {
        Next::Stay
    }

    /// The mouse wheel has turned.
    fn scroll(&mut self, _by: isize) {}

    /// One of the rows that it drew as clickable was clicked.
    fn click(&mut self, _row: usize, _session: &mut Session) -> Next {
        Next::Stay
    }

    /// Adapts to the screen, before it is drawn.
    fn fit(&mut self, _session: &Session, _areas: DialogAreas) {}

    fn draw(&self, _session: &Session, _pen: &mut Pen, _areas: DialogAreas) {}

    /// Shown under the table, in place of the explanation and the cursor's line.
    fn words(&self) -> Option<(&str, Style)> {
        None
    }

    /// A place in the table, and what has been typed for it so far.
    fn typed(&self) -> Option<(Cursor, &str)> {
        None
    }

    /// Whether it is a line being typed, which Esc closes with no other effect.
    fn is_editing(&self) -> bool {
        false
    }

    /// Whether a new problem is being typed in, so that the table should show no working.
    fn is_filling(&self) -> bool {
        false
    }

    fn on_reload(&self) -> OnReload {
        OnReload::Close
    }

    /// The program is being ended from outside: the last chance to keep what is typed.
    fn rescue(&mut self, _session: &mut Session) {}
}
