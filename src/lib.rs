//! The transportation problem, exactly: ship from sources to destinations at the least cost.
//!
//! Build a [`Problem`], then [`solve`](Problem::solve) it at once or walk the [`steps`](Problem::steps) of a
//! textbook method. No figure passes through a float: see [`Number`]. Rows and columns count from 0.
//!
//! ```
//! use cartage::{Action, Improver, Problem, StartRule};
//!
//! let problem = Problem::builder([[10, 2, 20, 11], [12, 7, 9, 20], [4, 14, 16, 18]])
//!     .supply([15, 25, 10])
//!     .demand([5, 15, 15, 15])
//!     .build()?;
//!
//! let solution = problem.solve()?;
//! assert_eq!(solution.total, 435.into());
//! assert!(solution.unique);
//!
//! for step in problem.steps(StartRule::Lopez, Improver::Uv)? {
//!     println!("{}", step.text);
//!     if let Action::Pivot { enter, theta, .. } = step.action {
//!         assert_eq!((enter, theta), ((2, 3), 5.into()));
//!     }
//! }
//! # Ok::<(), cartage::Error>(())
//! ```
//!
//! [`ProblemBuilder`] also takes limits on the routes, [how much to ship](Ship) and the shortest time, and
//! [`NetworkBuilder`] takes places and routes.
//!
//! The default feature `program` builds the `cartage` program too. With `default-features = false` the library is
//! the same, and compiles without the crates for the terminal and the command line.

// The layers that the library shares with the program hold much that only the program calls, such as a step back.
// The default build reports whatever neither of them uses.
#![cfg_attr(not(feature = "program"), allow(dead_code, unused_imports))]

mod analysis;
mod api;
mod base;
#[cfg(feature = "program")]
mod cli;
mod engine;
mod explain;
mod formats;
#[cfg(fuzzing)]
pub mod fuzzing;
mod improve;
mod model;
#[cfg(feature = "program")]
mod report;
mod start;
mod stepper;
#[cfg(test)]
mod testing;
#[cfg(feature = "program")]
mod tui;

pub use api::{
    Action, Error, ErrorKind, NetworkBuilder, Problem, ProblemBuilder, Route, Shipment, Solution,
    Step, Steps,
};
// For `main.rs`, and no part of the library.
#[cfg(feature = "program")]
#[doc(hidden)]
pub use cli::run;
pub use improve::Improver;
pub use model::{Number, Objective, Ship};
pub use start::StartRule;
