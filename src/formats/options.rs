//! The flags that settle how a file is read.

use encoding_rs::Encoding;

use crate::model::{Aim, Objective, Ship};

/// Whatever is `None` is worked out from the file, which is refused if it leaves a doubt.
#[derive(Clone, Debug, Default)]
pub(crate) struct ReadOptions {
    pub encoding: Option<&'static Encoding>,
    pub objective: Option<Objective>,
    pub aim: Option<Aim>,
    pub ship: Option<Ship>,
    pub layout: Option<Arrangement>,
    /// A sheet's name, or its number counted from 1.
    pub sheet: Option<String>,
    pub decimal: Option<DecimalMark>,
    /// Whether figures that would change the answer, and cannot be used, are left out with a notice.
    pub ignore_unused: bool,
}

/// Where a table or a text has its costs, supplies and demands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Arrangement {
    /// Supply in the last column, demand in the last row
    Tableau,
    /// Supply in the first column, demand in the first row
    SupplyLeft,
    /// Costs alone: every supply and demand is 1
    Assignment,
    /// A line for each route: from, to, cost
    Routes,
    /// "m n", then supplies, demands, costs
    MnAmountsFirst,
    /// "m n", then costs, supplies, demands
    MnCostsFirst,
    /// "m n", then each row of costs with its supply, then demands
    MnTableau,
    /// "m n", then supplies, costs, demands
    MnSupplyFirst,
}

impl Arrangement {
    pub(crate) const ALL: [Arrangement; 8] = [
        Arrangement::Tableau,
        Arrangement::SupplyLeft,
        Arrangement::Assignment,
        Arrangement::Routes,
        Arrangement::MnAmountsFirst,
        Arrangement::MnCostsFirst,
        Arrangement::MnTableau,
        Arrangement::MnSupplyFirst,
    ];

    /// Its spelling after `--layout`.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Arrangement::Tableau => "tableau",
            Arrangement::SupplyLeft => "supply-left",
            Arrangement::Assignment => "assignment",
            Arrangement::Routes => "routes",
            Arrangement::MnAmountsFirst => "mn-amounts-first",
            Arrangement::MnCostsFirst => "mn-costs-first",
            Arrangement::MnTableau => "mn-tableau",
            Arrangement::MnSupplyFirst => "mn-supply-first",
        }
    }
}

/// The mark before the decimals. The other one groups thousands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum DecimalMark {
    /// 1,234.5
    Point,
    /// 1.234,5
    Comma,
}

impl DecimalMark {
    pub(crate) const ALL: [DecimalMark; 2] = [DecimalMark::Point, DecimalMark::Comma];

    /// Its spelling after `--decimal`.
    pub(crate) fn name(self) -> &'static str {
        match self {
            DecimalMark::Point => "point",
            DecimalMark::Comma => "comma",
        }
    }
}
