//! What is wrong with an answer, without giving the right one away.

use super::tutor::Tutor;
use crate::analysis::practice::{Answer, Question};
use crate::base::lang::say;
use crate::explain::narrator::side_key;
use crate::improve::Pivot;
use crate::model::{Cell, Side, Sign, Value};
use crate::start::{Assignment, Choice, Reason};

impl Tutor<'_> {
    /// `None` if the student has passed.
    pub(super) fn fault(&self, answer: &Answer) -> Option<String> {
        let lang = self.narrator.lang;
        let objective = self.narrator.objective_key();
        let sign = self.narrator.sign_key();
        let fault = match (self.practice.question?, answer) {
            (Question::Cell, Answer::Cell(cell)) => {
                self.cell_fault(&self.assignment()?.choice, *cell)
            }
            (Question::Amount, Answer::Figure(typed)) => {
                self.amount_fault(self.assignment()?, typed)
            }
            (Question::Price(..), Answer::Figure(typed)) => {
                say!(lang, practice_price_misses, objective, typed)
            }
            (Question::IsOptimal, Answer::Yes) => say!(lang, practice_optimal_wrong_yes, sign),
            (Question::IsOptimal, Answer::No) => say!(lang, practice_optimal_wrong_no),
            (Question::Entering, Answer::Cell(cell)) => self.entering_fault(*cell)?,
            (Question::Corner, Answer::Cell(cell)) => self.corner_fault(*cell),
            (Question::Theta, Answer::Figure(typed)) => self.theta_fault(self.pivot()?, typed),
            _ => return None,
        };
        Some(fault)
    }

    fn cell_fault(&self, choice: &Choice, cell: Cell) -> String {
        let narrator = &self.narrator;
        let lang = narrator.lang;
        let remainder = &self.timeline.here().remainder;
        for line in cell.lines() {
            if !remainder.is_line_open(line) {
                return say!(lang, practice_cell_crossed_out, name = narrator.name(line));
            }
        }
        let rules_lines = choice.cell().lines();
        let spent = rules_lines.into_iter().find(|&it| remainder.left[it] == 0);
        if let Some(line) = spent
            && cell.line(line.side) != line
        {
            let name = narrator.name(line);
            return say!(lang, practice_cell_open_with_zero, name);
        }
        self.against_the_rule(choice, cell)
    }

    /// Why the rule does not take the open `cell`: a sentence for each [`Reason`].
    fn against_the_rule(&self, choice: &Choice, cell: Cell) -> String {
        let narrator = &self.narrator;
        let lang = narrator.lang;
        let objective = narrator.objective_key();
        let route = narrator.route(cell);
        let at = narrator.at_working_cost(self.timeline.solver(), cell);
        if is_in_a_right_line(choice, cell) {
            return say!(
                lang,
                practice_cell_not_cheapest_of_line,
                objective,
                route,
                at
            );
        }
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
            // A forced step allows every open cell, and a given plan is not asked about.
            Reason::Cheapest
            | Reason::CheapestZero
            | Reason::Epsilon
            | Reason::Forced(_)
            | Reason::Given(_) => {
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
        if typed == larger.to_string() {
            let name = narrator.name(step.cell.line(scarce));
            say!(narrator.lang, practice_amount_too_much, typed, name)
        } else {
            say!(narrator.lang, practice_amount_not_smaller, typed)
        }
    }

    fn entering_fault(&self, cell: Cell) -> Option<String> {
        let narrator = &self.narrator;
        let lang = narrator.lang;
        let here = self.timeline.here();
        let route = narrator.route(cell);
        if here.plan.get(cell).is_some() {
            return Some(say!(lang, practice_entering_basic, route));
        }
        let value = here.prices()?.index_of(cell, narrator.tableau.cost(cell));
        let index = narrator.index(value);
        let sign = narrator.sign_key();
        if value < Value::ZERO {
            Some(say!(lang, practice_entering_not_best, sign, route, index))
        } else {
            Some(say!(lang, practice_entering_no_gain, sign, route, index))
        }
    }

    fn corner_fault(&self, cell: Cell) -> String {
        let lang = self.narrator.lang;
        let route = self.narrator.route(cell);
        if self.practice.corners.contains(&cell) {
            say!(lang, practice_corner_repeated, route)
        } else if self.timeline.here().plan.get(cell).is_none() {
            say!(lang, practice_corner_empty, route)
        } else {
            say!(lang, practice_corner_dead_end, route)
        }
    }

    fn theta_fault(&self, pivot: &Pivot, typed: &str) -> String {
        let lang = self.narrator.lang;
        // The first corner is the entering cell, which holds nothing yet.
        for (corner, amount) in pivot.before().skip(1) {
            if self.narrator.amount(amount).to_string() == typed {
                return match corner.sign {
                    Sign::Minus => say!(lang, practice_theta_too_much, typed),
                    Sign::Plus => say!(lang, practice_theta_plus_corner, typed),
                };
            }
        }
        say!(lang, practice_theta_no_corner, typed)
    }
}

/// For a rule that picks a line first: whether `cell` is in that line, or in one that ties with it.
fn is_in_a_right_line(choice: &Choice, cell: Cell) -> bool {
    match &choice.reason {
        Reason::HighestCost(_) | Reason::SameColumn => {
            choice.candidates().iter().any(|it| it.col == cell.col)
        }
        Reason::CheapestOf(line) => cell.line(line.side) == *line,
        Reason::Penalty(penalty) => {
            let mut largest = choice.lines_with(penalty.largest);
            largest.any(|line| cell.line(line.side) == line)
        }
        _ => false,
    }
}
