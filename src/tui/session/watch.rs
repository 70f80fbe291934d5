//! Noticing that somebody else has changed the file.

use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use super::job::Job;
use super::recovery::Fingerprint;
use crate::base::progress::Progress;
use crate::formats::toml::Document;
use crate::formats::{self, Diagnostic, ReadOptions};

/// A file's clock may tick only this often, so a file that changed more recently is read to be sure.
const CLOCK_GRAIN: Duration = Duration::from_secs(2);
/// A longer file is read on another thread, and what it holds is known at a later look.
const MOST_BYTES_READ_AT_ONCE: u64 = 1 << 20;
/// A multiple of the 8 bytes that a fingerprint takes at a time.
const BLOCK_BYTES: u64 = 1 << 18;

#[derive(Default)]
pub(super) struct Watch {
    pub options: ReadOptions,
    /// The fingerprint of the last bytes seen on disk.
    pub seen: Option<u64>,
    /// What the file looked like then.
    stamp: Option<Stamp>,
    reading: Option<Job<Option<Sight>>>,
}

/// The file as somebody else has saved it.
pub(crate) struct Outside {
    pub(super) document: Document,
    pub(super) fingerprint: u64,
}

/// Bytes on disk that differ from those last seen.
pub(super) struct Sight {
    pub fingerprint: u64,
    /// `None` if they are again those that the document was loaded from.
    pub document: Option<Result<Document, Diagnostic>>,
}

/// All that a look needs, so that it can go to another thread.
struct Look {
    path: PathBuf,
    options: ReadOptions,
    seen: Option<u64>,
    base: Option<u64>,
}

impl Watch {
    /// What is new at `path`. `base` is the fingerprint of the bytes that the document was loaded from.
    pub(super) fn look(&mut self, path: &Path, base: Option<u64>) -> Option<Sight> {
        let sight = match &self.reading {
            Some(job) => {
                let outcome = job.wait(Duration::ZERO)?;
                self.reading = None;
                outcome.ok()??
            }
            None => self.begin_look(path, base)?,
        };
        self.seen = Some(sight.fingerprint);
        Some(sight)
    }

    fn begin_look(&mut self, path: &Path, base: Option<u64>) -> Option<Sight> {
        let stamp = Stamp::of(path)?;
        if self.stamp.replace(stamp) == Some(stamp) && !stamp.is_recent() {
            return None;
        }
        let look = Look {
            path: path.to_owned(),
            options: self.options.clone(),
            seen: self.seen,
            base,
        };
        if stamp.length <= MOST_BYTES_READ_AT_ONCE {
            return look.take(&Progress::default());
        }
        self.reading = Some(Job::spawn(move |progress| Ok(look.take(progress))));
        None
    }
}

impl Look {
    fn take(self, progress: &Progress) -> Option<Sight> {
        let fingerprint = fingerprint_of(&self.path)?;
        if self.seen == Some(fingerprint) {
            return None;
        }
        let mut document = None;
        if self.base != Some(fingerprint) {
            let loaded = formats::read_file(&self.path, &self.options, progress);
            // A file that is still being written is left to the next look.
            if fingerprint_of(&self.path) != Some(fingerprint) {
                return None;
            }
            document = Some(loaded.map(Document::from));
        }
        Some(Sight {
            fingerprint,
            document,
        })
    }
}

/// A pipe or a device is none, and can be neither watched nor saved to.
pub(super) fn is_plain_file(path: &Path) -> bool {
    Stamp::of(path).is_some()
}

pub(super) fn fingerprint_of(path: &Path) -> Option<u64> {
    let length = Stamp::of(path)?.length;
    let mut file = File::open(path).ok()?.take(length);
    let mut fingerprint = Fingerprint::of_length(length);
    let mut block = Vec::new();
    while file
        .by_ref()
        .take(BLOCK_BYTES)
        .read_to_end(&mut block)
        .ok()?
        > 0
    {
        fingerprint.add(&block);
        block.clear();
    }
    Some(fingerprint.0)
}

#[derive(Clone, Copy, PartialEq, Eq)]
struct Stamp {
    length: u64,
    modified: Option<SystemTime>,
    /// A rename, or a tool that restores the time, still changes these.
    identity: [i64; 3],
}

impl Stamp {
    fn of(path: &Path) -> Option<Stamp> {
        let metadata = fs::metadata(path).ok().filter(fs::Metadata::is_file)?;
        #[cfg(unix)]
        let identity = {
            use std::os::unix::fs::MetadataExt;
            [
                metadata.ino() as i64,
                metadata.ctime(),
                metadata.ctime_nsec(),
            ]
        };
        #[cfg(not(unix))]
        let identity = [0; 3];
        Some(Stamp {
            length: metadata.len(),
            modified: metadata.modified().ok(),
            identity,
        })
    }

    fn is_recent(self) -> bool {
        self.modified
            .and_then(|time| time.elapsed().ok())
            .is_some_and(|age| age < CLOCK_GRAIN)
    }
}
