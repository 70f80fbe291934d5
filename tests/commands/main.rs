//! The commands, run as a user runs them.

#[allow(dead_code, reason = "the tests of files use the rest")]
#[path = "../fixtures/mod.rs"]
mod fixtures;

mod cases;
