//! What stands around the cells: the names, the supplies and demands, and the penalties or prices.

use super::canvas::{Canvas, Slot};
use super::measure::{ROW_HEIGHT, TEXT_HEIGHT, name_of, titles};
use super::shape::{Anchor, Font, Ink, Label};
use crate::model::{Line, Side};

/// Where the texts around the cells go, for one line or for the titles.
struct LineSlots {
    name: Slot,
    amount: Slot,
    margin: Slot,
}

impl Canvas<'_> {
    fn row_slots(&self, y: usize) -> LineSlots {
        let first_margin = self.end().x + self.widths.margin / 2;
        LineSlots {
            name: Slot::new(0, y, Anchor::Start),
            amount: Slot::new(first_margin, y, Anchor::Middle),
            margin: Slot::new(first_margin + self.widths.margin, y, Anchor::Middle),
        }
    }

    fn column_slots(&self, x: usize, anchor: Anchor) -> LineSlots {
        let below = self.end().y + 10;
        LineSlots {
            name: Slot::new(x, TEXT_HEIGHT / 2, anchor),
            amount: Slot::new(x, below, anchor),
            margin: Slot::new(x, below + TEXT_HEIGHT, anchor),
        }
    }

    pub(super) fn draw_titles(&mut self, side: Side) {
        let slots = match side {
            Side::Row => self.row_slots(TEXT_HEIGHT / 2),
            Side::Col => self.column_slots(0, Anchor::Start),
        };
        let titles = titles(self.scene, side);
        for (slot, title) in [slots.amount, slots.margin].into_iter().zip(titles) {
            self.write_figure(slot, &title, Ink::Plain, Font::Regular);
        }
    }

    pub(super) fn draw_margins(&mut self, line: Line) {
        let view = self.scene.line(line);
        let slots = match line.side {
            Side::Row => self.row_slots(self.across(line, ROW_HEIGHT / 2)),
            Side::Col => self.column_slots(self.across(line, self.widths.cell / 2), Anchor::Middle),
        };
        let ink = if view.crossed || view.ignored {
            Ink::Faint
        } else {
            Ink::Plain
        };
        self.drawing.labels.push(Label {
            at: slots.name.at,
            anchor: slots.name.anchor,
            text: name_of(&view),
            ink,
            font: if view.crossed {
                Font::Regular
            } else {
                Font::Bold
            },
            room: Some(line.side.pick(self.widths.names, self.widths.cell) - 4),
        });
        let margin_slot = if self.scene.is_matrix() {
            slots.amount
        } else {
            self.write_figure(slots.amount, &view.amount.to_string(), ink, Font::Regular);
            slots.margin
        };

        if let Some(margin) = view.margin
            && self.scene.margin_title(line.side).is_some()
        {
            let margin = margin.to_string();
            if view.picked {
                self.write_figure(margin_slot, &margin, Ink::Accent, Font::LargeBold);
            } else {
                self.write_figure(margin_slot, &margin, ink, Font::Regular);
            }
        }
    }
}
