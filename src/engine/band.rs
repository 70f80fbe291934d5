//! The vector loops of a pass.
//!
//! A row's cells fall into 16 lanes, and a column's cells into 8 *bands* of rows. Each lane and each band keeps its
//! one least index, and a line's picks are the best of those. Both interleave, because the good cells of a line
//! often lie side by side. A thread takes whole bands, so the number of threads changes nothing.

use std::array::from_fn;
use std::ops::Range;

use super::picks::lowest;
use super::table::Table;
use super::vector::{LANES, Lanes, ones, prefetch};
use super::whole::Whole;
use crate::base::random::Random;
use crate::model::Sides;

pub(super) const BANDS: usize = 8;
/// How many runs before its turn a run is asked from memory.
const LOOKAHEAD: usize = 32;

/// What the bands of one tile share during a pass. Columns and runs are counted from the tile's first.
pub(super) struct Pass<'a, C, L, N> {
    pub table: &'a Table<'a>,
    pub cells: &'a [C],
    pub cols: Range<usize>,
    pub row_prices: &'a [N],
    pub col_prices: Vec<L>,
    /// Ties: a column takes its last equal cell up to this row of a band, or else the first one after it.
    pub last_ties: Vec<L>,
    /// Per run, the sum of its price rises so far.
    pub rises: Vec<L>,
    /// The same, shifted like the floors and negated.
    pub falls: Vec<i32>,
    pub shift: u32,
    pub limit: L,
    pub picks: Sides<usize>,
    pub seed: u64,
}

/// Every eighth row of a tile.
pub(super) struct Band {
    rows: Range<usize>,
    runs: usize,
    /// Per row and run: its least c - v when it was last read, plus its rises until then, shifted.
    /// That, less its rises until now and less u, is a floor under its indices.
    floors: Vec<i32>,
}

/// A cell of a tile, with its index.
pub(super) struct Pick<L> {
    pub row: usize,
    pub col: usize,
    pub index: L,
}

/// What a band found.
pub(super) struct Finds<L> {
    pub row_picks: Vec<Pick<L>>,
    /// Per column, its least index and the row of that. `L::MAX` where there is none.
    pub col_least: Vec<L>,
    pub col_rows: Vec<L>,
}

/// The runs that a band has to read.
struct Queue {
    /// Where each starts in the matrix.
    starts: Vec<u32>,
    /// Per row of the band, which of them are its own.
    rows: Vec<Range<usize>>,
}

/// The last run of a row overlaps the one before it, so that it too fills a vector.
#[inline(always)]
pub(super) fn run_start(run: usize, width: usize) -> usize {
    (run * LANES).min(width.saturating_sub(LANES))
}

impl Band {
    pub(super) fn new(rows: Range<usize>, runs: usize) -> Self {
        let floors = vec![i32::MIN; rows.len().div_ceil(BANDS) * runs + LANES];
        Band { rows, runs, floors }
    }

    pub(super) fn height(&self) -> usize {
        self.rows.len().div_ceil(BANDS)
    }

    pub(super) fn forget_floors(&mut self) {
        self.floors.fill(i32::MIN);
    }

    pub(super) fn search<S, C: Whole, L: Whole, N: Whole>(
        &mut self,
        set: S,
        pass: &Pass<C, L, N>,
    ) -> Finds<L>
    where
        S: Lanes<L> + Lanes<i32>,
    {
        let queue = set.run(
            #[inline(always)]
            || self.runs_to_read(set, pass),
        );
        let length = pass.col_prices.len();
        let mut finds = Finds {
            row_picks: Vec::new(),
            col_least: vec![L::MAX; length],
            col_rows: vec![L::ZERO; length],
        };
        let mut random = Random::new(pass.seed, self.rows.start as u64);
        for (step, turns) in queue
            .rows
            .iter()
            .enumerate()
            .filter(|(_, turns)| !turns.is_empty())
        {
            let last_tie = random.below(turns.len());
            set.run(
                #[inline(always)]
                || {
                    self.read_row(
                        set,
                        pass,
                        step,
                        &queue.starts[turns.start..],
                        turns.len(),
                        last_tie,
                        &mut finds,
                    )
                },
            );
        }
        finds
    }

    /// The runs whose floor is not above the limit.
    #[inline(always)]
    fn runs_to_read<C, L: Whole, N: Whole>(
        &self,
        set: impl Lanes<i32>,
        pass: &Pass<C, L, N>,
    ) -> Queue {
        let (stride, width, runs) = (pass.table.matrix.size().cols, pass.cols.len(), self.runs);
        let (mut starts, mut rows) = (Vec::new(), Vec::with_capacity(self.height()));
        let falls = &pass.falls[..runs + LANES];
        for (step, row) in self.rows.clone().step_by(BANDS).enumerate() {
            // Two shifted figures may add up to 1 less than their shifted sum.
            let reach: i32 = ((pass.limit + pass.row_prices[row].cast()) >> pass.shift).cast();
            let beyond = set.splat(reach + i32::from(pass.shift > 0) + 1);
            let floors = &self.floors[step * runs..][..runs + LANES];
            let (origin, first_turn) = (row * stride + pass.cols.start, starts.len());
            for first in (0..runs).step_by(LANES) {
                let near = set.less(
                    set.load(&floors[first..]),
                    set.sub(beyond, set.load(&falls[first..])),
                );
                let near = set.bits(near) & ((1 << (runs - first).min(LANES)) - 1);
                let start = |lane| (origin + run_start(first + lane, width)) as u32;
                if near.count_ones() as usize == LANES {
                    starts.extend_from_slice(&from_fn::<_, LANES, _>(start));
                } else {
                    starts.extend(ones(near).map(start));
                }
            }
            rows.push(first_turn..starts.len());
        }
        Queue { starts, rows }
    }

    /// Reads the first `count` runs of `queue`, which are those of the band's row number `step`.
    /// Ties: a lane takes its last equal cell up to run number `last_tie` of them, or else the first one after it.
    #[inline(always)]
    #[expect(
        clippy::too_many_arguments,
        reason = "the innermost loop takes its figures ready-made"
    )]
    fn read_row<C: Whole, L: Whole, N: Whole>(
        &mut self,
        set: impl Lanes<L>,
        pass: &Pass<C, L, N>,
        step: usize,
        queue: &[u32],
        count: usize,
        last_tie: usize,
        finds: &mut Finds<L>,
    ) {
        let Pass {
            cells,
            shift,
            limit,
            ..
        } = *pass;
        let row = self.rows.start + step * BANDS;
        let origin = row * pass.table.matrix.size().cols + pass.cols.start;
        let (mut costs, mut filled) = (&cells[origin..][..pass.cols.len()], [C::MAX; LANES]);
        if costs.len() < LANES {
            filled[..costs.len()].copy_from_slice(costs);
            costs = &filled;
        }
        let width = costs.len();
        let (u, v, last_ties) = (
            pass.row_prices[row].cast::<L>(),
            &pass.col_prices[..width],
            &pass.last_ties[..width],
        );
        let (col_least, col_rows) = (&mut finds.col_least[..width], &mut finds.col_rows[..width]);
        let (floors, rises) = (
            &mut self.floors[step * self.runs..][..self.runs],
            &pass.rises[..self.runs],
        );
        let flip = pass.table.flip::<L>();
        let number = |value: usize| L::of(value as i128);
        let (mut least, mut starts) = (set.splat(L::MAX), set.splat(L::ZERO));

        for (turn, &start) in queue[..count].iter().enumerate() {
            if let Some(&ahead) = queue.get(turn + LOOKAHEAD) {
                prefetch(cells, ahead as usize);
                prefetch(cells, ahead as usize + LANES - 1);
            }
            let start = start as usize - origin;
            let (run, lanes) = (start.div_ceil(LANES), start..start + LANES);
            let cost = set.load(&costs[lanes.clone()]);
            let index = set.sub(set.xor(cost, set.splat(flip)), set.splat(u + flip));
            let index = set.sub(index, set.load(&v[lanes.clone()]));
            let index = set.select(
                set.less(cost, set.splat(C::MAX.cast())),
                index,
                set.splat(L::MAX),
            );
            let floor = set.least(index);
            floors[run] = if floor == L::MAX {
                i32::MAX
            } else {
                ((floor + u + rises[run]) >> shift).cast()
            };
            if set.bits(set.less(index, set.splat(limit + L::ONE))) == 0 {
                continue;
            }

            let better = set.less(
                set.sub(index, set.splat(number((turn <= last_tie).into()))),
                least,
            );
            starts = set.select(better, set.splat(number(start)), starts);
            least = set.min(least, index);

            let (best, rows) = (
                set.load(&col_least[lanes.clone()]),
                set.load(&col_rows[lanes.clone()]),
            );
            let is_late = set.less(set.load(&last_ties[lanes.clone()]), set.splat(number(step)));
            let better = set.less(
                set.select(is_late, index, set.sub(index, set.splat(L::ONE))),
                best,
            );
            set.store(
                set.select(better, set.splat(number(row)), rows),
                &mut col_rows[lanes.clone()],
            );
            set.store(set.min(best, index), &mut col_least[lanes]);
        }

        let chosen = lowest(set, least, pass.picks.rows, limit);
        let (least, starts) = (set.unpack(least), set.unpack(starts));
        let pick = |lane: usize| Pick {
            row,
            col: starts[lane].wide() as usize + lane,
            index: least[lane],
        };
        finds.row_picks.extend(ones(chosen).map(pick));
    }
}
