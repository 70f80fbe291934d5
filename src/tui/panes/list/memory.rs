//! Sorting and filtering thousands of lines is too slow for every move, so the entries are kept while they hold.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::{Arc, Weak};

use super::entries::Entries;
use crate::explain::Voice;
use crate::model::{Plan, Tableau};
use crate::tui::session::{Listing, Session};

#[derive(Default)]
pub(super) struct Memory(RefCell<Option<(Origin, Rc<Entries>)>>);

/// All that the entries are made from. Every edit makes a new tableau.
struct Origin {
    tableau: Weak<Tableau>,
    plan: Plan,
    is_solved: bool,
    listing: Listing,
    voice: Voice,
}

impl Origin {
    fn of(session: &Session) -> Origin {
        Origin {
            tableau: Arc::downgrade(session.tableau()),
            plan: session.plan().clone(),
            is_solved: session.solved().is_some(),
            listing: session.listing.clone(),
            voice: session.settings.voice,
        }
    }

    fn is_still(&self, session: &Session) -> bool {
        self.tableau.as_ptr() == Arc::as_ptr(session.tableau())
            && self.plan == *session.plan()
            && self.is_solved == session.solved().is_some()
            && self.listing == session.listing
            && self.voice == session.settings.voice
    }
}

impl Memory {
    pub(super) fn entries(&self, session: &Session) -> Rc<Entries> {
        let mut kept = self.0.borrow_mut();
        kept.take_if(|(origin, _)| !origin.is_still(session));
        let (_, entries) =
            kept.get_or_insert_with(|| (Origin::of(session), Rc::new(Entries::new(session))));
        entries.clone()
    }
}
