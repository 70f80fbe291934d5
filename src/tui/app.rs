//! The state of the full-screen program.

use std::collections::VecDeque;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::{Duration, Instant};

use crossterm::event::Event;
use tui_input::Input;

use super::cursor::{Cursor, Viewport};
use super::dialog::Dialog;
use super::moves::MoveHistory;
use super::open_file::{OpenFile, Source};
use super::recovery::fingerprint;
use super::work::Work;
use crate::analysis::practice::{Practice, Skill};
use crate::analysis::{Sensitivity, Solved};
use crate::base::lang::Lang;
use crate::explain::{Narrator, Tutor, Voice};
use crate::model::{Loop, Problem, Sides, Tableau};
use crate::stepper::{Method, Solver, Timeline};

#[derive(Clone, Debug, Default)]
pub(crate) struct Settings {
    pub voice: Voice,
    pub method: Method,
    pub play: bool,
    pub practice: bool,
    pub mouse: bool,
    pub colour: bool,
    /// Where unsaved edits are kept against a crash. `None` keeps them nowhere.
    pub recovery_folder: Option<PathBuf>,
}

pub(crate) struct App {
    pub(super) settings: Settings,
    pub(super) file: OpenFile,
    pub(super) timeline: Timeline,
    pub(super) moves: MoveHistory,
    /// The verdict, while the timeline stands at its end.
    pub(super) solved: Option<Solved>,
    pub(super) what_if: WhatIf,
    pub(super) cursor: Cursor,
    pub(super) viewport: Viewport,
    pub(super) show_map: bool,
    pub(super) walk: Option<LoopWalk>,
    pub(super) demo: Demo,
    pub(super) lesson: Option<Lesson>,
    pub(super) dialog: Option<Dialog>,
    /// Shown until the next key.
    pub(super) message: Option<Message>,
    pub(super) work: Option<Work>,
    /// What was typed while the work went on.
    pub(super) waiting: VecDeque<Event>,
    pub(super) request: Option<Request>,
}

/// The overlay of cost ranges and marginal values.
pub(super) enum WhatIf {
    Off,
    /// On, but not worked out for the plan on screen.
    Wanted,
    Ready(Box<Sensitivity>),
}

/// The cursor on its way round an empty cell's loop.
pub(super) struct LoopWalk {
    pub corners: Loop,
    pub visited: usize,
}

/// Stepping by itself.
pub(super) struct Demo {
    /// When the next step is due; `None` while paused.
    pub due: Option<Instant>,
    /// A position in [`PACES`].
    pub pace: usize,
}

/// The time that a demo gives to each step, in milliseconds.
pub(super) const PACES: [u64; 7] = [8000, 4000, 2000, 1000, 500, 200, 50];

impl Demo {
    pub(super) fn interval(&self) -> Duration {
        Duration::from_millis(PACES[self.pace])
    }
}

/// A practice round, and the figure being typed into it.
pub(super) struct Lesson {
    pub practice: Practice,
    pub input: Input,
}

impl Lesson {
    pub(super) fn has_score(&self) -> bool {
        Skill::ALL
            .iter()
            .any(|&skill| self.practice.score(skill).asked > 0)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Tone {
    Plain,
    Good,
    Bad,
}

pub(super) struct Message {
    pub text: String,
    pub tone: Tone,
}

/// What only the owner of the terminal can do.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Request {
    Quit,
    Suspend,
    Editor(PathBuf),
}

/// A solver for `problem`, or in words why there can be none.
pub(super) fn solver_for(
    problem: &Arc<Problem>,
    method: Method,
    voice: Voice,
) -> Result<Solver, String> {
    let tableau = Arc::new(Tableau::new(problem.clone()));
    Solver::new(tableau.clone(), method)
        .map_err(|cause| Narrator::new(&tableau, voice).cannot_step(&cause))
}

impl App {
    /// Fails, with the reason, if the method cannot step through the problem.
    pub(crate) fn start(source: Source, settings: Settings) -> Result<App, String> {
        let (file, remarks) = OpenFile::new(source, &settings)?;
        let solver = solver_for(file.document.problem(), settings.method, settings.voice)?;
        let mut app = App::showing(file, Timeline::new(solver), settings);
        app.welcome(remarks);
        Ok(app)
    }

    pub(super) fn showing(file: OpenFile, timeline: Timeline, settings: Settings) -> App {
        App {
            settings,
            moves: MoveHistory::new(fingerprint(file.document.text().as_bytes())),
            file,
            timeline,
            solved: None,
            what_if: WhatIf::Off,
            cursor: Cursor::default(),
            viewport: Viewport::default(),
            show_map: false,
            walk: None,
            demo: Demo { due: None, pace: 2 },
            lesson: None,
            dialog: None,
            message: None,
            work: None,
            waiting: VecDeque::new(),
            request: None,
        }
    }

    pub(super) fn lang(&self) -> Lang {
        self.settings.voice.lang
    }

    pub(super) fn tableau(&self) -> &Arc<Tableau> {
        self.timeline.solver().tableau()
    }

    pub(super) fn problem(&self) -> &Problem {
        self.tableau().problem()
    }

    pub(super) fn narrator(&self) -> Narrator<'_> {
        Narrator::new(self.tableau(), self.settings.voice)
    }

    pub(super) fn tutor(&self) -> Option<Tutor<'_>> {
        Some(Tutor {
            narrator: self.narrator(),
            timeline: &self.timeline,
            practice: &self.lesson.as_ref()?.practice,
        })
    }

    /// Whether a practice question is waiting for its answer.
    pub(super) fn is_asking(&self) -> bool {
        self.lesson
            .as_ref()
            .is_some_and(|lesson| lesson.practice.question.is_some())
    }

    /// Whether a practice round is under way with something answered.
    pub(super) fn has_round_to_lose(&self) -> bool {
        self.is_asking() && self.lesson.as_ref().is_some_and(Lesson::has_score)
    }

    /// Whether a new problem is being typed in, figure after figure.
    pub(super) fn is_filling(&self) -> bool {
        matches!(&self.dialog, Some(Dialog::Prompt(prompt)) if prompt.purpose.fills())
    }

    /// The rows and columns on screen. While a problem is typed in, a dummy would only come and go.
    pub(super) fn shown_size(&self) -> Sides<usize> {
        if self.is_filling() {
            self.problem().size()
        } else {
            self.tableau().size()
        }
    }

    pub(super) fn sensitivity(&self) -> Option<&Sensitivity> {
        if let WhatIf::Ready(sensitivity) = &self.what_if {
            Some(sensitivity)
        } else {
            None
        }
    }

    pub(super) fn tell(&mut self, tone: Tone, text: String) {
        self.message = Some(Message { text, tone });
    }

    /// Says why a key did nothing.
    pub(super) fn decline(&mut self, english: &str, spanish: &str) {
        self.tell(Tone::Plain, self.lang().pick(english, spanish).to_owned());
    }
}
