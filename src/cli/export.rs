//! `cartage export`.

use std::io::{self, IsTerminal};
use std::path::PathBuf;
use std::sync::Arc;

use anyhow::{Result, anyhow, bail};
use clap::Args;

use super::Status;
use super::args::{MethodArgs, one_of};
use super::console::Console;
use super::input::{self, ReadArgs};
use crate::base::lang::{Phrase, say};
use crate::formats::export::{ExportError, ProblemFormat, write_problem};
use crate::model::Tableau;
use crate::report::worked::{self, WorkedFormat};
use crate::stepper::Timeline;
use crate::tui;

const EXAMPLES: &str = "\
md, tex, html and cast (an asciicast of the screens) hold the worked solution.
toml, csv, xlsx, lp, mps and dimacs hold the problem.

Examples:
  cartage export problems/taha.toml --to html -o taha.html
  cartage export problems/taha.toml --to tex --start vogel --lang es -o taha.tex
  cartage export problems/taha.toml --to lp";

#[derive(Clone, Copy, Debug, PartialEq)]
enum Target {
    Worked(WorkedFormat),
    Cast,
    Problem(ProblemFormat),
}

const TARGETS: [(&str, Target); 10] = [
    ("md", Target::Worked(WorkedFormat::Markdown)),
    ("tex", Target::Worked(WorkedFormat::Latex)),
    ("html", Target::Worked(WorkedFormat::Html)),
    ("cast", Target::Cast),
    ("toml", Target::Problem(ProblemFormat::Toml)),
    ("csv", Target::Problem(ProblemFormat::Csv)),
    ("xlsx", Target::Problem(ProblemFormat::Xlsx)),
    ("lp", Target::Problem(ProblemFormat::Lp)),
    ("mps", Target::Problem(ProblemFormat::Mps)),
    ("dimacs", Target::Problem(ProblemFormat::Dimacs)),
];

#[derive(Debug, Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Export {
    /// The problem; - reads standard input
    file: PathBuf,
    /// What to write
    #[arg(long, value_name = "FORMAT", value_parser = one_of(&TARGETS), ignore_case = true)]
    to: Target,
    /// Write to this file instead of standard output
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    #[command(flatten)]
    method: MethodArgs,
    #[command(flatten)]
    read: ReadArgs,
}

pub(super) fn run(args: &Export, console: &Console) -> Result<Status> {
    let (lang, output) = (console.lang(), args.output.as_deref());
    let method = args.method.method(lang)?;
    console.protect(&args.file, output)?;
    if args.to == Target::Problem(ProblemFormat::Xlsx) && output.is_none() && io::stdout().is_terminal() {
        bail!(say!(
            lang,
            "a workbook is not for the terminal; add -o NAME.xlsx",
            "un libro no es para el terminal; añade -o NOMBRE.xlsx"
        ));
    }
    let problem = args.read.problem(&args.file, console)?;
    let tell = |notices: Vec<Phrase>| notices.iter().for_each(|notice| console.notice(notice.get(lang)));
    if let Target::Problem(format) = args.to {
        console.write(output, |out| {
            write_problem(&problem, format, out).map(tell).map_err(|error| failure(error, console))
        })?;
        return Ok(Status::Done);
    }

    let (tableau, voice) = (Arc::new(Tableau::new(problem)), console.voice(output));
    let timeline = Timeline::new(input::solver(&args.file, &tableau, method, console)?);
    if let Target::Worked(format) = args.to {
        worked::check_size(&tableau)
            .map_err(|limit| anyhow!("{}: {}", input::label(&args.file), limit.get(lang)))?;
        console.write(output, |out| {
            tell(Vec::from_iter(worked::write(out, &timeline, format, voice)?));
            Ok(())
        })?;
    } else {
        console.write(output, |out| Ok(tui::write_cast(out, timeline, voice)?))?;
    }
    Ok(Status::of(!tableau.total(&input::optimum(&tableau, console)?.plan).holds_m()))
}

pub(super) fn failure(error: ExportError, console: &Console) -> anyhow::Error {
    match error {
        ExportError::Io(error) => error.into(),
        ExportError::Unsupported(reason) => anyhow!(reason.get(console.lang()).to_owned()),
    }
}
