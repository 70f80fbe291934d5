//! The scene as this screen shows it: with what practice hides, the what-if overlay, and what is being typed.

use crate::analysis::Verdict;
use crate::analysis::practice::Question;
use crate::explain::{CellView, LineView, Reveal, Scene};
use crate::model::{Cell, Line, Loop, Side, Sides};
use crate::tui::App;
use crate::tui::cursor::{Cursor, Follow};

pub(super) struct Sheet<'a> {
    pub app: &'a App,
    pub scene: Scene<'a>,
    /// The corners of the loop of the empty cell under the cursor, where that is not the loop drawn.
    pub cursor_loop: Option<Loop>,
}

/// A line's part in the proof that no plan exists.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Blame {
    Stuck,
    Partner,
}

impl<'a> Sheet<'a> {
    pub(super) fn new(app: &'a App) -> Self {
        let reveal = if app.is_filling() {
            Reveal::Nothing
        } else {
            app.tutor()
                .map_or(Reveal::Everything, |tutor| tutor.reveal())
        };
        let mut scene = Scene::new(app.narrator(), &app.timeline, reveal);
        let free_loop = app.solved.as_ref().and_then(|solved| solved.free_loop());
        match (&app.walk, free_loop) {
            (Some(walk), _) => scene.set_trail(Some(walk.corners.clone())),
            (None, Some(corners))
                if reveal == Reveal::Everything && app.sensitivity().is_none() =>
            {
                scene.set_trail(Some(corners.clone()))
            }
            _ => {}
        }
        let cursor_loop = match (&app.lesson, app.cursor) {
            (Some(lesson), _) if lesson.practice.question == Some(Question::Corner) => {
                Some(Loop::new(lesson.practice.corners.clone()))
            }
            (_, Cursor::Cell(cell))
                if reveal == Reveal::Everything
                    && app.viewport.follow == Follow::Cursor
                    && app.walk.is_none() =>
            {
                scene.loop_of(cell).filter(|_| app.sensitivity().is_none())
            }
            _ => None,
        };
        Sheet {
            app,
            scene,
            cursor_loop,
        }
    }

    pub(super) fn size(&self) -> Sides<usize> {
        self.app.shown_size()
    }

    /// The row and the column that must be in view.
    pub(super) fn focus(&self) -> Sides<Option<usize>> {
        let cursor = match self.app.viewport.follow {
            Follow::Nothing => None,
            Follow::Cursor => Some(self.app.cursor),
            Follow::Action => self.scene.next.map(|step| Cursor::Cell(step.cell())),
        };
        Sides::from_fn(|side| Some(cursor?.line(side)?.index))
    }

    pub(super) fn cell(&self, cell: Cell) -> CellView {
        let mut view = self.scene.cell(cell);
        if let Some(sensitivity) = self.app.sensitivity() {
            view.note_leads = false;
            view.note = sensitivity
                .range(cell)
                .map(|range| self.scene.narrator.range_figure(range));
        }
        // The next pivot's marks would pass for those of the loop being walked.
        view.mark = view.mark.filter(|_| self.app.walk.is_none());
        if self.app.is_filling() {
            (view.amount, view.crossed) = (None, false);
        }
        view
    }

    pub(super) fn line(&self, line: Line) -> LineView {
        let mut view = self.scene.line(line);
        if self.app.is_filling() {
            (view.amount, view.crossed) = (
                self.scene
                    .narrator
                    .amount(self.app.tableau().amounts()[line]),
                false,
            );
        }
        view
    }

    pub(super) fn margin_title(&self, side: Side) -> Option<String> {
        match self.app.sensitivity() {
            _ if self.app.is_filling() => None,
            Some(_) => Some(self.app.lang().pick("1 more", "1 más").to_owned()),
            None => self.scene.margin_title(side),
        }
    }

    pub(super) fn margin(&self, line: Line, view: &LineView) -> String {
        if let Some(sensitivity) = self.app.sensitivity() {
            let place = self.app.tableau().place_of(line);
            return place.map_or_else(String::new, |place| {
                self.scene
                    .narrator
                    .change_figure(sensitivity.marginal(place))
            });
        }
        if let Some(lesson) = &self.app.lesson
            && let Some(Question::Price(asked, _)) = lesson.practice.question
            && !lesson.practice.priced.contains(&line)
        {
            return if line == asked { "?" } else { "" }.to_owned();
        }
        view.margin
            .filter(|_| self.margin_title(line.side).is_some())
            .map_or_else(String::new, |margin| margin.to_string())
    }

    pub(super) fn blame(&self, line: Line) -> Option<Blame> {
        let Verdict::NoPlan(proof) = &self
            .app
            .solved
            .as_ref()
            .filter(|_| !self.app.is_asking())?
            .verdict
        else {
            return None;
        };
        let named = if line.side == proof.side {
            (&proof.stuck, Blame::Stuck)
        } else {
            (&proof.partners, Blame::Partner)
        };
        named.0.binary_search(&line).ok().map(|_| named.1)
    }

    /// A line's name with the marks that go before it.
    pub(super) fn heading(&self, line: Line, view: &LineView) -> String {
        let mark = match self.blame(line) {
            Some(Blame::Stuck) => "! ",
            Some(Blame::Partner) => "• ",
            None if view.labelled => "• ",
            None => "",
        };
        format!("{mark}{}", view.name)
    }
}
