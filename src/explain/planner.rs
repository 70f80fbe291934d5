//! Cost ranges and marginal values in words.

use super::narrator::{Narrator, side_key};
use crate::analysis::{CostRange, Sensitivity};
use crate::base::lang::say;
use crate::model::{Cell, Line, Number, Side, Total};

impl Narrator<'_> {
    /// A range's low and high end in the problem's own terms, where profits turn it round.
    pub(crate) fn range_ends(&self, range: CostRange) -> [Option<Number>; 2] {
        let low = range.low.map(|end| self.as_typed().value(end));
        let high = range.high.map(|end| self.as_typed().value(end));
        if self.tableau.maximises() {
            [high, low]
        } else {
            [low, high]
        }
    }

    /// "2..9", "≥-3" or "≤7".
    pub(crate) fn range_figure(&self, range: CostRange) -> String {
        match self.range_ends(range) {
            [Some(low), Some(high)] => format!("{low}..{high}"),
            [Some(low), None] => self.voice.shown(&format!("≥{low}")),
            [None, Some(high)] => self.voice.shown(&format!("≤{high}")),
            [None, None] => say!(self.lang, verdict_figure_any),
        }
    }

    pub(crate) fn range_sentence(&self, cell: Cell, range: CostRange, ships: bool) -> String {
        if ships {
            self.range_of_used_route(cell, range)
        } else {
            self.range_of_empty_route(cell, range)
        }
    }

    fn range_of_used_route(&self, cell: Cell, range: CostRange) -> String {
        let lang = self.lang;
        let objective = self.total_key();
        let route = self.route(cell);
        match self.range_ends(range) {
            [None, None] => say!(lang, verdict_range_any, objective, route),
            [Some(low), None] => say!(lang, verdict_range_from, objective, route, low),
            [None, Some(high)] => say!(lang, verdict_range_up_to, objective, route, high),
            [Some(low), Some(high)] => {
                say!(lang, verdict_range_between, objective, route, low, high)
            }
        }
    }

    fn range_of_empty_route(&self, cell: Cell, range: CostRange) -> String {
        let objective = self.total_key();
        let route = self.route(cell);
        match self.range_ends(range) {
            [None, None] => say!(self.lang, verdict_never_pays, objective, route),
            [Some(low), _] => say!(self.lang, verdict_pays_below, route, low),
            [None, Some(high)] => say!(self.lang, verdict_pays_above, route, high),
        }
    }

    /// A change in the total, always with its sign. `None` is a change that leaves no plan.
    pub(crate) fn change_figure(&self, change: Option<Total>) -> String {
        match change.map(|change| self.total(change)) {
            None => say!(self.lang, verdict_figure_no_plan),
            Some(change) if change.is_negative() || change.is_zero() => change.to_string(),
            Some(change) => format!("+{change}"),
        }
    }

    fn effect_or_no_plan(&self, change: Option<Total>) -> String {
        match change {
            Some(change) => self.effect(change),
            None => say!(self.lang, effect_no_plan),
        }
    }

    /// `line` is one of the problem's.
    pub(crate) fn marginal_sentence(&self, line: Line, sensitivity: &Sensitivity) -> String {
        let marginal = sensitivity.marginal(line);
        let name = self.name(line);
        let effect = self.effect_or_no_plan(marginal);
        if self.more_demand_pays(line, marginal) {
            return say!(self.lang, verdict_more_demand_pays, name, effect);
        }
        let side = side_key(line.side);
        say!(self.lang, verdict_one_more, side, name, effect)
    }

    /// Whether this is a demand that improves the total by rising, for want of supply.
    pub(crate) fn more_demand_pays(&self, line: Line, marginal: Option<Total>) -> bool {
        let no_spare_supply = self
            .tableau
            .dummy()
            .is_none_or(|dummy| dummy.side == Side::Row);
        line.side == Side::Col
            && no_spare_supply
            && marginal.is_some_and(|change| change < Total::ZERO)
    }

    pub(crate) fn both_ends_sentence(
        &self,
        cell: Cell,
        sensitivity: &Sensitivity,
    ) -> Option<String> {
        if !sensitivity.knows_both_ends() {
            return None;
        }
        let effect = self.effect_or_no_plan(sensitivity.both_ends(cell));
        Some(say!(self.lang, verdict_one_more_at_both_ends, effect))
    }
}
