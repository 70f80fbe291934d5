//! A change to the document, and all that follows from it, worked out on a copy.
//!
//! It touches no session, so a large problem can be revised on another thread while the old one is on screen.

use std::sync::Arc;

use super::changes::changed_figures;
use super::job::Job;
use super::state::Session;
use crate::analysis::Solved;
use crate::base::lang::Phrase;
use crate::base::progress::{Cancelled, Progress};
use crate::engine;
use crate::explain::{Narrator, Voice};
use crate::formats::Diagnostic;
use crate::formats::toml::{Document, Edit};

/// The notices about the new text, or why it cannot stand.
type Outcome = Result<Vec<Diagnostic>, Diagnostic>;

pub(crate) struct Revision {
    pub(super) change: Change,
    pub(super) sequel: Sequel,
}

/// The part of a revision that may run on another thread.
pub(super) struct Change {
    make: Box<dyn FnOnce(&mut Document) -> Outcome + Send>,
    names_figures: bool,
}

/// What the session says and does once the change is made.
pub(super) struct Sequel {
    pub what: String,
    pub then: Box<dyn FnOnce(&mut Session)>,
}

pub(super) struct Revised {
    pub document: Document,
    pub notices: Vec<Diagnostic>,
    /// Which figures differ, in words. It may be empty.
    pub figures: String,
    pub best: Solved,
}

/// A revision under way.
pub(crate) struct Revising {
    pub(super) job: Job<Result<Revised, Phrase>>,
    pub(super) sequel: Sequel,
}

impl Revision {
    /// `what` tells the user what happened. It may be empty.
    pub(crate) fn new(
        what: String,
        make: impl FnOnce(&mut Document) -> Outcome + Send + 'static,
    ) -> Self {
        Revision {
            change: Change {
                make: Box::new(make),
                names_figures: false,
            },
            sequel: Sequel {
                what,
                then: Box::new(|_| ()),
            },
        }
    }

    pub(crate) fn of_edit(what: String, edit: Edit) -> Self {
        Revision::new(what, move |document| document.apply(&edit))
    }

    /// For where the user cannot know which figures change.
    pub(crate) fn naming_figures(mut self) -> Self {
        self.change.names_figures = true;
        self
    }

    /// `then` runs only if the change is made, and before the recovery copy is.
    pub(crate) fn then(mut self, then: impl FnOnce(&mut Session) + 'static) -> Self {
        self.sequel.then = Box::new(then);
        self
    }
}

impl Change {
    /// Changes `document`, and solves its new problem. The inner error is why the change was refused.
    pub(super) fn work_out(
        self,
        mut document: Document,
        voice: Voice,
        progress: &Progress,
    ) -> Result<Result<Revised, Phrase>, Cancelled> {
        let before = document.problem().clone();
        let notices = match (self.make)(&mut document) {
            Ok(notices) => notices,
            Err(fault) => return Ok(Err(fault.message)),
        };
        let tableau = Arc::new(engine::tableau_of(document.problem().clone()));
        let mut figures = String::new();
        if self.names_figures {
            figures = changed_figures(&before, &Narrator::new(&tableau, voice));
        }
        let optimum = engine::solve_watched(&tableau, progress)?;
        Ok(Ok(Revised {
            document,
            notices,
            figures,
            best: Solved::tidied(tableau, optimum),
        }))
    }
}
