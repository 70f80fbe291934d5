//! Loops: cells that gain and lose goods in turn, so that every row and column keeps its sum.

use std::ops::Neg;

use super::{Amount, Cell, Matrix, Plan, Tableau, Value};

/// Whether a corner gains what moves round a loop, or loses it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sign {
    Plus,
    Minus,
}

impl Sign {
    pub(crate) fn opposite(self) -> Sign {
        match self {
            Sign::Plus => Sign::Minus,
            Sign::Minus => Sign::Plus,
        }
    }

    /// `figure` with this sign before it.
    pub(crate) fn times<T: Neg<Output = T>>(self, figure: T) -> T {
        match self {
            Sign::Plus => figure,
            Sign::Minus => -figure,
        }
    }

    /// As it is drawn in a tableau.
    pub(crate) fn symbol(self) -> char {
        match self {
            Sign::Plus => '+',
            Sign::Minus => '−',
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Corner {
    pub cell: Cell,
    pub sign: Sign,
}

/// Corners signed +, -, +, -, each in the same row or column as the next.
///
/// An augmenting path is a loop left open: it ends on a + corner, so its two end lines gain.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Loop {
    cells: Vec<Cell>,
    first_sign: Sign,
}

impl Loop {
    /// The first of `cells` is a + corner.
    pub(crate) fn new(cells: Vec<Cell>) -> Self {
        Loop {
            cells,
            first_sign: Sign::Plus,
        }
    }

    /// The same corners with the opposite signs, so that goods move the other way.
    pub(crate) fn reversed(&self) -> Loop {
        Loop {
            cells: self.cells.clone(),
            first_sign: self.first_sign.opposite(),
        }
    }

    pub(crate) fn cells(&self) -> &[Cell] {
        &self.cells
    }

    /// Whether the last corner leads back to the first.
    pub(crate) fn is_closed(&self) -> bool {
        self.sign_at(self.cells.len()) == self.first_sign
    }

    pub(crate) fn corners(&self) -> impl Iterator<Item = Corner> + Clone {
        self.cells.iter().enumerate().map(|(position, &cell)| {
            let sign = self.sign_at(position);
            Corner { cell, sign }
        })
    }

    /// `None` if `cell` is no corner.
    pub(crate) fn sign_of(&self, cell: Cell) -> Option<Sign> {
        let position = self.cells.iter().position(|&corner| corner == cell)?;
        Some(self.sign_at(position))
    }

    fn sign_at(&self, position: usize) -> Sign {
        if position.is_multiple_of(2) {
            self.first_sign
        } else {
            self.first_sign.opposite()
        }
    }

    pub(crate) fn minus_corners(&self) -> impl Iterator<Item = Cell> + Clone {
        self.corners()
            .filter(|corner| corner.sign == Sign::Minus)
            .map(|corner| corner.cell)
    }

    /// θ, the most that can move: the least amount on a - corner. A path of one cell has none, and sets no limit.
    pub(crate) fn theta(&self, plan: &Plan) -> Amount {
        self.minus_corners()
            .map(|cell| plan.amount(cell))
            .fold(Amount::MAX, Amount::min)
    }

    /// θ where cells have limits: no - corner falls below its minimum, and no + corner passes its capacity.
    pub(crate) fn theta_within(&self, tableau: &Tableau, plan: &Plan) -> Amount {
        let leeways = self.corners().filter_map(|Corner { cell, sign }| {
            let limits = tableau.limits(cell);
            match sign {
                Sign::Plus => Some(limits.capacity? - plan.amount(cell)),
                Sign::Minus => Some(plan.amount(cell) - limits.minimum),
            }
        });
        leeways.fold(Amount::MAX, Amount::min)
    }

    /// What one unit adds to the total by moving round.
    pub(crate) fn cost(&self, costs: &Matrix) -> Value {
        self.corners()
            .map(|corner| corner.sign.times(costs[corner.cell]))
            .sum()
    }

    /// Moves `amount` round. Every corner that comes to 0 is emptied, so this is no pivot.
    pub(crate) fn shift(&self, plan: &mut Plan, amount: Amount) {
        for corner in self.corners() {
            plan.add(corner.cell, corner.sign.times(amount));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Sides;

    #[test]
    fn a_loop_knows_its_signs_its_theta_and_its_cost() {
        let cells = [(1, 1), (1, 0), (0, 0), (0, 1)].map(|(row, col)| Cell::new(row, col));
        let costs = Matrix::new(Sides { rows: 2, cols: 2 }, |cell| {
            Value::new(0, [[2, 11], [14, 18]][cell.row][cell.col])
        });
        let before: Plan = cells[1..].iter().copied().zip([5, 1, 15]).collect();
        let round = Loop::new(cells.to_vec());
        assert!(round.is_closed());
        assert_eq!(round.sign_of(cells[3]), Some(Sign::Minus));
        assert_eq!(round.theta(&before), 5);
        assert_eq!(round.cost(&costs), Value::new(0, 18 - 14 + 2 - 11));

        let mut plan = before.clone();
        round.shift(&mut plan, 5);
        let amounts = cells.map(|cell| plan.get(cell));
        assert_eq!(amounts, [Some(5), None, Some(6), Some(10)]);
        round.reversed().shift(&mut plan, 5);
        assert_eq!(plan, before);

        assert!(!Loop::new(cells[..3].to_vec()).is_closed());
    }
}
