//! A file for each job that needs a dialog. Each has a function that takes the session, and returns what comes
//! next: a prompt, a question, a menu, or nothing if there is nothing to ask.

mod conventions;
pub(super) mod edit;
pub(super) mod export;
pub(super) mod filter;
pub(super) mod find;
pub(super) mod go_to;
pub(super) mod goal;
pub(super) mod help;
pub(super) mod limits;
pub(super) mod lines;
pub(super) mod matching;
pub(super) mod methods;
mod move_on;
pub(super) mod new_problem;
pub(super) mod open;
pub(super) mod paste;
mod paths;
mod relative;
pub(super) mod reload;
pub(super) mod round;
pub(super) mod save;
pub(super) mod welcome;
