//! What happens before the first step: Phase A, and whatever the method prepares.

use super::narrator::{Narrator, joined, side_key};
use crate::base::lang::say;
use crate::model::{Regret, Side, Sides};
use crate::start::Driver;
use crate::stepper::{Method, Solver};

impl Narrator<'_> {
    pub(crate) fn opening(&self, solver: &Solver) -> String {
        if solver.hungarian().is_some() {
            return self.hungarian_opening();
        }
        joined([
            self.balance(),
            self.dummy_for_last(solver),
            self.buffers(),
            self.own_lines(),
            self.profits(solver.method()),
            self.preparation(solver.method()),
        ])
    }

    pub(super) fn balance(&self) -> String {
        let problem = self.tableau.problem();
        let totals = Sides::from_fn(|side| problem.total_amount(side));
        let supply = self.amount(totals.rows);
        let demand = self.amount(totals.cols);
        let gap = self.amount((totals.rows - totals.cols).abs());
        match self.tableau.dummy().map(|dummy| dummy.side) {
            None => say!(self.lang, step_balanced, supply),
            Some(Side::Col) => say!(self.lang, step_dummy_destination, supply, demand, gap),
            Some(Side::Row) => say!(self.lang, step_dummy_source, supply, demand, gap),
        }
    }

    fn dummy_for_last(&self, solver: &Solver) -> String {
        match solver.driver().and_then(Driver::unseen) {
            Some(_) => say!(self.lang, step_dummy_last),
            None => String::new(),
        }
    }

    fn buffers(&self) -> String {
        let depots = self.tableau.problem().depots();
        if depots.is_empty() {
            return String::new();
        }
        let names = self.names(depots.iter().map(|cell| cell.line(Side::Row)), 4);
        let buffer = self.amount(self.tableau.buffer());
        say!(self.lang, step_buffers, names, buffer)
    }

    fn own_lines(&self) -> String {
        let split = self.tableau.split_lines();
        let Some(first) = split.clone().next() else {
            return String::new();
        };
        let side = side_key(first.side);
        let names = self.names(split, 3);
        say!(self.lang, step_own_lines, side, names)
    }

    /// How the table of regrets was made.
    fn regrets(&self, regret: Regret) -> String {
        let highest = self.difference(regret.highest_profit);
        let dummy = match (self.tableau.dummy(), regret.later_dummy) {
            (None, _) => String::new(),
            (Some(_), None) => say!(self.lang, step_regrets_of_dummy),
            (Some(_), Some(_)) => say!(self.lang, step_regrets_before_dummy),
        };
        joined([say!(self.lang, step_regrets, highest), dummy])
    }

    fn profits(&self, method: Method) -> String {
        if let Some(regret) = self.regret {
            self.regrets(regret)
        } else if !self.tableau.maximises() {
            String::new()
        } else if method.improve.needs_start() {
            say!(self.lang, step_profits_and_index, sign = self.sign_key())
        } else {
            say!(self.lang, step_profits)
        }
    }
}
