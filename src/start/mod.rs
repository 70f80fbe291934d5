//! Phase B: a starting plan.
//!
//! One [`Driver`] serves every rule. A rule only picks an open cell and says why. A new rule is one file, a
//! variant of [`StartRule`] and a line in [`RULES`].

mod board;
mod cheapest;
mod choice;
mod driver;
mod given;
mod lopez;
mod northwest;
mod penalty;
mod preference;
mod russell;

pub(crate) use board::Board;
pub(crate) use choice::{Choice, Memory, PenaltyChoice, Reason, TieBreak};
pub(crate) use driver::{Assignment, Driver};
pub(crate) use given::{GivenFault, GivenPlan, Imbalance};
pub(crate) use penalty::two_cheapest;

use crate::model::{Cell, Matrix, Side, Sides, Value};

/// A rule that builds a starting plan. `docs/methods.md` defines each one, with its ties.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum StartRule {
    /// López Ruiz (2010): serve the column with the highest cost first, from its cheapest cells.
    #[default]
    Lopez,
    /// The north-west corner.
    Northwest,
    /// The cheapest cell, also called matrix minimum.
    LeastCost,
    /// Vogel's approximation method.
    Vogel,
    /// Russell's approximation method.
    Russell,
    /// Mutually preferred flows.
    Houthakker,
    /// Cells that are cheapest in their row and their column come first.
    DoublePreference,
    /// The cheapest cell, after reducing rows and columns.
    ReducedCost,
    /// The cheapest cell of the first open row.
    RowMinimum,
    /// The cheapest cell of the first open column.
    ColumnMinimum,
    /// Vogel's method on the total opportunity cost matrix.
    TocmVogel,
    /// Hosseini's total differences method (2017).
    Tdm1,
    /// The problem's own `plan`.
    Given,
}

type Prepare = fn(&Matrix) -> Box<dyn Rule>;

struct Entry {
    rule: StartRule,
    /// Its name, then the other names that it answers to.
    names: &'static [&'static str],
    /// `None` for the rule that needs a plan and can fail.
    prepare: Option<Prepare>,
}

const fn entry(rule: StartRule, names: &'static [&'static str], prepare: Prepare) -> Entry {
    Entry {
        rule,
        names,
        prepare: Some(prepare),
    }
}

/// In the order of [`StartRule`]'s variants.
const RULES: [Entry; 13] = [
    entry(StartRule::Lopez, &["lopez", "lopez-ruiz", "lópez"], |_| {
        Box::new(lopez::Lopez)
    }),
    entry(
        StartRule::Northwest,
        &["northwest", "nwc", "nwcm", "north-west"],
        |_| Box::new(northwest::Northwest),
    ),
    entry(
        StartRule::LeastCost,
        &["least-cost", "matrix-minimum", "lcm", "minimum-cost"],
        cheapest::least_cost,
    ),
    entry(StartRule::Vogel, &["vogel", "vam"], penalty::vogel),
    entry(StartRule::Russell, &["russell", "ram"], |_| {
        Box::new(russell::Russell)
    }),
    entry(StartRule::Houthakker, &["houthakker"], |_| {
        Box::new(preference::Houthakker)
    }),
    entry(
        StartRule::DoublePreference,
        &["double-preference"],
        preference::double_preference,
    ),
    entry(
        StartRule::ReducedCost,
        &["reduced-cost"],
        cheapest::reduced_cost,
    ),
    entry(
        StartRule::RowMinimum,
        &["row-minimum", "row-minima"],
        |_| Box::new(cheapest::FirstLine(Side::Row)),
    ),
    entry(
        StartRule::ColumnMinimum,
        &["column-minimum", "column-minima"],
        |_| Box::new(cheapest::FirstLine(Side::Col)),
    ),
    entry(
        StartRule::TocmVogel,
        &["tocm-vogel", "tocm-vam"],
        penalty::tocm_vogel,
    ),
    entry(StartRule::Tdm1, &["tdm1"], penalty::total_differences),
    Entry {
        rule: StartRule::Given,
        names: &["given"],
        prepare: None,
    },
];

impl StartRule {
    /// Every rule, [`StartRule::Given`] last.
    pub(crate) fn all() -> impl Iterator<Item = StartRule> + Clone {
        RULES.iter().map(|entry| entry.rule)
    }

    /// The rules that work on any problem.
    pub(crate) fn heuristics() -> impl Iterator<Item = StartRule> + Clone {
        Self::all().filter(|&rule| rule != StartRule::Given)
    }

    /// The rule's name on the command line and in JSON.
    pub fn name(self) -> &'static str {
        self.names()[0]
    }

    pub(crate) fn names(self) -> &'static [&'static str] {
        RULES[self as usize].names
    }
}

/// A matrix that a rule works out once and then uses in place of the costs.
#[derive(Clone, Debug)]
pub(crate) struct Reduction {
    /// What was taken from each line.
    pub taken: Sides<Vec<Value>>,
    pub matrix: Matrix,
}

trait Rule: Send + Sync {
    /// Picks an open cell. At least two rows and two columns are open.
    fn choose(&self, costs: &Matrix, board: &Board, memory: &Memory) -> Option<Choice>;

    fn reduction(&self) -> Option<&Reduction> {
        None
    }

    /// The marks that the rule put on a cell at the outset.
    fn marks(&self, _cell: Cell) -> usize {
        0
    }
}
