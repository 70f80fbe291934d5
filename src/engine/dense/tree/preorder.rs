//! The sources of the spanning tree in preorder, so that those of any subtree lie side by side.
//!
//! This takes the place of the textbook's thread index. Moving a subtree is then a few block copies, and visiting it
//! follows no pointers.

use std::ops::Range;

use crate::model::MAX_CELLS;

// The shorter side of a table has at most √cells lines, and Phase A at most doubles them.
const _: () = assert!(2 * MAX_CELLS.isqrt() + 2 < u16::MAX as usize);

/// How many sources [`Preorder::copy_out`] copies at least: one cache line, which is more than most spans hold.
pub(super) const COPY_STEP: usize = 32;
/// Testing this many positions in a vector takes about as long as changing one on its own.
const TESTS_PER_VISIT: usize = 16;

pub(super) struct Preorder {
    /// With `COPY_STEP` spare entries at the end.
    sources: Vec<u16>,
    /// The inverse of `sources`.
    positions: Vec<u16>,
}

impl Preorder {
    /// The root, and then every source. They are numbered from 0 up to the root.
    pub(super) fn new(root: u16) -> Self {
        Preorder {
            sources: [root]
                .into_iter()
                .chain(0..root)
                .chain([0; COPY_STEP])
                .collect(),
            positions: (1..=root).chain([0]).collect(),
        }
    }

    #[inline(always)]
    pub(super) fn sources(&self) -> &[u16] {
        &self.sources[..self.positions.len()]
    }

    #[inline(always)]
    pub(super) fn position(&self, source: impl Into<usize>) -> usize {
        self.positions[source.into()].into()
    }

    /// Copies the sources at `span` to the start of `out`, and up to `COPY_STEP` more: most spans then take no branch.
    #[inline(always)]
    pub(super) fn copy_out(&self, span: Range<usize>, out: &mut [u16]) {
        out[..COPY_STEP].copy_from_slice(&self.sources[span.start..][..COPY_STEP]);
        if span.len() > COPY_STEP {
            out[..span.len()].copy_from_slice(&self.sources[span]);
        }
    }

    /// Takes out the sources that `moved` lists, which lie from position `from` on, and puts them in that order just
    /// before the source at position `before`. Visits each of them on the way.
    #[inline(always)]
    pub(super) fn relocate(
        &mut self,
        from: usize,
        before: usize,
        moved: &[u16],
        mut visit: impl FnMut(usize),
    ) {
        let count = moved.len();
        let to = if before <= from {
            self.slide(before..from, before + count);
            before
        } else {
            self.slide(from + count..before, from);
            before - count
        };
        self.sources[to..to + count].copy_from_slice(moved);
        for (&source, position) in moved.iter().zip(to as u16..) {
            self.positions[usize::from(source)] = position;
            visit(source.into());
        }
    }

    /// Moves the sources at `span` so that they start at `to`.
    #[inline(always)]
    fn slide(&mut self, span: Range<usize>, to: usize) {
        let start = span.start as u16;
        let length = span.len() as u16;
        let step = (to as u16).wrapping_sub(start);
        if span.len() * TESTS_PER_VISIT < self.positions.len() {
            for &source in &self.sources[span.clone()] {
                let position = &mut self.positions[usize::from(source)];
                *position = position.wrapping_add(step);
            }
        } else {
            for position in &mut self.positions {
                let is_in_span = position.wrapping_sub(start) < length;
                *position = position.wrapping_add(if is_in_span { step } else { 0 });
            }
        }
        self.sources.copy_within(span, to);
    }
}
