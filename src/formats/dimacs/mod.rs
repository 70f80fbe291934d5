//! DIMACS files of minimum-cost flow (`p min`) and of assignment (`p asn`).
//!
//! The lines become nodes and arcs (`graph`), and those a problem (`import`). Our own exports say in comments
//! what the format has no place for (`notes`).

mod figures;
mod graph;
mod import;
pub(super) mod notes;
mod routes;

use self::graph::Graph;
use super::Diagnostic;
use super::imported::Imported;
use crate::base::progress::Progress;
use crate::model::Objective;

/// The kinds that we do not read count too, so that they are refused as DIMACS files.
pub(super) fn is_problem_line(line: &str) -> bool {
    let mut words = line.split_whitespace();
    words.next() == Some("p") && matches!(words.next(), Some("min" | "asn" | "max" | "sp" | "edge"))
}

pub(super) fn read(
    text: &str,
    objective: Option<Objective>,
    progress: &Progress,
) -> Result<Imported, Diagnostic> {
    import::import(Graph::read(text, progress)?, objective)
}
