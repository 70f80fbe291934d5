//! What is drawn over the cells: a loop or a path, and the Hungarian method's covering lines.

use super::canvas::Canvas;
use super::measure::ROW_HEIGHT;
use super::shape::{Ink, Pen, Ring, Spot};
use crate::model::{Corner, Line, Side, Sign};

/// Where a loop crosses a cell: between its two lines of text, and left of both.
const CROSSING: Spot = Spot { x: 8, y: 17 };
const HALF_FIGURE_HEIGHT: usize = 8;

impl Canvas<'_> {
    pub(super) fn draw_cover(&mut self, line: Line) {
        if !self.scene.line(line).covered {
            return;
        }
        // It runs through the figures, as in books, and leaves a gap for each so that they stay legible.
        let middle = Spot {
            x: self.widths.cell / 2,
            y: ROW_HEIGHT / 2,
        };
        let half_gap = line.side.pick(self.widths.cost * 3 / 5, HALF_FIGURE_HEIGHT);
        let across = self.across(line, line.side.pick(middle.y, middle.x));
        let mut ends = vec![line.side.pick(self.origin().x, self.origin().y)];
        let side = line.side.other();
        for index in self.window[side].clone() {
            let centre = self.across(Line { side, index }, side.pick(middle.y, middle.x));
            ends.extend([centre - half_gap, centre + half_gap]);
        }
        ends.push(line.side.pick(self.end().x, self.end().y));
        for stretch in ends.chunks(2) {
            let through = stretch.iter().map(|&along| match line.side {
                Side::Row => Spot {
                    x: along,
                    y: across,
                },
                Side::Col => Spot {
                    x: across,
                    y: along,
                },
            });
            self.stroke(through.collect(), Ink::Trail, Pen::Thick);
        }
    }

    /// Draws the stretches of the loop or path that lie on the window's lines. They stop at its edges.
    pub(super) fn draw_trail(&mut self) {
        let Some(trail) = self.scene.trail() else {
            return;
        };
        let mut stops = trail.cells().to_vec();
        if trail.is_closed() {
            stops.extend(trail.cells().first());
        }
        for stretch in stops.windows(2) {
            let from = self.spot(stretch[0], CROSSING);
            let to = self.spot(stretch[1], CROSSING);
            let shown = if stretch[0].row == stretch[1].row {
                self.window.rows.contains(&stretch[0].row)
            } else {
                self.window.cols.contains(&stretch[0].col)
            };
            if shown && from != to {
                self.stroke(vec![from, to], Ink::Trail, Pen::Thick);
            }
        }
        for Corner { cell, sign } in trail.corners() {
            if self.window.rows.contains(&cell.row) && self.window.cols.contains(&cell.col) {
                self.drawing.rings.push(Ring {
                    centre: self.spot(cell, CROSSING),
                    gains: sign == Sign::Plus,
                });
            }
        }
    }
}
