//! What happens before the first step: Phase A, and whatever the method prepares.

use super::narrator::{Narrator, joined, side_key};
use crate::base::lang::say;
use crate::model::{Aim, Cell, Line, Regret, Side, Sides};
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
            self.figures(solver.method()),
            self.limits_opening(solver),
            self.preparation(solver.method()),
        ])
    }

    pub(super) fn balance(&self) -> String {
        let problem = self.tableau.problem();
        let totals = Sides::from_fn(|side| problem.total_amount(side));
        let supply = self.amount(totals.rows);
        let demand = self.amount(totals.cols);
        let gap = self.amount((totals.rows - totals.cols).abs());
        let dummies: Vec<Line> = self.tableau.dummies().collect();
        match dummies[..] {
            [] => say!(self.lang, step_balanced, supply),
            [dummy] if dummy.side == Side::Col => {
                say!(self.lang, step_dummy_destination, supply, demand, gap)
            }
            [_] => say!(self.lang, step_dummy_source, supply, demand, gap),
            [row, col, ..] if self.tableau.cost(row.cell(col.index)).holds_m() => {
                let amounts = self.tableau.amounts();
                let shipped = self.amount(totals.rows - amounts[col]);
                let unused = self.amount(amounts[col]);
                let unmet = self.amount(amounts[row]);
                say!(
                    self.lang,
                    bounded_dummies_most,
                    supply,
                    demand,
                    shipped,
                    unused,
                    unmet
                )
            }
            _ => say!(self.lang, bounded_dummies_free, supply, demand),
        }
    }

    fn dummy_for_last(&self, solver: &Solver) -> String {
        match solver.driver().map(Driver::unseen) {
            None | Some([]) => String::new(),
            Some([_]) => say!(self.lang, step_dummy_last),
            Some(_) => say!(self.lang, bounded_dummies_last),
        }
    }

    /// A sentence for each kind of line that has a buffer.
    fn buffers(&self) -> String {
        let lang = self.lang;
        let problem = self.tableau.problem();
        let depots = problem.depots().iter().copied();
        let (places, bypasses): (Vec<Cell>, _) =
            depots.partition(|&own| problem.places().holds(own));
        let (limited, free): (Vec<Cell>, _) = places
            .into_iter()
            .partition(|own| problem.throughput(own.col).is_some());
        let buffer = self.amount(self.tableau.buffer());
        let mut sentences = Vec::new();
        if !free.is_empty() {
            sentences.push(say!(lang, step_buffers, names = self.depots(&free), buffer));
        }
        if !limited.is_empty() {
            sentences.push(say!(
                lang,
                bounded_throughputs,
                names = self.depots(&limited)
            ));
        }
        if !bypasses.is_empty() {
            let names = self.depots(&bypasses);
            sentences.push(say!(
                lang,
                bounded_bypasses,
                count = bypasses.len(),
                names,
                buffer
            ));
        }
        joined(sentences)
    }

    fn depots(&self, own_cells: &[Cell]) -> String {
        self.names(own_cells.iter().map(|own| own.line(Side::Row)), 4)
    }

    fn own_lines(&self) -> String {
        let problem = self.tableau.problem();
        let (limited, free): (Vec<Line>, _) = self
            .tableau
            .split_lines()
            .partition(|line| line.side == Side::Col && problem.throughput(line.index).is_some());
        let mut sentences = Vec::new();
        for side in Side::BOTH {
            let names = self.names(free.iter().copied().filter(|line| line.side == side), 3);
            if !names.is_empty() {
                sentences.push(say!(
                    self.lang,
                    step_own_lines,
                    side = side_key(side),
                    names
                ));
            }
        }
        if !limited.is_empty() {
            sentences.push(say!(
                self.lang,
                bounded_own_demand,
                names = self.names(limited, 3)
            ));
        }
        joined(sentences)
    }

    /// How the table of regrets was made.
    fn regrets(&self, regret: Regret) -> String {
        let highest = self.difference(regret.highest_profit);
        let join_later = regret.later_dummies != Sides::default();
        let dummies = match (self.tableau.dummies().count(), join_later) {
            (0, _) => String::new(),
            (1, false) => say!(self.lang, step_regrets_of_dummy),
            (1, true) => say!(self.lang, step_regrets_before_dummy),
            (_, false) => say!(self.lang, bounded_regrets_of_dummies),
            (_, true) => say!(self.lang, bounded_regrets_before_dummies, highest),
        };
        joined([say!(self.lang, step_regrets, highest), dummies])
    }

    /// How to read figures that are no costs.
    fn figures(&self, method: Method) -> String {
        if self.tableau.problem().aim == Aim::Time {
            say!(self.lang, timed_opening)
        } else if let Some(regret) = self.regret {
            self.regrets(regret)
        } else if !self.tableau.maximises() {
            String::new()
        } else if method.improve.needs_start() && !self.tableau.has_limits() {
            say!(self.lang, step_profits_and_index, sign = self.sign_key())
        } else {
            say!(self.lang, step_profits)
        }
    }
}
