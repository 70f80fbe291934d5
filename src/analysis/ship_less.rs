//! Whether leaving a unit unshipped would beat the optimum, which always ships as much as it can.

use super::residual::{FAR, Residual, Search};
use super::solution::slack_of;
use crate::model::{Line, Side, Sides, Value};

/// The best such unit: this source keeps it and this destination goes without.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ShipLess {
    /// Lines of the problem.
    pub places: Sides<Line>,
    pub saving: Value,
}

impl ShipLess {
    pub(super) fn find(residual: &Residual<'_>) -> Option<Self> {
        let (tableau, problem) = (residual.tableau, residual.tableau.problem());
        // With costs alone, shipping nothing is always cheapest, and that is no advice.
        if !tableau.maximises() && problem.lines.cols.slack_costs.is_none() {
            return None;
        }
        let mut ends = Sides::from_fn(|_| vec![(FAR, None); residual.members.len()]);
        for place in problem.size().lines() {
            let line = tableau.holder_of(place);
            let moves_something = slack_of(tableau, residual.plan, place) < problem.amount(place);
            if let (true, Some(group), Some(cost)) = (
                moves_something,
                residual.group[line],
                problem.slack_cost(place),
            ) {
                let height = place
                    .side
                    .pick(-residual.height(line), residual.height(line));
                let best = &mut ends[place.side][group];
                *best = (Value::from_cost(Some(cost)) + height, Some(place)).min(*best);
            }
        }
        let mut search = Search::new(ends.cols.iter().map(|end| end.0).collect());
        // No index is negative, so a path that is already this long ends in no saving.
        let too_long = -ends.rows.iter().map(|end| end.0).min()?;
        while search
            .settle(too_long, |group| residual.exits(group))
            .is_some()
        {}
        let outcome = |(group, &(keeping, source)): (usize, &(Value, Option<Line>))| {
            let destination = ends[Side::Col][search.seed[group]].1?;
            Some((search.distance[group] + keeping, source?, destination))
        };
        let (change, rows, cols) = ends.rows.iter().enumerate().filter_map(outcome).min()?;
        (change < Value::ZERO).then_some(ShipLess {
            places: Sides { rows, cols },
            saving: -change,
        })
    }
}
