//! Work that may take longer than a keypress. It shows progress, and can be interrupted.

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;

use crate::analysis::matching::Diagnosis;
use crate::analysis::{Comparison, Sensitivity};
use crate::base::progress::{Cancelled, Progress};
use crate::stepper::Halt;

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
}

/// The result of work that a dialog goes on to show.
pub(crate) enum Finished {
    Comparison(Comparison),
    Diagnosis(Box<Diagnosis>),
}

impl Work {
    /// How much is done, where that is known.
    pub(crate) fn share(&self) -> Option<f64> {
        let (done, total) = match self {
            Work::Seek(_) | Work::Match(_) => return None,
            Work::Compare(job) => job.progress.state(),
            Work::Ranges(job) => job.progress.state(),
        };
        (total > 0).then(|| done as f64 / total as f64)
    }
}

/// A computation on its own thread. Dropping it stops the computation.
pub(crate) struct Job<T> {
    progress: Arc<Progress>,
    result: Receiver<Result<T, Halt>>,
}

impl<T: Send + 'static> Job<T> {
    pub(crate) fn spawn(
        compute: impl FnOnce(&Progress) -> Result<T, Halt> + Send + 'static,
    ) -> Self {
        let progress = Arc::new(Progress::default());
        let (sender, result) = mpsc::channel();
        let shared = progress.clone();
        std::thread::spawn(move || drop(sender.send(compute(&shared))));
        Job { progress, result }
    }

    /// Waits for one slice. `None` if the job is still running.
    pub(crate) fn wait(&self) -> Option<Result<T, Halt>> {
        match self.result.recv_timeout(SLICE) {
            Ok(result) => Some(result),
            Err(RecvTimeoutError::Timeout) => None,
            Err(RecvTimeoutError::Disconnected) => Some(Err(Cancelled.into())),
        }
    }
}

impl<T> Drop for Job<T> {
    fn drop(&mut self) {
        self.progress.cancel();
    }
}
