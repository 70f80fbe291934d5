//! A match names the fewest conventions that explain a start. The student may have set more, and rightly so.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::explore::{Goal, Limits, explore};
use super::readings::Match;
use crate::model::{ConventionKey, Plan, Tableau};
use crate::stepper::{Method, Solver};

/// For each convention. The plan is known, so there are few paths to follow.
const TIME_EACH: Duration = Duration::from_millis(100);

impl Match {
    /// The same plan, under as many of the conventions of `present` as allow it with no more ties the other way.
    pub(crate) fn keeping_habits(&self, present: Method, tableau: &Arc<Tableau>) -> Match {
        let mut kept = self.clone();
        for key in self.overrules(present) {
            let habit = present.conventions.get(key);
            if let Some(with_habit) = kept.under(key, &habit, tableau) {
                kept = with_habit;
            }
        }
        kept
    }

    /// The conventions that `present` has set, and that this path sets otherwise.
    pub(crate) fn overrules(&self, present: Method) -> Vec<ConventionKey> {
        let followed = self.within(present).conventions;
        let habits = present.conventions.changed().into_iter();
        habits
            .filter(|(key, value)| followed.get(*key) != *value)
            .map(|(key, _)| key)
            .collect()
    }

    fn under(&self, key: ConventionKey, value: &str, tableau: &Arc<Tableau>) -> Option<Match> {
        let method = Method {
            conventions: self.method.conventions.with(key, value).ok()?,
            ..self.method
        };
        let solver = Solver::new(tableau.clone(), method).ok()?;
        let shipping = self.steps.iter().filter(|step| step.amount > 0);
        let plan: Plan = shipping
            .map(|step| (step.placement.cell, step.amount))
            .collect();
        let limits = Limits {
            most_other_ties: self.other_ties(),
            deadline: Instant::now() + TIME_EACH,
        };
        let steps = explore(&solver, &Goal::Plan(plan), limits).ok()?.found?;
        let mut found = Match { method, steps };
        found.complete(tableau);
        Some(found)
    }
}
