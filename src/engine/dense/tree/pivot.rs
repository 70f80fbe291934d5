//! One pivot: find the cycle, find the leaving edge, change the flow, update the tree and its potentials.
//!
//! The tree stays *strongly feasible*: an edge that carries nothing always has a source as its child, so goods could
//! go from any node up to the root. Then no basis comes back, whichever edges enter. The exception, a sink that wants
//! nothing, is always a leaf, and so lies on no cycle but those that it closes itself.

use std::hint::select_unpredictable;

use super::spanning::{SpanningTree, TreeNode};
use crate::engine::dense::problem::Edge;
use crate::engine::integer::Integer;

/// What a pivot did.
pub(in crate::engine::dense) struct Exchange<N> {
    pub leaving: Edge<N>,
    pub cycle_length: usize,
}

/// The cycle that an edge closes: the nodes from each of its ends up to the *apex*, where they meet, but without it.
/// On both paths the edges to the nodes' parents lose and gain goods in turn, and the first loses.
#[derive(Clone, Copy)]
struct Cycle<'a> {
    from_source: &'a [u32],
    from_sink: &'a [u32],
}

/// The edge that runs dry first.
#[derive(Clone, Copy)]
struct Blocking<N> {
    theta: N,
    /// Of its child, counting through the source's path and then the sink's.
    position: usize,
}

/// A walk up the tree, from source to source, that ends at the first whose subtree holds a target.
struct Climb<'a> {
    source: u32,
    /// The target's position in the preorder.
    target: usize,
    path: &'a mut [u32],
    length: usize,
}

impl<N: Integer> SpanningTree<N> {
    /// Makes `edge` basic, whose `reduced_cost` is negative.
    #[inline(always)]
    pub(in crate::engine::dense) fn pivot(
        &mut self,
        edge: Edge<N>,
        reduced_cost: N,
    ) -> Exchange<N> {
        let sink = self.node_of(edge.sink) as u32;
        let mut entering = TreeNode {
            flow: N::ZERO,
            cost: edge.cost,
            parent: edge.source,
            size: 0,
            first: 0,
        };
        if self.nodes[sink as usize].flow == N::ZERO {
            let leaving = self.move_leaf(sink, entering);
            return Exchange {
                leaving,
                cycle_length: 0,
            };
        }

        let mut paths = std::mem::take(&mut self.paths);
        let cycle = self.find_cycle(edge.source, sink, &mut paths);
        let Cycle {
            from_source,
            from_sink,
        } = cycle;
        let Blocking { theta, position } = self.find_leaving(cycle);
        self.change_flow(cycle, theta);
        entering.flow = theta;
        let leaving = match position.checked_sub(from_source.len()) {
            Some(0) if self.nodes[sink as usize].size == 0 => self.move_leaf(sink, entering),
            Some(at) => self.move_subtree(from_sink, at, from_source, entering, -reduced_cost),
            None => {
                entering.parent = sink;
                self.move_subtree(from_source, position, from_sink, entering, reduced_cost)
            }
        };
        let cycle_length = from_source.len() + from_sink.len();
        self.paths = paths;
        #[cfg(test)]
        assert!(self.sources > 12 || self.is_strongly_feasible());
        Exchange {
            leaving,
            cycle_length,
        }
    }

    /// What rules out cycling: a sink whose edge carries nothing has no source below it.
    #[cfg(test)]
    fn is_strongly_feasible(&self) -> bool {
        self.nodes[self.node_of(0)..]
            .iter()
            .all(|sink| sink.flow > N::ZERO || sink.flow == N::ZERO && sink.size == 0)
    }

    #[inline(always)]
    fn find_cycle<'a>(
        &self,
        source: u32,
        sink: u32,
        [from_source, from_sink]: &'a mut [Vec<u32>; 2],
    ) -> Cycle<'a> {
        let above_sink = self.nodes[sink as usize].parent;
        from_sink[0] = sink;
        let mut one = Climb {
            source,
            target: self.preorder.position(above_sink as usize),
            path: from_source,
            length: 0,
        };
        let mut other = Climb {
            source: above_sink,
            target: self.preorder.position(source as usize),
            path: &mut from_sink[1..],
            length: 0,
        };
        // Each step waits for memory, so two at once take no longer than one.
        while self.goes_on(&one) & self.goes_on(&other) {
            self.step_up(&mut one);
            self.step_up(&mut other);
        }
        while self.goes_on(&one) {
            self.step_up(&mut one);
        }
        while self.goes_on(&other) {
            self.step_up(&mut other);
        }
        let source_length = one.length;
        let sink_length = 1 + other.length;
        // Both climbs end at the same source. The apex may be one step lower, at a sink that ends both paths.
        let shared = usize::from(
            source_length > 0 && from_source[source_length - 1] == from_sink[sink_length - 1],
        );
        Cycle {
            from_source: &from_source[..source_length - shared],
            from_sink: &from_sink[..sink_length - shared],
        }
    }

    /// Whether the target lies outside the subtree that the climb has reached.
    #[inline(always)]
    fn goes_on(&self, climb: &Climb) -> bool {
        let source = climb.source as usize;
        climb.target.wrapping_sub(self.preorder.position(source)) >= self.nodes[source].size.into()
    }

    #[inline(always)]
    fn step_up(&self, climb: &mut Climb) {
        let sink = self.nodes[climb.source as usize].parent;
        climb.path[climb.length..climb.length + 2].copy_from_slice(&[climb.source, sink]);
        climb.length += 2;
        climb.source = self.nodes[sink as usize].parent;
    }

    /// The ratio test. Ties: the last edge to run dry on the way from the apex down to the source, and up from the
    /// sink. That rule is what keeps the tree strongly feasible.
    #[inline(always)]
    fn find_leaving(
        &self,
        Cycle {
            from_source,
            from_sink,
        }: Cycle,
    ) -> Blocking<N> {
        let mut best = Blocking {
            theta: N::MAX,
            position: 0,
        };
        for pair in 0..from_source.len().div_ceil(2) {
            let position = 2 * pair;
            let theta = self.nodes[from_source[position] as usize].flow;
            // A debt only grows when its edge loses, so it never blocks here.
            let blocks_sooner = (theta < best.theta) & (theta >= N::ZERO);
            best = select_unpredictable(blocks_sooner, Blocking { theta, position }, best);
        }
        for pair in 0..from_sink.len().div_ceil(2) {
            let theta = self.nodes[from_sink[2 * pair] as usize].flow;
            let position = from_source.len() + 2 * pair;
            best = select_unpredictable(theta <= best.theta, Blocking { theta, position }, best);
        }
        // A debt runs out when its edge gains. Only the top source of a path can hang from the slack.
        if from_sink.len() >= 2 {
            let top_source = from_sink.len() / 2 * 2 - 1;
            let debt = -self.nodes[from_sink[top_source] as usize].flow;
            if debt > N::ZERO && debt <= best.theta {
                best.theta = debt;
                best.position = from_source.len() + top_source;
            }
        }
        best
    }

    #[inline(always)]
    fn change_flow(&mut self, cycle: Cycle, theta: N) {
        if theta == N::ZERO {
            return;
        }
        for path in [cycle.from_source, cycle.from_sink] {
            let mut change = -theta;
            for &node in path {
                self.nodes[node as usize].flow += change;
                change = -change;
            }
        }
    }

    /// Gives a sink without children another parent, and returns the edge that leaves.
    #[inline(always)]
    fn move_leaf(&mut self, sink: u32, entering: TreeNode<N>) -> Edge<N> {
        let leaving = self.parent_edge(sink);
        self.nodes[sink as usize] = entering;
        leaving
    }

    /// Cuts the edge above `path[cut]`, and returns it. Hangs that subtree by `path[0]` from the foot of
    /// `other_path`, and raises the potentials of its sources by `rise`.
    #[inline(always)]
    fn move_subtree(
        &mut self,
        path: &[u32],
        cut: usize,
        other_path: &[u32],
        entering: TreeNode<N>,
        rise: N,
    ) -> Edge<N> {
        let (stem, old_ancestors) = path.split_at(cut + 1);
        let leaving = self.parent_edge(stem[cut]);
        let top = self.nodes[stem[cut] as usize];
        let from = self.preorder.position(top.first);
        self.reverse_stem(stem, entering, top.size);

        let old_parent = &mut self.nodes[top.parent as usize];
        if old_parent.first == top.first && old_parent.size > top.size {
            old_parent.first = self.preorder.sources()[from + usize::from(top.size)];
        }
        for &node in old_ancestors {
            self.nodes[node as usize].size -= top.size;
        }
        let before = self.make_first_child(entering.parent as usize);
        for &node in other_path {
            self.nodes[node as usize].size += top.size;
        }
        let moved = &self.moved[..top.size.into()];
        self.preorder.relocate(from, before, moved, |source| {
            self.potentials[source] += rise
        });
        leaving
    }

    /// The *stem* is the path from the entering edge up to the leaving one. This reverses it, so that its first node
    /// is the top of the subtree, which has `size` sources. It lists those in `moved`, in their new preorder: for
    /// each node of the stem, what its old subtree holds beyond that of the node before it.
    #[inline(always)]
    fn reverse_stem(&mut self, stem: &[u32], entering: TreeNode<N>, size: u16) {
        let mut new = entering;
        let mut listed = 0..0;
        for &node in stem {
            let old = self.nodes[node as usize];
            let done = listed.len();
            let start = self.preorder.position(old.first);
            let end = start + usize::from(old.size);
            let inner = if done == 0 { end..end } else { listed };
            self.preorder
                .copy_out(start..inner.start, &mut self.moved[done..]);
            self.preorder.copy_out(
                inner.end..end,
                &mut self.moved[done + inner.start - start..],
            );
            listed = start..end;
            self.nodes[node as usize] = TreeNode {
                size: size - done as u16,
                ..new
            };
            new = TreeNode {
                parent: node,
                ..old
            };
        }
        for &node in stem {
            let node = &mut self.nodes[node as usize];
            node.first = self.moved[usize::from(size - node.size)];
        }
    }

    /// Makes the moved sources the first descendants of `parent`. Returns the position in the preorder that they go before.
    #[inline(always)]
    fn make_first_child(&mut self, parent: usize) -> usize {
        let is_source = parent <= self.sources;
        if is_source {
            return self.preorder.position(parent) + 1;
        }
        let sink = self.nodes[parent];
        self.nodes[parent].first = self.moved[0];
        if sink.size > 0 {
            self.preorder.position(sink.first)
        } else {
            self.preorder.position(sink.parent as usize) + 1
        }
    }
}
