//! What can be changed in a problem.

use crate::base::lang::{Phrase, phrase};
use crate::model::{Cell, Figure, Line, Objective, Sides};

/// A figure of the problem.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Target {
    Cost(Cell),
    Amount(Line),
    SlackCost(Line),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Edit {
    /// One figure, or a pasted block.
    Figures(Vec<(Target, Figure)>),
    Name(Line, String),
    Title(String),
    Objective(Objective),
    /// A new source or destination, with nothing to ship and costs of 0.
    InsertAfter(Line),
    Delete(Line),
}

impl Edit {
    /// Refuses an edit that a table of `size` has no place for.
    pub(super) fn check_against(&self, size: Sides<usize>) -> Result<(), Phrase> {
        let exists = |line: &Line| line.index < size[line.side];
        let is_inside = match self {
            Edit::Delete(line) if size[line.side] == 1 => return Err(phrase!(toml_last_line)),
            Edit::Figures(figures) => figures.iter().all(|(target, _)| match target {
                Target::Cost(cell) => size.holds(*cell),
                Target::Amount(line) | Target::SlackCost(line) => exists(line),
            }),
            Edit::Name(line, _) | Edit::InsertAfter(line) | Edit::Delete(line) => exists(line),
            Edit::Title(_) | Edit::Objective(_) => true,
        };
        if !is_inside {
            return Err(phrase!(toml_outside_table));
        }
        Ok(())
    }
}
