//! `cartage export`.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Result, anyhow, bail};
use clap::Args;

use super::args::{MethodArgs, one_of};
use super::console::Console;
use super::input::{self, ReadArgs};
use super::{Status, protect};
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
    /// What to write [default: the ending of OUT]
    #[arg(long, value_name = "FORMAT", value_parser = one_of(&TARGETS), ignore_case = true)]
    #[arg(required_unless_present = "output")]
    to: Option<Target>,
    /// In md, tex or html, print the problem alone, as a question sheet
    #[arg(long)]
    question: bool,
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
    protect::check(&args.file, output, lang)?;
    let ending = output.and_then(Path::extension).unwrap_or_default();
    let by_ending = TARGETS
        .iter()
        .find(|(name, _)| ending.eq_ignore_ascii_case(name))
        .map(|entry| entry.1);
    let Some(to) = args.to.or(by_ending) else {
        bail!(say!(
            lang,
            "the name's ending tells no format; add --to",
            "el final del nombre no indica un formato; añade --to"
        ));
    };
    if args.question && !matches!(to, Target::Worked(_)) {
        bail!(say!(
            lang,
            "--question is for md, tex and html",
            "--question es para md, tex y html"
        ));
    }
    if to == Target::Problem(ProblemFormat::Xlsx) && output.is_none() && io::stdout().is_terminal()
    {
        bail!(say!(
            lang,
            "a workbook is not for the terminal; add -o NAME.xlsx",
            "un libro no es para el terminal; añade -o NOMBRE.xlsx"
        ));
    }
    let problem = args.read.input(&args.file, console)?.problem;
    let tell = |notices: Vec<Phrase>| {
        notices
            .iter()
            .for_each(|notice| console.notice(notice.get(lang)))
    };
    if let Target::Problem(format) = to {
        console.write(output, |out| {
            write_problem(&problem, format, out)
                .map(tell)
                .map_err(|error| failure(error, console))
        })?;
        return Ok(Status::Done);
    }

    let (tableau, voice) = (Arc::new(Tableau::new(problem)), console.voice(output));
    let timeline = Timeline::new(input::solver(&args.file, &tableau, method, console)?);
    if let Target::Worked(format) = to {
        worked::check_size(&tableau)
            .map_err(|limit| anyhow!("{}: {}", input::label(&args.file), limit.get(lang)))?;
        console.write(output, |out| {
            tell(Vec::from_iter(worked::write(
                out,
                &timeline,
                format,
                !args.question,
                voice,
            )?));
            Ok(())
        })?;
    } else {
        console.write(output, |out| {
            Ok(tui::write_cast(out, timeline, voice, false)?)
        })?;
    }
    Ok(Status::of(
        !tableau
            .total(&input::optimum(&tableau, console)?.plan)
            .holds_m(),
    ))
}

pub(super) fn failure(error: ExportError, console: &Console) -> anyhow::Error {
    match error {
        ExportError::Io(error) => error.into(),
        ExportError::Unsupported(reason) => anyhow!(reason.get(console.lang()).to_owned()),
    }
}
