//! What is wrong with an answer, without giving the right one away.

use super::tutor::Tutor;
use crate::analysis::practice::{Answer, CellFault, Question, cell_fault, expected_figure, means};
use crate::base::lang::say;
use crate::explain::narrator::side_key;
use crate::improve::Pivot;
use crate::model::{Cell, Line, Side, Sign, Value};
use crate::start::{Assignment, Choice, Reason};

impl Tutor<'_> {
    /// `None` if the student has passed.
    pub(super) fn fault(&self, answer: &Answer) -> Option<String> {
        let lang = self.narrator.lang;
        let sign = self.narrator.sign_key();
        let fault = match (self.practice.question?, answer) {
            (question, Answer::Figure(typed)) => self.figure_fault(question, typed)?,
            (Question::Cell, Answer::Cell(cell)) => {
                self.cell_fault(&self.assignment()?.choice, *cell)
            }
            (Question::Epsilon, Answer::Cell(cell)) => self.epsilon_fault(*cell),
            (Question::IsOptimal, Answer::Yes) if self.has_limits() => {
                say!(lang, bounded_practice_can_improve)
            }
            (Question::IsOptimal, Answer::No) if self.has_limits() => {
                say!(lang, bounded_practice_cannot_improve)
            }
            (Question::IsOptimal, Answer::Yes) => say!(lang, practice_optimal_wrong_yes, sign),
            (Question::IsOptimal, Answer::No) => say!(lang, practice_optimal_wrong_no),
            (Question::Entering, Answer::Cell(cell)) => self.entering_fault(*cell)?,
            (Question::Corner, Answer::Cell(cell)) => self.corner_fault(*cell),
            (Question::Leaving, Answer::Cell(cell)) => self.leaving_fault(self.pivot()?, *cell),
            (Question::Zero, Answer::Cell(cell)) => self.zero_fault(*cell)?,
            (Question::CoveringLine, Answer::Line(line)) => self.line_fault(*line),
            _ => return None,
        };
        Some(fault)
    }

    fn figure_fault(&self, question: Question, typed: &str) -> Option<String> {
        let narrator = &self.narrator;
        let lang = narrator.lang;
        let objective = narrator.objective_key();
        if means(typed, -expected_figure(question, self.timeline)?) {
            return Some(say!(lang, practice_wrong_sign));
        }
        let is_hungarian = self.timeline.solver().hungarian().is_some();
        let fault = match question {
            Question::Dummy | Question::DummyAmount if is_hungarian => {
                say!(lang, practice_dummy_count_fault)
            }
            Question::Dummy | Question::DummyAmount => say!(lang, practice_dummy_fault),
            Question::Margin(_) => {
                let figure = self.margin_key()?;
                say!(lang, practice_margin_fault, figure, objective)
            }
            Question::Russell(_) => say!(lang, practice_russell_fault, objective),
            Question::Amount => self.amount_fault(self.assignment()?, typed),
            Question::Total if is_hungarian => say!(lang, practice_total_as_typed_fault),
            Question::Total if self.has_limits() && self.timeline.here().total.holds_m() => {
                say!(lang, bounded_practice_overflow_total)
            }
            Question::Total => say!(lang, practice_total_fault, objective = narrator.total_key()),
            Question::Price(..) => {
                let formula = narrator.price_formula();
                say!(lang, practice_price_misses, objective, typed, formula)
            }
            Question::Index(_) if self.uses_prices() => say!(lang, practice_index_fault),
            Question::Index(_) => say!(lang, practice_index_by_loop_fault),
            Question::Theta => self.theta_fault(self.pivot()?, typed),
            Question::HighestProfit => say!(lang, practice_highest_profit_fault),
            Question::Least(_) => say!(lang, practice_least_fault, typed),
            Question::SmallestUncovered => say!(lang, practice_smallest_fault, typed),
            Question::Adjusted(_) => say!(lang, practice_adjusted_fault),
            _ => return None,
        };
        Some(fault)
    }

    fn cell_fault(&self, choice: &Choice, cell: Cell) -> String {
        let narrator = &self.narrator;
        let lang = narrator.lang;
        match cell_fault(self.timeline, choice, cell) {
            CellFault::CrossedOut(line) => {
                say!(lang, practice_cell_crossed_out, name = narrator.name(line))
            }
            CellFault::Full => say!(lang, bounded_practice_full, route = narrator.route(cell)),
            CellFault::DummyForLast => say!(lang, practice_cell_dummy_for_last),
            CellFault::PassedOver(line) => {
                say!(lang, practice_cell_passed_over, name = narrator.name(line))
            }
            CellFault::ZeroIsDue(line) => {
                say!(
                    lang,
                    practice_cell_open_with_zero,
                    name = narrator.name(line)
                )
            }
            CellFault::NotBestOf(line) => say!(
                lang,
                practice_cell_not_cheapest_of_line,
                objective = narrator.objective_key(),
                name = narrator.name(line),
                route = narrator.route(cell),
                at = narrator.at_working_cost(self.timeline.solver(), cell),
            ),
            CellFault::AgainstRule => self.against_the_rule(choice, cell),
        }
    }

    /// Why the rule does not take the open `cell`: a sentence for each [`Reason`].
    fn against_the_rule(&self, choice: &Choice, cell: Cell) -> String {
        let narrator = &self.narrator;
        let lang = narrator.lang;
        let objective = narrator.objective_key();
        let route = narrator.route(cell);
        let at = narrator.at_working_cost(self.timeline.solver(), cell);
        match &choice.reason {
            Reason::HighestCost(_) => {
                let line = cell.line(Side::Col);
                let column = narrator.name(line);
                match choice.margin(line) {
                    Some(_) => say!(lang, practice_cell_not_largest_d, column),
                    None => say!(lang, practice_cell_not_highest_cost, objective, column),
                }
            }
            Reason::SameColumn => say!(lang, practice_cell_not_same_column),
            Reason::FirstOpen => say!(lang, practice_cell_not_north_west, route),
            Reason::CheapestOf(line) => {
                let side = side_key(line.side);
                say!(lang, practice_cell_not_first_line, side, route)
            }
            Reason::Penalty(_) => say!(lang, practice_cell_not_largest_penalty, route),
            Reason::Russell(_) => say!(lang, practice_cell_not_russell, objective),
            Reason::Mutual { .. } => say!(lang, practice_cell_not_marked, route),
            Reason::Marks { .. } => say!(lang, practice_cell_not_most_marks, route),
            Reason::CheapestThatShips => say!(
                lang,
                practice_cell_not_cheapest_that_ships,
                objective,
                route,
                at
            ),
            Reason::DummysTurn | Reason::Overflow => say!(lang, bounded_practice_not_first, route),
            // A forced step allows every open cell, ε has its own question, and a given plan has none.
            Reason::Cheapest
            | Reason::CheapestZero
            | Reason::Epsilon
            | Reason::Forced(_)
            | Reason::Given(_)
            | Reason::GivenFull => {
                say!(lang, practice_cell_not_cheapest, objective, route, at)
            }
        }
    }

    fn amount_fault(&self, step: &Assignment, typed: &str) -> String {
        let narrator = &self.narrator;
        let scarce = if step.left.rows <= step.left.cols {
            Side::Row
        } else {
            Side::Col
        };
        let larger = narrator.amount(step.left[scarce.other()]);
        if means(typed, larger) {
            let name = narrator.name(step.cell.line(scarce));
            say!(narrator.lang, practice_amount_too_much, typed, name)
        } else if step.closes_cell() && means(typed, narrator.amount(step.left[scarce])) {
            say!(narrator.lang, bounded_practice_past_room, typed)
        } else if step.room.is_some() {
            say!(narrator.lang, bounded_practice_not_least, typed)
        } else {
            say!(narrator.lang, practice_amount_not_smaller, typed)
        }
    }

    fn epsilon_fault(&self, cell: Cell) -> String {
        let route = self.narrator.route(cell);
        if self.timeline.here().plan.is_basic(cell) {
            say!(self.narrator.lang, practice_entering_basic, route)
        } else {
            say!(self.narrator.lang, practice_epsilon_closes_loop, route)
        }
    }

    fn entering_fault(&self, cell: Cell) -> Option<String> {
        let narrator = &self.narrator;
        let lang = narrator.lang;
        let here = self.timeline.here();
        let route = narrator.route(cell);
        if here.plan.is_basic(cell) {
            return Some(say!(lang, practice_entering_basic, route));
        }
        let value = here
            .prices()?
            .index_of(cell, self.timeline.solver().costs()[cell]);
        let index = narrator.index(value);
        let sign = narrator.sign_key();
        let Some(way_in) = self.timeline.solver().bounds().way_in(&here.plan, cell) else {
            return Some(say!(lang, bounded_refuse_fixed));
        };
        let improves = way_in.times(value) < Value::ZERO;
        if improves && self.is_under_bland() {
            Some(say!(lang, practice_entering_not_first, route, index))
        } else if improves && self.has_limits() {
            Some(say!(lang, bounded_practice_not_best, route, index))
        } else if improves {
            Some(say!(lang, practice_entering_not_best, sign, route, index))
        } else if way_in == Sign::Minus {
            Some(say!(lang, bounded_practice_full_no_gain, route, index))
        } else {
            Some(say!(lang, practice_entering_no_gain, sign, route, index))
        }
    }

    fn corner_fault(&self, cell: Cell) -> String {
        let lang = self.narrator.lang;
        let route = self.narrator.route(cell);
        if self.practice.cells.contains(&cell) {
            say!(lang, practice_corner_repeated, route)
        } else if self.timeline.here().plan.get(cell).is_none() {
            say!(lang, practice_corner_empty, route)
        } else if !self.timeline.here().plan.is_basic(cell) {
            say!(lang, bounded_practice_not_basic, route)
        } else {
            say!(lang, practice_corner_dead_end, route)
        }
    }

    fn theta_fault(&self, pivot: &Pivot, typed: &str) -> String {
        let lang = self.narrator.lang;
        if self.has_limits() {
            return say!(lang, bounded_practice_theta_fault, typed);
        }
        // The first corner is the entering cell, which holds nothing yet.
        for (corner, amount) in pivot.before().skip(1) {
            if means(typed, self.narrator.amount(amount)) {
                return match corner.sign {
                    Sign::Minus => say!(lang, practice_theta_too_much, typed),
                    Sign::Plus => say!(lang, practice_theta_plus_corner, typed),
                };
            }
        }
        say!(lang, practice_theta_no_corner, typed)
    }

    fn leaving_fault(&self, pivot: &Pivot, cell: Cell) -> String {
        let lang = self.narrator.lang;
        let route = self.narrator.route(cell);
        match pivot.corners.sign_of(cell) {
            None => say!(lang, practice_leaving_no_corner, route),
            Some(_) if self.has_limits() => say!(lang, bounded_practice_not_at_limit, route),
            Some(Sign::Plus) => say!(lang, practice_leaving_plus_corner, route),
            Some(Sign::Minus) => say!(lang, practice_leaving_keeps_some, route),
        }
    }

    fn zero_fault(&self, cell: Cell) -> Option<String> {
        let lang = self.narrator.lang;
        let route = self.narrator.route(cell);
        let chosen = &self.practice.cells;
        if chosen.contains(&cell) {
            return Some(say!(lang, practice_corner_repeated, route));
        }
        if !self.timeline.here().reduced_matrix()?.is_zero(cell) {
            return Some(say!(lang, practice_zero_is_none, route));
        }
        let with_it = [chosen.as_slice(), &[cell]].concat();
        Some(
            match self.timeline.solver().hungarian()?.overfull_line(&with_it) {
                Some(line) => say!(
                    lang,
                    practice_zero_line_taken,
                    name = self.narrator.name(line)
                ),
                None => say!(lang, practice_zero_blocks, route),
            },
        )
    }

    fn line_fault(&self, line: Line) -> String {
        let name = self.narrator.name(line);
        if self.practice.lines.contains(&line) {
            say!(self.narrator.lang, practice_line_repeated, name)
        } else {
            say!(self.narrator.lang, practice_line_one_too_many, name)
        }
    }
}
