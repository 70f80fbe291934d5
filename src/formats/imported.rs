//! What a reader of somebody else's format hands back.

use std::collections::HashSet;

use super::Diagnostic;
use crate::base::lang::{Lang, Phrase, phrase, say};
use crate::base::text::excerpt;
use crate::model::{Aim, Objective, Problem, Ship, Side};

/// No table that is typed or pasted has more lines.
pub(super) const MOST_NAMES_COMPARED: usize = 20_000;

#[derive(Debug)]
pub(super) struct Imported {
    pub problem: Problem,
    /// Where the figures were found: "supply from column F, demand from row 5".
    pub how: Phrase,
    pub notices: Vec<Diagnostic>,
}

/// What a file asks for, beside the objective.
#[derive(Clone, Copy, Default)]
pub(super) struct Goal {
    pub aim: Aim,
    pub ship: Ship,
}

impl Imported {
    /// Gives the problem the file's `goal`. An `objective` from the flags overrides its aim.
    pub(super) fn pursue(
        mut self,
        goal: Goal,
        objective: Option<Objective>,
    ) -> Result<Self, Diagnostic> {
        self.problem.ship = goal.ship;
        if objective.is_none() {
            self.problem.aim = goal.aim;
        }
        let remarks = self.problem.check_aim().map_err(|remark| remark.text)?;
        self.notices
            .extend(remarks.into_iter().map(|remark| remark.text.into()));
        Ok(self)
    }

    /// The problem's shape, where it was found, and what else sets it apart.
    pub(super) fn summary(&self, lang: Lang) -> String {
        let lines = &self.problem.lines;
        let slack = match (&lines.rows.slack_costs, &lines.cols.slack_costs) {
            (None, None) => "none",
            (Some(_), None) => "surplus",
            (None, Some(_)) => "shortage",
            (Some(_), Some(_)) => "both",
        };
        say!(
            lang,
            table_understood,
            shape = shape(&self.problem, lang),
            how = self.how.get(lang),
            slack,
            limits = if self.problem.has_limits() {
                "some"
            } else {
                "none"
            },
            objective = self.problem.objective_key(),
            ship = self.problem.ship.key()
        )
    }

    /// A notice for the first name that each side repeats: a line that was pasted twice doubles its place's amount.
    pub(super) fn repeated_names(&self) -> Vec<Diagnostic> {
        let mut notices = Vec::new();
        for side in Side::BOTH {
            let mut seen = HashSet::new();
            let mut names = self.problem.lines[side]
                .names
                .iter()
                .take(MOST_NAMES_COMPARED);
            if let Some(name) = names.find(|&name| !seen.insert(name)) {
                notices.push(phrase!(table_name_twice, name = excerpt(name)).into());
            }
        }
        notices
    }
}

fn shape(problem: &Problem, lang: Lang) -> String {
    let size = problem.places();
    let Some(network) = &problem.network else {
        return say!(
            lang,
            table_shape_matrix,
            sources = size.rows,
            destinations = size.cols
        );
    };
    let depots = problem.depots().len() - network.bypasses.len();
    let places = size.rows + size.cols - depots;
    say!(
        lang,
        table_shape_network,
        places,
        depots,
        routes = network.routes.len()
    )
}
