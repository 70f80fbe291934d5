//! Editing what the cursor is on: a figure, a name, the title or the objective.

use super::goal;
use super::move_on::{self, Sideways, accept_and_move};
use super::paste;
use super::relative::Factor;
use crate::base::lang::{Lang, Phrase, label, phrase, say};
use crate::formats::parse_typed;
use crate::formats::toml::{Edit, Target};
use crate::model::{Aim, FLOAT_DIGITS, Figure, Line, Number, Objective, Role, Side, Tableau};
use crate::tui::cursor::{Cursor, Follow};
use crate::tui::keymap::{Hint, Key};
use crate::tui::modal::{Field, LineEditor, Next, Prompt};
use crate::tui::query::search_key;
use crate::tui::session::{Revision, Session, Tone};

/// Two names of this width leave room for the figure on a line of 80 columns.
const NAME_IN_PROMPT: u16 = 26;

pub(crate) fn begin(session: &mut Session, place: Cursor) -> Next {
    let next = match (place, target_at(session.tableau(), place)) {
        (_, Some(target)) => return ask_for(session, place, target),
        (Cursor::Title, _) => ask_for_title(session),
        (Cursor::Name(line), _) if session.problem().is_bypass(line) => {
            let refusal = Edit::Name(line, String::new()).check_against(session.problem());
            session.report(refusal);
            return Next::Done;
        }
        (Cursor::Name(line), _) if session.tableau().role(line) != Role::Dummy => {
            ask_for_name(session, line)
        }
        (Cursor::Objective, _) if session.problem().aim == Aim::Time => return goal::menu(session),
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

/// Begins to replace the figure at the cursor, of which `typed` is the start.
pub(crate) fn begin_typing(session: &mut Session, typed: String) -> Next {
    let place = session.cursor;
    let Some(target) = target_at(session.tableau(), place) else {
        session.remark(label!(edit_no_figure_here));
        return Next::Done;
    };
    ask_for_figure(session, place, target, LineEditor::holding(typed))
}

/// Opens `target` as it is written. A limit that is not there is a blank.
pub(super) fn ask_for(session: &mut Session, place: Cursor, target: Target) -> Next {
    let figure = written(session, target);
    let text = if no_limit(target).is_some_and(|none| Figure::of(figure) == Some(none)) {
        String::new()
    } else {
        figure.to_string()
    };
    ask_for_figure(session, place, target, LineEditor::offering(text))
}

/// For a limit, the figure that limits nothing.
fn no_limit(target: Target) -> Option<Figure> {
    match target {
        Target::Capacity(_) | Target::Throughput(_) => Some(Figure::Forbidden),
        Target::Minimum(_) => Some(Figure::ZERO),
        Target::Cost(_) | Target::Amount(_) | Target::SlackCost(_) => None,
    }
}

/// The figure of the problem that stands at `cursor`.
fn target_at(tableau: &Tableau, cursor: Cursor) -> Option<Target> {
    let problem = tableau.problem();
    match cursor {
        Cursor::Cell(cell) if problem.size().holds(cell) => Some(Target::Cost(cell)),
        Cursor::Cell(cell) => {
            let dummy = tableau.dummies().find(|&dummy| cell.lies_on(dummy))?;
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

fn ask_for_figure(session: &mut Session, place: Cursor, target: Target, line: LineEditor) -> Next {
    if let Err(cause) = target.check_against(session.problem()) {
        session.report(Err(cause));
        return Next::Done;
    }
    session.needs_table = true;
    session.follow = Follow::Cursor;
    let mut guidance = match target {
        Target::Capacity(_) => say!(session.lang(), screen_guide_capacity),
        Target::Minimum(_) => say!(session.lang(), screen_guide_minimum),
        Target::Throughput(_) => say!(session.lang(), screen_guide_throughput),
        Target::Cost(_) => say!(session.lang(), screen_guide_cost),
        Target::SlackCost(_) => say!(session.lang(), screen_guide_slack_cost),
        Target::Amount(_) => say!(session.lang(), screen_guide_amount),
    };
    let figure = written(session, target);
    if !figure.holds_m() && !figure.is_zero() {
        guidance = format!(
            "{guidance} {}",
            say!(session.lang(), edit_guide_change, figure)
        );
    }
    // As in a spreadsheet, only an edit that begins with the old figure has any use for a caret.
    let sideways = if line.is_fresh() {
        Sideways::MoveCaret
    } else {
        Sideways::MoveOn
    };
    Next::from(Prompt {
        field: FigureField {
            place,
            target,
            sideways,
        },
        label: figure_label(session, target),
        guidance,
        line,
    })
}

pub(super) fn figure_label(session: &Session, target: Target) -> String {
    let names = session.names_within(NAME_IN_PROMPT);
    let narrator = session.narrator().with_short_names(&names.all);
    let lang = session.lang();
    match target {
        Target::Cost(cell) => {
            let objective = session.problem().objective_key();
            say!(
                lang,
                screen_prompt_cost,
                route = narrator.route(cell),
                objective
            )
        }
        Target::Capacity(cell) => say!(lang, screen_prompt_capacity, route = narrator.route(cell)),
        Target::Minimum(cell) => say!(lang, screen_prompt_minimum, route = narrator.route(cell)),
        Target::Throughput(line) => {
            say!(lang, screen_prompt_throughput, name = narrator.name(line))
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
pub(super) fn written(session: &Session, target: Target) -> Number {
    target.written_in(session.problem())
}

pub(super) fn set_figure(session: &mut Session, target: Target, typed: &str) -> Result<(), Phrase> {
    let (figure, what) = match (Factor::parse(typed), no_limit(target)) {
        (Some(factor), _) => multiplied(session, target, &factor?)?,
        (None, Some(none)) if typed.trim().is_empty() => (none, String::new()),
        (None, _) => (parse_typed(typed)?, String::new()),
    };
    // A slip of the finger must not forbid a route, or lift a limit.
    let is_stray_letter =
        typed.trim().chars().count() == 1 && !typed.trim().eq_ignore_ascii_case("m");
    if figure == Figure::Forbidden && is_stray_letter {
        return Err(match no_limit(target) {
            Some(_) => phrase!(screen_number_or_nothing),
            None => phrase!(screen_number_or_m),
        });
    }
    refuse_rounded(figure)?;
    let edit = Edit::Figures(vec![(target, figure)]);
    session.revise(Revision::of_edit(what, edit))
}

pub(super) fn refuse_rounded(figure: Figure) -> Result<(), Phrase> {
    match figure {
        Figure::Decimal { rounded: true, .. } => {
            Err(phrase!(screen_too_many_digits, digits = FLOAT_DIGITS))
        }
        _ => Ok(()),
    }
}

/// The figure at `target` times `factor`, and a sentence that says what that comes to.
fn multiplied(
    session: &Session,
    target: Target,
    factor: &Factor,
) -> Result<(Figure, String), Phrase> {
    let before = written(session, target);
    if before.holds_m() && no_limit(target).is_some() {
        return Err(phrase!(edit_change_of_no_limit));
    }
    let figure = factor.times(before)?;
    let what = figure
        .number()
        .map(|after| say!(session.lang(), edit_multiplied, before, after));
    Ok((figure, what.unwrap_or_default()))
}

struct FigureField {
    place: Cursor,
    target: Target,
    sideways: Sideways,
}

impl Field for FigureField {
    fn accept(&self, line: &LineEditor, session: &mut Session) -> Result<Next, Phrase> {
        if !line.is_fresh() {
            set_figure(session, self.target, line.text())?;
        }
        Ok(Next::Done)
    }

    fn special_key(
        &self,
        key: Key,
        line: &LineEditor,
        session: &mut Session,
    ) -> Option<Result<Next, Phrase>> {
        accept_and_move(self, key, self.sideways, line, session)
    }

    fn hints(&self, lang: Lang) -> Vec<Hint> {
        move_on::hints(self.sideways, lang)
    }

    fn paste_block(&self, text: &str, session: &mut Session) -> Option<Result<(), Phrase>> {
        if no_limit(self.target).is_some() {
            return Some(paste::as_limits(session, self.target, text));
        }
        Some(paste::at_cursor(session, text))
    }

    fn place(&self) -> Option<Cursor> {
        Some(self.place)
    }

    fn shows_in_place(&self) -> bool {
        no_limit(self.target).is_none()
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
            name => rename(session, self.named, name)?,
        }
        Ok(Next::Done)
    }

    fn special_key(
        &self,
        key: Key,
        line: &LineEditor,
        session: &mut Session,
    ) -> Option<Result<Next, Phrase>> {
        accept_and_move(self, key, Sideways::MoveCaret, line, session)
    }

    fn hints(&self, lang: Lang) -> Vec<Hint> {
        move_on::hints(Sideways::MoveCaret, lang)
    }

    fn place(&self) -> Option<Cursor> {
        Some(Cursor::Name(self.shown))
    }
}

/// A table may hold a name twice, so a name that is taken is only pointed out.
fn rename(session: &mut Session, place: Line, name: &str) -> Result<(), Phrase> {
    let problem = session.problem();
    let key = search_key(name);
    let mut others = problem
        .places()
        .lines_of(place.side)
        .filter(|&other| other != place);
    let namesake = others.find(|&other| search_key(problem.name(other)) == key);
    let warning = namesake.map(|other| {
        say!(
            session.lang(),
            edit_name_taken,
            side = place.side.pick("row", "column"),
            number = other.index + 1,
            name = session.narrator().name(other)
        )
    });
    let revision = Revision::of_edit(String::new(), Edit::Name(place, name.to_owned()));
    session.revise(revision.then(|session| {
        if let Some(warning) = warning {
            session.tell(Tone::Bad, warning);
        }
    }))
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
