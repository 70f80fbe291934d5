//! Pricing: a pass over all the cells, for the few of least reduced cost in each row and column.

mod list;
mod matrix;
mod pass;
mod selection;
mod stripe;

use self::list::ListPricer;
use self::matrix::MatrixPricer;
use super::problem::{DenseProblem, Edge};
use super::runtime::Runtime;
use super::summary::CostSummary;
use crate::base::progress::Cancelled;
use crate::engine::integer::Integer;
use crate::model::Sides;

/// It sees the cells of the matrix, and not those that Phase A added.
pub(super) enum Pricer<'a, N> {
    Matrix(MatrixPricer<'a, N>),
    List(ListPricer<'a>),
}

impl<'a, N: Integer> Pricer<'a, N> {
    pub(super) fn new(
        problem: &'a DenseProblem<'a>,
        summary: &'a CostSummary,
        runtime: Runtime<'a>,
    ) -> Self {
        match &summary.sparse {
            Some(batches) => Pricer::List(ListPricer::new(problem, batches, runtime.progress)),
            None => Pricer::Matrix(MatrixPricer::new(problem, summary.magnitude, runtime)),
        }
    }

    /// The best few edges of each line, among those whose reduced cost is at most `limit`. Empty only if there is none.
    pub(super) fn best_edges(
        &mut self,
        potentials: &Sides<Vec<N>>,
        limit: N,
    ) -> Result<Vec<Edge<N>>, Cancelled> {
        match self {
            Pricer::Matrix(pricer) => pricer.best_edges(potentials, limit),
            Pricer::List(pricer) => pricer.best_edges(potentials, limit),
        }
    }
}

/// Every edge of the matrix, for a problem with too few to need pricing.
pub(super) fn all_edges<N: Integer>(problem: &DenseProblem, summary: &CostSummary) -> Vec<Edge<N>> {
    match &summary.sparse {
        Some(batches) => list::all_edges(problem, batches),
        None => problem.matrix_edges(),
    }
}
