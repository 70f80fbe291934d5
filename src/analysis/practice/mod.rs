//! Practice: the student supplies each figure and decision, and it is checked against the step's own evidence.
//!
//! `agenda` lists the questions of a step, `key` knows their answers, `round` asks them and keeps the score, and
//! `fault` says what is wrong with a cell and where to look instead.

mod agenda;
mod fault;
mod key;
mod question;
mod round;
mod typed;

pub(crate) use fault::{CellFault, cell_fault, line_to_look_in};
pub(crate) use key::expected_figure;
pub(crate) use question::{Answer, Judgement, Question, Round, Skill};
pub(crate) use round::Practice;
pub(crate) use typed::means;
