//! Keeps a name in a CSV file from running as a formula in a spreadsheet.
//!
//! A spreadsheet runs a cell that starts with `=`, `+`, `-` or `@`, unless an apostrophe comes first. One that
//! splits our lines at semicolons or tabs starts a cell in the middle of a name, quoted or not, so each such part
//! of a name is guarded on its own.

use std::borrow::Cow;

const CELL_ENDS: [char; 3] = [';', '\t', '\n'];

/// `name` as it is written in CSV.
pub(super) fn added(name: &str) -> String {
    let mut guarded = String::new();
    for part in name.split_inclusive(CELL_ENDS) {
        if needs_guard(part) {
            guarded.push('\'');
        }
        guarded.push_str(part);
    }
    guarded
}

/// The name that [`added`] turned into `text`.
pub(super) fn removed(text: &str) -> Cow<'_, str> {
    if !text.contains('\'') {
        return text.into();
    }
    let mut name = String::new();
    for part in text.split_inclusive(CELL_ENDS) {
        let unguarded = part.strip_prefix('\'').filter(|rest| needs_guard(rest));
        name.push_str(unguarded.unwrap_or(part));
    }
    name.into()
}

/// A spreadsheet may skip spaces and quotes. Apostrophes are skipped so that a name's own survive reading.
fn needs_guard(part: &str) -> bool {
    part.trim_start_matches(|c: char| c.is_whitespace() || c == '"' || c == '\'')
        .starts_with(['=', '+', '-', '@'])
}
