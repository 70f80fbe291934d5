//! A method applied to a tableau: which step follows a position.

use std::sync::Arc;

use super::{Move, Origin, Position, Step};
use crate::base::progress::{Cancelled, Progress};
use crate::improve::{DualMove, Improver, lower_bound, must_use_bland, next_dual_move};
use crate::model::{Matrix, Tableau, Total, Value};
use crate::start::{Driver, GivenFault, Memory, StartRule};

/// The tableau methods scan every cell at every step, and take too many steps beyond this.
pub(crate) const MAX_STEPPED_CELLS: usize = 250_000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Method {
    /// Not used by an improver that needs no start.
    pub start: StartRule,
    pub improve: Improver,
}

impl Method {
    pub(crate) fn start(self) -> Option<StartRule> {
        self.improve.needs_start().then_some(self.start)
    }
}

impl From<StartRule> for Method {
    fn from(start: StartRule) -> Self {
        Method {
            start,
            improve: Improver::Uv,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum CannotStep {
    TooLarge,
    Given(GivenFault),
}

pub(crate) struct Solver {
    tableau: Arc<Tableau>,
    costs: Matrix,
    method: Method,
    driver: Option<Driver>,
}

/// The figures by which starting rules are compared.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Run {
    pub start_total: Total,
    pub computed: usize,
    pub pivots: usize,
}

impl Run {
    pub(crate) fn count(&mut self, step: &Step) {
        match &step.action {
            Move::Assign(assignment) => {
                self.start_total = step.total;
                self.computed += assignment.choice.computed;
            }
            Move::Pivot(_) => self.pivots += 1,
            Move::Augment(_) | Move::Reprice(_) | Move::Detour(_) => {}
        }
    }
}

impl Solver {
    pub(crate) fn new(tableau: Arc<Tableau>, method: Method) -> Result<Self, CannotStep> {
        if tableau.problem().size().area() > MAX_STEPPED_CELLS {
            return Err(CannotStep::TooLarge);
        }
        let costs = Matrix::new(tableau.size(), |cell| tableau.cost(cell));
        let driver = method
            .start()
            .map(|rule| Driver::new(rule, &tableau, &costs));
        Ok(Solver {
            driver: driver.transpose().map_err(CannotStep::Given)?,
            tableau,
            costs,
            method,
        })
    }

    pub(crate) fn tableau(&self) -> &Arc<Tableau> {
        &self.tableau
    }

    pub(crate) fn costs(&self) -> &Matrix {
        &self.costs
    }

    pub(crate) fn method(&self) -> Method {
        self.method
    }

    pub(crate) fn driver(&self) -> Option<&Driver> {
        self.driver.as_ref()
    }

    /// The matrix in which the starting rule looks for cheap cells.
    pub(crate) fn working_costs(&self) -> &Matrix {
        self.driver()
            .and_then(Driver::reduction)
            .map_or(&self.costs, |reduction| &reduction.matrix)
    }

    /// The number of steps in Phase B.
    pub(crate) fn start_length(&self) -> usize {
        let size = self.costs.size();
        if self.driver.is_some() {
            size.rows + size.cols - 1
        } else {
            0
        }
    }

    pub(crate) fn first_position(&self) -> Position {
        Position::first(self)
    }

    /// The method's own step from `position`; `None` at the optimum.
    ///
    /// `history` holds the steps that led there, or at least the last one and every pivot since something moved.
    pub(crate) fn next(&self, position: &Position, history: &[Step]) -> Option<Step> {
        let Position { plan, board, .. } = position;
        let action = if let Some(from) = self.method.improve.labels_from() {
            match next_dual_move(&self.costs, plan, &board.left, position.prices(self)?, from)? {
                DualMove::Augment(augment) => Move::Augment(augment),
                DualMove::Reprice(reprice) => Move::Reprice(reprice),
            }
        } else if let Some(basis) = position.basis(self) {
            let bland = must_use_bland(history.iter().rev().map_while(Step::pivot));
            Move::Pivot(basis.next_pivot(&self.costs, plan, bland)?)
        } else {
            let memory = history
                .last()
                .and_then(Step::assignment)
                .map_or(Memory::Nothing, |last| last.memory());
            Move::Assign(self.driver()?.next(&self.costs, board, &memory)?)
        };
        Some(self.priced(position, action, Origin::Rule))
    }

    /// `action` as a step from `position`, with the totals that it leads to.
    pub(super) fn priced(&self, position: &Position, action: Move, origin: Origin) -> Step {
        let change = match &action {
            Move::Assign(assignment) => self.costs[assignment.cell].times(assignment.amount()),
            Move::Pivot(pivot) => pivot.change(),
            Move::Augment(augment) => {
                let signed = |(at, &cell)| {
                    if at % 2 == 0_usize {
                        self.costs[cell]
                    } else {
                        -self.costs[cell]
                    }
                };
                augment
                    .path
                    .iter()
                    .enumerate()
                    .map(signed)
                    .sum::<Value>()
                    .times(augment.amount)
            }
            Move::Reprice(_) | Move::Detour(_) => Total::ZERO,
        };
        let bound = self.bound(position).map(|bound| match &action {
            Move::Reprice(reprice) => {
                bound + reprice.by.times(position.board.left.rows.iter().sum())
            }
            _ => bound,
        });
        Step {
            action,
            origin,
            total: position.total + change,
            bound,
        }
    }

    /// A primal-dual method's lower bound at `position`.
    pub(crate) fn bound(&self, position: &Position) -> Option<Total> {
        self.method.improve.labels_from()?;
        Some(lower_bound(&self.tableau, position.prices(self)?))
    }

    /// Runs to the optimum without keeping the steps. `visit` sees each one.
    pub(crate) fn run(
        &self,
        progress: &Progress,
        mut visit: impl FnMut(&Step),
    ) -> Result<Position, Cancelled> {
        let mut steps = self.steps();
        for step in &mut steps {
            progress.advance(0)?;
            visit(&step);
        }
        Ok(steps.position)
    }

    /// The method's steps from the beginning, each worked out when it is asked for.
    pub(crate) fn steps(&self) -> Walker<'_> {
        Walker {
            solver: self,
            position: self.first_position(),
            history: Vec::new(),
        }
    }

    /// The total at which Phase B ends if the rule carries on after `step`.
    pub(super) fn start_total_after(&self, position: &Position, step: &Step) -> Total {
        let (mut position, mut step) = (position.clone(), step.clone());
        loop {
            position.apply(&step);
            match self.next(&position, std::slice::from_ref(&step)) {
                Some(next) if next.assignment().is_some() => step = next,
                _ => return position.total,
            }
        }
    }
}

/// Goes through a method's steps once, and keeps only those that the next one depends on.
pub(crate) struct Walker<'a> {
    solver: &'a Solver,
    position: Position,
    history: Vec<Step>,
}

impl Iterator for Walker<'_> {
    type Item = Step;

    fn next(&mut self) -> Option<Step> {
        let step = self.solver.next(&self.position, &self.history)?;
        self.position.apply(&step);
        if step.pivot().is_none_or(|pivot| pivot.theta > 0) {
            self.history.clear();
        }
        self.history.push(step.clone().abridged());
        Some(step)
    }
}
