//! Exact answers without steps, and the check that every answer passes.
//!
//! [`solve`] is the one entry. It hands a problem to the solver for its kind of routes, each in a folder of its
//! own: [`dense`] for a matrix. [`certify`] shares no code with any solver.

mod check;
mod dense;

use self::check::certify_plan;
pub(crate) use self::check::{Flaw, certify, check};
use crate::base::progress::{Cancelled, Progress};
use crate::model::{Optimum, Routes, Tableau};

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
    let optimum = match &tableau.problem().routes {
        Routes::Matrix(matrix) => dense::solve(tableau, matrix, progress)?,
    };
    certify_plan(tableau, &optimum);
    Ok(optimum)
}
