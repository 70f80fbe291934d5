//! `cartage study`.

use anyhow::{Result, bail};
use clap::Args;

use super::Status;
use super::args::{one_of, size};
use super::console::Console;
use crate::analysis::{self, CostKind};
use crate::base::lang::say;
use crate::model::Sides;
use crate::report::study;
use crate::stepper::MAX_STEPPED_CELLS;

#[derive(Debug, Args)]
#[command(
    after_help = "Examples:\n  cartage study --size 5x7 --count 10000 --seed 1\n  cartage study --size 10x10 --kind geometric --csv"
)]
pub(super) struct Study {
    /// Sources x destinations
    #[arg(long, default_value = "5x7", value_name = "MxN", value_parser = size)]
    size: Sides<usize>,
    /// How many problems
    #[arg(long, default_value_t = 1000, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    count: u64,
    /// Which problems
    #[arg(long, default_value_t = 1, value_name = "N")]
    seed: u64,
    /// Costs from 1 to 99, or distances between places
    #[arg(long, default_value = "uniform", value_parser = one_of(&[("uniform", CostKind::Uniform), ("geometric", CostKind::Geometric)]))]
    kind: CostKind,
    /// Answer in JSON
    #[arg(long)]
    json: bool,
    /// Answer in CSV
    #[arg(long, conflicts_with = "json")]
    csv: bool,
}

pub(super) fn run(args: &Study, console: &Console) -> Result<Status> {
    let Study {
        size,
        count,
        seed,
        kind,
        ..
    } = *args;
    if size.area() > MAX_STEPPED_CELLS {
        let Sides { rows, cols } = size;
        bail!(say!(
            console.lang(),
            "{rows}×{cols} is past the 250,000 cells that can be stepped through",
            "{rows}×{cols} supera las 250.000 casillas que se pueden recorrer paso a paso"
        ));
    }
    let plan = analysis::Study {
        size,
        kind,
        count,
        seed,
    };
    let summary = console.watch(["Studying", "Estudiando"], |progress| plan.run(progress))?;
    console.write(None, |out| {
        Ok(match (args.json, args.csv) {
            (true, _) => study::write_json(out, &plan, &summary, console.voice(None)),
            (_, true) => study::write_csv(out, &summary),
            _ => study::write_text(out, &plan, &summary, console.voice(None)),
        }?)
    })?;
    Ok(Status::Done)
}
