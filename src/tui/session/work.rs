//! Work that may take longer than a keypress. It shows progress, and can be interrupted.

use std::time::Duration;

use super::job::Job;
use super::revision::Revising;
use crate::analysis::matching::Diagnosis;
use crate::analysis::{Comparison, Sensitivity};

/// How long work may run before the screen and the keys get a turn.
pub(crate) const SLICE: Duration = Duration::from_millis(60);

/// More steps than any run has.
pub(super) const TO_THE_END: usize = usize::MAX;

pub(crate) enum Work {
    /// Stepping on until this many steps are taken, or the optimum is reached.
    Seek(usize),
    Compare(Job<Comparison>),
    Ranges(Job<Sensitivity>),
    Match(Job<Option<Diagnosis>>),
    /// Changing a problem that has no steps. The screen shows it as it was, and the cursor still moves.
    Revise(Revising),
}

/// The result of work that a dialog goes on to show.
pub(crate) enum Finished {
    Comparison(Comparison),
    Diagnosis(Box<Diagnosis>),
}

impl Work {
    /// How long to listen for keys between two slices.
    pub(crate) fn rest(&self) -> Duration {
        match self {
            Work::Revise(_) => Duration::from_millis(5),
            _ => Duration::ZERO,
        }
    }

    /// How much is done, where that is known.
    pub(crate) fn share(&self) -> Option<f64> {
        let (done, total) = match self {
            Work::Seek(_) | Work::Match(_) | Work::Revise(_) => return None,
            Work::Compare(job) => job.progress().state(),
            Work::Ranges(job) => job.progress().state(),
        };
        (total > 0).then(|| done as f64 / total as f64)
    }
}
