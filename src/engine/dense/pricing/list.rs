//! Pricing for a matrix that is mostly M, over the list of its allowed cells.

use std::hint::select_unpredictable;

use crate::base::progress::{Cancelled, Progress};
use crate::engine::dense::problem::{DenseProblem, Edge};
use crate::engine::dense::sparse_rows::{SparseRow, SparseRows, rows_of};
use crate::engine::integer::Integer;
use crate::model::{Cell, Sides};

/// A line's cells take turns in this many classes, and a pass picks the best of each. That needs no sorting, and
/// gives about as many edges as a pass over a matrix does.
const CLASSES: usize = 4;

pub(in crate::engine::dense) struct ListPricer<'a> {
    problem: &'a DenseProblem<'a>,
    rows: Vec<SparseRow<'a>>,
    progress: &'a Progress,
}

/// The best cell of a class so far.
#[derive(Clone, Copy)]
struct ClassBest<N> {
    reduced_cost: N,
    row: u32,
    /// Its position among the row's cells.
    at: u32,
}

impl<N: Integer> ClassBest<N> {
    const NONE: Self = ClassBest {
        reduced_cost: N::MAX,
        row: u32::MAX,
        at: 0,
    };

    fn is_some(&self) -> bool {
        self.row != Self::NONE.row
    }

    /// Takes `rival` if it is lower than this, after `bonus` is taken off it. A bonus of 1 lets it win a tie.
    #[inline(always)]
    fn challenge(&mut self, rival: Self, bonus: N) {
        *self = select_unpredictable(rival.reduced_cost - bonus < self.reduced_cost, rival, *self);
    }
}

impl<'a> ListPricer<'a> {
    pub(super) fn new(
        problem: &'a DenseProblem<'a>,
        batches: &'a [SparseRows],
        progress: &'a Progress,
    ) -> Self {
        ListPricer {
            problem,
            rows: rows_of(batches),
            progress,
        }
    }

    pub(super) fn best_edges<N: Integer>(
        &self,
        potentials: &Sides<Vec<N>>,
        limit: N,
    ) -> Result<Vec<Edge<N>>, Cancelled> {
        let size = self.problem.matrix.size();
        let mut in_rows = vec![[ClassBest::NONE; CLASSES]; size.rows];
        let mut in_cols = vec![[ClassBest::NONE; CLASSES]; size.cols];
        for (row, (cells, in_row)) in self.rows.iter().zip(&mut in_rows).enumerate() {
            self.progress.advance(0)?;
            let u = potentials.rows[row];
            for (at, (&col, &cost)) in cells.cols.iter().zip(cells.costs).enumerate() {
                let col = col as usize;
                let reduced_cost = cost.cast::<N>() - u - potentials.cols[col];
                if reduced_cost > limit {
                    continue;
                }
                let rival = ClassBest {
                    reduced_cost,
                    row: row as u32,
                    at: at as u32,
                };
                // Ties: the last before the diagonal, or else the first after it, so that lines pick different partners.
                let is_left_of_diagonal = col * size.rows < row * size.cols;
                let row_bonus = N::of(is_left_of_diagonal.into());
                in_row[at % CLASSES].challenge(rival, row_bonus);
                in_cols[col][row % CLASSES].challenge(rival, N::ONE - row_bonus);
            }
        }

        let mut edges = Vec::new();
        for best in in_rows.as_flattened() {
            if best.is_some() {
                edges.push(self.edge(best));
            }
        }
        for best in in_cols.as_flattened() {
            // A cell that its row picked too is listed already.
            if best.is_some()
                && in_rows[best.row as usize][best.at as usize % CLASSES].at != best.at
            {
                edges.push(self.edge(best));
            }
        }
        Ok(edges)
    }

    fn edge<N: Integer>(&self, best: &ClassBest<N>) -> Edge<N> {
        let row = best.row as usize;
        let at = best.at as usize;
        let cell = Cell::new(row, self.rows[row].cols[at] as usize);
        Edge::new(
            self.problem.source_side(),
            cell,
            self.rows[row].costs[at].cast(),
        )
    }
}

pub(super) fn all_edges<N: Integer>(
    problem: &DenseProblem,
    batches: &[SparseRows],
) -> Vec<Edge<N>> {
    let rows = rows_of(batches);
    let side = problem.source_side();
    let mut edges = Vec::with_capacity(rows.iter().map(|cells| cells.cols.len()).sum());
    for (row, cells) in rows.iter().enumerate() {
        let cells = cells.cols.iter().zip(cells.costs);
        edges.extend(
            cells.map(|(&col, cost)| Edge::new(side, Cell::new(row, col as usize), cost.cast())),
        );
    }
    edges
}
