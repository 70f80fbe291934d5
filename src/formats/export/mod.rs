//! Problems and plans, written for other programs.

use std::io::{self, Write};

use crate::base::lang::{Phrase, phrase};
use crate::model::{Plan, Problem, Tableau};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ProblemFormat {
    Toml,
    Csv,
    Xlsx,
    Lp,
    Mps,
    Dimacs,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PlanFormat {
    Csv,
    Xlsx,
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum ExportError {
    #[error(transparent)]
    Io(#[from] io::Error),
    /// The format cannot hold this problem. Nothing was written.
    #[error("{0}")]
    Unsupported(Phrase),
}

/// Writes `problem`, and returns a notice for whatever the format cannot carry.
pub(crate) fn write_problem(
    problem: &Problem,
    format: ProblemFormat,
    out: &mut dyn Write,
) -> Result<Vec<Phrase>, ExportError> {
    match format {
        ProblemFormat::Toml => out.write_all(super::toml::write(problem).as_bytes())?,
        _ => {
            return Err(ExportError::Unsupported(phrase!(
                "{format:?} is not written",
                "no se escribe {format:?}"
            )));
        }
    }
    Ok(Vec::new())
}

/// Writes the real legs of `plan`, then the unused supply and the unmet demand.
pub(crate) fn write_plan(
    _tableau: &Tableau,
    _plan: &Plan,
    format: PlanFormat,
    _out: &mut dyn Write,
) -> Result<(), ExportError> {
    Err(ExportError::Unsupported(phrase!("{format:?} is not written", "no se escribe {format:?}")))
}
