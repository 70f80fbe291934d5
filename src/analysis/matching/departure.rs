//! The step at which a plan leaves its rule, and what its author seems to have done there.

use std::cmp::Reverse;

use super::explore::DeadEnd;
use super::readings::Match;
use crate::model::{Amount, Cell, Line, Plan, Value};
use crate::start::{Assignment, Reason};
use crate::stepper::Solver;

#[derive(Clone, Debug)]
pub(crate) struct Departure {
    /// The reading that follows the plan furthest, with the steps on which they agree.
    pub path: Match,
    /// What the rule does next. Its choice has every cell that the rule allows.
    pub expected: Assignment,
    /// What the plan has in that step's cell.
    pub planned: Amount,
    /// `None` where the slip is in the amount, and not in the choice of cell.
    pub instead: Option<Instead>,
    /// Whether the rule compares the costs themselves, and no matrix of its own.
    pub compares_costs: bool,
}

/// The cell of the plan that was most likely filled in that step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Instead {
    pub cell: Cell,
    /// Under a rule of penalties: a line in which it is the cheapest cell, with that line's penalty.
    pub penalty: Option<(Line, Value)>,
}

impl Departure {
    pub(super) fn new(solver: &Solver, plan: &Plan, end: &DeadEnd) -> Self {
        Departure {
            path: Match {
                method: solver.method(),
                steps: end.steps.clone(),
            },
            expected: end.expected.clone(),
            planned: plan.amount(end.expected.cell),
            instead: likeliest_cell(solver, plan, end).filter(|_| !has_wrong_amount(plan, end)),
            compares_costs: solver
                .driver()
                .is_some_and(|driver| driver.reduction().is_none()),
        }
    }

    /// Counted from 1.
    pub(crate) fn step(&self) -> usize {
        self.path.steps.len() + 1
    }
}

/// Whether the plan ships on the rule's cell what it never could, whichever of its other cells were filled first.
fn has_wrong_amount(plan: &Plan, end: &DeadEnd) -> bool {
    let mut remainder = end.remainder.clone();
    let mut unfilled: Vec<(Cell, Amount)> = plan.shipping().collect();
    unfilled.retain(|&(cell, _)| remainder.is_open(cell));
    while let Some(next) = unfilled
        .iter()
        .position(|&(cell, amount)| amount == remainder.can_ship(cell))
    {
        let (cell, amount) = unfilled.swap_remove(next);
        remainder.ship(cell, amount);
    }
    unfilled.iter().any(|&(cell, _)| cell == end.expected.cell)
}

/// The runner-up by the rule's own measure: the largest penalty, or else the least cost.
fn likeliest_cell(solver: &Solver, plan: &Plan, end: &DeadEnd) -> Option<Instead> {
    let choice = &end.expected.choice;
    let costs = solver.working_costs();
    let board = solver.driver()?.board(costs, &end.remainder).live();
    let mut possible = Vec::new();
    for (cell, amount) in plan.shipping() {
        if !end.remainder.is_open(cell) || amount != end.remainder.can_ship(cell) {
            continue;
        }
        possible.push(Instead {
            cell,
            penalty: None,
        });
        for line in cell.lines() {
            if let Reason::Penalty(_) = choice.reason
                && let Some(value) = choice.margin(line)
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
