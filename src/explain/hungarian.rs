//! The Hungarian method in words.

use std::iter::repeat_n;

use super::narrator::{Narrator, joined, side_key};
use super::sums::{term, written_out};
use crate::base::lang::{listed, say};
use crate::improve::{Adjustment, Cover, Hungarian, HungarianMove};
use crate::model::{Cell, Line, Plan, Side, Value};
use crate::stepper::Solver;

/// A longer list of names ends in "and 3 more".
const MOST_LISTED: usize = 7;

impl Narrator<'_> {
    pub(super) fn hungarian_opening(&self) -> String {
        say!(self.lang, hungarian_opening, objective = self.total_key())
    }

    /// What the step will do, and why.
    pub(super) fn hungarian_reasoning(&self, solver: &Solver, action: &HungarianMove) -> String {
        let lang = self.lang;
        match action {
            HungarianMove::Pad => self.padding(),
            HungarianMove::Regrets => {
                let highest = self.highest_profit(solver);
                say!(lang, hungarian_regrets, highest)
            }
            HungarianMove::Reduce { side, least } if is_all_zero(least) => {
                say!(lang, hungarian_reduce_nothing, side = side_key(*side))
            }
            HungarianMove::Reduce { side, .. } => {
                say!(lang, hungarian_reduce, side = side_key(*side))
            }
            HungarianMove::Choose(zeros) => {
                let routes = self.routes(zeros.iter().copied(), MOST_LISTED);
                say!(lang, hungarian_choose, routes)
            }
            HungarianMove::Cover(_) => say!(lang, hungarian_cover),
            HungarianMove::Adjust(Adjustment { reprice, .. }) => {
                let by = self.difference(reprice.by);
                say!(lang, hungarian_adjust, by, route = self.route(reprice.cell))
            }
        }
    }

    /// What the step did.
    pub(super) fn hungarian_outcome(&self, solver: &Solver, action: &HungarianMove) -> String {
        let lang = self.lang;
        let order = solver.hungarian().map_or(0, Hungarian::order);
        match action {
            HungarianMove::Pad => say!(lang, hungarian_padded, order),
            HungarianMove::Regrets => {
                let highest = self.highest_profit(solver);
                say!(lang, hungarian_regrets_taken, highest)
            }
            HungarianMove::Reduce { side, least } => {
                let lines = solver.costs().size().lines_of(*side);
                let figures = lines.flat_map(|line| {
                    repeat_n(self.difference(least[line.index]), copies(solver, line))
                });
                let least = written_out(figures, ", ");
                let side = side_key(*side);
                say!(lang, hungarian_reduced, side, least)
            }
            HungarianMove::Choose(zeros) if zeros.len() == order => {
                say!(lang, hungarian_chosen_all)
            }
            HungarianMove::Choose(zeros) => {
                say!(lang, hungarian_chosen_too_few, count = zeros.len(), order)
            }
            HungarianMove::Cover(cover) => self.covered(solver, cover),
            HungarianMove::Adjust(Adjustment { reprice, .. }) => {
                let by = self.difference(reprice.by);
                say!(
                    lang,
                    hungarian_adjusted,
                    by,
                    route = self.route(reprice.cell)
                )
            }
        }
    }

    /// The outcome, where it adds something to the reasoning.
    pub(super) fn hungarian_ending(&self, solver: &Solver, action: &HungarianMove) -> String {
        match action {
            HungarianMove::Choose(_) | HungarianMove::Cover(_) => {
                self.hungarian_outcome(solver, action)
            }
            _ => String::new(),
        }
    }

    pub(super) fn hungarian_headline(&self, action: &HungarianMove) -> String {
        let lang = self.lang;
        match action {
            HungarianMove::Pad => say!(lang, hungarian_headline_pad),
            HungarianMove::Regrets => say!(lang, hungarian_headline_regrets),
            HungarianMove::Reduce { side, .. } => {
                say!(lang, hungarian_headline_reduce, side = side_key(*side))
            }
            HungarianMove::Choose(zeros) => {
                say!(lang, hungarian_headline_choose, count = zeros.len())
            }
            HungarianMove::Cover(_) => say!(lang, hungarian_headline_cover),
            HungarianMove::Adjust(adjustment) => {
                let by = self.difference(adjustment.reprice.by);
                say!(lang, hungarian_headline_adjust, by)
            }
        }
    }

    /// The assignment, and how its total comes from the figures as typed.
    pub(super) fn hungarian_result(&self, plan: &Plan) -> String {
        let tableau = self.tableau;
        let routes = self.routes(tableau.legs(plan).map(|(cell, _)| cell), MOST_LISTED);
        let counts = |&cell: &Cell| tableau.is_route(cell) || tableau.cost(cell) != Value::ZERO;
        let costs = plan.cells().filter(counts).map(|cell| tableau.cost(cell));
        let sum = written_out(costs.map(|cost| term(self.as_typed().value(cost))), " + ");
        let total = self.total(tableau.total(plan));
        say!(self.lang, hungarian_result, routes, sum, total)
    }

    pub(super) fn padding(&self) -> String {
        let problem = self.tableau.problem();
        let rows = problem.size().rows;
        let cols = problem.size().cols;
        let side = if rows < cols { Side::Row } else { Side::Col };
        let count = rows.abs_diff(cols);
        let has_own_costs = problem.lines[side.other()].slack_costs.is_some();
        let side = side_key(side);
        let figures = if has_own_costs {
            say!(self.lang, hungarian_pad_own_costs, side)
        } else {
            say!(self.lang, hungarian_pad_zeros)
        };
        joined([
            say!(self.lang, hungarian_pad, rows, cols, side, count),
            figures,
        ])
    }

    fn highest_profit(&self, solver: &Solver) -> String {
        let highest = solver.regret().map(|regret| regret.highest_profit);
        self.difference(highest.unwrap_or_default()).to_string()
    }

    fn covered(&self, solver: &Solver, cover: &Cover) -> String {
        let Some(hungarian) = solver.hungarian() else {
            return String::new();
        };
        let count = hungarian.count(cover.lines());
        let order = hungarian.order();
        let mut names = Vec::new();
        for line in cover.lines() {
            for copy in 0..copies(solver, line) {
                names.push(numbered(self.name(line), solver, line, copy));
            }
        }
        let lines = listed(self.lang, names, MOST_LISTED);
        say!(self.lang, hungarian_covered, count, order, lines)
    }
}

/// How many lines of the square `line` stands for.
pub(super) fn copies(solver: &Solver, line: Line) -> usize {
    solver.hungarian().map_or(1, |it| it.count([line]))
}

/// Where there are several dummies, each has a number.
pub(super) fn numbered(name: String, solver: &Solver, line: Line, copy: usize) -> String {
    match copies(solver, line) {
        1 => name,
        _ => format!("{name} {}", copy + 1),
    }
}

fn is_all_zero(values: &[Value]) -> bool {
    values.iter().all(|&value| value == Value::ZERO)
}
