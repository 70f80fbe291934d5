//! A method's working figures as the course writes them.

use super::solver::Solver;
use crate::model::{Number, Value};

impl Solver {
    /// One of [`Solver::costs`], or a sum of them: a cost, a profit or a regret.
    pub(crate) fn show_value(&self, value: Value) -> Number {
        match self.regret() {
            Some(_) => self.tableau().show_difference(value),
            None => self.tableau().show_value(value),
        }
    }
}
