//! The names of the lines, shortened to fit.
//!
//! To stay distinct, a name is shortened with all the others in mind. That is too slow for every keypress, so
//! the result is remembered until the names or the language change.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;
use std::sync::{Arc, Weak};

use super::state::Session;
use crate::base::short_names::{Room, short_names};
use crate::base::text::width;
use crate::explain::Voice;
use crate::model::{Side, Sides, Tableau};

pub(crate) struct Names {
    /// With `\n` between the lines of a name.
    pub all: Sides<Vec<String>>,
    /// The columns that the widest takes.
    pub widest: Sides<usize>,
}

#[derive(Default)]
pub(super) struct NameMemory(RefCell<Remembered>);

#[derive(Default)]
struct Remembered {
    tableau: Weak<Tableau>,
    voice: Voice,
    by_room: HashMap<Room, Rc<Names>>,
}

impl NameMemory {
    /// Keeps what it remembers of `old` for `new`, if their lines are called the same.
    pub(super) fn carry_over(&mut self, old: &Arc<Tableau>, new: &Arc<Tableau>) {
        let names_are_same = Side::BOTH
            .into_iter()
            .all(|side| old.problem().lines[side].names == new.problem().lines[side].names);
        let remembered = self.0.get_mut();
        if names_are_same
            && old.dummies().eq(new.dummies())
            && old.split_lines().eq(new.split_lines())
            && remembered.tableau.ptr_eq(&Arc::downgrade(old))
        {
            remembered.tableau = Arc::downgrade(new);
        }
    }
}

impl Session {
    pub(crate) fn whole_names(&self) -> Rc<Names> {
        self.names_in(Room::one_line(u16::MAX))
    }

    /// Each on one line of `columns`.
    pub(crate) fn names_within(&self, columns: u16) -> Rc<Names> {
        self.names_in(Room {
            columns: columns.into(),
            lines: 1,
        })
    }

    pub(crate) fn names_in(&self, room: Room) -> Rc<Names> {
        let tableau = Arc::downgrade(self.tableau());
        let voice = self.settings.voice;
        let mut remembered = self.name_memory.0.borrow_mut();
        if !remembered.tableau.ptr_eq(&tableau) || remembered.voice != voice {
            *remembered = Remembered {
                tableau,
                voice,
                by_room: HashMap::new(),
            };
        }
        let names = remembered.by_room.entry(room);
        names.or_insert_with(|| Rc::new(self.shorten(room))).clone()
    }

    fn shorten(&self, room: Room) -> Names {
        let narrator = self.narrator();
        let whole = self
            .tableau()
            .size()
            .per_line(|line| narrator.full_name(line));
        let all = Sides::from_fn(|side| short_names(&whole[side], room));
        let widest = Sides::from_fn(|side| {
            let lines = all[side].iter().flat_map(|name| name.lines());
            lines.map(width).max().unwrap_or(0)
        });
        Names { all, widest }
    }
}
