//! A reading is a starting rule with those conventions that can change its start.

use std::sync::Arc;

use itertools::iproduct;

use crate::model::{
    Amount, BothRunOut, Cell, Conventions, DummyTurn, Plan, Profits, Tableau, Ties,
};
use crate::start::{Driver, Placement, Remainder, StartRule};
use crate::stepper::{Method, Solver, UserMove};

/// The rules that most courses teach. An explanation by one of them is likelier than one by the others.
const USUAL_RULES: [StartRule; 5] = [
    StartRule::Northwest,
    StartRule::LeastCost,
    StartRule::Vogel,
    StartRule::Lopez,
    StartRule::Russell,
];

pub(super) fn is_usual(rule: StartRule) -> bool {
    USUAL_RULES.contains(&rule)
}

/// Every reading of `rule` that makes a difference on `tableau`, the default one first.
pub(super) fn readings_of(rule: StartRule, tableau: &Tableau) -> Vec<Method> {
    let mut dummies = vec![DummyTurn::Ordinary];
    let mut tables = vec![Profits::AsTyped];
    if tableau.dummies().next().is_some() {
        dummies.push(DummyTurn::Last);
        if tableau.maximises() {
            tables.push(Profits::RegretBeforeDummy);
        }
    }
    let all_ties = [Ties::First, Ties::Most, Ties::CheapestThenMost];
    let crossings = [BothRunOut::Column, BothRunOut::Row, BothRunOut::Epsilon];
    let mut readings = Vec::new();
    for (ties, both_run_out, dummy, profits) in iproduct!(all_ties, crossings, dummies, tables) {
        let conventions = Conventions {
            ties,
            both_run_out,
            dummy,
            profits,
            ..Conventions::default()
        };
        readings.push(Method {
            conventions,
            ..rule.into()
        });
    }
    readings
}

/// Whether another reading reaches all the same starts, since `conventions` only takes a side in its free ties.
pub(super) fn only_takes_sides(conventions: Conventions) -> bool {
    conventions.ties != Ties::First || conventions.both_run_out == BothRunOut::Row
}

/// A reading, and a path through its ties.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Match {
    pub method: Method,
    pub steps: Vec<PathStep>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct PathStep {
    pub placement: Placement,
    pub amount: Amount,
    /// Where a tie goes the other way: the cell that the conventions would take.
    pub in_place_of: Option<Cell>,
}

impl Match {
    pub(crate) fn other_ties(&self) -> usize {
        self.steps
            .iter()
            .filter(|step| step.in_place_of.is_some())
            .count()
    }

    /// `present`, changed only in what decides a start.
    pub(crate) fn within(&self, present: Method) -> Method {
        let found = self.method.conventions;
        let mut method = present;
        method.start = self.method.start;
        if !present.improve.needs_start() {
            method.improve = self.method.improve;
        }
        method.conventions.ties = found.ties;
        method.conventions.both_run_out = found.both_run_out;
        method.conventions.dummy = found.dummy;
        // A plain regret table takes the same steps as the profits, so it may stay.
        if present.conventions.profits != Profits::Regret || found.profits != Profits::AsTyped {
            method.conventions.profits = found.profits;
        }
        method
    }

    /// What a timeline needs to follow this path.
    pub(crate) fn user_moves(&self) -> Vec<UserMove> {
        let mut moves = Vec::new();
        for (after, step) in self.steps.iter().enumerate() {
            if step.in_place_of.is_some() {
                moves.push(UserMove::tie(after, step.placement));
            }
        }
        moves
    }

    /// Adds the steps that place ε. The search leaves them out, as they change no total.
    pub(super) fn complete(&mut self, tableau: &Arc<Tableau>) {
        let Ok(solver) = Solver::new(tableau.clone(), self.method) else {
            return;
        };
        let mut plan: Plan = self
            .steps
            .iter()
            .map(|step| (step.placement.cell, step.amount))
            .collect();
        let remainder = Remainder::new(tableau);
        while let Ok(epsilon) = Driver::next_epsilon(solver.costs(), &remainder, &plan) {
            plan.set(epsilon.cell, 0);
            self.steps.push(PathStep {
                placement: epsilon.placement(),
                amount: 0,
                in_place_of: None,
            });
        }
    }

    /// The lesser is the simpler explanation. A convention accounts for every step, so it is simpler than a tie.
    pub(super) fn complexity(&self) -> impl Ord + use<> {
        let place = USUAL_RULES
            .iter()
            .position(|&rule| rule == self.method.start);
        let assumptions = self.method.conventions.changed().len() + self.other_ties();
        (place.is_none(), assumptions, self.other_ties(), place)
    }

    /// Whether `other` has the same rule, and assumes all that this does.
    pub(super) fn makes_needless(&self, other: &Match) -> bool {
        let others = other.method.conventions.changed();
        let mut conventions = self.method.conventions.changed().into_iter();
        self.method.start == other.method.start
            && self.other_ties() <= other.other_ties()
            && conventions.all(|convention| others.contains(&convention))
    }
}
