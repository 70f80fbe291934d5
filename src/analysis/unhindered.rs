//! A buffer is no real limit on what passes through a place, so no answer may depend on its size.

use super::marginal::extra_unit;
use crate::base::progress::{Cancelled, Progress};
use crate::engine;
use crate::model::{Cell, Optimum, Problem, Tableau, Value};

/// The own cells of the depots that have no throughput.
pub(super) fn buffered_cells(problem: &Problem) -> impl Iterator<Item = Cell> {
    let depots = problem.depots().iter().copied();
    depots.filter(|own| problem.throughput(own.col).is_none())
}

/// The same optimum with a unit to spare in every buffer.
pub(super) fn unhindered(
    tableau: &Tableau,
    optimum: &Optimum,
    progress: &Progress,
) -> Result<(Tableau, Optimum), Cancelled> {
    let problem = tableau.problem();
    let spare = extra_unit(problem).unwrap_or(1);
    let wider = tableau.with_spare_buffer(spare);
    let mut optimum = optimum.clone();
    let mut prices_hold = true;
    for own in buffered_cells(problem) {
        optimum.plan.add(own, spare);
        prices_hold &= optimum.prices.index_of(own, Value::ZERO) == Value::ZERO;
    }
    if !prices_hold {
        // The prices of any optimum prove every other one too.
        optimum.prices = engine::solve_watched(&wider, progress)?.prices;
    }
    Ok((wider, optimum))
}
