//! What one more unit of a capacity or a throughput does to the best total.

use std::collections::BTreeMap;

use rayon::prelude::*;

use super::distances::Distances;
use super::marginal::{change_to, extra_unit, paths_carry_a_unit};
use super::residual::Residual;
use crate::base::progress::{Cancelled, Progress};
use crate::model::{Cell, Problem, Ship, Total, Value};

/// By full route, or by the own cell of a full depot. `None` where the amounts leave no room to count a unit.
pub(crate) type MarginalCapacities = BTreeMap<Cell, Option<Total>>;

pub(super) fn marginal_capacities(
    residual: &Residual<'_>,
    distances: &Distances,
    progress: &Progress,
) -> Result<MarginalCapacities, Cancelled> {
    let tableau = residual.tableau;
    let problem = tableau.problem();
    let mut full = Vec::new();
    for route in problem.routes.limited() {
        if !route.limits.has_room(residual.plan.amount(route.cell)) {
            full.push(route.cell);
        }
    }
    full.extend(tableau.full_depots(residual.plan));

    // Where the most is shipped, one more unit can also change that amount.
    if problem.ship != Ship::Most
        && paths_carry_a_unit(residual)
        && let Some(unit) = problem.one_unit()
    {
        let change = |cell| along_paths(residual, distances, cell).times(unit);
        return Ok(full
            .into_iter()
            .map(|cell| (cell, Some(change(cell))))
            .collect());
    }
    progress.begin(full.len() as u64);
    let total = tableau.total(residual.plan);
    full.into_par_iter()
        .map(|cell| {
            progress.advance(1)?;
            let change = widened(problem, cell).and_then(|wider| change_to(wider, total));
            Ok((cell, change))
        })
        .collect()
}

/// The unit is used only if some loop through it gains.
fn along_paths(residual: &Residual<'_>, distances: &Distances, cell: Cell) -> Value {
    let index = residual.index(cell);
    let round = if residual.tableau.problem().is_depot(cell) {
        // One more unit of the buffer leaves the depot's row and comes to its column.
        distances.forth(cell, index).map(|way| way - index)
    } else {
        distances.back(cell).map(|way| way + index)
    };
    round.map_or(Value::ZERO, |cost| cost.min(Value::ZERO))
}

fn widened(problem: &Problem, cell: Cell) -> Option<Problem> {
    let unit = extra_unit(problem)?;
    let mut wider = problem.with_routes(problem.routes.widened(cell, unit));
    for (col, throughput) in &mut wider.throughputs {
        if *col == cell.col && problem.is_depot(cell) {
            *throughput += unit;
        }
    }
    Some(wider)
}
