//! Cost ranges and marginal values in words.

use super::Narrator;
use crate::analysis::{CostRange, Sensitivity};
use crate::base::lang::say;
use crate::model::{Cell, Line, Number, Side, Total};

impl Narrator<'_> {
    /// A range's low and high end in the problem's own terms, where profits turn it round.
    pub(crate) fn range_ends(&self, range: CostRange) -> [Option<Number>; 2] {
        let [low, high] = [range.low, range.high].map(|end| end.map(|end| self.value(end)));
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
            [None, None] => say!(self.lang, "any", "todo"),
        }
    }

    pub(crate) fn range_sentence(&self, cell: Cell, range: CostRange, ships: bool) -> String {
        let (lang, route, word) = (self.lang, self.route(cell), self.cost_word());
        match (ships, self.range_ends(range)) {
            (false, [None, None]) => {
                say!(
                    lang,
                    "{route} stays empty at any {word}.",
                    "{route} sigue vacía con cualquier {word}."
                )
            }
            (false, [Some(low), _]) => {
                say!(
                    lang,
                    "{route} pays only below {low}.",
                    "{route} solo compensa por debajo de {low}."
                )
            }
            (false, [_, Some(high)]) => {
                say!(
                    lang,
                    "{route} pays only above {high}.",
                    "{route} solo compensa por encima de {high}."
                )
            }
            (true, ends) => {
                let span = match ends {
                    [None, None] => say!(lang, "at any {word}", "con cualquier {word}"),
                    [Some(low), None] => {
                        say!(
                            lang,
                            "at a {word} of {low} or more",
                            "con un {word} de {low} o más"
                        )
                    }
                    [None, Some(high)] => {
                        say!(
                            lang,
                            "at a {word} of {high} or less",
                            "con un {word} de {high} o menos"
                        )
                    }
                    [Some(low), Some(high)] => {
                        say!(
                            lang,
                            "at a {word} from {low} to {high}",
                            "con un {word} de {low} a {high}"
                        )
                    }
                };
                say!(
                    lang,
                    "{route}: the plan stays optimal {span}.",
                    "{route}: el plan sigue siendo óptimo {span}."
                )
            }
        }
    }

    /// A change in the total, always with its sign. `None` is a change that leaves no plan.
    pub(crate) fn change_figure(&self, change: Option<Total>) -> String {
        match change.map(|change| self.total(change)) {
            None => say!(self.lang, "no plan", "sin plan"),
            Some(change) if change.is_negative() || change.is_zero() => change.to_string(),
            Some(change) => format!("+{change}"),
        }
    }

    fn change(&self, change: Option<Total>) -> String {
        change.map_or_else(
            || say!(self.lang, "leaves no plan", "deja el problema sin plan"),
            |change| self.effect(change),
        )
    }

    /// `line` is one of the problem's.
    pub(crate) fn marginal_sentence(&self, line: Line, sensitivity: &Sensitivity) -> String {
        let marginal = sensitivity.marginal(line);
        let (name, word, change) = (
            self.name(line),
            self.amount_word(line.side),
            self.change(marginal),
        );
        let why = match self.more_demand_pays(line, marginal) {
            true => self.lang.pick(
                ": somebody dear to serve then goes short",
                ": queda sin servir alguien caro de servir",
            ),
            false => "",
        };
        say!(
            self.lang,
            "One more unit of {word} at {name} {change}{why}.",
            "Una unidad más de {word} en {name} {change}{why}."
        )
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
        let change = sensitivity
            .knows_both_ends()
            .then(|| self.change(sensitivity.both_ends(cell)))?;
        Some(say!(
            self.lang,
            "One more unit at both ends {change}.",
            "Una unidad más en ambos extremos {change}."
        ))
    }
}
