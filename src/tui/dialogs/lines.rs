//! Adding or deleting a row or a column.

use crate::base::lang::{label, say};
use crate::formats::toml::Edit;
use crate::model::{Line, Sides};
use crate::tui::cursor::Cursor;
use crate::tui::keymap::Letter;
use crate::tui::modal::{Ask, Next};
use crate::tui::session::{Revision, Session};

pub(crate) fn ask_to_add(session: &mut Session) -> Next {
    let lines = lines_at_cursor(session);
    let row = session.narrator().name(lines.rows);
    let column = session.narrator().name(lines.cols);
    ask_which(
        say!(session.lang(), screen_ask_add, row, column),
        lines,
        add_after,
    )
}

pub(crate) fn ask_to_delete(session: &mut Session) -> Next {
    let lines = lines_at_cursor(session);
    let row = session.narrator().name(lines.rows);
    let column = session.narrator().name(lines.cols);
    let text = match session.problem().network {
        Some(_) => say!(session.lang(), screen_ask_delete_place, row, column),
        None => say!(session.lang(), screen_ask_delete, row, column),
    };
    ask_which(text, lines, delete)
}

/// The cursor's row and column, or the last where it is on none of the problem's own.
fn lines_at_cursor(session: &Session) -> Sides<Line> {
    Sides::from_fn(|side| {
        let line = session.cursor.line(side);
        let place = line.and_then(|line| session.tableau().place_of(line));
        place.unwrap_or(Line::new(side, session.problem().size()[side] - 1))
    })
}

fn ask_which(text: String, lines: Sides<Line>, change: fn(&mut Session, Line) -> Next) -> Next {
    Ask::new(text)
        .choice(Letter::Row, label!(screen_bar_row), move |session| {
            change(session, lines.rows)
        })
        .choice(Letter::Column, label!(screen_bar_column), move |session| {
            change(session, lines.cols)
        })
        .escape(label!(screen_bar_cancel), |_| Next::Done)
        .into()
}

fn add_after(session: &mut Session, line: Line) -> Next {
    let advice = match session.problem().network {
        None => say!(session.lang(), screen_new_costs),
        Some(_) => say!(session.lang(), screen_new_place),
    };
    let revision = Revision::new(advice, move |document| {
        // The only new notice would be that the place is not connected yet.
        document.apply(&Edit::InsertAfter(line)).map(|_| Vec::new())
    });
    session.revise_or_refuse(revision.then(move |session| {
        if session.problem().network.is_none() {
            session.point_at(Cursor::Cell(Line::new(line.side, line.index + 1).cell(0)));
        }
    }));
    Next::Done
}

fn delete(session: &mut Session, line: Line) -> Next {
    let outcome = session.edit(&Edit::Delete(line));
    session.report(outcome);
    Next::Done
}
