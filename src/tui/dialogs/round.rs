//! Asking before a practice round is lost.

use crate::base::lang::{label, say};
use crate::tui::keymap::Letter;
use crate::tui::modal::{Ask, Next};
use crate::tui::session::Session;

/// Does `action`, but asks first if there is a score to lose.
pub(crate) fn guard(
    session: &mut Session,
    action: impl FnOnce(&mut Session) -> Next + 'static,
) -> Next {
    if session.has_round_to_lose() {
        ask(say!(session.lang(), screen_ask_end_round), action).into()
    } else {
        action(session)
    }
}

/// Like [`guard`], for an action that opens no dialog.
pub(crate) fn guard_change(
    session: &mut Session,
    change: impl FnOnce(&mut Session) + 'static,
) -> Next {
    guard(session, |session| {
        change(session);
        Next::Done
    })
}

pub(super) fn ask(text: String, action: impl FnOnce(&mut Session) -> Next + 'static) -> Ask {
    Ask::new(text)
        .choice(Letter::Yes, label!(screen_bar_end_round), action)
        .choice(Letter::No, label!(screen_bar_keep_practising), |_| {
            Next::Done
        })
}
