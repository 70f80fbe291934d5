//! The vector loops of a pass over the matrix.
//!
//! A row's cells take turns in 16 lanes, and a column's cells in 8 stripes. Each lane and each stripe keeps only its
//! least reduced cost, and a line's picks are the best of those. They take turns because the good cells of a line
//! often lie side by side. A thread takes whole stripes, so the number of threads changes nothing.

use std::array::from_fn;
use std::ops::Range;

use super::pass::{Pass, PricedCell, STRIPES, StripeMinima, segment_start};
use super::selection::lowest;
use crate::base::random::Random;
use crate::engine::dense::vector::{LANES, Lanes, prefetch, set_bits};
use crate::engine::integer::Integer;

/// How many segments before its turn a segment is asked from memory: reading those takes as long as it does to arrive.
const LOOKAHEAD: usize = 32;

/// Every eighth row of a tile.
pub(super) struct Stripe {
    rows: Range<usize>,
    segments: usize,
    /// Per row and segment: its least c - v when it was last read, plus its rises until then, shifted.
    /// That, less its rises until now and less u, is a lower bound on its reduced costs.
    bounds: Vec<i32>,
}

/// The segments that a stripe has to read.
struct ReadList {
    /// Where each starts in the matrix.
    starts: Vec<u32>,
    /// Per row of the stripe, which of them are its own.
    rows: Vec<Range<usize>>,
}

/// One row's share of a [`ReadList`].
#[derive(Clone, Copy)]
struct RowToRead<'a> {
    /// The row's number within the stripe.
    number: usize,
    /// The starts of its segments, and then those of later rows, to be prefetched.
    starts: &'a [u32],
    /// How many of `starts` are its own.
    count: usize,
    /// Ties: a lane takes its last equal cell up to this one of the segments, or else the first one after it.
    last_tie: usize,
}

impl Stripe {
    pub(super) fn new(rows: Range<usize>, segments: usize) -> Self {
        let bounds = vec![i32::MIN; rows.len().div_ceil(STRIPES) * segments + LANES];
        Stripe {
            rows,
            segments,
            bounds,
        }
    }

    pub(super) fn height(&self) -> usize {
        self.rows.len().div_ceil(STRIPES)
    }

    pub(super) fn forget_bounds(&mut self) {
        self.bounds.fill(i32::MIN);
    }

    pub(super) fn search<S, C: Integer, L: Integer, N: Integer>(
        &mut self,
        set: S,
        pass: &Pass<C, L, N>,
    ) -> StripeMinima<L>
    where
        S: Lanes<L> + Lanes<i32>,
    {
        let list = set.run(
            #[inline(always)]
            || self.segments_to_read(set, pass),
        );
        let length = pass.col_potentials.len();
        let mut minima = StripeMinima {
            row_picks: Vec::new(),
            col_least: vec![L::MAX; length],
            col_rows: vec![L::ZERO; length],
        };
        let mut random = Random::new(pass.seed, self.rows.start as u64);
        for (number, own) in list.rows.iter().enumerate() {
            if own.is_empty() {
                continue;
            }
            let row = RowToRead {
                number,
                starts: &list.starts[own.start..],
                count: own.len(),
                last_tie: random.below(own.len()),
            };
            set.run(
                #[inline(always)]
                || self.read_row(set, pass, row, &mut minima),
            );
        }
        minima
    }

    /// The segments whose lower bound is not above the limit.
    #[inline(always)]
    fn segments_to_read<C, L: Integer, N: Integer>(
        &self,
        set: impl Lanes<i32>,
        pass: &Pass<C, L, N>,
    ) -> ReadList {
        let stride = pass.problem.matrix.size().cols;
        let width = pass.cols.len();
        let segments = self.segments;
        let falls = &pass.falls[..segments + LANES];
        let mut starts = Vec::new();
        let mut rows = Vec::with_capacity(self.height());
        for (number, row) in self.rows.clone().step_by(STRIPES).enumerate() {
            let highest_wanted: i32 =
                ((pass.limit + pass.row_potentials[row].cast()) >> pass.shift).cast();
            // Two shifted figures may add up to 1 less than their shifted sum.
            let rounding = i32::from(pass.shift > 0);
            let too_high = set.splat(highest_wanted + rounding + 1);
            let bounds = &self.bounds[number * segments..][..segments + LANES];
            let origin = row * stride + pass.cols.start;
            let row_start = starts.len();
            for first in (0..segments).step_by(LANES) {
                let threshold = set.sub(too_high, set.load(&falls[first..]));
                let in_row = (1 << (segments - first).min(LANES)) - 1;
                let wanted = set.bits(set.less(set.load(&bounds[first..]), threshold)) & in_row;
                let start_of = |lane| (origin + segment_start(first + lane, width)) as u32;
                if wanted.count_ones() as usize == LANES {
                    starts.extend_from_slice(&from_fn::<_, LANES, _>(start_of));
                } else {
                    starts.extend(set_bits(wanted).map(start_of));
                }
            }
            rows.push(row_start..starts.len());
        }
        ReadList { starts, rows }
    }

    /// The innermost loop. Every slice is cut to its exact length first, so that one bounds check serves them all.
    #[inline(always)]
    fn read_row<C: Integer, L: Integer, N: Integer>(
        &mut self,
        set: impl Lanes<L>,
        pass: &Pass<C, L, N>,
        to_read: RowToRead,
        minima: &mut StripeMinima<L>,
    ) {
        let Pass {
            cells,
            shift,
            limit,
            ..
        } = *pass;
        let row = self.rows.start + to_read.number * STRIPES;
        let origin = row * pass.problem.matrix.size().cols + pass.cols.start;
        let mut costs = &cells[origin..][..pass.cols.len()];
        let mut filled_with_m = [C::MAX; LANES];
        if costs.len() < LANES {
            filled_with_m[..costs.len()].copy_from_slice(costs);
            costs = &filled_with_m;
        }
        let width = costs.len();
        let u = pass.row_potentials[row].cast::<L>();
        let v = &pass.col_potentials[..width];
        let last_ties = &pass.last_ties[..width];
        let col_least = &mut minima.col_least[..width];
        let col_rows = &mut minima.col_rows[..width];
        let bounds = &mut self.bounds[to_read.number * self.segments..][..self.segments];
        let rises = &pass.rises[..self.segments];
        let sign_mask = pass.problem.sign_mask::<L>();
        // Per lane, the row's least reduced cost so far, and where its segment starts.
        let mut lane_least = set.splat(L::MAX);
        let mut lane_starts = set.splat(L::ZERO);

        for (turn, &start) in to_read.starts[..to_read.count].iter().enumerate() {
            if let Some(&ahead) = to_read.starts.get(turn + LOOKAHEAD) {
                prefetch(cells, ahead as usize);
                prefetch(cells, ahead as usize + LANES - 1);
            }
            let start = start as usize - origin;
            let segment = start.div_ceil(LANES);
            let cols = start..start + LANES;
            let reduced = reduced_costs(set, &costs[cols.clone()], sign_mask, u, &v[cols.clone()]);
            let least = set.least(reduced);
            bounds[segment] = if least == L::MAX {
                i32::MAX
            } else {
                ((least + u + rises[segment]) >> shift).cast()
            };
            if set.bits(set.less(reduced, set.splat(limit + L::ONE))) == 0 {
                continue;
            }

            // A cell that is to win a tie counts as 1 lower.
            let bonus = splat_count(set, usize::from(turn <= to_read.last_tie));
            let leads_lane = set.less(set.sub(reduced, bonus), lane_least);
            lane_starts = set.select(leads_lane, splat_count(set, start), lane_starts);
            lane_least = set.min(lane_least, reduced);

            let old_least = set.load(&col_least[cols.clone()]);
            let old_rows = set.load(&col_rows[cols.clone()]);
            let loses_tie = set.less(
                set.load(&last_ties[cols.clone()]),
                splat_count(set, to_read.number),
            );
            let with_bonus = set.select(loses_tie, reduced, set.sub(reduced, set.splat(L::ONE)));
            let leads_col = set.less(with_bonus, old_least);
            set.store(
                set.select(leads_col, splat_count(set, row), old_rows),
                &mut col_rows[cols.clone()],
            );
            set.store(set.min(old_least, reduced), &mut col_least[cols]);
        }

        let picked = lowest(set, lane_least, pass.picks.rows, limit);
        let lane_least = set.unpack(lane_least);
        let lane_starts = set.unpack(lane_starts);
        minima
            .row_picks
            .extend(set_bits(picked).map(|lane| PricedCell {
                row,
                col: lane_starts[lane].wide() as usize + lane,
                reduced_cost: lane_least[lane],
            }));
    }
}

/// c - u - v for one segment. `L::MAX` for M.
#[inline(always)]
fn reduced_costs<S: Lanes<L>, C: Integer, L: Integer>(
    set: S,
    stored: &[C],
    sign_mask: L,
    u: L,
    v: &[L],
) -> S::Vector {
    let stored = set.load(stored);
    let less_u = set.sub(
        set.xor(stored, set.splat(sign_mask)),
        set.splat(u + sign_mask),
    );
    let reduced = set.sub(less_u, set.load(v));
    let is_allowed = set.less(stored, set.splat(C::MAX.cast()));
    set.select(is_allowed, reduced, set.splat(L::MAX))
}

#[inline(always)]
fn splat_count<S: Lanes<L>, L: Integer>(set: S, count: usize) -> S::Vector {
    set.splat(L::of(count as i128))
}
