//! The solver for a list of routes: the primal network simplex with bounds.
//!
//! A spanning tree of arcs is the basis, and every other arc is at its minimum or at its capacity. It starts from
//! artificial arcs between each node and a root, which cost more than any path. Entering arcs are chosen by block
//! search. The tree stays strongly feasible (Cunningham), so no basis comes back. For the method, see Ahuja,
//! Magnanti and Orlin, *Network Flows*, chapter 11.

mod cut;
mod graph;
mod simplex;
#[cfg(test)]
mod tests;
mod tree;

pub(super) use self::cut::cut;
use self::graph::Graph;
use crate::base::progress::{Cancelled, Progress};
use crate::model::{Optimum, Tableau};

/// `None` where no plan exists.
pub(super) fn solve(tableau: &Tableau, progress: &Progress) -> Result<Option<Optimum>, Cancelled> {
    let graph = Graph::new(tableau);
    let flow = simplex::solve(&graph, progress)?;
    let is_feasible = flow.unsent.iter().all(|&amount| amount == 0);
    Ok(is_feasible.then(|| graph.optimum(tableau, &flow)))
}
