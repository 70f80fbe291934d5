//! Moving forward and back through a method's steps, and leaving its path.

use std::collections::VecDeque;
use std::sync::{Arc, OnceLock};

use super::step::{OwnMove, Variant};
use super::user_move::{Decision, UserMove};
use super::{Detour, Move, Origin, Phase, Position, Solver, Step};
use crate::improve::Pivot;
use crate::model::{Cell, Forest, Side, Total, Value};
use crate::start::{Assignment, Reason};

/// Why a move of the user's own cannot be made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Refusal {
    CrossedOut,
    AlreadyBasic,
    /// The primal-dual methods, and a given plan, leave nothing to choose.
    NoChoice,
}

/// Keeps steps, not tableaus, and works out only as many as it is asked for: always one past the present.
#[derive(Clone)]
pub(crate) struct Timeline {
    solver: Arc<Solver>,
    /// The method's own steps are kept [abridged](Step::abridged), so that a whole run fits in memory.
    steps: Vec<Step>,
    /// The position after all of `steps`.
    frontier: Position,
    /// Whether `frontier` is known to be optimal.
    complete: bool,
    /// The number of steps taken to reach `here`.
    taken: usize,
    here: Position,
    /// The user's moves among `steps`.
    made: Vec<UserMove>,
    /// The user's moves that lie past `frontier`, to be made again when their turn comes.
    awaited: VecDeque<UserMove>,
    /// Those that did not apply when their turn came.
    lapsed: Vec<UserMove>,
    /// The method's own step from `here`, with all its evidence. Worked out when first asked for.
    rules_step: OnceLock<Option<Step>>,
}

impl Timeline {
    pub(crate) fn new(solver: Solver) -> Self {
        Timeline::with_moves(solver, Vec::new())
    }

    /// A timeline that leaves the method's path for each of `moves` that applies.
    pub(crate) fn with_moves(solver: Solver, moves: Vec<UserMove>) -> Self {
        let first = solver.first_position();
        let (solver, steps) = (Arc::new(solver), Vec::new());
        let mut timeline = Timeline {
            solver,
            steps,
            frontier: first.clone(),
            complete: false,
            taken: 0,
            here: first,
            made: Vec::new(),
            awaited: moves.into(),
            lapsed: Vec::new(),
            rules_step: OnceLock::new(),
        };
        timeline.extend();
        timeline
    }

    pub(crate) fn solver(&self) -> &Solver {
        &self.solver
    }

    pub(crate) fn here(&self) -> &Position {
        &self.here
    }

    pub(crate) fn taken(&self) -> usize {
        self.taken
    }

    /// The steps worked out so far, those still ahead included. Only [`Self::next`] has all its evidence.
    pub(crate) fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The number of steps to the optimum, once it is known.
    pub(crate) fn length(&self) -> Option<usize> {
        self.complete.then_some(self.steps.len())
    }

    pub(crate) fn last(&self) -> Option<&Step> {
        self.steps[..self.taken].last()
    }

    /// `None` at the optimum.
    pub(crate) fn next(&self) -> Option<&Step> {
        match self.steps.get(self.taken)? {
            step if step.origin == Origin::Rule => self.whole_rules_step(),
            step => Some(step),
        }
    }

    fn whole_rules_step(&self) -> Option<&Step> {
        self.rules_step
            .get_or_init(|| self.solver.next(&self.here, &self.steps[..self.taken]))
            .as_ref()
    }

    /// The user's moves in their order, those still ahead included.
    pub(crate) fn user_moves(&self) -> Vec<UserMove> {
        self.made.iter().chain(&self.awaited).cloned().collect()
    }

    /// The moves found not to apply since this was last asked.
    pub(crate) fn take_lapsed(&mut self) -> Vec<UserMove> {
        std::mem::take(&mut self.lapsed)
    }

    /// The step from the frontier: an awaited move if one is due and applies, or else the method's own.
    fn frontier_step(&mut self) -> Option<Step> {
        let rules = self.solver.next(&self.frontier, &self.steps);
        let after = self.steps.len();
        while let Some(due) = self
            .awaited
            .pop_front_if(|awaited| awaited.after <= after || rules.is_none())
        {
            match self.make_again(&due, rules.as_ref()) {
                Some(step) => {
                    self.made.push(UserMove { after, ..due });
                    return Some(step);
                }
                None => self.lapsed.push(due),
            }
        }
        rules
    }

    /// `due` as a step from the frontier, if it applies there.
    fn make_again(&self, due: &UserMove, rules: Option<&Step>) -> Option<Step> {
        let position = &self.frontier;
        let variant = match &due.decision {
            Decision::Detour(corners) => {
                let applies = rules.is_none() && self.is_free_loop(position, corners);
                return applies.then(|| self.detour_step(position, corners.clone()));
            }
            _ if due.after != self.steps.len() => return None,
            Decision::Tie(variant) if !self.variants(position, rules?).contains(variant) => {
                return None;
            }
            Decision::Tie(variant) | Decision::Own(variant) => *variant,
        };
        self.realise(position, rules, variant).ok()
    }

    /// Whether something can move round `corners` at no cost.
    fn is_free_loop(&self, position: &Position, corners: &[Cell]) -> bool {
        let costs = self.solver.costs();
        let changes = corners
            .chunks_exact(2)
            .map(|pair| costs[pair[0]] - costs[pair[1]]);
        changes.sum::<Value>() == Value::ZERO && position.plan.room_round(corners) > 0
    }

    /// Works out one more step ahead. False if there is none.
    pub(crate) fn extend(&mut self) -> bool {
        if !self.complete {
            match self.frontier_step() {
                Some(step) => {
                    self.frontier.apply(&step);
                    self.steps.push(match step.origin {
                        Origin::Rule => step.abridged(),
                        Origin::Tie | Origin::Own(_) => step,
                    });
                }
                None => self.complete = true,
            }
        }
        !self.complete
    }

    /// False at the optimum.
    pub(crate) fn forward(&mut self) -> bool {
        let Some(step) = self.steps.get(self.taken) else {
            return false;
        };
        self.here.apply(step);
        self.taken += 1;
        self.rules_step.take();
        if self.taken == self.steps.len() {
            self.extend();
        }
        true
    }

    /// False at the first position.
    pub(crate) fn back(&mut self) -> bool {
        let Some((step, earlier)) = self.steps[..self.taken].split_last() else {
            return false;
        };
        self.here
            .revert(step, earlier.last().map_or(Total::ZERO, |step| step.total));
        self.taken -= 1;
        self.rules_step.take();
        true
    }

    /// Goes to the position after `taken` steps, or to the optimum if that comes first.
    pub(crate) fn seek(&mut self, taken: usize) {
        while self.taken > taken && self.back() {}
        while self.taken < taken && self.forward() {}
    }

    /// Makes `step` the next one, and forgets what lay ahead.
    fn branch(&mut self, step: Step) {
        if self.next() == Some(&step) {
            return;
        }
        self.forget_ahead();
        self.frontier.apply(&step);
        self.steps.push(step);
        self.complete = false;
    }

    fn forget_ahead(&mut self) {
        self.steps.truncate(self.taken);
        self.frontier = self.here.clone();
        self.made.retain(|made| made.after < self.taken);
        self.awaited.clear();
    }

    /// Makes `step` the next one, and remembers the decision behind it unless it is the rule's own.
    fn decide(&mut self, step: Step, decision: Decision) {
        let is_new = step.origin != Origin::Rule && self.next() != Some(&step);
        self.branch(step);
        if is_new {
            let after = self.taken;
            self.made.push(UserMove { after, decision });
        }
    }

    /// The step that the method itself would take here.
    pub(crate) fn rules_step(&self) -> Option<Step> {
        self.whole_rules_step().cloned()
    }

    /// Forgets a choice of the user's that lies next.
    pub(crate) fn follow_rule(&mut self) {
        match self.rules_step() {
            Some(step) => self.branch(step),
            None => {
                self.forget_ahead();
                self.complete = true;
            }
        }
    }

    /// Every side of the free ties in `rules`, its own first.
    fn variants(&self, position: &Position, rules: &Step) -> Vec<Variant> {
        match &rules.action {
            Move::Assign(assignment) => assignment
                .options(&position.board)
                .into_iter()
                .map(|(cell, side)| Variant::Assign(cell, side))
                .collect(),
            Move::Pivot(pivot) => {
                let pivots = pivot
                    .candidates
                    .iter()
                    .filter_map(|&enter| self.pivot_from(position, enter));
                let sides = |pivot: Pivot| {
                    let enter = pivot.enter();
                    pivot
                        .emptied()
                        .into_iter()
                        .map(move |leave| Variant::Pivot {
                            enter,
                            leave: Some(leave),
                        })
                };
                pivots.flat_map(sides).collect()
            }
            Move::Augment(_) | Move::Reprice(_) | Move::Detour(_) => Vec::new(),
        }
    }

    /// The pivot in which `enter` would enter here.
    pub(crate) fn pivot_on(&self, enter: Cell) -> Option<Pivot> {
        self.pivot_from(&self.here, enter)
    }

    fn pivot_from(&self, position: &Position, enter: Cell) -> Option<Pivot> {
        position
            .basis(&self.solver)?
            .pivot_on(self.solver.costs(), &position.plan, enter)
    }

    /// `variant` as a step, judged against the rule's own.
    fn realise(
        &self,
        position: &Position,
        rules: Option<&Step>,
        variant: Variant,
    ) -> Result<Step, Refusal> {
        let (action, allowed) = match variant {
            Variant::Assign(cell, rather) => {
                let choice = rules
                    .and_then(Step::assignment)
                    .ok_or(Refusal::NoChoice)?
                    .choice
                    .clone();
                let allowed = match choice.reason {
                    Reason::Given(_) => return Err(Refusal::NoChoice),
                    _ if !position.board.is_open(cell) => return Err(Refusal::CrossedOut),
                    Reason::Forced(_) => true,
                    _ => choice.allows(cell),
                };
                (
                    Move::Assign(Assignment::new(&position.board, choice, cell, rather)),
                    allowed,
                )
            }
            Variant::Pivot { enter, leave } => {
                let mut pivot = self
                    .pivot_from(position, enter)
                    .ok_or(Refusal::AlreadyBasic)?;
                pivot.leave = leave.unwrap_or(pivot.leave);
                if let Some(rules) = rules.and_then(Step::pivot) {
                    (pivot.candidates, pivot.bland) = (rules.candidates.clone(), rules.bland);
                }
                let allowed = pivot.candidates.contains(&enter);
                (Move::Pivot(pivot), allowed)
            }
        };
        let mut step = self.solver.priced(position, action, Origin::Tie);
        if rules.is_some_and(|rules| rules.action == step.action) {
            step.origin = Origin::Rule;
        } else if !allowed {
            let outcome = |step: &Step| match step.action {
                Move::Assign(_) => self.solver.start_total_after(position, step),
                _ => step.total,
            };
            let own = OwnMove {
                total: outcome(&step),
                rules_total: rules.map_or(position.total, outcome),
            };
            step.origin = Origin::Own(Box::new(own));
        }
        Ok(step)
    }

    /// Makes the next of the tied choices the next step. Says which it is and of how many; `None` without a tie.
    ///
    /// With `keep_cell`, only the line that is crossed out, or the corner that leaves, may change.
    pub(crate) fn cycle_tie(&mut self, keep_cell: bool) -> Option<(usize, usize)> {
        let rules = self.rules_step()?;
        let (mut variants, cell) = (self.variants(&self.here, &rules), self.next()?.cell());
        variants.retain(
            |&(Variant::Assign(at, _) | Variant::Pivot { enter: at, .. })| !keep_cell || at == cell,
        );
        if variants.len() < 2 {
            return None;
        }
        let present = variants
            .iter()
            .position(|&variant| Some(variant) == self.next().and_then(Step::variant));
        let chosen = present.map_or(0, |at| (at + 1) % variants.len());
        let variant = variants[chosen];
        let step = self.realise(&self.here, Some(&rules), variant).ok()?;
        self.decide(step, Decision::Tie(variant));
        Some((chosen + 1, variants.len()))
    }

    /// Makes the next step one that assigns to `cell`, or lets it enter, whatever the rule says.
    pub(crate) fn choose(&mut self, cell: Cell) -> Result<(), Refusal> {
        let variant = match self.here.phase() {
            _ if !self.solver.method().improve.needs_start() => return Err(Refusal::NoChoice),
            Phase::Start => Variant::Assign(cell, Side::Col),
            Phase::Improve => Variant::Pivot {
                enter: cell,
                leave: None,
            },
        };
        // Keep what Tab has chosen for this cell.
        if self
            .next()
            .is_none_or(|next| next.cell() != cell || next.origin != Origin::Tie)
        {
            let step = self.realise(&self.here, self.rules_step().as_ref(), variant)?;
            self.decide(step, Decision::Own(variant));
        }
        Ok(())
    }

    /// Makes the next step shift as much as it can round `corners`, a loop of cells with index 0.
    pub(crate) fn detour(&mut self, corners: Vec<Cell>) {
        let step = self.detour_step(&self.here, corners.clone());
        self.decide(step, Decision::Detour(corners));
    }

    fn detour_step(&self, position: &Position, corners: Vec<Cell>) -> Step {
        let before = position.plan.clone();
        let amount = before.room_round(&corners);
        let mut after = before.clone();
        after.shift(&corners, amount);
        if self.solver.method().improve.needs_start() {
            // The old basic cells have index 0 too, so a tree completed from them keeps u and v.
            let mut forest = Forest::new(self.solver.costs().size());
            let shipping: Vec<_> = after.shipping().collect();
            let cells = shipping
                .into_iter()
                .chain(before.cells().map(|cell| (cell, 0)));
            after = cells.filter(|&(cell, _)| forest.join(cell)).collect();
        }
        let action = Move::Detour(Detour {
            corners,
            amount,
            before,
            after,
        });
        self.solver.priced(position, action, Origin::Tie)
    }
}
