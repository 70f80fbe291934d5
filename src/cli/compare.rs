//! `cartage compare`.

use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::Args;

use super::console::Console;
use super::flags::ReadArgs;
use super::input::{self, NotedProblem};
use super::method::{ConventionArgs, over_configuration};
use super::status::Exit;
use crate::analysis::compare;
use crate::base::lang::label;
use crate::report::comparison::{self, ComparedFile};
use crate::start::StartRule;
use crate::stepper::{Method, MethodLayers};

const EXAMPLES: &str = "\
Examples:
  cartage compare problems/taha.toml
  cartage compare problems/*.toml --json";

#[derive(Debug, Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct CompareArgs {
    /// The problems; with several, a summary follows
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Answer in JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    conventions: ConventionArgs,
    #[command(flatten)]
    read: ReadArgs,
}

pub(super) fn run(args: &CompareArgs, console: &Console) -> Result<Exit> {
    let flags = args.conventions.settings_for_every_rule(console)?;
    let layers = over_configuration(flags, console)?;
    let mut files = Vec::new();
    for path in &args.files {
        files.push(compare_file(path, &args.read, &layers, console)?);
    }
    let voice = console.voice(None);
    if args.json {
        console.write(None, |out| comparison::write_json(out, &files, voice))?;
    } else {
        console.write(None, |out| comparison::write_text(out, &files, voice))?;
    }
    if files.iter().any(|file| file.comparison.optimum.is_none()) {
        return Ok(Exit::NoPlan);
    }
    Ok(Exit::Done)
}

fn compare_file(
    path: &Path,
    read: &ReadArgs,
    layers: &MethodLayers,
    console: &Console,
) -> Result<ComparedFile> {
    let NotedProblem {
        problem,
        mut notices,
    } = input::read(path, read, console)?;
    let tableau = input::tableau(problem, console)?;
    let conventions = layers.method(&tableau).conventions;
    // `compare` leaves out a rule that cannot run, without saying why. These two trials say it.
    input::solver(
        path,
        &tableau,
        Method {
            conventions,
            ..Method::default()
        },
        console,
    )?;
    if tableau.problem().plan.is_some()
        && let Err(fault) = input::solver(path, &tableau, StartRule::Given.into(), console)
    {
        console.notice(&fault.to_string());
        notices.push(fault.to_string());
    }
    let comparison = console.watch(label!(cli_comparing), |progress| {
        compare(&tableau, conventions, progress)
    })?;
    Ok(ComparedFile {
        name: path.to_string_lossy().into_owned(),
        comparison,
        notices,
    })
}
