//! The engine's answer, in the problem's own terms.

use std::sync::Arc;

use super::Error;
use crate::analysis::{Solved, Verdict};
use crate::engine;
use crate::explain::{Narrator, Voice};
use crate::model::{Amount, Cell, Number, Side, Tableau};

/// A best plan, with the prices that prove it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Solution {
    /// The least cost, or the greatest profit.
    pub total: Number,
    /// Whether no other plan has the same total.
    pub unique: bool,
    /// The routes that ship something, row by row.
    pub shipments: Vec<Shipment>,
    /// What each source keeps.
    pub unused_supply: Vec<Number>,
    /// What each destination goes without.
    pub unmet_demand: Vec<Number>,
    /// A price for each row, a dummy included. `u + v` equals the cost of every route that ships.
    pub u: Vec<Number>,
    /// A price for each column, a dummy included. `u + v` is above no cost, or below no profit.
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
}

impl Solution {
    pub(super) fn find(tableau: &Arc<Tableau>) -> Result<Self, Error> {
        let solved = Solved::tidied(tableau.clone(), engine::solve(tableau));
        if let Verdict::NoPlan(proof) = &solved.verdict {
            return Err(Error::no_plan(
                Narrator::new(tableau, Voice::default()).proof(proof),
            ));
        }
        let shipment = |(cell, amount): (Cell, Amount)| Shipment {
            source: cell.row,
            destination: cell.col,
            amount: tableau.show_amount(amount),
        };
        let slack = |side| {
            solved
                .slack(side)
                .into_iter()
                .map(|amount| tableau.show_amount(amount))
                .collect()
        };
        let prices = |side: Side| {
            solved.optimum.prices[side]
                .iter()
                .map(|&price| tableau.show_value(price))
                .collect()
        };
        Ok(Solution {
            total: tableau.show_total(solved.total),
            unique: solved.free_loop().is_none(),
            shipments: tableau.legs(&solved.optimum.plan).map(shipment).collect(),
            unused_supply: slack(Side::Row),
            unmet_demand: slack(Side::Col),
            u: prices(Side::Row),
            v: prices(Side::Col),
        })
    }
}
