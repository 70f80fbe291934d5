//! The search over all readings, in rounds that allow more and more ties to go the other way.

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::sync::Arc;
use std::time::{Duration, Instant};

use rayon::prelude::*;

use super::departure::Departure;
use super::explore::{Exploration, Goal, Limits, explore};
use super::readings::{Match, PathStep, is_usual, only_takes_sides, readings_of};
use crate::model::{Plan, Tableau, Total};
use crate::start::StartRule;
use crate::stepper::{Broken, Method, Solver};

/// The most other ties in each round. Where time runs out, the likely explanations have then all been tried.
const ROUNDS: [usize; 4] = [0, 1, 2, usize::MAX];

/// Among so many rules, a rare one often agrees with a plan for a step or two more by chance.
const HEAD_START: usize = 2;

#[derive(Clone, Debug)]
pub(crate) struct Findings {
    /// The simplest first, and without those that only add needless assumptions to another.
    pub matches: Vec<Match>,
    /// Whether every reading was followed to the goal, or else down all its paths.
    pub complete: bool,
    /// The starting totals that were seen, by rule. Empty unless a total was asked for and not found.
    pub reachable: Vec<(StartRule, BTreeSet<Total>)>,
    /// For a plan that nothing gives.
    pub departure: Option<Departure>,
}

/// One reading, and what is known of it so far.
struct Trial {
    method: Method,
    seen: Exploration,
}

/// Looks for `goal` among the starts that `rules` can give. `tableau` must be small enough to step through.
pub(super) fn find_start(
    tableau: &Arc<Tableau>,
    rules: &[StartRule],
    goal: &Goal,
    time: Duration,
) -> Result<Findings, Broken> {
    let deadline = Instant::now() + time;
    let readings = rules.iter().flat_map(|&rule| readings_of(rule, tableau));
    let mut trials: Vec<Trial> = readings.map(Trial::new).collect();
    trials.sort_by_cached_key(|trial| trial.along(Vec::new()).complexity());
    for most_other_ties in ROUNDS {
        let limits = Limits {
            most_other_ties,
            deadline,
        };
        // A bridge hands out the trials in their order, so the simplest come first.
        let waiting = trials.iter_mut().filter(|trial| trial.is_worth(limits));
        waiting
            .par_bridge()
            .try_for_each(|trial| trial.run(tableau, goal, limits))?;
    }

    let mut findings = Findings {
        matches: simplest_matches(&trials),
        complete: trials
            .iter()
            .all(|trial| trial.is_settled() || only_takes_sides(trial.method.conventions)),
        reachable: Vec::new(),
        departure: None,
    };
    if findings.matches.is_empty() {
        match goal {
            Goal::Total(_) => findings.reachable = totals_by_rule(rules, &trials),
            Goal::Plan(plan) => findings.departure = furthest(tableau, plan, &trials),
        }
    }
    for found in &mut findings.matches {
        found.complete(tableau);
    }
    Ok(findings)
}

impl Trial {
    fn new(method: Method) -> Self {
        let seen = Exploration {
            cut_short: true,
            ..Exploration::default()
        };
        Trial { method, seen }
    }

    fn along(&self, steps: Vec<PathStep>) -> Match {
        Match {
            method: self.method,
            steps,
        }
    }

    fn is_settled(&self) -> bool {
        self.seen.found.is_some() || !self.seen.cut_short
    }

    /// A convention that takes a side in ties explains nothing once a tie has to go against it.
    fn is_worth(&self, limits: Limits) -> bool {
        !self.is_settled()
            && (limits.most_other_ties == 0 || !only_takes_sides(self.method.conventions))
    }

    fn run(&mut self, tableau: &Arc<Tableau>, goal: &Goal, limits: Limits) -> Result<(), Broken> {
        if Instant::now() > limits.deadline {
            return Ok(());
        }
        let Ok(solver) = Solver::new(tableau.clone(), self.method) else {
            return Ok(());
        };
        let earlier = std::mem::replace(&mut self.seen, explore(&solver, goal, limits)?);
        // A round that ran out of time may have seen less than the one before.
        self.seen.totals.extend(earlier.totals);
        let dead_ends = [earlier.dead_end, self.seen.dead_end.take()];
        self.seen.dead_end = dead_ends
            .into_iter()
            .flatten()
            .min_by_key(|end| Reverse(end.shipments));
        Ok(())
    }
}

fn simplest_matches(trials: &[Trial]) -> Vec<Match> {
    let mut found = Vec::new();
    for trial in trials {
        found.extend(trial.seen.found.clone().map(|steps| trial.along(steps)));
    }
    found.sort_by_cached_key(Match::complexity);
    let mut matches: Vec<Match> = Vec::new();
    for candidate in found {
        if !matches
            .iter()
            .any(|simpler| simpler.makes_needless(&candidate))
        {
            matches.push(candidate);
        }
    }
    matches
}

fn totals_by_rule(rules: &[StartRule], trials: &[Trial]) -> Vec<(StartRule, BTreeSet<Total>)> {
    let mut reachable = Vec::new();
    for &rule in rules {
        let of_rule = trials.iter().filter(|trial| trial.method.start == rule);
        let totals = of_rule.flat_map(|trial| trial.seen.totals.iter().copied());
        reachable.push((rule, totals.collect()));
    }
    reachable
}

/// Where the simplest of the paths that agree with most of `plan` ends.
fn furthest(tableau: &Arc<Tableau>, plan: &Plan, trials: &[Trial]) -> Option<Departure> {
    let ends = trials
        .iter()
        .filter_map(|trial| Some((trial, trial.seen.dead_end.as_ref()?)));
    let (trial, end) = ends.min_by_key(|(trial, end)| {
        let head_start = if is_usual(trial.method.start) {
            HEAD_START
        } else {
            0
        };
        (
            Reverse(end.shipments + head_start),
            trial.along(end.steps.clone()).complexity(),
        )
    })?;
    let solver = Solver::new(tableau.clone(), trial.method).ok()?;
    Some(Departure::new(&solver, plan, end))
}
