//! The plan as a list: a line for each shipment. The selected line is the table's cursor.

mod drawing;
mod entries;
mod memory;

use self::drawing::Drawing;
use self::memory::Memory;
use super::context::Context;
use super::view::{View, ViewAreas};
use crate::base::lang::{Lang, label};
use crate::model::Side;
use crate::tui::cursor::Cursor;
use crate::tui::draw::Pen;
use crate::tui::keymap::{Hint, Intent};
use crate::tui::session::Session;

#[derive(Default)]
pub(crate) struct ListView {
    /// The first entry in view.
    first: usize,
    /// How many there is room for.
    room: usize,
    memory: Memory,
}

impl View for ListView {
    fn act(&mut self, intent: Intent, session: &mut Session) -> bool {
        let page = self.room.max(1) as isize;
        match intent {
            Intent::Up => self.select(session, -1),
            Intent::Down => self.select(session, 1),
            Intent::PageUp => self.select(session, -page),
            Intent::PageDown => self.select(session, page),
            Intent::Left => self.sort_by_neighbour(session, -1),
            Intent::Right => self.sort_by_neighbour(session, 1),
            Intent::Reverse => {
                session.listing.reversed = !session.listing.reversed;
                self.select_first(session);
            }
            Intent::Edit => {
                session.point_at(session.cursor);
                session.needs_table = true;
            }
            _ => return false,
        }
        true
    }

    fn scroll(&mut self, side: Side, by: isize, session: &mut Session) {
        if side == Side::Row {
            self.select(session, by);
        }
    }

    fn carry_cursor(&self, session: &mut Session) {
        // On the way to the optimum, the place at the cursor may have nothing to list yet.
        if session.work().is_none() {
            self.select(session, 0);
        }
    }

    fn hints(&self, lang: Lang) -> Vec<Hint> {
        vec![
            Hint::of_intent(Intent::Edit, label!(list_bar_cell), lang),
            Hint::of_intent(Intent::Find, label!(list_bar_filter), lang),
            Hint::new("←→", label!(list_bar_sort), lang),
            Hint::of_intent(Intent::Reverse, label!(list_bar_reverse), lang),
            Hint::of_intent(Intent::List, label!(screen_bar_table), lang),
        ]
    }

    fn fit(&mut self, context: Context<'_>, areas: ViewAreas) {
        let entries = self.memory.entries(context.session);
        self.room = drawing::room_for_entries(areas.main);
        if let Some(selected) = entries.selected(context.session) {
            // As much of the selected line's group is shown as there is room for.
            let group = entries.group_round(selected);
            for wanted in [group.end - 1, group.start, selected] {
                self.first = self
                    .first
                    .max((wanted + 1).saturating_sub(self.room))
                    .min(wanted);
            }
        }
        self.first = self.first.min(entries.all.len().saturating_sub(self.room));
    }

    fn draw(&self, context: Context<'_>, pen: &mut Pen, areas: ViewAreas) {
        let entries = self.memory.entries(context.session);
        Drawing::new(context.session, &entries, areas.main).draw(self.first, pen, areas);
    }
}

impl ListView {
    /// Moves the cursor to the shipment `by` lines from the selected one.
    fn select(&self, session: &mut Session, by: isize) {
        let entries = self.memory.entries(session);
        if let Some(selected) = entries.selected(session)
            && let Some(cell) = entries.shipment_near(selected, by)
        {
            session.point_at(Cursor::Cell(cell));
        }
    }

    fn select_first(&self, session: &mut Session) {
        self.select(session, isize::MIN);
    }

    /// Sorts by the column `by` places to the right, going round at the ends.
    fn sort_by_neighbour(&self, session: &mut Session, by: isize) {
        let entries = self.memory.entries(session);
        let columns = &entries.columns;
        let present = columns.iter().position(|&it| it == entries.sorted_by);
        let wanted = (present.unwrap_or(0) as isize + by).rem_euclid(columns.len() as isize);
        session.listing.sorted_by = columns[wanted as usize];
        session.listing.reversed = false;
        // Who sorts by a figure wants the largest. Who sorts by a name wants the other lines of this place.
        if session.listing.sorted_by.side().is_none() {
            self.select_first(session);
        }
    }
}
