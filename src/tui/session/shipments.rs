//! The plan on screen, as shipments between places. Nothing here looks at an empty cell.

use std::cmp::Reverse;

use super::plan_changes::PlanChanges;
use super::state::Session;
use crate::base::lang::say;
use crate::explain::joined;
use crate::model::{Amount, Cell, Line, Number, Plan, Side};

/// Columns for a name in a sentence that has up to eight of them.
const NAME_IN_REPORT: u16 = 20;

impl Session {
    /// What `place` sends or receives on real routes, the largest amount first.
    pub(crate) fn shipments_of(&self, place: Line) -> Vec<(Cell, Amount)> {
        let legs = self.tableau().legs(self.plan());
        let mut shipments: Vec<(Cell, Amount)> = legs
            .filter(|&(cell, _)| self.problem().ends(cell).lies_on(place))
            .collect();
        shipments.sort_by_key(|&(_, amount)| Reverse(amount));
        shipments
    }

    /// The `amount` that `route` ships on screen, with a word if that fills it.
    pub(crate) fn marked_if_full(&self, route: Cell, amount: Number) -> String {
        let limits = self.tableau().limits(route);
        let is_full = !limits.has_room(self.plan().amount(route));
        if is_full {
            say!(self.lang(), shipments_full, amount)
        } else {
            amount.to_string()
        }
    }

    /// The place of the cursor's row or column. A bypass stands for the end of its route on that side.
    pub(crate) fn place_at_cursor(&self, side: Side) -> Option<Line> {
        let line = self.tableau().place_of(self.cursor.line(side)?)?;
        Some(match self.problem().route_through(line) {
            Some(route) => self.problem().ends(route).line(side),
            None => line,
        })
    }

    /// How the optimum on screen differs from the one before the last edit. Empty short of an optimum.
    pub(crate) fn changes_since_edit(&self) -> PlanChanges {
        match (&self.earlier_plan, self.solved()) {
            (Some(earlier), Some(solved)) if solved.best().is_some() => earlier
                .changes_to(self.tableau(), self.plan())
                .unwrap_or_default(),
            _ => PlanChanges::default(),
        }
    }

    /// Adds to the message about an edit how `best`, the plan after it, differs from the one before.
    pub(super) fn report_shipments(&mut self, best: &Plan) {
        let Some(earlier) = &self.earlier_plan else {
            return;
        };
        let near = Side::BOTH.map(|side| self.place_at_cursor(side));
        let names = self.names_within(NAME_IN_REPORT);
        let report = earlier.report(&self.narrator().with_short_names(&names.all), best, near);
        if let Some(message) = &mut self.message {
            message.text = joined([std::mem::take(&mut message.text), report]);
        }
    }

    pub(super) fn report_shipments_if_owed(&mut self) {
        if std::mem::take(&mut self.owes_shipments) && self.solved().is_some() {
            self.report_shipments(&self.plan().clone());
        }
    }

    /// Whether no step has been taken towards a plan, so that there is nothing to list.
    pub(crate) fn ships_nothing_yet(&self) -> bool {
        self.solved().is_none() && self.plan().len() == 0
    }
}
