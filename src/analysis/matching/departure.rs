//! The step at which a plan leaves its rule, and what its author seems to have done there.

use std::cmp::Reverse;
use std::sync::Arc;

use super::readings::Match;
use crate::model::{Cell, Line, Plan, Tableau, Value};
use crate::start::{Assignment, Reason};
use crate::stepper::Timeline;

#[derive(Clone, Debug)]
pub(crate) struct Departure {
    /// The reading that follows the plan furthest.
    pub path: Match,
    /// Counted from 1.
    pub step: usize,
    /// What the rule does in that step. Its choice has every cell that the rule allows.
    pub expected: Assignment,
    /// `None` if no open cell of the plan ships all that it can.
    pub instead: Option<Instead>,
}

/// The cell of the plan that was most likely filled in that step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Instead {
    pub cell: Cell,
    /// Under a rule of penalties: a line in which it is the cheapest cell, with that line's penalty.
    pub penalty: Option<(Line, Value)>,
}

impl Departure {
    /// `path` agrees with `plan` for `steps` steps, and no further.
    pub(super) fn new(
        tableau: &Arc<Tableau>,
        plan: &Plan,
        path: Match,
        steps: usize,
    ) -> Option<Self> {
        let mut timeline = path.timeline(tableau).ok()?;
        timeline.seek(steps);
        let expected = timeline.rules_step()?.assignment()?.clone();
        Some(Departure {
            instead: likeliest_cell(&timeline, plan, &expected),
            path,
            step: steps + 1,
            expected,
        })
    }
}

/// The runner-up by the rule's own measure: the largest penalty, or else the least cost.
fn likeliest_cell(timeline: &Timeline, plan: &Plan, expected: &Assignment) -> Option<Instead> {
    let remainder = &timeline.here().remainder;
    let costs = timeline.solver().working_costs();
    let board = timeline.solver().driver()?.board(costs, remainder).live();
    let mut possible = Vec::new();
    for (cell, amount) in plan.shipping() {
        if !remainder.is_open(cell) || amount != board.can_ship(cell) {
            continue;
        }
        possible.push(Instead {
            cell,
            penalty: None,
        });
        for line in cell.lines() {
            if let Reason::Penalty(_) = expected.choice.reason
                && let Some(value) = expected.choice.margin(line)
                && board.least_cost(line) == costs[cell]
            {
                let penalty = Some((line, value));
                possible.push(Instead { cell, penalty });
            }
        }
    }
    possible.into_iter().min_by_key(|instead| {
        let penalty = instead.penalty.map(|(_, value)| value);
        (Reverse(penalty), costs[instead.cell])
    })
}
