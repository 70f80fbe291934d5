//! `cartage analyze`.

use std::path::PathBuf;

use anyhow::{Result, bail};
use clap::Args;

use super::console::Console;
use super::flags::ReadArgs;
use super::input::{self, NotedProblem};
use super::status::Exit;
use crate::analysis::{MAX_ANALYZED_CELLS, Sensitivity, Solved};
use crate::base::lang::{label, say};
use crate::report::analysis::AnalyzeReport;

const EXAMPLES: &str = "\
Examples:
  cartage analyze problems/taha.toml
  cartage analyze costs.csv --json";

#[derive(Debug, Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct AnalyzeArgs {
    /// The problem; - reads standard input
    file: PathBuf,
    /// Answer in JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    read: ReadArgs,
}

pub(super) fn run(args: &AnalyzeArgs, console: &Console) -> Result<Exit> {
    let NotedProblem { problem, notices } = input::read(&args.file, &args.read, console)?;
    let size = problem.size();
    if size.area() > MAX_ANALYZED_CELLS {
        bail!(say!(
            console.lang(),
            cli_too_large_to_analyze,
            file = input::file_name(&args.file),
            rows = size.rows,
            columns = size.cols,
            millions = MAX_ANALYZED_CELLS / 1_000_000,
        ));
    }
    let tableau = input::tableau(problem, console)?;
    let optimum = input::optimum(&tableau, console)?;
    let solved = Solved::tidied(tableau, optimum);
    let sensitivity = sensitivity(&solved, console)?;
    let report = AnalyzeReport {
        solved: &solved,
        sensitivity: sensitivity.as_ref(),
        notices: &notices,
    };
    let voice = console.voice(None);
    if args.json {
        console.write(None, |out| report.write_json(out, voice))?;
    } else {
        console.write(None, |out| report.write_text(out, voice))?;
    }
    Ok(Exit::of(solved.best()))
}

fn sensitivity(solved: &Solved, console: &Console) -> Result<Option<Sensitivity>> {
    if !Sensitivity::applies_to(solved) {
        return Ok(None);
    }
    let sensitivity = console.watch(label!(cli_analyzing), |progress| {
        Sensitivity::new(solved, progress)
    })?;
    Ok(Some(sensitivity))
}
