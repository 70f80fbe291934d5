//! The conventions as files, flags and JSON spell them.

use super::conventions::{
    BothRunOut, Conventions, DummyTurn, EnteringTies, IndexSign, LeavingTies, PriceForm, Profits,
    Ties, ZeroPrice,
};
use super::grid::{Line, Side};
use crate::base::lang::{Phrase, phrase};
use crate::base::text::excerpt;

impl ZeroPrice {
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
