//! Refuses too many routes or places as soon as they show, before the memory is spent.

use std::collections::HashSet;
use std::hash::Hash;

use crate::base::lang::{Phrase, phrase};
use crate::formats::limits::{self, MILLION};
use crate::model::{MAX_CELLS, MAX_NETWORK_CELLS, Side, Sides};

pub(in crate::formats) fn check_route_count(routes: u64) -> Result<(), Phrase> {
    if routes <= limits::ROUTES as u64 {
        return Ok(());
    }
    Err(phrase!(
        table_too_many_routes,
        routes = limits::ROUTES / MILLION,
        cells = MAX_CELLS / MILLION
    ))
}

/// The places seen so far to send (rows) and to receive.
#[derive(Default)]
pub(in crate::formats) struct SeenPlaces<K>(pub Sides<HashSet<K>>);

impl<K: Hash + Eq> SeenPlaces<K> {
    pub(in crate::formats) fn see(&mut self, side: Side, place: K) -> Result<(), Phrase> {
        self.0[side].insert(place);
        if self.0.rows.len().saturating_mul(self.0.cols.len()) <= MAX_NETWORK_CELLS {
            return Ok(());
        }
        Err(phrase!(
            table_too_many_places,
            cells = MAX_NETWORK_CELLS / MILLION
        ))
    }
}
