//! The state machine: [`Step`] values, and the [`Timeline`] that moves through them.
//!
//! A step holds a decision and its evidence. The screen, the sentences, the JSON, the exports and the practice
//! checker all read that one value, and none of them solves anything again.

mod display;
mod fork;
mod method;
mod position;
mod run;
mod solver;
mod step;
mod timed;
mod timeline;
mod user_move;

pub(crate) use fork::Refusal;
pub(crate) use method::{Method, MethodLayers, needs_pivots};
pub(crate) use position::{Phase, Position};
pub(crate) use run::{Halt, Run};
pub(crate) use solver::{Broken, CannotStep, MAX_STEPPED_CELLS, Solver};
pub(crate) use step::{Move, Origin, Step};
pub(crate) use timed::{Slowest, Stage, StepTimes};
pub(crate) use timeline::{TieScope, Timeline};
pub(crate) use user_move::UserMove;

#[cfg(test)]
mod bounded_tests;
#[cfg(test)]
mod hungarian_tests;
#[cfg(test)]
mod tests;
#[cfg(test)]
mod timed_tests;
