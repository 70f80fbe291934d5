//! A rule's pick and its evidence.

use std::sync::Arc;

use super::Board;
use crate::model::{Cell, Least, Line, Matrix, Side, Sides, Value};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Choice {
    pub cell: Cell,
    /// The other sides of a free tie: cells that another book may pick here, in index order.
    pub tied: Vec<Cell>,
    pub reason: Reason,
    /// The values worked out by hand for this choice.
    pub computed: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Reason {
    /// This is the only open line of its side.
    Forced(Line),
    /// López picks a column. `differences` holds each column with the highest cost and its d, if there are several.
    HighestCost {
        highest: Value,
        differences: Vec<(usize, Value)>,
    },
    /// López stays in his column.
    SameColumn,
    FirstOpen,
    /// Of all open cells, in the rule's own matrix if it has one.
    Cheapest,
    CheapestOf(Line),
    Penalty(Box<PenaltyChoice>),
    /// Russell: each line's highest cost, and the most negative `c - ū - v̄`.
    Russell {
        maxima: Vec<(Line, Value)>,
        difference: Value,
        broken_by: TieBreak,
    },
    /// Houthakker: the cells marked in this round, and whether this step marked them.
    Mutual {
        marked: Arc<[Cell]>,
        new_round: bool,
    },
    Marks {
        marks: usize,
        broken_by: TieBreak,
    },
    /// Too few lines have something left to work anything out. `ships` unless all of them are at 0.
    NothingToCompare {
        ships: bool,
    },
    /// A cell of the given plan, which finishes the line on this side.
    Given(Side),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct PenaltyChoice {
    /// In line order.
    pub penalties: Vec<(Line, Value)>,
    pub line: Line,
    pub largest: Value,
    /// The other lines with the largest penalty.
    pub rivals: Vec<Line>,
    /// What set `line` before its rivals.
    pub broken_by: TieBreak,
    /// The next rival whose cheapest cell costs the same.
    pub runner_up: Option<Line>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TieBreak {
    NoTie,
    Cheapest,
    RowsFirst,
    IndexOrder,
}

/// What a rule carries from one step to the next.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Memory {
    #[default]
    Nothing,
    Column(usize),
    Marked(Arc<[Cell]>),
}

impl Choice {
    /// The cheapest of `cells`, ties going to index order.
    pub(super) fn cheapest(
        costs: &Matrix,
        cells: impl Iterator<Item = Cell>,
        reason: Reason,
    ) -> Option<Choice> {
        let least = Least::among(cells.map(|cell| (costs[cell], cell)))?;
        Some(Choice {
            cell: least.first,
            tied: least.tied,
            reason,
            computed: 0,
        })
    }

    /// The cheapest cell within `part` of the first of `lines`. The cheapest cells of the others tie with it.
    pub(super) fn cheapest_of_first(
        costs: &Matrix,
        part: &Sides<Vec<usize>>,
        lines: &[Line],
        reason: Reason,
    ) -> Option<Choice> {
        let mut least = costs.size().per_line(|_| None);
        for &line in lines {
            least[line] = part.crossings_of(line).map(|cell| costs[cell]).min();
        }
        let is_cheapest_of = |cell: Cell, line: Line| least[line] == Some(costs[cell]);
        let first = *lines.first()?;
        let cell = part
            .crossings_of(first)
            .find(|&cell| is_cheapest_of(cell, first))?;
        let tied = part
            .crossings()
            .filter(|&other| other != cell)
            .filter(|&other| {
                other
                    .lines()
                    .iter()
                    .any(|&line| is_cheapest_of(other, line))
            })
            .collect();
        Some(Choice {
            cell,
            tied,
            reason,
            computed: 0,
        })
    }

    /// The cell with the least `key`; among those the cheapest, then the first. `reason` is told which decided.
    pub(super) fn least_then_cheapest<K: Ord + Copy>(
        costs: &Matrix,
        cells: impl Iterator<Item = Cell> + Clone,
        key: impl Fn(Cell) -> K,
        reason: impl FnOnce(K, TieBreak) -> Reason,
    ) -> Option<Choice> {
        let least = Least::among(cells.map(|cell| (key(cell), cell)))?;
        let cheapest = Least::among(least.all().map(|&cell| (costs[cell], cell)))?;
        let broken_by = match (least.tied.is_empty(), cheapest.tied.is_empty()) {
            (true, _) => TieBreak::NoTie,
            (false, true) => TieBreak::Cheapest,
            (false, false) => TieBreak::IndexOrder,
        };
        let others = least.all().copied().filter(|&cell| cell != cheapest.first);
        let tied = others.collect();
        Some(Choice {
            cell: cheapest.first,
            tied,
            reason: reason(least.key, broken_by),
            computed: 0,
        })
    }

    /// The pick of a rule that works on lines with something left, once fewer than two of a side have any.
    pub(super) fn without_working(costs: &Matrix, board: &Board) -> Option<Choice> {
        Choice::cheapest(
            costs,
            board.live().crossings(),
            Reason::NothingToCompare { ships: true },
        )
        .or_else(|| {
            Choice::cheapest(
                costs,
                board.open().crossings(),
                Reason::NothingToCompare { ships: false },
            )
        })
    }

    pub(crate) fn allows(&self, cell: Cell) -> bool {
        cell == self.cell || self.tied.binary_search(&cell).is_ok()
    }

    /// Whether a tie was broken that can change the plan.
    pub(crate) fn is_tie(&self) -> bool {
        self.first_rival().is_some()
    }

    /// The first tied cell that can change the plan. Marked cells on different lines only differ in order.
    fn first_rival(&self) -> Option<Cell> {
        let mut tied = self.tied.iter().copied();
        match self.reason {
            Reason::Mutual { .. } => {
                tied.find(|other| other.row == self.cell.row || other.col == self.cell.col)
            }
            _ => tied.next(),
        }
    }

    /// Drops the lists that grow with the tableau, but for one rival that shows that there was a tie.
    pub(crate) fn abridge(&mut self) {
        self.tied = Vec::from_iter(self.first_rival());
        match &mut self.reason {
            Reason::HighestCost { differences, .. } => *differences = Vec::new(),
            Reason::Russell { maxima, .. } => *maxima = Vec::new(),
            Reason::Penalty(penalty) => {
                penalty.penalties = Vec::new();
                penalty.rivals = Vec::new();
            }
            _ => {}
        }
    }
}
