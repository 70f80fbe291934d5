//! The verdict in words.

use super::narrator::{Narrator, joined, side_key};
use crate::analysis::{ShipLess, Solved, Verdict};
use crate::base::lang::{listed, say};
use crate::model::{Line, Number, Side, Value};
use crate::stepper::{Method, Solver};

impl Narrator<'_> {
    /// The result in a sentence or two, whichever method found it.
    pub(crate) fn verdict(&self, solved: &Solved) -> String {
        if let Verdict::NoPlan(proof) = &solved.verdict {
            return say!(self.lang, verdict_no_plan, proof = self.proof(proof));
        }
        let total = self.total(solved.total);
        if let Some(longest) = self.longest(solved) {
            return if solved.is_unique() {
                say!(self.lang, verdict_time_unique, longest, total)
            } else {
                say!(self.lang, verdict_time_not_unique, longest, total)
            };
        }
        let objective = self.total_key();
        if solved.is_unique() {
            say!(self.lang, verdict_unique, objective, total)
        } else {
            say!(self.lang, verdict_not_unique, objective, total)
        }
    }

    /// The time of the slowest route in use, where that is what counts.
    pub(crate) fn longest(&self, solved: &Solved) -> Option<Number> {
        let longest = solved.longest()?;
        Some(self.difference(Value::from_cost(Some(longest))))
    }

    /// The verdict, and all that a planner should know about it.
    pub(crate) fn verdict_with_remarks(&self, solved: &Solved) -> String {
        joined(
            [self.verdict(solved)]
                .into_iter()
                .chain(self.remarks(solved, 3)),
        )
    }

    /// Why the method stops, then the verdict and all that a planner should know about it.
    pub(crate) fn conclusion(&self, solver: &Solver, solved: &Solved) -> String {
        let mut sentences = vec![
            self.why_it_stops(solver.method(), solved),
            self.verdict(solved),
        ];
        sentences.extend(self.idle_zero(solver, solved));
        sentences.extend(self.given_gap(solver, solved));
        sentences.extend(self.remarks(solved, 3));
        joined(sentences)
    }

    fn why_it_stops(&self, method: Method, solved: &Solved) -> String {
        let lang = self.lang;
        let sign = self.sign_key();
        match (method.start(), solved.best()) {
            (Some(_), _) if self.tableau.has_limits() => self.last_test_with_limits(solved),
            (Some(_), Some(_)) => say!(lang, verdict_no_index_improves, sign),
            (Some(_), None) => say!(lang, verdict_no_index_improves_but_m, sign),
            (None, Some(_)) if self.is_hungarian(method) => {
                self.hungarian_result(&solved.optimum.plan)
            }
            (None, Some(_)) => say!(lang, verdict_all_shipped),
            (None, None) => say!(lang, verdict_all_shipped_but_m),
        }
    }

    /// Books teach that a zero index means a second optimum. Where it does not, say why.
    fn idle_zero(&self, solver: &Solver, solved: &Solved) -> Option<String> {
        let unique = solved.best().is_some() && solved.is_unique();
        if !unique || solver.method().start().is_none() {
            return None;
        }
        for cell in self.tableau.size().cells() {
            let cost = solved.tableau.cost(cell);
            let index = solved.optimum.prices.index_of(cell, cost);
            let limits = self.tableau.limits(cell);
            let may_enter = !solved.optimum.plan.is_basic(cell) && limits.has_room(limits.minimum);
            if may_enter && index == Value::ZERO && !cost.holds_m() {
                return Some(say!(self.lang, verdict_idle_zero, route = self.route(cell)));
            }
        }
        None
    }

    /// How far the given plan is from the optimum.
    pub(crate) fn given_gap(&self, solver: &Solver, solved: &Solved) -> Option<String> {
        let given = solver.given_plan()?;
        let effect = self.effect(solved.best()? - given.written_total);
        Some(say!(self.lang, verdict_against_given, effect))
    }

    /// Why no plan is faster, full depots, unused supply, unmet demand, and whether shipping less would pay. Without a plan, what
    /// could be delivered. Each lists at most `most` places.
    pub(crate) fn remarks(&self, solved: &Solved, most: usize) -> Vec<String> {
        let Verdict::Optimal { ship_less, .. } = &solved.verdict else {
            return Vec::from_iter(self.deliverable(solved));
        };
        let mut remarks = Vec::from_iter(self.no_faster(solved));
        remarks.extend(self.full_depots(solved, most));
        for side in Side::BOTH {
            remarks.extend(self.slack(solved, side, most));
        }
        remarks.extend(self.slack_cost(solved));
        if let Some(ship_less) = ship_less {
            remarks.push(self.ship_less(ship_less));
        }
        remarks
    }

    fn full_depots(&self, solved: &Solved, most: usize) -> Option<String> {
        let mut places = Vec::new();
        for own in self.tableau.full_depots(&solved.optimum.plan) {
            let column = own.line(Side::Col);
            let amount = self.amount(self.tableau.buffer_of(column));
            let name = self.name(column);
            places.push(say!(self.lang, verdict_slack_place, amount, name));
        }
        if places.is_empty() {
            return None;
        }
        let places = listed(self.lang, places, most);
        Some(say!(self.lang, verdict_full_depots, places))
    }

    fn deliverable(&self, solved: &Solved) -> Option<String> {
        let most = self.amount(solved.deliverable.filter(|&most| most > 0)?);
        let all = self.amount(self.tableau.problem().all_that_ships());
        Some(say!(self.lang, verdict_deliverable, most, all))
    }

    fn slack(&self, solved: &Solved, side: Side, most: usize) -> Option<String> {
        let mut places = Vec::new();
        for (index, amount) in solved.slack(side).into_iter().enumerate() {
            if amount > 0 {
                let amount = self.amount(amount);
                let name = self.name(Line::new(side, index));
                places.push(say!(self.lang, verdict_slack_place, amount, name));
            }
        }
        if places.is_empty() {
            return None;
        }
        let places = listed(self.lang, places, most);
        Some(say!(
            self.lang,
            verdict_slack,
            side = side_key(side),
            places
        ))
    }

    /// The part of the total that no route accounts for.
    fn slack_cost(&self, solved: &Solved) -> Option<String> {
        let on_dummy = self.tableau.slack_cells(&solved.optimum.plan);
        let costs = on_dummy.map(|(cell, amount)| self.tableau.cost(cell).times(amount));
        let cost = self.saving(costs.sum());
        (!cost.is_zero()).then(|| say!(self.lang, verdict_slack_cost, cost))
    }

    pub(crate) fn ship_less(&self, ship_less: &ShipLess) -> String {
        let source = self.name(ship_less.places.rows);
        let destination = self.name(ship_less.places.cols);
        let saving = self.difference(ship_less.saving);
        say!(self.lang, verdict_ship_less, saving, source, destination)
    }
}
