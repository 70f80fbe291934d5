//! A rule's pick and its evidence, and the ways of picking that the rules share.

use std::sync::Arc;

use super::board::Board;
use crate::model::{Cell, Line, Matrix, Side, Ties, Value};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Choice {
    /// The cells that the rule allows: its own pick, then the other sides of a free tie in index order.
    candidates: Vec<Cell>,
    pub reason: Reason,
    /// What the rule writes beside the lines, such as their penalties. Rows come first.
    pub margins: Vec<LineFigure>,
    /// How many values this choice takes to work out by hand.
    pub computed: usize,
    /// The convention that ruled out some of the tied cells. It then takes the place of the tie-break in `reason`.
    pub settled_by: Option<Ties>,
    /// How many cells that convention could not tell apart. The rule's own preference decides among them.
    pub still_tied: usize,
    /// The open lines that take no part in the rule's working, since they have nothing left.
    pub empty_lines: Vec<Line>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct LineFigure {
    pub line: Line,
    pub value: Value,
}

/// Why a cell is picked. Each has a sentence in `explain/choice.rs`, and one in `explain/practice/fault.rs`
/// for the student who picks another.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Reason {
    /// This is the only open line of its side.
    Forced(Line),
    /// Its column holds this cost, the highest. If several columns do, the margins have their d.
    HighestCost(Value),
    /// The column of the step before is still open.
    SameColumn,
    FirstOpen,
    /// It is the cheapest open cell, in the rule's own matrix if it has one.
    Cheapest,
    /// It is the cheapest cell of this line, the first open one of its side.
    CheapestOf(Line),
    /// It is the cheapest cell of the line with the largest penalty. The margins have every penalty.
    Penalty(Penalty),
    /// It has the most negative `c - ū - v̄`. The margins have ū and v̄.
    Russell(TieBreak),
    /// It is among the cells marked in this round as cheapest in both their lines.
    Mutual {
        marked: Arc<[Cell]>,
        new_round: bool,
    },
    /// It has the most marks.
    Marks {
        marks: usize,
        broken_by: TieBreak,
    },
    /// Too few lines have something left to work anything out, and it is the cheapest cell that can ship.
    CheapestThatShips,
    /// Everything is shipped, and it is the cheapest cell to complete the basis with.
    CheapestZero,
    /// It is a cell of the given plan, and finishes its line on this side.
    Given(Side),
    /// The given plan fills it.
    GivenFull,
    /// Only a dummy that is left for last has open cells, and it is the first of them.
    DummysTurn,
    /// Every cell of the open lines is full, and it is the first of them. It takes more at cost M.
    Overflow,
    /// Every line is crossed out, and it is the cheapest cell that closes no loop.
    Epsilon,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Penalty {
    pub kind: PenaltyKind,
    pub line: Line,
    pub largest: Value,
    /// What set `line` before the others with the largest penalty.
    pub broken_by: TieBreak,
    /// The next of those whose cheapest cell costs the same.
    pub runner_up: Option<Line>,
}

/// How a line's penalty is worked out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PenaltyKind {
    /// The gap between its two cheapest cells.
    Gap,
    /// The sum of what each of its cells costs above its cheapest.
    TotalDifference,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TieBreak {
    NoTie,
    Cheapest,
    RowsFirst,
    IndexOrder,
}

/// Ways to pick.
impl Choice {
    /// The first of `cells`, which are in index order. The others tie with it.
    pub(super) fn first_of(cells: Vec<Cell>, reason: Reason) -> Choice {
        Choice {
            candidates: cells,
            reason,
            margins: Vec::new(),
            computed: 0,
            settled_by: None,
            still_tied: 0,
            empty_lines: Vec::new(),
        }
    }

    pub(super) fn only(cell: Cell, reason: Reason) -> Choice {
        Choice::first_of(vec![cell], reason)
    }

    pub(super) fn cheapest(board: &Board, reason: Reason) -> Choice {
        Choice::first_of(board.cheapest(board.cells()), reason)
    }

    pub(super) fn cheapest_in(board: &Board, line: Line, reason: Reason) -> Choice {
        Choice::first_of(board.cheapest(board.cells_of(line)), reason)
    }

    /// The cheapest cell of the first of `lines`. The cheapest cells of the others tie with it.
    pub(super) fn cheapest_in_first(board: &Board, lines: &[Line], reason: Reason) -> Choice {
        let mut choice = Choice::cheapest_in(board, lines[0], reason);
        if lines.len() > 1 {
            let least = board.least_costs(lines.iter().copied());
            let cheapest_cells = board.cells().filter(|&cell| {
                let is_cheapest_in = |line: Line| least[line] == Some(board.cost(cell));
                cell.lines().into_iter().any(is_cheapest_in)
            });
            choice.candidates = pick_first(choice.cell(), cheapest_cells);
        }
        choice
    }

    /// The cheapest of `cells`, which are equal by the rule's own measure and so all tie.
    /// `reason` is told what decided among them.
    pub(super) fn cheapest_among(
        board: &Board,
        cells: &[Cell],
        reason: impl FnOnce(TieBreak) -> Reason,
    ) -> Choice {
        let cheapest = board.cheapest(cells.iter().copied());
        let broken_by = match (cells.len(), cheapest.len()) {
            (1, _) => TieBreak::NoTie,
            (_, 1) => TieBreak::Cheapest,
            _ => TieBreak::IndexOrder,
        };
        let candidates = pick_first(cheapest[0], cells.iter().copied());
        Choice::first_of(candidates, reason(broken_by))
    }

    /// The pick of a rule that compares the lines with something left, once too few of them remain.
    pub(super) fn without_working(board: &Board) -> Choice {
        let live = board.live();
        if live.cells().next().is_some() {
            Choice::cheapest(&live, Reason::CheapestThatShips)
        } else {
            Choice::cheapest(board, Reason::CheapestZero)
        }
    }

    /// Adds the figures behind the pick, and counts each as a value computed.
    pub(super) fn with_working(self, margins: Vec<LineFigure>) -> Choice {
        Choice {
            computed: margins.len(),
            margins,
            ..self
        }
    }
}

/// See [`Choice::served_lines`].
pub(crate) struct ServedLines<'a> {
    costs: &'a Matrix,
    /// The least cost of each row that has the largest penalty.
    least_in_row: Vec<Option<Value>>,
}

impl ServedLines<'_> {
    /// The row where both lines of `cell` would do.
    pub(crate) fn line_of(&self, cell: Cell) -> Line {
        if self.least_in_row[cell.row] == Some(self.costs[cell]) {
            Line::row(cell.row)
        } else {
            Line::col(cell.col)
        }
    }
}

/// `pick`, then the others of `cells`.
fn pick_first(pick: Cell, cells: impl Iterator<Item = Cell>) -> Vec<Cell> {
    let mut candidates = vec![pick];
    candidates.extend(cells.filter(|&cell| cell != pick));
    candidates
}

impl Choice {
    /// The rule's own pick.
    pub(crate) fn cell(&self) -> Cell {
        self.candidates[0]
    }

    /// The line that the rule picked before it picked a cell, if it works that way.
    pub(crate) fn line(&self) -> Option<Line> {
        match self.reason {
            Reason::HighestCost(_) | Reason::SameColumn => Some(self.cell().line(Side::Col)),
            Reason::CheapestOf(line) | Reason::Penalty(Penalty { line, .. }) => Some(line),
            Reason::Forced(_)
            | Reason::FirstOpen
            | Reason::Cheapest
            | Reason::Russell(_)
            | Reason::Mutual { .. }
            | Reason::Marks { .. }
            | Reason::CheapestThatShips
            | Reason::CheapestZero
            | Reason::Given(_)
            | Reason::GivenFull
            | Reason::DummysTurn
            | Reason::Overflow
            | Reason::Epsilon => None,
        }
    }

    /// The line that a step on `cell` serves. `None` if `cell` is not for any line that the rule would pick.
    pub(crate) fn line_served_by(&self, cell: Cell, costs: &Matrix) -> Option<Line> {
        match self.reason {
            _ if cell == self.cell() => self.line(),
            Reason::Penalty(_) if self.allows(cell) => Some(self.served_lines(costs).line_of(cell)),
            Reason::HighestCost(_) | Reason::SameColumn => Some(cell.line(Side::Col)),
            _ => self.line().filter(|&line| cell.line(line.side) == line),
        }
    }

    /// The cells that another book may pick here.
    pub(crate) fn tied(&self) -> &[Cell] {
        &self.candidates[1..]
    }

    pub(crate) fn candidates(&self) -> &[Cell] {
        &self.candidates
    }

    /// Whether `cell` is the rule's pick, or ties with it.
    pub(crate) fn allows(&self, cell: Cell) -> bool {
        cell == self.cell() || self.tied().binary_search(&cell).is_ok()
    }

    pub(crate) fn margin(&self, line: Line) -> Option<Value> {
        let found = self.margins.binary_search_by_key(&line, |it| it.line);
        Some(self.margins[found.ok()?].value)
    }

    /// The lines that have `value` in their margin.
    pub(crate) fn lines_with(&self, value: Value) -> impl Iterator<Item = Line> {
        let margins = self.margins.iter();
        margins
            .filter(move |it| it.value == value)
            .map(|it| it.line)
    }

    /// Under [`Reason::Penalty`], the line that each candidate would serve. The rule compares `costs`.
    pub(crate) fn served_lines<'a>(&self, costs: &'a Matrix) -> ServedLines<'a> {
        let mut least_in_row = vec![None; costs.size().rows];
        if let Reason::Penalty(penalty) = self.reason {
            for &cell in &self.candidates {
                if self.margin(Line::row(cell.row)) == Some(penalty.largest) {
                    let least = least_in_row[cell.row].get_or_insert(costs[cell]);
                    *least = costs[cell].min(*least);
                }
            }
        }
        ServedLines {
            costs,
            least_in_row,
        }
    }

    /// Makes `cell`, one of the candidates, the pick.
    pub(super) fn repick(&mut self, cell: Cell, costs: &Matrix) {
        let served = self.served_lines(costs).line_of(cell);
        if let Reason::Penalty(penalty) = &mut self.reason {
            penalty.line = served;
        }
        self.candidates.sort_unstable();
        self.candidates = pick_first(cell, self.candidates.iter().copied());
    }

    /// Whether a tie was broken that can change the plan.
    pub(crate) fn is_tie(&self) -> bool {
        self.first_rival().is_some()
    }

    /// The first tied cell that can change the plan. Marked cells on different lines only differ in order.
    fn first_rival(&self) -> Option<Cell> {
        let cell = self.cell();
        let mut tied = self.tied().iter().copied();
        match self.reason {
            Reason::Mutual { .. } => tied.find(|it| it.row == cell.row || it.col == cell.col),
            _ => tied.next(),
        }
    }

    /// Drops the lists that grow with the tableau, but for one rival that shows that there was a tie.
    pub(crate) fn abridge(&mut self) {
        self.candidates = pick_first(self.cell(), self.first_rival().into_iter());
        self.margins = Vec::new();
        self.empty_lines = Vec::new();
    }
}
