//! What saving and exporting share: a typed file name, and why a file could not be written.

use std::io;
use std::path::PathBuf;

use crate::base::lang::{Lang, Phrase, label, phrase, say};
use crate::tui::keymap::Letter;
use crate::tui::modal::{Ask, Next};
use crate::tui::session::Session;

/// A typed name as a path: `~/` is the home folder, and `extension` is added if there is none.
pub(super) fn path_of(typed: &str, extension: &str) -> Result<PathBuf, Phrase> {
    let typed = typed.trim();
    let mut path = match (typed.strip_prefix("~/"), dirs::home_dir()) {
        (Some(rest), Some(home)) => home.join(rest),
        _ => PathBuf::from(typed),
    };
    if typed.is_empty() || path.is_dir() {
        return Err(phrase!(screen_name_expected));
    }
    if path.extension().is_none() {
        path.set_extension(extension);
    }
    Ok(path)
}

pub(super) fn ask_to_overwrite(
    text: String,
    write: impl FnOnce(&mut Session) -> Next + 'static,
) -> Next {
    Ask::new(text)
        .choice(Letter::Yes, label!(screen_bar_overwrite), write)
        .choice(Letter::No, label!(screen_bar_leave_it), |_| Next::Done)
        .into()
}

pub(super) fn write_failure(error: &io::Error, lang: Lang) -> String {
    use io::ErrorKind::*;
    match error.kind() {
        PermissionDenied | ReadOnlyFilesystem => say!(lang, screen_read_only),
        StorageFull | QuotaExceeded => say!(lang, screen_disk_full),
        NotFound => say!(lang, screen_no_folder),
        _ => error.to_string(),
    }
}
