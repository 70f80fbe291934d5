//! Keeping names and amounts off one another.

use ratatui::layout::{Position, Rect};
use ratatui::style::Style;

use crate::tui::draw::{Pen, strip};

/// Where a label might begin. It may be off the screen.
#[derive(Clone, Copy)]
pub(super) struct Spot {
    pub x: i32,
    pub y: i32,
}

impl Spot {
    pub(super) fn of(position: Position) -> Spot {
        Spot {
            x: position.x.into(),
            y: position.y.into(),
        }
    }

    pub(super) fn moved(self, right: i32, down: i32) -> Spot {
        Spot {
            x: self.x + right,
            y: self.y + down,
        }
    }
}

pub(super) struct Labels {
    area: Rect,
    /// Where markers and labels are already.
    taken: Vec<Rect>,
}

impl Labels {
    pub(super) fn within(area: Rect) -> Self {
        Labels {
            area,
            taken: Vec::new(),
        }
    }

    pub(super) fn keep_off(&mut self, marker: Position) {
        self.taken.push(strip(marker.x, marker.y, 1));
    }

    /// Writes `text` at the first of `spots` where it covers no other label, if there is one.
    pub(super) fn write(&mut self, text: &str, style: Style, pen: &mut Pen, spots: &[Spot]) {
        let width = pen.measure(text);
        if let Some(area) = spots.iter().find_map(|&spot| self.free_area(spot, width)) {
            pen.put(area.x, area.y, text, style);
            self.taken
                .push(strip(area.x.saturating_sub(1), area.y, width + 2));
        }
    }

    fn free_area(&self, spot: Spot, width: u16) -> Option<Rect> {
        let area = strip(spot.x.try_into().ok()?, spot.y.try_into().ok()?, width);
        let is_inside = self.area.union(area) == self.area;
        (is_inside && !self.taken.iter().any(|taken| taken.intersects(area))).then_some(area)
    }
}
