//! One cell, as textbooks set it: the cost boxed in a corner, the amount in the middle, and the index below the cost.
//!
//! Its limits stand left of the cost. An amount that is not basic is thin, and in parentheses.

use super::canvas::{Canvas, Slot};
use super::measure::{LOOP_LANE, MARK_WIDTH, ROW_HEIGHT};
use super::shape::{Anchor, Extent, Font, Ink, Label, Pen, Spot, Wash};
use crate::explain::{AtLimit, CellView, Mark, Zero};
use crate::model::Cell;
use crate::report::worked::marks::{amount_in, mark_word};

const COST_HEIGHT: usize = 13;
/// From the top of a cell to halfway up each of its two lines of text.
const UPPER_LINE: usize = 7;
const LOWER_LINE: usize = 26;
/// Half the side of the square around a zero that the Hungarian method has chosen.
const HALF_SQUARE: usize = 8;

impl Canvas<'_> {
    pub(super) fn draw_cell(&mut self, cell: Cell) {
        let view = self.scene.cell(cell);
        let corner = self.spot(cell, Spot { x: 0, y: 0 });
        self.draw_ground(corner, &view);
        if self.scene.is_matrix() {
            return self.draw_entry(corner, &view);
        }
        self.draw_cost(corner, &view);
        self.draw_limits(corner, &view);
        self.draw_mark(corner, &view);
        self.draw_amount(corner, &view);
        self.draw_note(corner, &view);
    }

    /// The step's cell is framed as well as tinted, so that a photocopy tells it from a crossed-out one.
    fn draw_ground(&mut self, corner: Spot, view: &CellView) {
        let extent = Extent {
            width: self.widths.cell,
            height: ROW_HEIGHT,
        };
        let ink = if view.mark == Some(Mark::Next) {
            let opposite = Spot {
                x: corner.x + extent.width,
                y: corner.y + extent.height,
            };
            self.frame(corner, opposite, Ink::Accent, Pen::Thick);
            Ink::Accent
        } else if view.crossed {
            Ink::Faint
        } else {
            return;
        };
        self.drawing.washes.push(Wash {
            corner,
            extent,
            ink,
        });
    }

    fn draw_cost(&mut self, corner: Spot, view: &CellView) {
        let right = corner.x + self.widths.cell;
        let left = right - self.widths.cost;
        let bottom = corner.y + COST_HEIGHT;
        let edges = [(left, corner.y), (left, bottom), (right, bottom)];
        let through = edges.map(|(x, y)| Spot { x, y });
        self.stroke(through.to_vec(), Ink::Faint, Pen::Thin);

        let out_of_play = view.ignored || view.crossed && view.amount.is_none();
        let ink = if out_of_play { Ink::Faint } else { Ink::Plain };
        let slot = Slot::new(left.midpoint(right), corner.y + UPPER_LINE, Anchor::Middle);
        if view.slowest {
            return self.write_figure(slot, &view.cost.to_string(), Ink::Accent, Font::Bold);
        }
        self.write_figure(slot, &view.cost.to_string(), ink, Font::Regular);
    }

    fn draw_limits(&mut self, corner: Spot, view: &CellView) {
        let Some(limits) = &view.limits else { return };
        let right = corner.x + self.widths.cell - self.widths.cost - 3;
        let slot = Slot::new(right, corner.y + UPPER_LINE, Anchor::End);
        match view.at_limit {
            None => self.write_figure(slot, limits, Ink::Faint, Font::Regular),
            Some(AtLimit::Overflow) => self.write_figure(slot, limits, Ink::Accent, Font::Bold),
            Some(AtLimit::Minimum | AtLimit::Full) => {
                self.write_figure(slot, limits, Ink::Plain, Font::Bold)
            }
        }
    }

    fn draw_mark(&mut self, corner: Spot, view: &CellView) {
        let Some(text) = mark_word(self.scene, view) else {
            return;
        };
        self.drawing.labels.push(Label {
            at: Spot {
                x: corner.x + LOOP_LANE,
                y: corner.y + UPPER_LINE,
            },
            anchor: Anchor::Start,
            text,
            ink: Ink::Accent,
            font: Font::SmallItalic,
            room: Some(MARK_WIDTH - 2),
        });
    }

    fn draw_amount(&mut self, corner: Spot, view: &CellView) {
        let Some(amount) = amount_in(self.scene, view) else {
            return;
        };
        let ink = match view.amount {
            Some(_) => Ink::Amount,
            None => Ink::Accent,
        };
        let x = corner.x + self.widths.cell / 2;
        let slot = Slot::new(x, corner.y + LOWER_LINE, Anchor::Middle);
        match view.held_symbol() {
            Some(_) => self.write_figure(slot, &amount, ink, Font::Large),
            None => self.write_figure(slot, &amount, ink, Font::LargeBold),
        }
    }

    fn draw_note(&mut self, corner: Spot, view: &CellView) {
        let Some(note) = &view.note else { return };
        let right = corner.x + self.widths.cell - 4;
        let slot = Slot::new(right, corner.y + LOWER_LINE + 1, Anchor::End);
        if view.improves {
            self.write_figure(slot, note, Ink::Accent, Font::Bold);
        } else {
            self.write_figure(slot, note, Ink::Faint, Font::Regular);
        }
    }

    /// The one figure in a cell of the Hungarian method's matrix.
    fn draw_entry(&mut self, corner: Spot, view: &CellView) {
        let x = corner.x + self.widths.cell / 2;
        let slot = Slot::new(x, corner.y + ROW_HEIGHT / 2, Anchor::Middle);
        let figure = view.cost.to_string();
        match view.zero {
            None => self.write_figure(slot, &figure, Ink::Plain, Font::Large),
            Some(Zero::Free) => self.write_figure(slot, &figure, Ink::Plain, Font::LargeBold),
            Some(Zero::Chosen) => {
                self.write_figure(slot, &figure, Ink::Amount, Font::LargeBold);
                self.draw_square(slot.at);
            }
        }
    }

    fn draw_square(&mut self, centre: Spot) {
        let from = Spot {
            x: centre.x - HALF_SQUARE,
            y: centre.y - HALF_SQUARE,
        };
        let to = Spot {
            x: centre.x + HALF_SQUARE,
            y: centre.y + HALF_SQUARE,
        };
        self.frame(from, to, Ink::Amount, Pen::Thick);
    }
}
