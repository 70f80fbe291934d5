//! The table as a view: its keys, and which part of it is in sight.

use ratatui::layout::Rect;

use super::drawing::Drawing;
use super::geometry::{Geometry, Scroll};
use super::optimum_window::OptimumWindow;
use super::scene_window::SceneWindow;
use super::window::Window;
use super::{cells, margins, rules};
use crate::base::lang::{Lang, say};
use crate::model::{Side, Sides};
use crate::tui::cursor::{Cursor, Follow};
use crate::tui::draw::{Align, Pen, strip, theme};
use crate::tui::keymap::Intent;
use crate::tui::panes::context::Context;
use crate::tui::panes::view::{View, ViewAreas};
use crate::tui::session::Session;

#[derive(Default)]
pub(crate) struct TableView {
    /// The first row and column in view.
    first: Sides<usize>,
    /// How many are in view.
    pub shown: Sides<usize>,
}

impl TableView {
    /// Unless the table follows the cursor, the cursor follows the table.
    pub(crate) fn carry_cursor(&self, session: &mut Session) {
        if session.follow != Follow::Cursor {
            let last = Sides::from_fn(|side| self.first[side] + self.shown[side] - 1);
            session.cursor = session.cursor.within(self.first, last);
            session.keep_cursor_inside();
        }
    }

    fn geometry(&self, session: &Session, window: &dyn Window, areas: ViewAreas) -> Geometry {
        let focus = match session.follow {
            Follow::Nothing => None,
            Follow::Cursor => Some(session.cursor),
            Follow::Action => session.next_step().map(|step| Cursor::Cell(step.cell())),
        };
        let scroll = Sides::from_fn(|side| Scroll {
            first: self.first[side],
            focus: focus
                .and_then(|place| place.line(side))
                .map(|line| line.index),
        });
        Geometry::new(window, scroll, areas.main, areas.usual_height)
    }
}

impl View for TableView {
    fn act(&mut self, intent: Intent, session: &mut Session) -> bool {
        let page = self.shown.rows.max(1) as isize;
        match intent {
            Intent::Up => move_cursor(session, Side::Row, -1),
            Intent::Down => move_cursor(session, Side::Row, 1),
            Intent::Left => move_cursor(session, Side::Col, -1),
            Intent::Right => move_cursor(session, Side::Col, 1),
            Intent::PageUp => move_cursor(session, Side::Row, -page),
            Intent::PageDown => move_cursor(session, Side::Row, page),
            Intent::OwnMove => session.own_move(),
            Intent::WalkLoop => session.walk_loop(),
            _ => return false,
        }
        true
    }

    fn scroll(&mut self, side: Side, by: isize, session: &mut Session) {
        self.first[side] = self.first[side].saturating_add_signed(by);
        session.follow = Follow::Nothing;
    }

    fn fit(&mut self, context: Context<'_>, areas: ViewAreas) {
        let geometry = self.geometry(context.session, window_of(context).as_ref(), areas);
        self.first = Sides::from_fn(|side| geometry.in_view[side].start);
        self.shown = Sides::from_fn(|side| geometry.in_view[side].len());
    }

    fn draw(&self, context: Context<'_>, pen: &mut Pen, areas: ViewAreas) {
        let window = window_of(context);
        let drawing = Drawing {
            window: window.as_ref(),
            geometry: self.geometry(context.session, window.as_ref(), areas),
            cursor: context.session.cursor,
            typed: context.dialog.and_then(|dialog| dialog.typed()),
        };
        pen.within(areas.main, |pen| {
            rules::draw(&drawing, pen);
            cells::draw(&drawing, pen);
            margins::draw(&drawing, pen);
            rules::underline_rows(&drawing.geometry, pen);
        });
        draw_position(&drawing, context.session.lang(), pen, areas.rule);
    }
}

fn window_of(context: Context<'_>) -> Box<dyn Window + '_> {
    match context.scene() {
        Some(scene) => Box::new(SceneWindow::new(context, scene)),
        None => Box::new(OptimumWindow {
            session: context.session,
        }),
    }
}

fn move_cursor(session: &mut Session, side: Side, by: isize) {
    let size = session.cursor_range();
    session.point_at(session.cursor.moved(side, by, size));
}

/// "rows 1-5 of 200", for whichever side scrolls.
fn draw_position(drawing: &Drawing<'_>, lang: Lang, pen: &mut Pen, rule: Rect) {
    let mut notes = Vec::new();
    for side in Side::BOTH {
        let range = &drawing.geometry.in_view[side];
        let total = drawing.window.size()[side];
        if range.len() < total {
            let side = side.pick("row", "column");
            notes.push(say!(
                lang,
                screen_in_view,
                side,
                first = range.start + 1,
                last = range.end,
                total
            ));
        }
    }
    if !notes.is_empty() {
        let room = strip(rule.x, rule.y, rule.width.saturating_sub(2));
        pen.place(
            room,
            Align::Right,
            &format!(" {} ", notes.join(", ")),
            theme::FAINT,
        );
    }
}
