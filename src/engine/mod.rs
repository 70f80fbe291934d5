//! The fast exact solver, for answers without steps.
//!
//! It is a network simplex ([`simplex`], [`basis`]) that pivots on a short list of promising cells ([`shortlist`]).
//! Passes over the whole matrix ([`scan`], or [`sparse`] where it is mostly M) find the cells that the list lacks,
//! and in the end prove that there are none. The start comes from the rows' cheapest cells ([`greedy`]) or from a
//! coarser problem ([`coarse`]). `docs/performance.md` gives the design.
//!
//! The engine calls the lines of the table's shorter side *hubs* and the others *spokes*. It ships from hubs to
//! spokes whichever of them are the rows: a table and its transpose are the same problem.

mod answer;
mod band;
mod basis;
mod coarse;
mod context;
mod greedy;
mod grouping;
mod picks;
mod preorder;
mod scan;
mod shortlist;
mod simplex;
mod sparse;
mod survey;
mod table;
#[cfg(test)]
mod tests;
mod tighten;
mod vector;
mod whole;

use self::context::Context;
use self::greedy::Greedy;
use self::simplex::Simplex;
use self::survey::Survey;
use self::table::Table;
use self::vector::Vectors;
use crate::base::progress::{Cancelled, Progress};
use crate::model::{Amount, Optimum, Tableau};

/// A best plan and the prices that prove it. They are the same on every processor, with any number of threads.
///
/// The plan holds only cells that ship, and has no loop. Where it ships on no M cell, no price holds M. u₁ is 0.
pub(crate) fn solve(tableau: &Tableau) -> Optimum {
    match solve_watched(tableau, &Progress::default()) {
        Ok(optimum) => optimum,
        Err(Cancelled) => unreachable!("nobody else holds this progress"),
    }
}

/// As [`solve`], but it reports to `progress`, and stops when asked. The amount of work is not known beforehand.
pub(crate) fn solve_watched(tableau: &Tableau, progress: &Progress) -> Result<Optimum, Cancelled> {
    progress.begin(0);
    solve_in(
        tableau,
        Context {
            vectors: Vectors::widest(),
            progress,
        },
    )
}

fn solve_in(tableau: &Tableau, context: Context) -> Result<Optimum, Cancelled> {
    let table = Table::new(tableau);
    let survey = Survey::new(&table, context)?;
    let greedy = Greedy::new(&table, &survey, context)?;
    if let Some(optimum) = greedy
        .as_ref()
        .and_then(|greedy| greedy.optimum(&table, &survey))
    {
        return Ok(optimum);
    }
    let goods: Amount = table.amounts.rows.iter().sum();
    // No index reaches 8 times the stand-in for M, and no flow 4 times the goods.
    if survey.big_m.max(goods) < i128::from(i64::MAX / 8) {
        Ok(answer::optimum(
            &table,
            &survey,
            &Simplex::<i64>::solve(&table, &survey, greedy, context)?,
        ))
    } else {
        Ok(answer::optimum(
            &table,
            &survey,
            &Simplex::<i128>::solve(&table, &survey, greedy, context)?,
        ))
    }
}
