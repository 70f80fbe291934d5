//! What one more unit of a supply or a demand does to the best total.

use rayon::prelude::*;

use super::distances::Distances;
use super::residual::Residual;
use super::shortest_paths::{FAR, reachable};
use crate::base::progress::{Cancelled, Progress};
use crate::engine;
use crate::model::{Amount, Line, Problem, Ship, Side, Sides, Total, Value};

/// Per source and per destination; `None` where one more unit leaves no plan.
pub(super) type Marginals = Sides<Vec<Option<Total>>>;

/// Amounts that are all under 10^-6 and use every digit leave no room to count a whole unit.
const FINEST_SCALE_WITH_A_UNIT: u32 = 24;

/// The amount 1, if it can safely be added to the problem's amounts.
pub(super) fn extra_unit(problem: &Problem) -> Option<Amount> {
    problem
        .one_unit()
        .filter(|_| problem.amount_scale <= FINEST_SCALE_WITH_A_UNIT)
}

/// Whether a whole unit can follow any path: so unless some cell can change, but by less than 1.
pub(super) fn paths_carry_a_unit(residual: &Residual<'_>) -> bool {
    let tableau = residual.tableau;
    let Some(unit) = tableau.problem().one_unit() else {
        return false;
    };
    let shipping = residual.plan.shipping();
    let falls = shipping.map(|(cell, amount)| amount - tableau.limits(cell).minimum);
    let limited = tableau.limited_cells();
    let rises =
        limited.filter_map(|(cell, limits)| Some(limits.capacity? - residual.plan.amount(cell)));
    falls
        .chain(rises)
        .all(|leeway| leeway == 0 || leeway >= unit)
}

pub(super) fn marginals(
    residual: &Residual<'_>,
    distances: &Distances,
    progress: &Progress,
) -> Result<Marginals, Cancelled> {
    let tableau = residual.tableau;
    let problem = tableau.problem();
    // In a network, one more unit can also change which figures get a line of their own. Where the most is shipped,
    // it can change that amount.
    if problem.depots().is_empty()
        && problem.ship != Ship::Most
        && tableau
            .dummies()
            .all(|dummy| residual.group[dummy].is_some())
        && paths_carry_a_unit(residual)
        && let Some(unit) = problem.one_unit()
    {
        let outlets = Sides::from_fn(|side| outlets(residual, side));
        return Ok(problem.places().per_line(|line| {
            let value = along_paths(residual, distances, line, &outlets[line.side])?;
            Some(value.times(unit))
        }));
    }
    let total = tableau.total(residual.plan);
    let mut marginals = Marginals::default();
    for side in Side::BOTH {
        marginals[side] = (0..problem.places()[side])
            .into_par_iter()
            .map(|index| {
                progress.advance(1)?;
                Ok(solved_with_more(problem, &[Line::new(side, index)], total))
            })
            .collect::<Result<_, Cancelled>>()?;
    }
    Ok(marginals)
}

/// The change from `total` when each of `lines` rises by 1, found by solving again.
pub(super) fn solved_with_more(problem: &Problem, lines: &[Line], total: Total) -> Option<Total> {
    let mut problem = problem.clone();
    let unit = extra_unit(&problem)?;
    for line in lines {
        problem.lines[line.side].amounts[line.index] += unit;
    }
    change_to(problem, total)
}

/// The best total of `changed`, less `total`. `None` if it has no plan.
pub(super) fn change_to(changed: Problem, total: Total) -> Option<Total> {
    let tableau = engine::tableau_of(changed);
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
    // Of two dummies, the one across grows with the unit.
    let across = residual.tableau.dummy_on(side.other());
    let ends: Vec<(Line, Option<i64>)> = match across.or(residual.tableau.dummy_on(side)) {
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
    let mut least = FAR;
    for (group, &outlet) in outlets.iter().enumerate() {
        let way = match line.side {
            Side::Row => distances.outward(line, group),
            Side::Col => distances.inward(group, line),
        };
        if let Some(outlet) = outlet
            && way < FAR
        {
            least = least.min(way + outlet + height_as(residual, line, line.side));
        }
    }
    // On a balanced problem the unit may also stay where it is.
    if residual.tableau.dummies().next().is_none()
        && let Some(cost) = residual.tableau.problem().slack_cost(line)
    {
        least = least.min(Value::from_cost(Some(cost)));
    }
    reachable(least)
}
