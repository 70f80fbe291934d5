//! Taking in a change that somebody else has made to the file.

use super::round;
use crate::base::lang::{label, say};
use crate::tui::keymap::Letter;
use crate::tui::modal::{Ask, Next};
use crate::tui::session::{Outside, Session};

/// For when there are edits that the file does not have.
pub(crate) fn ask(session: &mut Session, outside: Outside) -> Next {
    session.drop_work();
    Ask::new(say!(session.lang(), screen_ask_reload))
        .choice(Letter::Yes, label!(screen_bar_load), |session| {
            load(session, outside)
        })
        .choice(Letter::No, label!(screen_bar_keep_mine), |_| Next::Done)
        .into()
}

/// Loads it at once, unless that may end a practice round.
pub(crate) fn take(session: &mut Session, outside: Outside) -> Next {
    if session.has_round_to_lose() {
        let text = say!(session.lang(), screen_ask_reload_in_round);
        round::ask(text, |session| load(session, outside)).into()
    } else {
        load(session, outside)
    }
}

fn load(session: &mut Session, outside: Outside) -> Next {
    session.reload(outside);
    Next::Done
}
