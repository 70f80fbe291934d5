//! The public library. Releases are held to it, so it is a thin layer that leaves the types below free to change.

mod builder;
mod error;
mod network;
mod number;
mod parts;
mod problem;
mod solution;
mod steps;

pub use builder::ProblemBuilder;
pub use error::{Error, ErrorKind};
pub use network::{NetworkBuilder, Route};
pub use problem::Problem;
pub use solution::{Shipment, Solution};
pub use steps::{Action, Step, Steps};
