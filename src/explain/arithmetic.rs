//! The sums behind one cell or one line, for whoever points at it.

use super::narrator::term;
use super::{IndexSign, Narrator, Reveal, Scene};
use crate::base::lang::say;
use crate::improve::Improver;
use crate::model::{Cell, Line, Loop, Prices, Side, Value};
use crate::start::{Board, Reason, StartRule};
use crate::stepper::Phase;

impl Narrator<'_> {
    /// What a line's figure in the tableau is made of: a supply or a demand, a buffer, or both.
    fn amount_parts(&self, line: Line) -> Vec<String> {
        let word = self.amount_word(line.side);
        let holder = self.tableau.holder_of(line);
        let own = self.amount(self.tableau.own_amount(holder));
        let buffer = self.amount(self.tableau.amounts()[line] - self.tableau.own_amount(line));
        if holder != line {
            let holder = self.name(holder);
            return vec![
                say!(self.lang, "buffer {buffer}", "colchón {buffer}"),
                say!(
                    self.lang,
                    "its {word}, {own}, is under {holder}",
                    "su {word}, {own}, va en {holder}"
                ),
            ];
        }
        if buffer.is_zero() {
            return vec![format!("{word} {own}")];
        }
        vec![say!(
            self.lang,
            "{word} {own} + buffer {buffer}",
            "{word} {own} + colchón {buffer}"
        )]
    }

    /// "18 - 12 - 11".
    pub(super) fn index_sum(&self, cell: Cell, prices: &Prices) -> String {
        let (cost, [u, v]) = (
            self.cost(cell),
            cell.lines().map(|line| self.value(prices[line])),
        );
        match self.voice.index {
            IndexSign::CostMinusPrices => format!("{cost} - {} - {}", term(u), term(v)),
            IndexSign::PricesMinusCost => format!("{u} + {} - {}", term(v), term(cost)),
        }
    }
}

impl Scene<'_> {
    /// The parts of the line under the cursor, after the route's name.
    pub(crate) fn cell_arithmetic(&self, cell: Cell) -> Vec<String> {
        let (narrator, cost) = (&self.narrator, self.narrator.cost(cell));
        let (lang, word) = (narrator.lang, narrator.cost_word());
        let shipped = self.position.plan.get(cell).map(|amount| {
            let total = narrator.total(self.solver.costs()[cell].times(amount));
            say!(
                lang,
                "ships {} × {} = {total}",
                "envía {} × {} = {total}",
                narrator.amount(amount),
                term(cost)
            )
        });
        let plain = || {
            if cost.holds_m() {
                say!(lang, "no route (M)", "sin ruta (M)")
            } else {
                format!("{word} {cost}")
            }
        };
        let working = match (self.position.phase(), &shipped) {
            _ if self.reveal < Reveal::Loop => Vec::new(),
            (Phase::Start, Some(_)) => Vec::new(),
            (Phase::Start, None) => Vec::from_iter(self.rules_working(cell)),
            (Phase::Improve, _) => self.index_working(cell).unwrap_or_default(),
        };
        let needs_cost = working.is_empty() || self.position.phase() == Phase::Start;
        shipped
            .or_else(|| needs_cost.then(plain))
            .into_iter()
            .chain(working)
            .collect()
    }

    fn rules_working(&self, cell: Cell) -> Option<String> {
        let (narrator, lang, cost) = (&self.narrator, self.narrator.lang, self.narrator.cost(cell));
        if !self.position.remainder.is_open(cell) {
            return Some(say!(lang, "crossed out", "tachada"));
        }
        if let Some(reduction) = self.solver.driver()?.reduction() {
            let behind = |side: Side| match narrator.value(reduction.taken[cell.line(side)]) {
                best if narrator.tableau.maximises() => format!("{best} - {}", term(cost)),
                best => format!("{cost} - {}", term(best)),
            };
            let sum = if self.solver.method().start == StartRule::TocmVogel {
                format!("({}) + ({})", behind(Side::Row), behind(Side::Col))
            } else {
                format!(
                    "{} - {}",
                    behind(Side::Row),
                    term(narrator.difference(reduction.taken.cols[cell.col]))
                )
            };
            let result = narrator.difference(reduction.matrix[cell]);
            return Some(say!(
                lang,
                "reduced = {sum} = {result}",
                "reducido = {sum} = {result}"
            ));
        }
        let Reason::Russell(_) = self.reason()? else {
            return None;
        };
        let [u, v] = [
            self.working_margin(cell.line(Side::Row))?,
            self.working_margin(cell.line(Side::Col))?,
        ];
        let result = narrator.value(self.solver.costs()[cell] - u - v);
        Some(format!(
            "{cost} - {} - {} = {result}",
            term(narrator.value(u)),
            term(narrator.value(v))
        ))
    }

    fn index_working(&self, cell: Cell) -> Option<Vec<String>> {
        let (narrator, lang, prices) = (&self.narrator, self.narrator.lang, self.prices()?);
        let (cost, raw_index) = (
            narrator.cost(cell),
            prices.index_of(cell, self.solver.costs()[cell]),
        );
        let [u, v] = cell.lines().map(|line| narrator.value(prices[line]));
        let (index, v_term) = (narrator.index(raw_index), term(v));
        let sum = narrator.index_sum(cell, prices);
        let by_prices = say!(lang, "index = {sum} = {index}", "índice = {sum} = {index}");
        let round_loop = self
            .loop_of(cell)
            .map(|corners| narrator.loop_sum(&corners));
        Some(match (self.improver(), round_loop) {
            (Improver::MarketAreas, _) => {
                let surcharge = -prices.rows[cell.row];
                let sign = if narrator.tableau.maximises() {
                    '-'
                } else {
                    '+'
                };
                let (charge, price) = (
                    term(narrator.difference(surcharge)),
                    narrator.value(self.solver.costs()[cell] + surcharge),
                );
                vec![say!(
                    lang,
                    "price = {cost} {sign} {charge} = {price}; the best is {v}",
                    "precio = {cost} {sign} {charge} = {price}; el mejor es {v}"
                )]
            }
            (Improver::FordFulkerson, _) => vec![by_prices],
            (Improver::SteppingStone, None) => Vec::new(),
            (Improver::SteppingStone, Some(terms)) => {
                vec![say!(
                    lang,
                    "index = {terms} = {index}",
                    "índice = {terms} = {index}"
                )]
            }
            (Improver::Uv, None) => vec![format!("u + v = {u} + {v_term} = {cost}")],
            (Improver::Uv, Some(terms)) => {
                vec![by_prices, say!(lang, "loop {terms}", "ciclo {terms}")]
            }
        })
    }

    /// The running sum after walking `visited` corners of `corners`.
    pub(crate) fn walk_arithmetic(&self, corners: &Loop, visited: usize) -> String {
        let count = corners.cells().len();
        let walked = Loop::new(corners.cells()[..visited.min(count)].to_vec());
        let terms = self.narrator.loop_sum(&walked);
        let sum = self.narrator.index(walked.cost(self.solver.costs()));
        say!(
            self.narrator.lang,
            "corner {visited} of {count}: {terms} = {sum}",
            "esquina {visited} de {count}: {terms} = {sum}"
        )
    }

    /// The parts of the line under the cursor, after the name of a row or a column.
    pub(crate) fn line_arithmetic(&self, line: Line) -> Vec<String> {
        let (narrator, tableau) = (&self.narrator, self.narrator.tableau);
        let lang = narrator.lang;
        let whole = tableau.amounts()[line];
        let mut parts = narrator.amount_parts(line);
        let left = self.position.remainder.left[line];
        if left != whole && left > 0 {
            parts.push(say!(lang, "{} left", "quedan {}", narrator.amount(left)));
        }
        if let (Some(title), Some(margin)) = (self.margin_title(line.side), self.line(line).margin)
        {
            let sum = self
                .two_cheapest_of(line)
                .map_or_else(String::new, |[first, second]| {
                    let [first, second] = [first, second].map(|value| narrator.difference(value));
                    format!("{second} - {} = ", term(first))
                });
            parts.push(format!("{} = {sum}{margin}", title.to_lowercase()));
        }
        parts
    }

    /// The two costs whose difference stands in the margin of `line`.
    fn two_cheapest_of(&self, line: Line) -> Option<[Value; 2]> {
        let board = Board::new(self.solver.working_costs(), &self.position.remainder);
        let part = match self.reason()? {
            Reason::HighestCost(_) => board,
            Reason::Penalty(_) if self.solver.method().start != StartRule::Tdm1 => board.live(),
            _ => return None,
        };
        Some(part.two_cheapest(line))
    }
}
