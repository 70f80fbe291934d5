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

mod analysis;
mod api;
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

pub use api::{Action, Error, ErrorKind, Problem, ProblemBuilder, Shipment, Solution, Step, Steps};
#[doc(hidden)]
pub use cli::run;
pub use improve::Improver;
pub use model::{Number, Objective};
pub use start::StartRule;
