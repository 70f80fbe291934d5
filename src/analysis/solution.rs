//! An optimum with its verdict: unique, one of several, or no plan at all.

use std::sync::Arc;

use super::alternative;
use super::proof::{NoFaster, Proof};
use super::residual::Residual;
use super::ship_less::ShipLess;
use super::unhindered::{buffered_cells, unhindered};
use crate::base::progress::Progress;
use crate::engine;
use crate::model::{Amount, Loop, Optimum, Plan, Prices, Ship, Side, Tableau, Total, Value};

#[derive(Clone, Debug)]
pub(crate) struct Solved {
    pub tableau: Arc<Tableau>,
    pub optimum: Optimum,
    pub total: Total,
    pub verdict: Verdict,
    /// Where not all can be shipped: how much [`Ship::Most`] would deliver, if that has a plan.
    pub deliverable: Option<Amount>,
    /// A plan as good, where each one needs a larger buffer than the tableau has.
    past_the_buffer: Option<Plan>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Verdict {
    Optimal {
        /// A loop of the tableau round which goods can move for free.
        free_loop: Option<Loop>,
        ship_less: Option<ShipLess>,
        /// Only for the shortest time.
        no_faster: Option<NoFaster>,
    },
    NoPlan(Proof),
}

impl Solved {
    pub(crate) fn new(tableau: Arc<Tableau>, optimum: Optimum) -> Self {
        engine::certify(&tableau, &optimum);
        let total = tableau.total(&optimum.plan);
        let verdict = if total.holds_m() {
            Verdict::NoPlan(Proof::new(&tableau, &optimum.plan))
        } else {
            let residual = Residual::new(&tableau, &optimum);
            Verdict::Optimal {
                free_loop: alternative::free_loop(&residual),
                ship_less: ShipLess::find(&residual),
                no_faster: NoFaster::find(&tableau),
            }
        };
        let past_the_buffer = match verdict {
            Verdict::Optimal {
                free_loop: None, ..
            } => past_the_buffer(&tableau, &optimum),
            _ => None,
        };
        Solved {
            past_the_buffer,
            deliverable: deliverable(&tableau, &verdict),
            tableau,
            optimum,
            total,
            verdict,
        }
    }

    /// As [`Solved::new`], for the engine's answer: any optimal plan will do, so it gets the most sensible one.
    pub(crate) fn tidied(tableau: Arc<Tableau>, mut optimum: Optimum) -> Self {
        // Where routes that cost nothing form a cycle, a buffer can travel round it for free.
        tableau.stop_circling(&mut optimum.plan);
        Solved::new(tableau, optimum)
    }

    /// The best total, or `None` where no plan exists.
    pub(crate) fn best(&self) -> Option<Total> {
        (!self.total.holds_m()).then_some(self.total)
    }

    /// The time of the slowest route in use, where that is what counts and a plan exists.
    pub(crate) fn longest(&self) -> Option<i64> {
        self.best().and(self.tableau.horizon())
    }

    pub(crate) fn free_loop(&self) -> Option<&Loop> {
        match &self.verdict {
            Verdict::Optimal { free_loop, .. } => free_loop.as_ref(),
            Verdict::NoPlan(_) => None,
        }
    }

    /// Whether no other plan has the same total.
    pub(crate) fn is_unique(&self) -> bool {
        self.free_loop().is_none() && self.past_the_buffer.is_none()
    }

    /// A different plan with the same total. What it leaves on the depots' own cells may not add up.
    pub(crate) fn another_plan(&self) -> Option<Plan> {
        match self.free_loop() {
            Some(corners) => Some(shifted(&self.tableau, &self.optimum.plan, corners)),
            None => self.past_the_buffer.clone(),
        }
    }

    /// The prices that prove the plan for the routes as written: those of all lines but the bypasses.
    pub(crate) fn written_prices(&self) -> Prices {
        let tableau = &self.tableau;
        let problem = tableau.problem();
        // A textbook method may price a bypass whose buffer is used up. The engine never does.
        let mut bypasses = problem
            .depots()
            .iter()
            .filter(|&&own| !problem.places().holds(own));
        let is_priced =
            bypasses.any(|&own| self.optimum.prices.index_of(own, Value::ZERO) != Value::ZERO);
        let mut prices = if is_priced {
            engine::solve(tableau).prices
        } else {
            self.optimum.prices.clone()
        };
        for side in Side::BOTH {
            prices[side].drain(problem.places()[side]..problem.size()[side]);
        }
        prices
    }

    /// What each of the problem's sources keeps, or each of its destinations goes without.
    pub(crate) fn slack(&self, side: Side) -> Vec<Amount> {
        let lines = self.tableau.problem().places().lines_of(side);
        lines
            .map(|line| self.tableau.slack_of(&self.optimum.plan, line))
            .collect()
    }
}

fn shifted(tableau: &Tableau, plan: &Plan, corners: &Loop) -> Plan {
    let mut shifted = plan.clone();
    corners.shift(&mut shifted, corners.theta_within(tableau, plan));
    shifted
}

/// A minimum on a cycle that costs nothing can use up a buffer, although any amount more could go round.
fn past_the_buffer(tableau: &Tableau, optimum: &Optimum) -> Option<Plan> {
    let problem = tableau.problem();
    if !problem.has_limits() || buffered_cells(problem).all(|own| optimum.plan.amount(own) > 0) {
        return None;
    }
    let (wider, optimum) = unhindered(tableau, optimum, &Progress::default()).ok()?;
    let corners = alternative::free_loop(&Residual::new(&wider, &optimum))?;
    Some(shifted(&wider, &optimum.plan, &corners))
}

fn deliverable(tableau: &Tableau, verdict: &Verdict) -> Option<Amount> {
    let problem = tableau.problem();
    let Verdict::NoPlan(proof) = verdict else {
        return None;
    };
    if problem.ship != Ship::All {
        return None;
    }
    let mut lines = problem.size().lines();
    if !problem.has_limits() && lines.all(|line| problem.slack_cost(line).is_some()) {
        // The proof accounts for all that is missing, and nothing forbids leaving that out.
        return Some(problem.all_that_ships() - (proof.need - proof.have));
    }
    engine::most_that_can_ship(problem, &Progress::default()).ok()?
}
