//! Coarse to fine: a problem starts from the answer to a smaller one, which starts from a smaller one still.

use super::c_transform::c_transform;
use super::coarsening::Coarsening;
use super::problem::DenseProblem;
use super::row_minima::RowMinima;
use super::runtime::Runtime;
use super::simplex::Simplex;
use super::summary::CostSummary;
use super::tree::SpanningTree;
use super::warm_start::WarmStart;
use crate::base::progress::Cancelled;
use crate::engine::integer::Integer;

pub(super) fn optimal_tree<N: Integer>(
    problem: &DenseProblem,
    summary: &CostSummary,
    row_minima: Option<RowMinima>,
    runtime: Runtime,
) -> Result<SpanningTree<N>, Cancelled> {
    let coarse_start = match &row_minima {
        Some(row_minima) if row_minima.is_matching(problem) => None,
        _ => coarse_start(problem, summary, runtime)?,
    };
    let start = match coarse_start {
        Some(start) => start,
        None => WarmStart::from_row_minima(problem, summary, row_minima),
    };
    Simplex::solve(problem, summary, start, runtime)
}

/// `None` where a coarser problem would tell little, or has no plan.
fn coarse_start<N: Integer>(
    problem: &DenseProblem,
    summary: &CostSummary,
    runtime: Runtime,
) -> Result<Option<WarmStart<N>>, Cancelled> {
    let Some(coarsening) = Coarsening::new(problem, summary, runtime.progress)? else {
        return Ok(None);
    };
    let coarse = coarsening.coarse_problem(runtime)?;
    let coarse_summary = CostSummary::new(&coarse, runtime)?;
    let tree = optimal_tree(&coarse, &coarse_summary, None, runtime)?;
    drop(coarse_summary);
    if !tree.is_feasible() {
        return Ok(None);
    }
    let mut potentials = coarsening.fine_potentials(&tree.potentials(&coarse), summary.big_m);
    if problem.is_lopsided() {
        // The sources were not merged, so their potentials are as good as they get.
        return Ok(Some(WarmStart::from_coarse_problem(potentials, Vec::new())));
    }
    c_transform(
        problem,
        summary,
        &coarsening.representatives.rows,
        &mut potentials,
        runtime,
    )?;
    let likely_edges = coarsening.fine_edges(&coarse, &tree);
    Ok(Some(WarmStart::from_coarse_problem(
        potentials,
        likely_edges,
    )))
}
