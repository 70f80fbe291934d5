//! Every starting rule on one problem, side by side.

use std::sync::Arc;

use rayon::prelude::*;

use super::tie_range::tie_range;
use crate::base::progress::Progress;
use crate::model::{Conventions, Number, Tableau, Total, Value};
use crate::start::StartRule;
use crate::stepper::{Halt, Method, Run, Solver};

#[derive(Clone, Debug)]
pub(crate) struct Comparison {
    pub tableau: Arc<Tableau>,
    pub conventions: Conventions,
    /// `None` where no plan exists.
    pub optimum: Option<Total>,
    pub results: Vec<RuleResult>,
}

#[derive(Clone, Debug)]
pub(crate) struct RuleResult {
    pub rule: StartRule,
    pub run: Run,
    /// How far the start is from the optimum, in percent of the optimum's size, to two decimals.
    /// `None` where the optimum is 0 or the start holds M. For the shortest time, it is about the longest times.
    pub gap_percent: Option<Number>,
    /// The best and the worst start that free ties allow. `None` on a problem with too many to try, and for
    /// the shortest time.
    pub tie_range: Option<[Total; 2]>,
}

/// Runs every rule that can step through `tableau`: none if it is too large or its minimums let none begin, and
/// `given` only with a sound plan.
pub(crate) fn compare(
    tableau: &Arc<Tableau>,
    conventions: Conventions,
    progress: &Progress,
) -> Result<Comparison, Halt> {
    let rules: Vec<StartRule> = StartRule::all().collect();
    progress.begin(rules.len() as u64);
    let outcomes: Vec<_> = rules
        .par_iter()
        .with_max_len(1)
        .map(|&rule| {
            try_rule(
                tableau,
                Method {
                    conventions,
                    ..rule.into()
                },
                progress,
            )
        })
        .collect::<Result<_, Halt>>()?;
    let (optima, results): (Vec<Total>, _) = outcomes.into_iter().flatten().unzip();
    let optimum = optima.first().copied().filter(|total| !total.holds_m());
    Ok(Comparison {
        tableau: tableau.clone(),
        conventions,
        optimum,
        results,
    })
}

/// The total that `method` ends on, and how it fared. `None` if it cannot step through `tableau`.
fn try_rule(
    tableau: &Arc<Tableau>,
    method: Method,
    progress: &Progress,
) -> Result<Option<(Total, RuleResult)>, Halt> {
    let Ok(solver) = Solver::new(tableau.clone(), method) else {
        return Ok(None);
    };
    if solver.overdrawn_line().is_some() {
        return Ok(None);
    }
    let mut run = Run::default();
    let optimum = solver.run(progress, |step| run.count(step))?;
    let total = solver.tableau().total(&optimum.plan);
    progress.advance(1)?;
    if let Some(shortest) = tableau.horizon() {
        let shortest = Value::from_cost(Some(shortest)).times(1);
        let result = RuleResult {
            rule: method.start,
            run,
            gap_percent: run
                .start_longest
                .and_then(|longest| gap_percent(longest.times(1), shortest)),
            tie_range: None,
        };
        return Ok(Some((total, result)));
    }
    let result = RuleResult {
        rule: method.start,
        run,
        gap_percent: gap_percent(run.start_total, total),
        tie_range: tie_range(&solver)?,
    };
    Ok(Some((total, result)))
}

fn gap_percent(start: Total, optimum: Total) -> Option<Number> {
    let size = optimum.rest.abs();
    if size == 0 || start.holds_m() {
        return None;
    }
    // Hundredths of a percent, doubled so that adding `size` rounds half up.
    let hundredths = ((start - optimum).rest * 20_000 + size) / (size * 2);
    Some(Number::decimal(hundredths, 2))
}
