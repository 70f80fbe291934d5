//! Which sentence tells a step, a verdict or a what-if answer, and with which figures; and a position as a
//! [`Scene`] of marked cells. The words themselves are in `locales/`.
//!
//! | files | catalog |
//! |---|---|
//! | `methods` | `methods.ftl` |
//! | `conventions` | `conventions.ftl` |
//! | `choice` | `choices.ftl` |
//! | `steps`, `opening`, `assignment`, `pivot`, `primal_dual`, `refusal` | `steps.ftl` |
//! | `bounded`, and what other files say of limits | `bounded.ftl` |
//! | `timed` | `timed.ftl` |
//! | `hungarian`, `hungarian_scene` | `hungarian.ftl` |
//! | `verdict`, `proof`, `planner` | `verdict.ftl` |
//! | `practice/` | `practice.ftl` |
//! | `narrator`, `scene`, `rule_working`, `arithmetic` | `tableau.ftl` |
//! | `working` | `worked.ftl` |

mod arithmetic;
mod assignment;
mod bounded;
mod choice;
mod conventions;
mod hungarian;
mod hungarian_scene;
mod matching;
mod methods;
mod narrator;
mod opening;
mod pivot;
mod planner;
mod practice;
mod primal_dual;
mod proof;
mod refusal;
mod rule_working;
mod scene;
mod steps;
mod sums;
mod timed;
mod verdict;
mod working;

pub(crate) use conventions::conventions_line;
pub(crate) use methods::{improver_summary, improver_title, rule_summary, rule_title};
pub(crate) use narrator::{BasicAmount, Narrator, Voice, amount_title, joined};
pub(crate) use practice::Tutor;
pub(crate) use scene::{AtLimit, CellView, LineView, Mark, Reveal, Scene, Zero};
pub(crate) use sums::price_symbol;
pub(crate) use working::SumList;

#[cfg(test)]
mod tests;
