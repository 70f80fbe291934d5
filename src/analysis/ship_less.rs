//! Whether leaving a unit unshipped would beat the optimum, where that ships as much as it can.

use super::residual::Residual;
use super::shortest_paths::{FAR, ShortestPaths};
use crate::model::{Aim, Line, Ship, Side, Sides, Value};

/// The best such unit: this source keeps it and this destination goes without.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ShipLess {
    /// Lines of the problem.
    pub places: Sides<Line>,
    pub saving: Value,
}

/// The place of a group at which a unit is kept, or gone without, most cheaply.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct End {
    /// Its slack cost, in the terms of indices.
    cost: Value,
    place: Line,
}

impl ShipLess {
    /// The unit travels backwards: from the destination that goes without it to the source that keeps it.
    pub(super) fn find(residual: &Residual<'_>) -> Option<Self> {
        let problem = residual.tableau.problem();
        if problem.ship == Ship::Paying || problem.aim == Aim::Time {
            return None;
        }
        // With costs alone, shipping nothing is always cheapest, and that is no advice.
        if !residual.tableau.maximises() && problem.lines.cols.slack_costs.is_none() {
            return None;
        }
        let sources = ends(residual, Side::Row);
        let destinations = ends(residual, Side::Col);
        let starts = destinations
            .iter()
            .map(|end| end.map_or(FAR, |end| end.cost));
        let mut paths = ShortestPaths::new(starts.collect());
        // No index is negative, so a path that is already this long ends in no saving.
        let too_long = -sources.iter().flatten().min()?.cost;
        paths.settle_all(too_long, |group| residual.exits(group));

        let mut outcomes = Vec::new();
        for (group, &source) in sources.iter().enumerate() {
            if let Some(source) = source
                && let Some(destination) = destinations[paths.origin[group]]
            {
                outcomes.push((
                    paths.distance[group] + source.cost,
                    source.place,
                    destination.place,
                ));
            }
        }
        let (change, rows, cols) = outcomes.into_iter().min()?;
        (change < Value::ZERO).then_some(ShipLess {
            places: Sides { rows, cols },
            saving: -change,
        })
    }
}

/// Each group's end on `side`, if it has one.
fn ends(residual: &Residual<'_>, side: Side) -> Vec<Option<End>> {
    let tableau = residual.tableau;
    let problem = tableau.problem();
    let mut ends = vec![None; residual.members.len()];
    for place in problem.size().lines_of(side) {
        let line = tableau.holder_of(place);
        let moves_something = tableau.slack_of(residual.plan, place) < problem.amount(place);
        if moves_something
            && let Some(group) = residual.group[line]
            && let Some(slack_cost) = problem.slack_cost(place)
        {
            let height = side.pick(-residual.height(line), residual.height(line));
            let cost = Value::from_cost(Some(slack_cost)) + height;
            let end = End { cost, place };
            if ends[group].is_none_or(|best| end < best) {
                ends[group] = Some(end);
            }
        }
    }
    ends
}
