//! Leaving an edit by Tab or an arrow, as in a spreadsheet.

use crossterm::event::KeyCode;

use crate::base::lang::{Lang, Phrase, label};
use crate::model::{Cell, Line, Side};
use crate::tui::cursor::Cursor;
use crate::tui::keymap::{ENTER, ESCAPE, Hint, Key};
use crate::tui::modal::{Field, LineEditor, Next};
use crate::tui::session::Session;

/// What ← and → do in an edit.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Sideways {
    MoveCaret,
    MoveOn,
}

/// If `key` is one that leaves an edit: accepts the edit, and moves the cursor that way.
pub(super) fn accept_and_move(
    field: &impl Field,
    key: Key,
    sideways: Sideways,
    line: &LineEditor,
    session: &mut Session,
) -> Option<Result<Next, Phrase>> {
    let Key::Plain(code) = key else {
        return None;
    };
    let (side, by) = match code {
        KeyCode::Left | KeyCode::Right if sideways == Sideways::MoveCaret => return None,
        KeyCode::Up => (Side::Row, -1),
        KeyCode::Down => (Side::Row, 1),
        KeyCode::Left | KeyCode::BackTab => (Side::Col, -1),
        KeyCode::Right | KeyCode::Tab => (Side::Col, 1),
        _ => return None,
    };
    let place = field.place()?;
    // The dummy comes and goes as amounts are typed, so a row of figures must never run into it.
    let mut size = session.problem().size();
    if Side::BOTH
        .into_iter()
        .filter_map(|side| place.line(side))
        .any(|line| line.index >= size[line.side])
    {
        size = session.tableau().size();
    }
    let next_place = match place {
        Cursor::Amount(Line {
            side: Side::Row,
            index,
        }) if code == KeyCode::Tab => Cursor::Cell(Cell::new(index, 0)).moved(Side::Row, 1, size),
        _ => place.moved(side, by, size),
    };
    let outcome = field.accept(line, session);
    if outcome.is_ok() {
        session.point_at(next_place);
        // A list may have no line for that place.
        session.needs_table = true;
    }
    Some(outcome)
}

pub(super) fn hints(sideways: Sideways, lang: Lang) -> Vec<Hint> {
    let keys = match sideways {
        Sideways::MoveCaret => "Tab ↑↓",
        Sideways::MoveOn => "Tab ←↓↑→",
    };
    vec![
        Hint::of_key(ENTER, label!(screen_bar_accept), lang),
        Hint::of_key(ESCAPE, label!(screen_bar_cancel), lang),
        Hint::new(keys, label!(edit_bar_move_on), lang),
    ]
}
