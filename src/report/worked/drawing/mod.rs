//! A tableau, or a part of one, as shapes on a page. HTML and LaTeX both draw from this.
//!
//! `measure` finds the room that the texts need, and `canvas` where each cell lies. `cell`, `margins` and `trail`
//! draw on the canvas.

mod canvas;
mod cell;
mod margins;
mod measure;
mod shape;
mod trail;

use std::ops::Range;

use self::canvas::{Canvas, Window};
use self::measure::{ROW_HEIGHT, Widths, height_around_cells};
pub(super) use self::shape::{
    Anchor, Drawing, Extent, Font, Ink, Label, Pen, Ring, Spot, Stroke, Wash,
};
use crate::explain::Scene;
use crate::model::{Cell, Line, Side, Sides};

/// The whole tableau in one drawing.
pub(super) fn whole(scene: &Scene<'_>) -> Drawing {
    let size = scene.size();
    draw(
        scene,
        Widths::of(scene),
        Sides::from_fn(|side| 0..size[side]),
    )
}

/// The tableau in parts that fit `room`, left to right and then downwards. Each has its own names and margins.
pub(super) fn parts(scene: &Scene<'_>, room: Extent) -> Vec<Drawing> {
    let size = scene.size();
    let widths = Widths::of(scene);
    let most_rows = room.height.saturating_sub(height_around_cells(scene)) / ROW_HEIGHT;
    let most_cols = room.width.saturating_sub(widths.around_cells()) / widths.cell;
    let mut parts = Vec::new();
    for rows in even_ranges(size.rows, most_rows) {
        for cols in even_ranges(size.cols, most_cols) {
            let rows = rows.clone();
            parts.push(draw(scene, widths, Sides { rows, cols }));
        }
    }
    parts
}

/// `0..count` in the fewest ranges of at most `most`, and at least 1, with lengths as even as can be.
fn even_ranges(count: usize, most: usize) -> Vec<Range<usize>> {
    let ranges = count.div_ceil(most.max(1));
    (0..ranges)
        .map(|number| count * number / ranges..count * (number + 1) / ranges)
        .collect()
}

fn draw(scene: &Scene<'_>, widths: Widths, window: Window) -> Drawing {
    let mut canvas = Canvas::new(scene, widths, window.clone());
    for row in window.rows.clone() {
        for col in window.cols.clone() {
            canvas.draw_cell(Cell { row, col });
        }
    }
    canvas.draw_rulings();
    for side in Side::BOTH {
        canvas.draw_titles(side);
        for index in window[side].clone() {
            canvas.draw_margins(Line { side, index });
            canvas.draw_cover(Line { side, index });
        }
    }
    canvas.draw_trail();
    canvas.drawing.strokes.sort_by_key(|stroke| stroke.ink);
    canvas.drawing
}
