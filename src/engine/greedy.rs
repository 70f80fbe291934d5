//! Each row ships on its own cheapest cells alone.
//!
//! Where that places all the goods, it is the answer: the rows' least costs are the prices that prove it. Where it
//! places nearly all, as with many equal costs or two copies of one map, it is a better start than any other.

use super::context::Context;
use super::survey::Survey;
use super::table::{Route, Table};
use super::vector::{LANES, Lanes, ones, with_set};
use super::whole::Whole;
use crate::base::progress::Cancelled;
use crate::model::{Amount, Cell, CostCells, Line, Optimum, Side, Value};

/// The attempt ends once it is on course to leave goods in more than one row in this many, beyond the first few.
const ROWS_PER_FAILURE: usize = 4;
const FREE_FAILURES: usize = 8;

pub(super) struct Greedy {
    /// Each of them uses up its row or its column, so they form no loop.
    cells: Vec<(Cell, Amount)>,
    stuck_rows: usize,
}

impl Greedy {
    /// `None` where many rows keep goods. A dummy or a line without goods needs a price of its own, so is not tried.
    pub(super) fn new(
        table: &Table,
        survey: &Survey,
        context: Context,
    ) -> Result<Option<Self>, Cancelled> {
        let (size, amounts) = (table.size(), &table.amounts);
        if size != table.matrix.size() || amounts.rows.contains(&0) || amounts.cols.contains(&0) {
            return Ok(None);
        }
        let mut greedy = Greedy {
            cells: Vec::new(),
            stuck_rows: 0,
        };
        let (mut wanted, mut next) = (amounts.cols.clone(), 0);
        for (row, &least) in survey.row_least.iter().enumerate() {
            context.progress.advance(0)?;
            let (mut left, from) = (amounts.rows[row], next);
            let ship = |col: usize| {
                let amount = left.min(wanted[col]);
                if amount > 0 {
                    greedy.cells.push((Cell::new(row, col), amount));
                    (left, wanted[col], next) = (left - amount, wanted[col] - amount, col);
                }
                left == 0
            };
            let (stored, span) = (
                if table.negated { -least } else { least },
                row * size.cols..(row + 1) * size.cols,
            );
            with_set!(context.vectors, set => match table.matrix.cells() {
                CostCells::Narrow(cells) => each_equal(set, &cells[span], stored.cast(), from, ship),
                CostCells::Wide(cells) => each_equal(set, &cells[span], stored, from, ship),
            });
            greedy.stuck_rows += usize::from(left > 0);
            // The risk that a row finds its column taken grows with the rows before it, so failures grow as a square.
            let bearable = (row as u64).pow(2) / (ROWS_PER_FAILURE * size.rows) as u64;
            if greedy.stuck_rows
                > bearable as usize + FREE_FAILURES.min(size.rows / ROWS_PER_FAILURE)
            {
                return Ok(None);
            }
        }
        Ok(Some(greedy))
    }

    /// `None` unless all the goods were placed.
    pub(super) fn optimum(&self, table: &Table, survey: &Survey) -> Option<Optimum> {
        let least = &survey.row_least;
        let price = |line: Line| match line.side {
            Side::Row => least[line.index].wide() - least[0].wide(),
            Side::Col => least[0].wide(),
        };
        (self.stuck_rows == 0).then(|| Optimum {
            plan: self.cells.iter().copied().collect(),
            prices: table.size().per_line(|line| Value::new(0, price(line))),
        })
    }

    /// Whether every row ships to one column. The rows that keep goods then have little to send far.
    pub(super) fn is_matching(&self, table: &Table) -> bool {
        self.cells.len() + self.stuck_rows <= table.size().rows
    }

    pub(super) fn routes<N: Whole>(&self, table: &Table, survey: &Survey) -> Vec<Route<N>> {
        let route = |&(cell, _): &(Cell, _)| {
            Route::new(table.hub_side(), cell, survey.row_least[cell.row].cast())
        };
        self.cells.iter().map(route).collect()
    }
}

/// Visits the positions that hold `value`, from `from` on and then round to it, until `visit` returns true.
fn each_equal<C: Whole>(
    set: impl Lanes<C>,
    costs: &[C],
    value: C,
    from: usize,
    mut visit: impl FnMut(usize) -> bool,
) {
    set.run(
        #[inline(always)]
        || {
            for span in [from..costs.len(), 0..from] {
                let rest = span.end - span.len() % LANES;
                for start in (span.start..rest).step_by(LANES) {
                    let (run, value) = (set.load(&costs[start..]), set.splat(value));
                    let unequal = set.bits(set.less(run, value)) | set.bits(set.less(value, run));
                    if ones(unequal ^ ((1 << LANES) - 1)).any(|lane| visit(start + lane)) {
                        return;
                    }
                }
                if (rest..span.end).any(|at| costs[at] == value && visit(at)) {
                    return;
                }
            }
        },
    );
}
