//! What the command line chooses. Keys change some of it later.

use std::path::PathBuf;

use crate::explain::Voice;
use crate::stepper::Method;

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
