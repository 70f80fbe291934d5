//! `cartage analyze`.

use std::path::PathBuf;
use std::sync::Arc;

use anyhow::{Result, bail};
use clap::Args;

use super::Status;
use super::console::Console;
use super::input::{self, Input, ReadArgs};
use crate::analysis::{MAX_ANALYZED_CELLS, Sensitivity};
use crate::base::lang::say;
use crate::model::{Sides, Tableau};
use crate::report::analysis::Report;

#[derive(Debug, Args)]
#[command(
    after_help = "Examples:\n  cartage analyze problems/taha.toml\n  cartage analyze costs.csv --json"
)]
pub(super) struct Analyze {
    /// The problem; - reads standard input
    file: PathBuf,
    /// Answer in JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    read: ReadArgs,
}

pub(super) fn run(args: &Analyze, console: &Console) -> Result<Status> {
    let Input { problem, notices } = args.read.input(&args.file, console)?;
    let tableau = Arc::new(Tableau::new(problem));
    let size = tableau.problem().size();
    if size.area() > MAX_ANALYZED_CELLS {
        let (file, Sides { rows, cols }) = (input::label(&args.file), size);
        bail!(say!(
            console.lang(),
            "{file}: {rows}×{cols} is past the limit of 10 million cells for `analyze`; `cartage solve --json` gives u and v",
            "{file}: {rows}×{cols} supera el límite de 10 millones de casillas de `analyze`; `cartage solve --json` da u y v"
        ));
    }
    let solved = input::solved(tableau, console)?;
    let analyze = |_| {
        console.watch(["Analyzing", "Analizando"], |progress| {
            Sensitivity::new(&solved, progress)
        })
    };
    let sensitivity = solved.best().map(analyze).transpose()?;
    let report = Report {
        solved: &solved,
        sensitivity: sensitivity.as_ref(),
        notices: &notices,
        voice: console.voice(None),
    };
    console.write(None, |out| {
        Ok(if args.json {
            report.write_json(out)
        } else {
            report.write_text(out)
        }?)
    })?;
    Ok(Status::of(sensitivity.is_some()))
}
