//! `cartage compare`.

use std::path::PathBuf;
use std::sync::Arc;

use anyhow::Result;
use clap::Args;

use super::Status;
use super::console::Console;
use super::input::{self, Input, ReadArgs};
use crate::analysis::compare;
use crate::model::Tableau;
use crate::report::comparison::{self, ComparedFile};
use crate::start::StartRule;
use crate::stepper::Method;

#[derive(Debug, Args)]
#[command(
    after_help = "Examples:\n  cartage compare problems/taha.toml\n  cartage compare problems/*.toml --json"
)]
pub(super) struct Compare {
    /// The problems; with several, a summary follows
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Answer in JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    read: ReadArgs,
}

pub(super) fn run(args: &Compare, console: &Console) -> Result<Status> {
    let mut files = Vec::new();
    for path in &args.files {
        let Input {
            problem,
            mut notices,
        } = args.read.input(path, console)?;
        let tableau = Arc::new(Tableau::new(problem));
        input::solver(path, &tableau, Method::default(), console)?;
        if tableau.problem().plan.is_some()
            && let Err(fault) = input::solver(path, &tableau, StartRule::Given.into(), console)
        {
            console.notice(&fault.to_string());
            notices.push(fault.to_string());
        }
        let comparison = console.watch(["Comparing", "Comparando"], |progress| {
            compare(&tableau, progress)
        })?;
        files.push(ComparedFile {
            name: path.to_string_lossy().into_owned(),
            comparison,
            notices,
        });
    }
    let write = if args.json {
        comparison::write_json
    } else {
        comparison::write_text
    };
    console.write(None, |out| Ok(write(out, &files, console.voice(None))?))?;
    Ok(Status::of(
        files.iter().all(|file| file.comparison.optimum.is_some()),
    ))
}
