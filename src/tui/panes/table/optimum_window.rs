//! A window onto the engine's answer, for a problem that has no steps.

use super::window::{Blame, CursorCorner, LineFigures, Window, amount_width, blame};
use crate::base::lang::say;
use crate::explain::{
    AtLimit, BasicAmount, CellView, LineView, Narrator, amount_title, price_symbol,
};
use crate::model::{Cell, Line, Loop, Prices, Side, Sides};
use crate::tui::session::Session;

pub(super) struct OptimumWindow<'a> {
    session: &'a Session,
    narrator: Narrator<'a>,
}

impl<'a> OptimumWindow<'a> {
    pub(super) fn new(session: &'a Session) -> Self {
        let narrator = session.narrator();
        OptimumWindow { session, narrator }
    }

    /// Where there is no plan, the prices only tell of M.
    fn prices(&self) -> Option<&Prices> {
        self.session
            .prices()
            .filter(|_| !self.session.has_no_plan())
    }

    /// The range of the cost, or else the index of an allowed cell that ships nothing.
    fn note(&self, cell: Cell) -> Option<String> {
        let narrator = &self.narrator;
        if let Some(sensitivity) = self.session.sensitivity() {
            return Some(narrator.range_figure(sensitivity.range(cell)?));
        }
        let cost = self.session.tableau().cost(cell);
        if cost.holds_m() || self.session.plan().get(cell).is_some() {
            return None;
        }
        Some(
            narrator
                .index(self.prices()?.index_of(cell, cost))
                .to_string(),
        )
    }

    /// Whether the figures are times, and the job waits for the load on `cell`.
    fn is_slowest(&self, cell: Cell) -> bool {
        let tableau = self.session.tableau();
        tableau.horizon().is_some()
            && tableau.is_route(cell)
            && tableau.problem().routes.cost(cell) == tableau.horizon()
            && self.session.plan().amount(cell) > 0
    }

    /// The marginal value, or else the price.
    fn margin(&self, line: Line) -> Option<String> {
        let narrator = &self.narrator;
        match self.session.sensitivity() {
            Some(sensitivity) => narrator.marginal_figure(line, sensitivity),
            None => Some(narrator.value(self.prices()?[line]).to_string()),
        }
    }
}

impl Window for OptimumWindow<'_> {
    fn session(&self) -> &Session {
        self.session
    }

    fn size(&self) -> Sides<usize> {
        self.session.tableau().size()
    }

    fn corner(&self) -> &'static str {
        self.session.problem().objective_key()
    }

    fn cell(&self, cell: Cell) -> CellView {
        let narrator = &self.narrator;
        let amount = self.session.plan().get(cell);
        CellView {
            limits: narrator
                .limits_sign(cell)
                .filter(|_| self.session.sensitivity().is_none()),
            at_limit: AtLimit::of(self.session.tableau().limits(cell), amount.unwrap_or(0)),
            slowest: self.is_slowest(cell),
            cost: narrator.cost(cell),
            amount: amount.map(|amount| BasicAmount::Units(narrator.amount(amount))),
            note: self.note(cell),
            improves: false,
            crossed: false,
            ignored: false,
            mark: None,
            sign: None,
            zero: None,
        }
    }

    fn line(&self, line: Line) -> LineFigures {
        let narrator = &self.narrator;
        let view = LineView {
            name: narrator.full_name(line),
            amount: narrator.amount(self.session.tableau().amounts()[line]),
            crossed: false,
            ignored: false,
            margin: None,
            picked: false,
            labelled: false,
            covered: false,
        };
        let blame = blame(self.session, line);
        let mark = blame.map_or("", Blame::mark);
        LineFigures {
            mark,
            mark_width: mark.chars().count(),
            margin: self.margin(line).unwrap_or_default(),
            blame,
            view,
        }
    }

    fn amount_width(&self, line: Line) -> usize {
        amount_width(self.session, line)
    }

    fn amount_title(&self, side: Side) -> &str {
        amount_title(side, self.session.lang())
    }

    fn margin_title(&self, side: Side) -> Option<String> {
        match self.session.sensitivity() {
            Some(_) => Some(say!(self.session.lang(), screen_one_more)),
            None => self.prices().map(|_| price_symbol(side).to_string()),
        }
    }

    fn trail(&self) -> Option<&Loop> {
        None
    }

    fn cursor_corner(&self, _cell: Cell) -> Option<CursorCorner> {
        None
    }
}
