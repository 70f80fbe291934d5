//! Opens a file of any kind that we read, telling the kind from its name and its first lines.

use std::fs::File;
use std::io::{self, Cursor, Read};
use std::path::Path;

use super::encoding::{Decoded, decode, detect};
use super::imported::Imported;
use super::sheet::{delimited, workbook};
use super::stream::TextStream;
use super::{Diagnostic, ReadOptions, ampl, dimacs, layout, limits, toml};
use crate::base::lang::{Phrase, phrase};
use crate::base::progress::Progress;
use crate::model::Problem;

/// The extensions of the files that open, in lower case.
pub(crate) const EXTENSIONS: &[&str] = &[
    "toml", "csv", "tsv", "txt", "xlsx", "xlsm", "xls", "ods", "dat", "mod", "min", "asn", "dimacs",
];

/// How much of a file tells its kind.
const HEAD_BYTES: u64 = 1 << 20;

#[derive(Debug)]
pub(crate) struct Loaded {
    pub problem: Problem,
    /// How an imported file was understood, in one line. `None` for TOML, which leaves no doubt.
    pub understood: Option<Phrase>,
    pub notices: Vec<Diagnostic>,
    /// The text of a TOML file, for editing it in place.
    pub toml: Option<Decoded>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Kind {
    Toml,
    Workbook,
    Ampl,
    Dimacs,
    Table,
}

pub(crate) fn read_file(
    path: &Path,
    options: &ReadOptions,
    progress: &Progress,
) -> Result<Loaded, Diagnostic> {
    let file = File::open(path).map_err(unreadable)?;
    let length = file
        .metadata()
        .ok()
        .filter(|metadata| metadata.is_file())
        .map(|metadata| metadata.len());
    let input = Input::open(file, path, length, options)?;
    if input.kind == Kind::Table && length.is_some_and(delimited::may_be_too_large) {
        delimited::check_line_count(&input.head_text, File::open(path).map_err(unreadable)?)?;
    }
    input.read(options, progress)
}

pub(crate) fn read_stdin(options: &ReadOptions, progress: &Progress) -> Result<Loaded, Diagnostic> {
    Input::open(io::stdin().lock(), Path::new(""), None, options)?.read(options, progress)
}

/// Reads a file's contents that are already in memory. `file_name` gives the extension.
pub(crate) fn read_bytes(
    bytes: &[u8],
    file_name: &str,
    options: &ReadOptions,
    progress: &Progress,
) -> Result<Loaded, Diagnostic> {
    Input::open(
        bytes,
        Path::new(file_name),
        Some(bytes.len() as u64),
        options,
    )?
    .read(options, progress)
}

pub(super) fn unreadable(error: io::Error) -> Diagnostic {
    Diagnostic::new(match error.kind() {
        io::ErrorKind::NotFound => phrase!(read_no_such_file),
        io::ErrorKind::IsADirectory => {
            phrase!(read_is_folder)
        }
        _ => phrase!(read_failed, error),
    })
}

/// Counts work as done, and ends the reading if that was asked for.
pub(super) fn advance(progress: &Progress, units: usize) -> Result<(), Diagnostic> {
    progress
        .advance(units as u64)
        .map_err(|_| Diagnostic::new(phrase!(read_interrupted)))
}

struct Input<R> {
    kind: Kind,
    head_text: String,
    /// From the first byte.
    source: io::Chain<Cursor<Vec<u8>>, R>,
    length: Option<u64>,
}

impl<R: Read> Input<R> {
    fn open(
        mut source: R,
        path: &Path,
        length: Option<u64>,
        options: &ReadOptions,
    ) -> Result<Self, Diagnostic> {
        let mut head = Vec::new();
        source
            .by_ref()
            .take(HEAD_BYTES)
            .read_to_end(&mut head)
            .map_err(unreadable)?;
        let extension = path
            .extension()
            .unwrap_or_default()
            .to_string_lossy()
            .to_lowercase();
        let (kind, head_text) = if workbook::is_workbook(&head) {
            (Kind::Workbook, String::new())
        } else {
            let text = detect(&head, options.encoding, false)
                .0
                .decode(&head)
                .0
                .into_owned();
            (kind_of_text(&text, &extension)?, text)
        };
        kind.check_length(length.unwrap_or(0))?;
        Ok(Input {
            kind,
            head_text,
            source: Cursor::new(head).chain(source),
            length,
        })
    }

    fn read(mut self, options: &ReadOptions, progress: &Progress) -> Result<Loaded, Diagnostic> {
        let (imported, notice): (Imported, _) = match self.kind {
            Kind::Toml => return read_toml(decode(&self.whole()?, options.encoding)?, options),
            Kind::Workbook => (
                layout::read(workbook::read(&self.whole()?, progress)?, options)?,
                None,
            ),
            Kind::Ampl | Kind::Dimacs => {
                let read = if self.kind == Kind::Ampl {
                    ampl::read
                } else {
                    dimacs::read
                };
                let Decoded { text, notice, .. } = decode(&self.whole()?, options.encoding)?;
                (read(&text, options.objective, progress)?, notice)
            }
            Kind::Table => {
                progress.begin(self.length.unwrap_or(0));
                let mut stream = TextStream::new(&mut self.source, options.encoding, progress);
                (
                    layout::read(vec![delimited::read(&mut stream)?], options)?,
                    stream.notice,
                )
            }
        };
        let mut loaded = Loaded::from(imported);
        loaded.notices.extend(notice);
        Ok(loaded)
    }

    fn whole(&mut self) -> Result<Vec<u8>, Diagnostic> {
        let mut bytes = Vec::with_capacity(self.length.unwrap_or(0) as usize);
        self.source
            .by_ref()
            .take(self.kind.limit() + 1)
            .read_to_end(&mut bytes)
            .map_err(unreadable)?;
        self.kind.check_length(bytes.len() as u64)?;
        Ok(bytes)
    }
}

impl Kind {
    fn limit(self) -> u64 {
        match self {
            Kind::Toml => toml::MAX_BYTES as u64,
            Kind::Workbook => limits::WORKBOOK_BYTES,
            Kind::Ampl => limits::AMPL_BYTES,
            Kind::Dimacs => limits::DIMACS_BYTES,
            Kind::Table => limits::TABLE_BYTES,
        }
    }

    fn check_length(self, bytes: u64) -> Result<(), Diagnostic> {
        let name = match self {
            Kind::Toml => return toml::check_length(bytes),
            Kind::Workbook => "xlsx, xls, ods",
            Kind::Ampl => "AMPL",
            Kind::Dimacs => "DIMACS",
            Kind::Table => "CSV",
        };
        limits::check_bytes(bytes, self.limit(), name)
    }
}

/// Only `.toml` is taken at its word: `.dat` and `.txt` hold anything, and so does many an `.xls`.
fn kind_of_text(head: &str, extension: &str) -> Result<Kind, Diagnostic> {
    // Further down a table, a line may start with any name.
    let telling = if ["csv", "tsv"].contains(&extension) {
        1
    } else {
        2000
    };
    let lines = || {
        head.split(['\n', '\r'])
            .map(str::trim)
            .filter(|line| !line.is_empty())
            .take(telling)
    };
    let is_toml_key = |line: &str| {
        let key = line
            .split_once('=')
            .map(|(key, _)| key.trim().trim_matches(['"', '\'']));
        key.is_some_and(|key| {
            [
                "title",
                "objective",
                "sources",
                "destinations",
                "supply",
                "demand",
                "costs",
                "routes",
            ]
            .contains(&key)
        })
    };
    let start = &head[..head.floor_char_boundary(4096)];
    let controls = start
        .chars()
        .filter(|&c| c.is_control() && !c.is_whitespace() && c != '\x1b')
        .count();
    if extension == "toml" {
        Ok(Kind::Toml)
    } else if lines().next().is_none() {
        Err(phrase!(read_empty).into())
    } else if controls > 2 + start.len() / 20
        || start.starts_with("%PDF")
        || start.starts_with("<?xml")
    {
        Err(phrase!(read_unknown_kind).into())
    } else if lines().any(dimacs::is_problem_line) || ["min", "asn", "dimacs"].contains(&extension)
    {
        Ok(Kind::Dimacs)
    } else if lines().any(ampl::is_param_line) || extension == "mod" {
        Ok(Kind::Ampl)
    } else if lines().any(is_toml_key) {
        Ok(Kind::Toml)
    } else {
        Ok(Kind::Table)
    }
}

fn read_toml(decoded: Decoded, options: &ReadOptions) -> Result<Loaded, Diagnostic> {
    let (mut problem, mut notices) = toml::read(&decoded.text)?;
    if let Some(objective) = options
        .objective
        .filter(|&objective| objective != problem.objective)
    {
        problem.objective = objective;
        // Turned round, a network may have a cycle that gains.
        if problem.network.is_some() {
            toml::read(&toml::write(&problem)).map_err(|error| Diagnostic::new(error.message))?;
        }
    }
    notices.extend(decoded.notice.clone());
    Ok(Loaded {
        problem,
        understood: None,
        notices,
        toml: Some(decoded),
    })
}
