//! The regret table, which turns a problem of profits into one of costs: the highest profit less each cell's.

use super::conventions::Profits;
use super::grid::{Cell, Line, Sides};
use super::plan::Prices;
use super::tableau::Tableau;
use super::value::Value;

/// The way from a tableau's own figures, which are negated profits, to regrets and back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Regret {
    pub highest_profit: Value,
    /// The dummies that join the table afterwards, and so keep their own costs.
    pub later_dummies: Sides<Option<Line>>,
}

impl Regret {
    /// `None` unless `tableau` maximises and `profits` asks for regrets.
    pub(crate) fn new(tableau: &Tableau, profits: Profits) -> Option<Self> {
        let later_dummies = match profits {
            _ if !tableau.maximises() => return None,
            Profits::AsTyped => return None,
            Profits::Regret => Sides::default(),
            Profits::RegretBeforeDummy => Sides::from_fn(|side| tableau.dummy_on(side)),
        };
        let mut regret = Regret {
            highest_profit: Value::ZERO,
            later_dummies,
        };
        let allowed = (0..tableau.size().rows).flat_map(|row| tableau.allowed_in(row));
        let profits = allowed
            .filter(|&(cell, _)| !regret.keeps_own_cost(cell))
            .map(|(_, cost)| -cost);
        regret.highest_profit = profits.max().unwrap_or_default();
        Some(regret)
    }

    /// The figure in `cell`, whose cost in the tableau is `cost`.
    ///
    /// The highest profit plus M is simply called M again. [`Regret::difference`] takes that renaming back.
    pub(crate) fn of(&self, cell: Cell, cost: Value) -> Value {
        let renamed = cost - self.highest_profits_in(cost);
        // Where two later dummies meet, it is taken off twice. Otherwise shipping less would seem to pay.
        let taken_off = self.later_dummies_of(cell).map(|_| self.highest_profit);
        renamed + self.highest_profit - taken_off.sum()
    }

    fn later_dummies_of(&self, cell: Cell) -> impl Iterator<Item = Line> {
        let lines = cell.lines().into_iter();
        lines.filter(|&line| self.later_dummies[line.side] == Some(line))
    }

    /// Whether `cell` joined the table after the regrets were made.
    pub(crate) fn keeps_own_cost(&self, cell: Cell) -> bool {
        self.later_dummies_of(cell).next().is_some()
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
        for dummy in self
            .later_dummies
            .rows
            .into_iter()
            .chain(self.later_dummies.cols)
        {
            own[dummy] += self.highest_profit;
        }
        own
    }

    /// The highest profit, once for each M in `value`.
    fn highest_profits_in(&self, value: Value) -> Value {
        Value::new(0, i128::from(value.m()) * self.highest_profit.rest())
    }
}
