//! The shared state, and what can be asked of it.

use std::sync::Arc;

use super::demo::Demo;
use super::listing::Listing;
use super::message::{Message, Tone, sentence};
use super::moves::MoveHistory;
use super::names::NameMemory;
use super::open_file::OpenFile;
use super::plan_changes::EarlierPlan;
use super::settings::Settings;
use super::work::Work;
use crate::analysis::practice::{Practice, Question};
use crate::analysis::{Sensitivity, Solved};
use crate::base::lang::{Label, Lang, Phrase, label};
use crate::engine;
use crate::explain::{Narrator, Tutor};
use crate::model::{Loop, Plan, Prices, Problem, Sides, Tableau};
use crate::stepper::{CannotStep, Position, Step, Timeline};
use crate::tui::cursor::{Cursor, Follow};

pub(crate) struct Session {
    pub settings: Settings,
    pub file: OpenFile,
    pub cursor: Cursor,
    pub follow: Follow,
    pub walk: Option<LoopWalk>,
    pub demo: Demo,
    pub listing: Listing,
    /// Shown until the next key.
    pub message: Option<Message>,
    /// Something has just begun that only the table shows, so any other view must give way.
    pub needs_table: bool,
    pub(super) tableau: Arc<Tableau>,
    /// The steps, or why there are none.
    pub(super) timeline: Result<Timeline, CannotStep>,
    pub(super) moves: MoveHistory,
    /// The verdict, while the timeline stands at its end. Without a timeline there always is one.
    pub(super) solved: Option<Solved>,
    /// The best plan before the last edit.
    pub(super) earlier_plan: Option<EarlierPlan>,
    /// Which shipments that edit changed is to be said when the steps reach the new optimum.
    pub(super) owes_shipments: bool,
    pub(super) what_if: WhatIf,
    pub(super) practice: Option<Practice>,
    pub(super) work: Option<Work>,
    pub(super) name_memory: NameMemory,
}

/// The overlay of cost ranges and marginal values.
pub(super) enum WhatIf {
    Off,
    /// On, but not worked out for the plan on screen.
    Wanted,
    Ready(Box<Sensitivity>),
}

/// The cursor on its way round an empty cell's loop.
pub(crate) struct LoopWalk {
    pub corners: Loop,
    pub visited: usize,
}

/// The engine's answer.
pub(super) fn best_of(tableau: &Arc<Tableau>) -> Solved {
    Solved::tidied(tableau.clone(), engine::solve(tableau))
}

impl Session {
    pub(crate) fn showing(file: OpenFile, timeline: Timeline, settings: Settings) -> Session {
        let tableau = timeline.solver().last_tableau().clone();
        Session::new(file, tableau, Ok(timeline), settings)
    }

    pub(super) fn new(
        file: OpenFile,
        tableau: Arc<Tableau>,
        timeline: Result<Timeline, CannotStep>,
        settings: Settings,
    ) -> Session {
        let solved = timeline.is_err().then(|| best_of(&tableau));
        Session {
            settings,
            moves: MoveHistory::new(file.version()),
            file,
            cursor: Cursor::default(),
            follow: Follow::Action,
            walk: None,
            demo: Demo::default(),
            listing: Listing::default(),
            earlier_plan: None,
            owes_shipments: false,
            message: None,
            needs_table: false,
            tableau,
            timeline,
            solved,
            what_if: WhatIf::Off,
            practice: None,
            work: None,
            name_memory: NameMemory::default(),
        }
    }

    pub(crate) fn lang(&self) -> Lang {
        self.settings.voice.lang
    }

    /// `None` where no method can step through the problem.
    pub(crate) fn timeline(&self) -> Option<&Timeline> {
        self.timeline.as_ref().ok()
    }

    pub(crate) fn has_steps(&self) -> bool {
        self.timeline.is_ok()
    }

    pub(crate) fn why_no_steps(&self) -> Option<&CannotStep> {
        self.timeline.as_ref().err()
    }

    /// How many steps lie behind the position on screen.
    pub(crate) fn taken(&self) -> usize {
        self.timeline().map_or(0, Timeline::taken)
    }

    pub(crate) fn next_step(&self) -> Option<&Step> {
        self.timeline()?.next()
    }

    pub(crate) fn position(&self) -> Option<&Position> {
        self.timeline().map(Timeline::here)
    }

    /// What is shipped on screen: so far, or in the engine's answer.
    pub(crate) fn plan(&self) -> &Plan {
        match (self.position(), self.solved()) {
            (Some(position), _) => &position.plan,
            (None, Some(solved)) => &solved.optimum.plan,
            (None, None) => unreachable!("a problem without steps is solved before it is shown"),
        }
    }

    /// u and v. `None` in Phase B, which has none yet.
    pub(crate) fn prices(&self) -> Option<&Prices> {
        match self.position() {
            Some(position) => position.prices(),
            None => Some(&self.solved()?.optimum.prices),
        }
    }

    pub(crate) fn tableau(&self) -> &Arc<Tableau> {
        &self.tableau
    }

    pub(crate) fn problem(&self) -> &Problem {
        self.tableau().problem()
    }

    pub(crate) fn narrator(&self) -> Narrator<'_> {
        let narrator = match self.timeline() {
            Some(timeline) => Narrator::of(timeline.solver(), self.settings.voice),
            None => {
                let mut narrator = Narrator::new(self.tableau(), self.settings.voice);
                narrator.conventions.index = self.method().conventions.index;
                narrator
            }
        };
        narrator.on_screen()
    }

    pub(crate) fn work(&self) -> Option<&Work> {
        self.work.as_ref()
    }

    pub(crate) fn solved(&self) -> Option<&Solved> {
        self.solved.as_ref()
    }

    /// Whether the last step has shown that no plan exists.
    pub(crate) fn has_no_plan(&self) -> bool {
        self.solved().is_some_and(|solved| solved.best().is_none())
    }

    /// The loop along which a step leads from the optimum on screen to another.
    pub(crate) fn free_loop(&self) -> Option<&Loop> {
        self.solved()?.free_loop().filter(|_| self.has_steps())
    }

    pub(crate) fn sensitivity(&self) -> Option<&Sensitivity> {
        match &self.what_if {
            WhatIf::Ready(sensitivity) => Some(sensitivity),
            WhatIf::Off | WhatIf::Wanted => None,
        }
    }

    pub(crate) fn practice(&self) -> Option<&Practice> {
        self.practice.as_ref()
    }

    pub(crate) fn tutor(&self) -> Option<Tutor<'_>> {
        Some(Tutor {
            narrator: self.narrator(),
            timeline: self.timeline()?,
            practice: self.practice()?,
        })
    }

    /// The practice question that is waiting for its answer.
    pub(crate) fn question(&self) -> Option<Question> {
        self.practice()?.question
    }

    pub(crate) fn is_asking(&self) -> bool {
        self.question().is_some()
    }

    /// Whether a practice round is under way with something answered.
    pub(crate) fn has_round_to_lose(&self) -> bool {
        let Some(practice) = self.practice() else {
            return false;
        };
        self.is_asking() && !practice.scores.is_empty()
    }

    /// Puts the cursor at `cursor`, or as near as the tableau reaches, and keeps it in view.
    pub(crate) fn point_at(&mut self, cursor: Cursor) {
        self.cursor = cursor;
        self.follow = Follow::Cursor;
        self.keep_cursor_inside();
    }

    pub(crate) fn keep_cursor_inside(&mut self) {
        let size = self.cursor_range();
        let last = Sides::from_fn(|side| size[side] - 1);
        self.cursor = self.cursor.within(Sides::default(), last);
    }

    pub(crate) fn tell(&mut self, tone: Tone, text: String) {
        self.message = Some(Message { text, tone });
    }

    /// Shows a fixed remark, such as why a key did nothing.
    pub(crate) fn remark(&mut self, text: Label) {
        self.tell(Tone::Plain, text.get(self.lang()).to_owned());
    }

    /// Answers a key that only makes sense with steps.
    pub(crate) fn say_it_needs_steps(&mut self) {
        self.remark(label!(screen_needs_steps));
    }

    /// Shows why something could not be done. `cause` is worded as errors are, in lower case.
    pub(crate) fn refuse(&mut self, cause: &str) {
        self.tell(Tone::Bad, sentence(cause));
    }

    /// Shows the cause, if `outcome` is a refusal.
    pub(crate) fn report(&mut self, outcome: Result<(), Phrase>) {
        if let Err(cause) = outcome {
            self.refuse(cause.get(self.lang()));
        }
    }
}
