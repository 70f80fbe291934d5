//! Moving forward and back through a method's steps, and through those that the user takes instead.

use std::collections::VecDeque;
use std::sync::{Arc, OnceLock};

use super::fork::{Fork, Refusal};
use super::position::{Phase, Position};
use super::solver::{Broken, Next, Solver};
use super::step::{Origin, Step};
use super::user_move::{Decision, UserMove, Variant};
use crate::improve::Pivot;
use crate::model::{Cell, Line, Loop, Optimum, Value};
use crate::start::Placement;

/// Keeps steps, not tableaux, and works out only as many as it is asked for: always one past the present.
#[derive(Clone)]
pub(crate) struct Timeline {
    solver: Arc<Solver>,
    /// The method's own steps are kept [abridged](Step::abridged), so that a whole run fits in memory.
    steps: Vec<Step>,
    /// The position after all of `steps`.
    frontier: Position,
    /// `Some` once it is known that no step follows `frontier`.
    ending: Option<Result<Optimum, Broken>>,
    /// The number of steps taken to reach `here`.
    taken: usize,
    here: Position,
    /// What the method itself does from `here`, with all its evidence. Worked out when first asked for.
    rules_next: OnceLock<Result<Next, Broken>>,
    /// The user's moves among `steps`.
    made: Vec<UserMove>,
    /// The user's moves that lie past `frontier`, to be made again when their turn comes.
    awaited: VecDeque<UserMove>,
    /// Those that did not apply when their turn came.
    lapsed: Vec<UserMove>,
}

/// Which of a step's free ties to go through.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TieScope {
    Any,
    /// Only the line that is crossed out, or the corner that leaves.
    SameCell,
}

/// One side of a step's free ties.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct TiedChoice {
    /// Counted from 1, which is the rule's own.
    pub number: usize,
    pub count: usize,
}

/// Where it stands.
impl Timeline {
    pub(crate) fn new(solver: Solver) -> Self {
        Timeline::with_moves(solver, Vec::new())
    }

    /// A timeline that leaves the method's path for each of `moves` that applies.
    pub(crate) fn with_moves(solver: Solver, moves: Vec<UserMove>) -> Self {
        let first = solver.first_position();
        let mut timeline = Timeline {
            solver: Arc::new(solver),
            steps: Vec::new(),
            frontier: first.clone(),
            ending: None,
            taken: 0,
            here: first,
            rules_next: OnceLock::new(),
            made: Vec::new(),
            awaited: moves.into(),
            lapsed: Vec::new(),
        };
        timeline.extend();
        timeline
    }

    /// Goes on with `solver`, whose method [only reads otherwise](super::Method::only_reads_otherwise).
    pub(crate) fn retell(&mut self, solver: Solver) {
        debug_assert!(solver.method().only_reads_otherwise(self.solver.method()));
        self.solver = Arc::new(solver);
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

    /// The number of steps to the end, once it is known.
    pub(crate) fn length(&self) -> Option<usize> {
        self.ending.is_some().then_some(self.steps.len())
    }

    /// The number of steps in Phase B. Where cells can fill up it depends on the user's moves, and the steps that
    /// are not yet worked out have to be taken to count them.
    pub(crate) fn start_length(&self) -> usize {
        if self.solver.bounds().is_empty()
            || self.made.is_empty() && self.frontier.phase() == Phase::Start
        {
            return self.solver.start_length();
        }
        let known = self
            .steps
            .partition_point(|step| step.assignment().is_some());
        let rest = self
            .solver
            .start_steps_from(self.frontier.clone(), self.steps.last());
        known + rest.count()
    }

    pub(crate) fn last(&self) -> Option<&Step> {
        self.steps[..self.taken].last()
    }

    /// The step from here, with all its evidence. `None` at the end, where [`Self::ending`] says how it ended.
    ///
    /// The first call at a position works the method's step out again, which may scan the whole tableau.
    pub(crate) fn next(&self) -> Option<&Step> {
        match self.steps.get(self.taken)? {
            step if step.origin == Origin::Rule => self.rules_step(),
            step => Some(step),
        }
    }

    /// At the end: the proved optimum, or the fault that stopped the method. `None` while a step follows.
    pub(crate) fn ending(&self) -> Option<&Result<Optimum, Broken>> {
        if self.taken < self.steps.len() {
            return None;
        }
        self.ending.as_ref()
    }

    /// The step that the method itself would take here.
    pub(crate) fn rules_step(&self) -> Option<&Step> {
        let history = &self.steps[..self.taken];
        let next = self
            .rules_next
            .get_or_init(|| self.solver.next(&self.here, history));
        match next {
            Ok(Next::Step(step)) => Some(step),
            Ok(Next::Optimal(_)) | Err(_) => None,
        }
    }
}

/// Moving along.
impl Timeline {
    /// Works out one more step ahead. False if there is none.
    pub(crate) fn extend(&mut self) -> bool {
        if self.ending.is_some() {
            return false;
        }
        match self.next_from_frontier() {
            Ok(Next::Step(step)) => self.push(step),
            Ok(Next::Optimal(optimum)) => self.ending = Some(Ok(optimum)),
            Err(broken) => self.ending = Some(Err(broken)),
        }
        self.ending.is_none()
    }

    /// An awaited move of the user's if one is due and applies, or else what the method does.
    fn next_from_frontier(&mut self) -> Result<Next, Broken> {
        let next = self.solver.next(&self.frontier, &self.steps)?;
        let rules_step = match &next {
            Next::Step(step) => Some(step),
            Next::Optimal(_) => None,
        };
        let fork = Fork {
            solver: &self.solver,
            position: &self.frontier,
            rules_step,
        };
        let after = self.steps.len();
        // A move stops waiting once its step is reached, or at the optimum, as no later step will come.
        let stops_waiting = |awaited: &mut UserMove| awaited.after <= after || rules_step.is_none();
        while let Some(due) = self.awaited.pop_front_if(stops_waiting) {
            // It is made again only at its own step. A detour belongs to the optimum, wherever that now is.
            let belongs_here = due.after == after || matches!(due.decision, Decision::Detour(_));
            if belongs_here && let Some(step) = fork.make_again(&due.decision) {
                self.made.push(UserMove { after, ..due });
                return Ok(Next::Step(step));
            }
            self.lapsed.push(due);
        }
        Ok(next)
    }

    fn push(&mut self, step: Step) {
        self.frontier.apply(&step);
        self.steps.push(match step.origin {
            Origin::Rule => step.abridged(),
            Origin::Tie | Origin::Own(_) => step,
        });
    }

    /// False at the end.
    pub(crate) fn forward(&mut self) -> bool {
        let Some(step) = self.steps.get(self.taken) else {
            return false;
        };
        self.here.apply(step);
        self.taken += 1;
        self.rules_next = OnceLock::new();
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
        let total_before = earlier
            .last()
            .map_or_else(|| self.solver.first_total(), |step| step.total);
        self.here.revert(step, total_before);
        self.taken -= 1;
        self.rules_next = OnceLock::new();
        true
    }

    /// Goes to the position after `taken` steps, or to the end if that comes first.
    pub(crate) fn seek(&mut self, taken: usize) {
        while self.taken > taken && self.back() {}
        while self.taken < taken && self.forward() {}
    }
}

/// The user's moves.
impl Timeline {
    /// The user's moves in their order, those still ahead included.
    pub(crate) fn user_moves(&self) -> Vec<UserMove> {
        self.made.iter().chain(&self.awaited).cloned().collect()
    }

    /// The moves found not to apply since this was last asked.
    pub(crate) fn take_lapsed(&mut self) -> Vec<UserMove> {
        std::mem::take(&mut self.lapsed)
    }

    /// The pivot in which `enter` would enter here.
    pub(crate) fn pivot_on(&self, enter: Cell) -> Option<Pivot> {
        self.fork().pivot_on(enter)
    }

    /// Makes the next of the tied choices the next step. `None` without a tie.
    pub(crate) fn cycle_tie(&mut self, scope: TieScope) -> Option<TiedChoice> {
        let present = Variant::of(self.next()?)?;
        let mut variants = self.fork().tied_variants();
        if scope == TieScope::SameCell {
            variants.retain(|variant| variant.cell() == present.cell());
        }
        let count = variants.len();
        if count < 2 {
            return None;
        }
        let chosen = match variants.iter().position(|&variant| variant == present) {
            Some(position) => (position + 1) % count,
            None => 0,
        };
        let step = self.fork().step(variants[chosen]).ok()?;
        self.decide(step, Decision::Tie(variants[chosen]));
        let number = chosen + 1;
        Some(TiedChoice { number, count })
    }

    /// Makes the next step one that assigns to `cell`, or lets it enter, whatever the rule says.
    pub(crate) fn choose(&mut self, cell: Cell) -> Result<(), Refusal> {
        if !self.solver.method().improve.needs_start() {
            return Err(Refusal::NoChoice);
        }
        // Keep the side of a tie that was chosen for this cell.
        if let Some(next) = self.next()
            && next.cell() == cell
            && next.origin == Origin::Tie
        {
            return Ok(());
        }
        let variant = match self.here.phase() {
            Phase::Start => Variant::Assign(Placement::on(cell)),
            Phase::Improve => Variant::Pivot {
                enter: cell,
                leave: None,
            },
        };
        let step = self.fork().step(variant)?;
        self.decide(step, Decision::Own(variant));
        Ok(())
    }

    /// Makes the next step shift as much as it can round `corners`, a loop of cells with index 0.
    pub(crate) fn detour(&mut self, corners: Loop) {
        let step = self.fork().detour(&corners);
        self.decide(step, Decision::Detour(corners));
    }

    /// Makes `zeros` the first that the Hungarian method's next step chooses. False if it would then choose fewer.
    pub(crate) fn choose_zeros(&mut self, zeros: Vec<Cell>) -> bool {
        self.decide_hungarian(Decision::Zeros(zeros))
    }

    /// Makes `lines` part of the Hungarian method's next cover. False if it would then need more.
    pub(crate) fn draw_lines(&mut self, lines: Vec<Line>) -> bool {
        self.decide_hungarian(Decision::Lines(lines))
    }

    fn decide_hungarian(&mut self, decision: Decision) -> bool {
        let Some(step) = self.fork().hungarian_step(&decision) else {
            return false;
        };
        self.decide(step, decision);
        true
    }

    /// Gives `line` this u or v in the present basis. The other prices follow, so no step changes.
    pub(crate) fn set_price(&mut self, line: Line, price: Value) {
        self.here.set_price(line, price);
    }

    /// Forgets a choice of the user's that lies next.
    pub(crate) fn follow_rule(&mut self) {
        if self.next().is_none_or(|next| next.origin != Origin::Rule) {
            self.forget_ahead();
            self.extend();
        }
    }

    fn fork(&self) -> Fork<'_> {
        Fork {
            solver: &self.solver,
            position: &self.here,
            rules_step: self.rules_step(),
        }
    }

    /// Makes `step` the next one. Unless it is the rule's own, the decision behind it is kept.
    fn decide(&mut self, step: Step, decision: Decision) {
        if self.next() == Some(&step) {
            return;
        }
        self.forget_ahead();
        if step.origin != Origin::Rule {
            let after = self.taken;
            self.made.push(UserMove { after, decision });
        }
        self.push(step);
    }

    fn forget_ahead(&mut self) {
        self.steps.truncate(self.taken);
        self.frontier = self.here.clone();
        self.ending = None;
        self.made.retain(|made| made.after < self.taken);
        self.awaited.clear();
    }
}
