//! The steps of a method as JSON.

use serde::ser::{Error, SerializeSeq};
use serde::{Serialize, Serializer};

use super::json::Exact;
use crate::explain::Narrator;
use crate::model::{Cell, Sign};
use crate::stepper::{Move, Solver, Step};

/// The JSON list of every step from the empty tableau to the optimum.
pub(super) struct StepsJson<'a> {
    pub narrator: &'a Narrator<'a>,
    pub solver: &'a Solver,
}

impl Serialize for StepsJson<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut list = serializer.serialize_seq(None)?;
        for step in self.solver.steps() {
            let step = step.map_err(S::Error::custom)?;
            if let Some(entry) = StepJson::new(self.narrator, self.solver, &step) {
                list.serialize_element(&entry)?;
            }
        }
        list.end()
    }
}

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
enum StepJson {
    Assign {
        row: usize,
        column: usize,
        amount: Exact,
        #[serde(skip_serializing_if = "std::ops::Not::not")]
        epsilon: bool,
        #[serde(skip_serializing_if = "std::ops::Not::not")]
        full: bool,
        #[serde(skip_serializing_if = "std::ops::Not::not")]
        overflow: bool,
        tie: bool,
        text: String,
    },
    Pivot {
        enter: [usize; 2],
        leave: [usize; 2],
        theta: Exact,
        #[serde(skip_serializing_if = "std::ops::Not::not")]
        ships_less: bool,
        total: Exact,
        #[serde(skip_serializing_if = "Option::is_none")]
        longest: Option<Exact>,
        #[serde(skip_serializing_if = "std::ops::Not::not")]
        relieves: bool,
        tie: bool,
        text: String,
    },
    Settle {
        longest: Exact,
        text: String,
    },
    Augment {
        amount: Exact,
        path: Vec<[usize; 2]>,
        text: String,
    },
    Reprice {
        by: Exact,
        bound: Option<Exact>,
        text: String,
    },
}

impl StepJson {
    /// `None` for a step that only the screen and the worked solutions have.
    fn new(narrator: &Narrator<'_>, solver: &Solver, step: &Step) -> Option<Self> {
        let text = narrator.whole_step(solver, step);
        let tie = step.broke_tie();
        Some(match &step.action {
            Move::Assign(assignment) => StepJson::Assign {
                row: assignment.cell.row + 1,
                column: assignment.cell.col + 1,
                amount: Exact(narrator.amount(assignment.amount())),
                epsilon: assignment.is_epsilon(),
                full: assignment.closes_cell(),
                overflow: assignment.overflows(),
                tie,
                text,
            },
            Move::Pivot(pivot) => StepJson::Pivot {
                enter: address(pivot.enter()),
                leave: address(pivot.leave),
                theta: Exact(narrator.amount(pivot.theta)),
                ships_less: pivot.way_in() == Sign::Minus,
                total: Exact(narrator.total(step.total)),
                longest: narrator.longest_after(step).map(Exact),
                relieves: step.relief().is_some(),
                tie,
                text,
            },
            Move::Augment(augment) => StepJson::Augment {
                amount: Exact(narrator.amount(augment.amount)),
                path: augment.path.cells().iter().copied().map(address).collect(),
                text,
            },
            Move::Reprice(reprice) => StepJson::Reprice {
                by: Exact(narrator.difference(reprice.by)),
                bound: step.bound.map(|bound| Exact(narrator.total(bound))),
                text,
            },
            Move::Settle => StepJson::Settle {
                longest: Exact(narrator.longest_after(step)?),
                text,
            },
            Move::Hungarian(_) | Move::Detour(_) => return None,
        })
    }
}

/// `[row, column]`, counted from 1.
fn address(cell: Cell) -> [usize; 2] {
    [cell.row + 1, cell.col + 1]
}
