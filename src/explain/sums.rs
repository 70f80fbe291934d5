//! Sums written out, which read alike in every language.

use super::narrator::Narrator;
use crate::model::IndexSign;
use crate::model::{Cell, Line, Loop, Number, Prices, Side, Sign, Value};

/// A longer loop ends in "…".
const MOST_TERMS: usize = 10;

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

/// The letter for the prices of a side.
pub(super) fn price_symbol(side: Side) -> char {
    side.pick('u', 'v')
}

impl Narrator<'_> {
    pub(crate) fn index_formula(&self) -> &'static str {
        match self.voice.index {
            IndexSign::CostMinusPrices => "c - u - v",
            IndexSign::PricesMinusCost => "u + v - c",
        }
    }

    /// The formula with the figures of `cell`: "18 - 12 - 11".
    pub(super) fn index_sum(&self, cell: Cell, prices: &Prices) -> String {
        let cost = self.cost(cell);
        let u = self.value(prices.rows[cell.row]);
        let v = self.value(prices.cols[cell.col]);
        match self.voice.index {
            IndexSign::CostMinusPrices => format!("{cost} - {} - {}", term(u), term(v)),
            IndexSign::PricesMinusCost => format!("{u} + {} - {}", term(v), term(cost)),
        }
    }

    /// How the price of `line` follows from a basic cell on it: "12 - 5 = 7".
    pub(super) fn price_sum(&self, line: Line, basic: Cell, prices: &Prices) -> String {
        let known = self.value(prices[basic.line(line.side.other())]);
        let sum = subtraction(self.cost(basic), known);
        format!("{sum} = {}", self.value(prices[line]))
    }

    /// Russell's figure for `cell`, from the highest costs of its row and its column: "2 - 20 - 14 = -32".
    pub(super) fn russell_sum(&self, cell: Cell, [u, v]: [Value; 2]) -> String {
        let result = self.value(self.tableau.cost(cell) - u - v);
        let u = term(self.value(u));
        let v = term(self.value(v));
        format!("{} - {u} - {v} = {result}", self.cost(cell))
    }

    /// The costs round a loop with their signs, "+18 -14 +2 -11", which add up to the index as it is shown.
    pub(super) fn loop_sum(&self, corners: &Loop) -> String {
        let added = match self.voice.index {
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
