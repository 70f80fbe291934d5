//! A pass over the matrix, for the cells of least index in each row and column.
//!
//! A row is read in *runs* of 16 cells. The scanner remembers a *floor* under each run's indices, and lowers it as
//! prices move. So later passes skip most of the matrix, and yet miss no cell that is wanted.

use std::ops::Range;

use super::band::{BANDS, Band, Pass, run_start};
use super::context::Context;
use super::picks::gather;
use super::table::{Route, Table};
use super::vector::{LANES, Lanes, Plain, with_set};
use super::whole::{Whole, largest};
use crate::base::progress::Cancelled;
use crate::base::random::Random;
use crate::model::{CostCells, Sides};

/// A longer side is cut into tiles, so that the figures kept per column stay in the cache.
const TILE: usize = if cfg!(test) { 1 << 8 } else { 1 << 14 };
/// Floors drop their low bits until they have at most this many, so that the sum of two fits an `i32`.
const FLOOR_BITS: u32 = 30;

pub(super) struct Scanner<'a, N> {
    table: &'a Table<'a>,
    context: Context<'a>,
    magnitude: i128,
    tiles: Vec<Tile>,
    /// The columns' prices in the last pass.
    last_prices: Vec<N>,
    /// The number of low bits that floors drop.
    shift: u32,
    /// Decides among equal cells. Were it always the first, all lines would pick the same few partners.
    random: Random,
}

struct Tile {
    cols: Range<usize>,
    bands: Vec<Band>,
    /// Per run, the sum over the passes of the largest rise in one of its columns' prices.
    rises: Vec<i128>,
}

impl<'a, N: Whole> Scanner<'a, N> {
    pub(super) fn new(table: &'a Table<'a>, magnitude: i128, context: Context<'a>) -> Self {
        let size = table.matrix.size();
        let tile = |rows: Range<usize>, cols: Range<usize>| {
            let runs = cols.len().div_ceil(LANES);
            let bands = (0..BANDS)
                .map(|band| Band::new(rows.start + band..rows.end, runs))
                .collect();
            Tile {
                cols,
                bands,
                rises: vec![0; runs],
            }
        };
        let tiles = spans(size.rows)
            .flat_map(|rows| spans(size.cols).map(move |cols| tile(rows.clone(), cols)));
        let (tiles, last_prices) = (tiles.collect(), vec![N::ZERO; size.cols]);
        Scanner {
            table,
            context,
            magnitude,
            tiles,
            last_prices,
            shift: 0,
            random: Random::new(0, 0),
        }
    }

    /// The best few cells of each line, among those whose index is at most `limit`.
    pub(super) fn best_cells(
        &mut self,
        prices: &Sides<Vec<N>>,
        limit: N,
    ) -> Result<Vec<Route<N>>, Cancelled> {
        let index_bound = self.magnitude + largest(&prices.rows) + largest(&prices.cols) + 1;
        // Room for an index, a price and a sum of rises. No figure in the pass is larger.
        let bound = 4 * index_bound;
        let shift = (bound.ilog2() + 1).saturating_sub(FLOOR_BITS);
        if self.follow(&prices.cols) > 2 * index_bound
            || shift > self.shift
            || shift + 4 < self.shift
        {
            self.forget_floors(shift);
        }
        let limit = limit.wide().min(index_bound);
        with_set!(self.context.vectors, set => match self.table.matrix.cells() {
            CostCells::Narrow(cells) if bound < i32::MAX.wide() => self.pass::<_, _, i32>(set, cells, prices, limit),
            CostCells::Narrow(cells) if bound < i64::MAX.wide() => self.pass::<_, _, i64>(set, cells, prices, limit),
            CostCells::Narrow(cells) => self.pass::<_, _, i128>(Plain, cells, prices, limit),
            CostCells::Wide(cells) if bound < i64::MAX.wide() => self.pass::<_, _, i64>(set, cells, prices, limit),
            CostCells::Wide(cells) => self.pass::<_, _, i128>(Plain, cells, prices, limit),
        })
    }

    /// Takes note of the columns' new prices. Returns the size of the largest sum of rises.
    fn follow(&mut self, prices: &[N]) -> i128 {
        let mut most = 0;
        for Tile { cols, rises, .. } in &mut self.tiles {
            for (run, sum) in rises.iter_mut().enumerate() {
                let first = cols.start + run_start(run, cols.len());
                let run = first..cols.end.min(first + LANES);
                let rises = prices[run.clone()]
                    .iter()
                    .zip(&self.last_prices[run])
                    .map(|(&now, &then)| now - then);
                *sum += rises.max().map_or(0, N::wide);
                most = sum.abs().max(most);
            }
        }
        let cols = self.last_prices.len();
        self.last_prices.copy_from_slice(&prices[..cols]);
        most
    }

    fn forget_floors(&mut self, shift: u32) {
        self.shift = shift;
        for tile in &mut self.tiles {
            tile.rises.fill(0);
            tile.bands.iter_mut().for_each(Band::forget_floors);
        }
    }

    /// How many cells a pass takes from each line of a tile.
    fn picks(&self) -> Sides<usize> {
        Sides::from_fn(|side| match side == self.table.hub_side() {
            true => 6,
            false if self.table.is_mostly_dummy() => 1,
            false if self.table.is_lopsided() => 3,
            false => 4,
        })
    }

    /// `C` is the type of a stored cost, and `L` that of an index.
    fn pass<S, C: Whole, L: Whole>(
        &mut self,
        set: S,
        cells: &[C],
        prices: &Sides<Vec<N>>,
        limit: i128,
    ) -> Result<Vec<Route<N>>, Cancelled>
    where
        S: Lanes<L> + Lanes<i32>,
    {
        let Scanner {
            table,
            context,
            shift,
            ..
        } = *self;
        let (picks, mut routes) = (self.picks(), Vec::new());
        for Tile { cols, bands, rises } in &mut self.tiles {
            let height = bands[0].height();
            let pass = Pass {
                table,
                cells,
                cols: cols.clone(),
                row_prices: &prices.rows,
                col_prices: padded(prices.cols[cols.clone()].iter().map(|price| price.cast())),
                last_ties: padded(
                    cols.clone()
                        .map(|_| L::of(self.random.below(height) as i128)),
                ),
                rises: rises.iter().map(|&rise| L::of(rise)).collect(),
                falls: padded(rises.iter().map(|&rise| -i32::of(rise >> shift))),
                shift,
                limit: L::of(limit),
                picks,
                seed: self.random.below(1 << 30) as u64,
            };
            let finds = context.map(bands, BANDS * height * cols.len(), |band| {
                band.search(set, &pass)
            })?;
            gather(set, &pass, finds, &mut routes);
        }
        Ok(routes)
    }
}

/// `0..lines` in about equal parts, none longer than a tile.
fn spans(lines: usize) -> impl Iterator<Item = Range<usize>> {
    let length = lines.div_ceil(lines.div_ceil(TILE));
    (0..lines)
        .step_by(length)
        .map(move |start| start..lines.min(start + length))
}

/// With room to load a vector from any of the values.
fn padded<T: Whole>(values: impl Iterator<Item = T>) -> Vec<T> {
    values.chain([T::ZERO; LANES]).collect()
}
