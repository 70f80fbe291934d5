//! Opens a file of any kind that we read.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use super::encoding::{Decoded, decode};
use super::{Diagnostic, ReadOptions, toml};
use crate::base::lang::{Phrase, phrase};
use crate::base::progress::Progress;
use crate::model::{CostCells, Draft, DraftCosts, Figure, Problem, Sides};

/// The extensions of the files that open, in lower case.
pub(crate) const EXTENSIONS: &[&str] =
    &["toml", "csv", "tsv", "txt", "xlsx", "xlsm", "xls", "ods", "dat", "mod", "min", "dimacs"];

#[derive(Debug)]
pub(crate) struct Loaded {
    pub problem: Problem,
    /// How an imported file was understood, in one line. `None` for TOML, which leaves no doubt.
    pub understood: Option<Phrase>,
    pub notices: Vec<Diagnostic>,
    /// The text of a TOML file, for editing it in place.
    pub toml: Option<Decoded>,
}

pub(crate) fn read_file(
    path: &Path,
    options: &ReadOptions,
    _progress: &Progress,
) -> Result<Loaded, Diagnostic> {
    if path.extension().is_some_and(|extension| extension == "csv") {
        let problem = read_plain(File::open(path).map_err(unreadable)?);
        let problem = problem.ok_or_else(|| phrase!("this is not a tableau", "esto no es una tabla"))?;
        return Ok(Loaded { problem, understood: None, notices: Vec::new(), toml: None });
    }
    read_toml(File::open(path).map_err(unreadable)?, options)
}

pub(crate) fn read_stdin(options: &ReadOptions, _progress: &Progress) -> Result<Loaded, Diagnostic> {
    read_toml(io::stdin().lock(), options)
}

fn unreadable(error: io::Error) -> Diagnostic {
    Diagnostic::new(match error.kind() {
        io::ErrorKind::NotFound => phrase!("there is no such file", "no existe ese archivo"),
        _ => phrase!("the file cannot be read: {error}", "no se puede leer el archivo: {error}"),
    })
}

fn read_toml(source: impl Read, options: &ReadOptions) -> Result<Loaded, Diagnostic> {
    let mut bytes = Vec::new();
    source.take(toml::MAX_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    toml::check_length(bytes.len() as u64)?;
    let decoded = decode(&bytes, options.encoding)?;
    let (problem, mut notices) = toml::read(&decoded.text)?;
    notices.extend(decoded.notice.clone());
    Ok(Loaded { problem, understood: None, notices, toml: Some(decoded) })
}

/// Reads a file's contents that are already in memory. `file_name` gives the extension.
pub(crate) fn read_bytes(
    bytes: &[u8],
    _file_name: &str,
    options: &ReadOptions,
    _progress: &Progress,
) -> Result<Loaded, Diagnostic> {
    read_toml(bytes, options)
}

fn read_plain(source: impl Read) -> Option<Problem> {
    let mut reader = csv::Reader::from_reader(source);
    let cols = reader.headers().ok()?.len().checked_sub(2)?;
    let (mut cells, mut amounts) = (CostCells::with_capacity(0), Sides::<Vec<Figure>>::default());
    for record in reader.records() {
        let record = record.ok()?;
        for text in record.iter().skip(1).take(cols) {
            match (&record[0], text) {
                ("Demand", _) => amounts.cols.push(Figure::parse(text)?),
                (_, "M") => cells.push(None),
                _ => cells.push(Some(text.parse::<i32>().ok()?.into())),
            }
        }
        amounts.rows.extend(Figure::parse(&record[cols + 1]));
    }
    let mut draft =
        Draft::new(Sides::from_fn(|side| amounts[side].len()), DraftCosts::Scaled { cells, scale: 0 });
    draft.amounts = Some(amounts);
    Some(draft.build().ok()?.0)
}
