//! The table as a view: its keys, its zoom, and which part of it is in sight.

use ratatui::layout::Size;

use super::drawing::Drawing;
use super::geometry::{Geometry, columns_fit, fits_well};
use super::optimum_window::OptimumWindow;
use super::overview::Overview;
use super::scene_window::SceneWindow;
use super::scroll::Scroll;
use super::window::Window;
use super::zoom::Zoom;
use super::{cells, margins, rules, whereabouts};
use crate::model::{Side, Sides};
use crate::tui::cursor::{Cursor, Follow};
use crate::tui::draw::Pen;
use crate::tui::keymap::Intent;
use crate::tui::panes::context::Context;
use crate::tui::panes::view::{View, ViewAreas};
use crate::tui::session::Session;

/// A table that scrolls opens compact, if it would otherwise show fewer rows than this.
const ENOUGH_ROWS: usize = 8;
/// With this much, a table that scrolls can spare the rest of the screen.
const ENOUGH_WIDTH: u16 = 140;
const LEAST_PROJECTED_ROWS: usize = 3;

#[derive(Default)]
pub(crate) struct TableView {
    /// `None` until the user zooms: the table then takes the size that fits.
    chosen_zoom: Option<Zoom>,
    /// The first row and column in view.
    first: Sides<usize>,
    /// How many are in view.
    pub shown: Sides<usize>,
    /// As it was last fitted to the screen.
    shape: Option<Shape>,
    can_project: bool,
}

enum Shape {
    Cells(Geometry),
    Overview(Overview),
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

    /// Whether `room` is wide enough, so that the rest of the screen can go to something else.
    pub(crate) fn is_content_with(&self, context: Context<'_>, room: Size) -> bool {
        let window = window_of(context);
        let window = window.as_ref();
        match self.wanted_zoom(window, room).unwrap_or_default() {
            Zoom::Overview => Overview::new(window, room.into()).parts_columns(),
            Zoom::Normal | Zoom::Compact if room.width >= ENOUGH_WIDTH => true,
            Zoom::Projector => fits_well(window, Zoom::Projector, room),
            zoom => columns_fit(window, zoom, room),
        }
    }

    /// The user's choice, unless the screen has since become too small for it.
    fn wanted_zoom(&self, window: &dyn Window, room: Size) -> Option<Zoom> {
        self.chosen_zoom
            .filter(|&zoom| zoom != Zoom::Projector || can_project(window, room))
    }

    fn zoom_out(&mut self, session: &mut Session) {
        let fitted = self.shape.as_ref().map(|shape| match shape {
            Shape::Cells(geometry) => geometry.zoom,
            Shape::Overview(_) => Zoom::Overview,
        });
        let mut zoom = self.chosen_zoom.or(fitted).unwrap_or_default().next();
        if zoom == Zoom::Projector && !self.can_project {
            zoom = zoom.next();
        }
        self.chosen_zoom = Some(zoom);
        if session.follow == Follow::Nothing {
            session.follow = Follow::Cursor;
        }
        session.needs_table = true;
        session.remark(zoom.description());
    }

    fn scroll_to_focus(&self, session: &Session) -> Sides<Scroll> {
        let focus = match session.follow {
            Follow::Nothing => None,
            Follow::Cursor => Some(session.cursor),
            Follow::Action => session.next_step().map(|step| Cursor::Cell(step.cell())),
        };
        Sides::from_fn(|side| Scroll {
            first: self.first[side],
            focus: focus
                .and_then(|place| place.line(side))
                .map(|line| line.index),
        })
    }

    /// Moves by `places` as they are drawn. In the overview, one may stand for many rows or columns.
    fn move_cursor(&self, session: &mut Session, side: Side, places: isize) {
        let span = match &self.shape {
            Some(Shape::Overview(overview)) if overview.span[side] > 2 => overview.span[side],
            _ => 1,
        };
        let size = session.cursor_range();
        session.point_at(session.cursor.moved(side, places * span as isize, size));
    }
}

impl View for TableView {
    fn act(&mut self, intent: Intent, session: &mut Session) -> bool {
        let page = self.shown.rows.max(1) as isize;
        match intent {
            Intent::Up => self.move_cursor(session, Side::Row, -1),
            Intent::Down => self.move_cursor(session, Side::Row, 1),
            Intent::Left => self.move_cursor(session, Side::Col, -1),
            Intent::Right => self.move_cursor(session, Side::Col, 1),
            Intent::PageUp => self.move_cursor(session, Side::Row, -page),
            Intent::PageDown => self.move_cursor(session, Side::Row, page),
            Intent::Zoom => self.zoom_out(session),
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
        let window = window_of(context);
        let window = window.as_ref();
        let room = Size::new(areas.main.width, areas.usual_height);
        self.can_project = can_project(window, room);
        let zoom = self
            .wanted_zoom(window, room)
            .unwrap_or_else(|| zoom_that_fits(window, room));
        if zoom == Zoom::Overview {
            self.first = Sides::default();
            self.shown = window.size();
            self.shape = Some(Shape::Overview(Overview::new(window, areas.main)));
        } else {
            let scroll = self.scroll_to_focus(context.session);
            let geometry = Geometry::new(window, zoom, scroll, areas.main);
            self.first = Sides::from_fn(|side| geometry.in_view[side].start);
            self.shown = Sides::from_fn(|side| geometry.in_view[side].len());
            self.shape = Some(Shape::Cells(geometry));
        }
    }

    fn draw(&self, context: Context<'_>, pen: &mut Pen, areas: ViewAreas) {
        let window = window_of(context);
        let window = window.as_ref();
        match &self.shape {
            Some(Shape::Cells(geometry)) => {
                let drawing = Drawing {
                    window,
                    geometry,
                    cursor: context.session.cursor,
                    typed: context.dialog.and_then(|dialog| dialog.typed()),
                };
                pen.within(areas.main, |pen| {
                    rules::draw(&drawing, pen);
                    cells::draw(&drawing, pen);
                    margins::draw(&drawing, pen);
                    whereabouts::mark_frame(&drawing, pen);
                });
                whereabouts::tell(&drawing, pen, areas.rule);
            }
            Some(Shape::Overview(overview)) => {
                pen.within(areas.main, |pen| overview.draw(window, pen))
            }
            None => {}
        }
    }
}

fn window_of(context: Context<'_>) -> Box<dyn Window + '_> {
    match context.scene() {
        Some(scene) => Box::new(SceneWindow::new(context, scene)),
        None => Box::new(OptimumWindow::new(context.session)),
    }
}

/// Large figures are made of lines and blocks, which ASCII lacks.
fn can_project(window: &dyn Window, room: Size) -> bool {
    let rows = Zoom::Projector
        .scrolling_density(window, room)
        .rows_in(room.height);
    rows >= window.size().rows.min(LEAST_PROJECTED_ROWS) && !window.session().settings.voice.ascii
}

/// The largest that shows the whole table, or else a useful part of it.
fn zoom_that_fits(window: &dyn Window, room: Size) -> Zoom {
    let session = window.session();
    let rows = Zoom::Normal
        .scrolling_density(window, room)
        .rows_in(room.height);
    let shows_enough = rows >= ENOUGH_ROWS || !Zoom::Normal.densities(window, room).is_empty();
    // A compact table leaves out the indices and the ranges.
    let needs_notes = session.practice().is_some() || session.sensitivity().is_some();
    if can_project(window, room) && fits_well(window, Zoom::Projector, room) {
        Zoom::Projector
    } else if shows_enough || needs_notes {
        Zoom::Normal
    } else {
        Zoom::Compact
    }
}
