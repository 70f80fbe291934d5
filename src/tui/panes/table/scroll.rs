//! Which rows, or which columns, are in view.

use std::ops::Range;

#[derive(Clone, Copy, Default)]
pub(super) struct Scroll {
    /// The first, unless that hides the focus.
    pub first: usize,
    pub focus: Option<usize>,
}

impl Scroll {
    /// `count` of the `total`, with the focus among them. After a jump it is in the middle, so that what lies round
    /// it is seen too.
    pub(super) fn range(self, count: usize, total: usize) -> Range<usize> {
        let mut first = self.first;
        if let Some(focus) = self.focus {
            let nearest = first.clamp((focus + 1).saturating_sub(count), focus);
            let has_jumped = nearest.abs_diff(first) > 1;
            first = if has_jumped {
                focus.saturating_sub(count / 2)
            } else {
                nearest
            };
        }
        first = first.min(total - count);
        first..first + count
    }
}
