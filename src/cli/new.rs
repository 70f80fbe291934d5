//! `cartage new`.

use std::path::PathBuf;
use std::time::SystemTime;

use anyhow::{Result, bail};
use clap::Args;

use super::choices::{size, start_rules};
use super::console::Console;
use super::method::{ConventionArgs, check_zero_price};
use super::protect;
use super::status::Exit;
use crate::analysis::{MAX_EXERCISE_LINES, Wish, exercise};
use crate::base::lang::{Lang, label, say};
use crate::explain::rule_title;
use crate::formats::toml;
use crate::model::{MethodKey, MethodSettings, Sides};
use crate::start::StartRule;
use crate::stepper::Method;

const EXAMPLES: &str = "\
The optimum is unique, and the same flags give the same problem on every platform.

Examples:
  cartage new --size 3x4 --seed 7 -o exercise.toml
  cartage new --size 4x5 --seed 1 --start northwest --pivots 3 --unbalanced";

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
    /// Costs are distances between places on a map
    #[arg(long)]
    map: bool,
    /// Write to this file instead of standard output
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
    protect::check_workbook(output, lang)?;
    let flags = flags_for(&wish, &settings);
    let Some(mut problem) = console.watch(label!(cli_searching), |_| exercise(&wish)) else {
        bail!(say!(lang, cli_exercise_not_found, flags));
    };
    problem.title = Some(title(&wish, lang));
    problem.method = settings;
    let text = toml::write(&problem);
    console.write(output, |out| write!(out, "# cartage new {flags}\n{text}"))?;
    Ok(Exit::Done)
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
    if wish.map {
        flags += " --map";
    }
    for (key, value) in settings.iter().filter(|&(key, _)| key != MethodKey::Start) {
        flags += &format!(" --convention {}={value}", key.name());
    }
    flags
}
