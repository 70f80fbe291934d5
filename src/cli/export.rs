//! `cartage export`.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Result, anyhow, bail};
use clap::Args;

use super::choices::one_of;
use super::console::Console;
use super::flags::ReadArgs;
use super::method::MethodArgs;
use super::status::Exit;
use super::{input, protect};
use crate::base::lang::{Lang, say};
use crate::formats::export::{ExportError, ProblemFormat, write_problem};
use crate::model::{Problem, Tableau};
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
enum ExportTo {
    Worked(WorkedFormat),
    Cast,
    Problem(ProblemFormat),
}

impl ExportTo {
    fn can_be_read_back(self) -> bool {
        use ProblemFormat::{Csv, Dimacs, Toml, Xlsx};
        matches!(self, ExportTo::Problem(Toml | Csv | Xlsx | Dimacs))
    }
}

const TARGETS: [(&str, ExportTo); 10] = [
    ("md", ExportTo::Worked(WorkedFormat::Markdown)),
    ("tex", ExportTo::Worked(WorkedFormat::Latex)),
    ("html", ExportTo::Worked(WorkedFormat::Html)),
    ("cast", ExportTo::Cast),
    ("toml", ExportTo::Problem(ProblemFormat::Toml)),
    ("csv", ExportTo::Problem(ProblemFormat::Csv)),
    ("xlsx", ExportTo::Problem(ProblemFormat::Xlsx)),
    ("lp", ExportTo::Problem(ProblemFormat::Lp)),
    ("mps", ExportTo::Problem(ProblemFormat::Mps)),
    ("dimacs", ExportTo::Problem(ProblemFormat::Dimacs)),
];

#[derive(Debug, Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct ExportArgs {
    /// The problem; - reads standard input
    file: PathBuf,
    /// What to write [default: the ending of OUT]
    #[arg(long, value_name = "FORMAT", value_parser = one_of(&TARGETS), ignore_case = true)]
    #[arg(required_unless_present = "output")]
    to: Option<ExportTo>,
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

impl ExportArgs {
    /// What `--to` names, or else the ending of `-o`. Fails where the other flags do not suit it.
    fn target(&self, lang: Lang) -> Result<ExportTo> {
        let output = self.output.as_deref();
        let Some(target) = self.to.or(output.and_then(target_by_ending)) else {
            bail!(say!(lang, cli_ending_tells_no_format));
        };
        if self.question && !matches!(target, ExportTo::Worked(_)) {
            bail!(say!(lang, cli_question_needs_worked_format));
        }
        let to_terminal = output.is_none() && io::stdout().is_terminal();
        if to_terminal && target == ExportTo::Problem(ProblemFormat::Xlsx) {
            bail!(say!(lang, cli_workbook_not_for_terminal));
        }
        Ok(target)
    }
}

fn target_by_ending(path: &Path) -> Option<ExportTo> {
    let ending = path.extension()?;
    let (_, target) = TARGETS
        .into_iter()
        .find(|(name, _)| ending.eq_ignore_ascii_case(name))?;
    Some(target)
}

pub(super) fn run(args: &ExportArgs, console: &Console) -> Result<Exit> {
    let lang = console.lang();
    let layers = args.method.layers(console)?;
    protect::check(&args.file, args.output.as_deref(), lang)?;
    let target = args.target(lang)?;
    let problem = input::read(&args.file, &args.read, console)?.problem;
    // A file with the same problem may be what this very command wrote last time, and then nothing is lost.
    if !target.can_be_read_back() {
        let output = args.output.as_deref();
        protect::check_piped(&args.file, output, &problem, &args.read.options(), lang)?;
    }
    if let ExportTo::Problem(format) = target {
        export_problem(args, &problem, format, console)?;
        return Ok(Exit::Done);
    }

    let tableau = Arc::new(Tableau::new(problem));
    let method = layers.method(&tableau);
    let solver = input::solver(&args.file, &tableau, method, console)?;
    let timeline = Timeline::new(solver.as_books_teach());
    if let ExportTo::Worked(format) = target {
        export_worked(args, &timeline, format, console)?;
    } else {
        export_cast(args, timeline, console)?;
    }
    let optimum = input::optimum(&tableau, console)?;
    if tableau.total(&optimum.plan).holds_m() {
        return Ok(Exit::NoPlan);
    }
    Ok(Exit::Done)
}

fn export_problem(
    args: &ExportArgs,
    problem: &Problem,
    format: ProblemFormat,
    console: &Console,
) -> Result<()> {
    let lang = console.lang();
    console.write(args.output.as_deref(), |out| {
        let notices = write_problem(problem, format, out).map_err(|error| failure(error, lang))?;
        for notice in notices {
            console.notice(notice.get(lang));
        }
        anyhow::Ok(())
    })
}

fn export_worked(
    args: &ExportArgs,
    timeline: &Timeline,
    format: WorkedFormat,
    console: &Console,
) -> Result<()> {
    let output = args.output.as_deref();
    let voice = console.voice(output);
    if let Err(limit) = worked::check_size(timeline.solver().tableau()) {
        bail!(
            "{}: {}",
            input::file_name(&args.file),
            limit.get(voice.lang)
        );
    }
    console.write(output, |out| {
        if let Some(notice) = worked::write(out, timeline, format, !args.question, voice)? {
            console.notice(notice.get(voice.lang));
        }
        anyhow::Ok(())
    })
}

fn export_cast(args: &ExportArgs, timeline: Timeline, console: &Console) -> Result<()> {
    let output = args.output.as_deref();
    let voice = console.voice(output);
    console.write(output, |out| tui::write_cast(out, timeline, voice))
}

/// Keeps an error of the system as it is, so that [`Console::write`] can recognise it.
pub(super) fn failure(error: ExportError, lang: Lang) -> anyhow::Error {
    match error {
        ExportError::Io(error) => error.into(),
        ExportError::Unsupported(reason) => anyhow!(reason.get(lang).to_owned()),
    }
}
