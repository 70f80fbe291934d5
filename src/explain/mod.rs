//! Steps, verdicts and what-if answers as sentences, and a position as a [`Scene`] of marked cells.
//!
//! A file per topic. Each sentence stands in English and Spanish side by side, so neither can fall behind.

mod arithmetic;
mod assignment;
mod balance;
mod methods;
mod narrator;
mod pivot;
mod planner;
mod practice;
mod primal_dual;
mod scene;
mod steps;
mod verdict;
mod working;

pub(crate) use methods::{improver_summary, improver_title, rule_summary, rule_title};
pub(crate) use narrator::{IndexSign, Narrator, Voice};
pub(crate) use practice::Tutor;
pub(crate) use scene::{CellView, LineView, Mark, Reveal, Scene};

#[cfg(test)]
mod tests;
