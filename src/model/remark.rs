//! What a check has to say about a draft, and about which of its figures.

use super::grid::{Cell, Line, Side};
use crate::base::lang::Phrase;

/// A figure of a draft. The reader turns it into a place in its file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Spot {
    Whole,
    Cost(Cell),
    Capacity(Cell),
    Minimum(Cell),
    /// That of a column.
    Throughput(usize),
    /// A supply or a demand.
    Amount(Line),
    /// A surplus or shortage cost.
    SlackCost(Line),
    /// An entry of the draft's `plan`, by position.
    Plan(usize),
    /// In a network: an entry of `routes`, by position.
    Route(usize),
    RouteCapacity(usize),
    RouteMinimum(usize),
    /// In a network: a place's supply (`Side::Row`) or demand, by its position in `places`.
    PlaceAmount(Side, usize),
    /// In a network: a place's surplus (`Side::Row`) or shortage cost.
    PlaceSlackCost(Side, usize),
    PlaceThroughput(usize),
}

impl Spot {
    pub(super) fn remark(self, text: Phrase) -> Remark {
        Remark { spot: self, text }
    }
}

/// A fault or a notice.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Remark {
    pub spot: Spot,
    pub text: Phrase,
}
