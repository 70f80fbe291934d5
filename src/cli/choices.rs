//! The values that flags take: their spellings, their help, and what each stands for.

use std::ffi::OsStr;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use encoding_rs::Encoding;

use crate::base::lang::Lang;
use crate::base::text::excerpt;
use crate::explain::{improver_summary, rule_summary};
use crate::formats::{Arrangement, DecimalMark};
use crate::improve::Improver;
use crate::model::Sides;
use crate::start::StartRule;

/// Reads one of several names into the value that it stands for. With it, no type outside `cli` needs to know clap.
#[derive(Clone)]
pub(super) struct Choices<T>(Vec<(PossibleValue, T)>);

impl<T: Clone> Choices<T> {
    /// `spell` gives the name of each value, with its aliases and its help.
    fn new(values: impl IntoIterator<Item = T>, spell: fn(T) -> PossibleValue) -> Self {
        let entries = values.into_iter().map(|it| (spell(it.clone()), it));
        Choices(entries.collect())
    }

    fn spellings(&self) -> impl Iterator<Item = PossibleValue> {
        self.0.iter().map(|(spelling, _)| spelling.clone())
    }
}

impl<T: Clone + Send + Sync + 'static> TypedValueParser for Choices<T> {
    type Value = T;

    fn parse_ref(
        &self,
        command: &clap::Command,
        arg: Option<&clap::Arg>,
        typed: &OsStr,
    ) -> Result<T, clap::Error> {
        // clap's own parser words the error, and heeds the flag's `ignore_case`.
        let name = PossibleValuesParser::new(self.spellings()).parse_ref(command, arg, typed)?;
        let ignore_case = true;
        for (spelling, value) in &self.0 {
            if spelling.matches(&name, ignore_case) {
                return Ok(value.clone());
            }
        }
        Err(clap::Error::new(clap::error::ErrorKind::InvalidValue))
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(self.spellings()))
    }
}

/// Choices that need no aliases and no help.
pub(super) fn one_of<T: Copy>(named: &[(&'static str, T)]) -> Choices<T> {
    let entries = named.iter().map(|&(name, value)| (name.into(), value));
    Choices(entries.collect())
}

pub(super) fn languages() -> Choices<Lang> {
    Choices::new(Lang::ALL, |lang| lang.code().into())
}

pub(super) fn start_rules() -> Choices<StartRule> {
    Choices::new(StartRule::all(), spell_rule)
}

/// The rules that work on any problem.
pub(super) fn heuristics() -> Choices<StartRule> {
    Choices::new(StartRule::heuristics(), spell_rule)
}

fn spell_rule(rule: StartRule) -> PossibleValue {
    with_aliases(rule.names()).help(rule_summary(rule, Lang::En))
}

pub(super) fn improvers() -> Choices<Improver> {
    Choices::new(Improver::ALL, |improver| {
        with_aliases(improver.names()).help(improver_summary(improver, Lang::En))
    })
}

pub(super) fn arrangements() -> Choices<Arrangement> {
    Choices::new(Arrangement::ALL, spell_arrangement)
}

fn spell_arrangement(arrangement: Arrangement) -> PossibleValue {
    let name = PossibleValue::new(arrangement.name());
    match arrangement {
        Arrangement::Tableau => name.help("Supply in the last column, demand in the last row"),
        Arrangement::SupplyLeft => name.help("Supply in the first column, demand in the first row"),
        Arrangement::Assignment => name
            .alias("matrix")
            .help("Costs alone: every supply and demand is 1"),
        Arrangement::Routes => name.help("A line for each route: from, to, cost"),
        Arrangement::MnAmountsFirst => name.help(r#""m n", then supplies, demands, costs"#),
        Arrangement::MnCostsFirst => name.help(r#""m n", then costs, supplies, demands"#),
        Arrangement::MnTableau => {
            name.help(r#""m n", then each row of costs with its supply, then demands"#)
        }
        Arrangement::MnSupplyFirst => name.help(r#""m n", then supplies, costs, demands"#),
    }
}

pub(super) fn decimal_marks() -> Choices<DecimalMark> {
    Choices::new(DecimalMark::ALL, spell_decimal_mark)
}

fn spell_decimal_mark(mark: DecimalMark) -> PossibleValue {
    let name = PossibleValue::new(mark.name());
    match mark {
        DecimalMark::Point => name.aliases([".", "dot"]).help("1,234.5"),
        DecimalMark::Comma => name.alias(",").help("1.234,5"),
    }
}

/// The first of `names` is the one that the help shows.
fn with_aliases(names: &'static [&'static str]) -> PossibleValue {
    PossibleValue::new(names[0]).aliases(&names[1..])
}

/// Reads `3x4`.
pub(super) fn size(text: &str) -> Result<Sides<usize>, String> {
    Sides::parse(text).ok_or_else(|| {
        let text = excerpt(text);
        format!("`{text}` is no size; write sources x destinations, like 3x4")
    })
}

pub(super) fn encoding(label: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(label.as_bytes())
        .ok_or("no such encoding; try windows-1252, shift_jis or utf-16le")
}
