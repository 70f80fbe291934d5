//! Phase B: a starting plan.
//!
//! One [`Driver`] serves every rule. A rule only picks an open cell and says why, and has a file to itself.
//! This file lists them all: as a module, as a variant of [`StartRule`], and in [`RULES`].
//! Its title and summary are in `locales/*/methods.ftl`.

mod assignment;
mod board;
mod choice;
mod driver;
mod epsilon;
mod remainder;
mod rule;
mod ties;

mod column_minimum;
mod double_preference;
mod given;
mod houthakker;
mod least_cost;
mod lopez;
mod northwest;
mod reduced_cost;
mod row_minimum;
mod russell;
mod tdm1;
mod tocm_vogel;
mod vogel;

pub(crate) use assignment::{Assignment, Crossed, Placement};
pub(crate) use board::Board;
pub(crate) use choice::{Choice, Penalty, PenaltyKind, Reason, TieBreak};
pub(crate) use driver::{Driver, NoOpenCell};
pub(crate) use epsilon::cells_for_epsilon;
pub(crate) use given::{GivenFault, GivenPlan, Imbalance, filled_in};
pub(crate) use remainder::Remainder;
pub(crate) use rule::{Memory, Reduction, ReductionKind};

use crate::base::lang::{Label, label};
use crate::model::{Bounds, Conventions, Matrix, Tableau};
use driver::Heuristic;
use rule::Rule;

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

struct Entry {
    rule: StartRule,
    /// Its name, then the other names that it answers to.
    names: &'static [&'static str],
    title: Label,
    /// What it does, in a line of a menu.
    summary: Label,
    /// Sets the rule up, given all that it can see before the first step.
    prepare: fn(&Board) -> Box<dyn Rule>,
}

/// Every rule but [`StartRule::Given`], in the order of menus and comparisons.
const RULES: &[Entry] = &[
    Entry {
        rule: StartRule::Lopez,
        names: &["lopez", "lopez-ruiz", "lópez"],
        title: label!(rule_lopez),
        summary: label!(rule_lopez_summary),
        prepare: |_| Box::new(lopez::Lopez),
    },
    Entry {
        rule: StartRule::Northwest,
        names: &["northwest", "nwc", "nwcm", "north-west"],
        title: label!(rule_northwest),
        summary: label!(rule_northwest_summary),
        prepare: |_| Box::new(northwest::Northwest),
    },
    Entry {
        rule: StartRule::LeastCost,
        names: &["least-cost", "matrix-minimum", "lcm", "minimum-cost"],
        title: label!(rule_least_cost),
        summary: label!(rule_least_cost_summary),
        prepare: |_| Box::new(least_cost::LeastCost),
    },
    Entry {
        rule: StartRule::Vogel,
        names: &["vogel", "vam", "balas-hammer"],
        title: label!(rule_vogel),
        summary: label!(rule_vogel_summary),
        prepare: |_| Box::new(vogel::Vogel),
    },
    Entry {
        rule: StartRule::Russell,
        names: &["russell", "ram"],
        title: label!(rule_russell),
        summary: label!(rule_russell_summary),
        prepare: |_| Box::new(russell::Russell),
    },
    Entry {
        rule: StartRule::Houthakker,
        names: &["houthakker"],
        title: label!(rule_houthakker),
        summary: label!(rule_houthakker_summary),
        prepare: |_| Box::new(houthakker::Houthakker),
    },
    Entry {
        rule: StartRule::DoublePreference,
        names: &["double-preference"],
        title: label!(rule_double_preference),
        summary: label!(rule_double_preference_summary),
        prepare: |board| Box::new(double_preference::DoublePreference::new(board)),
    },
    Entry {
        rule: StartRule::ReducedCost,
        names: &["reduced-cost"],
        title: label!(rule_reduced_cost),
        summary: label!(rule_reduced_cost_summary),
        prepare: |board| Box::new(reduced_cost::ReducedCost::new(board)),
    },
    Entry {
        rule: StartRule::RowMinimum,
        names: &["row-minimum", "row-minima"],
        title: label!(rule_row_minimum),
        summary: label!(rule_row_minimum_summary),
        prepare: |_| Box::new(row_minimum::RowMinimum),
    },
    Entry {
        rule: StartRule::ColumnMinimum,
        names: &["column-minimum", "column-minima"],
        title: label!(rule_column_minimum),
        summary: label!(rule_column_minimum_summary),
        prepare: |_| Box::new(column_minimum::ColumnMinimum),
    },
    Entry {
        rule: StartRule::TocmVogel,
        names: &["tocm-vogel", "tocm-vam"],
        title: label!(rule_tocm_vogel),
        summary: label!(rule_tocm_vogel_summary),
        prepare: |board| Box::new(tocm_vogel::TocmVogel::new(board)),
    },
    Entry {
        rule: StartRule::Tdm1,
        names: &["tdm1"],
        title: label!(rule_tdm1),
        summary: label!(rule_tdm1_summary),
        prepare: |_| Box::new(tdm1::Tdm1),
    },
];

impl StartRule {
    /// The rules that work on any problem.
    pub(crate) fn heuristics() -> impl Iterator<Item = StartRule> + Clone {
        RULES.iter().map(|entry| entry.rule)
    }

    /// Every rule, [`StartRule::Given`] last.
    pub(crate) fn all() -> impl Iterator<Item = StartRule> + Clone {
        Self::heuristics().chain([StartRule::Given])
    }

    /// The rule's name on the command line and in JSON.
    pub fn name(self) -> &'static str {
        self.names()[0]
    }

    /// Its name, then the other names that it answers to.
    pub(crate) fn names(self) -> &'static [&'static str] {
        match self.entry() {
            Some(entry) => entry.names,
            None => &["given"],
        }
    }

    pub(crate) fn named(name: &str) -> Option<StartRule> {
        Self::all().find(|rule| rule.names().contains(&name))
    }

    pub(crate) fn title(self) -> Label {
        self.entry().map_or(label!(rule_given), |entry| entry.title)
    }

    pub(crate) fn summary(self) -> Label {
        self.entry()
            .map_or(label!(rule_given_summary), |entry| entry.summary)
    }

    /// Sets the rule up for `tableau`. Only a given plan can fail.
    pub(crate) fn driver(
        self,
        tableau: &Tableau,
        costs: &Matrix,
        bounds: &Bounds,
        conventions: Conventions,
    ) -> Result<Driver, GivenFault> {
        match self.entry() {
            Some(entry) => Ok(Driver::Heuristic(Heuristic::new(
                entry.prepare,
                tableau,
                costs,
                conventions,
            ))),
            None => GivenPlan::new(tableau, costs, bounds).map(Driver::Given),
        }
    }

    fn entry(self) -> Option<&'static Entry> {
        let entry = RULES.iter().find(|entry| entry.rule == self);
        assert!(
            entry.is_some() || self == StartRule::Given,
            "{self:?} is missing from RULES"
        );
        entry
    }
}
