//! The first look at every cell: how large the costs are, and how many are allowed.

use super::context::Context;
use super::sparse::SparseRows;
use super::table::Table;
use super::vector::{Lanes, with_set};
use super::whole::Whole;
use crate::base::progress::Cancelled;
use crate::base::random::Random;
use crate::model::{Cell, CostCells};

/// About how many cells a thread takes at a time.
const BLOCK_CELLS: usize = if cfg!(test) { 1 << 10 } else { 1 << 18 };
/// A list of the allowed cells beats the matrix where no more than one cell in this many is allowed.
const SPARSE_CELLS_PER_ROUTE: usize = 12;
const SAMPLED_CELLS: usize = 256;
/// So few allowed cells for each line make a shortlist as they are.
const FEW_CELLS_PER_LINE: usize = 12;

pub(super) struct Survey {
    /// No allowed cost is larger in size.
    pub magnitude: i128,
    /// A number that can stand for M. A path through the tree has at most two cells for each hub, so the other part
    /// of a price difference or of an index stays under half of it.
    pub big_m: i128,
    /// The number of allowed cells in the matrix.
    pub allowed: usize,
    /// The least cost in each row of the matrix; 0 where all are M.
    pub row_least: Vec<i64>,
    /// The allowed cells of a matrix that is mostly M.
    pub sparse: Option<Vec<SparseRows>>,
}

/// The allowed figures of some rows.
#[derive(Default)]
struct Block {
    magnitude: i128,
    allowed: usize,
    row_least: Vec<i64>,
    sparse: SparseRows,
}

impl Survey {
    pub(super) fn new(table: &Table, context: Context) -> Result<Self, Cancelled> {
        let is_sparse = looks_sparse(table);
        let blocks = with_set!(context.vectors, set => match table.matrix.cells() {
            CostCells::Narrow(cells) => blocks(set, table, cells, is_sparse, context),
            CostCells::Wide(cells) => blocks(set, table, cells, is_sparse, context),
        })?;
        let added = table.added.iter().map(|(_, cost)| cost.wide().abs());
        let magnitude = blocks
            .iter()
            .map(|block| block.magnitude)
            .chain(added)
            .fold(0, i128::max);
        Ok(Survey {
            magnitude,
            big_m: 8 * (table.size()[table.hub_side()] as i128 + 1) * (magnitude + 1),
            allowed: blocks.iter().map(|block| block.allowed).sum(),
            row_least: blocks
                .iter()
                .flat_map(|block| &block.row_least)
                .copied()
                .collect(),
            sparse: is_sparse.then(|| blocks.into_iter().map(|block| block.sparse).collect()),
        })
    }

    /// Whether the allowed cells would make a shortlist as they are.
    pub(super) fn has_few_cells(&self, table: &Table) -> bool {
        self.allowed <= FEW_CELLS_PER_LINE * (table.size().rows + table.size().cols)
    }
}

/// Judged by a sample, so that the matrix is read only once. A wrong verdict costs only time.
fn looks_sparse(table: &Table) -> bool {
    let (size, mut random) = (table.matrix.size(), Random::new(0, 2));
    let sampled = SAMPLED_CELLS.min(size.area());
    let cells = (0..sampled).map(|_| Cell::new(random.below(size.rows), random.below(size.cols)));
    let allowed = cells.filter_map(|cell| table.cost(cell)).count();
    let few = FEW_CELLS_PER_LINE * (size.rows + size.cols);
    let most = (size.area() / SPARSE_CELLS_PER_ROUTE)
        .max(few)
        .min(size.area() / 2);
    size.area() / sampled * allowed < most
}

fn blocks<C: Whole>(
    set: impl Lanes<C>,
    table: &Table,
    cells: &[C],
    is_sparse: bool,
    context: Context,
) -> Result<Vec<Block>, Cancelled> {
    let cols = table.matrix.size().cols;
    let mut parts: Vec<&[C]> = cells.chunks(BLOCK_CELLS.next_multiple_of(cols)).collect();
    context.map(&mut parts, cells.len(), |rows| {
        let mut block = Block {
            row_least: Vec::with_capacity(rows.len() / cols),
            ..Block::default()
        };
        for stored in rows.chunks_exact(cols) {
            let (least, most, allowed) = set.run(
                #[inline(always)]
                || {
                    if is_sparse {
                        return extremes(block.sparse.push(set, stored, table.flip()));
                    }
                    let (least, most, allowed) = extremes(stored);
                    if table.negated {
                        (-most, -least, allowed)
                    } else {
                        (least, most, allowed)
                    }
                },
            );
            block.magnitude = block.magnitude.max(most.max(-least).wide());
            block.allowed += allowed as usize;
            block.row_least.push(least);
        }
        block
    })
}

/// The least and the greatest of the allowed figures, and their number. All 0 if there is none.
#[inline(always)]
fn extremes<C: Whole>(figures: &[C]) -> (i64, i64, u32) {
    let (mut least, mut most, mut allowed) = (C::MAX, -C::MAX, 0);
    for &figure in figures {
        least = least.min(figure);
        most = most.max(if figure == C::MAX { -C::MAX } else { figure });
        allowed += u32::from(figure != C::MAX);
    }
    if allowed == 0 {
        (0, 0, 0)
    } else {
        (least.cast(), most.cast(), allowed)
    }
}
