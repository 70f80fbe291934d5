//! Which limit is meant at the cursor. It is then typed as any other figure.

use super::edit::ask_for;
use crate::base::lang::label;
use crate::formats::toml::Target;
use crate::model::Side;
use crate::tui::cursor::Cursor;
use crate::tui::modal::Next;
use crate::tui::session::Session;

/// The capacity of a route, or the throughput of a place.
pub(crate) fn ask_for_upper(session: &mut Session) -> Next {
    let problem = session.problem();
    let target = match session.cursor {
        Cursor::Cell(cell) if problem.is_depot(cell) => {
            Some(Target::Throughput(cell.line(Side::Col)))
        }
        Cursor::Cell(cell) if problem.size().holds(cell) => Some(Target::Capacity(cell)),
        Cursor::Name(line) | Cursor::Amount(line) => {
            session.tableau().place_of(line).map(Target::Throughput)
        }
        _ => None,
    };
    match target {
        Some(target) => ask_for(session, session.cursor, target),
        None => {
            session.remark(label!(edit_no_upper_limit_here));
            Next::Done
        }
    }
}

pub(crate) fn ask_for_minimum(session: &mut Session) -> Next {
    match session.cursor {
        Cursor::Cell(cell) if session.problem().size().holds(cell) => {
            ask_for(session, session.cursor, Target::Minimum(cell))
        }
        _ => {
            session.remark(label!(edit_no_minimum_here));
            Next::Done
        }
    }
}
