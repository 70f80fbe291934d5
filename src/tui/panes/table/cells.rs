//! What a cell holds: its limits and its note at the top, its sign, its amount and mark, and its cost at the bottom.

use ratatui::layout::{Margin, Position, Rect};
use ratatui::style::{Modifier, Style};

use super::columns::AmountAt;
use super::drawing::{Drawing, Slot};
use super::geometry::Geometry;
use super::window::CursorCorner;
use super::zoom::Zoom;
use crate::explain::{AtLimit, BasicAmount, CellView, Mark, Zero};
use crate::model::Cell;
use crate::tui::cursor::Cursor;
use crate::tui::draw::{Align, Pen, strip, theme};

/// One cell, and where its figures go.
struct CellDrawing<'a> {
    drawing: &'a Drawing<'a>,
    cell: Cell,
    view: CellView,
    area: Rect,
    /// `area` without its padding and the loop's lane.
    text: Rect,
}

pub(super) fn draw(drawing: &Drawing<'_>, pen: &mut Pen) {
    let geometry = drawing.geometry;
    for row in geometry.in_view.rows.clone() {
        for col in geometry.in_view.cols.clone() {
            CellDrawing::new(drawing, Cell::new(row, col)).draw(pen);
        }
    }
    mend_short_strokes(geometry, pen);
}

impl<'a> CellDrawing<'a> {
    fn new(drawing: &'a Drawing<'a>, cell: Cell) -> Self {
        let area = drawing.geometry.cell(cell);
        let padding = drawing.geometry.padding;
        CellDrawing {
            drawing,
            cell,
            view: drawing.window.cell(cell),
            area,
            text: Rect {
                x: area.x + padding + 1,
                width: area.width.saturating_sub(2 * padding + 1),
                ..area
            },
        }
    }

    fn draw(&self, pen: &mut Pen) {
        let geometry = self.drawing.geometry;
        let mark_at = match geometry.amount_at {
            AmountAt::InsteadOfCost => self.draw_one_figure(pen),
            AmountAt::AboveCost if self.view.note.is_none() || self.view.amount.is_none() => {
                self.draw_note_and_cost(pen);
                self.draw_amount(self.tier(0), Align::Right, pen);
                Position::new(self.text.x, self.loop_line())
            }
            AmountAt::AboveCost | AmountAt::BesideCost => {
                let cost = self.draw_note_and_cost(pen);
                let width = cost.x.saturating_sub(self.text.x + 1);
                self.draw_amount_before_mark(
                    Rect {
                        width,
                        ..self.loop_tier()
                    },
                    pen,
                )
            }
            AmountAt::Middle => {
                self.draw_note_and_cost(pen);
                self.draw_amount_before_mark(self.loop_tier(), pen)
            }
        };
        self.draw_limits(pen);
        if let Some((glyph, style)) = self.mark() {
            self.draw_glyph(mark_at, glyph, style, pen);
        }
        self.draw_sign(pen);
        if self.view.mark == Some(Mark::Next) {
            self.outline(pen);
        }
    }

    /// The room for a figure, `depth` lines below the top.
    fn tier(&self, depth: u16) -> Rect {
        Rect {
            y: self.text.y + depth,
            height: self.drawing.geometry.density.in_cells.height(),
            ..self.text
        }
    }

    /// The room for a figure that the loop runs through.
    fn loop_tier(&self) -> Rect {
        self.tier(self.drawing.geometry.loop_depth() - self.tier(0).height / 2)
    }

    fn loop_line(&self) -> u16 {
        self.area.y + self.drawing.geometry.loop_depth()
    }

    fn slot(&self, area: Rect, align: Align) -> Slot {
        Slot {
            area,
            align,
            lettering: self.drawing.geometry.density.in_cells,
            reach: self.area,
        }
    }

    /// The same, for an amount. Only a basic one is heavy.
    fn heavy_slot(&self, area: Rect, align: Align) -> Slot {
        if self.view.held_symbol().is_some() {
            return self.slot(area, align);
        }
        Slot {
            lettering: self.drawing.geometry.density.of_amounts(),
            ..self.slot(area, align)
        }
    }

    /// Top left, always in small figures.
    fn draw_limits(&self, pen: &mut Pen) {
        let Some(limits) = &self.view.limits else {
            return;
        };
        let style = match self.view.at_limit {
            Some(AtLimit::Overflow) => theme::ALERT,
            Some(AtLimit::Minimum | AtLimit::Full) => theme::STRONG,
            None => theme::FAINT,
        };
        let area = strip(
            self.text.x,
            self.text.y,
            pen.measure(limits).min(self.text.width),
        );
        pen.place(area, Align::Left, limits, style);
        self.clear_strokes_beside(area, pen);
    }

    /// Returns the part that the cost takes.
    fn draw_note_and_cost(&self, pen: &mut Pen) -> Rect {
        if let Some(note) = &self.view.note {
            self.slot(self.tier(0), Align::Right)
                .write(note, self.note_style(), pen);
        }
        let bottom = self.tier(self.text.height - self.tier(0).height);
        let cost = self.view.cost.to_string();
        self.draw_field(
            &cost,
            self.cost_style(),
            self.slot(bottom, Align::Right),
            pen,
        )
    }

    /// The amount, or else the cost. Returns where the mark goes.
    fn draw_one_figure(&self, pen: &mut Pen) -> Position {
        let tier = self.loop_tier();
        let align = if self.drawing.window.is_matrix() {
            Align::Centre
        } else {
            Align::Right
        };
        let heavy = self.heavy_slot(tier, align);
        let used = match (self.view.amount, self.view.zero) {
            (Some(amount), _) => self.draw_field(
                &self.boxed(amount, heavy),
                self.amount_style(amount),
                heavy,
                pen,
            ),
            (None, Some(Zero::Chosen)) => self.draw_field(
                &self.boxed(self.view.cost, heavy),
                theme::AMOUNT,
                heavy,
                pen,
            ),
            (None, _) => {
                let cost = self.view.cost.to_string();
                self.draw_field(&cost, self.cost_style(), self.slot(tier, align), pen)
            }
        };
        Position::new(used.right() + used.height - 1, self.loop_line())
    }

    fn draw_field(&self, text: &str, style: Style, slot: Slot, pen: &mut Pen) -> Rect {
        // A stroke that ran into a figure would pass for a minus.
        let used = slot.write(text, style, pen);
        self.clear_strokes_beside(used, pen);
        self.drawing
            .field(Cursor::Cell(self.cell), text, style, pen, slot)
    }

    fn draw_amount(&self, area: Rect, align: Align, pen: &mut Pen) -> Option<Rect> {
        let amount = self.view.amount?;
        let slot = self.heavy_slot(area, align);
        let used = slot.write(&self.boxed(amount, slot), self.amount_style(amount), pen);
        if used.height > 1 {
            self.clear_strokes_beside(used, pen);
        }
        Some(used)
    }

    /// Returns where the mark goes: after the amount if there is room, else on the top line.
    fn draw_amount_before_mark(&self, room: Rect, pen: &mut Pen) -> Position {
        match self.draw_amount(room, Align::Centre, pen) {
            Some(used) if used.right() + used.height <= room.right() => {
                Position::new(used.right() + used.height - 1, self.loop_line())
            }
            Some(_) => self.text.as_position(),
            None => Position::new(room.x + room.width.saturating_sub(1) / 2, self.loop_line()),
        }
    }

    fn draw_sign(&self, pen: &mut Pen) {
        let (glyph, style) = match (self.view.sign, self.drawing.window.cursor_corner(self.cell)) {
            // In the loop's colour, a small minus would melt into the stroke.
            (Some(sign), _) if self.tier(0).height == 1 => (sign.symbol(), theme::STRONG),
            (Some(sign), _) => (sign.symbol(), theme::CHOICE),
            (None, Some(CursorCorner::Found)) => ('◆', theme::TRAIL),
            (None, Some(CursorCorner::Signed(sign))) => (sign.symbol(), theme::TRAIL),
            (None, Some(CursorCorner::Unsigned) | None) => return,
        };
        let corner = self.drawing.geometry.corner(self.cell);
        self.clear_strokes_beside(strip(corner.x, corner.y, 1), pen);
        self.draw_glyph(corner, glyph, style, pen);
    }

    /// Beside large figures, a bold sign or mark gets a badge, or it would be overlooked.
    fn draw_glyph(&self, at: Position, glyph: char, mut style: Style, pen: &mut Pen) {
        if self.tier(0).height > 1 && style.has_modifier(Modifier::BOLD) {
            style = style.reversed();
            pen.fill(strip(at.x - 1, at.y, 3).intersection(self.area), ' ', style);
        }
        pen.glyph(at.x, at.y, glyph, style);
    }

    fn clear_strokes_beside(&self, text: Rect, pen: &mut Pen) {
        let y = self.loop_line();
        if !(text.y..text.bottom()).contains(&y) {
            return;
        }
        for x in [text.x - 1, text.right()] {
            let is_inside = (self.area.x..self.area.right()).contains(&x);
            if is_inside && pen.glyph_at(x, y).starts_with(['━', '═']) {
                pen.glyph(x, y, ' ', theme::PLAIN);
            }
        }
    }

    /// Colours the rules round the cell.
    fn outline(&self, pen: &mut Pen) {
        let ruled = self.drawing.geometry.density.ruled;
        for at in self
            .area
            .outer(Margin::new(1, u16::from(ruled)))
            .positions()
        {
            let is_rule = pen
                .glyph_at(at.x, at.y)
                .starts_with(|glyph| "─│┌┬┐├┼┤└┴┘".contains(glyph));
            if is_rule && !self.area.contains(at) {
                pen.restyle(strip(at.x, at.y, 1), theme::CHOICE);
            }
        }
    }

    fn shows_notes(&self) -> bool {
        self.drawing.geometry.amount_at != AmountAt::InsteadOfCost
    }

    fn note_style(&self) -> Style {
        let is_crowded = self.drawing.geometry.is_crowded();
        match self.view.mark {
            Some(Mark::Next) if self.view.improves => theme::ALERT,
            _ if self.view.improves => theme::ALERT.not_bold(),
            // In a crowded table, the figures that lead nowhere must not drown the amounts.
            None if is_crowded && self.drawing.window.session().sensitivity().is_none() => {
                theme::WORKING.dim()
            }
            _ => theme::WORKING,
        }
    }

    fn amount_style(&self, amount: BasicAmount) -> Style {
        if self.view.slowest || self.view.cost.holds_m() && amount.ships() {
            theme::ALERT
        } else if self.view.held_symbol().is_some() {
            theme::AMOUNT.not_bold()
        } else {
            theme::AMOUNT
        }
    }

    fn cost_style(&self) -> Style {
        let view = &self.view;
        let is_out_of_play =
            view.amount.is_none() && (view.crossed || view.ignored || view.cost.holds_m());
        if self.drawing.window.cursor_corner(self.cell).is_some() {
            theme::TRAIL
        } else if view.slowest {
            theme::ALERT
        } else if view.mark == Some(Mark::Next) || view.zero.is_some() {
            theme::CHOICE
        } else if view.amount.is_some() && self.drawing.geometry.is_crowded() {
            // It shows which row the amount above it is in.
            theme::AMOUNT.not_bold()
        } else if is_out_of_play {
            theme::FAINT
        } else {
            theme::PLAIN
        }
    }

    fn mark(&self) -> Option<(char, Style)> {
        let is_asked_for = self.view.note.as_deref() == Some("?");
        match self.view.mark {
            _ if is_asked_for && !self.shows_notes() => Some(('?', theme::CHOICE)),
            Some(Mark::Next) => Some(('*', theme::CHOICE)),
            Some(Mark::Tied) => Some(('≈', theme::CHOICE.not_bold())),
            Some(Mark::Leaving) => Some(('✗', theme::CHOICE)),
            _ if self.view.slowest => Some(('^', theme::ALERT)),
            None if self.view.improves && !self.shows_notes() => {
                Some(('!', theme::ALERT.not_bold()))
            }
            _ if self.view.amount.is_some() => {
                Some((self.view.held_symbol()?, theme::AMOUNT.not_bold()))
            }
            Some(Mark::Admissible) => Some(('○', theme::CHOICE.not_bold())),
            None => self.view.crossed.then_some(('·', theme::FAINT)),
        }
    }

    /// In brackets, or in parentheses if it is not basic, unless it is drawn large.
    fn boxed(&self, amount: impl ToString, slot: Slot) -> String {
        let amount = amount.to_string();
        match slot.lettering.enlarged(&amount, slot.area.width) {
            Some(_) => amount,
            None if self.view.held_symbol().is_some() => format!("({amount})"),
            None => format!("[{amount}]"),
        }
    }
}

/// A stroke of one column would pass for a minus too. It is drawn on to its corner, or else left out.
fn mend_short_strokes(geometry: &Geometry, pen: &mut Pen) {
    let inside = geometry.inside();
    // A large sign has its badge there.
    let has_room_for_stroke = geometry.padding > 0 && geometry.zoom != Zoom::Projector;
    for row in geometry.in_view.rows.clone() {
        let y = geometry.corner(Cell::new(row, 0)).y;
        for x in inside.x..inside.right() {
            let beside = [pen.glyph_at(x - 1, y), pen.glyph_at(x + 1, y)];
            let goes_on = beside
                .iter()
                .any(|glyph| glyph.starts_with(['━', '╋', '┃']));
            if pen.glyph_at(x, y) != "━" || goes_on {
                continue;
            }
            if !geometry.has_column_rules() || !geometry.rules.contains(&x) {
                pen.glyph(x, y, ' ', theme::PLAIN);
            } else if has_room_for_stroke && beside == [" ", " "] {
                pen.glyph(x + 1, y, '━', theme::LOOP);
            } else {
                pen.glyph(x, y, '│', theme::FAINT);
            }
        }
    }
}
