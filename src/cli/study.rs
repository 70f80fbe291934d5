//! `cartage study`.

use anyhow::{Result, bail};
use clap::Args;

use super::choices::{one_of, size};
use super::console::Console;
use super::method::{ConventionArgs, check_zero_price};
use super::status::Exit;
use crate::analysis::{CostKind, Study};
use crate::base::lang::{grouped, label, say};
use crate::model::{Conventions, Sides};
use crate::report::study::{write_csv, write_json, write_text};
use crate::stepper::MAX_STEPPED_CELLS;

const EXAMPLES: &str = "\
Examples:
  cartage study --size 5x7 --count 10000 --seed 1
  cartage study --size 10x10 --kind geometric --csv";

const COST_KINDS: [(&str, CostKind); 2] = [
    ("uniform", CostKind::Uniform),
    ("geometric", CostKind::Geometric),
];

#[derive(Debug, Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct StudyArgs {
    /// Sources x destinations
    #[arg(long, default_value = "5x7", value_name = "MxN", value_parser = size)]
    size: Sides<usize>,
    /// How many problems
    #[arg(long, default_value_t = 1000, value_name = "N")]
    #[arg(value_parser = clap::value_parser!(u64).range(1..))]
    count: u64,
    /// Which problems
    #[arg(long, default_value_t = 1, value_name = "N")]
    seed: u64,
    /// Costs from 1 to 99, or distances between places
    #[arg(long, default_value = "uniform", value_parser = one_of(&COST_KINDS))]
    kind: CostKind,
    /// Answer in JSON
    #[arg(long)]
    json: bool,
    /// Answer in CSV
    #[arg(long, conflicts_with = "json")]
    csv: bool,
    #[command(flatten)]
    conventions: ConventionArgs,
}

pub(super) fn run(args: &StudyArgs, console: &Console) -> Result<Exit> {
    let lang = console.lang();
    if args.size.area() > MAX_STEPPED_CELLS {
        bail!(say!(
            lang,
            cli_study_too_large,
            rows = args.size.rows,
            columns = args.size.cols,
            most = grouped(lang, MAX_STEPPED_CELLS),
        ));
    }
    let flags = args.conventions.settings_for_every_rule(console)?;
    let conventions = flags.over(Conventions::default());
    check_zero_price(conventions, args.size, console)?;
    let study = Study {
        size: args.size,
        kind: args.kind,
        count: args.count,
        seed: args.seed,
        conventions,
    };
    let summary = console.watch(label!(cli_studying), |progress| study.run(progress))?;
    let voice = console.voice(None);
    if args.json {
        console.write(None, |out| write_json(out, &study, &summary, voice))?;
    } else if args.csv {
        console.write(None, |out| write_csv(out, &summary))?;
    } else {
        console.write(None, |out| write_text(out, &study, &summary, voice))?;
    }
    Ok(Exit::Done)
}
