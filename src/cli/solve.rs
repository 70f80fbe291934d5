//! `cartage solve`.

use std::path::{Path, PathBuf};
use std::time::Instant;

use anyhow::{Result, bail};
use clap::Args;

use super::console::Console;
use super::flags::ReadArgs;
use super::input::{self, NotedProblem};
use super::method::{MethodArgs, check_zero_price};
use super::status::Exit;
use super::{export, protect};
use crate::analysis::Solved;
use crate::base::lang::{label, say};
use crate::formats::export::{PlanFormat, write_plan};
use crate::model::{MethodKey, MethodSettings, Optimum, ZeroPrice};
use crate::report::solution::{MethodWalk, SolveReport, Timing};
use crate::report::solution_json;
use crate::stepper::{Run, Solver};

const EXAMPLES: &str = "\
The fast engine finds the plan, unless a flag asks for steps: --steps, --start, --improve, or a
--convention that changes them.

Examples:
  cartage solve problems/taha.toml
  cartage solve problems/taha.toml --start vogel --steps
  cartage solve costs.xlsx -o plan.xlsx
  cartage solve - --json < costs.csv";

#[derive(Debug, Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct SolveArgs {
    /// The problem; - reads standard input
    file: PathBuf,
    /// Answer in JSON
    #[arg(long)]
    json: bool,
    /// List every step, with its reason
    #[arg(long)]
    steps: bool,
    /// Report the seconds spent reading and solving
    #[arg(long)]
    timing: bool,
    /// Write to this file: the plan as a table if it ends in .csv or .xlsx, else the answer
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    #[command(flatten)]
    method: MethodArgs,
    #[command(flatten)]
    read: ReadArgs,
}

impl SolveArgs {
    fn output_ends_in(&self, ending: &str) -> bool {
        let actual = self.output.as_deref().and_then(Path::extension);
        actual.is_some_and(|actual| actual.eq_ignore_ascii_case(ending))
    }

    /// The kind of table that `-o` asks for, if any.
    fn plan_format(&self) -> Option<PlanFormat> {
        if self.output_ends_in("csv") {
            Some(PlanFormat::Csv)
        } else if self.output_ends_in("xlsx") {
            Some(PlanFormat::Xlsx)
        } else {
            None
        }
    }
}

pub(super) fn run(args: &SolveArgs, console: &Console) -> Result<Exit> {
    let lang = console.lang();
    let layers = args.method.layers(console)?;
    protect::check(&args.file, args.output.as_deref(), lang)?;
    if args.output_ends_in("ods") || args.output_ends_in("xls") {
        bail!(say!(lang, cli_plan_formats));
    }

    let began = Instant::now();
    let NotedProblem {
        problem,
        mut notices,
    } = input::read(&args.file, &args.read, console)?;
    protect::check_piped(
        &args.file,
        args.output.as_deref(),
        &problem,
        &args.read.options(),
        lang,
    )?;
    let read_at = Instant::now();

    let tableau = input::tableau(problem, console)?;
    let method = layers.method(&tableau);
    let solver = if args.steps || asks_for_steps(&layers.flags) {
        Some(input::solver(&args.file, &tableau, method, console)?)
    } else {
        check_zero_price(method.conventions, tableau.size(), console)?;
        None
    };
    let mut walk = solver.as_ref().map(|solver| MethodWalk {
        solver,
        run: Run::default(),
        length: 0,
        lists_steps: args.steps,
    });
    let optimum = match &mut walk {
        Some(walk) => walk_to_optimum(walk, console)?,
        None => input::optimum(&tableau, console)?,
    };
    let timing = Timing {
        read: (read_at - began).as_secs_f64(),
        solve: read_at.elapsed().as_secs_f64(),
    };

    // A method's plan must stay the one that its steps reach. A verdict's proofs can take solving again.
    let solved = console.watch(label!(cli_solving), |_| match walk {
        Some(_) => Solved::new(tableau, optimum),
        None => with_zero_price(
            Solved::tidied(tableau, optimum),
            method.conventions.zero_price,
        ),
    });
    notices.extend(write_table(args, &solved, console)?);
    let report = SolveReport {
        solved: &solved,
        walk,
        notices: &notices,
        timing: args.timing.then_some(timing),
    };
    write_answer(args, &report, console)?;
    Ok(Exit::of(solved.best()))
}

fn asks_for_steps(flags: &MethodSettings) -> bool {
    flags.iter().any(|(key, _)| match key {
        MethodKey::Start | MethodKey::Improve => true,
        MethodKey::Convention(key) => key.changes_steps(),
    })
}

/// The engine's answer, with the price at 0 that the user has named, if any.
fn with_zero_price(mut solved: Solved, zero_price: ZeroPrice) -> Solved {
    if zero_price != ZeroPrice::default() {
        let line = zero_price.line(&solved.optimum.plan, solved.tableau.size());
        solved.optimum.prices.set_zero(line);
    }
    solved
}

/// Runs the method to its end, and counts its steps in `walk`.
fn walk_to_optimum(walk: &mut MethodWalk<'_>, console: &Console) -> Result<Optimum> {
    let solver: &Solver = walk.solver;
    let optimum = console.watch(label!(cli_stepping), |progress| {
        solver.run(progress, |step| {
            walk.run.count(step);
            walk.length += 1;
        })
    })?;
    Ok(optimum)
}

/// Writes the plan as a table, if `-o` asks for one. Where no plan exists, gives and returns a notice instead.
fn write_table(args: &SolveArgs, solved: &Solved, console: &Console) -> Result<Option<String>> {
    let lang = console.lang();
    let (Some(output), Some(format)) = (&args.output, args.plan_format()) else {
        return Ok(None);
    };
    if solved.best().is_none() {
        let file = input::file_name(output);
        let notice = if output.is_file() {
            say!(lang, cli_older_plan_stays, file)
        } else {
            say!(lang, cli_plan_not_written, file)
        };
        console.notice(&notice);
        return Ok(Some(notice));
    }
    console.write(Some(output), |out| {
        write_plan(&solved.tableau, &solved.optimum.plan, format, out)
            .map_err(|error| export::failure(error, lang))
    })?;
    Ok(None)
}

/// The answer goes to the file of `-o`, unless that file is for the table.
fn write_answer(args: &SolveArgs, report: &SolveReport<'_>, console: &Console) -> Result<()> {
    let has_table = args.plan_format().is_some();
    let output = if has_table {
        None
    } else {
        args.output.as_deref()
    };
    let voice = console.voice(output);
    if args.json || args.output_ends_in("json") {
        console.write(output, |out| solution_json::write(out, report, voice))
    } else if has_table && !args.steps && !args.timing {
        console.write(output, |out| report.write_verdict(out, voice))
    } else {
        console.write(output, |out| report.write_text(out, voice))
    }
}
