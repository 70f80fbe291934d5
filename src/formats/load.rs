//! Opens a file of any kind that we read.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use encoding_rs::Encoding;

use super::encoding::{Decoded, decode};
use super::{Diagnostic, toml};
use crate::base::lang::{Phrase, phrase};
use crate::base::progress::Progress;
use crate::model::{Objective, Problem};

/// The flags that settle how a file is read.
#[derive(Clone, Debug, Default)]
pub(crate) struct ReadOptions {
    pub encoding: Option<&'static Encoding>,
    pub objective: Option<Objective>,
}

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
