//! The part of Phase B that every rule shares: the forced steps, how much a cell ships, and what is crossed out.

use super::assignment::{Assignment, Placement};
use super::board::Board;
use super::choice::{Choice, Reason};
use super::given::GivenPlan;
use super::remainder::Remainder;
use super::rule::{Memory, Reduction, Rule};
use crate::model::{Cell, Matrix, Side, Sides};

/// A starting rule, prepared for one tableau.
pub(crate) enum Driver {
    Heuristic(Box<dyn Rule>),
    Given(GivenPlan),
}

/// A fault in a rule: it picked no cell, or one that is crossed out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct NoOpenCell;

impl Driver {
    /// The rule's next step in a start that is not complete.
    pub(crate) fn next(
        &self,
        costs: &Matrix,
        remainder: &Remainder,
        memory: &Memory,
    ) -> Result<Assignment, NoOpenCell> {
        let board = Board::new(costs, remainder);
        let choice = match self {
            Driver::Given(plan) => plan.choose(&board),
            Driver::Heuristic(rule) if board.leaves_a_choice() => rule.choose(&board, memory),
            Driver::Heuristic(_) => forced(&board),
        };
        let mut placement = match choice.candidates().first() {
            Some(&cell) if board.has_cell(cell) => Placement::on(cell),
            _ => return Err(NoOpenCell),
        };
        if let Reason::Given(side) = choice.reason {
            placement.cross_out = side;
        }
        Ok(self.assign(remainder, choice, placement))
    }

    /// The step that ships all that it can at `placement`, where the rule's own pick is `choice`.
    pub(crate) fn assign(
        &self,
        remainder: &Remainder,
        choice: Choice,
        placement: Placement,
    ) -> Assignment {
        let cell = placement.cell;
        let either_line = remainder.can_cross_out_either(cell);
        let crossed = if either_line {
            placement.cross_out
        } else if remainder.can_cross_out(cell, Side::Col) {
            Side::Col
        } else {
            Side::Row
        };
        let mut assignment = Assignment {
            cell,
            left: Sides::from_fn(|side| remainder.left[cell.line(side)]),
            crossed: cell.line(crossed),
            either_line,
            choice,
            memory: Memory::Nothing,
        };
        match self {
            Driver::Heuristic(rule) => assignment.memory = rule.remember(&assignment.choice, cell),
            // Crossing out the other line would lay out another plan.
            Driver::Given(_) => assignment.either_line = false,
        }
        assignment
    }

    pub(crate) fn reduction(&self) -> Option<&Reduction> {
        match self {
            Driver::Heuristic(rule) => rule.reduction(),
            Driver::Given(_) => None,
        }
    }

    pub(crate) fn marks(&self, cell: Cell) -> usize {
        match self {
            Driver::Heuristic(rule) => rule.marks(cell),
            Driver::Given(_) => 0,
        }
    }
}

/// With a single row or a single column open, its cells are filled in index order.
fn forced(board: &Board) -> Choice {
    let side = if board.count(Side::Row) == 1 {
        Side::Row
    } else {
        Side::Col
    };
    Choice::only(board.first_cell(), Reason::Forced(board.first_line(side)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{example_text, tableau};

    struct AlwaysTopLeft;

    impl Rule for AlwaysTopLeft {
        fn choose(&self, _: &Board, _: &Memory) -> Choice {
            Choice::only(Cell::new(0, 0), Reason::FirstOpen)
        }
    }

    #[test]
    fn a_rule_that_picks_a_crossed_out_cell_is_stopped() {
        let tableau = tableau(example_text("taha"));
        let costs = Matrix::new(tableau.size(), |cell| tableau.cost(cell));
        let driver = Driver::Heuristic(Box::new(AlwaysTopLeft));
        let mut remainder = Remainder::new(&tableau);
        let first = driver.next(&costs, &remainder, &Memory::Nothing).unwrap();
        first.apply(&mut remainder);
        let second = driver.next(&costs, &remainder, &first.memory);
        assert_eq!(second, Err(NoOpenCell));
    }
}
