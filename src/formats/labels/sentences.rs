//! What a sentence on a sheet asks for: a direction, or a condition with its figure.

use super::topic::{Topic, names_unit_after_per, topic};
use super::vocabulary::{COST, GOAL, GOOD, HIGH, LOW, MAXIMISE, MERIT, MINIMISE, PER, PROFIT};
use super::words::{all_words, holds, words};
use crate::model::Objective;

/// How a text bears on the direction of the problem.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::formats) enum Wish {
    /// "Maximize", "lower is better".
    Stated(Objective),
    /// "Max" alone, which may head a limit instead.
    Abbreviated(Objective),
    /// It speaks of profits, and not of what to do with them.
    Profits,
    /// It speaks of scores or the like, which counts only in a title.
    Merits,
}

pub(in crate::formats) fn wish(text: &str) -> Option<Wish> {
    let words = all_words(text);
    let has = |vocabulary| holds(&words, vocabulary);
    let is_gain = has(PROFIT) || has(MERIT);
    let is_max = has("max maximum maximo maxima");
    let is_min = has("min minimum minimo minima");
    if has(MAXIMISE) || (is_max && (has(GOAL) || is_gain)) {
        Some(Wish::Stated(Objective::Max))
    } else if has(MINIMISE) || (is_min && has(GOAL)) {
        Some(Wish::Stated(Objective::Min))
    } else if let Some(objective) = better_direction(&words) {
        Some(Wish::Stated(objective))
    } else if words.len() == 1 && (is_max || is_min) {
        let objective = if is_max {
            Objective::Max
        } else {
            Objective::Min
        };
        Some(Wish::Abbreviated(objective))
    } else if has(PROFIT) {
        Some(Wish::Profits)
    } else {
        has(MERIT).then_some(Wish::Merits)
    }
}

/// The direction in "higher is better". In "higher is worse, lower is better", the nearest word before "better" counts.
fn better_direction(words: &[String]) -> Option<Objective> {
    let praise = (0..words.len()).find(|&at| {
        let follows_verb = at > 0 && holds(&words[at - 1..at], "is are");
        holds(&words[at..=at], GOOD)
            || (follows_verb && holds(&words[at..=at], "best good preferred"))
    })?;
    let (before, after) = words.split_at(praise);
    for word in before.chunks(1).rev().chain(after.chunks(1)) {
        if holds(word, HIGH) {
            return Some(Objective::Max);
        }
        if holds(word, LOW) {
            return Some(Objective::Min);
        }
    }
    None
}

/// For each number that stands as a word of `text`, the text before it and the text after.
fn around_numbers(text: &str) -> impl Iterator<Item = (&str, &str)> {
    let text = &text[..text.floor_char_boundary(400)];
    let is_numeric = |c: char| c.is_ascii_digit() || c == '.' || c == ',';
    text.match_indices(|c: char| c.is_ascii_digit())
        .map(move |(at, _)| text.split_at(at))
        .filter(move |(before, _)| !before.ends_with(|c: char| c.is_alphabetic() || is_numeric(c)))
        .map(move |(before, rest)| (before, rest.trim_start_matches(is_numeric)))
}

/// Whether `text` is a sentence with a figure in it, and not a numbered name or title such as "Exercise 3".
pub(in crate::formats) fn states_figure(text: &str) -> bool {
    around_numbers(text).any(|(before, after)| {
        let is_value = before.trim_end().ends_with([':', '=']);
        (is_value && topic(before) != Topic::Result && !before.contains('('))
            || (!is_value
                && words(before).len() > 1
                && words(before).len() + words(after).len() > 3)
    })
}

/// Whether `text` gives a rate, a charge or a limit with its figure: "Freight: 2.5 per mile", "at most 30 t".
pub(in crate::formats) fn states_condition(text: &str) -> bool {
    around_numbers(text).any(|(before, after)| {
        let lead = before.trim_end_matches(|c: char| c.is_whitespace() || "$€£".contains(c));
        let words = all_words(lead);
        let last = &words[words.len().saturating_sub(1)..];
        let is_value = lead.ends_with([':', '=']) || holds(last, "is of es de");
        let is_condition = matches!(
            topic(lead),
            Topic::Rate | Topic::Charge | Topic::Limit | Topic::Floor | Topic::Capacity
        );
        let is_bound =
            holds(last, "most least than max maximum maximo") || lead.ends_with(['≤', '≥']);
        let unit: Vec<&str> = after.split_whitespace().take(5).collect();
        (is_value && is_condition)
            || (is_bound && !holds(&words, PROFIT))
            || (!holds(last, PER)
                && names_unit_after_per(&unit.join(" "))
                && !holds(&all_words(after), COST))
    })
}
