//! Changes to a TOML text that touch nothing but their own bytes.
//!
//! toml_edit would reprint the file, and loses CRLF, a byte-order mark and the place of comments in doing so.

use std::ops::Range;

use memchr::{memchr2, memrchr2};

/// Puts `text` in place of `span`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Splice {
    pub span: Range<usize>,
    pub text: String,
}

impl Splice {
    pub(super) fn replace(span: Range<usize>, text: impl Into<String>) -> Self {
        Splice {
            span,
            text: text.into(),
        }
    }

    pub(super) fn insert(at: usize, text: impl Into<String>) -> Self {
        Splice::replace(at..at, text)
    }

    pub(super) fn delete(span: Range<usize>) -> Self {
        Splice::replace(span, "")
    }
}

/// `text` with all of `splices`. Where two deletions overlap, both happen.
pub(super) fn spliced(text: &str, mut splices: Vec<Splice>) -> String {
    splices.sort_by_key(|splice| splice.span.start);
    let added: usize = splices.iter().map(|splice| splice.text.len()).sum();
    let mut out = String::with_capacity(text.len() + added);
    let mut done = 0;
    for splice in splices {
        out += &text[done..splice.span.start.max(done)];
        out += &splice.text;
        done = done.max(splice.span.end);
    }
    out + &text[done..]
}

/// The file's own line end.
pub(super) fn line_break(text: &str) -> &'static str {
    match text.find(['\r', '\n']).map(|at| &text[at..]) {
        Some(rest) if rest.starts_with("\r\n") => "\r\n",
        Some(rest) if rest.starts_with('\r') => "\r",
        _ => "\n",
    }
}

/// After a byte-order mark, which the parser takes only at the very start.
pub(super) fn line_start(text: &str, at: usize) -> usize {
    let first = at - text[..at].trim_start_matches('\u{feff}').len();
    memrchr2(b'\r', b'\n', &text.as_bytes()[..at]).map_or(first, |end| end + 1)
}

/// Before the line break.
pub(super) fn line_end(text: &str, at: usize) -> usize {
    memchr2(b'\r', b'\n', &text.as_bytes()[at..]).map_or(text.len(), |end| at + end)
}

pub(super) fn next_line_start(text: &str, at: usize) -> usize {
    let end = line_end(text, at);
    text.len().min(end + line_break(&text[end..]).len())
}

/// Puts `figure` in place of `span`. If `neighbour`, on another line, ends in the same column, so will `figure`,
/// as far as the padding allows.
pub(super) fn aligned(
    text: &str,
    span: Range<usize>,
    neighbour: Option<Range<usize>>,
    figure: &str,
) -> Splice {
    let is_in_column = neighbour.is_some_and(|other| {
        let own_line = line_start(text, span.end);
        let other_line = line_start(text, other.end);
        own_line != other_line && span.end - own_line == other.end - other_line
    });
    if !is_in_column {
        return Splice::replace(span, figure);
    }
    let before = text[..span.start].trim_end_matches(' ');
    let padding = span.start - before.len();
    // One space stays after a comma.
    let spare = padding.saturating_sub(usize::from(!before.ends_with('[')));
    let growth = figure.len().saturating_sub(span.len());
    let wider = span.start - spare.min(growth)..span.end;
    let width = wider.len();
    Splice::replace(wider, format!("{figure:>width$}"))
}
