//! What the tutor asks.

use super::tutor::Tutor;
use crate::analysis::practice::Question;
use crate::base::lang::say;
use crate::explain::methods::rule_title;
use crate::explain::narrator::{joined, side_key};
use crate::explain::sums::price_symbol;
use crate::improve::{EnteringRule, Improver};
use crate::model::Side;
use crate::start::{PenaltyKind, Reason};
use crate::stepper::Step;

impl Tutor<'_> {
    /// The question in hand, or the score once the round is over.
    pub(crate) fn question(&self) -> String {
        let Some(question) = self.practice.question else {
            return self.score();
        };
        let narrator = &self.narrator;
        let lang = narrator.lang;
        let objective = narrator.objective_key();
        let cell = question.cell().or(self.timeline.next().map(Step::cell));
        let route = cell.map(|it| narrator.route(it)).unwrap_or_default();
        let name = question
            .line()
            .map(|it| narrator.line_name(it))
            .unwrap_or_default();
        let side = question.line().map_or(Side::Row, |line| line.side);
        let symbol = price_symbol(side);
        let side = side_key(side);
        let count = self.practice.cells.len();
        match question {
            Question::Dummy => say!(lang, practice_dummy_question),
            Question::DummyAmount if self.timeline.solver().hungarian().is_some() => {
                say!(lang, practice_dummy_count_question)
            }
            Question::DummyAmount => say!(lang, practice_dummy_amount_question),
            Question::Margin(_) => {
                let figure = self.margin_key().unwrap_or_default();
                say!(lang, practice_margin_question, figure, objective, name)
            }
            Question::Russell(_) => say!(lang, practice_russell_question, route),
            Question::Cell => {
                let rule = rule_title(self.timeline.solver().method().start, lang);
                say!(lang, practice_cell_question, rule)
            }
            Question::Amount
                if cell.is_some_and(|cell| self.timeline.here().plan.amount(cell) > 0) =>
            {
                say!(lang, bounded_practice_amount_question, route)
            }
            Question::Amount => say!(lang, practice_amount_question, route),
            Question::Epsilon => say!(lang, practice_epsilon_question),
            Question::Total => say!(
                lang,
                practice_total_question,
                objective = narrator.total_key()
            ),
            Question::FirstPrice(_) => say!(lang, practice_first_price_question, symbol, name),
            Question::Price(..) => {
                let formula = narrator.price_formula();
                say!(lang, practice_price_question, formula, symbol, name)
            }
            Question::Index(_) if self.uses_prices() => {
                let formula = narrator.index_formula();
                say!(lang, practice_index_question, route, formula)
            }
            Question::Index(_) => say!(lang, practice_index_by_loop_question, route),
            Question::IsOptimal => say!(lang, practice_optimal_question),
            Question::Entering if self.is_under_bland() => {
                say!(lang, practice_entering_by_bland_question)
            }
            Question::Entering => say!(lang, practice_entering_question),
            // The entering cell is given, not found.
            Question::Corner => say!(lang, practice_corner_question, route, count = count - 1),
            Question::Theta if narrator.uses_epsilon() => joined([
                say!(lang, practice_theta_question),
                say!(lang, practice_theta_epsilon),
            ]),
            Question::Theta => say!(lang, practice_theta_question),
            Question::Leaving if self.has_limits() => say!(lang, bounded_practice_leaving_question),
            Question::Leaving => say!(lang, practice_leaving_question),
            Question::HighestProfit => say!(lang, practice_highest_profit_question),
            Question::Least(_) => say!(lang, practice_least_question, side, name),
            Question::Zero => say!(lang, practice_zero_question, count),
            Question::CoveringLine => {
                let lines = self.practice.lines.iter().copied();
                let count = self
                    .timeline
                    .solver()
                    .hungarian()
                    .map_or(0, |it| it.count(lines));
                say!(lang, practice_line_question, count)
            }
            Question::SmallestUncovered => say!(lang, practice_smallest_question),
            Question::Adjusted(_) => say!(lang, practice_adjusted_question, route),
        }
    }

    /// The `$figure` of a message: what the starting rule writes beside the lines, if anything.
    pub(super) fn margin_key(&self) -> Option<&'static str> {
        match &self.assignment()?.choice.reason {
            Reason::HighestCost(_) => Some("d"),
            Reason::Russell(_) => Some("worst"),
            Reason::Penalty(penalty) => match penalty.kind {
                PenaltyKind::Gap => Some("penalty"),
                PenaltyKind::TotalDifference => Some("difference"),
            },
            Reason::Forced(_)
            | Reason::SameColumn
            | Reason::FirstOpen
            | Reason::Cheapest
            | Reason::CheapestOf(_)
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

    pub(super) fn has_limits(&self) -> bool {
        !self.timeline.solver().bounds().is_empty()
    }

    pub(super) fn uses_prices(&self) -> bool {
        self.timeline.solver().method().improve == Improver::Uv
    }

    pub(super) fn is_under_bland(&self) -> bool {
        self.pivot()
            .is_some_and(|it| it.rule == EnteringRule::Bland)
    }
}
