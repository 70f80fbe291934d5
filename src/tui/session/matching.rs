//! Looking for a book's start, and stepping along the path that was found.

use super::job::Job;
use super::method::solver_for;
use super::state::Session;
use super::work::Work;
use crate::analysis::matching::{Match, SEARCH_TIME, diagnose};
use crate::base::lang::say;
use crate::model::{Aim, Number};
use crate::start::StartRule;
use crate::stepper::Timeline;

impl Session {
    /// Without a `total`, it looks for the file's plan.
    pub(crate) fn begin_match(&mut self, total: Option<Number>) {
        let tableau = self.tableau().clone();
        if tableau.has_limits() {
            return self.refuse(&say!(self.lang(), bounded_no_match));
        }
        if tableau.problem().aim == Aim::Time {
            return self.refuse(&say!(self.lang(), timed_no_match));
        }
        let rules: Vec<StartRule> = StartRule::heuristics().collect();
        let job = Job::spawn(move |_| Ok(diagnose(&tableau, &rules, total, SEARCH_TIME)?));
        self.work = Some(Work::Match(job));
    }

    /// Takes up the rule, the conventions and the ties of `found`, and goes to the position after `taken` steps.
    pub(crate) fn follow(&mut self, found: &Match, taken: usize) {
        let method = found.within(self.method());
        let solver = match solver_for(self.tableau(), method, self.settings.voice) {
            Ok(solver) => solver,
            Err(cause) => return self.refuse(&cause),
        };
        self.remember_method(method);
        self.moves.forget();
        self.timeline = Ok(Timeline::with_moves(solver, found.user_moves()));
        self.rewind();
        self.seek(taken);
    }
}
