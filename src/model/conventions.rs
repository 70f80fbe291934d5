//! The habits in which courses differ. None changes the optimum. `docs/conventions.md` defines each one.

use super::grid::{Cell, Line, Side, Sides};
use super::plan::Plan;
use super::value::Value;
use crate::base::lang::{Phrase, phrase};
use crate::base::text::excerpt;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Conventions {
    pub ties: Ties,
    pub both_run_out: BothRunOut,
    pub dummy: DummyTurn,
    pub zero_price: ZeroPrice,
    pub prices: PriceForm,
    pub index: IndexSign,
    pub entering_ties: EnteringTies,
    pub leaving_ties: LeavingTies,
    pub profits: Profits,
}

/// Which of the cells that a starting rule allows is taken.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Ties {
    /// The rule's own pick.
    #[default]
    First,
    /// The one that can ship most.
    Most,
    CheapestThenMost,
}

/// What is crossed out when a row and a column run out together.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum BothRunOut {
    #[default]
    Column,
    Row,
    /// Both. Once everything is shipped, ε goes into cells until the basis is complete.
    Epsilon,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum DummyTurn {
    #[default]
    Ordinary,
    /// The starting rule does not see the dummy, so the forced steps at the end fill it.
    Last,
}

/// The price that is set to 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ZeroPrice {
    Of(Line),
    /// That of the line with most basic cells.
    Busiest,
}

/// How the cost of a basic cell is made of the two prices. Only the display changes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum PriceForm {
    #[default]
    UPlusV,
    UMinusV,
    VMinusU,
}

/// How an improvement index is written. Only the display changes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum IndexSign {
    #[default]
    CostMinusPrices,
    PricesMinusCost,
}

/// Which of the cells with the same index enters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum EnteringTies {
    #[default]
    First,
    Cheapest,
}

/// Which of the - corners with the same amount leaves.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum LeavingTies {
    #[default]
    First,
    Dearest,
}

/// How a problem that maximises is set out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Profits {
    #[default]
    AsTyped,
    /// As a table of regrets, the dummy's cells included.
    Regret,
    /// As a table of regrets, to which the dummy is then added.
    RegretBeforeDummy,
}

impl Default for ZeroPrice {
    fn default() -> Self {
        ZeroPrice::Of(Line::row(0))
    }
}

impl ZeroPrice {
    /// The line whose price is 0 for `plan`.
    pub(crate) fn line(self, plan: &Plan, size: Sides<usize>) -> Line {
        match self {
            ZeroPrice::Of(line) => line,
            ZeroPrice::Busiest => {
                let mut basic_cells = size.per_line(|_| 0);
                for line in plan.cells().flat_map(|cell| cell.lines()) {
                    basic_cells[line] += 1;
                }
                let busiest = size.lines().min_by_key(|&line| -basic_cells[line]);
                busiest.unwrap_or(Line::row(0))
            }
        }
    }

    /// The line that it names, if a tableau of `size` has no such line.
    pub(crate) fn outside(self, size: Sides<usize>) -> Option<Line> {
        match self {
            ZeroPrice::Of(line) if line.index >= size[line.side] => Some(line),
            _ => None,
        }
    }

    fn parse(text: &str) -> Option<ZeroPrice> {
        if text == "busiest" {
            return Some(ZeroPrice::Busiest);
        }
        let (side, number) = match text.split_at_checked(1)? {
            ("u", number) => (Side::Row, number),
            ("v", number) => (Side::Col, number),
            _ => return None,
        };
        let index = number.parse::<u32>().ok()?.checked_sub(1)?;
        Some(ZeroPrice::Of(Line::new(side, index as usize)))
    }

    pub(crate) fn spelling(self) -> String {
        match self {
            ZeroPrice::Of(line) => format!("{}{}", line.side.pick('u', 'v'), line.index + 1),
            ZeroPrice::Busiest => "busiest".to_owned(),
        }
    }
}

impl LeavingTies {
    /// The one that leaves, of the - corners that reach 0.
    pub(crate) fn pick(
        self,
        emptied: impl Iterator<Item = Cell>,
        cost: impl Fn(Cell) -> Value,
    ) -> Option<Cell> {
        match self {
            LeavingTies::First => emptied.min(),
            LeavingTies::Dearest => emptied.min_by_key(|&cell| (-cost(cell), cell)),
        }
    }
}

impl PriceForm {
    /// The side whose price is taken away from the other's.
    pub(crate) fn subtracted(self) -> Option<Side> {
        match self {
            PriceForm::UPlusV => None,
            PriceForm::UMinusV => Some(Side::Col),
            PriceForm::VMinusU => Some(Side::Row),
        }
    }

    /// The price of a line on `side` as this form writes it, given the one for which u + v = c.
    pub(crate) fn shown(self, side: Side, price: Value) -> Value {
        if self.subtracted() == Some(side) {
            -price
        } else {
            price
        }
    }
}

/// A convention whose values can be listed. Each has its spelling in files and flags, and the default comes first.
trait Listed: Copy + PartialEq + 'static {
    const VALUES: &'static [(&'static str, Self)];

    fn parse(text: &str) -> Option<Self> {
        let found = Self::VALUES.iter().find(|(spelling, _)| *spelling == text);
        found.map(|&(_, value)| value)
    }

    fn spelling(self) -> String {
        let found = Self::VALUES.iter().filter(|(_, value)| *value == self);
        found.map(|&(spelling, _)| spelling).collect()
    }

    fn spellings() -> Vec<&'static str> {
        Self::VALUES.iter().map(|&(spelling, _)| spelling).collect()
    }
}

impl Listed for Ties {
    const VALUES: &'static [(&'static str, Self)] = &[
        ("first", Self::First),
        ("most", Self::Most),
        ("cheapest-most", Self::CheapestThenMost),
    ];
}

impl Listed for BothRunOut {
    const VALUES: &'static [(&'static str, Self)] = &[
        ("column", Self::Column),
        ("row", Self::Row),
        ("epsilon", Self::Epsilon),
    ];
}

impl Listed for DummyTurn {
    const VALUES: &'static [(&'static str, Self)] =
        &[("ordinary", Self::Ordinary), ("last", Self::Last)];
}

impl Listed for PriceForm {
    const VALUES: &'static [(&'static str, Self)] = &[
        ("u+v", Self::UPlusV),
        ("u-v", Self::UMinusV),
        ("v-u", Self::VMinusU),
    ];
}

impl Listed for IndexSign {
    const VALUES: &'static [(&'static str, Self)] = &[
        ("c-u-v", Self::CostMinusPrices),
        ("u+v-c", Self::PricesMinusCost),
    ];
}

impl Listed for EnteringTies {
    const VALUES: &'static [(&'static str, Self)] =
        &[("first", Self::First), ("cheapest", Self::Cheapest)];
}

impl Listed for LeavingTies {
    const VALUES: &'static [(&'static str, Self)] =
        &[("first", Self::First), ("dearest", Self::Dearest)];
}

impl Listed for Profits {
    const VALUES: &'static [(&'static str, Self)] = &[
        ("as-typed", Self::AsTyped),
        ("regret", Self::Regret),
        ("regret-before-dummy", Self::RegretBeforeDummy),
    ];
}

/// One of the fields of [`Conventions`], for what treats them all alike: files, flags, JSON and the menu.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum ConventionKey {
    Ties,
    BothRunOut,
    Dummy,
    ZeroPrice,
    Prices,
    Index,
    EnteringTies,
    LeavingTies,
    Profits,
}

impl ConventionKey {
    pub(crate) const ALL: [ConventionKey; 9] = [
        Self::Ties,
        Self::BothRunOut,
        Self::Dummy,
        Self::ZeroPrice,
        Self::Prices,
        Self::Index,
        Self::EnteringTies,
        Self::LeavingTies,
        Self::Profits,
    ];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Ties => "ties",
            Self::BothRunOut => "both_run_out",
            Self::Dummy => "dummy",
            Self::ZeroPrice => "zero_price",
            Self::Prices => "prices",
            Self::Index => "index",
            Self::EnteringTies => "entering_ties",
            Self::LeavingTies => "leaving_ties",
            Self::Profits => "profits",
        }
    }

    /// Whether it can change a step, and not only how prices and indices are written.
    pub(crate) fn changes_steps(self) -> bool {
        !matches!(self, Self::ZeroPrice | Self::Prices | Self::Index)
    }

    pub(crate) fn changes_start(self) -> bool {
        matches!(
            self,
            Self::Ties | Self::BothRunOut | Self::Dummy | Self::Profits
        )
    }

    /// Its values, the default first. `zero_price` also takes any other price.
    pub(crate) fn values(self) -> Vec<&'static str> {
        match self {
            Self::Ties => Ties::spellings(),
            Self::BothRunOut => BothRunOut::spellings(),
            Self::Dummy => DummyTurn::spellings(),
            Self::ZeroPrice => vec!["u1", "v1", "busiest"],
            Self::Prices => PriceForm::spellings(),
            Self::Index => IndexSign::spellings(),
            Self::EnteringTies => EnteringTies::spellings(),
            Self::LeavingTies => LeavingTies::spellings(),
            Self::Profits => Profits::spellings(),
        }
    }
}

impl Conventions {
    /// The value of `key`, as files and flags spell it.
    pub(crate) fn get(&self, key: ConventionKey) -> String {
        match key {
            ConventionKey::Ties => self.ties.spelling(),
            ConventionKey::BothRunOut => self.both_run_out.spelling(),
            ConventionKey::Dummy => self.dummy.spelling(),
            ConventionKey::ZeroPrice => self.zero_price.spelling(),
            ConventionKey::Prices => self.prices.spelling(),
            ConventionKey::Index => self.index.spelling(),
            ConventionKey::EnteringTies => self.entering_ties.spelling(),
            ConventionKey::LeavingTies => self.leaving_ties.spelling(),
            ConventionKey::Profits => self.profits.spelling(),
        }
    }

    /// These conventions with `key` set to `value`, or else a fault that lists the values of `key`.
    pub(crate) fn with(self, key: ConventionKey, value: &str) -> Result<Self, Phrase> {
        self.parsed(key, value).ok_or_else(|| {
            let value = excerpt(value);
            match key {
                ConventionKey::ZeroPrice => phrase!(convention_no_such_price, value),
                _ => {
                    let values = key.values().join(", ");
                    phrase!(convention_no_such_value, key = key.name(), value, values)
                }
            }
        })
    }

    fn parsed(mut self, key: ConventionKey, value: &str) -> Option<Self> {
        match key {
            ConventionKey::Ties => self.ties = Listed::parse(value)?,
            ConventionKey::BothRunOut => self.both_run_out = Listed::parse(value)?,
            ConventionKey::Dummy => self.dummy = Listed::parse(value)?,
            ConventionKey::ZeroPrice => self.zero_price = ZeroPrice::parse(value)?,
            ConventionKey::Prices => self.prices = Listed::parse(value)?,
            ConventionKey::Index => self.index = Listed::parse(value)?,
            ConventionKey::EnteringTies => self.entering_ties = Listed::parse(value)?,
            ConventionKey::LeavingTies => self.leaving_ties = Listed::parse(value)?,
            ConventionKey::Profits => self.profits = Listed::parse(value)?,
        }
        Some(self)
    }

    /// The keys that differ from their defaults, with their values.
    pub(crate) fn changed(&self) -> Vec<(ConventionKey, String)> {
        let keys = self.keys_unlike(Conventions::default());
        keys.map(|key| (key, self.get(key))).collect()
    }

    pub(crate) fn keys_unlike(self, other: Conventions) -> impl Iterator<Item = ConventionKey> {
        let keys = ConventionKey::ALL.into_iter();
        keys.filter(move |&key| self.get(key) != other.get(key))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_value_reads_back_and_the_default_comes_first() {
        for key in ConventionKey::ALL {
            for (position, value) in key.values().into_iter().enumerate() {
                let changed = Conventions::default().with(key, value).unwrap().changed();
                let expected = (position > 0).then(|| (key, value.to_owned()));
                assert_eq!(changed, Vec::from_iter(expected));
            }
        }
    }

    #[test]
    fn any_price_can_be_named_and_nothing_else() {
        assert_eq!(ZeroPrice::parse("v12"), Some(ZeroPrice::Of(Line::col(11))));
        for text in ["", "u", "u0", "w1", "u-1", "é1", "u99999999999"] {
            assert_eq!(ZeroPrice::parse(text), None, "{text}");
        }
    }
}
