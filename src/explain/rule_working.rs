//! What a starting rule writes on the tableau, and the sums behind it.
//!
//! All of it follows from the step's [`Reason`] and the rule's [`Reduction`]. A rule that has none of these
//! figures needs nothing here.

use super::scene::Scene;
use super::sums::{subtraction, term};
use crate::base::lang::say;
use crate::model::{Cell, Line, Number, Side, Value};
use crate::start::{Choice, PenaltyKind, Reason, Reduction, ReductionKind};

/// Why a starting rule passes over an open line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Ignored {
    NothingLeft,
    DummyForLast,
}

impl<'a> Scene<'a> {
    /// The rule's pick for the next step.
    pub(super) fn choice(&self) -> Option<&'a Choice> {
        Some(&self.next?.assignment()?.choice)
    }

    pub(super) fn ignored(&self, line: Line) -> Option<Ignored> {
        let choice = self.choice()?;
        let is_forced = matches!(
            choice.reason,
            Reason::Forced(_) | Reason::DummysTurn | Reason::Overflow
        );
        if choice.empty_lines.binary_search(&line).is_ok() {
            Some(Ignored::NothingLeft)
        } else if self.is_unseen(line) && !is_forced && self.position.remainder.is_line_open(line) {
            Some(Ignored::DummyForLast)
        } else {
            None
        }
    }

    /// Whether `line` is a dummy that is left for last, for which the rule has no figures.
    fn is_unseen(&self, line: Line) -> bool {
        self.solver
            .driver()
            .is_some_and(|driver| driver.unseen().contains(&line))
    }

    /// Whether the rule has figures for `cell`.
    fn is_worked(&self, cell: Cell) -> bool {
        !self.places_epsilon() && !cell.lines().into_iter().any(|line| self.is_unseen(line))
    }

    fn reduction(&self) -> Option<&'a Reduction> {
        self.solver.driver()?.reduction()
    }

    /// The reduction, if what it took from each line stands in the margins.
    fn reduction_in_margins(&self) -> Option<&'a Reduction> {
        self.reduction()
            .filter(|it| it.kind == ReductionKind::RowsThenColumns)
    }

    /// Russell's highest costs in the row and the column of `cell`.
    fn russell_margins(&self, cell: Cell) -> Option<[Value; 2]> {
        let choice = self.choice()?;
        if !matches!(choice.reason, Reason::Russell(_)) {
            return None;
        }
        let [row, col] = cell.lines();
        Some([choice.margin(row)?, choice.margin(col)?])
    }

    /// What stands top right in an open cell.
    pub(super) fn rule_note(&self, cell: Cell) -> Option<String> {
        let narrator = &self.narrator;
        if !self.is_worked(cell) {
            return None;
        }
        if let Some(reduction) = self.reduction() {
            return Some(narrator.difference(reduction.matrix[cell]).to_string());
        }
        if let Some([u, v]) = self.russell_margins(cell) {
            return Some(
                narrator
                    .value(self.solver.costs()[cell] - u - v)
                    .to_string(),
            );
        }
        let marks = match &self.choice()?.reason {
            Reason::Mutual { marked, .. } => usize::from(marked.binary_search(&cell).is_ok()),
            _ => self.solver.driver()?.marks(cell),
        };
        (marks > 0).then(|| "✓".repeat(marks))
    }

    /// The sum behind that note.
    pub(super) fn rule_note_sum(&self, cell: Cell) -> Option<String> {
        let narrator = &self.narrator;
        if !self.is_worked(cell) {
            return None;
        }
        let Some(reduction) = self.reduction() else {
            return Some(narrator.russell_sum(cell, self.russell_margins(cell)?));
        };
        let from_row = self.distance(cell, reduction.taken.rows[cell.row]);
        let of_column = reduction.taken.cols[cell.col];
        let sum = match reduction.kind {
            ReductionKind::RowsThenColumns => {
                format!("{from_row} - {}", term(narrator.difference(of_column)))
            }
            ReductionKind::RowsPlusColumns => {
                format!("({from_row}) + ({})", self.distance(cell, of_column))
            }
        };
        let result = narrator.difference(reduction.matrix[cell]);
        Some(say!(narrator.lang, tableau_cell_reduced, sum, result))
    }

    /// How far `cell` is from the `best` of a line, as a subtraction that is never negative.
    fn distance(&self, cell: Cell, best: Value) -> String {
        let best = self.narrator.value(best);
        let cost = self.narrator.cost(cell);
        if self.narrator.shows_profits() {
            subtraction(best, cost)
        } else {
            subtraction(cost, best)
        }
    }

    /// The heading of the rule's margin on `side`. Without one, that margin is not shown.
    pub(super) fn rule_margin_title(&self, side: Side) -> Option<String> {
        let lang = self.narrator.lang;
        let choice = self.choice()?;
        match &choice.reason {
            Reason::HighestCost(_) if side == Side::Col && !choice.margins.is_empty() => {
                Some("d".to_owned())
            }
            Reason::Penalty(penalty) => match (penalty.kind, side) {
                (PenaltyKind::Gap, _) => Some(say!(lang, tableau_penalty)),
                (PenaltyKind::TotalDifference, Side::Row) => {
                    Some(say!(lang, tableau_total_difference))
                }
                (PenaltyKind::TotalDifference, Side::Col) => None,
            },
            Reason::Russell(_) => {
                let objective = self.narrator.objective_key();
                Some(say!(lang, tableau_worst, objective))
            }
            _ => self
                .reduction_in_margins()
                .map(|_| say!(lang, tableau_taken)),
        }
    }

    pub(super) fn rule_margin(&self, line: Line) -> Option<Number> {
        if self.is_unseen(line) {
            return None;
        }
        if let Some(reduction) = self.reduction_in_margins() {
            return Some(self.narrator.taken(line.side, reduction.taken[line]));
        }
        let choice = self.choice()?;
        let margin = choice.margin(line)?;
        match choice.reason {
            Reason::Russell(_) => Some(self.narrator.value(margin)),
            _ => Some(self.narrator.difference(margin)),
        }
    }

    /// The subtraction behind the margin of `line`, where that is the gap between its two cheapest cells.
    pub(super) fn rule_margin_sum(&self, line: Line) -> Option<String> {
        let open = self
            .solver
            .driver()?
            .board(self.solver.working_costs(), &self.position.remainder);
        let board = match &self.choice()?.reason {
            Reason::HighestCost(_) => open,
            Reason::Penalty(penalty) if penalty.kind == PenaltyKind::Gap => open.live(),
            _ => return None,
        };
        let [first, second] = board.two_cheapest(line);
        if self.narrator.shows_profits() && self.reduction().is_none() {
            let [best, next] = [first, second].map(|value| self.narrator.value(value));
            return Some(subtraction(best, next));
        }
        let first = self.narrator.difference(first);
        let second = self.narrator.difference(second);
        Some(subtraction(second, first))
    }
}
