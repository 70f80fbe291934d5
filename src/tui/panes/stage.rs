//! The middle of the screen: the table, or another view in front of it.

use super::table::TableView;
use super::view::View;
use crate::model::Side;
use crate::tui::keymap::Intent;
use crate::tui::session::Session;

#[derive(Default)]
pub(crate) struct Stage {
    pub table: TableView,
    /// With the key that opens and closes it.
    in_front: Option<(Intent, Box<dyn View>)>,
}

impl Stage {
    /// Shows `view`, or the table again if `intent` has opened it already.
    pub(crate) fn toggle(&mut self, intent: Intent, view: impl View + 'static) {
        if self.opened_by() == Some(intent) {
            self.show_table();
        } else {
            self.in_front = Some((intent, Box::new(view)));
        }
    }

    pub(crate) fn show_table(&mut self) {
        self.in_front = None;
    }

    /// `None` while the table is shown.
    pub(crate) fn opened_by(&self) -> Option<Intent> {
        self.in_front.as_ref().map(|(intent, _)| *intent)
    }

    /// Offers a key to the view in front, and then to the table. Returns whether either took it.
    pub(crate) fn act(&mut self, intent: Intent, session: &mut Session) -> bool {
        if let Some((_, view)) = &mut self.in_front
            && view.act(intent, session)
        {
            return true;
        }
        self.table.act(intent, session)
    }

    pub(crate) fn scroll(&mut self, side: Side, by: isize, session: &mut Session) {
        self.shown_mut().scroll(side, by, session);
    }

    /// Unless the table is shown, the cursor goes to what the view has selected.
    pub(crate) fn carry_cursor(&self, session: &mut Session) {
        if let Some((_, view)) = &self.in_front {
            view.carry_cursor(session);
        }
    }

    pub(super) fn shown(&self) -> &dyn View {
        match &self.in_front {
            Some((_, view)) => view.as_ref(),
            None => &self.table,
        }
    }

    pub(super) fn shown_mut(&mut self) -> &mut dyn View {
        match &mut self.in_front {
            Some((_, view)) => view.as_mut(),
            None => &mut self.table,
        }
    }
}
