//! `cartage new`.

use std::path::PathBuf;
use std::time::SystemTime;

use anyhow::{Result, anyhow, bail};
use clap::Args;

use super::args::{size, start_rules};
use super::console::Console;
use super::{Status, protect};
use crate::analysis::{MAX_EXERCISE_LINES, Wish, exercise};
use crate::base::lang::say;
use crate::explain::rule_title;
use crate::formats::toml;
use crate::model::Sides;
use crate::start::StartRule;

const EXAMPLES: &str = "\
The optimum is unique, and the same flags give the same problem on every platform.

Examples:
  cartage new --size 3x4 --seed 7 -o exercise.toml
  cartage new --size 4x5 --seed 1 --start northwest --pivots 3 --unbalanced";

#[derive(Debug, Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct New {
    /// Sources x destinations
    #[arg(long, default_value = "3x4", value_name = "MxN", value_parser = size)]
    size: Sides<usize>,
    /// Which problem to make [default: any; the file says which]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// Exactly this many pivots lead from the start to the optimum
    #[arg(long, value_name = "K")]
    pivots: Option<usize>,
    /// The starting rule that --pivots and --degenerate speak of [default: lopez]
    #[arg(long, value_name = "RULE", value_parser = start_rules(), ignore_case = true)]
    start: Option<StartRule>,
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

pub(super) fn run(args: &New, console: &Console) -> Result<Status> {
    let lang = console.lang();
    let New {
        size,
        pivots,
        degenerate,
        unbalanced,
        map,
        ..
    } = *args;
    let (start, Sides { rows, cols }) = (args.start.unwrap_or_default(), size);
    if rows.max(cols) > MAX_EXERCISE_LINES {
        bail!(say!(
            lang,
            "{rows}×{cols} is past the limit of {MAX_EXERCISE_LINES}×{MAX_EXERCISE_LINES} for an exercise",
            "{rows}×{cols} supera el límite de {MAX_EXERCISE_LINES}×{MAX_EXERCISE_LINES} para un ejercicio"
        ));
    }
    if start == StartRule::Given {
        bail!(say!(
            lang,
            "an exercise has no `plan`; choose another --start",
            "un ejercicio no tiene `plan`; elige otro --start"
        ));
    }
    protect::check_workbook(args.output.as_deref(), lang)?;
    let seed = args.seed.unwrap_or_else(|| {
        SystemTime::UNIX_EPOCH
            .elapsed()
            .map_or(0, |now| now.subsec_micros().into())
    });
    let wish = Wish {
        size,
        seed,
        start,
        pivots,
        degenerate,
        unbalanced,
        map,
    };
    let flags = flags(&wish);
    let mut problem = console.watch(["Searching", "Buscando"], |_| exercise(&wish)).ok_or_else(|| {
        anyhow!(say!(
            lang,
            "found no problem for `{flags}`, and there may be none; ask for less, or for another size",
            "no se halló ningún problema para `{flags}`, y puede que no exista; pide menos, u otro tamaño"
        ))
    })?;
    // The wishes hold under this rule only, and the file has no key for one.
    let rule = Some(start)
        .filter(|&rule| rule != StartRule::default())
        .map_or_else(String::new, |rule| format!(" ({})", rule_title(rule, lang)));
    problem.title = Some(say!(
        lang,
        "Exercise {seed}{rule}",
        "Ejercicio {seed}{rule}"
    ));
    console.write(args.output.as_deref(), |out| {
        Ok(write!(
            out,
            "# cartage new {flags}\n{}",
            toml::write(&problem)
        )?)
    })?;
    Ok(Status::Done)
}

/// The flags that make this exercise again.
fn flags(wish: &Wish) -> String {
    let optional = [
        (wish.start != StartRule::default()).then(|| format!(" --start {}", wish.start.name())),
        wish.pivots.map(|pivots| format!(" --pivots {pivots}")),
        wish.degenerate.then(|| " --degenerate".to_owned()),
        wish.unbalanced.then(|| " --unbalanced".to_owned()),
        wish.map.then(|| " --map".to_owned()),
    ];
    format!(
        "--size {}x{} --seed {}{}",
        wish.size.rows,
        wish.size.cols,
        wish.seed,
        optional.into_iter().flatten().collect::<String>()
    )
}
