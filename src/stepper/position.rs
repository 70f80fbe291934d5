//! The state of the tableau between two steps.

use std::sync::{Arc, OnceLock};

use super::step::{Move, Step};
use super::timed::{InTime, Slowest, Stage, StepTimes};
use crate::improve::{Basis, HungarianMove, ReducedMatrix, Relief};
use crate::model::{
    Amount, Bounds, Cell, Line, Loop, Matrix, Plan, Prices, Total, Value, ZeroPrice,
};
use crate::start::Remainder;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Phase {
    Start,
    Improve,
}

#[derive(Clone, Debug)]
pub(crate) struct Position {
    pub plan: Plan,
    pub remainder: Remainder,
    pub total: Total,
    costs: Arc<Matrix>,
    bounds: Arc<Bounds>,
    /// Only for the shortest time. It replaces `costs` and `bounds` once `is_settled`.
    in_time: Option<Arc<InTime>>,
    is_settled: bool,
    zero_price: ZeroPrice,
    /// A primal-dual method's prices.
    dual_prices: Option<Prices>,
    /// Worked out when first asked for, so that passing over a position costs next to nothing.
    basis: OnceLock<Basis>,
}

impl Position {
    /// Before anything but the minimums is shipped. They cost `total`.
    pub(super) fn new(
        costs: Arc<Matrix>,
        bounds: Arc<Bounds>,
        in_time: Option<Arc<InTime>>,
        total: Total,
        zero_price: ZeroPrice,
        remainder: Remainder,
        dual_prices: Option<Prices>,
    ) -> Self {
        Position {
            plan: bounds.minimums(),
            remainder,
            total,
            costs,
            bounds,
            in_time,
            is_settled: false,
            zero_price,
            dual_prices,
            basis: OnceLock::new(),
        }
    }

    pub(crate) fn phase(&self) -> Phase {
        if self.dual_prices.is_some() || self.remainder.is_start_complete() {
            Phase::Improve
        } else {
            Phase::Start
        }
    }

    /// The figures that the method works on here.
    pub(crate) fn costs(&self) -> &Matrix {
        self.settled().map_or(&self.costs, |it| &it.costs)
    }

    pub(crate) fn bounds(&self) -> &Bounds {
        self.settled().map_or(&self.bounds, |it| &it.bounds)
    }

    fn settled(&self) -> Option<&InTime> {
        self.in_time.as_deref().filter(|_| self.is_settled)
    }

    /// `None` unless the aim is the shortest time.
    pub(crate) fn stage(&self) -> Option<Stage> {
        self.in_time.as_ref()?;
        Some(if self.is_settled {
            Stage::Sum
        } else if self.phase() == Phase::Start || self.total.holds_m() {
            Stage::FirstPlan
        } else {
            Stage::Relief
        })
    }

    /// `None` unless the aim is the shortest time.
    pub(crate) fn slowest(&self) -> Option<Slowest> {
        Some(Slowest::of(&self.in_time.as_ref()?.tableau, &self.plan))
    }

    /// What `step` does to the slowest routes from here.
    pub(super) fn times_of(&self, step: &Step) -> Option<StepTimes> {
        let stage = self.stage()?;
        let mut after = self.clone();
        after.apply(step);
        Some(StepTimes {
            stage,
            before: self.slowest()?,
            after: after.slowest()?,
        })
    }

    /// `Some` in [`Stage::Relief`].
    pub(crate) fn relief(&self) -> Option<Relief<'_>> {
        if self.stage()? != Stage::Relief {
            return None;
        }
        Some(Relief {
            times: &self.costs,
            bounds: &self.bounds,
            plan: &self.plan,
            longest: self.slowest()?.time,
        })
    }

    /// The tree of a complete start, with its u and v.
    pub(crate) fn basis(&self) -> Option<&Basis> {
        if !self.remainder.is_start_complete() {
            return None;
        }
        Some(
            self.basis.get_or_init(|| {
                Basis::new(self.costs(), self.bounds(), &self.plan, self.zero_price)
            }),
        )
    }

    /// Another u and v for the same basis, until the next step.
    pub(super) fn set_price(&mut self, line: Line, price: Value) {
        if let Some(mut basis) = self.basis().cloned() {
            basis.prices.set_price(line, price);
            self.basis = basis.into();
        }
    }

    pub(super) fn dual_prices(&self) -> Option<&Prices> {
        self.dual_prices.as_ref()
    }

    /// The costs less a primal-dual method's prices.
    pub(crate) fn reduced_matrix(&self) -> Option<ReducedMatrix<'_>> {
        Some(ReducedMatrix {
            costs: &self.costs,
            taken: self.dual_prices()?,
        })
    }

    /// u and v, in Phase C. They play no part in relieving the slowest routes.
    pub(crate) fn prices(&self) -> Option<&Prices> {
        match self.basis() {
            Some(_) if self.stage() == Some(Stage::Relief) => None,
            Some(basis) => Some(&basis.prices),
            None => self.dual_prices(),
        }
    }

    pub(super) fn apply(&mut self, step: &Step) {
        match &step.action {
            Move::Assign(assignment) => {
                assignment.apply(&mut self.remainder);
                assignment.add_to(&mut self.plan);
            }
            Move::Pivot(pivot) => pivot.apply(&mut self.plan),
            Move::Augment(augment) => self.ship_along(&augment.path, augment.amount),
            Move::Reprice(reprice) => {
                if let Some(prices) = &mut self.dual_prices {
                    reprice.apply(prices);
                }
            }
            Move::Hungarian(action) => self.apply_hungarian(action),
            Move::Detour(detour) => self.plan.clone_from(&detour.after),
            Move::Settle => self.is_settled = true,
        }
        self.total = step.total;
        self.basis = OnceLock::new();
    }

    /// Takes back `step`, which followed a position with the total `total_before`.
    pub(super) fn revert(&mut self, step: &Step, total_before: Total) {
        match &step.action {
            Move::Assign(assignment) => {
                assignment.revert(&mut self.remainder);
                assignment.take_from(&mut self.plan);
            }
            Move::Pivot(pivot) => pivot.revert(&mut self.plan),
            Move::Augment(augment) => self.ship_along(&augment.path, -augment.amount),
            Move::Reprice(reprice) => {
                if let Some(prices) = &mut self.dual_prices {
                    reprice.revert(prices);
                }
            }
            Move::Hungarian(action) => self.revert_hungarian(action),
            Move::Detour(detour) => self.plan.clone_from(&detour.before),
            Move::Settle => self.is_settled = false,
        }
        self.total = total_before;
        self.basis = OnceLock::new();
    }

    fn apply_hungarian(&mut self, action: &HungarianMove) {
        let Some(prices) = &mut self.dual_prices else {
            return;
        };
        match action {
            HungarianMove::Reduce { side, least } => prices[*side].clone_from(least),
            HungarianMove::Choose(zeros) => self.choose(zeros),
            HungarianMove::Adjust(adjustment) => {
                adjustment.reprice.apply(prices);
                self.give_up_all();
            }
            HungarianMove::Pad | HungarianMove::Regrets | HungarianMove::Cover(_) => {}
        }
    }

    fn revert_hungarian(&mut self, action: &HungarianMove) {
        let Some(prices) = &mut self.dual_prices else {
            return;
        };
        match action {
            HungarianMove::Reduce { side, .. } => prices[*side].fill(Value::ZERO),
            HungarianMove::Choose(_) => self.give_up_all(),
            HungarianMove::Adjust(adjustment) => {
                adjustment.reprice.revert(prices);
                self.choose(&adjustment.given_up);
            }
            HungarianMove::Pad | HungarianMove::Regrets | HungarianMove::Cover(_) => {}
        }
    }

    fn choose(&mut self, zeros: &[Cell]) {
        for &cell in zeros {
            let amount = self.remainder.can_ship(cell);
            self.plan.set(cell, amount);
            self.remainder.ship(cell, amount);
        }
    }

    fn give_up_all(&mut self) {
        for (cell, amount) in std::mem::take(&mut self.plan).iter() {
            self.remainder.ship(cell, -amount);
        }
    }

    fn ship_along(&mut self, path: &Loop, amount: Amount) {
        path.shift(&mut self.plan, amount);
        for corner in path.corners() {
            self.remainder.ship(corner.cell, corner.sign.times(amount));
        }
    }
}
