//! Places whose names may be misspelt, or are the same. Each notice comes with where it points.

use std::collections::{HashMap, HashSet};

use super::mention::MentionedPlace;
use crate::base::lang::{Phrase, phrase};
use crate::base::text::{excerpt, nearest};
use crate::formats::lookalikes::differ_by_a_letter;
use crate::model::{Figure, Side};

/// How many notices of each kind name two spellings.
pub(super) const MOST_SPELLING_NOTICES: usize = 10;
/// How many places that lack a route are compared with all the others.
const MOST_STRANDED: usize = 100;
/// How many names are searched for the one that was meant, and how long they may be.
const MOST_SUGGESTIONS: usize = 10_000;
const LONGEST_SUGGESTION: usize = 200;

pub(in crate::formats) fn two_places(one: &str, other: &str) -> Phrase {
    phrase!(
        table_two_spellings,
        one = excerpt(one),
        other = excerpt(other)
    )
}

/// Notices for places that lack a route, and are a letter away from a place that has it.
pub(super) fn misspelt_names<P: Copy>(places: &[MentionedPlace<P>]) -> Vec<(P, Phrase)> {
    let mut notices = Vec::new();
    for place in places
        .iter()
        .filter(|place| is_stranded(place))
        .take(MOST_STRANDED)
    {
        if let Some(meant) = routed_lookalike(place, places) {
            notices.push((place.first, two_places(meant, place.name())));
        }
    }
    notices.truncate(MOST_SPELLING_NOTICES);
    notices
}

/// Whether a place has no route, or only routes on one side with nothing to send or to receive by them.
fn is_stranded<P>(mentioned: &MentionedPlace<P>) -> bool {
    let side = match (mentioned.routed.rows, mentioned.routed.cols) {
        (true, true) => return false,
        (false, false) => return true,
        (true, false) => Side::Row,
        (false, true) => Side::Col,
    };
    matches!(mentioned.place.amounts[side], None | Some(Figure::ZERO))
}

/// Nearly the name of `place`, borne by one with a route on a side where `place` has none.
fn routed_lookalike<'a, P>(
    place: &MentionedPlace<P>,
    places: &'a [MentionedPlace<P>],
) -> Option<&'a str> {
    let lookalike = places.iter().find(|other| {
        let completes = Side::BOTH
            .into_iter()
            .any(|side| other.routed[side] && !place.routed[side]);
        completes && differ_by_a_letter(place.name(), other.name())
    });
    lookalike.map(MentionedPlace::name)
}

/// A network is saved and edited by name, so no two of its places may share one. Returns a notice for the first
/// that is renamed.
pub(super) fn tell_namesakes_apart<P: Copy>(
    places: &mut [MentionedPlace<P>],
) -> Option<(P, Phrase)> {
    let written: HashSet<String> = places.iter().map(|place| place.name().to_owned()).collect();
    let mut counts = HashMap::<String, usize>::new();
    let mut notice = None;
    for mentioned in places {
        let name = mentioned.name();
        let count = counts.entry(name.to_owned()).or_default();
        *count += 1;
        if *count == 1 {
            continue;
        }
        while written.contains(&numbered(name, *count)) {
            *count += 1;
        }
        let renamed = numbered(name, *count);
        if notice.is_none() {
            let message = phrase!(table_renamed, old = excerpt(name), new = excerpt(&renamed));
            notice = Some((mentioned.first, message));
        }
        mentioned.place.name = renamed;
    }
    notice
}

fn numbered(name: &str, count: usize) -> String {
    format!("{name} ({count})")
}

pub(super) fn place_lacks_amount<P>(
    places: &[MentionedPlace<P>],
    position: usize,
    side: Side,
) -> Phrase {
    let place = &places[position];
    // A misspelt depot has no amount under either spelling.
    if let Some(meant) = routed_lookalike(place, places) {
        return lacks_amount(place.name(), side, std::iter::once(meant));
    }
    let stated = places
        .iter()
        .filter(|other| other.place.amounts[side].is_some());
    lacks_amount(place.name(), side, stated.map(MentionedPlace::name))
}

/// Says that the place `name` has no supply or no demand, unlike the `stated` ones.
pub(in crate::formats) fn lacks_amount<'a>(
    name: &str,
    side: Side,
    stated: impl Iterator<Item = &'a str>,
) -> Phrase {
    let candidates = stated
        .take(MOST_SUGGESTIONS)
        .filter(|other| other.len() < LONGEST_SUGGESTION);
    let meant = nearest(name, candidates).map(excerpt);
    let name = excerpt(name);
    let amount = side.pick("supply", "demand");
    match meant {
        Some(meant) => phrase!(table_lacks_amount_or_misspelt, name, amount, meant),
        None => phrase!(table_lacks_amount, name, amount),
    }
}
