//! The labels of limits that are read into the problem. They are strict, since "Min days" is no least amount.

use super::vocabulary::{CAPACITY, FLOOR, LIMIT, PER, QUANTITY, ROUTE, SHIPMENTS};
use super::words::{holds, words};
use crate::model::Ship;

pub(in crate::formats) const TIME_LINE: &str = "Objective: time";

pub(in crate::formats) fn ship_line(ship: Ship) -> &'static str {
    match ship {
        Ship::All => "Ship: all",
        Ship::Most => "Ship: most",
        Ship::Paying => "Ship: paying",
    }
}

/// Whether `text` is like "Minimum", "Lower bound" or "Min flow".
pub(in crate::formats) fn is_minimum(text: &str) -> bool {
    says_only(text, FLOOR)
}

/// Whether `text` is like "Capacity" or "Max units", and not like "Speed limit".
pub(in crate::formats) fn is_plain_capacity(text: &str) -> bool {
    says_only(text, LIMIT)
}

/// Whether `text` has a word of `vocabulary`, and besides only words for a bound on what a route carries.
fn says_only(text: &str, vocabulary: &str) -> bool {
    const FILLER: &str = "bound limit limite load carga of de da la";
    let known = [
        vocabulary, CAPACITY, PER, QUANTITY, ROUTE, SHIPMENTS, FILLER,
    ];
    let words = words(text);
    holds(&words, vocabulary)
        && words
            .chunks(1)
            .all(|word| known.iter().any(|list| holds(word, list)))
}

/// Whether `text` heads the most that may arrive at each place.
pub(in crate::formats) fn is_throughput(text: &str) -> bool {
    const WORD: &str = "throughput";
    // Every name in a file comes by here, and most are shorter.
    if text.len() < WORD.len() || !text.contains(['g', 'G']) {
        return false;
    }
    let mut words = words(text);
    words.retain(|word| !LIMIT.split(' ').any(|limit| limit == word));
    words == [WORD]
}
