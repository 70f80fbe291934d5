//! Unsaved edits, kept on disk.
//!
//! The copy is written after every edit, not on the way out, so it also outlives a kill or a power cut. The
//! program that writes it holds a lock on it: an unlocked copy is one whose program is gone.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use crate::base::random::scramble;

/// A hash that stays the same from one release to the next, because it is part of a file's name.
pub(super) fn fingerprint(bytes: &[u8]) -> u64 {
    let word = |chunk: &[u8]| {
        chunk
            .iter()
            .fold(0, |word, &byte| word << 8 | u64::from(byte))
    };
    bytes.chunks(8).fold(bytes.len() as u64 + 1, |hash, chunk| {
        scramble(hash ^ word(chunk))
    })
}

pub(super) struct Recovery {
    /// Tried in order.
    folders: Vec<PathBuf>,
    /// The start of the name of every copy for this file.
    prefix: String,
    /// This program's copy, and the handle that holds its lock.
    held: Option<(PathBuf, File)>,
}

/// The edits that an earlier run left behind.
pub(super) struct Recovered {
    pub text: String,
    /// The fingerprint of the file that they were made to.
    pub base: Option<u64>,
    path: PathBuf,
    _lock: File,
}

impl Recovered {
    pub(super) fn discard(self) {
        let _ = fs::remove_file(&self.path);
    }
}

impl Recovery {
    /// `file` is resolved. Problems without a file share one name.
    pub(super) fn new(folder: Option<&Path>, file: Option<&Path>) -> Self {
        let beside = folder.and(file).and_then(Path::parent);
        let name = file.map_or(0, |file| fingerprint(file.as_os_str().as_encoded_bytes()));
        let folders = folder
            .into_iter()
            .chain(beside)
            .map(Path::to_owned)
            .collect();
        Recovery {
            folders,
            prefix: format!("cartage-recovery-{name:016x}-"),
            held: None,
        }
    }

    pub(super) fn path(&self) -> Option<&Path> {
        self.held.as_ref().map(|held| held.0.as_path())
    }

    /// Makes `text` the copy. `base` is the fingerprint of the file as it was loaded.
    pub(super) fn keep(&mut self, text: &str, base: Option<u64>) -> io::Result<()> {
        let mut outcome = Ok(());
        for folder in &self.folders {
            match write_locked(
                folder,
                &format!("{}{:016x}-", self.prefix, base.unwrap_or(0)),
                text,
            ) {
                Ok(copy) => {
                    // The old copy goes only once the new one is whole.
                    self.discard();
                    self.held = Some(copy);
                    return Ok(());
                }
                Err(error) => outcome = Err(error),
            }
        }
        outcome
    }

    pub(super) fn discard(&mut self) {
        if let Some((path, _)) = self.held.take() {
            let _ = fs::remove_file(path);
        }
    }

    /// The newest copy for this file that no running program holds.
    pub(super) fn find(&self) -> Option<Recovered> {
        let entries = self
            .folders
            .iter()
            .filter_map(|folder| fs::read_dir(folder).ok())
            .flatten()
            .flatten();
        let orphan = |entry: fs::DirEntry| {
            let name = entry.file_name().into_string().ok()?;
            let base = name
                .strip_prefix(&self.prefix)?
                .strip_suffix(".toml")?
                .split('-')
                .next()?;
            let base = Some(u64::from_str_radix(base, 16).ok()?).filter(|&base| base != 0);
            let (mut lock, mut text) = (File::open(entry.path()).ok()?, String::new());
            if let Err(fs::TryLockError::WouldBlock) = lock.try_lock() {
                return None;
            }
            lock.read_to_string(&mut text).ok()?;
            Some((
                entry.metadata().ok()?.modified().ok()?,
                Recovered {
                    text,
                    base,
                    path: entry.path(),
                    _lock: lock,
                },
            ))
        };
        entries
            .filter_map(orphan)
            .max_by_key(|(modified, _)| *modified)
            .map(|(_, recovered)| recovered)
    }
}

/// A new private file in `folder`. It gets its `.toml` ending, by which it is found, once it is whole.
fn write_locked(folder: &Path, prefix: &str, text: &str) -> io::Result<(PathBuf, File)> {
    fs::create_dir_all(folder)?;
    let mut draft = tempfile::Builder::new()
        .prefix(prefix)
        .tempfile_in(folder)?;
    // Some network file systems have no locks. The copy is still worth having there.
    let _ = draft.as_file().try_lock();
    draft.write_all(text.as_bytes())?;
    draft.as_file().sync_all()?;
    let path = draft.path().with_extension("toml");
    let file = draft.persist(&path).map_err(|error| error.error)?;
    Ok((path, file))
}
