//! A reading is a starting rule with those conventions that can change its start.

use std::sync::Arc;

use itertools::iproduct;

use crate::model::{BothRunOut, Conventions, DummyTurn, Profits, Tableau, Ties};
use crate::start::StartRule;
use crate::stepper::{CannotStep, Method, Solver, Timeline, UserMove};

/// The rules that most courses teach. An explanation by one of them is likelier than one by the others.
const USUAL_RULES: [StartRule; 5] = [
    StartRule::Northwest,
    StartRule::LeastCost,
    StartRule::Vogel,
    StartRule::Lopez,
    StartRule::Russell,
];

/// Every reading of `rule` that makes a difference on `tableau`, the default one first.
pub(super) fn readings_of(rule: StartRule, tableau: &Tableau) -> Vec<Method> {
    let mut dummies = vec![DummyTurn::Ordinary];
    let mut tables = vec![Profits::AsTyped];
    if tableau.dummy().is_some() {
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

/// A reading, and the ties that are taken the other way.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Match {
    pub method: Method,
    pub other_ties: Vec<UserMove>,
}

impl Match {
    /// The steps along this path, before the first.
    pub(crate) fn timeline(&self, tableau: &Arc<Tableau>) -> Result<Timeline, CannotStep> {
        let solver = Solver::new(tableau.clone(), self.method)?;
        Ok(Timeline::with_moves(solver, self.other_ties.clone()))
    }

    /// The lesser is the simpler explanation. A convention accounts for every step, so it is simpler than a tie.
    pub(super) fn complexity(&self) -> impl Ord + use<> {
        let place = USUAL_RULES
            .iter()
            .position(|&rule| rule == self.method.start);
        let assumptions = self.method.conventions.changed().len() + self.other_ties.len();
        (place.is_none(), assumptions, self.other_ties.len(), place)
    }

    /// Whether `other` has the same rule, and assumes all that this does.
    pub(super) fn makes_needless(&self, other: &Match) -> bool {
        let others = other.method.conventions.changed();
        let mut conventions = self.method.conventions.changed().into_iter();
        self.method.start == other.method.start
            && self.other_ties.len() <= other.other_ties.len()
            && conventions.all(|convention| others.contains(&convention))
    }
}
