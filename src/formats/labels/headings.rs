//! What a heading stands over: amounts, names, costs, totals.

use super::vocabulary::{
    COST, DEMAND, DERIVED, DISTANCE, FROM, LEAST, LIMIT, OUTCOME, PENALTY, PER_UNIT, PLACE, PRICE,
    PROFIT, QUANTITY, SHIPMENTS, SHORTAGE, STATISTIC, SUPPLY, SURPLUS, TO, TOTAL,
};
use super::words::{holds, words};
use crate::model::{Objective, Side};

/// The side whose word is among `words`, if that of only one is.
fn side_among(words: &[String], rows: &str, cols: &str) -> Option<Side> {
    match (holds(words, rows), holds(words, cols)) {
        (true, false) => Some(Side::Row),
        (false, true) => Some(Side::Col),
        _ => None,
    }
}

/// `Side::Row` for a label such as "Plant capacity (t)", and `Side::Col` for "Demanda". "Supply 2" is a name.
pub(in crate::formats) fn amount_side(text: &str) -> Option<Side> {
    if text.len() < 4 || text.ends_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let words = words(text);
    let side = side_among(&words, SUPPLY, DEMAND)?;
    let is_lettered = words
        .last()
        .is_some_and(|word| word.len() == 1 && !"ijt".contains(word.as_str()));
    let is_other = holds(&words[1..], PLACE)
        || [COST, PENALTY, LEAST, OUTCOME]
            .iter()
            .any(|vocabulary| holds(&words, vocabulary));
    (words.len() <= 6 && !is_lettered && !is_other).then_some(side)
}

/// Whether a label is nothing but the usual word.
pub(in crate::formats) fn is_usual_label(text: &str) -> bool {
    let usual = |word: &str| {
        [SUPPLY, DEMAND]
            .iter()
            .any(|list| list.split(' ').take(2).any(|known| known == word))
    };
    matches!(words(text).as_slice(), [word] if usual(word))
}

/// `Side::Row` for "Surplus cost", and `Side::Col` for "Shortage cost".
pub(in crate::formats) fn slack_side(text: &str) -> Option<Side> {
    let words = words(text);
    side_among(&words, SURPLUS, SHORTAGE).filter(|_| holds(&words, COST) || holds(&words, PENALTY))
}

/// `Side::Row` for the heading of a route's start, and `Side::Col` for that of its end.
pub(in crate::formats) fn route_end(text: &str) -> Option<Side> {
    if text.ends_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let mut words = words(text);
    if words.len() > 3 || amount_side(text).is_some() {
        return None;
    }
    if words.len() > 1 {
        words.retain(|word| word != "de" && word != "a");
    }
    let end = side_among(&words, FROM, TO).or_else(|| side_among(&words, SUPPLY, DEMAND));
    end.filter(|_| !holds(&words, COST) && text != "A")
}

/// Whether `text` heads a column or a row of names.
pub(in crate::formats) fn heads_names(text: &str) -> bool {
    route_end(text).is_some() || (amount_side(text).is_none() && holds(&words(text), PLACE))
}

/// Whether `text` could name a place, and does not just head other names or their numbers.
pub(in crate::formats) fn may_be_a_place(text: &str) -> bool {
    let is_numbered = text.ends_with(|c: char| c.is_ascii_digit());
    let words = words(text);
    let heads = [FROM, TO, PLACE, COST, PROFIT]
        .iter()
        .any(|vocabulary| holds(&words, vocabulary));
    (is_numbered || !heads) && !words.is_empty() && !text.contains(['\\', '/'])
}

pub(in crate::formats) fn is_total(text: &str) -> bool {
    !text.ends_with(|c: char| c.is_ascii_digit())
        && matches!(words(text), words if words.len() <= 3 && holds(&words, TOTAL))
}

/// Whether `text` heads an average or a minimum of the other lines.
pub(in crate::formats) fn is_statistic(text: &str) -> bool {
    let words = words(text);
    (holds(&words, STATISTIC) || words == ["row", "min"]) && amount_side(text).is_none()
}

/// Whether `text` heads the most that each route can carry.
pub(in crate::formats) fn is_limit(text: &str) -> bool {
    holds(&words(text), LIMIT)
}

/// Whether `text` speaks of costs (`Min`) or of profits (`Max`).
pub(in crate::formats) fn speaks_of(text: &str, objective: Objective) -> bool {
    let words = words(text);
    match objective {
        Objective::Min => holds(&words, COST) || holds(&words, LEAST),
        Objective::Max => holds(&words, PROFIT) || words == ["max"],
    }
}

/// What a heading calls its figures, from the least likely to be the costs of routes to the likeliest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::formats) enum CostRank {
    /// A total, a fixed cost, a reduced cost.
    Derived,
    Distance,
    Price,
    Cost,
    UnitCost,
}

/// A profit ranks as a cost does.
pub(in crate::formats) fn cost_rank(text: &str) -> Option<CostRank> {
    let words = words(text);
    let has = |vocabulary| holds(&words, vocabulary);
    if slack_side(text).is_some() {
        None
    } else if !has(COST) && !has(PROFIT) {
        has(PRICE)
            .then_some(CostRank::Price)
            .or(has(DISTANCE).then_some(CostRank::Distance))
    } else if has(TOTAL) || has(DERIVED) {
        Some(CostRank::Derived)
    } else {
        Some(if has(PER_UNIT) {
            CostRank::UnitCost
        } else {
            CostRank::Cost
        })
    }
}

/// Whether `text` heads amounts, without saying if they are supplies or demands.
pub(in crate::formats) fn is_quantity(text: &str) -> bool {
    holds(&words(text), QUANTITY) && cost_rank(text).is_none()
}

/// Whether `text` heads what is shipped.
pub(in crate::formats) fn speaks_of_shipments(text: &str) -> bool {
    holds(&words(text), SHIPMENTS) || is_quantity(text)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn labels_are_told_from_names() {
        for label in [
            "SUPPLY",
            "Plant capacity (1000 t)",
            "Capacidad de producción",
            "Disponível:",
            "maxSupply",
        ] {
            assert_eq!(amount_side(label), Some(Side::Row), "{label}");
        }
        for label in ["Demanda total", "pedido", "Requirement", "city_demand"] {
            assert_eq!(amount_side(label), Some(Side::Col), "{label}");
        }
        for name in [
            "Supply 1",
            "Demand B",
            "Supply\\Demand",
            "Demand point",
            "Unmet demand",
            "Supplier",
            "()()",
        ] {
            assert_eq!(amount_side(name), None, "{name}");
        }
    }
}
