//! A matrix that is mostly M, as a list of its allowed cells, and the pass over that list.

use std::hint::select_unpredictable;

use super::context::Context;
use super::table::{Route, Table};
use super::vector::{LANES, Lanes, ones};
use super::whole::Whole;
use crate::base::progress::Cancelled;
use crate::model::{Cell, Sides};

/// A line's cells take turns in this many classes, and a pass picks the best of each class.
const ROW_CLASSES: usize = 4;
const COL_CLASSES: usize = 4;

/// The allowed cells of some consecutive rows.
#[derive(Default)]
pub(super) struct SparseRows {
    /// Where each row's cells end.
    ends: Vec<u32>,
    cols: Vec<u32>,
    /// The costs to minimise.
    costs: Vec<i64>,
}

/// The best cell of a class so far.
#[derive(Clone, Copy)]
struct Best<N> {
    index: N,
    row: u32,
    /// Its position among the row's cells.
    at: u32,
}

impl SparseRows {
    /// Adds the row that `stored` holds, and returns its allowed costs.
    #[inline(always)]
    pub(super) fn push<C: Whole>(&mut self, set: impl Lanes<C>, stored: &[C], flip: i64) -> &[i64] {
        let (first, whole_runs) = (self.cols.len(), stored.len() - stored.len() % LANES);
        // One branch for four runs: it is taken at random, and a wrong guess costs more than they do.
        for (group, runs) in stored[..whole_runs].chunks(4 * LANES).enumerate() {
            let mut allowed = 0;
            for (run, cells) in runs.chunks_exact(LANES).enumerate() {
                allowed |= u64::from(set.bits(set.less(set.load(cells), set.splat(C::MAX))))
                    << (run * LANES);
            }
            self.cols
                .extend(ones(allowed).map(|at| (group * 4 * LANES + at) as u32));
        }
        self.cols.extend(
            (whole_runs..stored.len())
                .filter(|&col| stored[col] != C::MAX)
                .map(|col| col as u32),
        );
        self.costs.extend(
            self.cols[first..]
                .iter()
                .map(|&col| (stored[col as usize].cast::<i64>() ^ flip) - flip),
        );
        self.ends.push(self.cols.len() as u32);
        &self.costs[first..]
    }

    /// Each row's columns and costs.
    fn rows(&self) -> impl Iterator<Item = (&[u32], &[i64])> {
        let starts = [0].into_iter().chain(self.ends.iter().copied());
        let spans = starts
            .zip(&self.ends)
            .map(|(start, &end)| start as usize..end as usize);
        spans.map(|span| (&self.cols[span.clone()], &self.costs[span]))
    }
}

/// Every cell of `blocks`, which cover the matrix.
pub(super) fn all_cells<N: Whole>(table: &Table, blocks: &[SparseRows]) -> Vec<Route<N>> {
    let mut routes = Vec::with_capacity(blocks.iter().map(|block| block.cols.len()).sum());
    for (row, (cols, costs)) in blocks.iter().flat_map(SparseRows::rows).enumerate() {
        let route = |(&col, cost): (&u32, &i64)| {
            Route::new(table.hub_side(), Cell::new(row, col as usize), cost.cast())
        };
        routes.extend(cols.iter().zip(costs).map(route));
    }
    routes
}

/// The best few cells of each line, among those whose index is at most `limit`.
pub(super) fn best_cells<N: Whole>(
    table: &Table,
    blocks: &[SparseRows],
    prices: &Sides<Vec<N>>,
    limit: N,
    context: Context,
) -> Result<Vec<Route<N>>, Cancelled> {
    let none = Best {
        index: N::MAX,
        row: u32::MAX,
        at: 0,
    };
    let rows: Vec<_> = blocks.iter().flat_map(SparseRows::rows).collect();
    let mut in_rows = vec![[none; ROW_CLASSES]; rows.len()];
    let mut in_cols = vec![[none; COL_CLASSES]; table.matrix.size().cols];
    for (row, (&(cols, costs), in_row)) in rows.iter().zip(&mut in_rows).enumerate() {
        context.progress.advance(0)?;
        let u = prices.rows[row];
        for (at, (&col, &cost)) in cols.iter().zip(costs).enumerate() {
            let index = cost.cast::<N>() - u - prices.cols[col as usize];
            if index > limit {
                continue;
            }
            let cell = Best {
                index,
                row: row as u32,
                at: at as u32,
            };
            // Ties: the last before the diagonal, or else the first after it, so that lines pick different partners.
            let is_before = col as usize * rows.len() < row * in_cols.len();
            for (best, wins_tie) in [
                (&mut in_row[at % ROW_CLASSES], is_before),
                (&mut in_cols[col as usize][row % COL_CLASSES], !is_before),
            ] {
                *best =
                    select_unpredictable(index - N::of(wins_tie.into()) < best.index, cell, *best);
            }
        }
    }
    let is_cell = |best: &&Best<N>| best.row != none.row;
    let is_new = |best: &&Best<N>| {
        let in_row = in_rows[best.row as usize][best.at as usize % ROW_CLASSES];
        in_row.at != best.at
    };
    let picks = in_rows
        .iter()
        .flatten()
        .filter(is_cell)
        .chain(in_cols.iter().flatten().filter(is_cell).filter(is_new));
    let route = |best: &Best<N>| {
        let (row, at) = (best.row as usize, best.at as usize);
        Route::new(
            table.hub_side(),
            Cell::new(row, rows[row].0[at] as usize),
            rows[row].1[at].cast(),
        )
    };
    Ok(picks.map(route).collect())
}
