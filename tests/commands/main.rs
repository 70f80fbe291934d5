//! The commands, run as a user runs them.
#![cfg(test)]

#[allow(dead_code, reason = "the tests of files use the rest")]
#[path = "../fixtures/mod.rs"]
mod fixtures;

mod cases;
mod compatibility;
mod conventions;
mod exam;
mod matching;
mod notices;
mod output;
mod planning;
mod text;
mod usage;
mod worked;

use std::path::Path;

use fixtures::Outcome;

/// Runs `line`, split at its spaces, at the top of the repository.
fn cartage(line: &str) -> Outcome {
    fixtures::run_in(
        Path::new("."),
        "problems/taha.toml",
        &line.split(' ').collect::<Vec<_>>(),
    )
}
