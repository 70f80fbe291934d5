//! `cartage export`.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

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
use crate::model::Problem;
use crate::report::worked::{self, Chapter, Contents, WorkedFormat};
use crate::stepper::{MethodLayers, Timeline};
use crate::tui;

const EXAMPLES: &str = "\
md, tex, html and cast (an asciicast of the screens) hold the worked solution.
toml, csv, xlsx, lp, mps and dimacs hold the problem.
Several files make one md, tex or html document: the key, or the questions, with a page for each.

Examples:
  cartage export problems/taha.toml --to html -o taha.html
  cartage export problems/taha.toml --to tex --start vogel --lang es -o taha.tex
  cartage export problems/taha.toml --to lp
  cartage export exam/*.toml --question -o questions.html
  cartage export exam/*.toml -o key.html";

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
    /// The problem, or several for one document; - reads standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// What to write [default: the ending of OUT]
    #[arg(long, value_name = "FORMAT", value_parser = one_of(&TARGETS), ignore_case = true)]
    #[arg(required_unless_present = "output")]
    to: Option<ExportTo>,
    /// In md, tex or html, print the problem alone, as a question sheet
    #[arg(long, group = "contents")]
    question: bool,
    /// In md, tex or html, print the answer in brief, for marking [default for several files]
    #[arg(long, group = "contents")]
    key: bool,
    /// In md, tex or html, print every step [default for one file]
    #[arg(long, group = "contents")]
    steps: bool,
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
        if !matches!(target, ExportTo::Worked(_)) {
            if let Some((flag, _)) = self.contents_flag() {
                bail!(say!(lang, cli_flag_needs_worked_format, flag));
            }
            if self.files.len() > 1 {
                bail!(say!(lang, cli_several_need_worked_format));
            }
        }
        let to_terminal = output.is_none() && io::stdout().is_terminal();
        if to_terminal && target == ExportTo::Problem(ProblemFormat::Xlsx) {
            bail!(say!(lang, cli_workbook_not_for_terminal));
        }
        Ok(target)
    }

    /// The flag that says what a document holds, if one is given.
    fn contents_flag(&self) -> Option<(&'static str, Contents)> {
        if self.question {
            Some(("--question", Contents::Question))
        } else if self.key {
            Some(("--key", Contents::Key))
        } else {
            self.steps.then_some(("--steps", Contents::Solution))
        }
    }

    fn contents(&self) -> Contents {
        match self.contents_flag() {
            Some((_, contents)) => contents,
            None if self.files.len() > 1 => Contents::Key,
            None => Contents::Solution,
        }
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
    for file in &args.files {
        protect::check(file, args.output.as_deref(), lang)?;
    }
    let target = args.target(lang)?;
    let first = &args.files[0];
    match target {
        ExportTo::Worked(format) => export_worked(args, &layers, format, console),
        ExportTo::Cast => {
            let timeline = timeline(first, read(args, first, target, console)?, &layers, console)?;
            let exit = exit_for(&timeline, console)?;
            export_cast(args, timeline, console)?;
            Ok(exit)
        }
        ExportTo::Problem(format) => {
            export_problem(args, &read(args, first, target, console)?, format, console)?;
            Ok(Exit::Done)
        }
    }
}

fn read(args: &ExportArgs, file: &Path, target: ExportTo, console: &Console) -> Result<Problem> {
    let problem = input::read(file, &args.read, console)?.problem;
    // A file with the same problem may be what this very command wrote last time, and then nothing is lost.
    if !target.can_be_read_back() {
        let output = args.output.as_deref();
        protect::check_piped(file, output, &problem, &args.read.options(), console.lang())?;
    }
    Ok(problem)
}

/// The steps of `problem`, by the method that the flags, its own file and the configuration give.
fn timeline(
    file: &Path,
    problem: Problem,
    layers: &MethodLayers,
    console: &Console,
) -> Result<Timeline> {
    let tableau = input::tableau(problem, console)?;
    let solver = input::solver(file, &tableau, layers.method(&tableau), console)?;
    Ok(Timeline::new(solver.into_book_steps()))
}

fn exit_for(timeline: &Timeline, console: &Console) -> Result<Exit> {
    let tableau = timeline.solver().tableau();
    let optimum = input::optimum(tableau, console)?;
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
        let notices = write_problem(problem, format, crate::engine::tableau_of, out)
            .map_err(|error| failure(error, lang))?;
        for notice in notices {
            console.notice(notice.get(lang));
        }
        anyhow::Ok(())
    })
}

/// Reads every file before it writes, so that a fault in one leaves no half of a document.
fn export_worked(
    args: &ExportArgs,
    layers: &MethodLayers,
    format: WorkedFormat,
    console: &Console,
) -> Result<Exit> {
    let output = args.output.as_deref();
    let voice = console.voice(output);
    let lang = voice.lang;
    let several = args.files.len() > 1;
    let mut exit = Exit::Done;
    let mut chapters = Vec::new();
    for file in &args.files {
        let problem = read(args, file, ExportTo::Worked(format), console)?;
        let timeline = timeline(file, problem, layers, console)?;
        if let Err(limit) = worked::check_size(timeline.solver().tableau()) {
            bail!("{}: {}", input::file_name(file), limit.get(lang));
        }
        if exit_for(&timeline, console)? == Exit::NoPlan {
            exit = Exit::NoPlan;
            if several {
                console.notice(&say!(
                    lang,
                    cli_one_has_no_plan,
                    file = input::file_name(file)
                ));
            }
        }
        let name = file.file_name().map(|name| input::file_name(name.as_ref()));
        chapters.push(Chapter {
            timeline,
            file: name.filter(|_| several),
        });
    }
    protect::check_problem_file(output, lang)?;
    console.write(output, |out| {
        if let Some(notice) = worked::write(out, &chapters, format, args.contents(), voice)? {
            console.notice(notice.get(lang));
        }
        anyhow::Ok(())
    })?;
    Ok(exit)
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
