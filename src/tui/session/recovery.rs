//! Unsaved edits, kept on disk.
//!
//! The copy is written after every edit, not on the way out, so it also outlives a kill or a power cut. The
//! program that writes it holds a lock on it: an unlocked copy is one whose program is gone.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::SystemTime;

use crate::base::random::scramble;
use crate::formats::toml::Document;

/// A hash that stays the same from one release to the next, because it is part of a file's name.
pub(super) struct Fingerprint(pub u64);

impl Fingerprint {
    pub(super) fn of_length(length: u64) -> Self {
        Fingerprint(length + 1)
    }

    /// All parts but the last must be a multiple of 8 bytes long.
    pub(super) fn add(&mut self, part: &[u8]) {
        let (words, rest) = part.as_chunks::<8>();
        for &word in words {
            self.0 = scramble(self.0 ^ u64::from_be_bytes(word));
        }
        if !rest.is_empty() {
            let word = rest
                .iter()
                .fold(0, |word, &byte| word << 8 | u64::from(byte));
            self.0 = scramble(self.0 ^ word);
        }
    }
}

pub(super) fn fingerprint(bytes: &[u8]) -> u64 {
    let mut fingerprint = Fingerprint::of_length(bytes.len() as u64);
    fingerprint.add(bytes);
    fingerprint.0
}

/// The copy of one file. Its clones are the same copy, so that another thread can write it.
#[derive(Clone)]
pub(crate) struct Recovery {
    /// Tried in order.
    folders: Vec<PathBuf>,
    /// The start of the name of every copy for this file.
    prefix: String,
    /// What is still to be done. A newer order takes the place of one that has not been begun.
    order: Arc<Mutex<Option<Order>>>,
    /// This program's copy. Whoever carries out an order holds this lock meanwhile.
    held: Arc<Mutex<Option<Held>>>,
    failure: Arc<Mutex<Option<io::Error>>>,
}

pub(super) enum Order {
    /// `base` is the fingerprint of the file as it was loaded.
    Keep {
        document: Document,
        base: Option<u64>,
    },
    Discard,
}

/// A copy on disk, and the handle that holds its lock.
struct Held {
    path: PathBuf,
    _lock: File,
}

/// The edits that an earlier run left behind.
pub(crate) struct Recovered {
    pub text: String,
    /// The fingerprint of the file that they were made to.
    pub base: Option<u64>,
    written: SystemTime,
    copy: Mutex<Option<Held>>,
}

impl Recovered {
    pub(crate) fn discard(&self) {
        remove(&mut locked(&self.copy));
    }
}

fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

fn remove(copy: &mut Option<Held>) {
    if let Some(held) = copy.take() {
        let _ = fs::remove_file(held.path);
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
            order: Arc::default(),
            held: Arc::default(),
            failure: Arc::default(),
        }
    }

    /// Where the copy is, once it is up to date.
    pub(crate) fn path(&self) -> Option<PathBuf> {
        self.catch_up();
        Some(locked(&self.held).as_ref()?.path.clone())
    }

    /// Nothing is done until [`Recovery::catch_up`].
    pub(super) fn order(&self, order: Order) {
        *locked(&self.order) = Some(order);
    }

    pub(super) fn catch_up(&self) {
        let mut held = locked(&self.held);
        let order = locked(&self.order).take();
        match order {
            None => {}
            Some(Order::Discard) => remove(&mut held),
            Some(Order::Keep { document, base }) => {
                let outcome = self.keep(document.text(), base, &mut held);
                *locked(&self.failure) = outcome.err();
            }
        }
    }

    /// As [`Recovery::catch_up`], on another thread.
    pub(super) fn catch_up_behind(&self) {
        let recovery = self.clone();
        std::thread::spawn(move || recovery.catch_up());
    }

    /// Why the last copy could not be written. It is told once.
    pub(super) fn take_failure(&self) -> Option<io::Error> {
        locked(&self.failure).take()
    }

    fn keep(&self, text: &str, base: Option<u64>, held: &mut Option<Held>) -> io::Result<()> {
        let prefix = format!("{}{:016x}-", self.prefix, base.unwrap_or(0));
        let mut outcome = Ok(());
        for folder in &self.folders {
            match write_locked(folder, &prefix, text) {
                Ok(copy) => {
                    // The old copy goes only once the new one is whole.
                    remove(held);
                    *held = Some(copy);
                    return Ok(());
                }
                Err(error) => outcome = Err(error),
            }
        }
        outcome
    }

    pub(crate) fn discard(&self) {
        self.order(Order::Discard);
        self.catch_up();
    }

    /// Makes the file of `recovered` this program's copy, so that it stays until a newer one is whole.
    pub(crate) fn take_over(&self, recovered: &Recovered) {
        let mut held = locked(&self.held);
        remove(&mut held);
        *held = locked(&recovered.copy).take();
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
            copy: Mutex::new(Some(Held {
                path: entry.path(),
                _lock: lock,
            })),
        })
    }
}

/// A new private file in `folder`. It gets its `.toml` ending, by which it is found, once it is whole.
fn write_locked(folder: &Path, prefix: &str, text: &str) -> io::Result<Held> {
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
    Ok(Held { path, _lock: file })
}
