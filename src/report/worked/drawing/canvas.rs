//! A drawing under way, and where the cells lie on it.

use std::ops::Range;

use super::measure::{HEADING_HEIGHT, ROW_HEIGHT, Widths, height_around_cells};
use super::shape::{Anchor, Drawing, Extent, Font, Ink, Label, Pen, Spot, Stroke};
use crate::explain::Scene;
use crate::model::{Cell, Line, Side, Sides};
use crate::report::worked::figures::typeset;

/// The rows and the columns that one drawing shows.
pub(super) type Window = Sides<Range<usize>>;

/// Where a text goes.
#[derive(Clone, Copy)]
pub(super) struct Slot {
    pub at: Spot,
    pub anchor: Anchor,
}

impl Slot {
    pub(super) fn new(x: usize, y: usize, anchor: Anchor) -> Self {
        let at = Spot { x, y };
        Slot { at, anchor }
    }
}

pub(super) struct Canvas<'a> {
    pub scene: &'a Scene<'a>,
    pub widths: Widths,
    pub window: Window,
    pub drawing: Drawing,
}

impl<'a> Canvas<'a> {
    pub(super) fn new(scene: &'a Scene<'a>, widths: Widths, window: Window) -> Self {
        let drawing = Drawing {
            extent: Extent {
                width: window.cols.len() * widths.cell + widths.around_cells(),
                height: window.rows.len() * ROW_HEIGHT + height_around_cells(scene),
            },
            washes: Vec::new(),
            strokes: Vec::new(),
            rings: Vec::new(),
            labels: Vec::new(),
        };
        Canvas {
            scene,
            widths,
            window,
            drawing,
        }
    }

    /// The top left corner of the first cell.
    pub(super) fn origin(&self) -> Spot {
        Spot {
            x: self.widths.names,
            y: HEADING_HEIGHT,
        }
    }

    /// The bottom right corner of the last cell.
    pub(super) fn end(&self) -> Spot {
        Spot {
            x: self.origin().x + self.window.cols.len() * self.widths.cell,
            y: self.origin().y + self.window.rows.len() * ROW_HEIGHT,
        }
    }

    /// The coordinate `offset` into a line. A line outside the window gives the nearest edge of the cells.
    pub(super) fn across(&self, line: Line, offset: usize) -> usize {
        let shown = &self.window[line.side];
        let origin = line.side.pick(self.origin().y, self.origin().x);
        let pitch = line.side.pick(ROW_HEIGHT, self.widths.cell);
        if line.index < shown.start {
            origin
        } else if line.index >= shown.end {
            origin + shown.len() * pitch
        } else {
            origin + (line.index - shown.start) * pitch + offset
        }
    }

    /// The spot `offset` from the top left corner of `cell`.
    pub(super) fn spot(&self, cell: Cell, offset: Spot) -> Spot {
        Spot {
            x: self.across(cell.line(Side::Col), offset.x),
            y: self.across(cell.line(Side::Row), offset.y),
        }
    }

    pub(super) fn write_figure(&mut self, slot: Slot, text: &str, ink: Ink, font: Font) {
        self.drawing.labels.push(Label {
            at: slot.at,
            anchor: slot.anchor,
            text: typeset(text),
            ink,
            font,
            room: None,
        });
    }

    pub(super) fn stroke(&mut self, through: Vec<Spot>, ink: Ink, pen: Pen) {
        self.drawing.strokes.push(Stroke { through, ink, pen });
    }

    /// The rectangle between two opposite corners.
    pub(super) fn frame(&mut self, from: Spot, to: Spot, ink: Ink, pen: Pen) {
        let beside = Spot { x: to.x, ..from };
        let below = Spot { y: to.y, ..from };
        self.stroke(vec![from, beside, to, below, from], ink, pen);
    }

    fn rule_before(&mut self, line: Line) {
        let across = self.across(line, 0);
        let ends = [self.origin(), self.end()].map(|end| match line.side {
            Side::Row => Spot { y: across, ..end },
            Side::Col => Spot { x: across, ..end },
        });
        self.stroke(ends.to_vec(), Ink::Plain, Pen::Thin);
    }

    /// The lines between the cells, and around them.
    pub(super) fn draw_rulings(&mut self) {
        for side in Side::BOTH {
            for index in self.window[side].clone().skip(1) {
                self.rule_before(Line { side, index });
            }
        }
        self.frame(self.origin(), self.end(), Ink::Plain, Pen::Thick);
    }
}
