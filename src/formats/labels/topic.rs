//! What the label of some unread figures says that they are.

use super::headings::{amount_side, cost_rank, slack_side};
use super::vocabulary::{
    ACTIVITY, CAPACITY, CEILING, CHARGE, COST, DISTANCE, FLOOR, GOAL, MAXIMISE, MINIMISE, OUTCOME,
    PER, PER_UNIT, PRICE, PROFIT, QUANTITY, RATE, REPORT, RESULT, ROUTE, SHIPMENTS, TOTAL,
};
use super::words::{holds, name_key, words};

/// What a label says that its figures are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::formats) enum Topic {
    Unknown,
    /// Worked out by solving: shipments, their cost, what is left over.
    Result,
    Total,
    /// A supply or a demand.
    Amount,
    /// "Tonnes": of what, it does not say.
    Quantity,
    /// A supply, or else a limit.
    Capacity,
    /// The most that may be shipped or spent.
    Limit,
    /// The least that must be shipped.
    Floor,
    Cost,
    /// A cost for each mile, hour or tonne.
    Rate,
    /// A cost besides the freight.
    Charge,
    /// A profit, a revenue or a price.
    Gain,
    Distance,
}

pub(in crate::formats) fn topic(text: &str) -> Topic {
    let words = words(text);
    let has = |vocabulary| holds(&words, vocabulary);
    let is_money = has(COST) || has(PROFIT) || has(PRICE) || has(CHARGE);
    let is_per_unit = has(PER) || text.contains('/');
    let is_extreme = has(CEILING) || has(FLOOR) || has(MAXIMISE) || has(MINIMISE);
    let is_of_shipments = has(SHIPMENTS) || has(QUANTITY) || has(ROUTE);
    if has("budget presupuesto") {
        Topic::Limit
    } else if slack_side(text).is_some() {
        Topic::Charge
    } else if is_money && (has(RESULT) || (!is_per_unit && (has(TOTAL) || is_extreme))) {
        Topic::Result
    } else if has(CHARGE) || (is_money && has(ACTIVITY)) {
        Topic::Charge
    } else if has(PROFIT) || (has(PRICE) && !is_per_unit) {
        Topic::Gain
    } else if has(RATE) || (is_per_unit && (is_money || names_unit_after_per(text))) {
        Topic::Rate
    } else if is_money {
        Topic::Cost
    } else if has(GOAL) || has(RESULT) || has(OUTCOME) {
        Topic::Result
    } else if has(CAPACITY) && has(TOTAL) {
        Topic::Total
    } else if has(CAPACITY) && !is_of_shipments {
        Topic::Capacity
    } else if has(CAPACITY) || (has(CEILING) && !has("lower") && amount_side(text).is_none()) {
        Topic::Limit
    } else if (has(FLOOR) && words.len() > 1 && !has("row column"))
        || (has(ACTIVITY) && has(SHIPMENTS))
    {
        Topic::Floor
    } else if has(SHIPMENTS) {
        Topic::Result
    } else if has(TOTAL) {
        Topic::Total
    } else if amount_side(text).is_some() {
        Topic::Amount
    } else if has(DISTANCE) {
        Topic::Distance
    } else if has(QUANTITY) {
        Topic::Quantity
    } else {
        Topic::Unknown
    }
}

/// Whether `text` is like "$/km" or "dollars per mile".
pub(in crate::formats) fn names_unit_after_per(text: &str) -> bool {
    let words = words(&text.replace('/', " per "));
    let mut after = words.split(|word| PER.split(' ').any(|per| per == word));
    after.nth(1).is_some_and(|unit| {
        holds(
            unit,
            "km kilometre kilometer kilometro mile miles milla hour hora",
        )
    })
}

/// Whether `text` says "cost" or "profit" without saying which of several: "Unit shipping costs 2024".
pub(in crate::formats) fn is_plain_cost(text: &str) -> bool {
    const FILLER: &str = "shipping transport transportation transporte envio table tabla matrix matriz of de \
        del old new ton tonne case usd eur";
    words(text).chunks(1).all(|word| {
        word[0].starts_with(|c: char| c.is_ascii_digit())
            || [COST, PROFIT, PRICE, PER_UNIT, FILLER]
                .iter()
                .any(|list| holds(word, list))
    })
}

/// Whether `text` is like "Production cost" or "Selling price", and so names no place. One word alone may: Price.
pub(in crate::formats) fn heads_other_money(text: &str) -> bool {
    cost_rank(text).is_some()
        && words(text).len() > 1
        && matches!(
            topic(text),
            Topic::Cost | Topic::Charge | Topic::Rate | Topic::Gain
        )
}

/// Whether `text` heads limits or further charges, and is no title that only mentions them.
pub(in crate::formats) fn heads_side_table(text: &str) -> bool {
    match topic(text) {
        Topic::Capacity => words(text).len() == 1,
        Topic::Limit | Topic::Floor | Topic::Charge => words(text).len() <= 3,
        _ => false,
    }
}

/// Whether a sheet of this name is a report that a spreadsheet's solver wrote.
pub(in crate::formats) fn is_report(name: &str) -> bool {
    let words = words(name);
    holds(&words, "report informe relatorio") && holds(&words, REPORT)
}

/// Whether a column holds the least that each route must carry, or something paid besides its cost.
pub(in crate::formats) fn is_floor_or_charge(heading: &str) -> bool {
    /// Beside a tableau these could head a statistic, but not beside routes.
    const FLOORS: [&str; 6] = ["min", "minimum", "minimo", "mínimo", "lower", "lb"];
    matches!(topic(heading), Topic::Floor | Topic::Charge)
        || FLOORS.contains(&name_key(heading).as_str())
}
