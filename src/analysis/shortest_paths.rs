//! Dijkstra's method on a dense graph, whose nodes are numbered from 0.

use crate::model::Value;

/// The length of a path that does not exist: beyond any real one, and safe to add to a few times.
pub(super) const FAR: Value = Value::new(1 << 28, 0);

pub(super) fn reachable(distance: Value) -> Option<Value> {
    (distance < FAR).then_some(distance)
}

/// The least of `lists`, entry by entry.
pub(super) fn least_of_each<L: AsRef<[Value]>>(
    length: usize,
    lists: impl Iterator<Item = L>,
) -> Vec<Value> {
    let mut least = vec![FAR; length];
    for list in lists {
        for (least, &value) in least.iter_mut().zip(list.as_ref()) {
            *least = value.min(*least);
        }
    }
    least
}

pub(super) struct ShortestPaths {
    pub distance: Vec<Value>,
    /// For each node, the one that its shortest path starts from.
    pub origin: Vec<usize>,
    unsettled: Vec<usize>,
}

impl ShortestPaths {
    /// Starts at every node at once, each at its own distance.
    pub(super) fn new(distance: Vec<Value>) -> Self {
        let nodes: Vec<usize> = (0..distance.len()).collect();
        ShortestPaths {
            distance,
            origin: nodes.clone(),
            unsettled: nodes,
        }
    }

    /// No path will pass through `node`.
    pub(super) fn avoid(&mut self, node: usize) {
        self.unsettled.retain(|&other| other != node);
    }

    /// Settles the nearest node, if it is nearer than `limit`. `lengths` gives a node's arc to each other node.
    pub(super) fn settle_next<L: AsRef<[Value]>>(
        &mut self,
        limit: Value,
        lengths: impl Fn(usize) -> L,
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
        let lengths = lengths(node);
        for &next in &self.unsettled {
            let length = lengths.as_ref()[next];
            if length < FAR && self.distance[node] + length < self.distance[next] {
                self.distance[next] = self.distance[node] + length;
                self.origin[next] = self.origin[node];
            }
        }
        Some(node)
    }

    /// Settles every node that is nearer than `limit`.
    pub(super) fn settle_all<L: AsRef<[Value]>>(
        &mut self,
        limit: Value,
        lengths: impl Fn(usize) -> L,
    ) {
        while self.settle_next(limit, &lengths).is_some() {}
    }
}
