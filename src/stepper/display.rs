//! A method's working figures as the course writes them.

use super::solver::Solver;
use crate::model::{IndexSign, Number, Side, Value};

impl Solver {
    /// One of [`Solver::costs`], or a sum of them: a cost, a profit or a regret.
    pub(crate) fn show_value(&self, value: Value) -> Number {
        match self.regret() {
            Some(_) => self.tableau().show_difference(value),
            None => self.tableau().show_value(value),
        }
    }

    /// The u or the v of a basis.
    pub(crate) fn show_price(&self, side: Side, price: Value) -> Number {
        self.show_value(self.conventions().prices.shown(side, price))
    }

    pub(crate) fn show_index(&self, index: Value) -> Number {
        match self.conventions().index {
            IndexSign::CostMinusPrices => self.show_value(index),
            IndexSign::PricesMinusCost => self.show_value(-index),
        }
    }
}
