//! The limits of a tableau's cells, as the simplex with upper bounds needs them.
//!
//! A cell that is not basic stands at its minimum, or is *full*. A start may have to put more on a full cell: that
//! cell *overflows*, is basic, and costs M until it is back at its capacity. It never overflows again.

use std::collections::BTreeMap;

use super::grid::Cell;
use super::limits::Limits;
use super::loops::{Corner, Loop, Sign};
use super::matrix::Matrix;
use super::plan::Plan;
use super::regret::Regret;
use super::tableau::Tableau;
use super::value::{Amount, Value};

#[derive(Clone, Debug, Default)]
pub(crate) struct Bounds {
    limits: BTreeMap<Cell, Limits>,
    regret: Option<Regret>,
}

impl Bounds {
    /// `regret` is present where the method works on regrets.
    pub(crate) fn new(tableau: &Tableau, regret: Option<Regret>) -> Self {
        Bounds {
            limits: tableau.limited_cells().collect(),
            regret,
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.limits.is_empty()
    }

    pub(crate) fn of(&self, cell: Cell) -> Limits {
        self.limits.get(&cell).copied().unwrap_or_default()
    }

    /// What Phase A ships.
    pub(crate) fn minimums(&self) -> Plan {
        let mut plan = Plan::default();
        for (&cell, limits) in &self.limits {
            plan.hold(cell, limits.minimum);
        }
        plan
    }

    /// What one more unit, or one fewer, costs on `cell` in `plan`.
    pub(crate) fn cost(&self, costs: &Matrix, plan: &Plan, cell: Cell) -> Value {
        if self.is_empty() || self.of(cell).overflow(plan.amount(cell)) == 0 {
            return costs[cell];
        }
        self.regret
            .map_or(Value::M, |regret| regret.of(cell, Value::M))
    }

    /// How a cell that is not basic would enter: by shipping more, or less if it is full.
    /// `None` if its minimum is its capacity.
    pub(crate) fn way_in(&self, plan: &Plan, cell: Cell) -> Option<Sign> {
        let limits = self.of(cell);
        let amount = plan.amount(cell);
        if limits.has_room(amount) {
            Some(Sign::Plus)
        } else {
            limits.can_shrink(amount).then_some(Sign::Minus)
        }
    }

    /// The amount at which `corner` stops its loop. `None` if it never does.
    pub(crate) fn stop(&self, plan: &Plan, corner: Corner) -> Option<Amount> {
        let limits = self.of(corner.cell);
        let overflows = limits.overflow(plan.amount(corner.cell)) > 0;
        match (corner.sign, overflows) {
            (Sign::Plus, false) | (Sign::Minus, true) => limits.capacity,
            (Sign::Minus, false) => Some(limits.minimum),
            (Sign::Plus, true) => None,
        }
    }

    /// θ, the most that can move round `corners`.
    pub(crate) fn theta(&self, plan: &Plan, corners: &Loop) -> Amount {
        let mut theta = Amount::MAX;
        for corner in corners.corners() {
            if let Some(stop) = self.stop(plan, corner) {
                theta = theta.min((stop - plan.amount(corner.cell)).abs());
            }
        }
        theta
    }
}
