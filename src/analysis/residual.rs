//! The ways in which an optimal plan can change.
//!
//! A cell with room can ship more, which leads from its row to its column at the price of its index. A cell above
//! its minimum can ship less, which leads back. A cell that can do both is *open* and has index 0, so lines joined by
//! open cells reach each other for free, and form a *group*. Without limits, those are the cells that ship. Every
//! what-if question is a shortest path between groups.

use super::shortest_paths::FAR;
use crate::model::{Cell, Forest, Line, Optimum, Plan, Prices, Sides, Tableau, Tree, Value};

pub(super) struct Residual<'a> {
    pub tableau: &'a Tableau,
    pub plan: &'a Plan,
    prices: &'a Prices,
    /// Each column's price, for [`Residual::tight_cells`].
    sieve_offsets: Vec<i32>,
    has_limits: bool,
    /// Per line, its cells that can only ship less.
    full: Sides<Vec<Vec<Cell>>>,
    /// The open cells. Those that close a loop are left out.
    pub tree: Tree,
    /// The open cells that close a loop, which only a primal-dual plan has.
    pub closing: Vec<Cell>,
    /// `None` for a line whose amount is 0: nothing can pass through it.
    pub group: Sides<Vec<Option<usize>>>,
    /// Each group's rows and columns.
    pub members: Vec<Sides<Vec<usize>>>,
}

impl<'a> Residual<'a> {
    pub(super) fn new(tableau: &'a Tableau, optimum: &'a Optimum) -> Self {
        let size = tableau.size();
        let mut forest = Forest::new(size);
        let mut joining = Vec::new();
        let mut closing = Vec::new();
        let mut full = size.per_line(|_| Vec::new());
        for (cell, amount) in optimum.plan.shipping() {
            let limits = tableau.limits(cell);
            if !limits.can_shrink(amount) {
                continue;
            }
            if !limits.has_room(amount) {
                full.rows[cell.row].push(cell);
                full.cols[cell.col].push(cell);
            } else if forest.join(cell) {
                joining.push(cell);
            } else {
                closing.push(cell);
            }
        }
        let tree = Tree::new(size, joining.into_iter());

        let mut group = size.per_line(|_| None);
        let mut members: Vec<Sides<Vec<usize>>> = Vec::new();
        for (line, to_parent) in tree.descent() {
            if tableau.amounts()[line] == 0 {
                continue;
            }
            if to_parent.is_none() {
                members.push(Sides::default());
            }
            let current = members.len() - 1;
            group[line] = Some(current);
            members[current][line.side].push(line.index);
        }

        let column_prices = optimum.prices.cols.iter();
        Residual {
            tableau,
            plan: &optimum.plan,
            prices: &optimum.prices,
            sieve_offsets: column_prices.map(|&v| for_sieve(tableau, v)).collect(),
            has_limits: tableau.has_limits(),
            full,
            tree,
            closing,
            group,
            members,
        }
    }

    /// The cell's index; [`FAR`] if it is forbidden.
    #[inline]
    pub(super) fn index(&self, cell: Cell) -> Value {
        let cost = self.tableau.cost(cell);
        if cost == Value::M {
            FAR
        } else {
            self.prices.index_of(cell, cost)
        }
    }

    #[inline]
    fn has_room(&self, cell: Cell) -> bool {
        if !self.has_limits {
            return true;
        }
        let capacity = self.tableau.limits(cell).capacity;
        capacity.is_none_or(|capacity| self.plan.amount(cell) < capacity)
    }

    /// The length of the way from the cell's row to its column: its index, or [`FAR`] if it can ship no more.
    #[inline]
    pub(super) fn rise(&self, cell: Cell) -> Value {
        if self.has_room(cell) {
            self.index(cell)
        } else {
            FAR
        }
    }

    /// The cells of `line` that can only ship less, each with the length of the way from its column to its row.
    pub(super) fn falls(&self, line: Line) -> impl Iterator<Item = (Cell, Value)> {
        self.full[line]
            .iter()
            .map(|&cell| (cell, -self.index(cell)))
    }

    /// The cells of `row` that can ship more and whose index is 0, from left to right.
    pub(super) fn tight_cells(&self, row: usize) -> impl Iterator<Item = Cell> {
        let routes = &self.tableau.problem().routes;
        let u = for_sieve(self.tableau, self.prices.rows[row]);
        let written = (row < routes.size().rows).then(|| routes.sift(row, u, &self.sieve_offsets));
        let added = self.tableau.added_in(row).map(|(cell, _)| cell);
        let candidates = written.into_iter().flatten().chain(added);
        candidates.filter(|&cell| self.rise(cell) == Value::ZERO)
    }

    /// A path's real cost is its length in indices, plus the height of its start, less that of its end.
    pub(super) fn height(&self, line: Line) -> Value {
        line.side.pick(self.prices[line], -self.prices[line])
    }

    /// For each group, the least [`Residual::rise`] among the cells that `line` shares with it.
    pub(super) fn links(&self, line: Line) -> Vec<Value> {
        let mut least = vec![FAR; self.members.len()];
        for (across, group) in self.group[line.side.other()].iter().enumerate() {
            if let Some(group) = *group {
                least[group] = least[group].min(self.rise(line.cell(across)));
            }
        }
        least
    }

    /// For each group, the shortest way to it from `group` by one cell.
    pub(super) fn exits(&self, group: usize) -> Vec<Value> {
        // Each column's least `c - u` first, so that the costs are read in order and with no look at the groups.
        let mut by_column = vec![FAR; self.prices.cols.len()];
        for &row in &self.members[group].rows {
            let u = self.prices.rows[row];
            // `for_each` runs the chained iterators as separate tight loops, which `for` does not.
            self.tableau.allowed_in(row).for_each(|(cell, cost)| {
                if self.has_room(cell) {
                    by_column[cell.col] = by_column[cell.col].min(cost - u);
                }
            });
        }
        let mut least = vec![FAR; self.members.len()];
        for (col, &cost_less_u) in by_column.iter().enumerate() {
            if let Some(reached) = self.group.cols[col]
                && cost_less_u < FAR
            {
                least[reached] = least[reached].min(cost_less_u - self.prices.cols[col]);
            }
        }
        for &col in &self.members[group].cols {
            for (cell, length) in self.falls(Line::col(col)) {
                if let Some(reached) = self.group.rows[cell.row] {
                    least[reached] = least[reached].min(length);
                }
            }
        }
        least
    }
}

/// A price as `Routes::sift` takes it: in the terms that were written, and only its low 32 bits.
fn for_sieve(tableau: &Tableau, price: Value) -> i32 {
    tableau.problem().objective.cost_of(price.rest()) as i32
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::analysis::shortest_paths::least_of_each;
    use crate::base::random::Random;
    use crate::engine;
    use crate::model::{Draft, DraftCosts, Figure, Objective};

    #[test]
    fn the_fast_readings_of_a_row_agree_with_its_indices() {
        for seed in 0..24 {
            let mut random = Random::new(seed, 0);
            let size = Sides::from_fn(|_| 30 + random.below(70));
            // A unit of 2^32 gives every index the same low bits.
            let unit = [1, 1 << 32, 10_000_000_001][seed as usize % 3];
            let cost = |_| match random.within(-9..=40) {
                30.. => Figure::Forbidden,
                cost => Figure::whole(cost * unit),
            };
            let draft = Draft::new(size, DraftCosts::Figures(size.cells().map(cost).collect()));
            let objective = if seed % 2 == 0 {
                Objective::Min
            } else {
                Objective::Max
            };
            let tableau = engine::tableau_of(Draft { objective, ..draft }.build().unwrap().0);
            let optimum = engine::solve(&tableau);
            let residual = Residual::new(&tableau, &optimum);

            let tight = tableau
                .size()
                .cells()
                .filter(|&cell| residual.index(cell) == Value::ZERO);
            assert!(
                (0..tableau.size().rows)
                    .flat_map(|row| residual.tight_cells(row))
                    .eq(tight)
            );
            for (group, members) in residual.members.iter().enumerate() {
                let links = members
                    .rows
                    .iter()
                    .map(|&row| residual.links(Line::row(row)));
                assert_eq!(
                    residual.exits(group),
                    least_of_each(residual.members.len(), links)
                );
            }
        }
    }
}
