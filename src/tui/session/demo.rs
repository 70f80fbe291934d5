//! The clock by which the program steps on its own.

use std::time::{Duration, Instant};

/// The time that each step may be given, in milliseconds.
const PACES: [u64; 7] = [8000, 4000, 2000, 1000, 500, 200, 50];
const FIRST_PACE: usize = 2;

#[derive(Clone, Copy)]
pub(crate) struct Demo {
    /// When the next step is due; `None` while paused.
    due: Option<Instant>,
    /// A position in [`PACES`].
    pace: usize,
}

impl Default for Demo {
    fn default() -> Self {
        Demo {
            due: None,
            pace: FIRST_PACE,
        }
    }
}

impl Demo {
    pub(crate) fn due(&self) -> Option<Instant> {
        self.due
    }

    pub(crate) fn is_playing(&self) -> bool {
        self.due.is_some()
    }

    pub(crate) fn interval(&self) -> Duration {
        Duration::from_millis(PACES[self.pace])
    }

    pub(crate) fn pause(&mut self) {
        self.due = None;
    }

    pub(super) fn play_from(&mut self, now: Instant) {
        self.due = Some(now + self.interval());
    }

    /// A positive `by` is faster.
    pub(super) fn change_pace(&mut self, by: isize) {
        self.pace = self.pace.saturating_add_signed(by).min(PACES.len() - 1);
    }
}
