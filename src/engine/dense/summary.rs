//! The first look at every cell: how large the costs are, and how many are allowed.

use super::problem::DenseProblem;
use super::runtime::Runtime;
use super::sparse_rows::SparseRows;
use super::vector::{Lanes, with_set};
use crate::base::progress::Cancelled;
use crate::base::random::Random;
use crate::engine::integer::Integer;
use crate::model::{Cell, CostCells};

/// About how many cells a thread takes at a time: worth handing over, and yet soon done when the user cancels.
const BATCH_CELLS: usize = if cfg!(test) { 1 << 10 } else { 1 << 18 };
/// A list is read cell by cell and the matrix in vectors, so the list wins only where one cell in this many is allowed.
const SPARSE_CELLS_PER_EDGE: usize = 12;
/// Enough to meet about 20 allowed cells at that density.
const SAMPLED_CELLS: usize = 256;
/// A pricing pass would list nearly this many edges for each node anyway, so no more than these are listed whole.
const FEW_EDGES_PER_NODE: usize = 12;

pub(super) struct CostSummary {
    /// The largest absolute value of an allowed cost.
    pub magnitude: i128,
    /// A number that can stand for M. A path through the tree has at most two edges for each source, so the other
    /// part of a reduced cost, or of a difference of potentials, stays under half of it.
    pub big_m: i128,
    /// The number of allowed cells in the matrix.
    pub allowed: usize,
    /// The least cost in each row of the matrix; 0 where all are M.
    pub row_least: Vec<i64>,
    /// The allowed cells of a matrix that is mostly M.
    pub sparse: Option<Vec<SparseRows>>,
}

/// The summary of some consecutive rows.
#[derive(Default)]
struct Batch {
    magnitude: i128,
    allowed: usize,
    row_least: Vec<i64>,
    sparse: SparseRows,
}

/// How the later passes will read the costs.
#[derive(Clone, Copy, PartialEq)]
enum CostForm {
    Matrix,
    List,
}

impl CostSummary {
    pub(super) fn new(problem: &DenseProblem, runtime: Runtime) -> Result<Self, Cancelled> {
        let form = better_form(problem);
        let batches = with_set!(runtime.vectors, set => match problem.matrix.cells() {
            CostCells::Narrow(cells) => read_batches(set, problem, cells, form, runtime),
            CostCells::Wide(cells) => read_batches(set, problem, cells, form, runtime),
        })?;
        let mut magnitude = 0;
        for (_, cost) in &problem.added {
            magnitude = cost.wide().abs().max(magnitude);
        }
        let mut allowed = 0;
        let mut row_least = Vec::with_capacity(problem.matrix.size().rows);
        let mut sparse = Vec::new();
        for batch in batches {
            magnitude = magnitude.max(batch.magnitude);
            allowed += batch.allowed;
            row_least.extend(batch.row_least);
            sparse.push(batch.sparse);
        }
        Ok(CostSummary {
            magnitude,
            big_m: 8 * (problem.source_count() as i128 + 1) * (magnitude + 1),
            allowed,
            row_least,
            sparse: (form == CostForm::List).then_some(sparse),
        })
    }

    /// Whether all the edges together would make a short list of candidates.
    pub(super) fn has_few_edges(&self, problem: &DenseProblem) -> bool {
        self.allowed <= FEW_EDGES_PER_NODE * problem.node_count()
    }
}

/// Judged by a sample, so that the matrix is read only once. A wrong verdict costs only time.
fn better_form(problem: &DenseProblem) -> CostForm {
    let size = problem.matrix.size();
    let sampled = SAMPLED_CELLS.min(size.area());
    let mut random = Random::new(0, 2);
    let mut allowed = 0;
    for _ in 0..sampled {
        let cell = Cell::new(random.below(size.rows), random.below(size.cols));
        allowed += usize::from(problem.cost(cell).is_some());
    }
    let few = FEW_EDGES_PER_NODE * (size.rows + size.cols);
    let most_for_list = (size.area() / SPARSE_CELLS_PER_EDGE)
        .max(few)
        .min(size.area() / 2);
    if size.area() / sampled * allowed < most_for_list {
        CostForm::List
    } else {
        CostForm::Matrix
    }
}

fn read_batches<C: Integer>(
    set: impl Lanes<C>,
    problem: &DenseProblem,
    cells: &[C],
    form: CostForm,
    runtime: Runtime,
) -> Result<Vec<Batch>, Cancelled> {
    let cols = problem.matrix.size().cols;
    let mut parts: Vec<&[C]> = cells.chunks(BATCH_CELLS.next_multiple_of(cols)).collect();
    runtime.map(&mut parts, cells.len(), |rows| {
        let mut batch = Batch {
            row_least: Vec::with_capacity(rows.len() / cols),
            ..Batch::default()
        };
        for stored in rows.chunks_exact(cols) {
            let row = set.run(
                #[inline(always)]
                || match form {
                    CostForm::List => {
                        Extremes::of(batch.sparse.push(set, stored, problem.sign_mask()))
                    }
                    CostForm::Matrix if problem.negated => Extremes::of(stored).negated(),
                    CostForm::Matrix => Extremes::of(stored),
                },
            );
            batch.magnitude = batch.magnitude.max(row.most.max(-row.least).wide());
            batch.allowed += row.allowed as usize;
            batch.row_least.push(row.least);
        }
        batch
    })
}

/// The least and the greatest of a row's allowed figures, and their number. All 0 if there is none.
#[derive(Default)]
struct Extremes {
    least: i64,
    most: i64,
    allowed: u32,
}

impl Extremes {
    #[inline(always)]
    fn of<C: Integer>(figures: &[C]) -> Self {
        let mut least = C::MAX;
        let mut most = -C::MAX;
        let mut allowed = 0;
        for &figure in figures {
            least = least.min(figure);
            most = most.max(if figure == C::MAX { -C::MAX } else { figure });
            allowed += u32::from(figure != C::MAX);
        }
        if allowed == 0 {
            return Extremes::default();
        }
        Extremes {
            least: least.cast(),
            most: most.cast(),
            allowed,
        }
    }

    #[inline(always)]
    fn negated(self) -> Self {
        Extremes {
            least: -self.most,
            most: -self.least,
            allowed: self.allowed,
        }
    }
}
