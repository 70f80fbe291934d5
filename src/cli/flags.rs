//! The flags that several commands share. The comment on each field is its line in `--help`.

use clap::Args;
use encoding_rs::Encoding;

use super::choices::{self, one_of};
use crate::base::lang::Lang;
use crate::formats::{Arrangement, DecimalMark, ReadOptions};
use crate::model::{Aim, IndexSign, Objective, Ship};

const INDEX_SIGNS: [(&str, IndexSign); 2] = [
    ("c-u-v", IndexSign::CostMinusPrices),
    ("u+v-c", IndexSign::PricesMinusCost),
];
const OBJECTIVES: [(&str, (Objective, Aim)); 3] = [
    ("min", (Objective::Min, Aim::Total)),
    ("max", (Objective::Max, Aim::Total)),
    ("time", (Objective::Min, Aim::Time)),
];

#[derive(Debug, Args)]
#[command(next_help_heading = "Everywhere", next_display_order = 100)]
pub(super) struct CommonArgs {
    /// The language of the screen and the explanations [default: the locale's]
    #[arg(long, global = true, value_parser = choices::languages())]
    pub lang: Option<Lang>,
    /// Print nothing but ASCII
    #[arg(long, global = true)]
    pub ascii: bool,
    /// Which way round to write the improvement index [default: c-u-v]
    #[arg(long, global = true, value_name = "SIGN", value_parser = one_of(&INDEX_SIGNS))]
    pub index: Option<IndexSign>,
    /// How many threads to use; the answer does not depend on it [default: all cores]
    #[arg(long, global = true, value_name = "N")]
    #[arg(value_parser = clap::value_parser!(u16).range(1..=1024))]
    pub threads: Option<u16>,
}

#[derive(Clone, Debug, Default, PartialEq, Args)]
#[command(next_help_heading = "Reading the file")]
pub(super) struct ReadArgs {
    /// Where the table has its costs, supplies and demands
    #[arg(long, value_parser = choices::arrangements(), ignore_case = true)]
    layout: Option<Arrangement>,
    /// The workbook's sheet, by name or by number
    #[arg(long)]
    sheet: Option<String>,
    /// The mark before the decimals
    #[arg(long, value_name = "MARK", value_parser = choices::decimal_marks(), ignore_case = true)]
    decimal: Option<DecimalMark>,
    /// Whether the figures are costs, profits, or times of which the longest counts
    #[arg(long, value_parser = one_of(&OBJECTIVES), ignore_case = true)]
    objective: Option<(Objective, Aim)>,
    /// Ship all, as much as the routes allow, or only what pays [default: the file's, or else all]
    #[arg(long, value_name = "HOW_MUCH", ignore_case = true)]
    #[arg(value_parser = one_of(&Ship::ALL.map(|ship| (ship.key(), ship))))]
    ship: Option<Ship>,
    /// The code page of a text that is not Unicode, such as windows-1251
    #[arg(long, value_name = "NAME", value_parser = choices::encoding)]
    encoding: Option<&'static Encoding>,
    /// Leave out the figures of a table that would change the answer but cannot be used
    #[arg(long)]
    ignore_unused: bool,
}

impl ReadArgs {
    pub(super) fn options(&self) -> ReadOptions {
        ReadOptions {
            encoding: self.encoding,
            objective: self.objective.map(|(objective, _)| objective),
            aim: self.objective.map(|(_, aim)| aim),
            ship: self.ship,
            layout: self.layout,
            sheet: self.sheet.clone(),
            decimal: self.decimal,
            ignore_unused: self.ignore_unused,
        }
    }
}
