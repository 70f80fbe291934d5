//! Tells a file's kind from its name and its first lines.

use super::{Diagnostic, ampl, dimacs, limits, toml};
use crate::base::lang::phrase;

/// The extensions of the files that open, in lower case.
pub(crate) const EXTENSIONS: &[&str] = &[
    "toml", "csv", "tsv", "txt", "xlsx", "xlsm", "xls", "ods", "dat", "mod", "min", "asn", "dimacs",
];

/// How many lines are searched for one that tells the kind.
const TELLING_LINES: usize = 2000;
/// How much of a file shows whether it is text at all.
const TELLING_BYTES: usize = 4096;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum FileKind {
    Toml,
    Workbook,
    Ampl,
    Dimacs,
    /// CSV and its relatives, aligned columns, and "m n" text.
    Table,
}

impl FileKind {
    /// Only `.toml` is taken at its word: `.dat` and `.txt` hold anything, and so does many an `.xls`.
    pub(super) fn of_text(head: &str, extension: &str) -> Result<FileKind, Diagnostic> {
        if extension == "toml" {
            return Ok(FileKind::Toml);
        }
        let count = match extension {
            // Further down a table, a line may start with any name.
            "csv" | "tsv" => 1,
            _ => TELLING_LINES,
        };
        let lines: Vec<&str> = head
            .split(['\n', '\r'])
            .map(str::trim)
            .filter(|line| !line.is_empty())
            .take(count)
            .collect();
        let has_line = |test: fn(&str) -> bool| lines.iter().any(|line| test(line));
        if lines.is_empty() {
            Err(phrase!(read_empty).into())
        } else if is_foreign(head) {
            Err(phrase!(read_unknown_kind).into())
        } else if has_line(dimacs::is_problem_line) || ["min", "asn", "dimacs"].contains(&extension)
        {
            Ok(FileKind::Dimacs)
        } else if has_line(ampl::is_param_line) || extension == "mod" {
            Ok(FileKind::Ampl)
        } else if has_line(toml::is_key_line) {
            Ok(FileKind::Toml)
        } else {
            Ok(FileKind::Table)
        }
    }

    pub(super) fn most_bytes(self) -> u64 {
        match self {
            FileKind::Toml => toml::MAX_BYTES as u64,
            FileKind::Workbook => limits::WORKBOOK_BYTES,
            FileKind::Ampl => limits::AMPL_BYTES,
            FileKind::Dimacs => limits::DIMACS_BYTES,
            FileKind::Table => limits::TABLE_BYTES,
        }
    }

    pub(super) fn check_length(self, bytes: u64) -> Result<(), Diagnostic> {
        let name = match self {
            FileKind::Toml => return toml::check_length(bytes),
            FileKind::Workbook => "xlsx, xls, ods",
            FileKind::Ampl => "AMPL",
            FileKind::Dimacs => "DIMACS",
            FileKind::Table => "CSV",
        };
        limits::check_bytes(bytes, self.most_bytes(), name)
    }
}

/// Whether it is PDF, XML, or no text at all.
fn is_foreign(head: &str) -> bool {
    let start = &head[..head.floor_char_boundary(TELLING_BYTES)];
    let controls = start
        .chars()
        .filter(|&c| c.is_control() && !c.is_whitespace() && c != '\x1b')
        .count();
    controls > 2 + start.len() / 20 || start.starts_with("%PDF") || start.starts_with("<?xml")
}
