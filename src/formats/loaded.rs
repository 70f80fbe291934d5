//! What opening a file gives.

use super::Diagnostic;
use super::encoding::Decoded;
use crate::base::lang::Phrase;
use crate::model::Problem;

#[derive(Debug)]
pub(crate) struct Loaded {
    pub problem: Problem,
    /// How an imported file was understood, in one line. `None` for TOML, which leaves no doubt.
    pub understood: Option<Phrase>,
    pub notices: Vec<Diagnostic>,
    /// The text of a TOML file, for editing it in place.
    pub toml: Option<Decoded>,
}
