//! The cells that may enter the basis without another look at the matrix.

use std::hint::select_unpredictable;

use super::basis::Basis;
use super::table::Route;
use super::whole::Whole;
use crate::base::random::Random;

/// A quantile of the indices is read off a sample that has about this many below it.
const SAMPLE_RANK: usize = 48;
const LOOPS_AVERAGED: usize = 16;
/// A long loop makes a dear pivot, which pays for a longer search: this many more routes for each of its cells.
const ROUTES_PER_LOOP_CELL: usize = 3;
const LARGEST_BLOCK: usize = 400;

pub(super) struct Shortlist<N> {
    /// Shuffled, so that a block is a fair sample of them.
    routes: Vec<Route<N>>,
    /// Where the next search starts.
    next: usize,
    /// A search compares at least this many routes before it takes the best.
    least_block: usize,
    /// How many times fewer routes than usual it compares.
    haste: usize,
    /// `LOOPS_AVERAGED` times the mean length of the latest loops.
    loop_lengths: usize,
    random: Random,
}

impl<N: Whole> Shortlist<N> {
    pub(super) fn new(routes: Vec<Route<N>>) -> Self {
        let least_block = routes.len().isqrt() / 3;
        let mut list = Shortlist {
            routes,
            next: 0,
            least_block,
            haste: 1,
            loop_lengths: 0,
            random: Random::new(0, 0),
        };
        list.shuffle_from(0);
        list
    }

    pub(super) fn set_haste(&mut self, haste: usize) {
        self.haste = haste;
    }

    pub(super) fn routes(&self) -> &[Route<N>] {
        &self.routes
    }

    pub(super) fn extend(&mut self, routes: impl IntoIterator<Item = Route<N>>) {
        let first = self.routes.len();
        self.routes.extend(routes);
        self.shuffle_from(first);
    }

    fn shuffle_from(&mut self, first: usize) {
        for at in first..self.routes.len() {
            self.routes.swap(at, self.random.below(at + 1));
        }
    }

    /// About the index that `count` of the routes do not exceed; the largest, if there are no more.
    pub(super) fn index_at_rank(&self, basis: &Basis<N>, count: usize) -> N {
        let step = count.div_ceil(SAMPLE_RANK);
        let sample = &self.routes[..self.routes.len().div_ceil(step)];
        let mut indices: Vec<N> = sample.iter().map(|route| basis.index(route)).collect();
        let Some(last) = indices.len().checked_sub(1) else {
            return N::ZERO;
        };
        *indices.select_nth_unstable(last.min(count / step)).1
    }

    /// Drops the basic routes, and then all but about the `count` of least index.
    pub(super) fn trim(&mut self, basis: &Basis<N>, count: usize) {
        self.keep(|route, _| !basis.holds(route));
        if count < self.routes.len() {
            let limit = self.index_at_rank(basis, count);
            self.keep(|route, kept| {
                (basis.index(route) < limit) | ((basis.index(route) == limit) & (kept < count))
            });
        }
    }

    /// `retain` without its branch, which nothing predicts here. `test` also learns how many are kept so far.
    fn keep(&mut self, test: impl Fn(&Route<N>, usize) -> bool) {
        let mut kept = 0;
        for at in 0..self.routes.len() {
            let route = self.routes[at];
            self.routes[kept] = route;
            kept += usize::from(test(&route, kept));
        }
        self.routes.truncate(kept);
        self.next = 0;
    }

    /// Block search: the position and the index of the best route in the next block that has a negative index.
    /// Ties: the first.
    #[inline(always)]
    pub(super) fn find_entering(&mut self, basis: &Basis<N>) -> Option<(usize, N)> {
        let length = self.routes.len();
        let block = self.least_block + ROUTES_PER_LOOP_CELL * self.loop_lengths / LOOPS_AVERAGED;
        let (block, mut searched) = ((block / self.haste).clamp(8, LARGEST_BLOCK), 0);
        while searched < length {
            let (start, end) = (self.next, length.min(self.next + block));
            let mut best = (0, N::ZERO);
            for (route, at) in self.routes[start..end].iter().zip(start..) {
                let index = basis.index(route);
                best = select_unpredictable(index < best.1, (at, index), best);
            }
            searched += end - start;
            self.next = if end == length { 0 } else { end };
            if best.1 < N::ZERO {
                return Some(best);
            }
        }
        None
    }

    /// Pivots on the route at `position`. The cell that leaves takes its place, as it may well come back.
    #[inline(always)]
    pub(super) fn pivot(&mut self, basis: &mut Basis<N>, position: usize, index: N) {
        let (left, length) = basis.pivot(self.routes[position], index);
        self.loop_lengths = self.loop_lengths - self.loop_lengths / LOOPS_AVERAGED + length;
        if basis.is_artificial(&left) {
            self.routes.swap_remove(position);
            self.next = self.next.min(self.routes.len());
        } else {
            self.routes[position] = left;
        }
    }
}
