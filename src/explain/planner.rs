//! Cost ranges and marginal values in words.

use super::narrator::{Narrator, joined, side_key};
use crate::analysis::{CostRange, Sensitivity};
use crate::base::lang::say;
use crate::model::{Amount, Cell, Line, Number, Side, Total};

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

    /// All that the ranges and marginal values say of `cell`, which ships `amount`.
    pub(crate) fn what_if_of_cell(
        &self,
        cell: Cell,
        amount: Amount,
        sensitivity: &Sensitivity,
    ) -> Option<String> {
        let capacity = self.capacity_sentence(cell, sensitivity);
        let Some(range) = sensitivity.range(cell) else {
            return capacity;
        };
        let mut sentences = vec![if amount > 0 {
            self.range_of_used_route(cell, range)
        } else {
            self.range_of_empty_route(cell, range)
        }];
        sentences.extend(capacity.or_else(|| self.both_ends_sentence(cell, sensitivity)));
        Some(joined(sentences))
    }

    /// All that the marginal values say of the place behind a line of the tableau.
    pub(crate) fn what_if_of_line(&self, line: Line, sensitivity: &Sensitivity) -> Option<String> {
        let place = self.written_place(line)?;
        let mut sentences = vec![self.marginal_sentence(place, sensitivity)];
        if let Some(twin) = self.tableau.problem().twin(place) {
            sentences.extend(self.capacity_sentence(place.cell(twin.index), sensitivity));
        }
        Some(joined(sentences))
    }

    /// The marginal value of the place behind a line of the tableau.
    pub(crate) fn marginal_figure(&self, line: Line, sensitivity: &Sensitivity) -> Option<String> {
        Some(self.change_figure(sensitivity.marginal(self.written_place(line)?)))
    }

    fn written_place(&self, line: Line) -> Option<Line> {
        let place = self.tableau.place_of(line)?;
        (!self.tableau.problem().is_bypass(place)).then_some(place)
    }

    /// `None` unless `cell` is a full route, or the own cell of a full depot.
    fn capacity_sentence(&self, cell: Cell, sensitivity: &Sensitivity) -> Option<String> {
        let effect = self.effect((*sensitivity.capacities().get(&cell)?)?);
        if self.tableau.problem().is_depot(cell) {
            let name = self.name(cell.line(Side::Col));
            return Some(say!(self.lang, verdict_more_throughput, name, effect));
        }
        Some(say!(self.lang, verdict_more_capacity, effect))
    }

    fn range_of_used_route(&self, cell: Cell, range: CostRange) -> String {
        let lang = self.lang;
        let objective = self.total_key();
        let route = self.written_route(cell);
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
        let route = self.written_route(cell);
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
        let no_spare_supply = self.tableau.dummy_on(Side::Col).is_none();
        line.side == Side::Col
            && no_spare_supply
            && marginal.is_some_and(|change| change < Total::ZERO)
    }

    fn both_ends_sentence(&self, cell: Cell, sensitivity: &Sensitivity) -> Option<String> {
        if !sensitivity.knows_both_ends() {
            return None;
        }
        let effect = self.effect_or_no_plan(sensitivity.both_ends(cell));
        Some(say!(self.lang, verdict_one_more_at_both_ends, effect))
    }
}
