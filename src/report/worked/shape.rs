//! What a drawing is made of. Lengths are in points, and y grows downwards.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Spot {
    pub x: usize,
    pub y: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Extent {
    pub width: usize,
    pub height: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Ink {
    Plain,
    Faint,
    Amount,
    /// The next choice, and an index that improves.
    Accent,
    Trail,
}

impl Ink {
    pub(super) const ALL: [Ink; 5] = [Ink::Plain, Ink::Faint, Ink::Amount, Ink::Accent, Ink::Trail];

    pub(super) fn name(self) -> &'static str {
        ["plain", "faint", "amount", "accent", "trail"][self as usize]
    }

    /// Dark enough to print in grey.
    pub(super) fn hex(self) -> &'static str {
        ["1A1A1A", "6E6E6E", "0B6B3A", "B3261E", "1F5FBF"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Anchor {
    Start,
    Middle,
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Font {
    Regular,
    Bold,
    Small,
    SmallBold,
}

/// The box of a cell.
pub(super) struct Frame {
    pub corner: Spot,
    /// The box is filled with a light wash of this ink.
    pub shade: Option<Ink>,
}

/// A corner of the loop, drawn as + or − in a ring.
pub(super) struct Ring {
    pub centre: Spot,
    pub gains: bool,
}

pub(super) struct Label {
    /// Halfway up the text.
    pub at: Spot,
    pub anchor: Anchor,
    pub text: String,
    pub ink: Ink,
    pub font: Font,
    /// For a name, whose letters may be wider than figures: the width that it must stay within.
    pub room: Option<usize>,
}
