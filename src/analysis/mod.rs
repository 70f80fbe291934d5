//! What can be said of a solved problem, and of the methods: the verdict, ranges, comparisons, random problems.

mod alternative;
mod compare;
mod distances;
mod exam;
mod exercise;
mod marginal;
mod marginal_capacity;
pub(crate) mod matching;
pub(crate) mod practice;
mod proof;
mod random_problem;
mod ranges;
mod residual;
mod sensitivity;
mod ship_less;
mod shortest_paths;
mod solution;
mod stuck_lines;
mod study;
mod tie_range;
mod unhindered;

pub(crate) use compare::{Comparison, RuleResult, compare};
pub(crate) use exam::{MAX_EXAM_EXERCISES, exam};
pub(crate) use exercise::{MAX_EXERCISE_LINES, Wish, exercise};
pub(crate) use proof::{NoFaster, Proof};
pub(crate) use random_problem::CostKind;
pub(crate) use ranges::CostRange;
pub(crate) use sensitivity::{MAX_ANALYZED_CELLS, Sensitivity};
pub(crate) use ship_less::ShipLess;
pub(crate) use solution::{Solved, Verdict};
pub(crate) use study::{Estimate, RuleStudy, Study, Summary};

#[cfg(test)]
mod limited_tests;
#[cfg(test)]
mod tests;
