//! The pivots.

use super::graph::{Flow, Graph};
use super::tree::SpanningTree;
use crate::base::progress::{Cancelled, Progress};
use crate::engine::integer::Integer;

/// No reduced cost reaches this many times an artificial arc's cost, and no flow this many times all the goods.
const HEADROOM: i128 = 8;
/// A block has about the square root of the arcs, but on a tiny problem that would be first-come pricing.
const LEAST_BLOCK: usize = 10;

pub(super) fn solve(graph: &Graph, progress: &Progress) -> Result<Flow, Cancelled> {
    let dearest = graph
        .arcs
        .iter()
        .map(|arc| i128::from(arc.cost).abs())
        .max();
    let artificial_cost = (dearest.unwrap_or(0) + 1) * (graph.supply.len() as i128 + 1);
    let supplies: i128 = graph.supply.iter().map(|supply| supply.abs()).sum();
    let capacities: i128 = graph.arcs.iter().filter_map(|arc| arc.capacity).sum();
    if artificial_cost.max(supplies + capacities) < i128::from(i64::MAX) / HEADROOM {
        Simplex::<i64>::new(graph, artificial_cost).run(progress)
    } else {
        Simplex::<i128>::new(graph, artificial_cost).run(progress)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Empty,
    Full,
    /// In the tree, or with no room to carry anything: it never enters.
    Settled,
}

struct Arc<N> {
    from: u32,
    to: u32,
    state: State,
    cost: N,
    /// `N::MAX` if there is none.
    capacity: N,
    flow: N,
}

struct Simplex<N> {
    /// The graph's arcs, then an artificial one for each node.
    arcs: Vec<Arc<N>>,
    real_arcs: usize,
    potential: Vec<N>,
    tree: SpanningTree,
    /// Where the next search for an entering arc begins.
    next_arc: usize,
}

/// The cycle that an entering arc closes. Goods go down from `apex` to `tail`, over the arc to `head`, and up again.
#[derive(Clone, Copy)]
struct Cycle {
    entering: usize,
    tail: usize,
    head: usize,
    apex: usize,
}

/// Which way goods cross the arc between a node and its parent.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Way {
    Down,
    Up,
}

impl<N: Integer> Simplex<N> {
    fn new(graph: &Graph, artificial_cost: i128) -> Self {
        let root = graph.supply.len();
        let mut arcs = Vec::with_capacity(graph.arcs.len() + root);
        for arc in &graph.arcs {
            arcs.push(Arc {
                from: arc.from as u32,
                to: arc.to as u32,
                state: if arc.capacity == Some(0) {
                    State::Settled
                } else {
                    State::Empty
                },
                cost: arc.cost.cast(),
                capacity: arc.capacity.map_or(N::MAX, N::of),
                flow: N::ZERO,
            });
        }
        // An artificial arc that carries nothing points at the root, which makes the tree strongly feasible.
        let mut potential = vec![N::ZERO; root + 1];
        for (node, &supply) in graph.supply.iter().enumerate() {
            let [from, to] = if supply >= 0 {
                [node, root]
            } else {
                [root, node]
            };
            let cost = N::of(artificial_cost);
            potential[node] = if supply >= 0 { cost } else { -cost };
            arcs.push(Arc {
                from: from as u32,
                to: to as u32,
                state: State::Settled,
                cost,
                capacity: N::MAX,
                flow: N::of(supply.abs()),
            });
        }
        Simplex {
            arcs,
            real_arcs: graph.arcs.len(),
            potential,
            tree: SpanningTree::star(root, graph.arcs.len()),
            next_arc: 0,
        }
    }

    fn run(mut self, progress: &Progress) -> Result<Flow, Cancelled> {
        while let Some(entering) = self.find_entering_arc() {
            progress.advance(0)?;
            self.pivot(entering);
        }
        let (real, artificial) = self.arcs.split_at(self.real_arcs);
        let mut unsent = Vec::with_capacity(artificial.len());
        for (node, arc) in artificial.iter().enumerate() {
            let sends = arc.from as usize == node;
            unsent.push(if sends {
                arc.flow.wide()
            } else {
                -arc.flow.wide()
            });
        }
        Ok(Flow {
            on_arc: real.iter().map(|arc| arc.flow.wide()).collect(),
            potential: self.potential.iter().map(|price| price.wide()).collect(),
            unsent,
        })
    }

    fn reduced_cost(&self, arc: &Arc<N>) -> N {
        arc.cost - self.potential[arc.from as usize] + self.potential[arc.to as usize]
    }

    /// The arc that saves most in the first block that has any. `None` at the optimum.
    fn find_entering_arc(&mut self) -> Option<usize> {
        let block = self.real_arcs.isqrt().max(LEAST_BLOCK);
        let mut best = None;
        let mut best_saving = N::ZERO;
        let mut searched = 0;
        while best.is_none() && searched < self.real_arcs {
            let end = self.real_arcs.min(self.next_arc + block);
            for position in self.next_arc..end {
                let arc = &self.arcs[position];
                let saving = match arc.state {
                    State::Empty => -self.reduced_cost(arc),
                    State::Full => self.reduced_cost(arc),
                    State::Settled => continue,
                };
                if saving > best_saving {
                    best_saving = saving;
                    best = Some(position);
                }
            }
            searched += end - self.next_arc;
            self.next_arc = end % self.real_arcs;
        }
        best
    }

    fn pivot(&mut self, entering: usize) {
        let arc = &self.arcs[entering];
        let [tail, head] = match arc.state {
            State::Full => [arc.to as usize, arc.from as usize],
            _ => [arc.from as usize, arc.to as usize],
        };
        let cycle = Cycle {
            entering,
            tail,
            head,
            apex: self.tree.apex(tail, head),
        };
        let (theta, blocking) = self.find_leaving_arc(cycle);
        assert!(
            theta < N::MAX,
            "a cycle without limits gains, which reading the problem rules out"
        );
        if theta > N::ZERO {
            self.send(cycle, theta);
        }
        match blocking {
            Some((node, Way::Down)) => self.exchange(entering, node, tail, head),
            Some((node, Way::Up)) => self.exchange(entering, node, head, tail),
            None => self.set_at_bound(entering),
        }
    }

    /// θ, and the node below the arc that leaves; no node if the entering arc itself stops the cycle.
    ///
    /// Of the arcs that block, the last on the way round from the apex leaves. That keeps the tree strongly feasible.
    fn find_leaving_arc(&self, cycle: Cycle) -> (N, Option<(usize, Way)>) {
        let mut theta = self.arcs[cycle.entering].capacity;
        let mut blocking = None;
        // This side is walked against the way round, so the first to block is the last.
        for node in self.tree.path(cycle.tail, cycle.apex) {
            let room = self.room(node, Way::Down);
            if room < theta {
                theta = room;
                blocking = Some((node, Way::Down));
            }
        }
        for node in self.tree.path(cycle.head, cycle.apex) {
            let room = self.room(node, Way::Up);
            if room <= theta {
                theta = room;
                blocking = Some((node, Way::Up));
            }
        }
        (theta, blocking)
    }

    /// Whether goods that cross the arc above `node` go the way that it points.
    fn is_forward(&self, node: usize, way: Way) -> bool {
        let points_up = self.arcs[self.tree.parent_arc[node]].from as usize == node;
        points_up == (way == Way::Up)
    }

    fn room(&self, node: usize, way: Way) -> N {
        let arc = &self.arcs[self.tree.parent_arc[node]];
        if !self.is_forward(node, way) {
            arc.flow
        } else if arc.capacity == N::MAX {
            N::MAX
        } else {
            arc.capacity - arc.flow
        }
    }

    fn send(&mut self, cycle: Cycle, theta: N) {
        let entering = &mut self.arcs[cycle.entering];
        entering.flow += if entering.state == State::Full {
            -theta
        } else {
            theta
        };
        for (end, way) in [(cycle.tail, Way::Down), (cycle.head, Way::Up)] {
            for node in self.tree.path(end, cycle.apex) {
                let change = if self.is_forward(node, way) {
                    theta
                } else {
                    -theta
                };
                self.arcs[self.tree.parent_arc[node]].flow += change;
            }
        }
    }

    /// `entering` takes the place of the arc above `cut`. Its end `inner` is in the subtree of `cut`.
    fn exchange(&mut self, entering: usize, cut: usize, inner: usize, outer: usize) {
        self.set_at_bound(self.tree.parent_arc[cut]);
        self.arcs[entering].state = State::Settled;
        let reduced_cost = self.reduced_cost(&self.arcs[entering]);
        let leaves_subtree = self.arcs[entering].from as usize == inner;
        let shift = if leaves_subtree {
            reduced_cost
        } else {
            -reduced_cost
        };
        let potential = &mut self.potential;
        self.tree
            .rehang(cut, inner, outer, entering, |node| potential[node] += shift);
    }

    fn set_at_bound(&mut self, position: usize) {
        let arc = &mut self.arcs[position];
        arc.state = if arc.flow == N::ZERO {
            State::Empty
        } else {
            State::Full
        };
    }
}
