//! The problem on screen and its file: what is unsaved, and what somebody else has changed.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use super::recovery::{Recovery, fingerprint};
use super::settings::Settings;
use crate::base::lang::{Lang, phrase};
use crate::base::progress::Progress;
use crate::explain::{Narrator, Voice};
use crate::formats::examples::Example;
use crate::formats::toml::{Document, Edit};
use crate::formats::{self, Diagnostic, Loaded, ReadOptions, disk, toml};
use crate::model::{Draft, DraftCosts, Figure, Problem, Sides, Tableau};
use crate::stepper::{CannotStep, MAX_STEPPED_CELLS};

/// The size that a new problem is offered in.
pub(crate) const FIRST_SIZE: Sides<usize> = Sides { rows: 3, cols: 4 };
/// A file's clock may tick only this often, so a file that changed more recently is read to be sure.
const CLOCK_GRAIN: Duration = Duration::from_secs(2);
/// More than any file that can be stepped through.
const MOST_BYTES_WATCHED: u64 = 64 << 20;

pub(crate) enum Source {
    Example(&'static Example),
    Piped(Box<Loaded>),
    /// An empty problem, to be saved at this path if there is one.
    New(Option<PathBuf>),
    File {
        path: PathBuf,
        loaded: Box<Loaded>,
        options: ReadOptions,
    },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Home {
    /// Saved in place.
    Toml(PathBuf),
    /// Watched, but never written.
    Imported(PathBuf),
    /// With a name to suggest for it.
    Unnamed(&'static str),
}

pub(crate) struct OpenFile {
    pub document: Document,
    pub home: Home,
    /// It was opened empty, to be typed in.
    pub is_new: bool,
    /// Why the file on disk cannot be shown.
    pub broken: Option<Diagnostic>,
    /// The fingerprint of the bytes that the document was loaded from, or last saved as.
    pub base: Option<u64>,
    pub recovery: Recovery,
    saved_text: String,
    options: ReadOptions,
    /// The fingerprint of the last bytes seen on disk, and what the file looked like then.
    seen: Option<u64>,
    stamp: Option<Stamp>,
}

/// The file as somebody else has saved it.
pub(crate) struct Outside {
    document: Document,
    fingerprint: u64,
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

fn contents(path: &Path) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    Stamp::of(path)
        .and(File::open(path).ok())?
        .take(MOST_BYTES_WATCHED)
        .read_to_end(&mut bytes)
        .ok()?;
    Some(bytes)
}

/// The text of a problem of `size` in which every figure is 0.
pub(crate) fn blank(size: Sides<usize>) -> String {
    let mut draft = Draft::new(size, DraftCosts::Figures(vec![Figure::ZERO; size.area()]));
    draft.amounts = Some(size.per_line(|_| Figure::ZERO));
    draft
        .build()
        .map_or_else(|_| String::new(), |(problem, _)| toml::write(&problem))
}

/// `loaded` as a document, unless it is too large to step through.
pub(crate) fn document_of(loaded: Loaded) -> Result<Document, Box<Problem>> {
    if loaded.problem.size().area() > MAX_STEPPED_CELLS {
        return Err(Box::new(loaded.problem));
    }
    Ok(Document::new(loaded.problem, loaded.toml))
}

impl Source {
    fn home(&self) -> Home {
        match self {
            Source::Example(example) => Home::Unnamed(example.name),
            Source::New(Some(path)) => Home::Toml(path.clone()),
            // A pipe or a device can be neither watched nor saved to.
            Source::File { path, loaded, .. } if Stamp::of(path).is_some() => match loaded.toml {
                Some(_) => Home::Toml(path.clone()),
                None => Home::Imported(path.clone()),
            },
            Source::File { .. } | Source::Piped(_) | Source::New(None) => Home::Unnamed("problem"),
        }
    }

    /// The document and what there is to say about it, or why it cannot be shown.
    fn into_document(self, voice: Voice) -> Result<(Document, Vec<String>), String> {
        let text = match self {
            Source::Example(example) => example.text.to_owned(),
            Source::New(_) => blank(FIRST_SIZE),
            Source::Piped(loaded) | Source::File { loaded, .. } => {
                let remarks = loaded.remarks(voice.lang);
                return match document_of(*loaded) {
                    Ok(document) => Ok((document, remarks)),
                    Err(problem) => Err(Narrator::new(&Tableau::new(*problem), voice)
                        .cannot_step(&CannotStep::TooLarge)),
                };
            }
        };
        let document = Document::parse(&text).map_err(|fault| fault.brief(voice.lang))?;
        Ok((document, Vec::new()))
    }
}

impl OpenFile {
    /// The file and what there is to say about it, or why it cannot be shown.
    pub(crate) fn new(source: Source, settings: &Settings) -> Result<(Self, Vec<String>), String> {
        let home = source.home();
        let is_new = matches!(source, Source::New(_));
        let options = match &source {
            Source::File { options, .. } if home.path().is_some() => options.clone(),
            _ => ReadOptions::default(),
        };
        let (document, remarks) = source.into_document(settings.voice)?;
        let mut file = OpenFile::holding(document, home, settings);
        file.base = match &file.home {
            Home::Toml(_) if !is_new => Some(fingerprint(&file.document.bytes())),
            Home::Imported(path) => contents(path).map(|bytes| fingerprint(&bytes)),
            _ => None,
        };
        file.seen = file.base;
        file.is_new = is_new;
        file.options = options;
        file.write_in_objective(settings.voice.lang)?;
        Ok((file, remarks))
    }

    pub(crate) fn holding(document: Document, home: Home, settings: &Settings) -> Self {
        OpenFile {
            saved_text: document.text().to_owned(),
            recovery: Recovery::new(
                settings.recovery_folder.as_deref(),
                home.path().map(disk::resolved).as_deref(),
            ),
            document,
            home,
            is_new: false,
            broken: None,
            base: None,
            options: ReadOptions::default(),
            seen: None,
            stamp: None,
        }
    }

    /// Every edit reads the problem from its text again, so an `--objective` that overrides a TOML file is an edit.
    fn write_in_objective(&mut self, lang: Lang) -> Result<(), String> {
        let (Home::Toml(_), Some(objective)) = (&self.home, self.options.objective) else {
            return Ok(());
        };
        self.options.objective = None;
        if toml::read(self.document.text()).is_ok_and(|(written, _)| written.objective != objective)
        {
            self.document
                .apply(&Edit::Objective(objective))
                .map_err(|fault| fault.brief(lang))?;
        }
        Ok(())
    }

    /// Tells one text of the document from another.
    pub(crate) fn version(&self) -> u64 {
        fingerprint(self.document.text().as_bytes())
    }

    pub(crate) fn is_modified(&self) -> bool {
        self.document.text() != self.saved_text
    }

    /// The name on screen.
    pub(crate) fn label(&self) -> Option<String> {
        Some(
            self.home
                .path()?
                .file_name()?
                .to_string_lossy()
                .into_owned(),
        )
    }

    /// A name for a new file of this problem, beside its present one and not yet taken.
    pub(crate) fn suggestion(&self, extension: &str) -> String {
        let stem = match &self.home {
            Home::Toml(path) | Home::Imported(path) => {
                path.with_extension("").to_string_lossy().into_owned()
            }
            Home::Unnamed(name) => (*name).to_owned(),
        };
        let numbered = (2..100).map(|number| format!("{stem}-{number}.{extension}"));
        std::iter::once(format!("{stem}.{extension}"))
            .chain(numbered)
            .find(|name| !Path::new(name).exists())
            .unwrap_or(stem)
    }

    /// Whether `path` is the file that was opened.
    pub(crate) fn is_at(&self, path: &Path) -> bool {
        self.home
            .path()
            .is_some_and(|home| disk::is_same_file(home, path))
    }

    /// Whether saving at `path` would replace bytes that this program has not loaded.
    pub(crate) fn would_overwrite(&self, path: &Path) -> bool {
        path.exists()
            && !(self.is_at(path) && contents(path).map(|bytes| fingerprint(&bytes)) == self.base)
    }

    pub(crate) fn save(&mut self, path: &Path, settings: &Settings) -> io::Result<()> {
        let bytes = self.document.bytes();
        disk::write_bytes(path, &bytes)?;
        self.recovery.discard();
        let options = ReadOptions {
            encoding: self
                .options
                .encoding
                .filter(|_| matches!(self.home, Home::Toml(_))),
            ..ReadOptions::default()
        };
        let base = Some(fingerprint(&bytes));
        *self = OpenFile {
            base,
            seen: base,
            options,
            ..OpenFile::holding(self.document.clone(), Home::Toml(path.to_owned()), settings)
        };
        Ok(())
    }

    /// Brings the recovery copy in line with the document.
    pub(crate) fn protect(&mut self) -> io::Result<()> {
        if !self.is_modified() {
            self.recovery.discard();
            return Ok(());
        }
        self.recovery.keep(self.document.text(), self.base)
    }

    /// Looks at the file. Returns a new version, and sets or clears `broken`.
    pub(crate) fn look(&mut self) -> Option<Outside> {
        let path = self.home.path()?;
        let stamp = Stamp::of(path)?;
        if self.stamp.replace(stamp) == Some(stamp) && !stamp.is_recent() {
            return None;
        }
        let bytes = contents(path)?;
        let fingerprint = fingerprint(&bytes);
        if self.seen.replace(fingerprint) == Some(fingerprint) {
            return None;
        }
        self.broken = None;
        if self.base == Some(fingerprint) {
            return None;
        }
        let too_large = |_| Diagnostic::new(phrase!(screen_now_too_large));
        let loaded = formats::read_bytes(
            &bytes,
            &path.to_string_lossy(),
            &self.options,
            &Progress::default(),
        );
        match loaded.and_then(|loaded| document_of(loaded).map_err(too_large)) {
            Ok(document) => {
                return Some(Outside {
                    document,
                    fingerprint,
                });
            }
            Err(fault) => self.broken = Some(fault),
        }
        None
    }

    /// Shows the new version. What was on screen stays one undo away.
    pub(crate) fn take(&mut self, outside: Outside) -> Result<Vec<Diagnostic>, Diagnostic> {
        let notices = self.document.replace_with(outside.document)?;
        self.saved_text = self.document.text().to_owned();
        self.base = Some(outside.fingerprint);
        Ok(notices)
    }
}

impl Home {
    pub(crate) fn path(&self) -> Option<&Path> {
        match self {
            Home::Toml(path) | Home::Imported(path) => Some(path),
            Home::Unnamed(_) => None,
        }
    }
}
