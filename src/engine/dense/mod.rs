//! The solver for a matrix of costs: a primal network simplex in whole numbers, with a candidate list.
//!
//! # Terms
//!
//! The problem is a flow in a bipartite graph. The lines of the table's shorter side are its *sources* and the
//! others its *sinks*, whichever of them are the rows: a table and its transpose are the same problem. An allowed
//! cell is an *edge*. u and v are the nodes' *potentials*, and an improvement index is a *reduced cost*.
//!
//! # Method
//!
//! 1. [`summary`] reads the matrix once, for the size of the costs. That decides the width of the integers.
//! 2. [`row_minima`] ships each row on its cheapest cells. If all the goods fit, that is the answer.
//! 3. [`multiscale`] gets a [`warm_start`] by solving a smaller problem, in which like lines are merged.
//! 4. [`simplex`] pivots the spanning [`tree`] on a short list of [`candidates`], chosen by block search.
//! 5. When no candidate improves, [`pricing`] passes over all the cells for more. A pass that finds none proves the
//!    tree optimal, and [`answer`] reads the plan and the prices off it.
//!
//! # Sources
//!
//! - The network simplex: R. K. Ahuja, T. L. Magnanti and J. B. Orlin, *Network Flows*, 1993, chapter 11.
//! - Strongly feasible trees, which rule out cycling: W. H. Cunningham, "A network simplex method", *Mathematical
//!   Programming* 11, 1976, pp. 105-116.
//! - Block search: M. D. Grigoriadis, "An efficient implementation of the network simplex method", *Mathematical
//!   Programming Study* 26, 1986.
//! - Starting from a coarser problem: Q. Mérigot, "A multiscale approach to optimal transport", *Computer Graphics
//!   Forum* 30(5), 2011, pp. 1583-1592.
//!
//! # Tuning
//!
//! A tuned constant changes the time, and may change which of several optimal plans is found, but never the total.
//! Each says what it trades. Judge a new value on all the families of `benches/peers/run.py`.

mod answer;
mod c_transform;
mod candidates;
mod coarsening;
mod grouping;

mod multiscale;
mod pricing;
mod problem;
mod row_minima;
mod runtime;
mod simplex;
mod sparse_rows;
mod summary;
#[cfg(test)]
mod tests;
mod tree;
mod vector;
mod warm_start;

use self::problem::DenseProblem;
use self::row_minima::RowMinima;
use self::runtime::Runtime;
use self::summary::CostSummary;
use self::vector::Vectors;
use crate::base::progress::{Cancelled, Progress};
use crate::model::{Amount, CostMatrix, Optimum, Tableau};

/// No reduced cost reaches this many times the number that stands for M, and no flow this many times the goods.
const HEADROOM: i64 = 8;

pub(super) fn solve(
    tableau: &Tableau,
    matrix: &CostMatrix,
    progress: &Progress,
) -> Result<Optimum, Cancelled> {
    let vectors = Vectors::widest();
    solve_in(tableau, matrix, Runtime { vectors, progress })
}

fn solve_in(
    tableau: &Tableau,
    matrix: &CostMatrix,
    runtime: Runtime,
) -> Result<Optimum, Cancelled> {
    let problem = DenseProblem::new(tableau, matrix);
    let summary = CostSummary::new(&problem, runtime)?;
    let row_minima = RowMinima::new(&problem, &summary, runtime)?;
    if let Some(row_minima) = &row_minima
        && let Some(optimum) = row_minima.optimum(&problem, &summary)
    {
        return Ok(optimum);
    }
    let goods: Amount = problem.amounts.rows.iter().sum();
    if summary.big_m.max(goods) < i128::from(i64::MAX / HEADROOM) {
        let tree = multiscale::optimal_tree::<i64>(&problem, &summary, row_minima, runtime)?;
        Ok(answer::optimum(&problem, &summary, &tree))
    } else {
        let tree = multiscale::optimal_tree::<i128>(&problem, &summary, row_minima, runtime)?;
        Ok(answer::optimum(&problem, &summary, &tree))
    }
}
