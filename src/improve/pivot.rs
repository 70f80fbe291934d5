//! The u-v method, whose pivots the stepping-stone method shares.

use crate::base::random::scramble;
use crate::model::{Amount, Cell, Least, Matrix, Plan, Prices, Total, Tree, Value};

/// A plan's spanning tree with its u and v.
#[derive(Clone, Debug)]
pub(crate) struct Basis {
    pub tree: Tree,
    pub prices: Prices,
}

/// One step of Phase C.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Pivot {
    /// The loop, signed +, -, +, - from the entering cell, with the amount on each corner before the pivot.
    pub corners: Vec<(Cell, Amount)>,
    /// The entering cell's improvement index.
    pub index: Value,
    pub theta: Amount,
    pub leave: Cell,
    /// The cells that the rule would let enter: its own pick, then those that tie with it.
    pub candidates: Vec<Cell>,
    /// The guard against cycling is on, so the first negative index enters.
    pub bland: bool,
}

impl Basis {
    pub(crate) fn new(costs: &Matrix, plan: &Plan) -> Self {
        let tree = Tree::new(costs.size(), plan.cells());
        Basis {
            prices: tree.prices(|cell| costs[cell]),
            tree,
        }
    }

    /// The cells with a negative index, in index order.
    fn improving<'a>(&'a self, costs: &'a Matrix) -> impl Iterator<Item = (Value, Cell)> + 'a {
        self.prices
            .rows
            .iter()
            .enumerate()
            .flat_map(move |(row, &u)| {
                let indices = costs
                    .row(row)
                    .iter()
                    .zip(&self.prices.cols)
                    .map(move |(&cost, &v)| cost - u - v);
                let negative = indices
                    .enumerate()
                    .filter(|&(_, index)| index < Value::ZERO);
                negative.map(move |(col, index)| (index, Cell::new(row, col)))
            })
    }

    /// The rule's pivot, or `None` at the optimum.
    pub(crate) fn next_pivot(&self, costs: &Matrix, plan: &Plan, bland: bool) -> Option<Pivot> {
        let candidates = if bland {
            vec![self.improving(costs).next()?.1]
        } else {
            Least::among(self.improving(costs))?
                .all()
                .copied()
                .collect()
        };
        let pivot = self.pivot_on(costs, plan, candidates[0])?;
        Some(Pivot {
            candidates,
            bland,
            ..pivot
        })
    }

    /// The pivot in which `enter` enters, whatever its index. `None` if it is basic already.
    pub(crate) fn pivot_on(&self, costs: &Matrix, plan: &Plan, enter: Cell) -> Option<Pivot> {
        if plan.get(enter).is_some() {
            return None;
        }
        let corners: Vec<_> = self
            .tree
            .loop_of(enter)?
            .into_iter()
            .map(|cell| (cell, plan.amount(cell)))
            .collect();
        // Of the - corners with the least amount, the first in index order leaves.
        let (theta, leave) = corners
            .iter()
            .skip(1)
            .step_by(2)
            .map(|&(cell, amount)| (amount, cell))
            .min()?;
        let index = self.prices.index_of(enter, costs[enter]);
        Some(Pivot {
            corners,
            index,
            theta,
            leave,
            candidates: Vec::new(),
            bland: false,
        })
    }
}

impl Pivot {
    pub(crate) fn enter(&self) -> Cell {
        self.corners[0].0
    }

    pub(crate) fn minus_corners(&self) -> impl Iterator<Item = (Cell, Amount)> + Clone {
        self.corners.iter().copied().skip(1).step_by(2)
    }

    /// The corners that come to 0, in index order. One leaves; the others stay basic.
    pub(crate) fn emptied(&self) -> Vec<Cell> {
        let mut cells: Vec<_> = self
            .minus_corners()
            .filter(|c| c.1 == self.theta)
            .map(|c| c.0)
            .collect();
        cells.sort_unstable();
        cells
    }

    /// What the pivot adds to the total: negative where it saves.
    pub(crate) fn change(&self) -> Total {
        self.index.times(self.theta)
    }

    pub(crate) fn apply(&self, plan: &mut Plan) {
        for (position, &(cell, amount)) in self.corners.iter().enumerate() {
            plan.set(
                cell,
                if position % 2 == 0 {
                    amount + self.theta
                } else {
                    amount - self.theta
                },
            );
        }
        plan.remove(self.leave);
    }

    pub(crate) fn revert(&self, plan: &mut Plan) {
        for &(cell, amount) in &self.corners {
            plan.set(cell, amount);
        }
        plan.remove(self.enter());
    }
}

/// Whether the next pivot must follow Bland's rule, given the pivots so far, latest first: so from the moment
/// that a basis comes back until something moves.
///
/// Bases are compared by a 64-bit fingerprint. A false match would only switch the rule on early, which is safe.
pub(crate) fn must_use_bland<'a>(latest_first: impl Iterator<Item = &'a Pivot>) -> bool {
    let fingerprint = |cell: Cell| scramble(((cell.row as u64) << 32) + cell.col as u64 + 1);
    let mut difference = 0;
    latest_first
        .take_while(|pivot| pivot.theta == 0)
        .any(|pivot| {
            difference ^= fingerprint(pivot.enter()) ^ fingerprint(pivot.leave);
            pivot.bland || difference == 0
        })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Sides;

    fn swap(enter: usize, leave: usize, theta: Amount, bland: bool) -> Pivot {
        let (corners, leave) = (vec![(Cell::new(0, enter), 0)], Cell::new(0, leave));
        Pivot {
            corners,
            index: Value::ZERO,
            theta,
            leave,
            candidates: Vec::new(),
            bland,
        }
    }

    #[test]
    fn blands_rule_holds_from_a_repeated_basis_until_something_moves() {
        let run = [
            (swap(9, 8, 0, false), false),
            (swap(1, 0, 0, false), false),
            (swap(2, 1, 0, false), false),
            (swap(0, 2, 0, false), true),
            (swap(5, 4, 0, true), true),
            (swap(6, 5, 3, true), false),
            (swap(5, 6, 0, false), false),
        ];
        for done in 1..=run.len() {
            assert_eq!(
                must_use_bland(run[..done].iter().rev().map(|step| &step.0)),
                run[done - 1].1,
                "{done}"
            );
        }
    }

    #[test]
    fn blands_rule_takes_the_first_negative_index_not_the_most_negative() {
        let costs = Matrix::new(Sides { rows: 2, cols: 3 }, |c| {
            Value::new(0, [[5, 5, 5], [4, 1, 5]][c.row][c.col])
        });
        let plan: Plan = [(0, 0), (0, 1), (0, 2), (1, 2)]
            .map(|(row, col)| (Cell::new(row, col), 1))
            .into_iter()
            .collect();
        let enters = |bland| {
            Basis::new(&costs, &plan)
                .next_pivot(&costs, &plan, bland)
                .unwrap()
                .enter()
        };
        assert_eq!(
            (enters(false), enters(true)),
            (Cell::new(1, 1), Cell::new(1, 0))
        );
    }
}
