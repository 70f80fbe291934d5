//! A position as the tableau shows it: the state after the last step, under the reasoning for the next.
//!
//! The screen and the worked solutions both draw from this, cell by cell, so they cannot disagree and a large
//! tableau costs only what is looked at.

use std::collections::HashMap;

use super::Narrator;
use crate::base::lang::say;
use crate::improve::{Improver, Labels};
use crate::model::{Cell, Line, Loop, Number, Prices, Side, Sign, Value};
use crate::start::{Reason, StartRule};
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

#[derive(Clone, Debug)]
pub(crate) struct CellView {
    pub cost: Number,
    /// `Some` on a basic cell, even if it ships 0.
    pub amount: Option<Number>,
    /// The index, or the starting rule's working.
    pub note: Option<String>,
    /// The note is an index that would improve the plan.
    pub improves: bool,
    /// The method works on the notes, not on the costs.
    pub note_leads: bool,
    pub crossed: bool,
    pub mark: Option<Mark>,
    /// `Some` on a corner of the trail.
    pub sign: Option<Sign>,
}

#[derive(Clone, Debug)]
pub(crate) struct LineView {
    pub name: String,
    /// What is left while goods are being assigned; otherwise the whole supply or demand.
    pub amount: Number,
    pub crossed: bool,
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
    trail: Option<Loop>,
    signs: HashMap<Cell, Sign>,
}

impl<'a> Scene<'a> {
    pub(crate) fn new(narrator: Narrator<'a>, timeline: &'a Timeline, reveal: Reveal) -> Self {
        let (solver, position, next) = (timeline.solver(), timeline.here(), timeline.next());
        let mut scene = Scene {
            narrator,
            solver,
            position,
            next,
            reveal,
            trail: None,
            signs: HashMap::new(),
        };
        let trail = match next.map(|step| &step.action) {
            Some(Move::Pivot(pivot)) => Some(pivot.corners.clone()),
            Some(Move::Detour(detour)) => Some(detour.corners.clone()),
            Some(Move::Augment(augment)) if augment.path.cells().len() > 1 => {
                Some(augment.path.clone())
            }
            _ => None,
        };
        scene.set_trail(trail.filter(|_| reveal >= Reveal::Loop));
        scene
    }

    pub(crate) fn trail(&self) -> Option<&Loop> {
        self.trail.as_ref()
    }

    /// Draws another trail than the next step's.
    pub(crate) fn set_trail(&mut self, trail: Option<Loop>) {
        let corners = trail.iter().flat_map(Loop::corners);
        self.signs = corners.map(|corner| (corner.cell, corner.sign)).collect();
        self.trail = trail;
    }

    pub(super) fn reason(&self) -> Option<&'a Reason> {
        Some(&self.next?.assignment()?.choice.reason)
    }

    pub(super) fn prices(&self) -> Option<&'a Prices> {
        self.position.prices()
    }

    pub(super) fn improver(&self) -> Improver {
        self.solver.method().improve
    }

    /// The starting rule's figure for `line`.
    pub(super) fn working_margin(&self, line: Line) -> Option<Value> {
        self.next?.assignment()?.choice.margin(line)
    }

    fn labels(&self) -> Option<&'a Labels> {
        match &self.next?.action {
            Move::Augment(augment) => Some(&augment.labels),
            Move::Reprice(reprice) => Some(&reprice.labels),
            _ => None,
        }
    }

    /// The loop of an empty cell in Phase C.
    pub(crate) fn loop_of(&self, cell: Cell) -> Option<Loop> {
        self.position
            .basis()
            .filter(|_| self.position.plan.get(cell).is_none())?
            .tree
            .loop_of(cell)
    }

    pub(crate) fn cell(&self, cell: Cell) -> CellView {
        let amount = self.position.plan.get(cell);
        let crossed =
            self.position.phase() == Phase::Start && !self.position.remainder.is_open(cell);
        let index = self
            .prices()
            .map(|prices| prices.index_of(cell, self.solver.costs()[cell]));
        let note = match index {
            _ if self.reveal < Reveal::Indices || crossed => None,
            None => self.working_note(cell),
            Some(index) => self.index_note(cell, index, amount.is_some()),
        };
        CellView {
            cost: self.narrator.cost(cell),
            amount: amount.map(|amount| self.narrator.amount(amount)),
            improves: note.is_some() && index.is_some_and(|index| index < Value::ZERO),
            note_leads: note.is_some() && self.narrator.is_hungarian(self.solver.method()),
            note,
            crossed,
            mark: self.mark(cell, index),
            sign: self.signs.get(&cell).copied(),
        }
    }

    fn index_note(&self, cell: Cell, index: Value, in_plan: bool) -> Option<String> {
        let figure = match self.improver() {
            Improver::MarketAreas => self.narrator.value(index + self.prices()?.cols[cell.col]),
            Improver::FordFulkerson if self.narrator.is_hungarian(self.solver.method()) => {
                self.narrator.difference(index)
            }
            _ if in_plan => return None,
            _ => self.narrator.index(index),
        };
        Some(figure.to_string())
    }

    fn working_note(&self, cell: Cell) -> Option<String> {
        let driver = self.solver.driver()?;
        if let Some(reduction) = driver.reduction() {
            return Some(self.narrator.difference(reduction.matrix[cell]).to_string());
        }
        let marks = match self.reason()? {
            Reason::Russell(_) => {
                let [u, v] = cell.lines().map(|line| self.working_margin(line));
                return Some(
                    self.narrator
                        .value(self.solver.costs()[cell] - u? - v?)
                        .to_string(),
                );
            }
            Reason::Mutual { marked, .. } => usize::from(marked.binary_search(&cell).is_ok()),
            _ => driver.marks(cell),
        };
        (marks > 0).then(|| "✓".repeat(marks))
    }

    fn mark(&self, cell: Cell, index: Option<Value>) -> Option<Mark> {
        let admissible = (!self.improver().needs_start() && index == Some(Value::ZERO))
            .then_some(Mark::Admissible);
        let Some(step) = self.next.filter(|_| self.reveal >= Reveal::Choice) else {
            return admissible;
        };
        let everything = self.reveal == Reveal::Everything;
        match &step.action {
            Move::Augment(augment) if augment.path.cells().len() > 1 => admissible,
            _ if step.cell() == cell => Some(Mark::Next),
            Move::Pivot(pivot) if everything && pivot.leave == cell => Some(Mark::Leaving),
            Move::Pivot(pivot) if everything && pivot.candidates.binary_search(&cell).is_ok() => {
                Some(Mark::Tied)
            }
            Move::Assign(step)
                if everything && step.choice.is_tie() && step.choice.allows(cell) =>
            {
                Some(Mark::Tied)
            }
            _ => admissible,
        }
    }

    pub(crate) fn line(&self, line: Line) -> LineView {
        let board = &self.position.remainder;
        let starting = self.position.phase() == Phase::Start;
        let assigning = starting || (self.labels().is_some());
        let amount = if assigning {
            board.left[line]
        } else {
            self.narrator.tableau.amounts()[line]
        };
        let picked = match self.reason() {
            _ if self.reveal < Reveal::Choice => false,
            Some(Reason::Penalty(penalty)) => penalty.line == line,
            Some(Reason::HighestCost(_) | Reason::SameColumn) => self
                .next
                .is_some_and(|step| step.cell().line(Side::Col) == line),
            Some(Reason::CheapestOf(picked)) => *picked == line,
            _ => false,
        };
        let hungarian = self.narrator.is_hungarian(self.solver.method());
        let covering =
            hungarian && matches!(self.next.map(|step| &step.action), Some(Move::Reprice(_)));
        let labelled = self.labels().is_some_and(|labels| labels.has(line));
        LineView {
            name: self.narrator.full_name(line),
            amount: self.narrator.amount(amount),
            crossed: starting && !board.is_line_open(line),
            margin: self.margin(line).filter(|_| self.reveal >= Reveal::Margins),
            picked,
            labelled: labelled && !hungarian,
            covered: covering && labelled == (line.side == Side::Col),
        }
    }

    fn margin(&self, line: Line) -> Option<Number> {
        let narrator = &self.narrator;
        match (self.prices(), self.improver()) {
            (Some(_), Improver::SteppingStone) => None,
            (Some(prices), Improver::MarketAreas) if line.side == Side::Row => {
                Some(narrator.difference(-prices[line]))
            }
            (Some(prices), _) => Some(narrator.value(prices[line])),
            (None, _) => match self.solver.method().start {
                StartRule::Russell => Some(narrator.value(self.working_margin(line)?)),
                StartRule::ReducedCost => {
                    let taken = self.solver.driver()?.reduction()?.taken[line];
                    Some(
                        line.side
                            .pick(narrator.value(taken), narrator.difference(taken)),
                    )
                }
                _ => Some(narrator.difference(self.working_margin(line)?)),
            },
        }
    }

    /// The heading of the margin beside the rows, or under the columns.
    pub(crate) fn margin_title(&self, side: Side) -> Option<String> {
        let lang = self.narrator.lang;
        Some(match (self.position.phase(), self.improver()) {
            (Phase::Improve, Improver::SteppingStone) => return None,
            (Phase::Improve, Improver::MarketAreas) => side.pick(
                say!(lang, "Charge", "Recargo"),
                say!(lang, "Price", "Precio"),
            ),
            (Phase::Improve, _) => side.pick("u", "v").to_owned(),
            _ if self.reveal < Reveal::Margins => return None,
            (Phase::Start, _) => match self.reason()? {
                Reason::HighestCost(_)
                    if side == Side::Col && !self.next?.assignment()?.choice.margins.is_empty() =>
                {
                    "d".to_owned()
                }
                Reason::Penalty(_) if self.solver.method().start == StartRule::Tdm1 => {
                    side.pick(Some(say!(lang, "Diff.", "Dif.")), None)?
                }
                Reason::Penalty(_) => say!(lang, "Penalty", "Penaliz."),
                Reason::Russell(_) => self
                    .narrator
                    .by_objective(["Highest", "Máximo"], ["Lowest", "Mínimo"])
                    .to_owned(),
                _ if self.solver.method().start == StartRule::ReducedCost => {
                    say!(lang, "Taken", "Restado")
                }
                _ => return None,
            },
        })
    }

    /// "Supply" or "Demand".
    pub(crate) fn amount_title(&self, side: Side) -> &'static str {
        let lang = self.narrator.lang;
        side.pick(
            lang.pick("Supply", "Oferta"),
            lang.pick("Demand", "Demanda"),
        )
    }
}
