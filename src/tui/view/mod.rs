//! Drawing the app into a buffer, a file per pane. Only the part of the tableau that is in view is looked at.

mod dialogs;
mod geometry;
mod grid;
mod header;
mod help;
mod key_bar;
mod map;
mod panel;
mod pen;
mod sheet;
mod sidebar;
mod theme;

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::style::Color;

use self::geometry::Geometry;
use self::pen::Pen;
use self::sheet::Sheet;
use super::App;
use super::cursor::Follow;
use super::dialog::Dialog;
use crate::base::ascii::twin;
use crate::base::lang::say;
use crate::model::Sides;

const HEADER_LINES: u16 = 2;
/// The rule above the words, the cursor's line and the key bar.
const PANEL_FRAME_LINES: u16 = 3;
/// Kept free for words, so that the tableau stays put as they grow and shrink.
const WORD_LINES: u16 = 5;
const SIDEBAR_FROM_WIDTH: u16 = 110;
const SMALLEST: (u16, u16) = (30, 12);

/// Returns where the terminal's cursor belongs, if text is being typed.
pub(super) fn draw(app: &mut App, buffer: &mut Buffer) -> Option<Position> {
    let screen = buffer.area;
    let mut pen = Pen::new(buffer, app.settings.voice);
    let caret = if screen.width < SMALLEST.0 || screen.height < SMALLEST.1 {
        let (columns, rows) = SMALLEST;
        let text = say!(
            app.lang(),
            "Needs {columns}×{rows} or more. q quits.",
            "Necesita {columns}×{rows} o más. q sale."
        );
        pen.paragraph(screen, &text, theme::PLAIN);
        None
    } else {
        draw_panes(app, &mut pen, screen)
    };
    app.viewport.targets = pen.into_targets();
    finish(buffer, app.settings.colour, app.settings.voice.ascii);
    caret.filter(|&caret| screen.contains(caret))
}

fn draw_panes(app: &mut App, pen: &mut Pen<'_>, screen: Rect) -> Option<Position> {
    let page = Rect {
        x: 1,
        width: screen.width - 2,
        ..screen
    };
    let sidebar_width = if screen.width >= SIDEBAR_FROM_WIDTH {
        (screen.width / 4).clamp(32, 44)
    } else {
        0
    };
    let body = Rect::new(
        page.x,
        HEADER_LINES,
        page.width - sidebar_width,
        page.height - HEADER_LINES - PANEL_FRAME_LINES,
    );

    // One of those lines is given up if that brings the whole tableau into view.
    let squeeze = usize::from(body.height) + 1
        == Geometry::least_height(app.shown_size().rows) + usize::from(WORD_LINES);
    let reserved = (WORD_LINES - u16::from(squeeze)).min(body.height / 3);
    let words = panel::Words::new(app, body.width, reserved, body.height - 5);
    let stage = Rect {
        height: body.height - words.height().max(reserved),
        ..body
    };
    let mut position_note = String::new();
    if app.show_map {
        map::draw(app, pen, stage);
    } else {
        let geometry = Geometry::new(&Sheet::new(app), stage, body.height - reserved);
        (app.viewport.first, app.viewport.shown) = (geometry.first(), geometry.shown());
        if app.viewport.follow != Follow::Cursor && app.dialog.is_none() {
            let last = Sides::from_fn(|side| geometry.first()[side] + geometry.shown()[side] - 1);
            app.cursor = app.cursor.within(geometry.first(), last);
        }
        grid::draw(&Sheet::new(app), &geometry, pen, stage);
        position_note = geometry.position_note(app.shown_size(), app.lang());
    }
    header::draw(app, pen, page);
    let caret = panel::draw(
        app,
        &words,
        &position_note,
        pen,
        Rect {
            y: stage.bottom(),
            height: page.height - 1 - stage.bottom(),
            ..body
        },
    );
    if sidebar_width > 0 {
        let top = HEADER_LINES + 1;
        sidebar::draw(
            app,
            pen,
            Rect::new(
                body.right() + 2,
                top,
                sidebar_width - 2,
                page.height - 2 - top,
            ),
        );
    }
    let above_keys = Rect {
        height: screen.height - 1,
        ..screen
    };
    let (lang, ascii) = (app.lang(), app.settings.voice.ascii);
    match &mut app.dialog {
        Some(Dialog::Menu(menu)) => dialogs::draw_menu(menu, app.settings.voice, pen, above_keys),
        Some(Dialog::Help { scroll }) => help::draw(scroll, lang, ascii, pen, above_keys),
        _ => {}
    }
    key_bar::draw(
        app,
        pen,
        Rect {
            y: page.height - 1,
            height: 1,
            ..page
        },
    );
    caret
}

/// The last word on colour and on ASCII, whatever a pane or a widget has drawn.
fn finish(buffer: &mut Buffer, colour: bool, ascii: bool) {
    for cell in &mut buffer.content {
        if !colour {
            cell.set_fg(Color::Reset).set_bg(Color::Reset);
        }
        if ascii && !cell.symbol().is_ascii() {
            cell.set_char(cell.symbol().chars().next().and_then(twin).unwrap_or('?'));
        }
    }
}
