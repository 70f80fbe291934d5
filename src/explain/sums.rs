//! Sums written out, which read alike in every language.

use super::narrator::Narrator;
use crate::model::{Cell, IndexSign, Line, Loop, Number, PriceForm, Prices, Side, Sign, Value};

/// A longer loop ends in "…".
const MOST_TERMS: usize = 10;
/// So does a longer list, or a longer sum of any other kind.
const MOST_FIGURES: usize = 12;

/// A number as part of a sum: in brackets if it has a sign of its own.
pub(super) fn term(number: Number) -> String {
    let text = number.to_string();
    if text.contains(['-', '+']) {
        format!("({text})")
    } else {
        text
    }
}

/// "7 - 3", or "7 - (-3)".
pub(super) fn subtraction(from: Number, taken: Number) -> String {
    format!("{from} - {}", term(taken))
}

fn addition(first: Number, second: Number) -> String {
    format!("{first} + {}", term(second))
}

/// `figures` with `between` them.
pub(super) fn written_out(figures: impl Iterator<Item = impl ToString>, between: &str) -> String {
    let first = figures.take(MOST_FIGURES + 1);
    let mut texts: Vec<String> = first.map(|figure| figure.to_string()).collect();
    if let Some(beyond) = texts.get_mut(MOST_FIGURES) {
        "…".clone_into(beyond);
    }
    texts.join(between)
}

/// The letter for the prices of a side.
pub(crate) fn price_symbol(side: Side) -> char {
    side.pick('u', 'v')
}

impl Narrator<'_> {
    /// How the two prices make up the cost of a basic cell.
    pub(crate) fn price_formula(&self) -> &'static str {
        match self.conventions.prices {
            PriceForm::UPlusV => "u + v",
            PriceForm::UMinusV => "u - v",
            PriceForm::VMinusU => "v - u",
        }
    }

    pub(crate) fn index_formula(&self) -> String {
        let prices = self.price_formula();
        match (self.conventions.index, self.conventions.prices) {
            (IndexSign::CostMinusPrices, PriceForm::UPlusV) => "c - u - v".to_owned(),
            (IndexSign::CostMinusPrices, _) => format!("c - ({prices})"),
            (IndexSign::PricesMinusCost, _) => format!("{prices} - c"),
        }
    }

    /// The u and the v of `cell`.
    fn prices_of(&self, cell: Cell, prices: &Prices) -> [Number; 2] {
        cell.lines().map(|line| self.price(line.side, prices[line]))
    }

    /// [`Narrator::price_formula`] with the figures of `cell`: "12 + 11".
    pub(super) fn prices_sum(&self, cell: Cell, prices: &Prices) -> String {
        let [u, v] = self.prices_of(cell, prices);
        match self.conventions.prices {
            PriceForm::UPlusV => addition(u, v),
            PriceForm::UMinusV => subtraction(u, v),
            PriceForm::VMinusU => subtraction(v, u),
        }
    }

    /// [`Narrator::index_formula`] with the figures of `cell`: "18 - 12 - 11".
    pub(super) fn index_sum(&self, cell: Cell, prices: &Prices) -> String {
        let cost = self.cost(cell);
        let [u, v] = self.prices_of(cell, prices).map(term);
        let sum = self.prices_sum(cell, prices);
        match (self.conventions.index, self.conventions.prices) {
            (IndexSign::CostMinusPrices, PriceForm::UPlusV) => format!("{cost} - {u} - {v}"),
            (IndexSign::CostMinusPrices, _) => format!("{cost} - ({sum})"),
            (IndexSign::PricesMinusCost, _) => format!("{sum} - {}", term(cost)),
        }
    }

    /// How the price of `line` follows from a basic cell on it: "12 - 5 = 7".
    pub(super) fn price_sum(&self, line: Line, basic: Cell, prices: &Prices) -> String {
        let terms = self.price_terms(line, basic, prices);
        format!("{terms} = {}", self.price(line.side, prices[line]))
    }

    /// That sum without its result.
    pub(super) fn price_terms(&self, line: Line, basic: Cell, prices: &Prices) -> String {
        let other = basic.line(line.side.other());
        let known = self.price(other.side, prices[other]);
        let cost = self.cost(basic);
        match self.conventions.prices.subtracted() {
            None => subtraction(cost, known),
            Some(side) if side == line.side => subtraction(known, cost),
            Some(_) => addition(cost, known),
        }
    }

    /// Russell's figure for `cell`, from the highest costs of its row and its column: "2 - 20 - 14 = -32".
    pub(super) fn russell_sum(&self, cell: Cell, [u, v]: [Value; 2]) -> String {
        let result = self.value(self.cell_value(cell) - u - v);
        let u = term(self.value(u));
        let v = term(self.value(v));
        format!("{} - {u} - {v} = {result}", self.cost(cell))
    }

    /// The costs round a loop with their signs, "+18 -14 +2 -11", which add up to the index as it is shown.
    pub(super) fn loop_sum(&self, corners: &Loop) -> String {
        let added = match self.conventions.index {
            IndexSign::CostMinusPrices => Sign::Plus,
            IndexSign::PricesMinusCost => Sign::Minus,
        };
        let mut terms = Vec::new();
        for corner in corners.corners().take(MOST_TERMS) {
            let sign = if corner.sign == added { '+' } else { '-' };
            terms.push(format!("{sign}{}", term(self.cost(corner.cell))));
        }
        if corners.cells().len() > MOST_TERMS {
            terms.push("…".to_owned());
        }
        terms.join(" ")
    }
}
