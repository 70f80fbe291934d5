//! "My book gets 735": the rule, conventions and ties behind a start, or else the slip in it.

mod departure;
mod diagnosis;
mod explore;
mod habits;
mod readings;
mod search;

pub(crate) use departure::Departure;
pub(crate) use diagnosis::{Diagnosis, PlanDiagnosis, SEARCH_TIME, diagnose};
pub(crate) use readings::{Match, PathStep};
pub(crate) use search::Findings;

#[cfg(test)]
mod tests;
