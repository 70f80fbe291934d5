//! The candidate list: the edges that may enter the tree without another look at the matrix.

use std::hint::select_unpredictable;

use super::problem::Edge;
use super::tree::SpanningTree;
use crate::base::random::Random;
use crate::engine::integer::Integer;

/// A quantile is read off a sample that has about this many edges below it, which puts it within a seventh or so.
const SAMPLE_RANK: usize = 48;
/// The usual block is the square root of the number of edges. Ours are the best of their lines, so this part will do.
const ROOT_DIVISOR: usize = 3;
/// A long cycle makes a dear pivot, which pays for a longer search: this many more edges for each of its own.
const EDGES_PER_CYCLE_EDGE: usize = 3;
/// The length of the cycles is averaged over about this many pivots: steady, and yet quick to follow a growing tree.
const CYCLES_AVERAGED: usize = 16;
/// A smaller block offers hardly any choice.
const SMALLEST_BLOCK: usize = 8;
/// The best of a larger block is hardly any better.
const LARGEST_BLOCK: usize = 400;

/// How many edges a search compares. The number of a variant divides the full block.
#[derive(Clone, Copy)]
pub(super) enum BlockSize {
    /// From a poor start there are more pivots, and dearer ones, so it pays to choose them with care.
    Full = 1,
    /// From a good start, pivots are cheap.
    Half = 2,
    /// Among ties there is little to choose.
    Third = 3,
}

/// The candidate that block search chose.
#[derive(Clone, Copy)]
pub(super) struct Entering<N> {
    position: usize,
    reduced_cost: N,
}

pub(super) struct Candidates<N> {
    /// Shuffled, so that a block is a fair sample of them.
    edges: Vec<Edge<N>>,
    /// Where the next search starts.
    next: usize,
    /// The full block while cycles are short.
    base_block: usize,
    block_size: BlockSize,
    /// `CYCLES_AVERAGED` times the mean length of the latest cycles.
    cycle_lengths: usize,
    random: Random,
}

impl<N: Integer> Candidates<N> {
    pub(super) fn new(edges: Vec<Edge<N>>) -> Self {
        let mut candidates = Candidates {
            base_block: edges.len().isqrt() / ROOT_DIVISOR,
            edges,
            next: 0,
            block_size: BlockSize::Full,
            cycle_lengths: 0,
            random: Random::new(0, 0),
        };
        candidates.shuffle_from(0);
        candidates
    }

    pub(super) fn set_block_size(&mut self, block_size: BlockSize) {
        self.block_size = block_size;
    }

    pub(super) fn edges(&self) -> &[Edge<N>] {
        &self.edges
    }

    pub(super) fn extend(&mut self, edges: impl IntoIterator<Item = Edge<N>>) {
        let first = self.edges.len();
        self.edges.extend(edges);
        self.shuffle_from(first);
    }

    fn shuffle_from(&mut self, first: usize) {
        for at in first..self.edges.len() {
            self.edges.swap(at, self.random.below(at + 1));
        }
    }

    /// About the reduced cost that `rank` of the edges do not exceed; the largest, if there are no more.
    pub(super) fn reduced_cost_at_rank(&self, tree: &SpanningTree<N>, rank: usize) -> N {
        if self.edges.is_empty() {
            return N::ZERO;
        }
        let thinning = rank.div_ceil(SAMPLE_RANK);
        let sample = &self.edges[..self.edges.len().div_ceil(thinning)];
        let mut costs: Vec<N> = sample.iter().map(|edge| tree.reduced_cost(edge)).collect();
        let rank_in_sample = (rank / thinning).min(costs.len() - 1);
        let (_, cost, _) = costs.select_nth_unstable(rank_in_sample);
        *cost
    }

    pub(super) fn drop_basic(&mut self, tree: &SpanningTree<N>) {
        self.retain(|edge, _| !tree.holds(edge));
    }

    /// Keeps about the `count` edges of least reduced cost.
    pub(super) fn keep_best(&mut self, tree: &SpanningTree<N>, count: usize) {
        if self.edges.len() <= count {
            return;
        }
        let limit = self.reduced_cost_at_rank(tree, count);
        self.retain(|edge, kept| {
            let cost = tree.reduced_cost(edge);
            (cost < limit) | ((cost == limit) & (kept < count))
        });
    }

    /// `Vec::retain` without its branch, which nothing predicts here. `test` also learns how many are kept so far.
    fn retain(&mut self, test: impl Fn(&Edge<N>, usize) -> bool) {
        let mut kept = 0;
        for at in 0..self.edges.len() {
            let edge = self.edges[at];
            self.edges[kept] = edge;
            kept += usize::from(test(&edge, kept));
        }
        self.edges.truncate(kept);
        self.next = 0;
    }

    #[inline(always)]
    fn block_length(&self) -> usize {
        let full = self.base_block + EDGES_PER_CYCLE_EDGE * self.cycle_lengths / CYCLES_AVERAGED;
        (full / self.block_size as usize).clamp(SMALLEST_BLOCK, LARGEST_BLOCK)
    }

    /// Block search: the best edge of the next block that has a negative reduced cost. Ties: the first.
    #[inline(always)]
    pub(super) fn find_entering(&mut self, tree: &SpanningTree<N>) -> Option<Entering<N>> {
        let length = self.edges.len();
        let block = self.block_length();
        let mut searched = 0;
        while searched < length {
            let start = self.next;
            let end = length.min(start + block);
            let mut best = Entering {
                position: 0,
                reduced_cost: N::ZERO,
            };
            for (edge, position) in self.edges[start..end].iter().zip(start..) {
                let reduced_cost = tree.reduced_cost(edge);
                let rival = Entering {
                    position,
                    reduced_cost,
                };
                best = select_unpredictable(reduced_cost < best.reduced_cost, rival, best);
            }
            searched += end - start;
            self.next = if end == length { 0 } else { end };
            if best.reduced_cost < N::ZERO {
                return Some(best);
            }
        }
        None
    }

    /// The edge that leaves the tree takes the place of the one that enters, as it may well come back.
    #[inline(always)]
    pub(super) fn pivot(&mut self, tree: &mut SpanningTree<N>, entering: Entering<N>) {
        let exchange = tree.pivot(self.edges[entering.position], entering.reduced_cost);
        self.cycle_lengths -= self.cycle_lengths / CYCLES_AVERAGED;
        self.cycle_lengths += exchange.cycle_length;
        if tree.is_artificial(&exchange.leaving) {
            self.edges.swap_remove(entering.position);
            self.next = self.next.min(self.edges.len());
        } else {
            self.edges[entering.position] = exchange.leaving;
        }
    }
}
