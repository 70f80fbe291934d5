//! The state of the tableau between two steps.

use std::sync::OnceLock;

use super::{Move, Solver, Step};
use crate::improve::{Basis, first_prices};
use crate::model::{Optimum, Plan, Prices, Total};
use crate::start::Board;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Phase {
    Start,
    Improve,
}

#[derive(Clone, Debug)]
pub(crate) struct Position {
    pub plan: Plan,
    pub board: Board,
    pub total: Total,
    /// A primal-dual method's prices.
    dual_prices: Option<Prices>,
    /// Worked out when first asked for, so that passing over a position costs next to nothing.
    basis: OnceLock<Basis>,
}

impl Position {
    pub(super) fn first(solver: &Solver) -> Self {
        Position {
            plan: Plan::default(),
            board: Board::new(solver.tableau()),
            total: Total::ZERO,
            dual_prices: solver
                .method()
                .improve
                .labels_from()
                .map(|from| first_prices(solver.costs(), from)),
            basis: OnceLock::new(),
        }
    }

    pub(crate) fn phase(&self) -> Phase {
        if self.dual_prices.is_some() || self.board.is_done() {
            Phase::Improve
        } else {
            Phase::Start
        }
    }

    /// The tree of a complete start, with its u and v.
    pub(crate) fn basis(&self, solver: &Solver) -> Option<&Basis> {
        self.board.is_done().then(|| {
            self.basis
                .get_or_init(|| Basis::new(solver.costs(), &self.plan))
        })
    }

    /// u and v, in Phase C.
    pub(crate) fn prices(&self, solver: &Solver) -> Option<&Prices> {
        self.dual_prices
            .as_ref()
            .or_else(|| Some(&self.basis(solver)?.prices))
    }

    /// The plan with its prices. They prove it optimal if no step follows.
    pub(crate) fn optimum(&self, solver: &Solver) -> Option<Optimum> {
        Some(Optimum {
            plan: self.plan.clone(),
            prices: self.prices(solver)?.clone(),
        })
    }

    pub(super) fn apply(&mut self, step: &Step) {
        self.take(&step.action, false);
        self.total = step.total;
    }

    /// Takes back `step`, which followed a position with the total `total_before`.
    pub(super) fn revert(&mut self, step: &Step, total_before: Total) {
        self.take(&step.action, true);
        self.total = total_before;
    }

    fn take(&mut self, action: &Move, undo: bool) {
        self.basis.take();
        match action {
            Move::Assign(assignment) if undo => {
                assignment.revert(&mut self.board);
                self.plan.remove(assignment.cell);
            }
            Move::Assign(assignment) => {
                assignment.apply(&mut self.board);
                self.plan.set(assignment.cell, assignment.amount());
            }
            Move::Pivot(pivot) if undo => pivot.revert(&mut self.plan),
            Move::Pivot(pivot) => pivot.apply(&mut self.plan),
            Move::Augment(augment) => {
                let amount = if undo {
                    -augment.amount
                } else {
                    augment.amount
                };
                self.plan.shift(&augment.path, amount);
                for (position, &cell) in augment.path.iter().enumerate() {
                    self.board
                        .ship(cell, if position % 2 == 0 { amount } else { -amount });
                }
            }
            Move::Reprice(reprice) => self
                .dual_prices
                .iter_mut()
                .for_each(|prices| reprice.apply(prices, undo)),
            Move::Detour(detour) => {
                self.plan
                    .clone_from(if undo { &detour.before } else { &detour.after })
            }
        }
    }
}
