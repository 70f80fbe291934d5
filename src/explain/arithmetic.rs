//! The sums behind one cell or one line, for whoever points at it.

use super::narrator::{Narrator, side_key};
use super::rule_working::Ignored;
use super::scene::{Reveal, Scene};
use super::sums::{price_symbol, subtraction, term};
use crate::analysis::Solved;
use crate::base::lang::say;
use crate::improve::Improver;
use crate::model::{Amount, Cell, Line, Loop, Prices, Value, ZeroPrice};
use crate::stepper::Stage;

impl Scene<'_> {
    /// The parts of the line under the cursor, after the route's name.
    pub(crate) fn cell_arithmetic(&self, cell: Cell) -> Vec<String> {
        if self.is_matrix() {
            return self.matrix_arithmetic(cell);
        }
        let working = self.cell_working(cell);
        let mut parts = Vec::new();
        // The working of Phase C has the cost in it already.
        if let Some(amount) = self.position.plan.get(cell) {
            parts.push(self.narrator.shipped(cell, amount));
        } else if working.is_empty() || self.position.prices().is_none() {
            parts.push(self.narrator.unit_cost(cell));
        }
        parts.extend(
            self.narrator
                .limit_parts(cell, self.position.plan.amount(cell)),
        );
        parts.extend(working);
        parts
    }

    fn cell_working(&self, cell: Cell) -> Vec<String> {
        if self.reveal < Reveal::Loop {
            return Vec::new();
        }
        match self.position.prices() {
            Some(prices) => self.index_working(cell, prices),
            None if self.is_too_slow(cell) => {
                vec![say!(self.narrator.lang, tableau_cell_crossed_out)]
            }
            None if self.position.stage() == Some(Stage::Relief) => Vec::new(),
            None if self.position.plan.is_basic(cell) => Vec::new(),
            None if self.is_open(cell) => Vec::from_iter(self.rule_note_sum(cell)),
            None if self.places_epsilon() => {
                vec![say!(self.narrator.lang, tableau_cell_closes_loop)]
            }
            None if self.position.remainder.is_full(cell) => Vec::new(),
            None => vec![say!(self.narrator.lang, tableau_cell_crossed_out)],
        }
    }

    fn index_working(&self, cell: Cell, prices: &Prices) -> Vec<String> {
        let narrator = &self.narrator;
        let lang = narrator.lang;
        let index = narrator.index(prices.index_of(cell, self.position.costs()[cell]));
        let sum = narrator.index_sum(cell, prices);
        let by_prices = say!(lang, tableau_cell_index, sum, index);
        let round_loop = self.loop_of(cell).map(|it| narrator.loop_sum(&it));
        match (self.improver(), round_loop) {
            (Improver::Uv, Some(sum)) => vec![by_prices, say!(lang, tableau_cell_loop, sum)],
            (Improver::Uv, None) => {
                let formula = narrator.price_formula();
                let sum = narrator.prices_sum(cell, prices);
                vec![format!("{formula} = {sum} = {}", narrator.cost(cell))]
            }
            (Improver::SteppingStone, Some(sum)) => {
                vec![say!(lang, tableau_cell_index, sum, index)]
            }
            (Improver::SteppingStone, None) => Vec::new(),
            (Improver::FordFulkerson, _) => vec![by_prices],
            (Improver::MarketAreas, _) => vec![self.market_price(cell, prices)],
        }
    }

    /// The cost with its source's surcharge, beside the best price that its destination can get.
    fn market_price(&self, cell: Cell, prices: &Prices) -> String {
        let narrator = &self.narrator;
        let surcharge = -prices.rows[cell.row];
        let sign = if narrator.shows_profits() { '-' } else { '+' };
        let cost = narrator.cost(cell);
        let sum = format!("{cost} {sign} {}", term(narrator.difference(surcharge)));
        let price = narrator.value(self.position.costs()[cell] + surcharge);
        let best = narrator.value(prices.cols[cell.col]);
        say!(narrator.lang, tableau_cell_price, sum, price, best)
    }

    /// The running sum after walking `visited` corners of `corners`.
    pub(crate) fn walk_arithmetic(&self, corners: &Loop, visited: usize) -> String {
        let narrator = &self.narrator;
        let count = corners.cells().len();
        let walked = Loop::new(corners.cells()[..visited.min(count)].to_vec());
        let sum = narrator.loop_sum(&walked);
        let result = narrator.index(
            walked
                .corners()
                .map(|corner| corner.sign.times(narrator.cell_value(corner.cell)))
                .sum(),
        );
        say!(narrator.lang, tableau_corner, visited, count, sum, result)
    }

    /// The parts of the line under the cursor, after the name of a row or a column.
    pub(crate) fn line_arithmetic(&self, line: Line) -> Vec<String> {
        let narrator = &self.narrator;
        if self.is_matrix() {
            return Vec::from_iter(self.margin_working(line));
        }
        let mut parts = narrator.amount_parts(line);
        let left = self.position.remainder.left[line];
        if left != narrator.tableau.amounts()[line] && left > 0 {
            let amount = narrator.amount(left);
            parts.push(say!(narrator.lang, tableau_line_left, amount));
        }
        parts.extend(self.margin_working(line));
        parts.extend(self.why_zero(line));
        match self.ignored(line) {
            Some(Ignored::NothingLeft) => parts.push(say!(narrator.lang, tableau_line_empty)),
            Some(Ignored::DummyForLast) => parts.push(say!(narrator.lang, tableau_line_for_last)),
            None => {}
        }
        parts
    }

    /// Why the price of `line` is 0, where that is not the same line for every plan.
    pub(super) fn why_zero(&self, line: Line) -> Option<String> {
        let plan = &self.position.plan;
        let size = self.narrator.tableau.size();
        let shows_prices = self.improver() == Improver::Uv
            && self.position.basis().is_some()
            && self.reveal >= Reveal::Margins;
        if !shows_prices
            || self.narrator.conventions.zero_price != ZeroPrice::Busiest
            || ZeroPrice::Busiest.line(plan, size) != line
            || self.position.prices()?[line] != Value::ZERO
        {
            return None;
        }
        let count = size
            .cells_of(line)
            .filter(|&cell| plan.is_basic(cell))
            .count();
        Some(say!(self.narrator.lang, tableau_line_busiest, count))
    }

    /// "penalty = 9 - 7 = 2".
    pub(super) fn margin_working(&self, line: Line) -> Option<String> {
        let title = self.margin_title(line.side)?.to_lowercase();
        let margin = self.line(line).margin?;
        match self.rule_margin_sum(line) {
            Some(sum) => Some(format!("{title} = {sum} = {margin}")),
            None => Some(format!("{title} = {margin}")),
        }
    }
}

impl Narrator<'_> {
    /// As [`Scene::cell_arithmetic`], for the engine's answer.
    pub(crate) fn cell_at_optimum(&self, solved: &Solved, cell: Cell) -> Vec<String> {
        let cost = self.tableau.cost(cell);
        let prices = &solved.optimum.prices;
        let mut parts = match solved.optimum.plan.get(cell) {
            Some(amount) => vec![self.shipped(cell, amount)],
            None if cost.holds_m() || solved.best().is_none() => vec![self.unit_cost(cell)],
            None => {
                let sum = self.index_sum(cell, prices);
                let index = self.index(prices.index_of(cell, cost));
                vec![say!(self.lang, tableau_cell_index, sum, index)]
            }
        };
        parts.extend(self.limit_parts(cell, solved.optimum.plan.amount(cell)));
        parts
    }

    /// As [`Scene::line_arithmetic`], for the engine's answer.
    pub(crate) fn line_at_optimum(&self, solved: &Solved, line: Line) -> Vec<String> {
        let mut parts = self.amount_parts(line);
        if solved.best().is_some() {
            let price = self.value(solved.optimum.prices[line]);
            parts.push(format!("{} = {price}", price_symbol(line.side)));
        }
        parts
    }

    fn shipped(&self, cell: Cell, amount: Amount) -> String {
        let narrator = self.as_typed();
        if amount == 0 && narrator.uses_epsilon() {
            return say!(narrator.lang, tableau_cell_epsilon);
        }
        // What overflows is told apart.
        let amount = amount - self.tableau.limits(cell).overflow(amount);
        let total = narrator.total(narrator.tableau.cost(cell).times(amount));
        let amount = narrator.amount(amount);
        let cost = term(narrator.value(self.tableau.cost(cell)));
        say!(narrator.lang, tableau_cell_ships, amount, cost, total)
    }

    fn unit_cost(&self, cell: Cell) -> String {
        let cost = self.cost(cell);
        if cost.holds_m() {
            return say!(self.lang, tableau_cell_no_route);
        }
        if let Some(regret) = self.regret
            && !regret.keeps_own_cost(cell)
        {
            let highest = self.difference(regret.highest_profit);
            let sum = subtraction(highest, self.as_typed().cost(cell));
            return say!(self.lang, tableau_cell_regret, sum, regret = cost);
        }
        let objective = self.objective_key();
        say!(self.lang, tableau_cell_cost, objective, cost)
    }

    /// What a line's figure in the tableau is made of: a supply or a demand, a buffer, or both.
    fn amount_parts(&self, line: Line) -> Vec<String> {
        let lang = self.lang;
        let tableau = self.tableau;
        let side = side_key(line.side);
        let holder = tableau.holder_of(line);
        let own = self.amount(tableau.own_amount(holder));
        let buffer = self.amount(tableau.amounts()[line] - tableau.own_amount(line));
        if holder != line {
            let holder = self.name(holder);
            vec![
                say!(lang, tableau_line_buffer, buffer),
                say!(lang, tableau_line_amount_elsewhere, side, own, holder),
            ]
        } else if buffer.is_zero() {
            vec![say!(lang, tableau_line_amount, side, own)]
        } else {
            vec![say!(
                lang,
                tableau_line_amount_and_buffer,
                side,
                own,
                buffer
            )]
        }
    }
}
