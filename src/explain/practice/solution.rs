//! The right answer, with its reason.

use super::tutor::Tutor;
use crate::analysis::practice::{Question, Round, expected_figure};
use crate::base::lang::say;
use crate::explain::narrator::{joined, side_key};
use crate::explain::sums::{price_symbol, term, written_out};
use crate::improve::Pivot;
use crate::model::Cell;
use crate::start::Assignment;

impl Tutor<'_> {
    pub(super) fn solution(&self) -> Option<String> {
        let narrator = self.plan_narrator();
        let lang = narrator.lang;
        let sign = narrator.sign_key();
        let question = self.practice.question?;
        let figure = expected_figure(question, self.timeline);
        let solution = match question {
            Question::Dummy | Question::DummyAmount => self.dummy_solution(question),
            Question::Margin(line) | Question::Least(line) => {
                let working = self.worked_scene().margin_working(line)?;
                format!("{}: {working}.", narrator.name(line))
            }
            Question::Russell(cell) => {
                self.of_cell(cell, &self.worked_scene().rule_note_sum(cell)?)
            }
            Question::Cell => self.cell_solution(self.assignment()?)?,
            Question::Amount => self.amount_solution(self.assignment()?),
            Question::Epsilon => {
                let route = narrator.route(self.assignment()?.cell);
                say!(lang, practice_epsilon_solution, route)
            }
            Question::Total => format!("{} = {}.", self.total_sum(), figure?),
            Question::FirstPrice(_) => say!(lang, practice_first_price_taken),
            Question::Price(line, cell) => {
                let sum = narrator.price_sum(line, cell, self.timeline.here().prices()?);
                format!("{} = {sum}.", price_symbol(line.side))
            }
            Question::Index(cell) => {
                self.of_cell(cell, &format!("{} = {}", self.index_sum(cell)?, figure?))
            }
            Question::IsOptimal => match self.pivot() {
                Some(_) if self.has_limits() => say!(lang, bounded_practice_not_optimal),
                None if self.has_limits() => say!(lang, bounded_practice_optimal),
                Some(_) => say!(lang, practice_optimal_solution_no, sign),
                None => say!(lang, practice_optimal_solution_yes, sign),
            },
            Question::Entering => {
                let pivot = self.pivot()?;
                let route = narrator.route(pivot.enter());
                let index = narrator.index(pivot.index);
                joined([
                    say!(lang, practice_entering_solution, route, index),
                    narrator.first_sign(pivot),
                ])
            }
            Question::Corner => say!(
                lang,
                practice_corner_solution,
                route = self.missing_route()?
            ),
            Question::Theta => self.theta_solution(self.pivot()?),
            Question::Leaving if self.has_limits() => narrator.leaving_at_limit(self.pivot()?),
            Question::Leaving => say!(
                lang,
                step_leaves,
                route = narrator.route(self.pivot()?.leave)
            ),
            Question::HighestProfit => say!(lang, hungarian_regrets_taken, highest = figure?),
            Question::Zero => say!(lang, practice_zero_solution, route = self.missing_route()?),
            Question::CoveringLine => {
                let line = *self.practice.missing_lines(self.timeline).first()?;
                say!(lang, practice_line_solution, name = narrator.name(line))
            }
            Question::SmallestUncovered => {
                let route = narrator.route(self.adjustment()?.reprice.cell);
                say!(lang, hungarian_adjust, by = figure?, route)
            }
            Question::Adjusted(cell) => {
                let sum = self.worked_scene().next_sum(cell)?;
                format!("{}, {sum}.", narrator.route(cell))
            }
        };
        Some(solution)
    }

    fn of_cell(&self, cell: Cell, working: &str) -> String {
        format!("{}: {working}.", self.narrator.route(cell))
    }

    fn missing_route(&self) -> Option<String> {
        let missing = self.practice.missing_cells(self.timeline);
        Some(self.narrator.route(*missing.first()?))
    }

    /// The side is told without the amount, which is asked for next.
    fn dummy_solution(&self, question: Question) -> String {
        let narrator = &self.narrator;
        let is_hungarian = self.timeline.solver().hungarian().is_some();
        match narrator.tableau.dummies().next() {
            None => say!(narrator.lang, practice_dummy_none),
            Some(dummy) if question == Question::Dummy => {
                say!(
                    narrator.lang,
                    practice_dummy_side,
                    side = side_key(dummy.side)
                )
            }
            Some(_) if is_hungarian => narrator.padding(),
            Some(_) => narrator.balance(),
        }
    }

    /// "5 × 4 + 15 × 2", in the figures as typed. An assignment has no amounts.
    pub(super) fn total_sum(&self) -> String {
        let narrator = self.narrator.as_typed();
        let is_hungarian = self.timeline.solver().hungarian().is_some();
        let mut products = Vec::new();
        for (cell, amount) in self.timeline.here().plan.shipping() {
            products.push(if is_hungarian {
                term(narrator.cost(cell))
            } else {
                narrator.product(cell, amount)
            });
        }
        if products.is_empty() {
            products.push("0".to_owned());
        }
        written_out(products.into_iter(), " + ")
    }

    /// The sum for the index of `cell`, by the prices or round its loop.
    pub(super) fn index_sum(&self, cell: Cell) -> Option<String> {
        let basis = self.timeline.here().basis()?;
        Some(if self.uses_prices() {
            self.narrator.index_sum(cell, &basis.prices)
        } else {
            self.plan_narrator().loop_sum(&basis.tree.loop_of(cell)?)
        })
    }

    /// `None` if the student has taken another cell that is as right, which the rule's reason is not about.
    fn cell_solution(&self, step: &Assignment) -> Option<String> {
        if step.cell != step.choice.cell() {
            return None;
        }
        let reason = self.narrator.reason(self.timeline.solver(), &step.choice);
        Some(say!(self.narrator.lang, practice_cell_solution, reason))
    }

    fn amount_solution(&self, step: &Assignment) -> String {
        let narrator = &self.narrator;
        if step.either_line {
            joined([narrator.shipment(step), narrator.crossing(step)])
        } else {
            narrator.assignment_outcome(step)
        }
    }

    /// A full round asks for the leaving cell and the new total, so it is told neither.
    fn theta_solution(&self, pivot: &Pivot) -> String {
        let narrator = self.plan_narrator();
        match self.practice.round {
            Round::Short => joined([narrator.shifting(pivot), narrator.leaving(pivot)]),
            Round::Full => format!("{}.", narrator.theta_sum(pivot)),
        }
    }
}
