//! A matrix that is mostly M, as a list of its allowed cells in compressed rows.

use super::vector::{LANES, Lanes, set_bits};
use crate::engine::integer::Integer;

/// Allowed cells are sought this many at a time, a bit for each in a `u64`. The branch on whether there are any is
/// taken at random, and a wrong guess costs more than four vectors do.
const CELLS_PER_TEST: usize = 4 * LANES;

/// The allowed cells of some consecutive rows.
#[derive(Default)]
pub(super) struct SparseRows {
    /// Where each row's cells end.
    ends: Vec<u32>,
    cols: Vec<u32>,
    /// The costs to minimise.
    costs: Vec<i64>,
}

/// The allowed cells of one row.
#[derive(Clone, Copy)]
pub(super) struct SparseRow<'a> {
    pub cols: &'a [u32],
    pub costs: &'a [i64],
}

impl SparseRows {
    /// Adds the row that `stored` holds, and returns its allowed costs.
    #[inline(always)]
    pub(super) fn push<C: Integer>(
        &mut self,
        set: impl Lanes<C>,
        stored: &[C],
        sign_mask: i64,
    ) -> &[i64] {
        let first = self.cols.len();
        let in_vectors = stored.len() - stored.len() % LANES;
        for (test, cells) in stored[..in_vectors].chunks(CELLS_PER_TEST).enumerate() {
            let mut allowed = 0;
            for (vector, cells) in cells.chunks_exact(LANES).enumerate() {
                let is_allowed = set.less(set.load(cells), set.splat(C::MAX));
                allowed |= u64::from(set.bits(is_allowed)) << (vector * LANES);
            }
            let start = test * CELLS_PER_TEST;
            self.cols
                .extend(set_bits(allowed).map(|at| (start + at) as u32));
        }
        for (col, &cost) in stored.iter().enumerate().skip(in_vectors) {
            if cost != C::MAX {
                self.cols.push(col as u32);
            }
        }
        let costs = self.cols[first..]
            .iter()
            .map(|&col| stored[col as usize].cast::<i64>());
        self.costs
            .extend(costs.map(|cost| (cost ^ sign_mask) - sign_mask));
        self.ends.push(self.cols.len() as u32);
        &self.costs[first..]
    }
}

/// All the rows of `batches`, in order.
pub(super) fn rows_of(batches: &[SparseRows]) -> Vec<SparseRow<'_>> {
    let mut rows = Vec::with_capacity(batches.iter().map(|batch| batch.ends.len()).sum());
    for batch in batches {
        let mut start = 0;
        for &end in &batch.ends {
            let end = end as usize;
            rows.push(SparseRow {
                cols: &batch.cols[start..end],
                costs: &batch.costs[start..end],
            });
            start = end;
        }
    }
    rows
}
