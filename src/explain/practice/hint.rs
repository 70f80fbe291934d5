//! Where to look, after a second miss.

use super::tutor::Tutor;
use crate::analysis::practice::{Answer, Question, cell_fault, line_to_look_in};
use crate::base::lang::say;
use crate::explain::narrator::side_key;
use crate::explain::sums::{term, written_out};
use crate::model::{Cell, Line, Side, Sides};
use crate::start::{Assignment, Driver};

impl Tutor<'_> {
    pub(super) fn hint(&self) -> Option<String> {
        let narrator = &self.narrator;
        let lang = narrator.lang;
        let sign = narrator.sign_key();
        let hint = match self.practice.question? {
            Question::Dummy | Question::DummyAmount => self.dummy_hint(),
            Question::Margin(line) => {
                say!(lang, practice_margin_hint, figures = self.counted_in(line))
            }
            Question::Russell(cell) => {
                let choice = &self.assignment()?.choice;
                let [u, v] = cell.lines().map(|line| choice.margin(line));
                let [u, v] = [u?, v?].map(|it| term(narrator.value(it)));
                let sum = format!("{} - {u} - {v}", narrator.cost(cell));
                say!(lang, practice_sum_hint, sum)
            }
            Question::Cell | Question::Zero => {
                let line = self.hinted_line()?;
                let name = narrator.name(line);
                say!(lang, practice_cell_hint, side = side_key(line.side), name)
            }
            Question::Amount => {
                let Assignment { left, room, .. } = self.assignment()?;
                let supply = narrator.amount(left.rows);
                let demand = narrator.amount(left.cols);
                match room.map(|room| narrator.amount(room)) {
                    Some(room) => say!(lang, bounded_practice_amount_hint, supply, demand, room),
                    None => say!(lang, practice_amount_hint, supply, demand),
                }
            }
            Question::Epsilon => say!(lang, practice_epsilon_hint),
            Question::Total => say!(lang, practice_sum_hint, sum = self.total_sum()),
            Question::FirstPrice(_) => return None,
            Question::Price(_, cell) => {
                let route = narrator.route(cell);
                let formula = narrator.price_formula();
                let cost = self.plan_narrator().cost(cell);
                say!(lang, practice_price_hint, route, formula, cost)
            }
            Question::Index(cell) => say!(lang, practice_sum_hint, sum = self.index_sum(cell)?),
            Question::Entering if self.has_limits() && self.is_under_bland() => {
                say!(lang, bounded_practice_bland_hint)
            }
            Question::IsOptimal | Question::Entering if self.has_limits() => {
                say!(lang, bounded_practice_index_hint, sign)
            }
            Question::IsOptimal => say!(lang, practice_optimal_hint, sign),
            Question::Entering if self.is_under_bland() => {
                say!(lang, practice_entering_by_bland_hint, sign)
            }
            Question::Entering => say!(lang, practice_entering_hint, sign),
            Question::Corner => {
                let count = self.practice.missing_cells(self.timeline).len();
                let row = narrator.name(self.hinted_line()?);
                say!(lang, practice_corner_hint, count, row)
            }
            Question::Theta if self.has_limits() => say!(lang, bounded_practice_theta_hint),
            Question::Theta => say!(lang, practice_theta_hint),
            Question::Leaving => {
                let theta = narrator.basic_amount(self.pivot()?.theta);
                if self.has_limits() {
                    say!(lang, bounded_practice_leaving_hint, theta)
                } else {
                    say!(lang, practice_leaving_hint, theta)
                }
            }
            Question::HighestProfit => say!(lang, practice_highest_profit_hint),
            Question::Least(_) => say!(lang, practice_least_hint),
            Question::CoveringLine => {
                let route = narrator.route(self.zero_without_line()?);
                say!(lang, practice_line_hint, route)
            }
            Question::SmallestUncovered => {
                let row = self.adjustment()?.reprice.cell.line(Side::Row);
                say!(lang, practice_smallest_hint, row = narrator.name(row))
            }
            Question::Adjusted(cell) => {
                let adjustment = self.adjustment()?;
                let lines = ["none", "one", "two"][adjustment.cover.lines_through(cell)];
                let by = narrator.difference(adjustment.reprice.by);
                say!(lang, practice_adjusted_hint, lines, by)
            }
        };
        Some(hint)
    }

    /// The line in which a hint says that a right cell lies.
    pub(super) fn hinted_line(&self) -> Option<Line> {
        let Some(step) = self.assignment() else {
            let missing = self.practice.missing_cells(self.timeline);
            return Some(missing.first()?.line(Side::Row));
        };
        let fault = match self.practice.last_miss {
            Some(Answer::Cell(cell)) => Some(cell_fault(self.timeline, &step.choice, cell)),
            _ => None,
        };
        Some(line_to_look_in(&step.choice, fault))
    }

    /// A chosen zero that no line covers yet. Every cover with the fewest lines has one of its two.
    pub(super) fn zero_without_line(&self) -> Option<Cell> {
        let lines = &self.practice.lines;
        let mut chosen = self.timeline.here().plan.cells();
        chosen.find(|cell| !lines.iter().any(|&line| cell.lies_on(line)))
    }

    fn dummy_hint(&self) -> String {
        let narrator = &self.narrator;
        let problem = narrator.tableau.problem();
        let Sides { rows, cols } = Sides::from_fn(|it| narrator.amount(problem.total_amount(it)));
        match self.timeline.solver().hungarian() {
            Some(_) => say!(narrator.lang, practice_dummy_count_hint, rows, cols),
            None => say!(
                narrator.lang,
                practice_dummy_hint,
                supply = rows,
                demand = cols
            ),
        }
    }

    /// The figures of `line` that the starting rule compares.
    fn counted_in(&self, line: Line) -> String {
        let narrator = &self.narrator;
        let solver = self.timeline.solver();
        let reduction = solver.driver().and_then(Driver::reduction);
        let scene = self.worked_scene();
        let mut figures = Vec::new();
        for cell in solver.costs().size().cells_of(line) {
            let view = scene.cell(cell);
            if !view.crossed && !view.ignored {
                figures
                    .push(reduction.map_or(view.cost, |it| narrator.difference(it.matrix[cell])));
            }
        }
        written_out(figures.into_iter(), ", ")
    }
}
