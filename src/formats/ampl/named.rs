//! A problem by the names of its places, as it is found with a model or without one.

use std::collections::{HashMap, HashSet};

use super::data::{Datum, Subscripts};
use super::fault::{Fault, figure};
use super::tokens::{Token, unquoted};
use crate::base::lang::{Phrase, phrase};
use crate::formats::Diagnostic;
use crate::formats::imported::Imported;
use crate::formats::routes::{Namesakes, NetworkBuilder, RouteSpots, Unstated, check_route_count};
use crate::model::{DraftRoute, Figure, Objective, Side, Sides, WrittenLimits};

#[derive(Default)]
pub(super) struct NamedProblem<'t> {
    pub objective: Objective,
    pub costs: Vec<NamedCost<'t>>,
    /// `None` in an assignment problem.
    pub amounts: Option<Sides<Vec<NamedAmount<'t>>>>,
    /// The most that routes may carry.
    pub limits: Vec<Datum<'t>>,
    /// Whether a name at both ends of routes is one place, which passes goods on.
    pub is_network: bool,
    /// Where the figures were found.
    pub how: Phrase,
    pub notices: Vec<Fault<'t>>,
}

pub(super) struct NamedCost<'t> {
    /// The source and the destination.
    pub ends: [Token<'t>; 2],
    pub figure: Figure,
    pub at: Token<'t>,
}

pub(super) struct NamedAmount<'t> {
    pub place: Token<'t>,
    pub figure: Figure,
    pub at: Token<'t>,
}

impl<'t> NamedProblem<'t> {
    /// `text` is the file that the tokens are slices of.
    pub(super) fn import(self, text: &'t str) -> Result<Imported, Diagnostic> {
        let locate = |token, message| Fault::new(token, message).located_in(text);
        let namesakes = if self.is_network {
            Namesakes::OnePlace
        } else {
            Namesakes::TwoPlaces
        };
        let mut routes = NetworkBuilder::new(namesakes, &locate);
        if let Some(amounts) = &self.amounts {
            for side in Side::BOTH {
                for amount in &amounts[side] {
                    let place = routes.declare(side, unquoted(amount.place), amount.place);
                    routes.set_amount(place, side, amount.figure, amount.at)?;
                }
            }
        }
        let mut capacities = HashMap::new();
        for limit in &self.limits {
            capacities.insert(limit.key.map(unquoted), limit.value);
        }
        for cost in &self.costs {
            let [from, to] = declare_ends(&mut routes, cost.ends);
            let mut route = DraftRoute::unlimited(from, to, cost.figure);
            let mut spots = RouteSpots::at(cost.at);
            spots.capacity = capacities.remove(&cost.ends.map(unquoted));
            if let Some(token) = spots.capacity {
                let most = figure(token).map_err(|fault| fault.located_in(text))?;
                route.limits = WrittenLimits::new(None, Some(most));
            }
            routes.add_route(route, spots)?;
        }
        let unstated = match self.amounts {
            Some(_) => Unstated::Error,
            None => Unstated::Amount(Figure::whole(1)),
        };
        let mut imported = routes.build(self.objective, unstated, self.how)?;
        let mut limits = self.limits.iter();
        if let Some(stray) = limits.find(|limit| capacities.contains_key(&limit.key.map(unquoted)))
        {
            imported
                .notices
                .push(locate(stray.value, phrase!(ampl_capacity_without_route)));
        }
        for notice in self.notices {
            imported.notices.push(notice.located_in(text));
        }
        Ok(imported)
    }
}

fn declare_ends<'t>(
    routes: &mut NetworkBuilder<'_, Token<'t>>,
    [from, to]: [Token<'t>; 2],
) -> [usize; 2] {
    [
        routes.declare(Side::Row, unquoted(from), from),
        routes.declare(Side::Col, unquoted(to), to),
    ]
}

/// A route's source and destination from its subscripts, where the sources are the first (`Side::Row`) or the second.
/// It also turns the two ends back into subscripts.
pub(super) fn oriented([first, second]: Subscripts<'_>, supply_side: Side) -> [Token<'_>; 2] {
    supply_side.pick([first, second], [second, first])
}

/// Each name once, in the order of first mention.
pub(super) fn distinct<'t>(names: impl Iterator<Item = Token<'t>>) -> Vec<Token<'t>> {
    let mut seen = HashSet::new();
    names.filter(|name| seen.insert(unquoted(name))).collect()
}

/// Every pair of a row and a column. Too many are refused `at` that token.
pub(super) fn all_pairs<'t>(
    places: &Sides<Vec<Token<'t>>>,
    at: Token<'t>,
) -> Result<Vec<[Token<'t>; 2]>, Fault<'t>> {
    let count = places.rows.len() as u64 * places.cols.len() as u64;
    check_route_count(count).map_err(|message| Fault::new(at, message))?;
    let mut pairs = Vec::with_capacity(count as usize);
    for &from in &places.rows {
        for &to in &places.cols {
            pairs.push([from, to]);
        }
    }
    Ok(pairs)
}
