//! A view fills the middle of the screen, as the table and the map do.

use ratatui::layout::Rect;

use super::context::Context;
use crate::base::lang::Lang;
use crate::model::Side;
use crate::tui::draw::Pen;
use crate::tui::keymap::{Hint, Intent};
use crate::tui::session::Session;

#[derive(Clone, Copy)]
pub(crate) struct ViewAreas {
    pub main: Rect,
    /// The height of `main` unless the explanation is unusually long. It does not change from step to step.
    pub usual_height: u16,
    /// The rule below, on which a view may say which part it shows.
    pub rule: Rect,
}

pub(crate) trait View {
    /// Returns whether the key was for this view.
    fn act(&mut self, _intent: Intent, _session: &mut Session) -> bool {
        false
    }

    /// The mouse wheel has turned.
    fn scroll(&mut self, _side: Side, _by: isize, _session: &mut Session) {}

    /// Brings the cursor to what the view shows as selected.
    fn carry_cursor(&self, _session: &mut Session) {}

    /// Its own keys, for the key bar.
    fn hints(&self, _lang: Lang) -> Vec<Hint> {
        Vec::new()
    }

    /// Scrolls to what must be seen, before it is drawn.
    fn fit(&mut self, _context: Context<'_>, _areas: ViewAreas) {}

    fn draw(&self, context: Context<'_>, pen: &mut Pen, areas: ViewAreas);
}
