//! Every arc of a DIMACS file states a capacity, and many files mean none. Those become problems without limits,
//! which the fastest solver and every hand method take.

use std::collections::HashMap;

use super::figures::rank;
use crate::model::{DraftRoute, Figure, Objective, WrittenLimits};

/// Which of `routes` a best plan may need, if none of those has a limit. The others are closed, lead nowhere, or run
/// beside a better one.
pub(super) fn needed_if_unlimited(
    routes: &[DraftRoute],
    objective: Objective,
) -> Option<Vec<usize>> {
    let mut open = Vec::with_capacity(routes.len());
    for (position, route) in routes.iter().enumerate() {
        let is_gainful_loop = route.from == route.to && gains(route, objective);
        if route.limits.minimum.is_some() || is_gainful_loop {
            return None;
        }
        if route.leads_somewhere() {
            open.push(position);
        }
    }
    let needed = best_of_parallel(open, routes, objective);
    let is_unlimited = |&position: &usize| routes[position].limits == WrittenLimits::default();
    (!needed.is_empty() && needed.iter().all(is_unlimited)).then_some(needed)
}

fn gains(route: &DraftRoute, objective: Objective) -> bool {
    match objective {
        Objective::Min => route.cost.is_negative(),
        Objective::Max => !route.cost.is_negative() && route.cost != Figure::ZERO,
    }
}

/// Of the `open` routes with the same ends, keeps the best, in the place of the first.
fn best_of_parallel(open: Vec<usize>, routes: &[DraftRoute], objective: Objective) -> Vec<usize> {
    let ends = |position: usize| (routes[position].from, routes[position].to);
    // Large files come in order, which shows at a glance that no two arcs are parallel.
    if open.is_sorted_by(|&one, &next| ends(one) < ends(next)) {
        return open;
    }
    let mut kept = Vec::with_capacity(open.len());
    let mut slots = HashMap::new();
    for position in open {
        let slot = *slots.entry(ends(position)).or_insert(kept.len());
        if slot == kept.len() {
            kept.push(position);
        } else if is_better(&routes[position], &routes[kept[slot]], objective) {
            kept[slot] = position;
        }
    }
    kept
}

fn is_better(route: &DraftRoute, other: &DraftRoute, objective: Objective) -> bool {
    match objective {
        Objective::Min => rank(route.cost) < rank(other.cost),
        Objective::Max => rank(route.cost) > rank(other.cost),
    }
}
