//! What one more unit of a supply or a demand does to the best total.

use rayon::prelude::*;

use super::distances::Distances;
use super::residual::{FAR, Residual, reachable};
use crate::base::progress::{Cancelled, Progress};
use crate::engine;
use crate::model::{Line, Problem, Side, Sides, Tableau, Total, Value};

/// Per line of the problem; `None` where one more unit leaves no plan.
pub(super) type Marginals = Sides<Vec<Option<Total>>>;

/// Whether a whole unit can follow any path: so unless some cell ships less than 1.
pub(super) fn paths_carry_a_unit(residual: &Residual<'_>) -> bool {
    let unit = residual.tableau.problem().one_unit();
    unit.is_some_and(|unit| residual.plan.shipping().all(|(_, amount)| amount >= unit))
}

pub(super) fn marginals(
    residual: &Residual<'_>,
    distances: &Distances,
    progress: &Progress,
) -> Result<Marginals, Cancelled> {
    let problem = residual.tableau.problem();
    // In a network, one more unit can also change which figures get a line of their own.
    let by_paths = problem.depots().is_empty() && paths_carry_a_unit(residual);
    if let (true, Some(unit)) = (by_paths, problem.one_unit()) {
        let outlets = Sides::from_fn(|side| outlets(residual, side));
        let value = |line: Line| along_paths(residual, distances, line, &outlets[line.side]);
        return Ok(problem
            .size()
            .per_line(|line| value(line).map(|value| value.times(unit))));
    }
    let total = residual.tableau.total(residual.plan);
    let again = |side| -> Result<Vec<_>, Cancelled> {
        let solve = |index| {
            progress
                .advance(1)
                .map(|()| solved_with_more(problem, &[Line::new(side, index)], total))
        };
        (0..problem.size()[side])
            .into_par_iter()
            .map(solve)
            .collect()
    };
    Ok(Sides {
        rows: again(Side::Row)?,
        cols: again(Side::Col)?,
    })
}

/// The change from `total` when each of `lines` rises by 1, found by solving again.
pub(super) fn solved_with_more(problem: &Problem, lines: &[Line], total: Total) -> Option<Total> {
    let mut problem = problem.clone();
    // Amounts that are all under 10^-6 and use every digit leave no room to count a whole unit.
    let unit = problem.one_unit().filter(|_| problem.amount_scale <= 24)?;
    for line in lines {
        problem.lines[line.side].amounts[line.index] += unit;
    }
    let tableau = Tableau::new(problem);
    let raised = tableau.total(&engine::solve(&tableau).plan);
    (!raised.holds_m()).then(|| raised - total)
}

/// A path's real cost counts the height of its start, and against it that of its end. An extra unit of supply
/// starts a path and an extra unit of demand ends one.
fn height_as(residual: &Residual<'_>, line: Line, side: Side) -> Value {
    side.pick(residual.height(line), -residual.height(line))
}

/// For each group, the least that it costs to get rid of an extra unit on `side` there: through the dummy, or on
/// a balanced problem by one of its lines on that side keeping it, or going without.
fn outlets(residual: &Residual<'_>, side: Side) -> Vec<Option<Value>> {
    let problem = residual.tableau.problem();
    let mut least = vec![None; residual.members.len()];
    let ends: Vec<(Line, Option<i64>)> = match residual.tableau.dummy() {
        Some(dummy) => vec![(dummy, Some(0))],
        None => problem
            .size()
            .lines_of(side)
            .map(|line| (line, problem.slack_cost(line)))
            .collect(),
    };
    for (line, cost) in ends {
        if let (Some(group), Some(_)) = (residual.group[line], cost) {
            let cost = Value::from_cost(cost) - height_as(residual, line, side);
            least[group] = Some(least[group].map_or(cost, |least| cost.min(least)));
        }
    }
    least
}

fn along_paths(
    residual: &Residual<'_>,
    distances: &Distances,
    line: Line,
    outlets: &[Option<Value>],
) -> Option<Value> {
    let problem = residual.tableau.problem();
    let through = |(group, outlet): (usize, &Option<Value>)| {
        let way = line.side.pick(
            distances.outward(line, group),
            distances.inward(group, line),
        );
        Some(reachable(way)? + (*outlet)? + height_as(residual, line, line.side))
    };
    let balanced = residual.tableau.dummy().is_none();
    let stays = problem
        .slack_cost(line)
        .filter(|_| balanced)
        .map(|cost| Value::from_cost(Some(cost)));
    reachable(
        outlets
            .iter()
            .enumerate()
            .filter_map(through)
            .chain(stays)
            .fold(FAR, Value::min),
    )
}
