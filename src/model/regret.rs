//! The regret table, which turns a problem of profits into one of costs: the highest profit less each cell's.

use super::conventions::Profits;
use super::grid::{Cell, Line};
use super::plan::Prices;
use super::tableau::Tableau;
use super::value::Value;

/// The way from a tableau's own figures, which are negated profits, to regrets and back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Regret {
    pub highest_profit: Value,
    /// A dummy that joins the table afterwards, and so keeps its own costs.
    pub later_dummy: Option<Line>,
}

impl Regret {
    /// `None` unless `tableau` maximises and `profits` asks for regrets.
    pub(crate) fn new(tableau: &Tableau, profits: Profits) -> Option<Self> {
        let later_dummy = match profits {
            _ if !tableau.maximises() => return None,
            Profits::AsTyped => return None,
            Profits::Regret => None,
            Profits::RegretBeforeDummy => tableau.dummy(),
        };
        let allowed = (0..tableau.size().rows).flat_map(|row| tableau.allowed_in(row));
        let profits = allowed
            .filter(|&(cell, _)| !lies_on(cell, later_dummy))
            .map(|(_, cost)| -cost);
        Some(Regret {
            highest_profit: profits.max().unwrap_or_default(),
            later_dummy,
        })
    }

    /// The figure in `cell`, whose cost in the tableau is `cost`.
    ///
    /// The highest profit plus M is simply called M again. [`Regret::difference`] takes that renaming back.
    pub(crate) fn of(&self, cell: Cell, cost: Value) -> Value {
        let renamed = cost - self.highest_profits_in(cost);
        if self.keeps_own_cost(cell) {
            renamed
        } else {
            renamed + self.highest_profit
        }
    }

    /// Whether `cell` joined the table after the regrets were made.
    pub(crate) fn keeps_own_cost(&self, cell: Cell) -> bool {
        lies_on(cell, self.later_dummy)
    }

    /// An index, or any other difference of regrets, in the tableau's own terms.
    pub(crate) fn difference(&self, value: Value) -> Value {
        value + self.highest_profits_in(value)
    }

    /// Prices for which u + v is the regret, as prices for which it is the tableau's own cost.
    pub(crate) fn prices(&self, prices: &Prices) -> Prices {
        let mut own = prices.clone();
        for price in own.rows.iter_mut().chain(&mut own.cols) {
            *price = self.difference(*price);
        }
        for v in &mut own.cols {
            *v -= self.highest_profit;
        }
        if let Some(dummy) = self.later_dummy {
            own[dummy] += self.highest_profit;
        }
        own
    }

    /// The highest profit, once for each M in `value`.
    fn highest_profits_in(&self, value: Value) -> Value {
        Value::new(0, i128::from(value.m()) * self.highest_profit.rest())
    }
}

fn lies_on(cell: Cell, line: Option<Line>) -> bool {
    line.is_some_and(|line| cell.line(line.side) == line)
}
