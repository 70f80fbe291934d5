//! What the threads of one pass over a tile are given, and what each hands back.

use std::ops::Range;

use crate::engine::dense::problem::DenseProblem;
use crate::engine::dense::vector::LANES;
use crate::model::Sides;

/// The rows of a tile take turns in this many *stripes*. A column picks at most one cell from each, and a thread takes
/// whole stripes, so there must be more than the picks and enough to share. Each costs two figures a column.
pub(super) const STRIPES: usize = 8;

/// Columns and segments are counted from the tile's first. `C` is the type of a stored cost, `L` that of a reduced
/// cost in this pass, and `N` that of the tree.
pub(super) struct Pass<'a, C, L, N> {
    pub problem: &'a DenseProblem<'a>,
    pub cells: &'a [C],
    pub cols: Range<usize>,
    pub row_potentials: &'a [N],
    pub col_potentials: Vec<L>,
    /// Ties: a column takes its last equal cell up to this row of a stripe, or else the first one after it.
    pub last_ties: Vec<L>,
    /// Per segment, how far its potentials may have risen over all the passes so far.
    pub rises: Vec<L>,
    /// The same, shifted like the lower bounds and negated.
    pub falls: Vec<i32>,
    /// The number of low bits that lower bounds drop.
    pub shift: u32,
    /// The highest reduced cost that is wanted.
    pub limit: L,
    /// How many cells to pick from each row, and from each column.
    pub picks: Sides<usize>,
    pub seed: u64,
}

/// A cell of a tile.
pub(super) struct PricedCell<L> {
    pub row: usize,
    pub col: usize,
    pub reduced_cost: L,
}

/// What a stripe found.
pub(super) struct StripeMinima<L> {
    pub row_picks: Vec<PricedCell<L>>,
    /// Per column, its least reduced cost and the row of that. `L::MAX` where there is none.
    pub col_least: Vec<L>,
    pub col_rows: Vec<L>,
}

/// A *segment* is the part of a row that fills one vector. The last of a row overlaps the one before it, to be full too.
#[inline(always)]
pub(super) fn segment_start(segment: usize, width: usize) -> usize {
    (segment * LANES).min(width.saturating_sub(LANES))
}
