//! Which shipments an edit has changed.

use std::cmp::Reverse;

use super::changes::route_name;
use super::places::RouteMoves;
use crate::analysis::Solved;
use crate::base::lang::{listed, say};
use crate::explain::Narrator;
use crate::model::{Amount, Cell, Line, Number, Plan, Side, Tableau};

/// More would crowd the table out. The list of the plan has them all.
const MOST_NAMED: usize = 4;

/// The best plan before an edit, on the cells that its routes have after it.
pub(crate) struct EarlierPlan {
    legs: Plan,
    /// The edit may have changed how many decimals the amounts have.
    amount_scale: u32,
    /// Some of its shipments went with a place or a route that was deleted.
    lost_legs: bool,
    /// It is optimal after the edit too, so any other plan only ties with it.
    is_still_best: bool,
    /// The edited problem has several optimal plans, and another may be closer to this one.
    may_have_closer: bool,
}

/// What each route ships more, or less, than it did.
#[derive(Default)]
pub(crate) struct PlanChanges {
    pub by_cell: Plan,
    amount_scale: u32,
}

impl EarlierPlan {
    /// `None` unless there is a plan both `before` the edit and `after` it.
    pub(crate) fn new(before: &Solved, after: &Solved) -> Option<EarlierPlan> {
        before.best().and(after.best())?;
        let problem = before.tableau.problem();
        let edited = after.tableau.problem();
        let plan = &before.optimum.plan;
        let moved_to = RouteMoves::new(problem, edited);
        let still_adds_up = before.tableau.amounts() == after.tableau.amounts()
            && problem.amount_scale == edited.amount_scale
            && problem.depots() == edited.depots()
            && Side::BOTH
                .into_iter()
                .all(|side| problem.lines[side].names == edited.lines[side].names);
        let mut earlier = EarlierPlan {
            legs: Plan::default(),
            amount_scale: problem.amount_scale,
            lost_legs: false,
            may_have_closer: after.free_loop().is_some(),
            is_still_best: still_adds_up && after.tableau.total(plan) == after.total,
        };
        for (cell, amount) in before.tableau.legs(plan) {
            match moved_to.of(cell) {
                Some(cell) => earlier.legs.add(cell, amount),
                None => earlier.lost_legs = true,
            }
        }
        Some(earlier)
    }

    /// `None` if the two plans' amounts are too far apart in size to be counted in one unit.
    pub(crate) fn changes_to(&self, tableau: &Tableau, plan: &Plan) -> Option<PlanChanges> {
        let present_scale = tableau.problem().amount_scale;
        let amount_scale = present_scale.max(self.amount_scale);
        let mut by_cell = Plan::default();
        for (cell, amount) in tableau.legs(plan) {
            by_cell.add(cell, finer(amount, amount_scale - present_scale)?);
        }
        for (cell, amount) in self.legs.iter() {
            by_cell.add(cell, -finer(amount, amount_scale - self.amount_scale)?);
        }
        Some(PlanChanges {
            by_cell,
            amount_scale,
        })
    }

    /// Says how `plan` differs. Shipments of the places `near` the cursor are named first.
    pub(crate) fn report(
        &self,
        narrator: &Narrator<'_>,
        plan: &Plan,
        near: [Option<Line>; 2],
    ) -> String {
        let lang = narrator.lang;
        let Some(changes) = self.changes_to(narrator.tableau, plan) else {
            return String::new();
        };
        let mut changed: Vec<(Cell, Amount)> = changes.by_cell.iter().collect();
        let count = changed.len();
        if count == 0 && self.lost_legs {
            return String::new();
        } else if count == 0 {
            return say!(lang, shipments_same);
        } else if self.is_still_best {
            return say!(lang, shipments_tie, count);
        }
        let problem = narrator.tableau.problem();
        changed.sort_by_key(|&(cell, change)| {
            let same_column = near.contains(&Some(problem.ends(cell).line(Side::Col)));
            let same_row = near.contains(&Some(cell.line(Side::Row)));
            Reverse((same_column, same_row, change.abs()))
        });
        let named = if count > MOST_NAMED { 2 } else { count };
        let items = changed[..named].iter().map(|&(cell, change)| {
            let route = route_name(narrator, cell);
            say!(
                lang,
                shipments_change_item,
                route,
                change = changes.show(change)
            )
        });
        // Those are only counted, and there may be thousands.
        let others = changed[named..].iter().map(|_| String::new());
        let changes = listed(lang, items.chain(others), named);
        if named < count && self.may_have_closer {
            say!(lang, shipments_changed_among_ties, count, changes)
        } else if named < count {
            say!(lang, shipments_changed_many, count, changes)
        } else {
            say!(lang, shipments_changed, count, changes)
        }
    }
}

impl PlanChanges {
    pub(crate) fn is_empty(&self) -> bool {
        self.by_cell.len() == 0
    }

    /// "+5" or "-5".
    pub(crate) fn show(&self, change: Amount) -> String {
        let sign = if change > 0 { "+" } else { "" };
        format!("{sign}{}", Number::decimal(change, self.amount_scale))
    }
}

/// `amount` with `decimals` more decimals, if a great many such can still be added up.
fn finer(amount: Amount, decimals: u32) -> Option<Amount> {
    let units = amount.checked_mul(10_i128.checked_pow(decimals)?)?;
    (units < 1 << 100).then_some(units)
}
