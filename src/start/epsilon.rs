//! ε: a basic 0 that completes a start, where a course crosses out both lines that run out together.

use itertools::Itertools;

use super::assignment::{Assignment, Crossed};
use super::choice::{Choice, Reason};
use super::remainder::Remainder;
use super::rule::Memory;
use crate::model::{Cell, Forest, Matrix, Plan, Sides};

/// The cells where ε may go: those that close no loop with `plan`, in index order.
pub(crate) fn cells_for_epsilon(size: Sides<usize>, plan: &Plan) -> Vec<Cell> {
    let mut forest = Forest::new(size);
    for cell in plan.basic_cells() {
        forest.join(cell);
    }
    let part = size.per_line(|line| forest.root(line));
    let joins_two_parts = |cell: &Cell| part.rows[cell.row] != part.cols[cell.col];
    size.cells().filter(joins_two_parts).collect()
}

/// The cheapest of them. `None` if the basis is complete.
pub(super) fn choose(costs: &Matrix, plan: &Plan) -> Option<Choice> {
    let cells = cells_for_epsilon(costs.size(), plan);
    let cheapest = cells.into_iter().min_set_by_key(|&cell| costs[cell]);
    (!cheapest.is_empty()).then(|| Choice::first_of(cheapest, Reason::Epsilon))
}

pub(super) fn place(remainder: &Remainder, choice: Choice, cell: Cell) -> Assignment {
    Assignment {
        cell,
        left: Sides::default(),
        room: remainder.room(cell).filter(|&room| room > 0),
        is_last: remainder.steps_left == 1,
        crossed: Crossed::Neither,
        either_line: false,
        cross_out: None,
        choice,
        memory: Memory::Nothing,
    }
}
