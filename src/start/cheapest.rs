//! The rules that take the cheapest cell: of the tableau, of its reduced matrix, or of one line.

use super::{Board, Choice, Memory, Reason, Reduction, Rule};
use crate::model::{Matrix, Side};

struct LeastCost(Option<Reduction>);

pub(super) fn least_cost(_: &Matrix) -> Box<dyn Rule> {
    Box::new(LeastCost(None))
}

pub(super) fn reduced_cost(costs: &Matrix) -> Box<dyn Rule> {
    let taken = costs.reductions(Side::Row);
    let matrix = Matrix::new(costs.size(), |cell| taken.index_of(cell, costs[cell]));
    Box::new(LeastCost(Some(Reduction { taken, matrix })))
}

impl Rule for LeastCost {
    fn choose(&self, costs: &Matrix, board: &Board, _: &Memory) -> Option<Choice> {
        let matrix = self
            .reduction()
            .map_or(costs, |reduction| &reduction.matrix);
        Choice::cheapest(matrix, board.open().crossings(), Reason::Cheapest)
    }

    fn reduction(&self) -> Option<&Reduction> {
        self.0.as_ref()
    }
}

/// Row minimum, or column minimum.
pub(super) struct FirstLine(pub Side);

impl Rule for FirstLine {
    fn choose(&self, costs: &Matrix, board: &Board, _: &Memory) -> Option<Choice> {
        let line = board.open().lines_of(self.0).next()?;
        Choice::cheapest(
            costs,
            board.open().crossings_of(line),
            Reason::CheapestOf(line),
        )
    }
}
