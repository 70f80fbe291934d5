//! Pricing over the matrix itself.
//!
//! A row is read in *segments* of 16 cells. The pricer remembers a *lower bound* on each segment's reduced costs, and
//! lowers it by as much as the potentials rise. So later passes skip most of the matrix, and yet miss no wanted cell.

use std::ops::Range;

use super::pass::{Pass, STRIPES, segment_start};
use super::selection::gather;
use super::stripe::Stripe;
use crate::base::progress::Cancelled;
use crate::base::random::Random;
use crate::engine::dense::problem::{DenseProblem, Edge};
use crate::engine::dense::runtime::Runtime;
use crate::engine::dense::vector::{LANES, Lanes, Plain, with_set};
use crate::engine::integer::{Integer, largest};
use crate::model::{CostCells, Sides};

/// A longer side is cut into tiles, so that the figures kept per column stay in the cache.
const TILE: usize = if cfg!(test) { 1 << 8 } else { 1 << 14 };
/// Lower bounds drop their low bits until they have at most this many, so that the sum of two fits an `i32`.
const BOUND_BITS: u32 = 30;
/// Bounds that drop this many bits more than they need are kept. Starting afresh is exact, but reads the whole matrix.
const SPARE_SHIFT: u32 = 4;

/// The cells that a pass picks from each source. More make fewer passes, but a longer list to search.
const SOURCE_PICKS: usize = 6;
/// The same from each sink. There are more of those, and each needs fewer edges.
const SINK_PICKS: usize = 4;
/// In a lopsided table most sinks need only one edge,
const LOPSIDED_SINK_PICKS: usize = 3;
/// and where the dummy serves nearly all, most need none from the matrix.
const MOSTLY_DUMMY_SINK_PICKS: usize = 1;

pub(in crate::engine::dense) struct MatrixPricer<'a, N> {
    problem: &'a DenseProblem<'a>,
    runtime: Runtime<'a>,
    /// The largest absolute value of a cost.
    magnitude: i128,
    tiles: Vec<Tile>,
    /// The columns' potentials in the last pass.
    last_potentials: Vec<N>,
    /// The number of low bits that lower bounds drop.
    shift: u32,
    /// Decides among equal cells. Were it always the first, all lines would pick the same few partners.
    random: Random,
}

struct Tile {
    cols: Range<usize>,
    stripes: Vec<Stripe>,
    /// Per segment, the sum over the passes of the largest rise in one of its columns' potentials.
    rises: Vec<i128>,
}

impl Tile {
    fn new(rows: Range<usize>, cols: Range<usize>) -> Self {
        let segments = cols.len().div_ceil(LANES);
        let stripes = (0..STRIPES)
            .map(|stripe| Stripe::new(rows.start + stripe..rows.end, segments))
            .collect();
        Tile {
            cols,
            stripes,
            rises: vec![0; segments],
        }
    }
}

impl<'a, N: Integer> MatrixPricer<'a, N> {
    pub(super) fn new(
        problem: &'a DenseProblem<'a>,
        magnitude: i128,
        runtime: Runtime<'a>,
    ) -> Self {
        let size = problem.matrix.size();
        let mut tiles = Vec::new();
        for rows in tile_spans(size.rows) {
            for cols in tile_spans(size.cols) {
                tiles.push(Tile::new(rows.clone(), cols));
            }
        }
        MatrixPricer {
            problem,
            runtime,
            magnitude,
            tiles,
            last_potentials: vec![N::ZERO; size.cols],
            shift: 0,
            random: Random::new(0, 0),
        }
    }

    pub(super) fn best_edges(
        &mut self,
        potentials: &Sides<Vec<N>>,
        limit: N,
    ) -> Result<Vec<Edge<N>>, Cancelled> {
        // Every reduced cost and every potential is smaller than this, and a sum of rises is kept within twice it.
        let ceiling = self.magnitude + largest(&potentials.rows) + largest(&potentials.cols) + 1;
        // No figure in the pass is more than the sum of those three.
        let most = 4 * ceiling;
        let shift = (most.ilog2() + 1).saturating_sub(BOUND_BITS);
        let largest_rise = self.add_rises(&potentials.cols);
        if largest_rise > 2 * ceiling || shift > self.shift || shift + SPARE_SHIFT < self.shift {
            self.forget_bounds(shift);
        }
        let limit = limit.wide().min(ceiling);
        with_set!(self.runtime.vectors, set => match self.problem.matrix.cells() {
            CostCells::Narrow(cells) if most < i32::MAX.wide() => self.pass::<_, _, i32>(set, cells, potentials, limit),
            CostCells::Narrow(cells) if most < i64::MAX.wide() => self.pass::<_, _, i64>(set, cells, potentials, limit),
            CostCells::Narrow(cells) => self.pass::<_, _, i128>(Plain, cells, potentials, limit),
            CostCells::Wide(cells) if most < i64::MAX.wide() => self.pass::<_, _, i64>(set, cells, potentials, limit),
            CostCells::Wide(cells) => self.pass::<_, _, i128>(Plain, cells, potentials, limit),
        })
    }

    /// Takes note of the columns' new potentials. Returns the largest absolute value of a sum of rises.
    fn add_rises(&mut self, potentials: &[N]) -> i128 {
        let mut most = 0;
        for Tile { cols, rises, .. } in &mut self.tiles {
            for (segment, sum) in rises.iter_mut().enumerate() {
                let first = cols.start + segment_start(segment, cols.len());
                let span = first..cols.end.min(first + LANES);
                let changes = potentials[span.clone()]
                    .iter()
                    .zip(&self.last_potentials[span])
                    .map(|(&new, &old)| new - old);
                *sum += changes.max().map_or(0, N::wide);
                most = sum.abs().max(most);
            }
        }
        let cols = self.last_potentials.len();
        self.last_potentials.copy_from_slice(&potentials[..cols]);
        most
    }

    fn forget_bounds(&mut self, shift: u32) {
        self.shift = shift;
        for tile in &mut self.tiles {
            tile.rises.fill(0);
            for stripe in &mut tile.stripes {
                stripe.forget_bounds();
            }
        }
    }

    /// How many cells a pass takes from each line of a tile.
    fn picks(&self) -> Sides<usize> {
        Sides::from_fn(|side| {
            if side == self.problem.source_side() {
                SOURCE_PICKS
            } else if self.problem.is_mostly_dummy() {
                MOSTLY_DUMMY_SINK_PICKS
            } else if self.problem.is_lopsided() {
                LOPSIDED_SINK_PICKS
            } else {
                SINK_PICKS
            }
        })
    }

    /// `C` is the type of a stored cost, and `L` that of a reduced cost.
    fn pass<S, C: Integer, L: Integer>(
        &mut self,
        set: S,
        cells: &[C],
        potentials: &Sides<Vec<N>>,
        limit: i128,
    ) -> Result<Vec<Edge<N>>, Cancelled>
    where
        S: Lanes<L> + Lanes<i32>,
    {
        let picks = self.picks();
        let shift = self.shift;
        let mut edges = Vec::new();
        for Tile {
            cols,
            stripes,
            rises,
        } in &mut self.tiles
        {
            let height = stripes[0].height();
            let last_ties = padded(
                cols.clone()
                    .map(|_| L::of(self.random.below(height) as i128)),
            );
            let pass = Pass {
                problem: self.problem,
                cells,
                cols: cols.clone(),
                row_potentials: &potentials.rows,
                col_potentials: padded(potentials.cols[cols.clone()].iter().map(|v| v.cast())),
                last_ties,
                rises: rises.iter().map(|&rise| L::of(rise)).collect(),
                falls: padded(rises.iter().map(|&rise| -i32::of(rise >> shift))),
                shift,
                limit: L::of(limit),
                picks,
                seed: self.random.below(1 << 30) as u64,
            };
            let area = STRIPES * height * cols.len();
            let minima = self
                .runtime
                .map(stripes, area, |stripe| stripe.search(set, &pass))?;
            gather(set, &pass, minima, &mut edges);
        }
        Ok(edges)
    }
}

/// `0..lines` in about equal parts, none longer than a tile.
fn tile_spans(lines: usize) -> impl Iterator<Item = Range<usize>> {
    let length = lines.div_ceil(lines.div_ceil(TILE));
    (0..lines)
        .step_by(length)
        .map(move |start| start..lines.min(start + length))
}

/// With room to load a vector from any of the values.
fn padded<T: Integer>(values: impl Iterator<Item = T>) -> Vec<T> {
    values.chain([T::ZERO; LANES]).collect()
}
