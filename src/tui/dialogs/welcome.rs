//! The first questions about a problem just opened: edits to recover, and the size of a new one.

use std::rc::Rc;

use super::new_problem;
use crate::base::lang::{label, say};
use crate::tui::keymap::Letter;
use crate::tui::modal::{Ask, Next};
use crate::tui::session::{Recovered, Revision, Session};

pub(crate) fn begin(session: &mut Session) -> Next {
    let Some(recovered) = session.file.recovery.find() else {
        return ask_for_size_if_new(session);
    };
    let to_keep = Rc::new(recovered);
    let to_discard = to_keep.clone();
    Ask::new(say!(session.lang(), screen_ask_recover))
        .choice(Letter::Yes, label!(screen_bar_recover), move |session| {
            recover(session, to_keep)
        })
        .choice(Letter::No, label!(screen_bar_discard), move |session| {
            to_discard.discard();
            ask_for_size_if_new(session)
        })
        .escape(label!(screen_bar_later), ask_for_size_if_new)
        .into()
}

fn ask_for_size_if_new(session: &mut Session) -> Next {
    if session.file.is_new {
        new_problem::ask_for_size(session)
    } else {
        Next::Done
    }
}

fn recover(session: &mut Session, recovered: Rc<Recovered>) -> Next {
    let text = recovered.text.clone();
    let what = say!(session.lang(), screen_recovered);
    let revision = Revision::new(what, |document| document.replace_text(text));
    session.revise_or_refuse(revision.naming_figures().then(move |session| {
        // If the file has changed since, saving over it must ask.
        session.file.base = recovered.base;
        session.file.recovery.take_over(&recovered);
    }));
    Next::Done
}
