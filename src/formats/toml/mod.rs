//! The project's own format: reading it, writing it afresh, and editing a file's text in place.

mod document;
mod edit;
mod edit_matrix;
mod edit_network;
mod editor;
mod entries;
mod goal;
mod matrix;
mod method;
mod network;
mod outline;
mod plain_row;
mod splice;
mod syntax;
mod write;
mod write_matrix;

pub(crate) use document::Document;
pub(crate) use edit::{Edit, Target};
pub(crate) use method::{method_key, method_value, read_configuration, with_method};
pub(crate) use write::write;

use self::syntax::{Reader, check_parsed_length, parseable};
use super::Diagnostic;
use crate::base::lang::phrase;
use crate::model::Problem;

/// The text is held whole. Apart from the rows of its matrices, far less is allowed: see `syntax`.
pub(crate) const MAX_BYTES: usize = 1 << 30;

/// Whether `line` sets one of the keys that a problem file begins with.
pub(super) fn is_key_line(line: &str) -> bool {
    let Some((key, _)) = line.split_once('=') else {
        return false;
    };
    let key = key.trim().trim_matches(['"', '\'']);
    syntax::LEADING_KEYS.contains(&key) || key == "costs" || key == "routes"
}

/// Refuses a TOML file of `bytes` bytes if it is past the limit.
pub(crate) fn check_length(bytes: u64) -> Result<(), Diagnostic> {
    if bytes > MAX_BYTES as u64 {
        return Err(Diagnostic::new(phrase!(
            toml_too_large,
            mib = MAX_BYTES >> 20
        )));
    }
    Ok(())
}

/// Refuses `text` if it is too large to be read back.
pub(crate) fn check_size(text: &str) -> Result<(), Diagnostic> {
    check_length(text.len() as u64)?;
    check_parsed_length(parseable(text).parsed_length())
}

/// The problem in `text`, and the notices about it.
pub(crate) fn read(text: &str) -> Result<(Problem, Vec<Diagnostic>), Diagnostic> {
    check_length(text.len() as u64)?;
    let text = parseable(text);
    let reader = Reader::parse(&text)?;
    // First, since a key that has slipped below `[method]` would otherwise be reported as missing.
    let method = method::read(&reader)?;
    let (mut problem, mut notices) = if reader.get("routes").is_some() {
        network::read(&reader)?
    } else {
        matrix::read(&reader)?
    };
    notices.extend(goal::read(&reader, &mut problem)?);
    problem.method = method;
    notices.extend(method::missing_price(&reader, &problem));
    Ok((problem, notices))
}

#[cfg(test)]
mod edit_tests;
#[cfg(test)]
mod large_tests;
#[cfg(test)]
mod limit_edit_tests;
#[cfg(test)]
mod limit_tests;
#[cfg(test)]
mod tests;
