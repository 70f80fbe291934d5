//! Leaving a method's path: the other sides of a free tie, a move of the user's own, and another optimal plan.

use super::position::Position;
use super::solver::{Broken, Next, Solver};
use super::step::{Detour, Move, Origin, OwnMove, Step};
use super::user_move::{Decision, Variant};
use crate::improve::{EnteringRule, HungarianMove, Pivot};
use crate::model::{Cell, Forest, Loop, Plan, Total, Value};
use crate::start::{Placement, Reason, cells_for_epsilon};

/// Why a move of the user's own cannot be made.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Refusal {
    CrossedOut,
    AlreadyBasic,
    /// It is closed, while other cells are still open.
    Full,
    /// Its minimum is its capacity.
    Fixed,
    /// ε would close a loop there.
    ClosesLoop,
    /// The primal-dual methods, and a given plan, leave nothing to choose.
    NoChoice,
    Broken(Broken),
}

/// A position, with the method's own step from it to measure other steps against.
pub(super) struct Fork<'a> {
    pub solver: &'a Solver,
    pub position: &'a Position,
    /// `None` at the optimum.
    pub rules_step: Option<&'a Step>,
}

impl Fork<'_> {
    /// Every side of the free ties in the rule's step, its own first.
    pub(super) fn tied_variants(&self) -> Vec<Variant> {
        let mut variants = Vec::new();
        match self.rules_step.map(|step| &step.action) {
            Some(Move::Assign(assignment)) => {
                if let Some(driver) = self.solver.driver() {
                    let placements =
                        driver.placements(&self.position.remainder, &assignment.choice);
                    variants.extend(placements.into_iter().map(Variant::Assign));
                }
            }
            Some(Move::Pivot(pivot)) => {
                for &enter in &pivot.candidates {
                    let Some(pivot) = self.pivot_on(enter) else {
                        continue;
                    };
                    let mut stopping = pivot.stopping();
                    stopping.sort_by_key(|&cell| cell != pivot.leave);
                    for leave in stopping {
                        let leave = Some(leave);
                        variants.push(Variant::Pivot { enter, leave });
                    }
                }
            }
            _ => {}
        }
        variants
    }

    pub(super) fn pivot_on(&self, enter: Cell) -> Option<Pivot> {
        let rules_pivot = self.rules_step.and_then(Step::pivot);
        let rule = rules_pivot.map_or(EnteringRule::MostNegative, |pivot| pivot.rule);
        self.solver.pivot_on(self.position, enter, rule)
    }

    /// A decision from before an edit as a step, if it still applies.
    pub(super) fn make_again(&self, decision: &Decision) -> Option<Step> {
        match decision {
            Decision::Tie(variant) if !self.tied_variants().contains(variant) => None,
            Decision::Tie(variant) | Decision::Own(variant) => self.step(*variant).ok(),
            Decision::Detour(corners) if self.is_free_loop(corners) => Some(self.detour(corners)),
            Decision::Detour(_) => None,
            Decision::Zeros(_) | Decision::Lines(_) => self.hungarian_step(decision),
        }
    }

    /// The Hungarian method's step with other zeros or lines than its own, if they are as good.
    pub(super) fn hungarian_step(&self, decision: &Decision) -> Option<Step> {
        let hungarian = self.solver.hungarian()?;
        let matrix = self.position.reduced_matrix()?;
        let action = match (self.rules_step?.hungarian()?, decision) {
            (HungarianMove::Choose(_), Decision::Zeros(zeros)) => {
                let rest = hungarian.rest_of_choice(matrix, zeros)?;
                HungarianMove::Choose([zeros.as_slice(), &rest].concat())
            }
            (HungarianMove::Cover(_), Decision::Lines(lines)) => {
                HungarianMove::Cover(hungarian.cover_with(matrix, lines)?)
            }
            _ => return None,
        };
        let action = Move::Hungarian(action);
        Some(self.solver.priced(self.position, action, Origin::Tie))
    }

    /// `variant` as a step, with its origin: the rule's own, the other side of a tie, or against the rule.
    pub(super) fn step(&self, variant: Variant) -> Result<Step, Refusal> {
        let action = match variant {
            Variant::Assign(placement) => self.assignment(placement)?,
            Variant::Pivot { enter, leave } => self.pivot(enter, leave)?,
        };
        let mut step = self.solver.priced(self.position, action, Origin::Tie);
        match self.rules_step {
            Some(rules) if rules.action == step.action => step.origin = Origin::Rule,
            Some(rules) if rules.allows(step.cell()) => {}
            _ => {
                let own_move = self.compare_with_rule(&step).map_err(Refusal::Broken)?;
                step.origin = Origin::Own(Box::new(own_move));
            }
        }
        Ok(step)
    }

    fn assignment(&self, placement: Placement) -> Result<Move, Refusal> {
        let driver = self.solver.driver().ok_or(Refusal::NoChoice)?;
        let choice = match self.rules_step.and_then(Step::assignment) {
            Some(rules) if !matches!(rules.choice.reason, Reason::Given(_)) => rules.choice.clone(),
            _ => return Err(Refusal::NoChoice),
        };
        let remainder = &self.position.remainder;
        if choice.reason == Reason::Epsilon {
            let plan = &self.position.plan;
            if plan.is_basic(placement.cell) {
                return Err(Refusal::AlreadyBasic);
            }
            if !cells_for_epsilon(self.solver.costs().size(), plan).contains(&placement.cell) {
                return Err(Refusal::ClosesLoop);
            }
        } else if remainder.is_crossed_out(placement.cell) {
            return Err(Refusal::CrossedOut);
        } else if remainder.is_full(placement.cell) && choice.reason != Reason::Overflow {
            return Err(Refusal::Full);
        }
        Ok(Move::Assign(driver.assign(remainder, choice, placement)))
    }

    fn pivot(&self, enter: Cell, leave: Option<Cell>) -> Result<Move, Refusal> {
        let plan = &self.position.plan;
        if !plan.is_basic(enter) && self.position.bounds().way_in(plan, enter).is_none() {
            return Err(Refusal::Fixed);
        }
        let mut pivot = self.pivot_on(enter).ok_or(Refusal::AlreadyBasic)?;
        if let Some(leave) = leave {
            pivot.leave = leave;
        }
        if let Some(rules) = self.rules_step.and_then(Step::pivot) {
            pivot.candidates.clone_from(&rules.candidates);
        }
        Ok(Move::Pivot(pivot))
    }

    fn compare_with_rule(&self, step: &Step) -> Result<OwnMove, Broken> {
        let total = self.outcome(step)?;
        let rules_total = match self.rules_step {
            Some(rules) => self.outcome(rules)?,
            None => self.position.total,
        };
        Ok(OwnMove { total, rules_total })
    }

    /// The total after `step`, and in Phase B after the rule has finished the start from there.
    fn outcome(&self, step: &Step) -> Result<Total, Broken> {
        let mut position = self.position.clone();
        let mut last = step.clone();
        position.apply(&last);
        while !position.remainder.is_start_complete()
            && let Next::Step(next) = self.solver.next(&position, std::slice::from_ref(&last))?
        {
            position.apply(&next);
            last = next;
        }
        Ok(position.total)
    }

    /// Whether the plan is optimal, and something can move round `corners` at no cost.
    fn is_free_loop(&self, corners: &Loop) -> bool {
        self.rules_step.is_none()
            && corners.cost(self.position.costs()) == Value::ZERO
            && self.position.bounds().theta(&self.position.plan, corners) > 0
    }

    /// The step that shifts as much as it can round `corners`, a loop of cells with index 0.
    pub(super) fn detour(&self, corners: &Loop) -> Step {
        let before = self.position.plan.clone();
        let amount = self.position.bounds().theta(&before, corners);
        let mut after = before.clone();
        corners.shift(&mut after, amount);
        if self.solver.method().improve.needs_start() {
            after = self.spanning_tree(after);
        }
        let detour = Detour {
            corners: corners.clone(),
            amount,
            before,
            after,
        };
        self.solver
            .priced(self.position, Move::Detour(detour), Origin::Tie)
    }

    /// `plan` with a basis: its cells that are between their limits, and then the present basic cells.
    /// They all have index 0, so u and v stay.
    fn spanning_tree(&self, mut plan: Plan) -> Plan {
        let bounds = self.position.bounds();
        let mut between = Vec::new();
        for (cell, amount) in plan.clone().iter() {
            if bounds.of(cell).is_between(amount) {
                between.push(cell);
            }
            plan.hold(cell, amount);
        }
        let mut forest = Forest::new(self.solver.costs().size());
        for cell in between.into_iter().chain(self.position.plan.basic_cells()) {
            if forest.join(cell) {
                plan.set(cell, plan.amount(cell));
            }
        }
        plan
    }
}
