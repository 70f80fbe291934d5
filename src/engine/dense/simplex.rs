//! The main loop: pivots on the candidates, and pricing passes for more of them, in turn.
//!
//! The first tree ignores the supplies: each sink buys where the estimated potentials make it cheapest. Goods that a
//! source has left, or owes, cost a *penalty* on top of its estimated potential. The penalty starts small and grows
//! until the flow is feasible. While it is small only near neighbours trade, so the tree is many small pieces and
//! pivots are cheap, and the potentials stay near the estimate, for which the candidates were chosen.
//!
//! If the penalty grows to the number that stands for M, this is the textbook's big-M method: a unit left at a
//! source costs M, and any sink may draw on the root for nothing.

use super::candidates::{BlockSize, Candidates};
use super::pricing::{Pricer, all_edges};
use super::problem::{DenseProblem, Edge};
use super::runtime::Runtime;
use super::summary::CostSummary;
use super::tree::SpanningTree;
use super::warm_start::{EstimatedFrom, WarmStart};
use crate::base::progress::Cancelled;
use crate::engine::integer::Integer;

/// The first list keeps this many edges for each that is expected to enter. Fewer take more passes to make good.
const CANDIDATES_PER_ENTERING: usize = 6;
/// A list that grows past this many edges for each node is cut by half: most of it has gone stale, and slows the search.
const MOST_CANDIDATES_PER_NODE: usize = 24;
/// The first penalty, in reduced costs of a typical entering edge. It must let most of those enter.
const FIRST_PENALTY: i128 = 2;
/// The same after a coarse problem. Its potentials are near the end already, so small steps would gain little.
const FIRST_PENALTY_AFTER_COARSE: i128 = 4;
/// Small rises of the penalty take the fewest pivots in all.
const RISE_AFTER_BUSY_ROUND: i128 = 2;
/// But each rise also takes a pricing pass, which is the larger cost when the round had little to do,
const RISE_AFTER_QUIET_ROUND: i128 = 8;
/// and the only cost when it had nothing.
const RISE_AFTER_IDLE_ROUND: i128 = 64;
/// A round is quiet if it had fewer pivots and new candidates than one for this many nodes.
const NODES_PER_QUIET_EVENT: usize = 4;
/// Often enough to stop at once when asked, and seldom enough to cost nothing.
const PIVOTS_PER_REPORT: usize = 64;

pub(super) struct Simplex<'a, N> {
    problem: &'a DenseProblem<'a>,
    runtime: Runtime<'a>,
    tree: SpanningTree<N>,
    candidates: Candidates<N>,
    /// `None` where every edge is a candidate.
    pricer: Option<Pricer<'a, N>>,
    /// The sources' potentials in the warm start.
    estimates: Vec<N>,
    penalty: N,
    big_m: N,
}

impl<'a, N: Integer> Simplex<'a, N> {
    /// An optimal tree. No source owes goods in it.
    pub(super) fn solve(
        problem: &'a DenseProblem<'a>,
        summary: &'a CostSummary,
        start: WarmStart<N>,
        runtime: Runtime<'a>,
    ) -> Result<SpanningTree<N>, Cancelled> {
        let mut simplex = Self::new(problem, summary, start, runtime)?;
        loop {
            let pivots = simplex.pivot_on_candidates()?;
            let found = simplex.add_improving_edges()?;
            if !simplex.tree.is_feasible() && simplex.penalty < simplex.big_m {
                simplex.raise_penalty(pivots + found);
            } else if found == 0 {
                return Ok(simplex.tree);
            }
        }
    }

    fn new(
        problem: &'a DenseProblem<'a>,
        summary: &'a CostSummary,
        mut start: WarmStart<N>,
        runtime: Runtime<'a>,
    ) -> Result<Self, Cancelled> {
        let needs_pricing =
            start.estimate == EstimatedFrom::CoarseProblem || !summary.has_few_edges(problem);
        let mut pricer = needs_pricing.then(|| Pricer::new(problem, summary, runtime));
        let mut edges = match &mut pricer {
            Some(pricer) => pricer.best_edges(&start.potentials, N::MAX)?,
            None => all_edges(problem, summary),
        };
        edges.extend(problem.added_edges());
        let candidates = Candidates::new(edges);
        runtime.progress.advance(1)?;

        let estimates = std::mem::take(&mut start.potentials[problem.source_side()]);
        let first_edges = start.preferred_edges.iter().chain(candidates.edges());
        let tree = SpanningTree::new(problem, first_edges, &estimates);
        runtime.progress.advance(1)?;

        let mut simplex = Simplex {
            problem,
            runtime,
            tree,
            candidates,
            pricer,
            estimates,
            penalty: N::ZERO,
            big_m: N::of(summary.big_m),
        };
        simplex.prepare_first_round(start);
        Ok(simplex)
    }

    /// Fits the candidates, the block size and the penalty to the first tree.
    fn prepare_first_round(&mut self, start: WarmStart<N>) {
        // About how many edges will enter. Most sinks of a lopsided table never change their source.
        let entering = self.problem.source_count() + self.problem.size().area().isqrt();
        self.candidates.drop_basic(&self.tree);
        if self.pricer.is_some() {
            self.candidates
                .keep_best(&self.tree, CANDIDATES_PER_ENTERING * entering);
        }
        let typical = self
            .candidates
            .reduced_cost_at_rank(&self.tree, entering)
            .wide();
        self.candidates.set_block_size(match start.estimate {
            EstimatedFrom::CoarseProblem => BlockSize::Half,
            EstimatedFrom::RowMinima if typical == 0 => BlockSize::Third,
            EstimatedFrom::RowMinima => BlockSize::Full,
        });

        let known_edges = start.likely_edges.into_iter().chain(start.preferred_edges);
        self.candidates
            .extend(known_edges.filter(|edge| !self.tree.holds(edge)));

        let factor = match start.estimate {
            EstimatedFrom::CoarseProblem => FIRST_PENALTY_AFTER_COARSE,
            EstimatedFrom::RowMinima => FIRST_PENALTY,
        };
        self.set_penalty(typical.max(1) * factor);
    }

    /// `events` counts the pivots and the new candidates of the round.
    fn raise_penalty(&mut self, events: usize) {
        let factor = if events == 0 {
            RISE_AFTER_IDLE_ROUND
        } else if events < self.problem.node_count() / NODES_PER_QUIET_EVENT {
            RISE_AFTER_QUIET_ROUND
        } else {
            RISE_AFTER_BUSY_ROUND
        };
        self.set_penalty(self.penalty.wide() * factor);
    }

    fn set_penalty(&mut self, penalty: i128) {
        self.penalty = N::of(penalty.min(self.big_m.wide()));
        if self.penalty == self.big_m {
            // Every unit that is left must cost exactly M, whichever source has it.
            self.estimates.fill(N::ZERO);
            self.candidates
                .extend(artificial_edges(&self.tree, self.big_m));
        }
        self.tree.set_slack_costs(&self.estimates, self.penalty);
    }

    /// Pivots until no candidate improves, and returns how often.
    fn pivot_on_candidates(&mut self) -> Result<usize, Cancelled> {
        let Simplex {
            tree,
            candidates,
            runtime,
            ..
        } = self;
        runtime.vectors.run(
            #[inline(always)]
            || {
                let mut pivots = 0;
                while let Some(entering) = candidates.find_entering(tree) {
                    candidates.pivot(tree, entering);
                    pivots += 1;
                    if pivots % PIVOTS_PER_REPORT == 0 {
                        runtime.progress.advance(1)?;
                    }
                }
                Ok(pivots)
            },
        )
    }

    /// Makes candidates of edges with a negative reduced cost, and returns their number: 0 only if there is none.
    fn add_improving_edges(&mut self) -> Result<usize, Cancelled> {
        let tree = &self.tree;
        let improves = |edge: &Edge<N>| tree.reduced_cost(edge) < N::ZERO;
        let mut found = Vec::new();
        if let Some(pricer) = &mut self.pricer {
            found = pricer.best_edges(&tree.potentials(self.problem), -N::ONE)?;
            found.extend(self.problem.added_edges().filter(improves));
            let most = MOST_CANDIDATES_PER_NODE * self.problem.node_count();
            if self.candidates.edges().len() > most {
                self.candidates.drop_basic(tree);
                self.candidates.keep_best(tree, most / 2);
            }
        }
        if self.penalty == self.big_m {
            found.extend(artificial_edges(tree, self.big_m).filter(improves));
        }
        let count = found.len();
        self.candidates.extend(found);
        Ok(count)
    }
}

/// The edges that stand for every M cell: from each source to the slack, and from the root to each sink.
fn artificial_edges<N: Integer>(
    tree: &SpanningTree<N>,
    big_m: N,
) -> impl Iterator<Item = Edge<N>> + use<N> {
    let root = tree.root();
    let slack = tree.slack();
    let unshipped = (0..root).map(move |source| Edge {
        source,
        sink: slack,
        cost: big_m,
    });
    let unserved = (0..slack).map(move |sink| Edge {
        source: root,
        sink,
        cost: N::ZERO,
    });
    unshipped.chain(unserved)
}
