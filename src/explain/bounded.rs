//! What limits add to the words of a step: Phase A's minimums, and the pivots of the simplex with upper bounds.

use super::narrator::{Narrator, joined, side_key};
use super::sums::term;
use crate::analysis::Solved;
use crate::base::lang::say;
use crate::improve::{EnteringRule, Pivot};
use crate::model::{Amount, Cell, EnteringTies, LeavingTies, Limits, Line, Sign, Value};
use crate::start::Remainder;
use crate::stepper::{Origin, Solver};

impl Narrator<'_> {
    /// The last sentences of Phase A. Empty without limits.
    pub(super) fn limits_opening(&self, solver: &Solver) -> String {
        if let Some(line) = solver.overdrawn_line() {
            return self.overdrawn(solver, line);
        }
        let mut sentences = Vec::new();
        let minimums = solver.bounds().minimums();
        if minimums.len() > 0 {
            let objective = self.total_key();
            let routes = self.routes(minimums.cells(), 2);
            let total = self.total(solver.first_total());
            sentences.push(say!(self.lang, bounded_minimums, objective, routes, total));
        }
        if self
            .tableau
            .limited_cells()
            .any(|(_, limits)| limits.capacity.is_some())
        {
            sentences.push(say!(self.lang, bounded_capacities));
        }
        joined(sentences)
    }

    fn overdrawn(&self, solver: &Solver, line: Line) -> String {
        let side = side_key(line.side);
        let name = self.name(line);
        let minimums = solver.bounds().minimums().line_sums(self.tableau.size());
        let minimums = self.amount(minimums[line]);
        let amount = self.amount(self.tableau.amounts()[line]);
        say!(self.lang, bounded_overdrawn, side, name, minimums, amount)
    }

    /// `index` is the entering cell's, perhaps with its sum.
    pub(super) fn entering_with_limits(
        &self,
        pivot: &Pivot,
        origin: &Origin,
        index: &str,
    ) -> String {
        let lang = self.lang;
        let route = self.route(pivot.enter());
        let sentence = match (origin, pivot.rule, pivot.way_in()) {
            (Origin::Own(_), ..) => say!(lang, step_enters_own, route, index),
            (_, EnteringRule::Bland, _) => say!(lang, bounded_enters_by_bland, route, index),
            (.., Sign::Plus) => {
                return joined([
                    say!(lang, bounded_enters_more, route, index),
                    self.entering_tie(pivot),
                ]);
            }
            (.., Sign::Minus) => {
                return joined([
                    say!(lang, bounded_enters_less, route, index),
                    self.entering_tie(pivot),
                ]);
            }
        };
        joined([sentence, self.first_sign(pivot)])
    }

    /// Empty for the usual +.
    pub(super) fn first_sign(&self, pivot: &Pivot) -> String {
        match pivot.way_in() {
            Sign::Plus => String::new(),
            Sign::Minus => say!(self.lang, bounded_begins_with_minus),
        }
    }

    /// Empty without a tie.
    fn entering_tie(&self, pivot: &Pivot) -> String {
        let lang = self.lang;
        let rivals = self.rivals(pivot);
        if rivals.is_empty() {
            String::new()
        } else if pivot.candidates.first() != Some(&pivot.enter()) {
            say!(lang, bounded_enters_tie_chosen, rivals)
        } else if self.conventions.entering_ties == EnteringTies::Cheapest {
            joined([
                say!(lang, bounded_enters_tie, rivals),
                self.enters_as_cheapest(pivot),
            ])
        } else {
            say!(lang, bounded_enters_tie_first, rivals)
        }
    }

    /// For a loop that is not simply stopped by corners that reach 0.
    pub(super) fn leaving_at_limit(&self, pivot: &Pivot) -> String {
        let lang = self.lang;
        let route = self.route(pivot.leave);
        let Some(brake) = pivot.brakes().find(|it| it.corner.cell == pivot.leave) else {
            return String::new();
        };
        let leaves = if pivot.leave == pivot.enter() {
            say!(lang, bounded_flips, route)
        } else if brake.corner.sign == Sign::Plus {
            say!(lang, bounded_leaves_full, route)
        } else if self.tableau.limits(pivot.leave).overflow(brake.amount) > 0 {
            say!(lang, bounded_leaves_overflow, route)
        } else if brake.stop > 0 {
            say!(lang, bounded_leaves_at_minimum, route)
        } else {
            say!(lang, step_leaves, route)
        };
        let count = pivot.stopping().len();
        if count == 1 {
            return leaves;
        }
        let pick = match self.leaving_ties_kept(pivot) {
            None => "chosen",
            Some(LeavingTies::First) => "first",
            Some(LeavingTies::Dearest) => "dearest",
        };
        let objective = self.objective_key();
        joined([say!(lang, bounded_stop_tie, pick, objective, count), leaves])
    }

    /// Why the pivots have ended. Empty where the minimums let none begin, which Phase A has said.
    pub(super) fn last_test_with_limits(&self, solved: &Solved) -> String {
        match solved.best() {
            Some(_) => say!(self.lang, bounded_no_cell_improves),
            None if Remainder::new(self.tableau).overdrawn_line().is_some() => String::new(),
            None => say!(self.lang, bounded_no_cell_improves_but_m),
        }
    }

    /// The limits of `cell` as a tableau shows them: "≤20", "≥5", "5–20" or "=5". `None` if it has none.
    pub(crate) fn limits_sign(&self, cell: Cell) -> Option<String> {
        let Limits { minimum, capacity } = self.tableau.limits(cell);
        let least = self.tableau.show_amount(minimum);
        let Some(capacity) = capacity else {
            return (minimum > 0).then(|| format!("≥{least}"));
        };
        let most = self.tableau.show_amount(capacity);
        Some(if minimum == 0 {
            format!("≤{most}")
        } else if minimum == capacity {
            format!("={most}")
        } else {
            format!("{least}–{most}")
        })
    }

    /// For the line under the cursor: the limits of `cell`, and how `amount` stands to its capacity.
    pub(super) fn limit_parts(&self, cell: Cell, amount: Amount) -> Vec<String> {
        let lang = self.lang;
        let limits = self.tableau.limits(cell);
        let mut parts = Vec::new();
        if limits.minimum > 0 {
            parts.push(say!(
                lang,
                bounded_cell_minimum,
                minimum = self.amount(limits.minimum)
            ));
        }
        match limits.capacity {
            Some(capacity) if capacity == amount => parts.push(say!(lang, bounded_cell_full)),
            Some(capacity) => parts.push(say!(
                lang,
                bounded_cell_capacity,
                capacity = self.amount(capacity)
            )),
            None => {}
        }
        if limits.overflow(amount) > 0 {
            parts.push(say!(
                lang,
                bounded_cell_overflows,
                amount = self.amount(limits.overflow(amount))
            ));
        }
        parts
    }

    /// "15 × 2" in the figures as typed, with a second product at M for what overflows.
    pub(super) fn product(&self, cell: Cell, amount: Amount) -> String {
        let typed = self.as_typed();
        let overflow = self.tableau.limits(cell).overflow(amount);
        let cost = term(typed.value(self.tableau.cost(cell)));
        let within = format!("{} × {cost}", self.amount(amount - overflow));
        if overflow == 0 {
            return within;
        }
        format!(
            "{within} + {} × {}",
            self.amount(overflow),
            term(typed.value(Value::M))
        )
    }
}
