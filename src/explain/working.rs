//! The sums that a marker looks for, which a worked solution spells out beyond the screen.

use super::scene::Scene;
use super::sums::{price_symbol, term};
use crate::base::lang::say;
use crate::improve::{Basis, Improver};

/// Beyond this many cells nobody reads every sum.
const MOST_CELLS: usize = 100;

impl Scene<'_> {
    /// For a basic plan: its total, its u and v, and its indices, each as a sentence of sums.
    pub(crate) fn working(&self) -> Vec<String> {
        let Some(basis) = self.position.basis() else {
            return Vec::new();
        };
        if self.narrator.tableau.size().area() > MOST_CELLS {
            return Vec::new();
        }
        let mut sentences = vec![self.total_working()];
        if self.improver() == Improver::Uv {
            sentences.push(self.prices_working(basis));
        }
        sentences.extend(self.indices_working(basis));
        sentences
    }

    fn total_working(&self) -> String {
        let narrator = self.narrator.as_typed();
        let mut products = Vec::new();
        for (cell, amount) in self.position.plan.iter() {
            if amount == 0 && narrator.uses_epsilon() {
                continue;
            }
            let cost = term(narrator.cost(cell));
            products.push(format!("{} × {cost}", narrator.amount(amount)));
        }
        let sum = if products.is_empty() {
            "0".to_owned()
        } else {
            products.join(" + ")
        };
        let total = narrator.total(self.position.total);
        say!(narrator.lang, worked_total, sum, total)
    }

    /// Each price, in an order in which it follows from those before it.
    fn prices_working(&self, basis: &Basis) -> String {
        let mut sums = Vec::new();
        for (line, basic) in basis.tree.descent() {
            let sum = match basic {
                Some(cell) => self.narrator.price_sum(line, cell, &basis.prices),
                None => match self.why_zero(line) {
                    Some(reason) => format!("0 ({reason})"),
                    None => "0".to_owned(),
                },
            };
            let symbol = price_symbol(line.side);
            sums.push(format!("{symbol}{} = {sum}", line.index + 1));
        }
        sums.join("; ") + "."
    }

    /// `None` if every cell is basic.
    fn indices_working(&self, basis: &Basis) -> Option<String> {
        let narrator = &self.narrator;
        let mut sums = Vec::new();
        for cell in narrator.tableau.size().cells() {
            let Some(corners) = self.loop_of(cell) else {
                continue;
            };
            let sum = match self.improver() {
                Improver::Uv => narrator.index_sum(cell, &basis.prices),
                _ => narrator.loop_sum(&corners),
            };
            let index = narrator.index(self.index_of(cell)?);
            let address = format!("({}, {})", cell.row + 1, cell.col + 1);
            sums.push(format!("{address}: {sum} = {index}"));
        }
        if sums.is_empty() {
            return None;
        }
        Some(say!(narrator.lang, worked_indices, sums = sums.join("; ")))
    }
}
