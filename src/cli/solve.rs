//! `cartage solve`.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Instant;

use anyhow::{Result, bail};
use clap::Args;

use super::args::MethodArgs;
use super::console::Console;
use super::input::{self, Input, ReadArgs};
use super::{Status, export, protect};
use crate::analysis::Solved;
use crate::base::lang::{Lang, say};
use crate::formats::export::{PlanFormat, write_plan};
use crate::model::{Optimum, Tableau};
use crate::report::solution::{Report, Seconds, Walk, write_verdict};
use crate::stepper::{Run, Solver};

const EXAMPLES: &str = "\
With none of --start, --improve and --steps, the fast engine finds the plan.

Examples:
  cartage solve problems/taha.toml
  cartage solve problems/taha.toml --start vogel --steps
  cartage solve costs.xlsx -o plan.xlsx
  cartage solve - --json < costs.csv";

#[derive(Debug, Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Solve {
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

impl Solve {
    /// The kind of table that `-o` asks for, if any.
    fn plan_format(&self) -> Option<PlanFormat> {
        if self.output_is("csv") {
            Some(PlanFormat::Csv)
        } else if self.output_is("xlsx") {
            Some(PlanFormat::Xlsx)
        } else {
            None
        }
    }

    fn output_is(&self, ending: &str) -> bool {
        self.output
            .as_deref()
            .and_then(Path::extension)
            .is_some_and(|it| it.eq_ignore_ascii_case(ending))
    }
}

pub(super) fn run(args: &Solve, console: &Console) -> Result<Status> {
    let method = args.method.method(console.lang())?;
    protect::check(&args.file, args.output.as_deref(), console.lang())?;
    if args.output_is("ods") || args.output_is("xls") {
        bail!(say!(
            console.lang(),
            "a plan is written as .csv or .xlsx, which every spreadsheet opens",
            "el plan se escribe como .csv o .xlsx, que toda hoja de cálculo abre"
        ));
    }
    let began = Instant::now();
    let Input {
        problem,
        mut notices,
    } = args.read.input(&args.file, console)?;
    if let Some(output) = &args.output
        && !args.file.is_file()
    {
        protect::check_piped(&problem, output, &args.read.options(), console.lang())?;
    }
    let read = began.elapsed();

    let tableau = Arc::new(Tableau::new(problem));
    let stepwise = args.steps || args.method != MethodArgs::default();
    let solver = stepwise
        .then(|| input::solver(&args.file, &tableau, method, console))
        .transpose()?;
    let (optimum, walk) = match &solver {
        Some(solver) => {
            walk(solver, args.steps, console).map(|(optimum, walk)| (optimum, Some(walk)))?
        }
        None => (input::optimum(&tableau, console)?, None),
    };
    let seconds = Seconds {
        read: read.as_secs_f64(),
        solve: (began.elapsed() - read).as_secs_f64(),
    };

    let solved = if stepwise {
        Solved::new(tableau, optimum)
    } else {
        Solved::tidied(tableau, optimum)
    };
    if let Some(output) = &args.output
        && args.plan_format().is_some()
        && solved.best().is_none()
    {
        let notice = not_written(output, console.lang());
        console.notice(&notice);
        notices.push(notice);
    }
    write(
        args,
        &Report {
            solved: &solved,
            walk,
            notices,
            seconds: args.timing.then_some(seconds),
        },
        console,
    )?;
    Ok(Status::of(solved.best().is_some()))
}

fn not_written(output: &Path, lang: Lang) -> String {
    let file = input::label(output);
    if output.is_file() {
        say!(
            lang,
            "{file}: not written, since no plan exists; the file that is there is older, and does not answer this problem",
            "{file}: no se escribió, pues no existe ningún plan; el archivo que hay es anterior, y no responde a este problema"
        )
    } else {
        say!(
            lang,
            "{file}: not written, since no plan exists",
            "{file}: no se escribió, pues no existe ningún plan"
        )
    }
}

fn walk<'a>(
    solver: &'a Solver,
    lists_steps: bool,
    console: &Console,
) -> Result<(Optimum, Walk<'a>)> {
    let mut walk = Walk {
        solver,
        run: Run::default(),
        length: 0,
        lists_steps,
    };
    let optimum = console.watch(["Stepping", "Avanzando"], |progress| {
        solver.run(progress, |step| {
            walk.run.count(step);
            walk.length += 1;
        })
    })?;
    Ok((optimum, walk))
}

fn write(args: &Solve, report: &Report<'_>, console: &Console) -> Result<()> {
    let plan_format = args.plan_format();
    let Solved {
        tableau, optimum, ..
    } = report.solved;
    if let (Some(format), Some(_)) = (plan_format, report.solved.best()) {
        let table = |out: &mut dyn std::io::Write| write_plan(tableau, &optimum.plan, format, out);
        console.write(args.output.as_deref(), |out| {
            table(out).map_err(|error| export::failure(error, console))
        })?;
    }
    let output = args.output.as_deref().filter(|_| plan_format.is_none());
    let voice = console.voice(output);
    console.write(output, |out| {
        Ok(match plan_format {
            _ if args.json || args.output_is("json") => report.write_json(out, voice),
            Some(_) if !args.steps && !args.timing => write_verdict(out, report.solved, voice),
            _ => report.write_text(out, voice),
        }?)
    })
}
