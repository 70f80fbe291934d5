//! The transportation problem, step by step and exactly.

mod analysis;
mod base;
mod cli;
mod engine;
mod explain;
mod formats;
#[cfg(fuzzing)]
pub mod fuzzing;
mod improve;
mod model;
mod report;
mod start;
mod stepper;
#[cfg(test)]
mod testing;
mod tui;

#[doc(hidden)]
pub use cli::run;
