//! Seeded random numbers.
//!
//! A seed must give the same exercise on every platform and in every release, which the `rand` crates do not
//! promise for ranges. So this is SplitMix64 (Steele, Lea and Flood, 2014), in whole numbers only.

use std::ops::RangeInclusive;

#[derive(Clone, Debug)]
pub(crate) struct Random(u64);

/// Scatters the bits of `x`: also a good hash of a small number.
pub(crate) fn scramble(x: u64) -> u64 {
    let x = (x ^ (x >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let x = (x ^ (x >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    x ^ (x >> 31)
}

impl Random {
    /// The `stream`-th independent sequence of `seed`.
    pub(crate) fn new(seed: u64, stream: u64) -> Self {
        Random(scramble(scramble(seed).wrapping_add(stream)))
    }

    /// A number from 0 to `count - 1`.
    pub(crate) fn below(&mut self, count: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        ((u128::from(scramble(self.0)) * count as u128) >> 64) as usize
    }

    pub(crate) fn within(&mut self, range: RangeInclusive<i64>) -> i64 {
        range.start() + self.below((range.end() - range.start() + 1) as usize) as i64
    }
}
