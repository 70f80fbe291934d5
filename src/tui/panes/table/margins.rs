//! Round the cells: names, supplies and demands, the method's figure for each line, and their titles.

use ratatui::layout::Rect;
use ratatui::style::Style;

use super::drawing::{Drawing, Slot};
use super::geometry::Geometry;
use super::window::{Blame, LineFigures};
use crate::base::short_names::{Room, short_names};
use crate::model::{Line, Side};
use crate::tui::cursor::Cursor;
use crate::tui::draw::{Align, Lettering, Pen, cells, strip, theme};

const NARROWEST_MARGIN: u16 = 5;

/// Where the three figures of a line go.
struct Slots {
    name: Slot,
    amount: Slot,
    margin: Slot,
}

pub(super) fn draw(drawing: &Drawing<'_>, pen: &mut Pen) {
    let margin = used_margin(drawing, pen);
    draw_titles(drawing, pen, margin);
    for line in drawing.geometry.lines() {
        let figures = drawing.window.line(line);
        let slots = slots(drawing.geometry, line, margin);
        draw_name(drawing, line, &figures, pen, slots.name);
        draw_amount(drawing, line, &figures, pen, slots.amount);
        draw_margin(line.side, &figures, pen, slots.margin);
    }
}

/// The head of the margin beside the rows. Its figures stay near the supplies, unless they need more room.
fn used_margin(drawing: &Drawing<'_>, pen: &Pen) -> Rect {
    let lettering = drawing.geometry.density.in_margins;
    let mut widest = pen.measure(&drawing.window.margin_title(Side::Row).unwrap_or_default());
    for row in drawing.geometry.in_view.rows.clone() {
        let figure = pen.measure(&drawing.window.line(Line::row(row)).margin);
        widest = widest.max(cells(lettering.width(figure.into())));
    }
    let whole = drawing.geometry.margin;
    let width = (widest + 1 + lettering.height())
        .max(NARROWEST_MARGIN)
        .min(whole.width.saturating_sub(1));
    Rect { width, ..whole }
}

fn last_line(area: Rect) -> Rect {
    strip(area.x, area.bottom() - 1, area.width)
}

fn draw_titles(drawing: &Drawing<'_>, pen: &mut Pen, margin: Rect) {
    let window = drawing.window;
    let geometry = drawing.geometry;
    let names = last_line(geometry.names);
    let corner = strip(names.x, names.y, names.width.saturating_sub(1));
    let slot = Slot {
        area: corner,
        align: Align::Left,
        lettering: Lettering::Small,
        reach: corner,
    };
    drawing.field(Cursor::Objective, window.corner(), theme::FAINT, pen, slot);

    let middle = geometry.density.in_margins.height() / 2;
    if shows_amounts(drawing) {
        let below = strip(names.x, geometry.demand_line + middle, names.width);
        pen.place(
            last_line(geometry.amounts),
            Align::Right,
            window.amount_title(Side::Row),
            theme::FAINT,
        );
        pen.place(
            below,
            Align::Left,
            window.amount_title(Side::Col),
            theme::FAINT,
        );
    }
    if let Some(title) = window.margin_title(Side::Row) {
        pen.place(last_line(margin), Align::Right, &title, theme::WORKING);
    }
    if let Some(title) = window.margin_title(Side::Col) {
        let below = strip(names.x, geometry.margin_line + middle, names.width);
        pen.place(below, Align::Left, &title, theme::WORKING);
    }
}

/// A bare matrix has none, until the cursor goes there.
fn shows_amounts(drawing: &Drawing<'_>) -> bool {
    !drawing.window.is_matrix() || matches!(drawing.cursor, Cursor::Amount(_))
}

fn slots(geometry: &Geometry, line: Line, margin: Rect) -> Slots {
    let cell = geometry.cell(geometry.first_cell(line));
    let lettering = geometry.density.in_margins;
    let mut names = geometry.names;
    names.width = names.width.saturating_sub(1);
    match line.side {
        Side::Row => Slots {
            name: beside(cell, names, Align::Left, Lettering::Small),
            amount: beside(cell, geometry.amounts, Align::Right, lettering),
            margin: beside(cell, margin, Align::Right, lettering),
        },
        Side::Col => {
            let mut name = in_column(geometry, cell, names.y, Lettering::Small);
            name.area.height = names.height;
            name.reach = name.area;
            Slots {
                name,
                amount: in_column(geometry, cell, geometry.demand_line, lettering),
                margin: in_column(geometry, cell, geometry.margin_line, lettering),
            }
        }
    }
}

/// Level with `cell`, in the column that `head` heads.
fn beside(cell: Rect, head: Rect, align: Align, lettering: Lettering) -> Slot {
    let area = Rect::new(head.x, cell.y, head.width, cell.height);
    Slot {
        area,
        align,
        lettering,
        reach: area,
    }
}

/// Above or below `cell`, from the line `y` on. In a crowded table, it lines up with the costs.
fn in_column(geometry: &Geometry, cell: Rect, y: u16, lettering: Lettering) -> Slot {
    let mut area = Rect::new(cell.x, y, cell.width, lettering.height());
    let mut align = Align::Centre;
    if geometry.is_crowded() {
        area.width -= geometry.padding;
        align = Align::Right;
    }
    Slot {
        area,
        align,
        lettering,
        reach: area,
    }
}

fn draw_name(drawing: &Drawing<'_>, line: Line, figures: &LineFigures, pen: &mut Pen, slot: Slot) {
    let room = match line.side {
        Side::Row => drawing.geometry.name_room,
        Side::Col => Room {
            columns: usize::from(slot.area.width)
                .saturating_sub(usize::from(pen.measure(figures.mark))),
            lines: slot.area.height.into(),
        },
    };
    let session = drawing.window.session();
    let is_listed =
        session.whole_names().all[line.side].get(line.index) == Some(&figures.view.name);
    let name = if is_listed {
        session.names_in(room).all[line].clone()
    } else {
        // One of several dummies.
        short_names(std::slice::from_ref(&figures.view.name), room).remove(0)
    };
    let mut style = heading_style(figures);
    let scrolls = drawing.geometry.in_view[line.side].len() < drawing.window.size()[line.side];
    if scrolls && drawing.cursor.line(line.side) == Some(line) {
        style = style.underlined();
    }
    drawing.field(
        Cursor::Name(line),
        &format!("{}{name}", figures.mark),
        style,
        pen,
        slot,
    );
}

fn draw_amount(
    drawing: &Drawing<'_>,
    line: Line,
    figures: &LineFigures,
    pen: &mut Pen,
    slot: Slot,
) {
    let view = &figures.view;
    let style = match figures.blame {
        _ if view.crossed || view.ignored => theme::FAINT,
        Some(_) => heading_style(figures),
        None => theme::PLAIN,
    };
    if shows_amounts(drawing) {
        drawing.field(
            Cursor::Amount(line),
            &view.amount.to_string(),
            style,
            pen,
            slot,
        );
    }
}

fn draw_margin(side: Side, figures: &LineFigures, pen: &mut Pen, slot: Slot) {
    if figures.margin.is_empty() {
        return;
    }
    let is_picked = figures.view.picked;
    let style = if is_picked {
        theme::CHOICE
    } else {
        theme::WORKING
    };
    let used = slot.write(&figures.margin, style, pen);
    let y = used.y + used.height / 2;
    match side {
        _ if !is_picked => {}
        Side::Row => pen.glyph(used.right(), y, '◀', theme::CHOICE),
        Side::Col if slot.align == Align::Right => pen.glyph(used.right(), y, '▲', theme::CHOICE),
        Side::Col => pen.glyph(used.right() + 1, y, '▲', theme::CHOICE),
    }
}

fn heading_style(figures: &LineFigures) -> Style {
    let view = &figures.view;
    match figures.blame {
        Some(Blame::Stuck) => theme::ALERT,
        Some(Blame::Partner) => theme::CHOICE,
        None if view.crossed => theme::FAINT.crossed_out(),
        None if view.ignored => theme::FAINT,
        None if view.picked => theme::CHOICE,
        None if view.labelled || view.covered => theme::TRAIL,
        None => theme::STRONG,
    }
}
