//! Where the solver runs: its vector instructions, its threads, and who is watching.

use rayon::prelude::*;

use super::vector::Vectors;
use crate::base::progress::{Cancelled, Progress};

/// On fewer cells, waking another thread takes longer than the work it would do.
const PARALLEL_CELLS: usize = if cfg!(test) { 1 << 12 } else { 1 << 19 };

#[derive(Clone, Copy)]
pub(super) struct Runtime<'a> {
    pub vectors: Vectors,
    pub progress: &'a Progress,
}

impl Runtime<'_> {
    /// Does `work` on each of `parts`, which cover `cells` cells between them. The results are in their order.
    pub(super) fn map<P: Send, T: Send>(
        self,
        parts: &mut [P],
        cells: usize,
        work: impl Fn(&mut P) -> T + Sync,
    ) -> Result<Vec<T>, Cancelled> {
        let watched = |part: &mut P| {
            self.progress.advance(1)?;
            Ok(work(part))
        };
        if cells >= PARALLEL_CELLS && rayon::current_num_threads() > 1 {
            parts.par_iter_mut().map(watched).collect()
        } else {
            parts.iter_mut().map(watched).collect()
        }
    }
}
