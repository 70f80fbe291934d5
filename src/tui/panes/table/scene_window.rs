//! A window onto the stepping tableau: the scene, with what practice hides and what the ranges add.

use super::window::{CursorCorner, LineFigures, Window, amount_width, blame};
use crate::analysis::practice::Question;
use crate::base::lang::say;
use crate::explain::{CellView, LineView, Reveal, Scene};
use crate::model::{Cell, Line, Loop, Objective, Side, Sides};
use crate::tui::cursor::{Cursor, Follow};
use crate::tui::panes::context::Context;
use crate::tui::session::Session;

/// A mark before a name, and the blank after it.
const MARK_WIDTH: usize = 2;

pub(super) struct SceneWindow<'a> {
    context: Context<'a>,
    scene: Scene<'a>,
    size: Sides<usize>,
    /// The loop of the empty cell under the cursor, or the corners that a student has found.
    cursor_loop: Option<Loop>,
}

impl<'a> SceneWindow<'a> {
    pub(super) fn new(context: Context<'a>, scene: Scene<'a>) -> Self {
        let cursor_loop = cursor_loop(context.session, &scene);
        SceneWindow {
            context,
            scene,
            size: context.table_size(),
            cursor_loop,
        }
    }

    fn margin(&self, line: Line, view: &LineView) -> Option<String> {
        let session = self.context.session;
        if let Some(sensitivity) = session.sensitivity() {
            return self.scene.narrator.marginal_figure(line, sensitivity);
        }
        if session.question().and_then(Question::line) == Some(line) {
            return Some("?".to_owned());
        }
        let figure = view.margin?;
        self.margin_title(line.side).map(|_| figure.to_string())
    }
}

fn cursor_loop(session: &Session, scene: &Scene<'_>) -> Option<Loop> {
    if let Some(practice) = session.practice()
        && practice.question == Some(Question::Corner)
    {
        return Some(Loop::new(practice.cells.clone()));
    }
    let is_exploring = scene.reveal == Reveal::Everything
        && session.follow == Follow::Cursor
        && session.walk.is_none()
        && session.sensitivity().is_none();
    match session.cursor {
        Cursor::Cell(cell) if is_exploring => scene.loop_of(cell),
        _ => None,
    }
}

impl Window for SceneWindow<'_> {
    fn session(&self) -> &Session {
        self.context.session
    }

    fn is_matrix(&self) -> bool {
        self.scene.is_matrix()
    }

    fn size(&self) -> Sides<usize> {
        self.size
    }

    fn corner(&self) -> &'static str {
        let session = self.context.session;
        let is_as_typed = session.sensitivity().is_some() || self.context.is_filling();
        if is_as_typed || self.scene.shows_profits() || !session.tableau().maximises() {
            session.problem().objective_key()
        } else {
            Objective::Min.key()
        }
    }

    fn cell(&self, cell: Cell) -> CellView {
        let session = self.context.session;
        let mut view = self.scene.cell(cell);
        if let Some(sensitivity) = session.sensitivity() {
            // A limit would pass for a range of the cost.
            view.limits = None;
            view.note = sensitivity
                .range(cell)
                .map(|range| self.scene.narrator.range_figure(range));
        }
        if session.sensitivity().is_some() || self.context.is_filling() {
            // A range is one of profits, and so is what is typed in.
            view.cost = self.scene.narrator.as_typed().cost(cell);
        }
        if session.question().and_then(Question::cell) == Some(cell) {
            view.note = Some("?".to_owned());
        }
        if session.walk.is_some() {
            // The next pivot's marks would pass for those of the loop being walked.
            view.mark = None;
        }
        if self.context.is_filling() {
            view.amount = None;
            view.slowest = false;
            view.crossed = false;
            view.ignored = false;
        }
        view
    }

    fn line(&self, line: Line) -> LineFigures {
        let mut view = self.scene.line(line);
        if self.context.is_filling() {
            let whole = self.context.session.tableau().amounts()[line];
            view.amount = self.scene.narrator.amount(whole);
            view.crossed = false;
            view.ignored = false;
        }
        let blame = blame(self.context.session, line);
        let mark = match blame {
            Some(blame) => blame.mark(),
            None if view.labelled => "• ",
            None => "",
        };
        // A primal-dual method may label any line at the next step.
        let may_be_marked = !mark.is_empty() || self.scene.solver.method().start().is_none();
        LineFigures {
            mark,
            mark_width: if may_be_marked { MARK_WIDTH } else { 0 },
            margin: self.margin(line, &view).unwrap_or_default(),
            blame,
            view,
        }
    }

    fn amount_width(&self, line: Line) -> usize {
        amount_width(self.context.session, self.scene.original_line(line))
    }

    fn amount_title(&self, side: Side) -> &str {
        self.scene.amount_title(side)
    }

    fn margin_title(&self, side: Side) -> Option<String> {
        let session = self.context.session;
        match session.sensitivity() {
            _ if self.context.is_filling() => None,
            Some(_) => Some(say!(session.lang(), screen_one_more)),
            None => self.scene.margin_title(side),
        }
    }

    fn trail(&self) -> Option<&Loop> {
        self.scene.trail()
    }

    fn cursor_corner(&self, cell: Cell) -> Option<CursorCorner> {
        let sign = self.cursor_loop.as_ref()?.sign_of(cell)?;
        Some(match self.trail() {
            _ if self.context.session.is_asking() => CursorCorner::Found,
            Some(_) => CursorCorner::Unsigned,
            None => CursorCorner::Signed(sign),
        })
    }
}
