//! Exact answers without steps, and the check that every answer passes.
//!
//! [`tableau_of`] makes a problem's tableau, and [`solve`] hands that to the solver for its kind of routes, each in
//! a folder of its own: [`dense`] for a matrix, and [`network`] for a list. [`certify`] shares no code with either.

mod check;
mod dense;
mod entry;
mod integer;
mod network;
mod targets;

pub(crate) use self::check::{Flaw, certify, check};
pub(crate) use self::entry::{cut, solve, solve_watched};
pub(crate) use self::targets::{most_that_can_ship, tableau_of, tableau_watched};
