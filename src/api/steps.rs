//! A textbook method, step by step.

use std::fmt;
use std::iter::FusedIterator;
use std::sync::Arc;

use super::Error;
use crate::explain::{Narrator, Voice};
use crate::model::{Cell, Number, Sign, Tableau};
use crate::stepper::{Method, Move, Solver, Timeline};

/// The steps of one method. If the last one's total [holds M](Number::holds_m), no plan exists.
/// Where the minimums of a place add up to more than it has, there is no plan either, and a start takes no step.
///
/// The last plan is checked against its own prices. Should a bug make that fail, the iterator panics.
///
/// ```
/// use cartage::{Improver, Problem, StartRule};
///
/// let problem = Problem::builder([[4, 1], [2, 6]]).supply([5, 5]).demand([3, 7]).build()?;
/// let totals: Vec<_> = problem.steps(StartRule::Northwest, Improver::Uv)?.map(|step| step.total).collect();
/// assert_eq!(totals, [12, 14, 44, 23].map(Into::into));
/// # Ok::<(), cartage::Error>(())
/// ```
#[derive(Clone)]
pub struct Steps(Timeline);

/// One assignment, pivot, augmentation or repricing.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// What was decided.
    pub action: Action,
    /// The cost, or the profit, of all that is shipped after this step.
    pub total: Number,
    /// Only for the shortest time: the time of the slowest route in use after this step.
    pub longest: Option<Number>,
    /// Whether a tie was broken that another book may break differently.
    pub tie: bool,
    /// The reason, in English. Its wording may change from one release to the next.
    pub text: String,
}

/// A step's decision. A cell is `(row, column)`; the lines that balancing adds come after the problem's own.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Action {
    /// A starting rule makes a cell basic, or fills it.
    #[non_exhaustive]
    Assign {
        /// The cell that the rule picks.
        cell: (usize, usize),
        /// What it ships beyond its minimum, which may be 0.
        amount: Number,
        /// The cell reaches its capacity first, so it is closed and does not become basic.
        full: bool,
        /// The cell was full already, and `amount` overflows at cost M.
        overflow: bool,
    },
    /// Goods move round a loop.
    #[non_exhaustive]
    Pivot {
        /// The cell that becomes basic.
        enter: (usize, usize),
        /// The cell that stops being basic. It is `enter` itself if that only goes from one of its limits to the other.
        leave: (usize, usize),
        /// The loop, signed +, -, +, - from `enter`.
        corners: Vec<(usize, usize)>,
        /// What moves, which may be 0.
        theta: Number,
        /// `enter` was full and ships less, so the signs are -, +, -, + instead.
        ships_less: bool,
        /// The loop is there to move goods off the slowest routes, and `total` may rise.
        relieves: bool,
    },
    /// No loop relieves the slowest routes, so their time is the shortest. The pivots that follow lower `total`.
    #[non_exhaustive]
    Settle {},
    /// A primal-dual method ships more.
    #[non_exhaustive]
    Augment {
        /// The cells that gain and lose in turn. The first gains.
        path: Vec<(usize, usize)>,
        /// How much more is shipped.
        amount: Number,
    },
    /// A primal-dual method changes its prices.
    #[non_exhaustive]
    Reprice {
        /// The size of the change.
        by: Number,
    },
}

impl Steps {
    pub(super) fn new(tableau: &Arc<Tableau>, method: Method) -> Result<Self, Error> {
        let refusal =
            |cause| Error::bad_input(Narrator::new(tableau, Voice::default()).cannot_step(&cause));
        Ok(Steps(Timeline::new(
            Solver::new(tableau.clone(), method).map_err(refusal)?,
        )))
    }
}

impl Iterator for Steps {
    type Item = Step;

    fn next(&mut self) -> Option<Step> {
        #[expect(clippy::panic, reason = "to end here would pass for the optimum")]
        if let Some(Err(broken)) = self.0.ending() {
            panic!("{broken}");
        }
        let step = &self.0.next()?.clone();
        self.0.forward();
        let solver = self.0.solver();
        let narrator = Narrator::of(solver, Voice::default());
        let pair = |cell: Cell| (cell.row, cell.col);
        let action = match &step.action {
            Move::Assign(assignment) => Action::Assign {
                cell: pair(assignment.cell),
                amount: narrator.amount(assignment.amount()),
                full: assignment.closes_cell(),
                overflow: assignment.overflows(),
            },
            Move::Pivot(pivot) => Action::Pivot {
                enter: pair(pivot.enter()),
                leave: pair(pivot.leave),
                corners: pivot.corners.cells().iter().copied().map(pair).collect(),
                theta: narrator.amount(pivot.theta),
                ships_less: pivot.way_in() == Sign::Minus,
                relieves: step.relief().is_some(),
            },
            Move::Settle => Action::Settle {},
            Move::Augment(augment) => Action::Augment {
                path: augment.path.cells().iter().copied().map(pair).collect(),
                amount: narrator.amount(augment.amount),
            },
            Move::Reprice(reprice) => Action::Reprice {
                by: narrator.difference(reprice.by),
            },
            // Only the screen and the worked solutions have these.
            Move::Hungarian(_) | Move::Detour(_) => return None,
        };
        let text = narrator.whole_step(solver, step);
        Some(Step {
            action,
            total: narrator.total(step.total),
            longest: narrator.longest_after(step),
            tie: step.broke_tie(),
            text,
        })
    }
}

impl FusedIterator for Steps {}

impl fmt::Debug for Steps {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Steps")
            .field("taken", &self.0.taken())
            .finish_non_exhaustive()
    }
}
