//! A computation on its own thread.

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;

use crate::base::progress::{Cancelled, Progress};
use crate::stepper::Halt;

/// Dropping it stops the computation.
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

    pub(super) fn progress(&self) -> &Progress {
        &self.progress
    }

    /// `None` if the job is still running after `patience`.
    pub(crate) fn wait(&self, patience: Duration) -> Option<Result<T, Halt>> {
        match self.result.recv_timeout(patience) {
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
