//! The zeros of a reduced matrix: how many can be chosen, and the fewest lines that cover them all.
//!
//! By König's theorem the two numbers are equal.

use super::primal_dual::{DualMove, PrimalDual};
use crate::model::{Amount, Cell, Line, Matrix, Plan, Prices, Side, Sides, Value};

/// How many more zeros may be chosen in each line.
pub(super) type Room = Sides<Vec<Amount>>;

/// The costs, less what has been taken from each row and each column.
#[derive(Clone, Copy)]
pub(crate) struct ReducedMatrix<'a> {
    pub costs: &'a Matrix,
    pub taken: &'a Prices,
}

impl ReducedMatrix<'_> {
    pub(crate) fn entry(&self, cell: Cell) -> Value {
        self.taken.index_of(cell, self.costs[cell])
    }

    pub(crate) fn is_zero(&self, cell: Cell) -> bool {
        self.entry(cell) == Value::ZERO
    }

    /// As many zeros as `room` allows, in the order in which they are chosen.
    pub(super) fn most_zeros(&self, mut room: Room) -> Vec<Cell> {
        let mut chosen = self.scarcest_first(&mut room);
        // That habit can fall short after a free choice. Swaps along a path then make room for one more.
        let mut plan: Plan = chosen.iter().map(|&cell| (cell, 1)).collect();
        while let Some(DualMove::Augment(augment)) = self.labelling(&plan, &room).next_move() {
            augment.path.shift(&mut plan, 1);
            for corner in augment.path.corners() {
                for line in corner.cell.lines() {
                    room[line] -= corner.sign.times(1);
                }
            }
            chosen.retain(|cell| !augment.path.cells().contains(cell));
            chosen.extend(augment.path.cells());
            chosen.retain(|&cell| plan.get(cell).is_some());
        }
        chosen
    }

    /// As by hand: again and again, the first free zero of the line that has fewest.
    fn scarcest_first(&self, room: &mut Room) -> Vec<Cell> {
        let size = self.costs.size();
        let mut free: Vec<Cell> = size.cells().filter(|&cell| self.is_zero(cell)).collect();
        let mut chosen = Vec::new();
        loop {
            free.retain(|cell| cell.lines().iter().all(|&line| room[line] > 0));
            let Some(cell) = first_of_scarcest_line(size, &free, room) else {
                return chosen;
            };
            for line in cell.lines() {
                room[line] -= 1;
            }
            chosen.push(cell);
        }
    }

    /// The labelling from the rows that have something `left`, which books call ticking or marking.
    pub(super) fn labelling<'a>(&'a self, plan: &'a Plan, left: &'a Room) -> PrimalDual<'a> {
        PrimalDual {
            costs: self.costs,
            plan,
            left,
            prices: self.taken,
            from: Side::Row,
        }
    }
}

/// Ties go to rows before columns, then to the first.
fn first_of_scarcest_line(size: Sides<usize>, free: &[Cell], room: &Room) -> Option<Cell> {
    let mut counts = size.per_line(|_| 0);
    for cell in free {
        counts.rows[cell.row] += room.cols[cell.col];
        counts.cols[cell.col] += room.rows[cell.row];
    }
    let with_zeros = size.lines().filter(|&line| counts[line] > 0);
    let scarcest: Line = with_zeros.min_by_key(|&line| counts[line])?;
    free.iter().copied().find(|cell| cell.lies_on(scarcest))
}
