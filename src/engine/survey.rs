//! The first look at every cell: how large the costs are, and how many are allowed.

use super::context::Context;
use super::table::Table;
use super::whole::Whole;
use crate::base::progress::Cancelled;
use crate::model::CostCells;

/// About how many cells a thread takes at a time.
const BLOCK_CELLS: usize = if cfg!(test) { 1 << 10 } else { 1 << 18 };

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
}

/// The allowed figures of some rows.
#[derive(Default)]
struct Block {
    magnitude: i128,
    allowed: usize,
    row_least: Vec<i64>,
}

impl Survey {
    pub(super) fn new(table: &Table, context: Context) -> Result<Self, Cancelled> {
        let blocks = match table.matrix.cells() {
            CostCells::Narrow(cells) => blocks(table, cells, context),
            CostCells::Wide(cells) => blocks(table, cells, context),
        }?;
        let added = table.added.iter().map(|(_, cost)| cost.wide().abs());
        let magnitude = blocks.iter().map(|block| block.magnitude).chain(added).fold(0, i128::max);
        Ok(Survey {
            magnitude,
            big_m: 8 * (table.size()[table.hub_side()] as i128 + 1) * (magnitude + 1),
            allowed: blocks.iter().map(|block| block.allowed).sum(),
            row_least: blocks.into_iter().flat_map(|block| block.row_least).collect(),
        })
    }

    /// Whether the allowed cells would make a shortlist as they are.
    pub(super) fn has_few_cells(&self, table: &Table) -> bool {
        self.allowed <= 12 * (table.size().rows + table.size().cols)
    }
}

fn blocks<C: Whole>(table: &Table, cells: &[C], context: Context) -> Result<Vec<Block>, Cancelled> {
    let cols = table.matrix.size().cols;
    let mut parts: Vec<&[C]> = cells.chunks(BLOCK_CELLS.next_multiple_of(cols)).collect();
    context.map(&mut parts, cells.len(), |rows| {
        let mut block = Block { row_least: Vec::with_capacity(rows.len() / cols), ..Block::default() };
        for costs in rows.chunks_exact(cols) {
            let (least, most, allowed) = context.vectors.run(
                #[inline(always)]
                || extremes(costs),
            );
            block.magnitude = block.magnitude.max(most.max(-least).wide());
            block.allowed += allowed as usize;
            block.row_least.push(if table.negated { -most } else { least }.cast());
        }
        block
    })
}

/// The least and the greatest of the allowed figures, and their number. All 0 if there is none.
#[inline(always)]
fn extremes<C: Whole>(figures: &[C]) -> (C, C, u32) {
    let (mut least, mut most, mut allowed) = (C::MAX, -C::MAX, 0);
    for &figure in figures {
        least = least.min(figure);
        most = most.max(if figure == C::MAX { -C::MAX } else { figure });
        allowed += u32::from(figure != C::MAX);
    }
    if allowed == 0 { (C::ZERO, C::ZERO, 0) } else { (least, most, allowed) }
}
