//! The engine's answer, in the problem's own terms.

use std::sync::Arc;

use super::Error;
use crate::analysis::{Solved, Verdict};
use crate::engine;
use crate::explain::{Narrator, Voice};
use crate::model::{Number, Side, Tableau};

/// A best plan, with the prices that prove it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Solution {
    /// The least cost, or the greatest profit. For the shortest time, the sum of time × amount.
    pub total: Number,
    /// Only for the shortest time: that of the slowest route in use.
    pub longest: Option<Number>,
    /// Whether no other plan has the same total.
    pub unique: bool,
    /// The routes that ship something, row by row.
    pub shipments: Vec<Shipment>,
    /// What each source keeps.
    pub unused_supply: Vec<Number>,
    /// What each destination goes without.
    pub unmet_demand: Vec<Number>,
    /// A price for each row, a dummy included. `u + v` equals the cost of every route that ships, unless that is
    /// at one of its limits.
    pub u: Vec<Number>,
    /// A price for each column, a dummy included. `u + v` is above no cost, or below no profit, of a route with
    /// room for more. For the shortest time, routes that take longer do not count.
    pub v: Vec<Number>,
}

/// What travels on one route.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Shipment {
    /// A position in [`Problem::sources`](super::Problem::sources).
    pub source: usize,
    /// A position in [`Problem::destinations`](super::Problem::destinations).
    pub destination: usize,
    /// Above 0.
    pub amount: Number,
    /// The most that the route carries, if it has such a limit.
    pub capacity: Option<Number>,
    /// In a network, the route's position among those given. It tells apart routes that run side by side.
    pub route: Option<usize>,
}

impl Solution {
    pub(super) fn find(tableau: &Arc<Tableau>) -> Result<Self, Error> {
        let solved = Solved::tidied(tableau.clone(), engine::solve(tableau));
        if let Verdict::NoPlan(proof) = &solved.verdict {
            return Err(Error::no_plan(
                Narrator::new(tableau, Voice::default()).proof(proof),
            ));
        }
        let slack = |side| {
            solved
                .slack(side)
                .into_iter()
                .map(|amount| tableau.show_amount(amount))
                .collect()
        };
        let written_prices = solved.written_prices();
        let prices = |side: Side| {
            written_prices[side]
                .iter()
                .map(|&price| tableau.show_value(price))
                .collect()
        };
        Ok(Solution {
            total: tableau.show_total(solved.total),
            longest: solved
                .longest()
                .map(|time| tableau.problem().show_written(Some(time))),
            unique: solved.is_unique(),
            shipments: shipments(&solved),
            unused_supply: slack(Side::Row),
            unmet_demand: slack(Side::Col),
            u: prices(Side::Row),
            v: prices(Side::Col),
        })
    }
}

fn shipments(solved: &Solved) -> Vec<Shipment> {
    let tableau = &solved.tableau;
    let positions = tableau.problem().route_positions();
    let mut shipments = Vec::new();
    for (cell, amount) in tableau.legs_by_ends(&solved.optimum.plan) {
        let ends = tableau.problem().ends(cell);
        let capacity = tableau.limits(cell).capacity;
        shipments.push(Shipment {
            source: ends.row,
            destination: ends.col,
            amount: tableau.show_amount(amount),
            capacity: capacity.map(|capacity| tableau.show_amount(capacity)),
            route: positions.get(&cell).copied(),
        });
    }
    shipments
}
