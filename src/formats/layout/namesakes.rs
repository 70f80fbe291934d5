//! Whether a name that both starts and ends routes is one place, or a source and a destination.

use std::collections::{HashMap, HashSet};

use super::cells::At;
use super::figures::figure;
use super::lists::ListedAmount;
use super::route_amounts::{key_at, share_names};
use super::route_columns::RouteList;
use crate::base::lang::phrase;
use crate::base::text::excerpt;
use crate::formats::sheet::Sheet;
use crate::formats::{DecimalMark, Diagnostic};
use crate::model::{Figure, Side, Sides};

/// What the names that stand on both sides are taken for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Guess {
    OnePlace,
    TwoPlaces,
    /// Two places, but the file could mean one.
    LikelyTwoPlaces,
}

/// What a route list says that bears on the question.
pub(super) struct Clues<'a> {
    pub list: &'a RouteList,
    pub sheets: &'a [Sheet],
    /// The column of the costs.
    pub cost: usize,
    /// The key of each place that sends (`rows`), and of each that receives.
    pub ends: &'a Sides<HashSet<String>>,
    pub amounts: &'a Sides<Vec<ListedAmount>>,
    pub mark: DecimalMark,
}

impl Clues<'_> {
    fn figure(&self, at: At) -> Figure {
        figure(at.entry(self.sheets), self.mark)
    }

    /// Two places need an amount each, and a sign: sides that are numbered alike, or a price on the route from a
    /// name to itself. A supply or demand of 0 speaks for one place, since its routes would otherwise be useless.
    pub(super) fn guess(&self) -> Guess {
        let amounts = Sides::from_fn(|side| self.amounts_by_name(side));
        for side in Side::BOTH {
            if !self.ends[side]
                .iter()
                .all(|name| amounts[side].contains_key(name))
            {
                return Guess::OnePlace;
            }
        }
        let first_number = lowest_number(amounts.rows.keys());
        let numbered_alike = first_number.is_some()
            && first_number == lowest_number(amounts.cols.keys())
            && !share_names(self.amounts);
        let shared = self.ends.rows.intersection(&self.ends.cols);
        let zeros = shared.map(|name| {
            let own = [amounts.rows[name], amounts.cols[name]];
            own.iter().filter(|&&amount| amount == Figure::ZERO).count()
        });
        let Some(most_zeros) = zeros.max() else {
            return if numbered_alike {
                Guess::TwoPlaces
            } else {
                Guess::OnePlace
            };
        };

        let stays = self.costs_of_staying();
        let stay_is_forbidden = stays.contains(&Figure::Forbidden);
        let stay_is_priced = stays
            .iter()
            .any(|cost| !matches!(*cost, Figure::ZERO | Figure::Forbidden));
        let is_full_table = self.list.rows.len() == self.ends.rows.len() * self.ends.cols.len();
        match most_zeros {
            0 if numbered_alike && (stay_is_priced || is_full_table) => Guess::TwoPlaces,
            0 if numbered_alike || stay_is_priced || (stay_is_forbidden && is_full_table) => {
                Guess::LikelyTwoPlaces
            }
            1 if stay_is_priced && (numbered_alike || is_full_table) => Guess::LikelyTwoPlaces,
            _ => Guess::OnePlace,
        }
    }

    fn amounts_by_name(&self, side: Side) -> HashMap<String, Figure> {
        let mut amounts = HashMap::new();
        for item in &self.amounts[side] {
            if let Some(name) = item.name {
                amounts.insert(key_at(name, self.sheets), self.figure(item.amount));
            }
        }
        amounts
    }

    /// The costs of the routes from a name to itself.
    fn costs_of_staying(&self) -> Vec<Figure> {
        let mut costs = Vec::new();
        for &row in &self.list.rows {
            let [from, to] = Side::BOTH.map(|side| key_at(self.list.end(row, side), self.sheets));
            if from == to {
                costs.push(self.figure(self.list.at(row, self.cost)));
            }
        }
        costs
    }

    pub(super) fn notice(&self) -> Option<Diagnostic> {
        let mut starts = self
            .list
            .rows
            .iter()
            .map(|&row| self.list.end(row, Side::Row));
        let at = starts.find(|&at| self.ends.cols.contains(&key_at(at, self.sheets)))?;
        Some(at.fault(
            self.sheets,
            phrase!(table_namesakes_apart, name = excerpt(&at.text(self.sheets))),
        ))
    }
}

/// The lowest of `names`, if all are numbers.
fn lowest_number<'a>(names: impl Iterator<Item = &'a String>) -> Option<u32> {
    // `None` sorts before every number.
    names.map(|name| name.parse().ok()).min()?
}
