//! What every part of the screen draws with.

mod lettering;
mod pen;
pub(super) mod theme;

pub(super) use lettering::Lettering;
pub(super) use pen::{Align, Clickable, Drawn, Pen, cells, left_of, strip};
