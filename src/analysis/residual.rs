//! The ways in which an optimal plan can change.
//!
//! Any allowed cell can ship more, which leads from its row to its column at the price of its index; a cell that
//! ships can ship less, which leads back for free. So lines joined by shipping cells reach each other for free,
//! and form a *group*. Every what-if question is a shortest path between groups.

use crate::model::{Cell, Forest, Line, Optimum, Plan, Side, Sides, Tableau, Tree, Value};

/// The length of a path that does not exist: beyond any real one, and safe to add to a few times.
pub(super) const FAR: Value = Value::new(1 << 28, 0);

pub(super) fn reachable(distance: Value) -> Option<Value> {
    (distance < FAR).then_some(distance)
}

pub(super) struct Residual<'a> {
    pub tableau: &'a Tableau,
    pub plan: &'a Plan,
    prices: &'a Sides<Vec<Value>>,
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
        let (joining, closing): (Vec<Cell>, Vec<Cell>) =
            optimum.plan.shipping().map(|(cell, _)| cell).partition(|&cell| forest.join(cell));
        let tree = Tree::new(size, joining.into_iter());
        let (mut group, mut members) = (size.per_line(|_| None), Vec::<Sides<Vec<usize>>>::new());
        for (line, up) in tree.descent().filter(|&(line, _)| tableau.amounts()[line] > 0) {
            if up.is_none() {
                members.push(Sides::default());
            }
            let current = members.len() - 1;
            group[line] = Some(current);
            members[current][line.side].push(line.index);
        }
        Residual { tableau, plan: &optimum.plan, prices: &optimum.prices, tree, closing, group, members }
    }

    /// The cell's index; [`FAR`] if it is forbidden.
    #[inline]
    pub(super) fn index(&self, cell: Cell) -> Value {
        let cost = self.tableau.cost(cell);
        if cost == Value::M { FAR } else { self.prices.index_of(cell, cost) }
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
        least_of_each(self.members.len(), self.members[group].lines_of(Side::Row).map(|row| self.links(row)))
    }
}

/// The least of `lists`, entry by entry.
pub(super) fn least_of_each<L: AsRef<[Value]>>(length: usize, lists: impl Iterator<Item = L>) -> Vec<Value> {
    let mut least = vec![FAR; length];
    for list in lists {
        least.iter_mut().zip(list.as_ref()).for_each(|(least, &value)| *least = value.min(*least));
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
        Search { distance, seed: nodes.clone(), unsettled: nodes }
    }

    /// Settles the nearest node that is nearer than `limit`, and returns it. `exits` gives a node's arcs.
    pub(super) fn settle<L: AsRef<[Value]>>(
        &mut self,
        limit: Value,
        exits: impl Fn(usize) -> L,
    ) -> Option<usize> {
        let nearest = (0..self.unsettled.len()).min_by_key(|&at| self.distance[self.unsettled[at]])?;
        if self.distance[self.unsettled[nearest]] >= limit {
            return None;
        }
        let node = self.unsettled.swap_remove(nearest);
        let exits = exits(node);
        for &next in &self.unsettled {
            let length = exits.as_ref()[next];
            if length < FAR && self.distance[node] + length < self.distance[next] {
                (self.distance[next], self.seed[next]) = (self.distance[node] + length, self.seed[node]);
            }
        }
        Some(node)
    }

    pub(super) fn finish<L: AsRef<[Value]>>(mut self, exits: impl Fn(usize) -> L) -> Self {
        while self.settle(FAR, &exits).is_some() {}
        self
    }
}
