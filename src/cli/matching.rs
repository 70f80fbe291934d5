//! `cartage match`.

use std::path::PathBuf;

use anyhow::{Context, Result, bail};
use clap::Args;

use super::choices;
use super::console::Console;
use super::flags::ReadArgs;
use super::input::{self, NotedProblem};
use super::method::over_configuration;
use super::status::Exit;
use crate::analysis::matching::{SEARCH_TIME, diagnose};
use crate::base::lang::say;
use crate::formats::parse_total;
use crate::model::{Aim, MethodSettings, Number};
use crate::report::matching::MatchReport;
use crate::start::StartRule;
use crate::stepper::Method;

const EXAMPLES: &str = "\
Examples:
  cartage match problems/taha.toml --total 520   which rule starts at 520?
  cartage match homework.toml --start vogel      check the file's own `plan`, step by step";

#[derive(Debug, Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct MatchArgs {
    /// The problem; - reads standard input
    file: PathBuf,
    /// The total of your starting plan [default: match the file's `plan`, cell for cell]
    #[arg(long, value_name = "N", value_parser = parse_total, allow_negative_numbers = true)]
    total: Option<Number>,
    /// The starting rule [default: try them all]
    #[arg(long, value_name = "RULE", value_parser = choices::heuristics(), ignore_case = true)]
    start: Option<StartRule>,
    /// Answer in JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    read: ReadArgs,
}

pub(super) fn run(args: &MatchArgs, console: &Console) -> Result<Exit> {
    let NotedProblem {
        problem, notices, ..
    } = input::read(&args.file, &args.read, console)?;
    let tableau = input::tableau(problem, console)?;
    // What is too large to step is refused here, in the usual words.
    input::solver(&args.file, &tableau, Method::default(), console)?;
    let rules: Vec<StartRule> = match args.start {
        Some(rule) => vec![rule],
        None => StartRule::heuristics().collect(),
    };
    let file = input::file_name(&args.file);
    if tableau.has_limits() {
        bail!("{file}: {}", say!(console.lang(), bounded_no_match));
    }
    if tableau.problem().aim == Aim::Time {
        bail!("{file}: {}", say!(console.lang(), timed_no_match));
    }
    let diagnosis = diagnose(&tableau, &rules, args.total, SEARCH_TIME)?
        .with_context(|| say!(console.lang(), match_needs_total_or_plan, file))?;
    let report = MatchReport {
        tableau: &tableau,
        diagnosis: &diagnosis,
        notices: &notices,
        present: over_configuration(MethodSettings::default(), console)?.method(&tableau),
    };
    let voice = console.voice(None);
    if args.json {
        console.write(None, |out| report.write_json(out, voice))?;
    } else {
        console.write(None, |out| report.write_text(out, voice))?;
    }
    Ok(Exit::Done)
}
