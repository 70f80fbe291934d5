//! A position as the tableau shows it: the state after the last step, under the reasoning for the next.
//!
//! The screen and the worked solutions both draw from this, cell by cell, so they cannot disagree and a large
//! tableau costs only what is looked at.

use std::collections::{HashMap, HashSet};

use super::narrator::{BasicAmount, Narrator, amount_title};
use super::sums::price_symbol;
use crate::base::lang::say;
use crate::improve::{HungarianMove, Improver, Labels, Relief};
use crate::model::{Amount, Cell, Limits, Line, Loop, Number, Side, Sides, Sign, Value};
use crate::start::{Assignment, cells_for_epsilon};
use crate::stepper::{Move, Phase, Position, Solver, Step, Timeline};

/// How much of the reasoning is shown. Each level includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Reveal {
    Nothing,
    /// Penalties and the like; in Phase C, u and v.
    Margins,
    Indices,
    Choice,
    Loop,
    Everything,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mark {
    /// The next step's cell.
    Next,
    /// It ties with that cell.
    Tied,
    Leaving,
    /// A primal-dual method may ship here.
    Admissible,
}

/// How a cell stands at one of its limits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum AtLimit {
    /// It ships its minimum, which is above 0, and is not basic.
    Minimum,
    /// It ships its capacity, and is not basic.
    Full,
    /// It ships more than its capacity, and is basic at cost M.
    Overflow,
}

impl AtLimit {
    /// For a cell that is not basic.
    pub(crate) fn of(limits: Limits, amount: Amount) -> Option<AtLimit> {
        if limits.has_room(amount) {
            (amount > 0 && !limits.can_shrink(amount)).then_some(AtLimit::Minimum)
        } else {
            Some(AtLimit::Full)
        }
    }

    /// What follows an amount that is not basic.
    pub(crate) fn symbol(self) -> Option<char> {
        match self {
            AtLimit::Minimum => Some('▼'),
            AtLimit::Full => Some('▲'),
            AtLimit::Overflow => None,
        }
    }
}

/// A zero of the Hungarian method's matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Zero {
    Free,
    Chosen,
}

/// How far a student has come with the next step, in practice.
#[derive(Clone, Debug, Default)]
pub(super) struct Progress {
    /// The dummy is still to be asked for.
    pub before_dummy: bool,
    /// The lines whose margin, and the cells whose note, is still to be asked for.
    pub margins_due: HashSet<Line>,
    pub notes_due: HashSet<Cell>,
    /// The zeros chosen, and the covering lines drawn.
    pub zeros: Vec<Cell>,
    pub lines: Vec<Line>,
}

#[derive(Clone, Debug)]
pub(crate) struct CellView {
    /// In the Hungarian method, the figure that the matrix now has.
    pub cost: Number,
    /// `Some` on a basic cell, even if it ships 0, and on any other that ships.
    pub amount: Option<BasicAmount>,
    /// "≤20", "≥5", "5–20" or "=5".
    pub limits: Option<String>,
    pub at_limit: Option<AtLimit>,
    /// The index, or the starting rule's working.
    pub note: Option<String>,
    /// The note is an index that would improve the plan.
    pub improves: bool,
    pub crossed: bool,
    /// It is one of the slowest routes in use, where the aim is the shortest time.
    pub slowest: bool,
    /// It is open, but on a line that the starting rule passes over.
    pub ignored: bool,
    pub mark: Option<Mark>,
    /// `Some` on a corner of the trail.
    pub sign: Option<Sign>,
    pub zero: Option<Zero>,
}

impl CellView {
    /// ▲ or ▼, where it ships without being basic.
    pub(crate) fn held_symbol(&self) -> Option<char> {
        self.amount.and(self.at_limit)?.symbol()
    }
}

#[derive(Clone, Debug)]
pub(crate) struct LineView {
    pub name: String,
    /// What is left while goods are being assigned; otherwise the whole supply or demand.
    pub amount: Number,
    pub crossed: bool,
    /// It is open, but the starting rule passes over it: it has 0 left, or is a dummy left for last.
    pub ignored: bool,
    /// A penalty, d, u or v.
    pub margin: Option<Number>,
    /// The rule picks this line.
    pub picked: bool,
    pub labelled: bool,
    /// One of the Hungarian method's covering lines.
    pub covered: bool,
}

pub(crate) struct Scene<'a> {
    pub narrator: Narrator<'a>,
    pub solver: &'a Solver,
    pub position: &'a Position,
    pub next: Option<&'a Step>,
    pub reveal: Reveal,
    /// The number of steps that led here.
    pub(super) taken: usize,
    pub(super) progress: Progress,
    pub(super) is_matrix: bool,
    trail: Option<Loop>,
    pub(super) signs: HashMap<Cell, Sign>,
    /// The line that the next step serves.
    picked_line: Option<Line>,
    /// Where the next step could put ε, in index order.
    room_for_epsilon: Vec<Cell>,
    /// The slowest routes in use, once the start is complete.
    slowest: HashSet<Cell>,
    relief: Option<Relief<'a>>,
}

/// The loop or path along which `step` moves goods. A path of one cell is no trail.
fn trail_of(step: &Step) -> Option<&Loop> {
    match &step.action {
        Move::Pivot(pivot) => Some(&pivot.corners),
        Move::Detour(detour) => Some(&detour.corners),
        Move::Augment(augment) if augment.path.cells().len() > 1 => Some(&augment.path),
        _ => None,
    }
}

impl<'a> Scene<'a> {
    pub(crate) fn new(narrator: Narrator<'a>, timeline: &'a Timeline, reveal: Reveal) -> Self {
        let mut scene = Scene {
            narrator: narrator
                .in_stage(timeline.solver(), timeline.here().stage())
                .about(&timeline.here().plan),
            solver: timeline.solver(),
            position: timeline.here(),
            next: timeline.next(),
            reveal,
            taken: timeline.taken(),
            progress: Progress::default(),
            is_matrix: timeline.solver().hungarian().is_some(),
            trail: None,
            signs: HashMap::new(),
            picked_line: None,
            room_for_epsilon: Vec::new(),
            slowest: HashSet::new(),
            relief: timeline.here().relief(),
        };
        if scene.position.phase() == Phase::Improve
            && !scene.position.total.holds_m()
            && let Some(slowest) = scene.position.slowest()
        {
            scene.slowest.extend(slowest.routes);
        }
        if reveal >= Reveal::Choice {
            scene.picked_line = scene.served_line();
        }
        if reveal >= Reveal::Indices && scene.places_epsilon() {
            let size = narrator.tableau.size();
            scene.room_for_epsilon = cells_for_epsilon(size, &scene.position.plan);
        }
        if reveal >= Reveal::Loop {
            scene.set_trail(timeline.next().and_then(trail_of).cloned());
        }
        scene
    }

    /// The rows and columns that are shown. A dummy may be still to come, or stand there several times.
    pub(crate) fn size(&self) -> Sides<usize> {
        let tableau = self.narrator.tableau;
        let mut size = tableau.size();
        let Some(dummy) = tableau.dummies().next() else {
            return size;
        };
        if self.progress.before_dummy || self.is_still_to_come(&HungarianMove::Pad) {
            size[dummy.side] -= 1;
        } else if let Some(hungarian) = self.solver.hungarian().filter(|_| self.is_matrix) {
            size[dummy.side] = hungarian.order();
        }
        size
    }

    pub(super) fn shows_margin_of(&self, line: Line) -> bool {
        self.reveal >= Reveal::Margins && !self.progress.margins_due.contains(&line)
    }

    /// The loop or path that is drawn over the cells.
    pub(crate) fn trail(&self) -> Option<&Loop> {
        self.trail.as_ref()
    }

    /// Draws another trail than the next step's.
    pub(crate) fn set_trail(&mut self, trail: Option<Loop>) {
        let corners = trail.iter().flat_map(Loop::corners);
        self.signs = corners.map(|corner| (corner.cell, corner.sign)).collect();
        self.trail = trail;
    }

    pub(super) fn places_epsilon(&self) -> bool {
        self.next
            .and_then(Step::assignment)
            .is_some_and(Assignment::is_epsilon)
    }

    /// Whether Phase B can still use `cell`.
    pub(super) fn is_open(&self, cell: Cell) -> bool {
        self.position.remainder.is_open(cell) || self.room_for_epsilon.binary_search(&cell).is_ok()
    }

    /// Whether `cell` is crossed out while the slowest routes are relieved.
    pub(super) fn is_too_slow(&self, cell: Cell) -> bool {
        self.relief.is_some_and(|relief| relief.crosses_out(cell))
    }

    pub(super) fn improver(&self) -> Improver {
        self.solver.method().improve
    }

    /// `None` in Phase B, which has no prices yet.
    pub(super) fn index_of(&self, cell: Cell) -> Option<Value> {
        let prices = self.position.prices()?;
        Some(prices.index_of(cell, self.position.costs()[cell]))
    }

    fn labels(&self) -> Option<&'a Labels> {
        match &self.next?.action {
            Move::Augment(augment) => Some(&augment.labels),
            Move::Reprice(reprice) => Some(&reprice.labels),
            _ => None,
        }
    }

    /// The loop behind the index of a cell that is not basic, in Phase C.
    pub(crate) fn loop_of(&self, cell: Cell) -> Option<Loop> {
        if self.position.plan.is_basic(cell) {
            return None;
        }
        self.position.basis()?.tree.loop_of(cell)
    }

    pub(crate) fn cell(&self, cell: Cell) -> CellView {
        if self.is_matrix() {
            return self.matrix_cell(cell);
        }
        let amount = self.position.plan.get(cell);
        let starting = self.position.phase() == Phase::Start;
        let crossed = starting && !self.is_open(cell) || self.is_too_slow(cell);
        let on_ignored_line = cell
            .lines()
            .into_iter()
            .any(|line| self.ignored(line).is_some());
        let index = self.index_of(cell);
        let note = match index {
            _ if self.reveal < Reveal::Indices || crossed => None,
            _ if self.progress.notes_due.contains(&cell) => None,
            None if !starting => None,
            None => self.rule_note(cell),
            Some(index) => self.index_note(cell, index).map(|it| it.to_string()),
        };
        CellView {
            cost: self.narrator.cost(cell),
            amount: amount.map(|amount| self.narrator.basic_amount(amount)),
            limits: self.narrator.limits_sign(cell),
            at_limit: self.at_limit(cell),
            improves: note.is_some() && index.is_some_and(|index| self.improves(cell, index)),
            note,
            crossed,
            slowest: self.slowest.contains(&cell),
            ignored: on_ignored_line && !crossed,
            mark: self.mark(cell, index),
            sign: self.signs.get(&cell).copied(),
            zero: None,
        }
    }

    /// Whether `cell`, which is not basic, would improve the plan by entering with `index`.
    pub(super) fn improves(&self, cell: Cell, index: Value) -> bool {
        let way_in = self.position.bounds().way_in(&self.position.plan, cell);
        way_in.is_some_and(|sign| sign.times(index) < Value::ZERO)
    }

    pub(super) fn at_limit(&self, cell: Cell) -> Option<AtLimit> {
        let plan = &self.position.plan;
        let limits = self.position.bounds().of(cell);
        let amount = plan.amount(cell);
        if plan.is_basic(cell) {
            (limits.overflow(amount) > 0).then_some(AtLimit::Overflow)
        } else {
            AtLimit::of(limits, amount)
        }
    }

    /// The index as the method shows it: as a price, as a reduced cost, or as itself in a cell that is not basic.
    fn index_note(&self, cell: Cell, index: Value) -> Option<Number> {
        if self.improver() == Improver::MarketAreas {
            let best_price = self.position.prices()?.cols[cell.col];
            Some(self.narrator.value(best_price + index))
        } else if !self.position.plan.is_basic(cell) {
            Some(self.narrator.index(index))
        } else {
            None
        }
    }

    fn mark(&self, cell: Cell, index: Option<Value>) -> Option<Mark> {
        let admissible = !self.improver().needs_start() && index == Some(Value::ZERO);
        self.mark_of_next_step(cell)
            .or(admissible.then_some(Mark::Admissible))
    }

    fn mark_of_next_step(&self, cell: Cell) -> Option<Mark> {
        let step = self.next.filter(|_| self.reveal >= Reveal::Choice)?;
        match &step.action {
            // Its trail shows it.
            Move::Augment(augment) if augment.path.cells().len() > 1 => None,
            Move::Settle => None,
            _ if step.cell() == cell => Some(Mark::Next),
            _ if self.reveal < Reveal::Everything => None,
            Move::Pivot(pivot) if pivot.leave == cell => Some(Mark::Leaving),
            Move::Pivot(_) if step.allows(cell) => Some(Mark::Tied),
            Move::Assign(it) if it.choice.is_tie() && it.choice.allows(cell) => Some(Mark::Tied),
            _ => None,
        }
    }

    pub(crate) fn line(&self, line: Line) -> LineView {
        if self.is_matrix() {
            return self.matrix_line(line);
        }
        let remainder = &self.position.remainder;
        let starting = self.position.phase() == Phase::Start;
        let amount = if starting || self.labels().is_some() {
            remainder.left[line]
        } else {
            self.narrator.tableau.amounts()[line]
        };
        let labelled = self.labels().is_some_and(|labels| labels.has(line));
        LineView {
            name: self.narrator.heading(line),
            amount: self.narrator.amount(amount),
            crossed: starting && !remainder.is_line_open(line),
            ignored: self.ignored(line).is_some(),
            margin: self.margin(line).filter(|_| self.shows_margin_of(line)),
            picked: self.picked_line == Some(line),
            labelled,
            covered: false,
        }
    }

    fn served_line(&self) -> Option<Line> {
        let step = self.next?.assignment()?;
        step.choice
            .line_served_by(step.cell, self.solver.working_costs())
    }

    fn margin(&self, line: Line) -> Option<Number> {
        if self.relief.is_some() {
            return None;
        }
        let Some(prices) = self.position.prices() else {
            return self.rule_margin(line);
        };
        match (self.improver(), line.side) {
            (Improver::SteppingStone, _) => None,
            // A surcharge is -u.
            (Improver::MarketAreas, Side::Row) => Some(self.narrator.difference(-prices[line])),
            _ => Some(self.narrator.price(line.side, prices[line])),
        }
    }

    /// The heading of the margin beside the rows, or under the columns.
    pub(crate) fn margin_title(&self, side: Side) -> Option<String> {
        let lang = self.narrator.lang;
        match (self.position.phase(), self.improver()) {
            _ if self.is_matrix() => self.matrix_margin_title(side),
            _ if self.relief.is_some() => None,
            // The book's method has no prices, even while its table is shown as typed.
            _ if self.solver.hungarian().is_some() => None,
            (Phase::Start, _) if self.reveal < Reveal::Margins => None,
            (Phase::Start, _) => self.rule_margin_title(side),
            (Phase::Improve, Improver::SteppingStone) => None,
            (Phase::Improve, Improver::MarketAreas) => match side {
                Side::Row => Some(say!(lang, tableau_surcharge)),
                Side::Col => Some(say!(lang, tableau_price)),
            },
            (Phase::Improve, _) => Some(price_symbol(side).to_string()),
        }
    }

    /// "Supply" or "Demand".
    pub(crate) fn amount_title(&self, side: Side) -> &'static str {
        amount_title(side, self.narrator.lang)
    }
}
