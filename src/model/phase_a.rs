//! Phase A: the lines that are added to a problem to balance it, and the amounts of all lines.
//!
//! In a network, a depot has a row and a column, each the other's *twin*, and both get a *buffer* that can stay on
//! the free cell where they meet. Say that depot D has a supply of 5, and that there is more supply than demand.
//! The dummy may then take D's 5, but none of its buffer. So the 5 moves to an added row, the *holder*, which
//! reaches only D's column and the dummy. D's own row is then said to be *split*.
//!
//! A throughput is simply that depot's buffer. Its column must then count arrivals and nothing else: so its
//! demand is always split off, and its supply never is, but reaches the dummy by a cell of that capacity.

use super::grid::{Line, Side, Sides};
use super::problem::{Problem, Ship};
use super::value::Amount;

#[derive(Clone, Debug)]
pub(super) struct Balance {
    /// The problem's lines, then the holders, then a dummy.
    pub amounts: Sides<Vec<Amount>>,
    /// The depots' lines that have a holder, in the order of the holders.
    pub split: Sides<Vec<Line>>,
    /// A dummy row makes up unmet demand, and a dummy column takes unused supply.
    pub has_dummy: Sides<bool>,
    /// Whether the two dummies may trade with each other, so that any amount may be shipped.
    pub is_amount_free: bool,
    /// That of the depots without a throughput.
    pub buffer: Amount,
}

impl Balance {
    /// `most` is the amount to ship under [`Ship::Most`]. Without it, that amount is left free.
    pub(super) fn new(problem: &Problem, most: Option<Amount>) -> Self {
        let totals = Sides::from_fn(|side| problem.total_amount(side));
        let shipped = match problem.ship {
            Ship::All => Some(totals.rows.min(totals.cols)),
            Ship::Most => most,
            Ship::Paying => None,
        };
        let mut balance = Balance {
            amounts: Sides::from_fn(|side| problem.lines[side].amounts.clone()),
            split: Sides::default(),
            has_dummy: Sides::from_fn(|side| {
                problem.ship != Ship::All || totals[side.other()] > totals[side]
            }),
            is_amount_free: shipped.is_none(),
            buffer: 0,
        };
        for side in Side::BOTH {
            balance.add_holders(problem, side);
            if balance.has_dummy[side] {
                balance.amounts[side].push(totals[side.other()] - shipped.unwrap_or(0));
            }
        }
        for depot in problem.depots() {
            let throughput = problem.throughput(depot.col).unwrap_or(0);
            balance.amounts.rows[depot.row] += throughput;
            balance.amounts.cols[depot.col] += throughput;
        }
        balance.add_buffer(
            problem,
            totals.rows.max(totals.cols) + problem.most_in_cycles(),
        );
        balance
    }

    fn add_holders(&mut self, problem: &Problem, side: Side) {
        for depot in problem.depots() {
            let line = depot.line(side);
            let needs_holder = match problem.throughput(depot.col) {
                Some(_) => side == Side::Col,
                None => self.has_dummy[side.other()] && problem.slack_cost(line).is_some(),
            };
            if needs_holder && problem.amount(line) > 0 {
                let own = std::mem::take(&mut self.amounts[line]);
                self.amounts[side].push(own);
                self.split[side].push(line);
            }
        }
    }

    pub(super) fn add_buffer(&mut self, problem: &Problem, amount: Amount) {
        self.buffer += amount;
        for depot in problem.depots() {
            if problem.throughput(depot.col).is_none() {
                self.amounts.rows[depot.row] += amount;
                self.amounts.cols[depot.col] += amount;
            }
        }
    }
}

impl Problem {
    /// Goods only go round a cycle to fill a route, to meet a minimum, or up to a throughput. So the sum of all limits
    /// bounds them.
    pub(crate) fn most_in_cycles(&self) -> Amount {
        let mut most = 0;
        for route in self.routes.limited() {
            most += route.limits.minimum + route.limits.capacity.unwrap_or(0);
        }
        for depot in self.depots() {
            most += self.throughput(depot.col).unwrap_or(0);
        }
        most
    }
}
