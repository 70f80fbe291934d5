//! The ways in which an optimal plan can change.
//!
//! Any allowed cell can ship more, which leads from its row to its column at the price of its index; a cell that
//! ships can ship less, which leads back for free. So lines joined by shipping cells reach each other for free,
//! and form a *group*. Every what-if question is a shortest path between groups.

use crate::model::{Cell, CostCells, Forest, Line, Optimum, Plan, Sides, Tableau, Tree, Value};

/// The length of a path that does not exist: beyond any real one, and safe to add to a few times.
pub(super) const FAR: Value = Value::new(1 << 28, 0);

pub(super) fn reachable(distance: Value) -> Option<Value> {
    (distance < FAR).then_some(distance)
}

pub(super) struct Residual<'a> {
    pub tableau: &'a Tableau,
    pub plan: &'a Plan,
    prices: &'a Sides<Vec<Value>>,
    /// The low 32 bits of each column's price, for [`Residual::tight_cells`].
    low_bits: Vec<i32>,
    /// The shipping cells. Those that close a loop are left out.
    pub tree: Tree,
    /// The shipping cells that close a loop, which only a primal-dual plan has.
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
        let (joining, closing): (Vec<Cell>, Vec<Cell>) = optimum
            .plan
            .shipping()
            .map(|(cell, _)| cell)
            .partition(|&cell| forest.join(cell));
        let tree = Tree::new(size, joining.into_iter());
        let (mut group, mut members) = (size.per_line(|_| None), Vec::<Sides<Vec<usize>>>::new());
        for (line, up) in tree
            .descent()
            .filter(|&(line, _)| tableau.amounts()[line] > 0)
        {
            if up.is_none() {
                members.push(Sides::default());
            }
            let current = members.len() - 1;
            group[line] = Some(current);
            members[current][line.side].push(line.index);
        }
        let Optimum { plan, prices } = optimum;
        let low_bits = prices
            .cols
            .iter()
            .map(|price| price.rest() as i32)
            .collect();
        Residual {
            tableau,
            plan,
            prices,
            low_bits,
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

    /// The allowed cells of `row` whose index is 0, from left to right.
    pub(super) fn tight_cells(&self, row: usize) -> impl Iterator<Item = Cell> {
        let cols = self.tableau.size().cols;
        let mut next = 0;
        let suspects = std::iter::from_fn(move || {
            let col = self.next_suspect(row, next);
            next = col + 1;
            (col < cols).then_some(Cell::new(row, col))
        });
        suspects.filter(|&cell| self.index(cell) == Value::ZERO)
    }

    /// Skips, from column `from` on, the cells whose index has a low bit set. That test runs in vectors.
    fn next_suspect(&self, row: usize, from: usize) -> usize {
        let crate::model::Routes::Matrix(costs) = &self.tableau.problem().routes;
        let Sides { rows, cols } = costs.size();
        if row >= rows || from >= cols {
            return from;
        }
        let (span, v) = (
            row * cols + from..(row + 1) * cols,
            &self.low_bits[from..cols],
        );
        let (u, flip) = (
            self.prices.rows[row].rest() as i32,
            -i32::from(self.tableau.maximises()),
        );
        let is_suspect =
            |stored: i32, v: i32| stored ^ flip == v.wrapping_add(u.wrapping_add(flip));
        from + match costs.cells() {
            CostCells::Narrow(cells) => count_until(&cells[span], v, is_suspect),
            CostCells::Wide(cells) => {
                count_until(&cells[span], v, |stored, v| is_suspect(stored as i32, v))
            }
        }
    }

    /// A path's real cost is its length in indices, plus the height of its start, less that of its end.
    pub(super) fn height(&self, line: Line) -> Value {
        line.side.pick(self.prices[line], -self.prices[line])
    }

    /// For each group, the least index among the cells that `line` shares with it.
    pub(super) fn links(&self, line: Line) -> Vec<Value> {
        let mut least = vec![FAR; self.members.len()];
        for (across, group) in self.group[line.side.other()].iter().enumerate() {
            if let Some(group) = *group {
                least[group] = least[group].min(self.index(line.cell(across)));
            }
        }
        least
    }

    /// For each group, the least index from a row of `group` to one of its columns.
    pub(super) fn exits(&self, group: usize) -> Vec<Value> {
        let mut least = vec![FAR; self.members.len()];
        // Each column's least index first, so that the matrix is read in order and with no look at the groups.
        let mut by_col = vec![FAR; self.prices.cols.len()];
        for &row in &self.members[group].rows {
            let u = self.prices.rows[row];
            let crate::model::Routes::Matrix(costs) = &self.tableau.problem().routes;
            let mut lower = |col: usize, cost: Value| by_col[col] = by_col[col].min(cost - u);
            let written = if row < costs.size().rows {
                costs.size().cols
            } else {
                0
            };
            if written > 0 {
                let sign = if self.tableau.maximises() { -1 } else { 1 };
                costs.each_allowed(row, |col, cost| {
                    lower(col, Value::from_cost(Some(sign * cost)))
                });
            }
            let added = (written..self.prices.cols.len())
                .map(|col| (col, self.tableau.cost(Cell::new(row, col))));
            added
                .filter(|(_, cost)| !cost.holds_m())
                .for_each(|(col, cost)| lower(col, cost));
        }
        for ((&net, &v), &group) in by_col.iter().zip(&self.prices.cols).zip(&self.group.cols) {
            if let Some(group) = group.filter(|_| net < FAR) {
                least[group] = least[group].min(net - v);
            }
        }
        least
    }
}

/// The number of pairs before the first that passes `test`.
fn count_until<C: Copy>(costs: &[C], prices: &[i32], test: impl Fn(C, i32) -> bool) -> usize {
    const BLOCK: usize = 32;
    // `fold`, unlike `any`, has no branch that would keep the compiler from using vectors.
    let is_clear = |(costs, prices): &(&[C; BLOCK], &[i32; BLOCK])| {
        !costs
            .iter()
            .zip(*prices)
            .fold(false, |found, (&cost, &price)| found | test(cost, price))
    };
    let clear = BLOCK
        * costs
            .as_chunks()
            .0
            .iter()
            .zip(prices.as_chunks().0)
            .take_while(is_clear)
            .count();
    clear
        + costs[clear..]
            .iter()
            .zip(&prices[clear..])
            .take_while(|&(&cost, &price)| !test(cost, price))
            .count()
}

/// The least of `lists`, entry by entry.
pub(super) fn least_of_each<L: AsRef<[Value]>>(
    length: usize,
    lists: impl Iterator<Item = L>,
) -> Vec<Value> {
    let mut least = vec![FAR; length];
    for list in lists {
        least
            .iter_mut()
            .zip(list.as_ref())
            .for_each(|(least, &value)| *least = value.min(*least));
    }
    least
}

/// Dijkstra's method on a dense graph.
pub(super) struct Search {
    pub distance: Vec<Value>,
    /// For each node, the seed that its shortest path starts from.
    pub seed: Vec<usize>,
    pub unsettled: Vec<usize>,
}

impl Search {
    /// Starts at every node at once, each at its own distance.
    pub(super) fn new(distance: Vec<Value>) -> Self {
        let nodes: Vec<usize> = (0..distance.len()).collect();
        Search {
            distance,
            seed: nodes.clone(),
            unsettled: nodes,
        }
    }

    /// Settles the nearest node that is nearer than `limit`, and returns it. `exits` gives a node's arcs.
    pub(super) fn settle<L: AsRef<[Value]>>(
        &mut self,
        limit: Value,
        exits: impl Fn(usize) -> L,
    ) -> Option<usize> {
        let nearest =
            (0..self.unsettled.len()).min_by_key(|&at| self.distance[self.unsettled[at]])?;
        if self.distance[self.unsettled[nearest]] >= limit {
            return None;
        }
        let node = self.unsettled.swap_remove(nearest);
        if self.unsettled.is_empty() {
            return Some(node);
        }
        let exits = exits(node);
        for &next in &self.unsettled {
            let length = exits.as_ref()[next];
            if length < FAR && self.distance[node] + length < self.distance[next] {
                (self.distance[next], self.seed[next]) =
                    (self.distance[node] + length, self.seed[node]);
            }
        }
        Some(node)
    }

    pub(super) fn finish<L: AsRef<[Value]>>(mut self, exits: impl Fn(usize) -> L) -> Self {
        while self.settle(FAR, &exits).is_some() {}
        self
    }
}

#[cfg(test)]
mod tests {
    use super::*;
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
            let tableau = Tableau::new(Draft { objective, ..draft }.build().unwrap().0);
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
