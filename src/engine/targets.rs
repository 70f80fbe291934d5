//! A problem's tableau, where that depends on solving: the most that can be shipped, and the shortest time.

use std::sync::Arc;

use super::entry::solve_watched;
use crate::base::progress::{Cancelled, Progress};
use crate::model::{Aim, Amount, Objective, Problem, Ship, Side, Tableau, Targets};

/// The tableau whose least total is the answer to `problem`.
pub(crate) fn tableau_of(problem: impl Into<Arc<Problem>>) -> Tableau {
    match tableau_watched(problem, &Progress::default()) {
        Ok(tableau) => tableau,
        Err(Cancelled) => unreachable!("nobody else holds this progress"),
    }
}

/// As [`tableau_of`], but it stops when asked.
pub(crate) fn tableau_watched(
    problem: impl Into<Arc<Problem>>,
    progress: &Progress,
) -> Result<Tableau, Cancelled> {
    let problem = problem.into();
    let mut targets = Targets::default();
    if problem.ship == Ship::Most {
        targets.amount = most_that_can_ship(&problem, progress)?;
    }
    let tableau = Tableau::new(problem, targets);
    if tableau.problem().aim != Aim::Time {
        return Ok(tableau);
    }
    Ok(tableau.within(shortest_time(&tableau, progress)?))
}

/// Whatever the costs. `None` if the minimums, or the amounts that must not stay or go unmet, allow no plan.
pub(crate) fn most_that_can_ship(
    problem: &Problem,
    progress: &Progress,
) -> Result<Option<Amount>, Cancelled> {
    // Only a unit of unmet demand costs anything.
    let mut counting = problem.with_routes(problem.routes.repriced(|_| Some(0)));
    counting.objective = Objective::Min;
    counting.aim = Aim::Total;
    counting.ship = Ship::Paying;
    for side in Side::BOTH {
        let lines = problem.size().lines_of(side);
        let costs = lines.map(|line| problem.slack_cost(line).map(|_| side.pick(0, 1)));
        counting.lines[side].slack_costs = Some(costs.collect());
    }
    let tableau = Tableau::new(counting, Targets::default());
    let unmet = tableau.total(&solve_watched(&tableau, progress)?.plan);
    Ok((!unmet.holds_m()).then(|| problem.total_amount(Side::Col) - unmet.rest.as_i128()))
}

/// The least time within which there is a plan, by bisection. `None` if there is none at all.
fn shortest_time(tableau: &Tableau, progress: &Progress) -> Result<Option<i64>, Cancelled> {
    let Some(mut enough) = time_taken(tableau, None, progress)? else {
        return Ok(None);
    };
    let mut too_short = -1;
    while enough - too_short > 1 {
        let trial = too_short + (enough - too_short) / 2;
        match time_taken(tableau, Some(trial), progress)? {
            // A route with a minimum is used however slow it is.
            Some(taken) if taken <= trial => enough = taken,
            _ => too_short = next_time_after(tableau, trial).min(enough) - 1,
        }
    }
    Ok(Some(enough))
}

/// The longest time in some plan that keeps within `horizon`. `None` if there is no such plan.
fn time_taken(
    tableau: &Tableau,
    horizon: Option<i64>,
    progress: &Progress,
) -> Result<Option<i64>, Cancelled> {
    let within = tableau.within(horizon);
    let plan = solve_watched(&within, progress)?.plan;
    Ok((!within.total(&plan).holds_m()).then(|| within.longest_time(&plan)))
}

/// Nothing changes between the times of two routes, so the bisection can skip to the next.
fn next_time_after(tableau: &Tableau, time: i64) -> i64 {
    let times = tableau.problem().routes.iter().map(|route| route.cost);
    times
        .filter(|&later| later > time)
        .min()
        .unwrap_or(i64::MAX)
}
