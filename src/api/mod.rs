//! The public library. Releases are held to it, so it is a thin layer that leaves the types below free to change.

mod builder;
mod error;
mod number;
mod problem;
mod solution;
mod steps;

pub use builder::ProblemBuilder;
pub use error::{Error, ErrorKind};
pub use problem::Problem;
pub use solution::{Shipment, Solution};
pub use steps::{Action, Step, Steps};
