//! The starting rules over many problems: means with their 95% intervals.

use std::sync::Arc;

use rayon::prelude::*;

use super::compare::Comparison;
use super::random_problem::{CostKind, Costs, Figures, cut};
use crate::base::progress::Progress;
use crate::base::random::Random;
use crate::engine;
use crate::model::{Conventions, Sides, Tableau, Total};
use crate::start::StartRule;
use crate::stepper::{Halt, Method, Run, Solver};

/// Problems are solved this many at a time, then summed in order: so the floats do not depend on the threads.
const WAVE: u64 = 4096;
/// The normal quantile of a two-sided 95% interval.
const Z: f64 = 1.959_964;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Study {
    pub size: Sides<usize>,
    pub kind: CostKind,
    pub count: u64,
    pub seed: u64,
    pub conventions: Conventions,
}

/// A running mean.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Estimate {
    count: f64,
    sum: f64,
    sum_of_squares: f64,
}

impl Estimate {
    fn of(value: f64) -> Self {
        Estimate {
            count: 1.0,
            sum: value,
            sum_of_squares: value * value,
        }
    }

    fn merge(&mut self, other: Estimate) {
        self.count += other.count;
        self.sum += other.sum;
        self.sum_of_squares += other.sum_of_squares;
    }

    pub(crate) fn mean(self) -> Option<f64> {
        (self.count > 0.0).then(|| self.sum / self.count)
    }

    /// Half the width of the mean's 95% interval, by Student's t. It takes at least five values.
    pub(crate) fn margin(self) -> Option<f64> {
        let freedom = self.count - 1.0;
        let variance = (self.sum_of_squares - self.sum * self.mean()?).max(0.0) / freedom;
        // Fisher's expansion of the t quantile, within 1% from four degrees of freedom up.
        let t = Z
            + (Z.powi(3) + Z) / (4.0 * freedom)
            + (5.0 * Z.powi(5) + 16.0 * Z.powi(3) + 3.0 * Z) / (96.0 * freedom.powi(2));
        (freedom >= 4.0).then(|| t * (variance / self.count).sqrt())
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct RuleStudy {
    pub rule: StartRule,
    /// Over the problems on which a gap is defined.
    pub gap_percent: Estimate,
    pub optimal_percent: Estimate,
    pub pivots: Estimate,
    pub computed: Estimate,
}

impl RuleStudy {
    fn of(rule: StartRule, run: Run, optimum: Total) -> Self {
        let gap = 100.0 * (run.start_total - optimum).rest.as_f64() / optimum.rest.abs().as_f64();
        RuleStudy {
            rule,
            gap_percent: if gap.is_finite() && !run.start_total.holds_m() {
                Estimate::of(gap)
            } else {
                Estimate::default()
            },
            optimal_percent: Estimate::of(if run.start_total == optimum {
                100.0
            } else {
                0.0
            }),
            pivots: Estimate::of(run.pivots as f64),
            computed: Estimate::of(run.computed as f64),
        }
    }
}

/// A row for each rule that works on any problem.
#[derive(Clone, Debug)]
pub(crate) struct Summary(pub Vec<RuleStudy>);

impl Summary {
    fn new() -> Self {
        Summary(
            StartRule::heuristics()
                .map(|rule| RuleStudy {
                    rule,
                    ..RuleStudy::default()
                })
                .collect(),
        )
    }

    fn merge(&mut self, other: &RuleStudy) {
        for row in self.0.iter_mut().filter(|row| row.rule == other.rule) {
            row.gap_percent.merge(other.gap_percent);
            row.optimal_percent.merge(other.optimal_percent);
            row.pivots.merge(other.pivots);
            row.computed.merge(other.computed);
        }
    }

    /// Over those of `comparisons` that have a plan.
    pub(crate) fn of<'a>(comparisons: impl Iterator<Item = &'a Comparison>) -> Self {
        let mut summary = Summary::new();
        for comparison in comparisons {
            let Some(optimum) = comparison.optimum else {
                continue;
            };
            for result in &comparison.results {
                summary.merge(&RuleStudy::of(result.rule, result.run, optimum));
            }
        }
        summary
    }
}

impl Study {
    /// Supplies and demands are each cut at random from this.
    pub(crate) fn total_amount(&self) -> i64 {
        10 * self.size.area() as i64
    }

    /// The highest cost that is drawn, or the side of the square that holds the places.
    pub(crate) fn largest_figure(&self) -> i64 {
        match self.kind {
            CostKind::Uniform => 99,
            CostKind::Geometric => 100,
        }
    }

    fn problem(&self, number: u64) -> Option<Tableau> {
        let mut random = Random::new(self.seed, number);
        let costs = Costs::draw(&mut random, self.kind, self.size, self.largest_figure());
        let amounts = Sides::from_fn(|side| cut(&mut random, self.total_amount(), self.size[side]));
        Figures {
            amounts,
            costs,
            capacities: Default::default(),
        }
        .problem()
        .map(engine::tableau_of)
    }

    pub(crate) fn run(&self, progress: &Progress) -> Result<Summary, Halt> {
        progress.begin(self.count);
        let mut summary = Summary::new();
        for wave in (0..self.count).step_by(WAVE as usize) {
            let numbers = wave..self.count.min(wave + WAVE);
            let problems: Vec<Vec<RuleStudy>> = numbers
                .into_par_iter()
                .map(|number| self.try_rules(number, progress))
                .collect::<Result<_, Halt>>()?;
            for row in problems.iter().flatten() {
                summary.merge(row);
            }
        }
        Ok(summary)
    }

    /// How each rule fares on the problem of that number.
    fn try_rules(&self, number: u64, progress: &Progress) -> Result<Vec<RuleStudy>, Halt> {
        let mut rows = Vec::new();
        let Some(tableau) = self.problem(number).map(Arc::new) else {
            return Ok(rows);
        };
        for rule in StartRule::heuristics() {
            let method = Method {
                conventions: self.conventions,
                ..rule.into()
            };
            if let Ok(solver) = Solver::new(tableau.clone(), method) {
                let mut run = Run::default();
                let optimum = solver.run(progress, |step| run.count(step))?;
                rows.push(RuleStudy::of(
                    rule,
                    run,
                    solver.tableau().total(&optimum.plan),
                ));
            }
        }
        progress.advance(1)?;
        Ok(rows)
    }
}
