//! What the command line chooses. Keys change some of it later.

use std::path::PathBuf;

use crate::analysis::practice::Round;
use crate::explain::Voice;
use crate::model::MethodSettings;
use crate::stepper::MethodLayers;

#[derive(Clone, Debug, Default)]
pub(crate) struct Settings {
    pub voice: Voice,
    pub layers: MethodLayers,
    /// What the user has chosen on screen. It lies over the layers.
    pub chosen: MethodSettings,
    /// Where a method is kept for all problems.
    pub configuration_path: Option<PathBuf>,
    pub play: bool,
    pub practice: bool,
    pub round: Round,
    pub mouse: bool,
    pub colour: bool,
    /// Where unsaved edits are kept against a crash. `None` keeps them nowhere.
    pub recovery_folder: Option<PathBuf>,
}
