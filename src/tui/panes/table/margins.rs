//! Round the cells: names, supplies and demands, the method's figure for each line, and their titles.

use ratatui::layout::Rect;
use ratatui::style::Style;

use super::drawing::{Drawing, Slot};
use super::geometry::Geometry;
use super::window::{Blame, LineFigures};
use crate::model::{Line, Side};
use crate::tui::cursor::Cursor;
use crate::tui::draw::{Align, Pen, strip, theme};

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
        draw_line(drawing, line, pen, &slots(&drawing.geometry, line, margin));
    }
}

/// The head of the margin beside the rows. Its figures stay near the supplies, unless they need more room.
fn used_margin(drawing: &Drawing<'_>, pen: &Pen) -> Rect {
    let mut widest = pen.measure(&drawing.window.margin_title(Side::Row).unwrap_or_default());
    for row in drawing.geometry.in_view.rows.clone() {
        widest = widest.max(pen.measure(&drawing.window.line(Line::row(row)).margin));
    }
    let whole = drawing.geometry.margin;
    let width = (widest + 2)
        .max(NARROWEST_MARGIN)
        .min(whole.width.saturating_sub(1));
    Rect { width, ..whole }
}

fn draw_titles(drawing: &Drawing<'_>, pen: &mut Pen, margin: Rect) {
    let window = drawing.window;
    let names = drawing.geometry.names;
    let corner = strip(names.x, names.y, names.width.saturating_sub(1));
    let slot = Slot {
        area: corner,
        align: Align::Left,
        reach: corner,
    };
    drawing.field(
        Cursor::Objective,
        window.objective().key(),
        theme::FAINT,
        pen,
        slot,
    );

    let y = drawing.geometry.demand_line();
    pen.place(
        drawing.geometry.amounts,
        Align::Right,
        window.amount_title(Side::Row),
        theme::FAINT,
    );
    pen.place(
        Rect { y, ..names },
        Align::Left,
        window.amount_title(Side::Col),
        theme::FAINT,
    );
    if let Some(title) = window.margin_title(Side::Row) {
        pen.place(margin, Align::Right, &title, theme::WORKING);
    }
    if let Some(title) = window.margin_title(Side::Col) {
        pen.place(
            Rect { y: y + 1, ..names },
            Align::Left,
            &title,
            theme::WORKING,
        );
    }
}

fn slots(geometry: &Geometry, line: Line, margin: Rect) -> Slots {
    let cell = geometry.cell(geometry.first_cell(line));
    let mut names = geometry.names;
    names.width = names.width.saturating_sub(1);
    match line.side {
        Side::Row => Slots {
            name: beside(cell, names, Align::Left),
            amount: beside(cell, geometry.amounts, Align::Right),
            margin: beside(cell, margin, Align::Right),
        },
        Side::Col => Slots {
            name: in_column(cell, names.y),
            amount: in_column(cell, geometry.demand_line()),
            margin: in_column(cell, geometry.demand_line() + 1),
        },
    }
}

/// Level with the middle of `cell`, in the column that `head` heads.
fn beside(cell: Rect, head: Rect, align: Align) -> Slot {
    Slot {
        area: strip(head.x, cell.y + cell.height / 2, head.width),
        align,
        reach: Rect::new(head.x, cell.y, head.width, cell.height),
    }
}

/// Above or below `cell`, on the line `y`.
fn in_column(cell: Rect, y: u16) -> Slot {
    let area = strip(cell.x, y, cell.width);
    Slot {
        area,
        align: Align::Centre,
        reach: area,
    }
}

fn draw_line(drawing: &Drawing<'_>, line: Line, pen: &mut Pen, slots: &Slots) {
    let figures = drawing.window.line(line);
    let view = &figures.view;
    drawing.field(
        Cursor::Name(line),
        &figures.heading,
        heading_style(&figures),
        pen,
        slots.name,
    );

    let style = match figures.blame {
        _ if view.crossed || view.ignored => theme::FAINT,
        Some(_) => heading_style(&figures),
        None => theme::PLAIN,
    };
    drawing.field(
        Cursor::Amount(line),
        &view.amount.to_string(),
        style,
        pen,
        slots.amount,
    );

    let style = if view.picked {
        theme::CHOICE
    } else {
        theme::WORKING
    };
    let used = pen.place(
        slots.margin.area,
        slots.margin.align,
        &figures.margin,
        style,
    );
    if view.picked && !figures.margin.is_empty() {
        match line.side {
            Side::Row => pen.glyph(used.right(), used.y, '◀', theme::CHOICE),
            Side::Col => pen.glyph(used.right() + 1, used.y, '▲', theme::CHOICE),
        }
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
