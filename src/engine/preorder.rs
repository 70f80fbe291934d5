//! The hubs of the basis tree in preorder, so that those of any subtree lie side by side.
//!
//! This takes the place of the textbook's thread index. Moving a subtree is then a few block copies, and visiting it
//! follows no pointers.

use std::ops::Range;

use crate::model::MAX_CELLS;

// The shorter side of a table has at most √cells lines, and Phase A at most doubles them.
const _: () = assert!(2 * MAX_CELLS.isqrt() + 2 < u16::MAX as usize);

/// How many hubs [`Preorder::copy_out`] copies at least.
pub(super) const COPY_STEP: usize = 32;

pub(super) struct Preorder {
    /// With `COPY_STEP` spare entries at the end.
    hubs: Vec<u16>,
    /// The inverse of `hubs`.
    places: Vec<u16>,
}

impl Preorder {
    /// The root, whose number is `hubs`, and then every hub.
    pub(super) fn new(hubs: u16) -> Self {
        Preorder {
            hubs: [hubs]
                .into_iter()
                .chain(0..hubs)
                .chain([0; COPY_STEP])
                .collect(),
            places: (1..=hubs).chain([0]).collect(),
        }
    }

    #[inline(always)]
    pub(super) fn hubs(&self) -> &[u16] {
        &self.hubs[..self.places.len()]
    }

    /// Copies the hubs at `span` to the start of `out`, and up to `COPY_STEP` more: most spans then take no branch.
    #[inline(always)]
    pub(super) fn copy_out(&self, span: Range<usize>, out: &mut [u16]) {
        out[..COPY_STEP].copy_from_slice(&self.hubs[span.start..][..COPY_STEP]);
        if span.len() > COPY_STEP {
            out[..span.len()].copy_from_slice(&self.hubs[span]);
        }
    }

    #[inline(always)]
    pub(super) fn place(&self, hub: impl Into<usize>) -> usize {
        self.places[hub.into()].into()
    }

    /// Takes out the hubs from place `from` on that `moved` lists, and puts them in that order just before the hub
    /// that is now at place `gap`. Visits each of them on the way.
    #[inline(always)]
    pub(super) fn shift(
        &mut self,
        from: usize,
        gap: usize,
        moved: &[u16],
        mut visit: impl FnMut(usize),
    ) {
        let count = moved.len();
        let to = if gap <= from {
            self.slide(gap..from, gap + count);
            gap
        } else {
            self.slide(from + count..gap, from);
            gap - count
        };
        self.hubs[to..to + count].copy_from_slice(moved);
        for (&hub, place) in moved.iter().zip(to as u16..) {
            self.places[usize::from(hub)] = place;
            visit(hub.into());
        }
    }

    #[inline(always)]
    fn slide(&mut self, span: Range<usize>, to: usize) {
        let (start, length) = (span.start as u16, span.len() as u16);
        let step = (to as u16).wrapping_sub(start);
        // Testing every hub in vectors beats visiting a sixteenth of them one by one.
        if span.len() * 16 < self.places.len() {
            for &hub in &self.hubs[span.clone()] {
                self.places[usize::from(hub)] = self.places[usize::from(hub)].wrapping_add(step);
            }
        } else {
            for place in &mut self.places {
                *place = place.wrapping_add(if place.wrapping_sub(start) < length {
                    step
                } else {
                    0
                });
            }
        }
        self.hubs.copy_within(span, to);
    }
}
