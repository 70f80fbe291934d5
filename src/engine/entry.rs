//! Hands a tableau to the solver for its kind of routes.

use super::check::{certify_plan, certify_shortfall};
use super::{dense, network};
use crate::base::progress::{Cancelled, Progress};
use crate::model::{Cell, Optimum, Plan, Routes, Side, Sides, Tableau, Value};

/// A best plan and the prices that prove it. They are the same on every processor, with any number of threads.
///
/// The plan holds only cells that ship, and those that are not at a limit have no loop. Where its total holds M,
/// no plan exists; otherwise no price holds M. u₁ is 0.
pub(crate) fn solve(tableau: &Tableau) -> Optimum {
    match solve_watched(tableau, &Progress::default()) {
        Ok(optimum) => optimum,
        Err(Cancelled) => unreachable!("nobody else holds this progress"),
    }
}

/// As [`solve`], but it reports to `progress`, and stops when asked. The amount of work is not known beforehand.
pub(crate) fn solve_watched(tableau: &Tableau, progress: &Progress) -> Result<Optimum, Cancelled> {
    progress.begin(0);
    let optimum = match (&tableau.problem().routes, tableau.horizon()) {
        (Routes::Matrix(matrix), None) => dense::solve(tableau, matrix, progress)?,
        (Routes::Matrix(matrix), Some(horizon)) => {
            let fast_enough = matrix.repriced(|_, time| (time <= horizon).then_some(time));
            dense::solve(tableau, &fast_enough, progress)?
        }
        (Routes::List(_), _) => match network::solve(tableau, progress)? {
            Some(optimum) => optimum,
            None => return Ok(without_a_plan(tableau)),
        },
    };
    certify_plan(tableau, &optimum);
    Ok(optimum)
}

/// Amounts that add up, by the north-west corner rule. As no plan exists, they are bound to cost M somewhere.
/// The prices mean nothing: the proof is a [`cut`].
fn without_a_plan(tableau: &Tableau) -> Optimum {
    let mut left = tableau.amounts().clone();
    let mut plan = Plan::default();
    let mut cell = Cell::default();
    while tableau.size().holds(cell) {
        let amount = left.rows[cell.row].min(left.cols[cell.col]);
        plan.add(cell, amount);
        left.rows[cell.row] -= amount;
        left.cols[cell.col] -= amount;
        if left.rows[cell.row] == 0 {
            cell.row += 1;
        } else {
            cell.col += 1;
        }
    }
    let prices = tableau.size().per_line(|_| Value::ZERO);
    Optimum { plan, prices }
}

/// Per line, whether it is among those that together hold more than they can get rid of (`Side::Row`), or need more
/// than can reach them. `None` if a plan exists.
///
/// It is the smallest such cut that accounts for all that is missing, and it has been checked. A depot without a
/// throughput is in it with both its lines, or with neither.
pub(crate) fn cut(tableau: &Tableau, side: Side) -> Option<Sides<Vec<bool>>> {
    let inside = network::cut(tableau, side)?;
    certify_shortfall(tableau, side, &inside);
    Some(inside)
}
