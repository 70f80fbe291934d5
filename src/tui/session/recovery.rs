//! Unsaved edits, kept on disk.
//!
//! The copy is written after every edit, not on the way out, so it also outlives a kill or a power cut. The
//! program that writes it holds a lock on it: an unlocked copy is one whose program is gone.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use crate::base::random::scramble;

/// A hash that stays the same from one release to the next, because it is part of a file's name.
pub(crate) fn fingerprint(bytes: &[u8]) -> u64 {
    let mut hash = bytes.len() as u64 + 1;
    for chunk in bytes.chunks(8) {
        let word = chunk
            .iter()
            .fold(0, |word, &byte| word << 8 | u64::from(byte));
        hash = scramble(hash ^ word);
    }
    hash
}

pub(crate) struct Recovery {
    /// Tried in order.
    folders: Vec<PathBuf>,
    /// The start of the name of every copy for this file.
    prefix: String,
    /// This program's copy, and the handle that holds its lock.
    held: Option<(PathBuf, File)>,
}

/// The edits that an earlier run left behind.
pub(crate) struct Recovered {
    pub text: String,
    /// The fingerprint of the file that they were made to.
    pub base: Option<u64>,
    written: SystemTime,
    path: PathBuf,
    _lock: File,
}

impl Recovered {
    pub(crate) fn discard(&self) {
        let _ = fs::remove_file(&self.path);
    }
}

impl Recovery {
    /// `file` is resolved. Problems without a file share one name.
    pub(crate) fn new(folder: Option<&Path>, file: Option<&Path>) -> Self {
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

    pub(crate) fn path(&self) -> Option<&Path> {
        self.held.as_ref().map(|held| held.0.as_path())
    }

    /// Makes `text` the copy. `base` is the fingerprint of the file as it was loaded.
    pub(crate) fn keep(&mut self, text: &str, base: Option<u64>) -> io::Result<()> {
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

    pub(crate) fn discard(&mut self) {
        if let Some((path, _)) = self.held.take() {
            let _ = fs::remove_file(path);
        }
    }

    /// The newest copy for this file that no running program holds.
    pub(crate) fn find(&self) -> Option<Recovered> {
        let folders = self
            .folders
            .iter()
            .filter_map(|folder| fs::read_dir(folder).ok());
        let entries = folders.flatten().flatten();
        entries
            .filter_map(|entry| self.orphan(&entry))
            .max_by_key(|recovered| recovered.written)
    }

    /// What `entry` holds, if it is a copy for this file whose program is gone.
    fn orphan(&self, entry: &fs::DirEntry) -> Option<Recovered> {
        let name = entry.file_name().into_string().ok()?;
        let rest = name.strip_prefix(&self.prefix)?.strip_suffix(".toml")?;
        let base = u64::from_str_radix(rest.split('-').next()?, 16).ok()?;
        let mut lock = File::open(entry.path()).ok()?;
        if let Err(fs::TryLockError::WouldBlock) = lock.try_lock() {
            return None;
        }
        let mut text = String::new();
        lock.read_to_string(&mut text).ok()?;
        Some(Recovered {
            text,
            base: (base != 0).then_some(base),
            written: entry.metadata().ok()?.modified().ok()?,
            path: entry.path(),
            _lock: lock,
        })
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
