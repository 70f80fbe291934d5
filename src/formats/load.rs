//! Opens a file of any kind that we read, and hands it to the reader of that kind.

use std::fs::File;
use std::io::{self, Cursor, Read};
use std::path::Path;

use super::diagnostic::unreadable;
use super::encoding::{self, Decoded, Extent};
use super::file_kind::FileKind;
use super::goal::override_goal;
use super::imported::Imported;
use super::sheet::{delimited, workbook};
use super::stream::TextStream;
use super::{Diagnostic, Loaded, ReadOptions, ampl, dimacs, layout, toml};
use crate::base::progress::Progress;

/// How much of a file tells its kind.
const HEAD_BYTES: u64 = 1 << 20;

pub(crate) fn read_file(
    path: &Path,
    options: &ReadOptions,
    progress: &Progress,
) -> Result<Loaded, Diagnostic> {
    let file = File::open(path).map_err(unreadable)?;
    let length = match file.metadata() {
        Ok(metadata) if metadata.is_file() => Some(metadata.len()),
        _ => None,
    };
    let input = Input::open(file, path, length, options)?;
    if input.kind == FileKind::Table && length.is_some_and(delimited::may_be_too_large) {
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
    let length = Some(bytes.len() as u64);
    Input::open(bytes, Path::new(file_name), length, options)?.read(options, progress)
}

/// A file whose kind is known.
struct Input<R> {
    kind: FileKind,
    head_text: String,
    /// From the first byte.
    source: io::Chain<Cursor<Vec<u8>>, R>,
    /// `None` for a pipe.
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
        let mut head_text = String::new();
        let kind = if workbook::is_workbook(&head) {
            FileKind::Workbook
        } else {
            let detected = encoding::detect(&head, options.encoding, Extent::Part);
            head_text = detected.encoding.decode(&head).0.into_owned();
            let extension = path.extension().unwrap_or_default().to_string_lossy();
            FileKind::of_text(&head_text, &extension.to_lowercase())?
        };
        kind.check_length(length.unwrap_or(0))?;
        Ok(Input {
            kind,
            head_text,
            source: Cursor::new(head).chain(source),
            length,
        })
    }

    fn read(self, options: &ReadOptions, progress: &Progress) -> Result<Loaded, Diagnostic> {
        let mut loaded = self.read_by_kind(options, progress)?;
        override_goal(&mut loaded, options)?;
        Ok(loaded)
    }

    fn read_by_kind(
        mut self,
        options: &ReadOptions,
        progress: &Progress,
    ) -> Result<Loaded, Diagnostic> {
        match self.kind {
            FileKind::Toml => read_toml(self.whole_text(options)?),
            FileKind::Workbook => {
                let sheets = workbook::read(&self.whole()?, progress)?;
                Ok(layout::read(sheets, options)?.into())
            }
            FileKind::Ampl => {
                let decoded = self.whole_text(options)?;
                let imported = ampl::read(&decoded.text, options.objective, progress)?;
                Ok(with_notice(imported, decoded.notice))
            }
            FileKind::Dimacs => {
                let decoded = self.whole_text(options)?;
                let imported = dimacs::read(&decoded.text, options.objective, progress)?;
                Ok(with_notice(imported, decoded.notice))
            }
            FileKind::Table => {
                progress.begin(self.length.unwrap_or(0));
                let mut stream = TextStream::new(&mut self.source, options.encoding, progress);
                let sheet = delimited::read(&mut stream)?;
                let imported = layout::read(vec![sheet], options)?;
                Ok(with_notice(imported, stream.notice))
            }
        }
    }

    fn whole(&mut self) -> Result<Vec<u8>, Diagnostic> {
        let mut bytes = Vec::with_capacity(self.length.unwrap_or(0) as usize);
        let mut limited = self.source.by_ref().take(self.kind.most_bytes() + 1);
        limited.read_to_end(&mut bytes).map_err(unreadable)?;
        self.kind.check_length(bytes.len() as u64)?;
        Ok(bytes)
    }

    fn whole_text(&mut self, options: &ReadOptions) -> Result<Decoded, Diagnostic> {
        encoding::decode_owned(self.whole()?, options.encoding)
    }
}

fn with_notice(imported: Imported, about_encoding: Option<Diagnostic>) -> Loaded {
    let mut loaded = Loaded::from(imported);
    loaded.notices.extend(about_encoding);
    loaded
}

fn read_toml(decoded: Decoded) -> Result<Loaded, Diagnostic> {
    let (problem, mut notices) = toml::read(&decoded.text)?;
    notices.extend(decoded.notice.clone());
    Ok(Loaded {
        problem,
        understood: None,
        notices,
        toml: Some(decoded),
    })
}
