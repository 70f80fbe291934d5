//! Each row ships on its own cheapest cells alone.
//!
//! Where that places all the goods, it is the answer: the rows' least costs are the prices that prove it. Where it
//! places nearly all, as with many equal costs or two copies of one map, it is a better start than any other.

use super::problem::{DenseProblem, Edge};
use super::runtime::Runtime;
use super::summary::CostSummary;
use super::vector::{LANES, Lanes, set_bits, with_set};
use crate::base::progress::Cancelled;
use crate::engine::integer::Integer;
use crate::model::{Amount, Cell, CostCells, Optimum, Side, Value};

/// The attempt is given up once it is on course to leave goods in more than one row in this many. On random costs
/// more than a third of the rows keep theirs, and the start is worth nothing.
const ROWS_PER_FAILURE: usize = 4;
/// Failures that are not counted, so that bad luck in the first rows does not end the attempt.
const FREE_FAILURES: usize = 8;

pub(super) struct RowMinima {
    /// Each of them uses up its row or its column, so they form no loop.
    cells: Vec<(Cell, Amount)>,
    /// The number of rows that keep some goods.
    failures: usize,
}

impl RowMinima {
    /// `None` where many rows keep goods. A dummy or a line without goods needs a price of its own, so is not tried.
    pub(super) fn new(
        problem: &DenseProblem,
        summary: &CostSummary,
        runtime: Runtime,
    ) -> Result<Option<Self>, Cancelled> {
        let size = problem.size();
        let amounts = &problem.amounts;
        if size != problem.matrix.size() || amounts.rows.contains(&0) || amounts.cols.contains(&0) {
            return Ok(None);
        }
        let mut cells = Vec::new();
        let mut failures = 0;
        let mut wanted = amounts.cols.clone();
        let mut last_served = 0;
        for (row, &least) in summary.row_least.iter().enumerate() {
            runtime.progress.advance(0)?;
            let mut left = amounts.rows[row];
            let from = last_served;
            let ship = |col: usize| {
                let amount = left.min(wanted[col]);
                if amount > 0 {
                    cells.push((Cell::new(row, col), amount));
                    left -= amount;
                    wanted[col] -= amount;
                    last_served = col;
                }
                left == 0
            };
            let stored = if problem.negated { -least } else { least };
            let span = row * size.cols..(row + 1) * size.cols;
            with_set!(runtime.vectors, set => match problem.matrix.cells() {
                CostCells::Narrow(costs) => each_equal(set, &costs[span], stored.cast(), from, ship),
                CostCells::Wide(costs) => each_equal(set, &costs[span], stored, from, ship),
            });
            failures += usize::from(left > 0);
            if failures > bearable_failures(row, size.rows) {
                return Ok(None);
            }
        }
        Ok(Some(RowMinima { cells, failures }))
    }

    /// `None` unless all the goods were placed.
    pub(super) fn optimum(&self, problem: &DenseProblem, summary: &CostSummary) -> Option<Optimum> {
        if self.failures > 0 {
            return None;
        }
        let first = summary.row_least[0].wide();
        let prices = problem.size().per_line(|line| match line.side {
            Side::Row => Value::new(0, summary.row_least[line.index].wide() - first),
            Side::Col => Value::new(0, first),
        });
        let plan = self.cells.iter().copied().collect();
        Some(Optimum { plan, prices })
    }

    /// Whether every row ships to one column. The rows that keep goods then have little to send far.
    pub(super) fn is_matching(&self, problem: &DenseProblem) -> bool {
        self.cells.len() + self.failures <= problem.size().rows
    }

    pub(super) fn edges<N: Integer>(
        &self,
        problem: &DenseProblem,
        summary: &CostSummary,
    ) -> Vec<Edge<N>> {
        let side = problem.source_side();
        self.cells
            .iter()
            .map(|&(cell, _)| Edge::new(side, cell, summary.row_least[cell.row].cast()))
            .collect()
    }
}

/// The risk that a row finds its column taken grows with the rows before it, so failures grow as a square.
fn bearable_failures(row: usize, rows: usize) -> usize {
    let on_course = (row as u64).pow(2) / (ROWS_PER_FAILURE * rows) as u64;
    on_course as usize + FREE_FAILURES.min(rows / ROWS_PER_FAILURE)
}

/// Visits the positions that hold `value`, from `from` on and then round to it, until `visit` returns true.
fn each_equal<C: Integer>(
    set: impl Lanes<C>,
    costs: &[C],
    value: C,
    from: usize,
    mut visit: impl FnMut(usize) -> bool,
) {
    const ALL_LANES: u32 = (1 << LANES) - 1;
    set.run(
        #[inline(always)]
        || {
            for span in [from..costs.len(), 0..from] {
                let tail = span.end - span.len() % LANES;
                for start in (span.start..tail).step_by(LANES) {
                    let found = set.load(&costs[start..]);
                    let sought = set.splat(value);
                    let unequal =
                        set.bits(set.less(found, sought)) | set.bits(set.less(sought, found));
                    if set_bits(unequal ^ ALL_LANES).any(|lane| visit(start + lane)) {
                        return;
                    }
                }
                if (tail..span.end).any(|at| costs[at] == value && visit(at)) {
                    return;
                }
            }
        },
    );
}
