//! Potentials for every line, from those of a few rows.
//!
//! The *c-transform* of one side's potentials gives each line of the other side the highest potential that makes no
//! reduced cost negative: `v = min(c - u)`.

use super::problem::DenseProblem;
use super::runtime::Runtime;
use super::summary::CostSummary;
use crate::base::progress::Cancelled;
use crate::engine::integer::{Integer, largest};
use crate::model::{CostCells, Sides};

/// How many rows a thread takes at a time: worth handing over, and yet several batches for each thread.
const BATCH_ROWS: usize = 128;

/// Transforms the rows `known` into all the columns, and those into all the rows. A line that meets only M keeps
/// its potential.
pub(super) fn c_transform<N: Integer>(
    problem: &DenseProblem,
    summary: &CostSummary,
    known: &[usize],
    potentials: &mut Sides<Vec<N>>,
    runtime: Runtime,
) -> Result<(), Cancelled> {
    let bound =
        2 * summary.magnitude + largest(&potentials.rows).max(largest(&potentials.cols)) + 2;
    match problem.matrix.cells() {
        CostCells::Narrow(cells) if bound < i32::MAX.wide() => {
            in_width::<_, i32, _>(problem, cells, known, potentials, runtime)
        }
        CostCells::Narrow(cells) => in_width::<_, N, _>(problem, cells, known, potentials, runtime),
        CostCells::Wide(cells) if bound < i64::MAX.wide() => {
            in_width::<_, i64, _>(problem, cells, known, potentials, runtime)
        }
        CostCells::Wide(cells) => {
            in_width::<_, i128, _>(problem, cells, known, potentials, runtime)
        }
    }
}

/// `C` is the type of a stored cost, and `L` that of a cost less a potential.
fn in_width<C: Integer, L: Integer, N: Integer>(
    problem: &DenseProblem,
    cells: &[C],
    known: &[usize],
    potentials: &mut Sides<Vec<N>>,
    runtime: Runtime,
) -> Result<(), Cancelled> {
    let Sides { rows, cols } = problem.matrix.size();
    let sign_mask = problem.sign_mask::<L>();
    let mut v = vec![L::MAX; cols];
    for &row in known {
        runtime.progress.advance(1)?;
        let u = potentials.rows[row].cast();
        runtime.vectors.run(
            #[inline(always)]
            || {
                for (v, &cost) in v.iter_mut().zip(&cells[row * cols..][..cols]) {
                    *v = cost_less(cost, sign_mask, u).min(*v);
                }
            },
        );
    }
    for (v, potential) in v.iter_mut().zip(&mut potentials.cols) {
        if *v == L::MAX {
            *v = potential.cast();
        }
        *potential = v.cast();
    }

    let mut batches: Vec<_> = potentials.rows[..rows]
        .chunks_mut(BATCH_ROWS)
        .zip(cells.chunks(BATCH_ROWS * cols))
        .collect();
    runtime.map(&mut batches, cells.len(), |(potentials, cells)| {
        for (potential, costs) in potentials.iter_mut().zip(cells.chunks_exact(cols)) {
            let u = runtime.vectors.run(
                #[inline(always)]
                || least_cost_less(costs, sign_mask, &v),
            );
            if u != L::MAX {
                *potential = u.cast();
            }
        }
    })?;
    Ok(())
}

#[inline(always)]
fn least_cost_less<C: Integer, L: Integer>(costs: &[C], sign_mask: L, potentials: &[L]) -> L {
    let mut least = L::MAX;
    for (&cost, &potential) in costs.iter().zip(potentials) {
        least = least.min(cost_less(cost, sign_mask, potential));
    }
    least
}

/// The cost to minimise, less `potential`. `L::MAX` for M.
#[inline(always)]
fn cost_less<C: Integer, L: Integer>(stored: C, sign_mask: L, potential: L) -> L {
    let difference = (stored.cast::<L>() ^ sign_mask).wrapping_sub(potential + sign_mask);
    if stored == C::MAX { L::MAX } else { difference }
}
