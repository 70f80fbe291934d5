//! The right answer, with its reason.

use super::tutor::Tutor;
use crate::analysis::practice::Question;
use crate::base::lang::say;
use crate::explain::narrator::joined;
use crate::explain::sums::price_symbol;
use crate::improve::Pivot;
use crate::start::Assignment;

impl Tutor<'_> {
    pub(super) fn solution(&self) -> Option<String> {
        let narrator = &self.narrator;
        let lang = narrator.lang;
        let sign = narrator.sign_key();
        let solution = match self.practice.question? {
            Question::Cell => self.cell_solution(self.assignment()?)?,
            Question::Amount => self.amount_solution(self.assignment()?),
            Question::Price(line, cell) => {
                let sum = narrator.price_sum(line, cell, self.timeline.here().prices()?);
                format!("{} = {sum}.", price_symbol(line.side))
            }
            Question::IsOptimal => match self.pivot() {
                Some(_) => say!(lang, practice_optimal_solution_no, sign),
                None => say!(lang, practice_optimal_solution_yes, sign),
            },
            Question::Entering => {
                let pivot = self.pivot()?;
                let route = narrator.route(pivot.enter());
                let index = narrator.index(pivot.index);
                say!(lang, practice_entering_solution, route, index)
            }
            Question::Corner => {
                let missing = self.practice.missing_corners(self.timeline);
                let route = narrator.route(*missing.first()?);
                say!(lang, practice_corner_solution, route)
            }
            Question::Theta => self.theta_solution(self.pivot()?),
        };
        Some(solution)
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

    fn theta_solution(&self, pivot: &Pivot) -> String {
        let narrator = &self.narrator;
        let lang = narrator.lang;
        let theta_sum = narrator.theta_sum(pivot);
        let effect = narrator.effect(pivot.change());
        let route = narrator.route(pivot.leave);
        say!(lang, practice_theta_solution, theta_sum, effect, route)
    }
}
