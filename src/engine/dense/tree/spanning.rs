//! The spanning tree, with its flows and potentials.
//!
//! The nodes are numbered: the sources, the *root*, the sinks, the *slack*. The root is an artificial source, which
//! serves the sinks that nobody else does. The slack is an artificial sink below it, from which hang the sources
//! whose goods do not come out even: a positive flow there is left over, and a negative one is owed.
//!
//! Only sources store a potential; a sink's follows from its parent's. So a pivot never visits the sinks of a subtree.

use std::hint::select_unpredictable;

use super::preorder::{COPY_STEP, Preorder};
use crate::engine::dense::problem::{DenseProblem, Edge};
use crate::engine::integer::Integer;
use crate::model::{Amount, Sides};

/// A node, with the flow and the cost of the edge to its parent.
#[derive(Clone, Copy, Debug)]
pub(super) struct TreeNode<N> {
    pub flow: N,
    pub cost: N,
    pub parent: u32,
    /// The number of sources in the subtree.
    pub size: u16,
    /// The first of them in preorder, if there is one.
    pub first: u16,
}

impl<N: Integer> TreeNode<N> {
    /// `sources` are those of its subtree.
    fn new(flow: Amount, parent: usize, sources: std::ops::Range<usize>) -> Self {
        TreeNode {
            flow: N::of(flow),
            cost: N::ZERO,
            parent: parent as u32,
            size: sources.len() as u16,
            first: sources.start as u16,
        }
    }
}

pub(in crate::engine::dense) struct SpanningTree<N> {
    /// The number of sources, which is also the root's number.
    pub(super) sources: usize,
    pub(super) nodes: Vec<TreeNode<N>>,
    /// Of the sources and the root.
    pub(super) potentials: Vec<N>,
    pub(super) preorder: Preorder,
    /// Room for the two sides of a pivot's cycle, and for the sources of the subtree that it moves.
    pub(super) paths: [Vec<u32>; 2],
    pub(super) moved: Vec<u16>,
}

impl<N: Integer> SpanningTree<N> {
    /// Each sink takes all it wants from the source that `edges` and the sources' `potentials` make cheapest, the
    /// first of equals. It does not matter how much that source has.
    pub(in crate::engine::dense) fn new<'a>(
        problem: &DenseProblem,
        edges: impl Iterator<Item = &'a Edge<N>>,
        potentials: &[N],
    ) -> Self {
        let supply = &problem.amounts[problem.source_side()];
        let demand = &problem.amounts[problem.sink_side()];
        let sources = supply.len();
        let root = sources;
        let first_sink = root + 1;
        let slack = first_sink + demand.len();

        let mut nodes = Vec::with_capacity(slack + 1);
        for (source, &amount) in supply.iter().enumerate() {
            nodes.push(TreeNode::new(amount, slack, source..source + 1));
        }
        // The root counts as a source, and comes first in the preorder.
        nodes.push(TreeNode {
            first: root as u16,
            ..TreeNode::new(0, root, 0..sources + 1)
        });
        nodes.extend(
            demand
                .iter()
                .map(|&amount| TreeNode::new(amount, root, 0..0)),
        );
        // More than any pivot can take away, so that the slack stays where it is.
        let plenty = 2 * supply.iter().sum::<Amount>() + 1;
        nodes.push(TreeNode::new(plenty, root, 0..sources));

        let mut cheapest = vec![N::MAX; demand.len()];
        for edge in edges {
            let price = edge.cost - potentials[edge.source as usize];
            let least = &mut cheapest[edge.sink as usize];
            let sink = &mut nodes[first_sink + edge.sink as usize];
            let is_cheaper = price < *least;
            *least = select_unpredictable(is_cheaper, price, *least);
            sink.parent = select_unpredictable(is_cheaper, edge.source, sink.parent);
            sink.cost = select_unpredictable(is_cheaper, edge.cost, sink.cost);
        }
        for sink in first_sink..slack {
            let TreeNode { flow, parent, .. } = nodes[sink];
            nodes[parent as usize].flow -= flow;
        }

        // Sources and sinks alternate along a path.
        let longest_path = 2 * (sources + 1) + 1;
        let mut tree = SpanningTree {
            sources,
            nodes,
            potentials: vec![N::ZERO; sources + 1],
            preorder: Preorder::new(root as u16),
            paths: [vec![0; longest_path], vec![0; longest_path]],
            moved: vec![0; sources + 1 + COPY_STEP],
        };
        tree.set_slack_costs(potentials, N::ZERO);
        tree
    }

    /// The root's number as a source.
    pub(in crate::engine::dense) fn root(&self) -> u32 {
        self.sources as u32
    }

    /// The slack's number as a sink.
    pub(in crate::engine::dense) fn slack(&self) -> u32 {
        (self.nodes.len() - self.sources - 2) as u32
    }

    #[inline(always)]
    pub(super) fn node_of(&self, sink: u32) -> usize {
        self.sources + 1 + sink as usize
    }

    #[inline(always)]
    fn sink_potential(&self, node: usize) -> N {
        let node = &self.nodes[node];
        node.cost - self.potentials[node.parent as usize]
    }

    /// u and v.
    pub(in crate::engine::dense) fn potentials(&self, problem: &DenseProblem) -> Sides<Vec<N>> {
        let mut potentials = Sides::<Vec<N>>::default();
        potentials[problem.source_side()] = self.potentials[..self.sources].to_vec();
        potentials[problem.sink_side()] = (0..self.slack())
            .map(|sink| self.sink_potential(self.node_of(sink)))
            .collect();
        potentials
    }

    /// c - u - v.
    #[inline(always)]
    pub(in crate::engine::dense) fn reduced_cost(&self, edge: &Edge<N>) -> N {
        edge.cost
            - self.potentials[edge.source as usize]
            - self.sink_potential(self.node_of(edge.sink))
    }

    /// Whether the edge is basic.
    #[inline(always)]
    pub(in crate::engine::dense) fn holds(&self, edge: &Edge<N>) -> bool {
        let sink = self.node_of(edge.sink);
        (self.nodes[sink].parent == edge.source)
            | (self.nodes[edge.source as usize].parent as usize == sink)
    }

    /// Every basic edge with its flow. Those of the root and the slack come too, except the one between them.
    pub(in crate::engine::dense) fn edges(&self) -> impl Iterator<Item = (Edge<N>, N)> {
        let sources = 0..self.sources;
        let sinks = self.node_of(0)..self.node_of(self.slack());
        sources
            .chain(sinks)
            .map(|node| (self.parent_edge(node as u32), self.nodes[node].flow))
    }

    pub(in crate::engine::dense) fn is_artificial(&self, edge: &Edge<N>) -> bool {
        edge.source == self.root() || edge.sink == self.slack()
    }

    #[inline(always)]
    pub(super) fn parent_edge(&self, node: u32) -> Edge<N> {
        let TreeNode { parent, cost, .. } = self.nodes[node as usize];
        Edge {
            source: node.min(parent),
            sink: node.max(parent) - self.root() - 1,
            cost,
        }
    }

    /// Whether only real edges carry goods. If no source has goods left or owed, the root ships nothing either.
    pub(in crate::engine::dense) fn is_feasible(&self) -> bool {
        let slack = self.node_of(self.slack());
        self.nodes[..self.sources]
            .iter()
            .all(|source| source.parent as usize != slack || source.flow == N::ZERO)
    }

    /// Gives each source that hangs from the slack its estimated potential plus `penalty`, or less it if the source
    /// owes goods. The other potentials follow.
    pub(in crate::engine::dense) fn set_slack_costs(&mut self, estimates: &[N], penalty: N) {
        let slack = self.node_of(self.slack());
        for &source in &self.preorder.sources()[1..] {
            let source = usize::from(source);
            let TreeNode { parent, flow, .. } = self.nodes[source];
            if parent as usize == slack {
                let signed_penalty = if flow < N::ZERO { -penalty } else { penalty };
                self.nodes[source].cost = estimates[source] + signed_penalty;
            }
            self.potentials[source] =
                self.nodes[source].cost - self.sink_potential(parent as usize);
        }
    }
}
