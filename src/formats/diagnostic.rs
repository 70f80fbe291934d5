//! What a reader says about a file: an error or a notice, with its place.

use std::ops::Range;
use std::{fmt, io};

use itertools::Itertools;

use crate::base::lang::{Lang, Phrase, phrase, say};
use crate::base::progress::Progress;
use crate::base::text::{printable, width};

/// How many characters of a line are shown on either side of the fault.
const CONTEXT: usize = 36;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Diagnostic {
    /// The cause, and what to do. It starts in lower case, and may run over several lines.
    pub message: Phrase,
    pub location: Option<Box<Location>>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Location {
    /// A place in a text, counted from 1, with the part of its line that matters and the columns to underline.
    Text {
        line: usize,
        column: usize,
        excerpt: String,
        underline: Range<usize>,
    },
    /// A spreadsheet address, such as `Costs!C4`.
    Cell(String),
}

impl Location {
    fn in_text(text: &str, span: Range<usize>) -> Self {
        let start = text.floor_char_boundary(span.start);
        let (before, after) = text.split_at(start);
        let breaks = before.matches('\n').count() + before.matches('\r').count()
            - before.matches("\r\n").count();
        let before = before.rsplit(['\n', '\r']).next().unwrap_or_default();
        let after = after.split(['\n', '\r']).next().unwrap_or_default();

        let lead = match before.char_indices().nth_back(CONTEXT) {
            Some((at, _)) => format!("…{}", &before[at..]),
            None => before.to_owned(),
        };
        let (shown, ellipsis) = match after.char_indices().nth(CONTEXT) {
            Some((at, _)) => (&after[..at], "…"),
            None => (after, ""),
        };
        let marked = &shown[..shown.floor_char_boundary(span.end.saturating_sub(start))];
        let indent = width(&printable(&lead));
        Location::Text {
            line: breaks + 1,
            column: before.chars().count() + 1,
            excerpt: printable(&format!("{lead}{shown}{ellipsis}")).into(),
            underline: indent..indent + width(&printable(marked)).max(1),
        }
    }
}

impl Diagnostic {
    /// About the file as a whole.
    pub(crate) fn new(message: Phrase) -> Self {
        Diagnostic {
            message,
            location: None,
        }
    }

    /// About the bytes `span` of `text`.
    pub(crate) fn in_text(message: Phrase, text: &str, span: Range<usize>) -> Self {
        Diagnostic {
            message,
            location: Some(Box::new(Location::in_text(text, span))),
        }
    }

    /// About `part`, which is a slice of `text`.
    pub(super) fn at_slice(message: Phrase, text: &str, part: &str) -> Self {
        let start = part.as_ptr().addr().saturating_sub(text.as_ptr().addr());
        Diagnostic::in_text(message, text, start..start + part.len())
    }

    /// About the spreadsheet cell at `address`.
    pub(crate) fn in_cell(message: Phrase, address: String) -> Self {
        Diagnostic {
            message,
            location: Some(Box::new(Location::Cell(address))),
        }
    }

    /// One line, without the file's name: for notices and the status line.
    pub(crate) fn brief(&self, lang: Lang) -> String {
        let message = self.message.get(lang).lines().next().unwrap_or_default();
        let brief = match self.location.as_deref() {
            None => message.to_owned(),
            Some(Location::Text { line, column, .. }) => {
                say!(lang, read_at_line, line, column, message)
            }
            Some(Location::Cell(address)) => {
                say!(lang, read_at_cell, address, message)
            }
        };
        printable(&brief).into_owned()
    }

    /// The file and place, the message, and the line with the fault underlined. Safe to print.
    pub(crate) fn full(&self, file: &str, lang: Lang) -> String {
        let file = printable(file);
        let message = self.message.get(lang).lines().map(printable).join("\n");
        match self.location.as_deref() {
            None => format!("{file}: {message}"),
            Some(Location::Cell(address)) => {
                say!(
                    lang,
                    read_at_file_cell,
                    file,
                    address = printable(address),
                    message
                )
            }
            Some(Location::Text {
                line,
                column,
                excerpt,
                underline,
            }) => {
                let gutter = " ".repeat(line.to_string().len());
                let indent = " ".repeat(underline.start);
                let carets = "^".repeat(underline.len());
                format!(
                    "{file}:{line}:{column}: {message}\n {line} | {excerpt}\n {gutter} | {indent}{carets}"
                )
            }
        }
    }
}

pub(super) fn unreadable(error: io::Error) -> Diagnostic {
    Diagnostic::new(match error.kind() {
        io::ErrorKind::NotFound => phrase!(read_no_such_file),
        io::ErrorKind::IsADirectory => phrase!(read_is_folder),
        _ => phrase!(read_failed, error),
    })
}

/// Counts work as done, and ends the reading if that was asked for.
pub(super) fn advance(progress: &Progress, units: usize) -> Result<(), Diagnostic> {
    progress
        .advance(units as u64)
        .map_err(|_| Diagnostic::new(phrase!(read_interrupted)))
}

impl From<Phrase> for Diagnostic {
    fn from(message: Phrase) -> Self {
        Diagnostic::new(message)
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.brief(Lang::En))
    }
}

impl std::error::Error for Diagnostic {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_fault_is_underlined_whatever_the_line_ends() {
        let text = "a\r\nb\rnames = [\"東京\", oops]\n";
        let at = text.find("oops").unwrap();
        let shown = Diagnostic::in_text(Phrase::new(|_| "bad".into()), text, at..at + 4)
            .full("f.toml", Lang::En);
        assert_eq!(
            shown,
            "f.toml:3:16: bad\n 3 | names = [\"東京\", oops]\n   |                  ^^^^"
        );
    }

    #[test]
    fn a_huge_line_shows_only_the_part_that_matters() {
        let text = format!("{0}oops{0}", "1,".repeat(100_000));
        let shown = Diagnostic::in_text(Phrase::new(|_| "bad".into()), &text, 200_000..200_004)
            .full("f", Lang::En);
        assert!(shown.contains("1,oops1,") && shown.len() < 200, "{shown}");
    }
}
