//! The commands, and the flags that several of them share. Help, completions and the man page come from here.

use std::ffi::OsStr;

use anyhow::{Result, bail};
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand};

use super::{analyze, compare, export, new, open, solve, study};
use crate::base::lang::{Lang, say};
use crate::base::text::excerpt;
use crate::explain::{IndexSign, improver_summary, rule_summary};
use crate::improve::Improver;
use crate::model::Sides;
use crate::start::StartRule;
use crate::stepper::Method;

const EXAMPLES: &str = "\
Examples:
  cartage                               step through the built-in example; ? lists the keys
  cartage homework.toml --start vogel   open a problem, or start one if the file is new
  cartage solve costs.xlsx -o plan.csv  the optimal plan of a spreadsheet
  cartage compare homework.toml         every starting rule side by side
  cartage export homework.toml --to html -o worked.html
  cartage new --size 3x4 --seed 7 --pivots 2 -o exercise.toml

Exit status: 0 done, 1 no plan exists, 2 bad input or usage.";

/// Step through the transportation problem one keypress at a time, or solve it exactly and fast.
#[derive(Debug, Parser)]
#[command(name = "cartage", version, after_help = EXAMPLES, max_term_width = 100)]
#[command(override_usage = "cartage [OPTIONS] [FILE]\n       cartage <COMMAND> [OPTIONS]")]
pub(super) struct Cli {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub open: open::Open,
    #[command(flatten)]
    pub common: Common,
}

#[derive(Debug, Subcommand)]
pub(super) enum Command {
    /// Print the optimal plan
    Solve(solve::Solve),
    /// Run every starting rule, side by side
    Compare(compare::Compare),
    /// Print cost ranges, marginal values and another optimal plan
    Analyze(analyze::Analyze),
    /// Write the worked solution, or the problem in another format
    Export(export::Export),
    /// Make an exercise, as TOML
    New(new::New),
    /// Compare the starting rules over random problems
    Study(study::Study),
    /// Print the completion script for a shell
    #[command(
        after_help = "Example:\n  cartage completions bash > ~/.local/share/bash-completion/completions/cartage"
    )]
    Completions {
        /// The shell that will read the script
        shell: clap_complete::Shell,
    },
    /// Print the man page
    #[command(after_help = "Example:\n  cartage man > cartage.1 && man ./cartage.1")]
    Man,
}

#[derive(Debug, Args)]
#[command(next_help_heading = "Everywhere", next_display_order = 100)]
pub(super) struct Common {
    /// The language of the screen and the explanations [default: the locale's]
    #[arg(long, global = true, value_parser = one_of(&[("en", Lang::En), ("es", Lang::Es)]))]
    pub lang: Option<Lang>,
    /// Print nothing but ASCII
    #[arg(long, global = true)]
    pub ascii: bool,
    /// Which way round to write the improvement index [default: c-u-v]
    #[arg(long, global = true, value_name = "SIGN")]
    #[arg(value_parser = one_of(&[("c-u-v", IndexSign::CostMinusPrices), ("u+v-c", IndexSign::PricesMinusCost)]))]
    pub index: Option<IndexSign>,
    /// How many threads to use; the answer does not depend on it [default: all cores]
    #[arg(long, global = true, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    pub threads: Option<u16>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Args)]
pub(super) struct MethodArgs {
    /// The starting rule [default: lopez]
    #[arg(long, value_name = "RULE", value_parser = start_rules(), ignore_case = true)]
    pub start: Option<StartRule>,
    /// The method that reaches the optimum [default: uv]
    #[arg(long, value_name = "METHOD", value_parser = improvers(), ignore_case = true)]
    pub improve: Option<Improver>,
}

impl MethodArgs {
    pub(super) fn method(self, lang: Lang) -> Result<Method> {
        let improve = self.improve.unwrap_or_default();
        if self.start.is_some() && !improve.needs_start() {
            let name = improve.name();
            bail!(say!(
                lang,
                "`{name}` needs no start; leave out --start",
                "`{name}` no necesita solución inicial; quita --start"
            ));
        }
        Ok(Method {
            start: self.start.unwrap_or_default(),
            improve,
        })
    }
}

/// Reads one of several names, each with its aliases and its help, into the value that it stands for.
#[derive(Clone)]
pub(super) struct Named<T>(Vec<(PossibleValue, T)>);

impl<T: Clone + Send + Sync + 'static> TypedValueParser for Named<T> {
    type Value = T;

    fn parse_ref(
        &self,
        command: &clap::Command,
        arg: Option<&clap::Arg>,
        typed: &OsStr,
    ) -> Result<T, clap::Error> {
        let name = PossibleValuesParser::new(self.0.iter().map(|entry| entry.0.clone()))
            .parse_ref(command, arg, typed)?;
        let found = self.0.iter().find(|entry| entry.0.matches(&name, true));
        found
            .map(|entry| entry.1.clone())
            .ok_or_else(|| clap::Error::new(clap::error::ErrorKind::InvalidValue))
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(self.0.iter().map(|entry| entry.0.clone())))
    }
}

pub(super) fn one_of<T: Copy>(choices: &[(&'static str, T)]) -> Named<T> {
    Named(
        choices
            .iter()
            .map(|&(name, value)| (PossibleValue::new(name), value))
            .collect(),
    )
}

fn described(names: &'static [&'static str], help: &'static str) -> PossibleValue {
    PossibleValue::new(names[0]).aliases(&names[1..]).help(help)
}

pub(super) fn start_rules() -> Named<StartRule> {
    Named(
        StartRule::all()
            .map(|rule| (described(rule.names(), rule_summary(rule, Lang::En)), rule))
            .collect(),
    )
}

fn improvers() -> Named<Improver> {
    Named(
        Improver::ALL
            .map(|method| {
                (
                    described(method.names(), improver_summary(method, Lang::En)),
                    method,
                )
            })
            .to_vec(),
    )
}

/// Reads `3x4`.
pub(super) fn size(text: &str) -> Result<Sides<usize>, String> {
    Sides::parse(text).ok_or_else(|| {
        format!(
            "`{}` is no size; write sources x destinations, like 3x4",
            excerpt(text)
        )
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_definitions_are_consistent() {
        <super::Cli as clap::CommandFactory>::command().debug_assert();
    }
}
