//! The u-v method's view of a plan: its tree, its prices, and the cells that would improve it.

use itertools::Itertools;

use super::pivot::{EnteringRule, Pivot};
use crate::model::{
    Bounds, Cell, EnteringTies, LeavingTies, Matrix, Plan, Prices, Sign, Tree, Value, ZeroPrice,
};

/// A plan's spanning tree with its u and v.
#[derive(Clone, Debug)]
pub(crate) struct Basis {
    pub tree: Tree,
    pub prices: Prices,
}

struct Improvement {
    cell: Cell,
    /// What each unit that moves adds to the total: the index, with the other sign for a full cell.
    rate: Value,
}

impl Basis {
    pub(crate) fn new(costs: &Matrix, bounds: &Bounds, plan: &Plan, zero_price: ZeroPrice) -> Self {
        let size = costs.size();
        let tree = Tree::rooted_at(zero_price.line(plan, size), size, plan.basic_cells());
        let prices = tree.prices(|cell| bounds.cost(costs, plan, cell));
        Basis { tree, prices }
    }

    /// The cells that `rule` lets enter: the one that `ties` picks, then the others in index order.
    /// There are none at the optimum.
    pub(crate) fn entering_cells(
        &self,
        costs: &Matrix,
        bounds: &Bounds,
        plan: &Plan,
        rule: EnteringRule,
        ties: EnteringTies,
    ) -> Vec<Cell> {
        let negative = (0..costs.size().rows).flat_map(|row| self.negative_indices(costs, row));
        let entering = if bounds.is_empty() {
            best(negative, rule)
        } else {
            let enters_by =
                |cell, sign| !plan.is_basic(cell) && bounds.way_in(plan, cell) == Some(sign);
            let by_more = negative.filter(|it| enters_by(it.cell, Sign::Plus));
            let full = plan
                .held_cells()
                .filter(|&cell| enters_by(cell, Sign::Minus));
            let by_less = full
                .map(|cell| Improvement {
                    cell,
                    rate: -self.prices.index_of(cell, costs[cell]),
                })
                .filter(|it| it.rate < Value::ZERO);
            best(
                by_more.merge_by(by_less, |more, less| more.cell < less.cell),
                rule,
            )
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
    fn negative_indices(&self, costs: &Matrix, row: usize) -> impl Iterator<Item = Improvement> {
        let u = self.prices.rows[row];
        let costs_and_prices = costs.row(row).iter().zip(&self.prices.cols);
        costs_and_prices
            .enumerate()
            .map(move |(col, (&cost, &v))| Improvement {
                cell: Cell::new(row, col),
                rate: cost - u - v,
            })
            .filter(|it| it.rate < Value::ZERO)
    }

    /// The pivot in which `enter` enters, whatever its index. `None` if it is basic, cannot change or has no loop.
    pub(crate) fn pivot_on(
        &self,
        costs: &Matrix,
        bounds: &Bounds,
        plan: &Plan,
        enter: Cell,
        ties: LeavingTies,
    ) -> Option<Pivot> {
        if plan.is_basic(enter) {
            return None;
        }
        let mut corners = self.tree.loop_of(enter)?;
        if bounds.way_in(plan, enter)? == Sign::Minus {
            corners = corners.reversed();
        }
        let mut pivot = Pivot {
            amounts: corners
                .cells()
                .iter()
                .map(|&cell| plan.amount(cell))
                .collect(),
            stops: corners
                .corners()
                .map(|corner| bounds.stop(plan, corner))
                .collect(),
            theta: bounds.theta(plan, &corners),
            corners,
            index: self.prices.index_of(enter, costs[enter]),
            leave: enter,
            candidates: Vec::new(),
            rule: EnteringRule::MostNegative,
        };
        pivot.leave = ties.pick(pivot.stopping().into_iter(), |cell| {
            bounds.cost(costs, plan, cell)
        })?;
        Some(pivot)
    }
}

/// Those of `improvements`, which are in index order, that `rule` lets enter.
fn best(improvements: impl Iterator<Item = Improvement>, rule: EnteringRule) -> Vec<Improvement> {
    match rule {
        EnteringRule::MostNegative => improvements.min_set_by_key(|it| it.rate),
        EnteringRule::Bland => improvements.take(1).collect(),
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
        let plan = Plan::from_iter(cells);
        let bounds = Bounds::default();
        let basis = Basis::new(&costs, &bounds, &plan, ZeroPrice::default());
        let [usual, blands] = [EnteringRule::MostNegative, EnteringRule::Bland]
            .map(|rule| basis.entering_cells(&costs, &bounds, &plan, rule, EnteringTies::First));
        assert_eq!(usual, [Cell::new(1, 1)]);
        assert_eq!(blands, [Cell::new(1, 0)]);
    }
}
