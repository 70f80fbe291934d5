//! The sums that a marker looks for, which a worked solution spells out beyond the screen.

use super::scene::Scene;
use super::sums::price_symbol;
use crate::base::lang::say;
use crate::improve::{Basis, Improver};
use crate::model::Line;

/// Beyond this many cells nobody reads every sum.
const MOST_CELLS: usize = 100;

/// The sums behind a basic plan.
pub(crate) struct Working {
    /// A sentence.
    pub total: String,
    /// The prices, if the method has them, and the indices, if some cell is empty.
    pub lists: Vec<SumList>,
}

/// A sum for each of some cells, under two titles.
pub(crate) struct SumList {
    pub cell_title: String,
    pub sum_title: String,
    pub sums: Vec<Sum>,
}

pub(crate) struct Sum {
    /// The price that is set to 0 has no cell. Here stands the reason for it, if there is one.
    pub route: String,
    /// All that stands before the last "=".
    pub terms: String,
    pub result: String,
    /// The result is an index that would improve the plan.
    pub improves: bool,
}

impl Scene<'_> {
    /// `None` where the method has no prices: in Phase B, and while it relieves the slowest routes.
    pub(crate) fn working(&self) -> Option<Working> {
        let basis = self.position.basis()?;
        self.position.prices()?;
        if self.narrator.tableau.size().area() > MOST_CELLS {
            return None;
        }
        let mut lists = Vec::new();
        if self.improver() == Improver::Uv {
            lists.push(self.prices_working(basis));
        }
        lists.push(self.indices_working(basis));
        lists.retain(|list| !list.sums.is_empty());
        let total = self.total_working();
        Some(Working { total, lists })
    }

    fn total_working(&self) -> String {
        let narrator = self.narrator.as_typed();
        let mut products = Vec::new();
        for (cell, amount) in self.position.plan.iter() {
            if amount == 0 && narrator.uses_epsilon() {
                continue;
            }
            products.push(narrator.product(cell, amount));
        }
        if products.is_empty() {
            products.push("0".to_owned());
        }
        let sum = products.join(" + ");
        let total = narrator.total(self.position.total);
        say!(narrator.lang, worked_total, sum, total)
    }

    /// Each price, in an order in which it follows from those before it.
    fn prices_working(&self, basis: &Basis) -> SumList {
        let narrator = &self.narrator;
        let mut sums = Vec::new();
        for (line, basic) in basis.tree.descent() {
            let mut sum = Sum {
                route: String::new(),
                terms: price_name(line),
                result: narrator.price(line.side, basis.prices[line]).to_string(),
                improves: false,
            };
            if let Some(cell) = basic {
                sum.route = narrator.route(cell);
                sum.terms += &format!(" = {}", narrator.price_terms(line, cell, &basis.prices));
            } else if let Some(reason) = self.why_zero(line) {
                sum.route = format!("({reason})");
            }
            sums.push(sum);
        }
        SumList {
            cell_title: say!(narrator.lang, worked_basic_cell),
            sum_title: format!("{} = c", narrator.price_formula()),
            sums,
        }
    }

    fn indices_working(&self, basis: &Basis) -> SumList {
        let narrator = &self.narrator;
        let mut sums = Vec::new();
        for cell in narrator.tableau.size().cells() {
            let Some(corners) = self.loop_of(cell) else {
                continue;
            };
            let index = basis.prices.index_of(cell, self.position.costs()[cell]);
            sums.push(Sum {
                route: narrator.route(cell),
                terms: match self.improver() {
                    Improver::Uv => narrator.index_sum(cell, &basis.prices),
                    _ => narrator.loop_sum(&corners),
                },
                result: narrator.index(index).to_string(),
                improves: self.improves(cell, index),
            });
        }
        SumList {
            cell_title: if self.solver.bounds().is_empty() {
                say!(narrator.lang, worked_empty_cell)
            } else {
                say!(narrator.lang, bounded_worked_not_basic)
            },
            sum_title: match self.improver() {
                Improver::Uv => narrator.index_formula(),
                _ => say!(narrator.lang, worked_round_loop),
            },
            sums,
        }
    }
}

/// "u₁", or "v₁₂".
fn price_name(line: Line) -> String {
    const LOWERED: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];
    let mut name = price_symbol(line.side).to_string();
    for digit in (line.index + 1).to_string().bytes() {
        name.push(LOWERED[usize::from(digit - b'0')]);
    }
    name
}
