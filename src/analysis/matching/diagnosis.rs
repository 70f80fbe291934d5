//! All that can be said of a book's total, and of the plan in the problem's file.

use std::sync::Arc;
use std::time::Duration;

use super::explore::Goal;
use super::search::{Findings, find_start};
use crate::engine;
use crate::model::{Cell, Number, Plan, Tableau, Total};
use crate::start::{Imbalance, StartRule, filled_in};
use crate::stepper::Broken;

/// With the work before and after it, the answer comes within two seconds.
pub(crate) const SEARCH_TIME: Duration = Duration::from_millis(1400);

#[derive(Clone, Debug)]
pub(crate) struct Diagnosis {
    /// The book's total.
    pub claimed: Option<Number>,
    /// What gives that total; without one, what gives the plan.
    pub findings: Findings,
    /// Present if the file has a plan.
    pub plan: Option<PlanDiagnosis>,
    /// `None` where no plan exists.
    pub optimum: Option<Total>,
}

#[derive(Clone, Debug)]
pub(crate) struct PlanDiagnosis {
    /// With the dummy's cells filled in.
    pub plan: Plan,
    pub imbalances: Vec<Imbalance>,
    pub findings: Findings,
    /// The one slip, if there is just one, that turns its total into the book's.
    pub misprice: Option<Misprice>,
}

/// A shipment that was priced from another cell of its row or column.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Misprice {
    pub cell: Cell,
    pub priced_as: Cell,
}

impl Diagnosis {
    /// The file's plan, if the question is about it: it may just as well be one that a planner runs today.
    pub(crate) fn plan_in_question(&self, tableau: &Tableau) -> Option<&PlanDiagnosis> {
        let plan = self.plan.as_ref()?;
        let total = tableau.show_total(tableau.total(&plan.plan));
        let has_that_total = self.claimed.is_none_or(|claimed| claimed == total);
        let is_a_start = !plan.findings.matches.is_empty();
        (has_that_total || (is_a_start && self.findings.matches.is_empty())).then_some(plan)
    }
}

/// Tries `rules` for at most `time`. `None` with neither a total nor a plan to look for.
///
/// `tableau` must be small enough to step through, and have no limits.
pub(crate) fn diagnose(
    tableau: &Arc<Tableau>,
    rules: &[StartRule],
    claimed: Option<Number>,
    time: Duration,
) -> Result<Option<Diagnosis>, Broken> {
    let written = tableau.problem().plan.as_ref();
    let time_each = if claimed.is_some() && written.is_some() {
        time / 2
    } else {
        time
    };
    let mut plan_diagnosis = None;
    if let Some(written) = written {
        let (plan, imbalances) = filled_in(tableau, written);
        plan_diagnosis = Some(PlanDiagnosis {
            findings: find_start(tableau, rules, &Goal::Plan(plan.clone()), time_each)?,
            misprice: claimed.and_then(|claimed| misprice(tableau, &plan, claimed)),
            plan,
            imbalances,
        });
    }
    let findings = match (claimed, &plan_diagnosis) {
        (Some(total), _) => find_start(tableau, rules, &Goal::Total(total), time_each)?,
        (None, Some(plan)) => plan.findings.clone(),
        (None, None) => return Ok(None),
    };
    let optimum = tableau.total(&engine::solve(tableau).plan);
    Ok(Some(Diagnosis {
        claimed,
        findings,
        plan: plan_diagnosis,
        optimum: (!optimum.holds_m()).then_some(optimum),
    }))
}

fn misprice(tableau: &Tableau, plan: &Plan, claimed: Number) -> Option<Misprice> {
    let total = tableau.total(plan);
    let mut slips = Vec::new();
    for (cell, amount) in plan.shipping() {
        let mut in_line = cell
            .lines()
            .into_iter()
            .flat_map(|line| tableau.size().cells_of(line));
        let explains = |&other: &Cell| {
            let error = (tableau.cost(other) - tableau.cost(cell)).times(amount);
            error != Total::ZERO && tableau.show_total(total + error) == claimed
        };
        slips.extend(
            in_line
                .find(explains)
                .map(|priced_as| Misprice { cell, priced_as }),
        );
    }
    match slips[..] {
        [only] => Some(only),
        _ => None,
    }
}
