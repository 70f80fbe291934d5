//! `cartage new`.

use std::path::{Path, PathBuf};
use std::time::SystemTime;

use anyhow::{Result, bail};
use clap::{Args, value_parser};

use super::choices::{size, start_rules};
use super::console::Console;
use super::exam::ExamFolder;
use super::input::file_name;
use super::method::{ConventionArgs, check_zero_price};
use super::protect;
use super::status::Exit;
use crate::analysis::{MAX_EXAM_EXERCISES, MAX_EXERCISE_LINES, Wish, exam, exercise};
use crate::base::lang::{Lang, label, say};
use crate::explain::rule_title;
use crate::formats::toml;
use crate::model::{MethodKey, MethodSettings, Problem, Sides};
use crate::start::StartRule;
use crate::stepper::Method;

const EXAMPLES: &str = "\
The optimum is unique, and the same flags give the same problem on every platform.

Examples:
  cartage new --size 3x4 --seed 7 -o exercise.toml
  cartage new --size 4x5 --seed 1 --start northwest --pivots 3 --unbalanced
  cartage new --count 30 --start vogel --pivots 2 -o exam";

#[derive(Debug, Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct NewArgs {
    /// Sources x destinations
    #[arg(long, default_value = "3x4", value_name = "MxN", value_parser = size)]
    size: Sides<usize>,
    /// Which problem to make [default: any; the file says which]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// Exactly this many pivots lead from the start to the optimum
    #[arg(long, value_name = "K")]
    pivots: Option<usize>,
    /// The exercise's starting rule, of which --pivots and --degenerate speak [default: lopez]
    #[arg(long, value_name = "RULE", value_parser = start_rules(), ignore_case = true)]
    start: Option<StartRule>,
    #[command(flatten)]
    conventions: ConventionArgs,
    /// The start has a basic cell that ships 0
    #[arg(long)]
    degenerate: bool,
    /// Supply and demand differ
    #[arg(long)]
    unbalanced: bool,
    /// Some routes have a capacity, and the optimum fills at least one
    #[arg(long)]
    capacities: bool,
    /// Costs are distances between places on a map
    #[arg(long)]
    map: bool,
    /// Make this many different exercises, from the seed upwards, in the folder OUT
    #[arg(long, value_name = "N", requires = "output")]
    #[arg(value_parser = value_parser!(u16).range(1..=i64::from(MAX_EXAM_EXERCISES)))]
    count: Option<u16>,
    /// Write to this file instead of standard output; with --count, to this folder
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
}

impl NewArgs {
    /// The exercise's `[method]`. The user's configuration has no say, so that a seed means the same everywhere.
    fn settings(&self, console: &Console) -> Result<MethodSettings> {
        let mut settings = self.conventions.settings(console)?;
        if let Some(start) = self.start {
            settings.set(MethodKey::Start, start.name());
        }
        Ok(settings)
    }

    fn wish(&self, method: Method, lang: Lang) -> Result<Wish> {
        let Sides { rows, cols } = self.size;
        if rows.max(cols) > MAX_EXERCISE_LINES {
            bail!(say!(
                lang,
                cli_exercise_too_large,
                rows,
                columns = cols,
                most = MAX_EXERCISE_LINES
            ));
        }
        if method.start == StartRule::Given {
            bail!(say!(lang, cli_exercise_has_no_plan));
        }
        Ok(Wish {
            size: self.size,
            seed: self.seed.unwrap_or_else(seed_from_clock),
            start: method.start,
            conventions: method.conventions,
            pivots: self.pivots,
            degenerate: self.degenerate,
            unbalanced: self.unbalanced,
            map: self.map,
            capacities: self.capacities,
        })
    }
}

/// Under a million, so that it is easy to type again.
fn seed_from_clock() -> u64 {
    let now = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default();
    now.subsec_micros().into()
}

pub(super) fn run(args: &NewArgs, console: &Console) -> Result<Exit> {
    let lang = console.lang();
    let output = args.output.as_deref();
    let settings = args.settings(console)?;
    let wish = args.wish(Method::default().with(&settings), lang)?;
    check_zero_price(wish.conventions, wish.size, console)?;
    if let (Some(count), Some(folder)) = (args.count, output) {
        write_exam(&wish, &settings, count.into(), folder, console)?;
        return Ok(Exit::Done);
    }
    protect::check_workbook(output, lang)?;
    let Some(problem) = console.watch(label!(cli_searching), |_| exercise(&wish)) else {
        let flags = flags_for(&wish, &settings);
        bail!(say!(lang, cli_exercise_not_found, flags));
    };
    let text = file_text(problem, &wish, &settings, lang);
    console.write(output, |out| out.write_all(text.as_bytes()))?;
    Ok(Exit::Done)
}

/// Fills the folder at `path` with `count` exercises, or writes nothing.
fn write_exam(
    wish: &Wish,
    settings: &MethodSettings,
    count: usize,
    path: &Path,
    console: &Console,
) -> Result<()> {
    let lang = console.lang();
    let folder = ExamFolder::new(path, count, lang)?;
    let exercises = console.watch(label!(cli_searching), |progress| {
        exam(wish, count, progress)
    });
    let found = exercises.len();
    if found < count {
        let flags = flags_for(wish, settings);
        bail!(say!(lang, cli_exam_too_few, found, count, flags));
    }
    let mut texts = Vec::new();
    for (wish, problem) in exercises {
        texts.push(file_text(problem, &wish, settings, lang));
    }
    folder.fill(&texts)?;
    let others = folder.other_problems();
    if others > 0 {
        let folder = file_name(path);
        console.notice(&say!(lang, cli_exam_other_problems, folder, count = others));
    }
    Ok(())
}

/// An exercise's file, which begins with the command that makes it again.
fn file_text(mut problem: Problem, wish: &Wish, settings: &MethodSettings, lang: Lang) -> String {
    problem.title = Some(title(wish, lang));
    problem.method = settings.clone();
    let flags = flags_for(wish, settings);
    format!("# cartage new {flags}\n{}", toml::write(&problem))
}

/// The wishes hold under one starting rule only, so the title names it.
fn title(wish: &Wish, lang: Lang) -> String {
    let title = say!(lang, cli_exercise_title, seed = wish.seed);
    if wish.start == StartRule::default() {
        title
    } else {
        format!("{title} ({})", rule_title(wish.start, lang))
    }
}

/// The flags that make this exercise again.
fn flags_for(wish: &Wish, settings: &MethodSettings) -> String {
    let Sides { rows, cols } = wish.size;
    let mut flags = format!("--size {rows}x{cols} --seed {}", wish.seed);
    if wish.start != StartRule::default() {
        flags += &format!(" --start {}", wish.start.name());
    }
    if let Some(pivots) = wish.pivots {
        flags += &format!(" --pivots {pivots}");
    }
    if wish.degenerate {
        flags += " --degenerate";
    }
    if wish.unbalanced {
        flags += " --unbalanced";
    }
    if wish.capacities {
        flags += " --capacities";
    }
    if wish.map {
        flags += " --map";
    }
    for (key, value) in settings.iter().filter(|&(key, _)| key != MethodKey::Start) {
        flags += &format!(" --convention {}={value}", key.name());
    }
    flags
}
