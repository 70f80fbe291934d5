//! Adding or deleting a row, a column, or a route beside another.

use super::edit::refuse_rounded;
use crate::base::lang::{Phrase, label, phrase, say};
use crate::formats::parse_typed;
use crate::formats::toml::Edit;
use crate::model::{Cell, Figure, Line, Side, Sides};
use crate::tui::cursor::Cursor;
use crate::tui::keymap::Letter;
use crate::tui::modal::{Ask, Field, LineEditor, Next, Prompt};
use crate::tui::session::{Revision, Session};

pub(crate) fn ask_to_add(session: &mut Session) -> Next {
    let lines = lines_at_cursor(session);
    let row = session.narrator().name(lines.rows);
    let column = session.narrator().name(lines.cols);
    let Some(cell) = route_at_cursor(session) else {
        let text = say!(session.lang(), screen_ask_add, row, column);
        return ask_which(text, lines, add_after).into();
    };
    let route = session.narrator().written_route(cell);
    let text = say!(session.lang(), screen_ask_add_in_network, route);
    let parallel = move |session: &mut Session| ask_for_cost(session, cell);
    ask_which(text, lines, add_after)
        .choice(Letter::Parallel, label!(screen_bar_parallel), parallel)
        .into()
}

pub(crate) fn ask_to_delete(session: &mut Session) -> Next {
    if let Some(bypass) = bypass_at_cursor(session) {
        return ask_to_delete_route(session, bypass);
    }
    let lines = lines_at_cursor(session);
    let row = session.narrator().name(lines.rows);
    let column = session.narrator().name(lines.cols);
    let text = match session.problem().network {
        Some(_) => say!(session.lang(), screen_ask_delete_place, row, column),
        None => say!(session.lang(), screen_ask_delete, row, column),
    };
    ask_which(text, lines, delete).into()
}

fn ask_to_delete_route(session: &Session, bypass: Line) -> Next {
    let Some(cell) = session.problem().route_through(bypass) else {
        return Next::Done;
    };
    let route = session.narrator().written_route(cell);
    let name = session.narrator().name(bypass);
    Ask::new(say!(session.lang(), screen_ask_delete_route, name, route))
        .choice(Letter::Yes, label!(screen_bar_delete), move |session| {
            delete(session, bypass)
        })
        .choice(Letter::No, label!(screen_bar_cancel), |_| Next::Done)
        .into()
}

fn bypass_at_cursor(session: &Session) -> Option<Line> {
    let mut lines = Side::BOTH
        .into_iter()
        .filter_map(|side| session.cursor.line(side));
    lines.find(|&line| session.problem().is_bypass(line))
}

/// The route of a network that the cursor is on.
fn route_at_cursor(session: &Session) -> Option<Cell> {
    let Cursor::Cell(cell) = session.cursor else {
        return None;
    };
    let problem = session.problem();
    problem.network.as_ref()?;
    (session.tableau().is_route(cell) && problem.routes.cost(cell).is_some()).then_some(cell)
}

/// The places of the cursor's row and column, or the last where it is on none.
fn lines_at_cursor(session: &Session) -> Sides<Line> {
    Sides::from_fn(|side| {
        let last = Line::new(side, session.problem().places()[side] - 1);
        session.place_at_cursor(side).unwrap_or(last)
    })
}

fn ask_which(text: String, lines: Sides<Line>, change: fn(&mut Session, Line) -> Next) -> Ask {
    Ask::new(text)
        .choice(Letter::Row, label!(screen_bar_row), move |session| {
            change(session, lines.rows)
        })
        .choice(Letter::Column, label!(screen_bar_column), move |session| {
            change(session, lines.cols)
        })
        .escape(label!(screen_bar_cancel), |_| Next::Done)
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

fn ask_for_cost(session: &Session, beside: Cell) -> Next {
    let lang = session.lang();
    let route = session.narrator().written_route(beside);
    let objective = session.problem().objective_key();
    Next::from(Prompt {
        field: ParallelRouteField { beside },
        label: say!(lang, screen_prompt_cost, route, objective),
        guidance: say!(lang, screen_guide_parallel),
        line: LineEditor::default(),
    })
}

struct ParallelRouteField {
    beside: Cell,
}

impl Field for ParallelRouteField {
    fn accept(&self, line: &LineEditor, session: &mut Session) -> Result<Next, Phrase> {
        let beside = self.beside;
        let cost = parse_typed(line.text())?;
        refuse_rounded(cost)?;
        if cost == Figure::Forbidden {
            return Err(phrase!(screen_number_for_route));
        }
        // The new route may move the later bypasses, but no place.
        let ends = session.problem().ends(beside);
        let advice = say!(session.lang(), screen_new_route);
        let revision = Revision::of_edit(advice, Edit::RouteBeside(beside, cost));
        session.revise(revision.then(move |session| {
            let new = session.problem().routes_beside(ends).last();
            session.point_at(Cursor::Cell(new.unwrap_or(ends)));
        }))?;
        Ok(Next::Done)
    }
}

fn delete(session: &mut Session, line: Line) -> Next {
    let outcome = session.edit(&Edit::Delete(line));
    session.report(outcome);
    Next::Done
}
