//! Editing what the cursor is on: a figure, a name, the title or the objective.

use super::paste;
use crate::base::lang::{Phrase, label, phrase, say};
use crate::formats::parse_typed;
use crate::formats::toml::{Edit, Target};
use crate::model::{FLOAT_DIGITS, Figure, Line, Objective, Role, Side, Tableau};
use crate::tui::cursor::{Cursor, Follow};
use crate::tui::modal::{Field, LineEditor, Next, Prompt};
use crate::tui::session::Session;

pub(crate) fn begin(session: &mut Session, place: Cursor) -> Next {
    let next = match (place, target_at(session.tableau(), place)) {
        (_, Some(target)) => ask_for_figure(session, place, target),
        (Cursor::Title, _) => ask_for_title(session),
        (Cursor::Name(line), _) if session.tableau().role(line) != Role::Dummy => {
            ask_for_name(session, line)
        }
        (Cursor::Objective, _) => {
            switch_objective(session);
            return Next::Done;
        }
        _ => {
            session.remark(label!(screen_not_editable));
            return Next::Done;
        }
    };
    session.needs_table = true;
    session.follow = Follow::Cursor;
    next
}

/// The figure of the problem that stands at `cursor`.
fn target_at(tableau: &Tableau, cursor: Cursor) -> Option<Target> {
    let problem = tableau.problem();
    match cursor {
        Cursor::Cell(cell) if problem.size().holds(cell) => Some(Target::Cost(cell)),
        Cursor::Cell(cell) => {
            let dummy = tableau
                .dummy()
                .filter(|&dummy| cell.line(dummy.side) == dummy)?;
            let line = cell.line(dummy.side.other());
            let only_passes_on = problem.network.is_some() && tableau.own_amount(line) <= 0;
            if only_passes_on {
                None
            } else {
                tableau.place_of(line).map(Target::SlackCost)
            }
        }
        Cursor::Amount(line) => tableau.place_of(line).map(Target::Amount),
        Cursor::Title | Cursor::Objective | Cursor::Name(_) => None,
    }
}

fn switch_objective(session: &mut Session) {
    let other = match session.problem().objective {
        Objective::Min => Objective::Max,
        Objective::Max => Objective::Min,
    };
    let outcome = session.edit(&Edit::Objective(other));
    session.report(outcome);
}

fn ask_for_figure(session: &Session, place: Cursor, target: Target) -> Next {
    let guidance = match target {
        Target::Cost(_) => say!(session.lang(), screen_guide_cost),
        Target::SlackCost(_) => say!(session.lang(), screen_guide_slack_cost),
        Target::Amount(_) => say!(session.lang(), screen_guide_amount),
    };
    Next::from(Prompt {
        field: FigureField { place, target },
        label: figure_label(session, target),
        guidance,
        line: LineEditor::offering(written(session, target)),
    })
}

pub(super) fn figure_label(session: &Session, target: Target) -> String {
    let narrator = session.narrator();
    let lang = session.lang();
    match target {
        Target::Cost(cell) => {
            let objective = session.problem().objective.key();
            say!(
                lang,
                screen_prompt_cost,
                route = narrator.route(cell),
                objective
            )
        }
        Target::Amount(line) => {
            let side = line.side.pick("row", "column");
            say!(lang, screen_prompt_amount, name = narrator.name(line), side)
        }
        Target::SlackCost(line) => match line.side {
            Side::Row => say!(lang, screen_prompt_surplus_cost, name = narrator.name(line)),
            Side::Col => say!(
                lang,
                screen_prompt_shortage_cost,
                name = narrator.name(line)
            ),
        },
    }
}

/// The figure as the problem has it.
pub(super) fn written(session: &Session, target: Target) -> String {
    let problem = session.problem();
    let figure = match target {
        Target::Cost(cell) => problem.show_written(problem.routes.cost(cell)),
        Target::Amount(line) => problem.show_amount(problem.amount(line)),
        Target::SlackCost(line) => problem.show_written(problem.slack_cost(line)),
    };
    figure.to_string()
}

pub(super) fn set_figure(session: &mut Session, target: Target, typed: &str) -> Result<(), Phrase> {
    let is_stray_letter =
        typed.trim().chars().count() == 1 && !typed.trim().eq_ignore_ascii_case("m");
    match parse_typed(typed)? {
        Figure::Decimal { rounded: true, .. } => {
            Err(phrase!(screen_too_many_digits, digits = FLOAT_DIGITS))
        }
        // A slip of the finger must not forbid a route.
        Figure::Forbidden if is_stray_letter => Err(phrase!(screen_number_or_m)),
        figure => session.edit(&Edit::Figures(vec![(target, figure)])),
    }
}

struct FigureField {
    place: Cursor,
    target: Target,
}

impl Field for FigureField {
    fn accept(&self, line: &LineEditor, session: &mut Session) -> Result<Next, Phrase> {
        if !line.is_fresh() {
            set_figure(session, self.target, line.text())?;
        }
        Ok(Next::Done)
    }

    fn paste_block(&self, text: &str, session: &mut Session) -> Option<Result<(), Phrase>> {
        Some(paste::at_cursor(session, text))
    }

    fn place(&self) -> Option<Cursor> {
        Some(self.place)
    }
}

fn ask_for_name(session: &Session, shown: Line) -> Next {
    let Some(named) = session.tableau().place_of(shown) else {
        return Next::Done;
    };
    Next::from(Prompt {
        field: NameField { shown, named },
        label: say!(session.lang(), screen_prompt_name),
        guidance: say!(session.lang(), screen_guide_text),
        line: LineEditor::offering(session.problem().name(named).to_owned()),
    })
}

struct NameField {
    /// The tableau's line.
    shown: Line,
    /// The problem's place that it stands for.
    named: Line,
}

impl Field for NameField {
    fn accept(&self, line: &LineEditor, session: &mut Session) -> Result<Next, Phrase> {
        match line.text().trim() {
            _ if line.is_fresh() => {}
            "" => return Err(phrase!(screen_empty_name)),
            name => session.edit(&Edit::Name(self.named, name.to_owned()))?,
        }
        Ok(Next::Done)
    }

    fn place(&self) -> Option<Cursor> {
        Some(Cursor::Name(self.shown))
    }
}

fn ask_for_title(session: &Session) -> Next {
    Next::from(Prompt {
        field: TitleField,
        label: say!(session.lang(), screen_title),
        guidance: say!(session.lang(), screen_guide_text),
        line: LineEditor::offering(session.problem().title.clone().unwrap_or_default()),
    })
}

struct TitleField;

impl Field for TitleField {
    fn accept(&self, line: &LineEditor, session: &mut Session) -> Result<Next, Phrase> {
        if !line.is_fresh() {
            session.edit(&Edit::Title(line.text().trim().to_owned()))?;
        }
        Ok(Next::Done)
    }

    fn place(&self) -> Option<Cursor> {
        Some(Cursor::Title)
    }
}
