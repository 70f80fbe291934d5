//! What the rows of a spreadsheet of either kind are made of.

use super::ExportError;
use crate::model::{Aim, Number, Objective, Problem};

#[derive(Clone, Copy, Debug)]
pub(super) enum Field<'a> {
    Empty,
    /// A word of ours.
    Label(&'static str),
    /// The user's text.
    Name(&'a str),
    Number(Number),
    /// What stands for a figure: `M` for no route, or `inf` for no limit.
    Mark(&'static str),
}

/// Takes one row at a time.
pub(super) type Sink<'s> = &'s mut dyn FnMut(&[Field<'_>]) -> Result<(), ExportError>;

pub(super) fn figure_name(problem: &Problem) -> &'static str {
    match (problem.aim, problem.objective) {
        (Aim::Time, _) => "Time",
        (Aim::Total, Objective::Min) => "Cost",
        (Aim::Total, Objective::Max) => "Profit",
    }
}
