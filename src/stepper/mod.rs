//! The state machine: [`Step`] values, and the [`Timeline`] that moves through them.
//!
//! A step holds a decision and its evidence. The screen, the sentences, the JSON, the exports and the practice
//! checker all read that one value, and none of them solves anything again.

mod position;
mod solver;
mod step;
mod timeline;
mod user_move;

pub(crate) use position::{Phase, Position};
pub(crate) use solver::{CannotStep, MAX_STEPPED_CELLS, Method, Run, Solver};
pub(crate) use step::{Detour, Move, Origin, Step};
pub(crate) use timeline::{Refusal, Timeline};
pub(crate) use user_move::UserMove;

#[cfg(test)]
mod tests;
