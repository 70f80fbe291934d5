//! What the simplex knows of the answer before its first pivot.

use super::problem::{DenseProblem, Edge};
use super::row_minima::RowMinima;
use super::summary::CostSummary;
use crate::engine::integer::Integer;
use crate::model::Sides;

pub(super) struct WarmStart<N> {
    pub estimate: EstimatedFrom,
    /// An estimate of the optimal ones.
    pub potentials: Sides<Vec<N>>,
    /// Edges that are likely to be needed, though they may be far from the best of their lines.
    pub likely_edges: Vec<Edge<N>>,
    /// Edges that the first tree prefers to equally cheap ones.
    pub preferred_edges: Vec<Edge<N>>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum EstimatedFrom {
    /// Usually close to the optimum.
    CoarseProblem,
    RowMinima,
}

impl<N: Integer> WarmStart<N> {
    pub(super) fn from_coarse_problem(
        potentials: Sides<Vec<N>>,
        likely_edges: Vec<Edge<N>>,
    ) -> Self {
        WarmStart {
            estimate: EstimatedFrom::CoarseProblem,
            potentials,
            likely_edges,
            preferred_edges: Vec::new(),
        }
    }

    /// The start where nothing better is known.
    pub(super) fn from_row_minima(
        problem: &DenseProblem,
        summary: &CostSummary,
        row_minima: Option<RowMinima>,
    ) -> Self {
        let mut potentials = problem.size().per_line(|_| N::ZERO);
        for (potential, least) in potentials.rows.iter_mut().zip(&summary.row_least) {
            *potential = least.cast();
        }
        let preferred_edges = match row_minima {
            Some(row_minima) => row_minima.edges(problem, summary),
            None => Vec::new(),
        };
        WarmStart {
            estimate: EstimatedFrom::RowMinima,
            potentials,
            likely_edges: Vec::new(),
            preferred_edges,
        }
    }
}
