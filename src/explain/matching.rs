//! What `match` has found, in words.

use std::collections::BTreeSet;

use itertools::Itertools;

use super::methods::rule_title;
use super::narrator::{Narrator, joined};
use crate::analysis::matching::{Departure, Diagnosis, Findings, Match, PathStep, PlanDiagnosis};
use crate::base::lang::{listed, say};
use crate::model::{ConventionKey, Line, Number, Plan, Total};
use crate::start::Reason;
use crate::stepper::Method;

/// A longer list of totals is given by its ends, and by those nearest to the book's.
const MOST_TOTALS_LISTED: usize = 8;
/// Beyond this, the terms of a sum are no help.
const MOST_TERMS: usize = 40;
const MOST_TIES_NAMED: usize = 6;

impl Narrator<'_> {
    /// The verdict, a paragraph at a time. It leaves out the further matches and the totals that can be reached.
    pub(crate) fn diagnosis(&self, diagnosis: &Diagnosis) -> Vec<String> {
        let mut paragraphs = Vec::new();
        if let Some(plan) = &diagnosis.plan {
            paragraphs.extend(plan.imbalances.iter().map(|&line| {
                say!(
                    self.lang,
                    match_does_not_add_up,
                    fault = self.imbalance(line)
                )
            }));
        }
        if let Some(claimed) = diagnosis.claimed {
            paragraphs.push(self.verdict_on_total(diagnosis, claimed));
        }
        if let Some(plan) = &diagnosis.plan {
            let simplest = plan.findings.matches.first();
            let is_said =
                diagnosis.claimed.is_some() && simplest == diagnosis.findings.matches.first();
            paragraphs.push(match simplest {
                Some(_) if is_said => say!(self.lang, match_plan_is_that_start),
                _ => self.verdict_on_plan(&plan.findings),
            });
            paragraphs.extend(
                diagnosis
                    .claimed
                    .and_then(|claimed| self.wrong_sum(plan, claimed)),
            );
        }
        paragraphs
    }

    /// The one thing that matters most about the file's plan, for a screen with a few lines to spare.
    pub(crate) fn plan_in_brief(&self, plan: &PlanDiagnosis, claimed: Option<Number>) -> String {
        if !plan.imbalances.is_empty() {
            let fault = plan
                .imbalances
                .iter()
                .map(|&line| self.imbalance(line))
                .join("; ");
            return say!(self.lang, match_does_not_add_up, fault);
        }
        if let Some(departure) = &plan.findings.departure {
            return joined([
                say!(self.lang, match_departs_here),
                self.likely_slip(departure),
            ]);
        }
        let wrong_sum = claimed.and_then(|claimed| self.wrong_sum(plan, claimed));
        joined([
            self.verdict_on_plan(&plan.findings),
            wrong_sum.unwrap_or_default(),
        ])
    }

    /// That the screen has taken up `found`.
    pub(crate) fn following(&self, found: &Match) -> String {
        let reading = self.reading(found.method);
        joined([
            say!(self.lang, match_following, reading),
            self.other_ties(found),
        ])
    }

    /// Which conventions of `present` are given up for `path`. Empty if none is.
    pub(crate) fn overruled(&self, path: &Match, present: Method) -> String {
        let keys = path.overrules(present);
        if keys.is_empty() {
            return String::new();
        }
        let settings = keys
            .iter()
            .map(|&key| setting(key, &present.conventions.get(key)));
        let conventions = listed(self.lang, settings, usize::MAX);
        say!(self.lang, match_overrules, conventions)
    }

    /// Each convention that one of `paths` names, in plain words.
    pub(crate) fn meanings<'m>(&self, paths: impl IntoIterator<Item = &'m Match>) -> Vec<String> {
        let mut meanings = Vec::new();
        for path in paths {
            for (key, value) in path.method.conventions.changed() {
                let setting = setting(key, &value);
                let meaning = self.convention(key, &value);
                meanings.push(say!(self.lang, match_meaning, setting, meaning));
            }
        }
        meanings.into_iter().unique().collect()
    }

    pub(crate) fn verdict_on_total(&self, diagnosis: &Diagnosis, total: Number) -> String {
        let lang = self.lang;
        let findings = &diagnosis.findings;
        if let Some(found) = findings.matches.first() {
            let reading = self.reading(found.method);
            return joined([
                say!(lang, match_total_found, reading, total),
                self.other_ties(found),
            ]);
        }
        let verdict = match (findings.complete, &findings.reachable[..]) {
            (false, _) => say!(lang, match_total_stopped, total),
            (true, [(rule, _)]) => say!(
                lang,
                match_total_not_by_rule,
                rule = rule_title(*rule, lang),
                total
            ),
            (true, _) => say!(lang, match_total_not_by_any, total),
        };
        joined([verdict, self.beside_optimum(diagnosis.optimum, total)])
    }

    /// Empty unless `total` is the optimum, or better than any plan.
    fn beside_optimum(&self, optimum: Option<Total>, total: Number) -> String {
        let Some(optimum) = optimum.map(|optimum| self.total(optimum)) else {
            return String::new();
        };
        let objective = self.tableau.problem().objective;
        if total == optimum {
            say!(self.lang, match_is_the_optimum, total)
        } else if objective.cost_of(total.to_f64() - optimum.to_f64()) < 0.0 {
            say!(self.lang, match_beats_the_optimum, optimum)
        } else {
            String::new()
        }
    }

    fn verdict_on_plan(&self, findings: &Findings) -> String {
        let lang = self.lang;
        if let Some(found) = findings.matches.first() {
            let reading = self.reading(found.method);
            return joined([
                say!(lang, match_plan_found, reading),
                self.other_ties(found),
            ]);
        }
        let verdict = if findings.complete {
            say!(lang, match_plan_not_found)
        } else {
            say!(lang, match_plan_stopped)
        };
        let departure = findings.departure.as_ref().map(|it| self.departure(it));
        joined([verdict, departure.unwrap_or_default()])
    }

    /// "Vogel", or "Vogel with ties = most".
    pub(crate) fn reading(&self, method: Method) -> String {
        let rule = rule_title(method.start, self.lang);
        let changed = method.conventions.changed();
        if changed.is_empty() {
            return rule.to_owned();
        }
        let settings = changed.iter().map(|(key, value)| setting(*key, value));
        let conventions = listed(self.lang, settings, usize::MAX);
        say!(self.lang, match_rule_with_conventions, rule, conventions)
    }

    /// Empty if every tie goes the conventions' own way.
    fn other_ties(&self, found: &Match) -> String {
        let count = found.other_ties();
        if count == 0 {
            return String::new();
        }
        let ties = (1..)
            .zip(&found.steps)
            .filter_map(|(number, step)| self.other_tie(number, step));
        let mut sentences = vec![say!(self.lang, match_other_ties, count)];
        sentences.extend(ties.take(MOST_TIES_NAMED));
        joined(sentences)
    }

    fn other_tie(&self, step: usize, taken: &PathStep) -> Option<String> {
        let lang = self.lang;
        let usual = taken.in_place_of?;
        let cell = taken.placement.cell;
        let mut sentences = Vec::new();
        if cell != usual {
            let route = self.route(cell);
            sentences.push(say!(
                lang,
                match_other_cell,
                step,
                route,
                usual = self.route(usual)
            ));
        }
        if let Some(side) = taken.placement.cross_out {
            let crossed = self.line_name(cell.line(side));
            let usual = self.line_name(cell.line(side.other()));
            sentences.push(say!(lang, match_other_line, step, crossed, usual));
        }
        Some(joined(sentences))
    }

    /// Where the plan leaves the rule, and the likely slip.
    pub(crate) fn departure(&self, departure: &Departure) -> String {
        let lang = self.lang;
        let expected = &departure.expected;
        let reading = self.reading(departure.path.method);
        let step = departure.step();
        let route = self.route(expected.cell);
        let amount = self.amount(expected.amount());
        let planned = self.amount(departure.planned);
        let mut sentences = vec![say!(
            lang,
            match_departs,
            reading,
            step,
            route,
            amount,
            planned
        )];
        if !expected.choice.tied().is_empty() {
            let others = self.routes(expected.choice.tied().iter().copied(), 3);
            sentences.push(say!(lang, match_departs_ties, others));
        }
        sentences.push(self.likely_slip(departure));
        joined(sentences)
    }

    fn likely_slip(&self, departure: &Departure) -> String {
        let lang = self.lang;
        let objective = self.objective_key();
        let expected = &departure.expected;
        let can_ship = self.amount(expected.amount());
        let Some(instead) = departure.instead else {
            let supply = self.amount(expected.left.rows);
            let demand = self.amount(expected.left.cols);
            return say!(lang, match_slip_amount, supply, demand, can_ship);
        };
        let taken = self.route(instead.cell);
        let shares = |line: Line| instead.cell.line(line.side) == line;
        match (&expected.choice.reason, instead.penalty) {
            (Reason::Penalty(largest), Some((line, penalty))) => say!(
                lang,
                match_slip_penalty,
                taken,
                line = self.line_name(line),
                penalty = self.difference(penalty),
                missed = self.line_name(largest.line),
                largest = self.difference(largest.largest),
            ),
            (Reason::Penalty(largest), None) if shares(largest.line) => {
                let line = self.line_name(largest.line);
                say!(lang, match_slip_in_line, objective, taken, line)
            }
            (Reason::Cheapest, _) if departure.compares_costs => say!(
                lang,
                match_slip_dearer,
                objective,
                taken,
                cost = self.cost(instead.cell),
                best = self.cost(expected.cell),
            ),
            _ => say!(lang, match_slip_other_cell, taken),
        }
    }

    /// `None` if the plan does come to `claimed`.
    pub(crate) fn wrong_sum(&self, diagnosis: &PlanDiagnosis, claimed: Number) -> Option<String> {
        let lang = self.lang;
        let total = self.total(self.tableau.total(&diagnosis.plan));
        if total == claimed {
            return None;
        }
        let sum = self
            .terms_of(&diagnosis.plan)
            .into_iter()
            .chain([total.to_string()])
            .join(" = ");
        let mut sentences = vec![if diagnosis.findings.matches.is_empty() {
            say!(lang, match_other_sum, claimed, sum)
        } else {
            say!(lang, match_slip_in_sum, claimed, sum)
        }];
        if let Some(slip) = diagnosis.misprice {
            let route = self.route(slip.cell);
            let cost = self.cost(slip.cell);
            let wrong = self.cost(slip.priced_as);
            let other = self.route(slip.priced_as);
            sentences.push(say!(
                lang,
                match_misprice,
                claimed,
                route,
                cost,
                wrong,
                other
            ));
        }
        Some(joined(sentences))
    }

    /// "15×2 + 5×7", unless that is too long to read.
    fn terms_of(&self, plan: &Plan) -> Option<String> {
        let mut terms = plan.shipping().map(|(cell, amount)| {
            let cost = self.cost(cell);
            if cost.is_negative() {
                format!("{}×({cost})", self.amount(amount))
            } else {
                format!("{}×{cost}", self.amount(amount))
            }
        });
        (plan.len() <= MOST_TERMS).then(|| terms.join(" + "))
    }

    /// The starting totals of one rule, from the lowest.
    pub(crate) fn reachable_totals(&self, totals: &BTreeSet<Total>) -> Vec<Number> {
        let mut shown: Vec<Number> = totals.iter().map(|&total| self.total(total)).collect();
        if self.tableau.maximises() {
            shown.reverse();
        }
        shown
    }

    /// Those totals in a line, with the ones on either side of `claimed` if they are many.
    pub(crate) fn reachable_in_brief(&self, totals: &BTreeSet<Total>, claimed: Number) -> String {
        let totals = self.reachable_totals(totals);
        if totals.len() <= MOST_TOTALS_LISTED {
            return totals.iter().join(", ");
        }
        let count = totals.len();
        let above = totals.partition_point(|total| total.to_f64() < claimed.to_f64());
        let nearest = &totals[above.saturating_sub(1)..count.min(above + 1)];
        let nearest = listed(self.lang, nearest.iter().map(Number::to_string), 2);
        say!(
            self.lang,
            match_many_totals,
            count,
            lowest = totals[0],
            highest = totals[count - 1],
            nearest
        )
    }
}

/// "ties = most".
fn setting(key: ConventionKey, value: &str) -> String {
    format!("{} = {value}", key.name())
}
