//! The u-v method's view of a plan: its tree, its prices, and the cells that would improve it.

use itertools::Itertools;

use super::pivot::{EnteringRule, Pivot};
use crate::model::{Cell, EnteringTies, LeavingTies, Matrix, Plan, Prices, Tree, Value, ZeroPrice};

/// A plan's spanning tree with its u and v.
#[derive(Clone, Debug)]
pub(crate) struct Basis {
    pub tree: Tree,
    pub prices: Prices,
}

struct Improvement {
    cell: Cell,
    index: Value,
}

impl Basis {
    pub(crate) fn new(costs: &Matrix, plan: &Plan, zero_price: ZeroPrice) -> Self {
        let size = costs.size();
        let tree = Tree::rooted_at(zero_price.line(plan, size), size, plan.cells());
        let prices = tree.prices(|cell| costs[cell]);
        Basis { tree, prices }
    }

    /// The cells that `rule` lets enter: the one that `ties` picks, then the others in index order.
    /// There are none at the optimum.
    pub(crate) fn entering_cells(
        &self,
        costs: &Matrix,
        rule: EnteringRule,
        ties: EnteringTies,
    ) -> Vec<Cell> {
        let improvements = (0..costs.size().rows).flat_map(|row| self.improvements(costs, row));
        let entering = match rule {
            EnteringRule::MostNegative => improvements.min_set_by_key(|it| it.index),
            EnteringRule::Bland => improvements.take(1).collect(),
        };
        let mut cells: Vec<Cell> = entering.iter().map(|it| it.cell).collect();
        if ties == EnteringTies::Cheapest
            && let Some(cheapest) = cells.iter().position_min_by_key(|&&cell| costs[cell])
        {
            cells[..=cheapest].rotate_right(1);
        }
        cells
    }

    /// The cells of `row` with a negative index. This runs over the whole tableau for every pivot.
    fn improvements(&self, costs: &Matrix, row: usize) -> impl Iterator<Item = Improvement> {
        let u = self.prices.rows[row];
        let costs_and_prices = costs.row(row).iter().zip(&self.prices.cols);
        costs_and_prices
            .enumerate()
            .map(move |(col, (&cost, &v))| Improvement {
                cell: Cell::new(row, col),
                index: cost - u - v,
            })
            .filter(|it| it.index < Value::ZERO)
    }

    /// The pivot in which the empty cell `enter` enters, whatever its index. `None` if it has no loop.
    pub(crate) fn pivot_on(
        &self,
        costs: &Matrix,
        plan: &Plan,
        enter: Cell,
        ties: LeavingTies,
    ) -> Option<Pivot> {
        if plan.get(enter).is_some() {
            return None;
        }
        let corners = self.tree.loop_of(enter)?;
        let theta = corners.theta(plan);
        let emptied = corners
            .minus_corners()
            .filter(|&cell| plan.amount(cell) == theta);
        let leave = ties.pick(emptied, |cell| costs[cell])?;
        let amounts = corners.cells().iter().map(|&cell| plan.amount(cell));
        Some(Pivot {
            amounts: amounts.collect(),
            corners,
            index: self.prices.index_of(enter, costs[enter]),
            theta,
            leave,
            candidates: Vec::new(),
            rule: EnteringRule::MostNegative,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Sides;

    #[test]
    fn blands_rule_takes_the_first_negative_index_not_the_most_negative() {
        let costs = Matrix::new(Sides { rows: 2, cols: 3 }, |cell| {
            Value::new(0, [[5, 5, 5], [4, 1, 5]][cell.row][cell.col])
        });
        let cells = [(0, 0), (0, 1), (0, 2), (1, 2)].map(|(row, col)| (Cell::new(row, col), 1));
        let basis = Basis::new(&costs, &Plan::from_iter(cells), ZeroPrice::default());
        let usual = basis.entering_cells(&costs, EnteringRule::MostNegative, EnteringTies::First);
        let blands = basis.entering_cells(&costs, EnteringRule::Bland, EnteringTies::First);
        assert_eq!(usual, [Cell::new(1, 1)]);
        assert_eq!(blands, [Cell::new(1, 0)]);
    }
}
