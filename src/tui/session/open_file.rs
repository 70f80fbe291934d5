//! The problem on screen and its file: what is unsaved, and what somebody else has changed.

use std::io;
use std::path::{Path, PathBuf};

use super::recovery::{Order, Recovery, fingerprint};
use super::settings::Settings;
use super::watch::{Outside, Watch, fingerprint_of, is_plain_file};
use crate::base::lang::Lang;
use crate::explain::Voice;
use crate::formats::examples::Example;
use crate::formats::toml::Document;
use crate::formats::{Diagnostic, Loaded, ReadOptions, disk, toml};
use crate::model::{Draft, DraftCosts, Figure, Sides};

/// The size that a new problem is offered in.
pub(crate) const FIRST_SIZE: Sides<usize> = Sides { rows: 3, cols: 4 };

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
    /// The version of the document that the file holds.
    saved_version: u64,
    watch: Watch,
}

/// The text of a problem of `size` in which every figure is 0.
pub(crate) fn blank(size: Sides<usize>) -> String {
    let mut draft = Draft::new(size, DraftCosts::Figures(vec![Figure::ZERO; size.area()]));
    draft.amounts = Some(size.per_line(|_| Figure::ZERO));
    draft
        .build()
        .map_or_else(|_| String::new(), |(problem, _)| toml::write(&problem))
}

impl Source {
    fn home(&self) -> Home {
        match self {
            Source::Example(example) => Home::Unnamed(example.name),
            Source::New(Some(path)) => Home::Toml(path.clone()),
            Source::File { path, loaded, .. } if is_plain_file(path) => match loaded.toml {
                Some(_) => Home::Toml(path.clone()),
                None => Home::Imported(path.clone()),
            },
            Source::File { .. } | Source::Piped(_) | Source::New(None) => Home::Unnamed("problem"),
        }
    }

    /// Whether it is a TOML text of which flags may have changed the goal.
    fn may_be_overridden(&self) -> bool {
        match self {
            Source::File {
                loaded, options, ..
            } => loaded.toml.is_some() && (options.objective.is_some() || options.ship.is_some()),
            Source::Piped(loaded) => loaded.toml.is_some(),
            Source::Example(_) | Source::New(_) => false,
        }
    }

    /// The document and what there is to say about it, or why it cannot be shown.
    fn into_document(self, voice: Voice) -> Result<(Document, Vec<String>), String> {
        let text = match self {
            Source::Example(example) => example.text.to_owned(),
            Source::New(_) => blank(FIRST_SIZE),
            Source::Piped(loaded) | Source::File { loaded, .. } => {
                let remarks = loaded.remarks(voice.lang);
                return Ok((Document::from(*loaded), remarks));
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
        let may_be_overridden = source.may_be_overridden();
        let (document, remarks) = source.into_document(settings.voice)?;
        let mut file = OpenFile::holding(document, home, settings);
        file.base = match &file.home {
            Home::Toml(_) if !is_new => Some(fingerprint(&file.document.bytes())),
            Home::Imported(path) => fingerprint_of(path),
            _ => None,
        };
        file.watch.seen = file.base;
        file.is_new = is_new;
        file.watch.options = options;
        if may_be_overridden {
            file.write_in_goal(settings.voice.lang)?;
        }
        Ok((file, remarks))
    }

    pub(crate) fn holding(document: Document, home: Home, settings: &Settings) -> Self {
        OpenFile {
            saved_version: document.version(),
            recovery: Recovery::new(
                settings.recovery_folder.as_deref(),
                home.path().map(disk::resolved).as_deref(),
            ),
            document,
            home,
            is_new: false,
            broken: None,
            base: None,
            watch: Watch::default(),
        }
    }

    /// Every edit reads the problem from its text again, so a flag that overrides a TOML file is an edit.
    fn write_in_goal(&mut self, lang: Lang) -> Result<(), String> {
        let options = &mut self.watch.options;
        options.objective = None;
        options.aim = None;
        options.ship = None;
        self.document
            .write_in_goal()
            .map_err(|fault| fault.brief(lang))
    }

    /// Tells one text of the document from another.
    pub(crate) fn version(&self) -> u64 {
        self.document.version()
    }

    pub(crate) fn is_modified(&self) -> bool {
        self.version() != self.saved_version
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
        path.exists() && !(self.is_at(path) && fingerprint_of(path) == self.base)
    }

    pub(crate) fn save(&mut self, path: &Path, settings: &Settings) -> io::Result<()> {
        // A file that could not be opened again is no safe place for the edits.
        toml::check_size(self.document.text())
            .map_err(|fault| io::Error::other(fault.brief(settings.voice.lang)))?;
        let base = {
            let bytes = self.document.bytes();
            disk::write_bytes(path, &bytes)?;
            Some(fingerprint(&bytes))
        };
        self.recovery.discard();
        let was_toml = matches!(self.home, Home::Toml(_));
        let encoding = self.watch.options.encoding.filter(|_| was_toml);
        *self = OpenFile::holding(self.document.clone(), Home::Toml(path.to_owned()), settings);
        self.base = base;
        self.watch.seen = base;
        self.watch.options.encoding = encoding;
        Ok(())
    }

    /// Tells the recovery copy what it should hold now.
    pub(super) fn order_recovery_copy(&mut self) {
        self.recovery.order(if self.is_modified() {
            Order::Keep {
                document: self.document.clone(),
                base: self.base,
            }
        } else {
            Order::Discard
        });
    }

    /// Looks at the file. Returns a new version, and sets or clears `broken`.
    pub(crate) fn look(&mut self) -> Option<Outside> {
        let sight = self.watch.look(self.home.path()?, self.base)?;
        self.broken = None;
        match sight.document? {
            Ok(document) => Some(Outside {
                document,
                fingerprint: sight.fingerprint,
            }),
            Err(fault) => {
                self.broken = Some(fault);
                None
            }
        }
    }

    /// The document is now what the file holds, in bytes of this `fingerprint`.
    pub(super) fn mark_saved(&mut self, fingerprint: u64) {
        self.saved_version = self.document.version();
        self.base = Some(fingerprint);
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
