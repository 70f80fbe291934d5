//! "My book gets 735": the rule, conventions and ties behind a start, or else the slip in it.

mod departure;
mod explore;
mod readings;
mod search;
mod sum;

pub(crate) use departure::{Departure, Instead};
pub(crate) use explore::Goal;
pub(crate) use readings::Match;
pub(crate) use search::{Findings, SEARCH_TIME, find_start};
pub(crate) use sum::{Misprice, misprice};

#[cfg(test)]
mod tests;
