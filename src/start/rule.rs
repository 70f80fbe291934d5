//! What a starting rule has to say for itself.

use std::sync::Arc;

use super::board::Board;
use super::choice::Choice;
use crate::model::{Cell, Line, Matrix, Sides, Value};

/// A rule only picks a cell. The driver ships on it, crosses out a line, and fills the forced cells at the end.
pub(crate) trait Rule: Send + Sync {
    /// Picks a cell of `board`, which has at least two rows and two columns unless a dummy is left for last
    /// or some cells are full.
    fn choose(&self, board: &Board, memory: &Memory) -> Choice;

    /// What the next step needs to know of this one. The user may have `taken` another cell than the rule's.
    fn remember(&self, _choice: &Choice, _taken: Cell) -> Memory {
        Memory::Nothing
    }

    /// The matrix that the rule works on in place of the costs, for the tableau to show.
    fn reduction(&self) -> Option<&Reduction> {
        None
    }

    /// The marks that the rule put on a cell at the outset, for the tableau to show.
    fn marks(&self, _cell: Cell) -> usize {
        0
    }
}

/// What a rule carries from one step to the next. Only that rule knows what it means.
///
/// It is a value, and not a field of the rule, so that steps can be taken back and ties tried both ways.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Memory {
    Nothing,
    Line(Line),
    Cells(Arc<[Cell]>),
}

/// A matrix that a rule works out once, by taking something from each line.
#[derive(Clone, Debug)]
pub(crate) struct Reduction {
    pub kind: ReductionKind,
    pub taken: Sides<Vec<Value>>,
    pub matrix: Matrix,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ReductionKind {
    /// Each row loses its least cost, and then each column the least that is left in it.
    RowsThenColumns,
    /// What a cell costs above its row's least, plus what it costs above its column's.
    RowsPlusColumns,
}
