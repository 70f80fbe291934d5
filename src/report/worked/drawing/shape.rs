//! What a drawing is made of. Lengths are in points, and y grows downwards.

/// The shapes, in layers from the bottom up.
pub(crate) struct Drawing {
    pub extent: Extent,
    pub washes: Vec<Wash>,
    pub strokes: Vec<Stroke>,
    pub rings: Vec<Ring>,
    pub labels: Vec<Label>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Spot {
    pub x: usize,
    pub y: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Extent {
    pub width: usize,
    pub height: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Ink {
    Faint,
    Plain,
    Amount,
    /// The step's choice, and an index that improves.
    Accent,
    Trail,
}

impl Ink {
    /// Where two strokes cross, the later ink lies on top.
    pub(crate) const ALL: [Ink; 5] = [Ink::Faint, Ink::Plain, Ink::Amount, Ink::Accent, Ink::Trail];

    pub(crate) fn name(self) -> &'static str {
        ["faint", "plain", "amount", "accent", "trail"][self as usize]
    }

    /// Dark enough to print in grey.
    pub(crate) fn hex(self) -> &'static str {
        ["6E6E6E", "1A1A1A", "0B6B3A", "B3261E", "1F5FBF"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Anchor {
    Start,
    Middle,
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Font {
    Regular,
    Bold,
    Large,
    LargeBold,
    SmallItalic,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Pen {
    Thin,
    Thick,
}

impl Pen {
    pub(crate) fn width(self) -> f64 {
        match self {
            Pen::Thin => 0.4,
            Pen::Thick => 1.2,
        }
    }
}

/// A rectangle, filled with a light tint of its ink.
pub(crate) struct Wash {
    pub corner: Spot,
    pub extent: Extent,
    pub ink: Ink,
}

/// A line through some spots. Every stretch is level or upright.
pub(crate) struct Stroke {
    pub through: Vec<Spot>,
    pub ink: Ink,
    pub pen: Pen,
}

/// A corner of the loop, drawn as + or − in a ring.
pub(crate) struct Ring {
    pub centre: Spot,
    pub gains: bool,
}

pub(crate) struct Label {
    /// Halfway up the text.
    pub at: Spot,
    pub anchor: Anchor,
    pub text: String,
    pub ink: Ink,
    pub font: Font,
    /// For a name, whose letters may be wider than figures: the width that it must stay within.
    pub room: Option<usize>,
}
