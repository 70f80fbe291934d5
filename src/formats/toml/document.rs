//! A problem file being edited.
//!
//! The text is the truth: an edit changes some of its bytes and the problem is read from it again. So what is saved
//! always reads back as what was on screen, and undoing every edit gives back the first bytes.

use std::borrow::Cow;
use std::hash::{DefaultHasher, Hasher};
use std::sync::{Arc, OnceLock};

use super::edit::Edit;
use super::editor::Editor;
use super::{edit_matrix, edit_network, read, with_method, write};
use crate::formats::encoding::{Decoded, Storage};
use crate::formats::{Diagnostic, Loaded};
use crate::model::{MethodSettings, Problem};

/// Clones share the text, the problem and the history, so they cost next to nothing.
#[derive(Clone, Debug)]
pub(crate) struct Document {
    /// A problem that came without a text is written out only when the text is first needed.
    text: Arc<OnceLock<String>>,
    storage: Storage,
    problem: Arc<Problem>,
    /// The hash of the first text, known from the first change on.
    first_hash: Option<u64>,
    version: u64,
    undo: Vec<Change>,
    redo: Vec<Change>,
}

/// The one stretch in which two texts differ.
#[derive(Clone, Debug)]
struct Change {
    at: usize,
    length: usize,
    replacement: Arc<str>,
}

impl Change {
    fn between(from: &str, to: &str) -> Self {
        let at = from.floor_char_boundary(shared_start(from.as_bytes(), to.as_bytes()));
        let from = &from[at..];
        let to = &to[at..];
        let length =
            from.ceil_char_boundary(from.len() - shared_end(from.as_bytes(), to.as_bytes()));
        let kept_end = from.len() - length;
        Change {
            at,
            length,
            replacement: to[..to.len() - kept_end].into(),
        }
    }

    fn made_to(&self, text: &str) -> String {
        [
            &text[..self.at],
            &self.replacement,
            &text[self.at + self.length..],
        ]
        .concat()
    }
}

/// Texts are compared in blocks of this many bytes first, which is much faster than byte by byte.
const BLOCK: usize = 1024;

/// How many bytes are the same before the first that differs.
fn shared_start(one: &[u8], other: &[u8]) -> usize {
    let skipped = BLOCK * same_count(one.chunks_exact(BLOCK), other.chunks_exact(BLOCK));
    skipped + same_count(one[skipped..].iter(), other[skipped..].iter())
}

/// How many bytes are the same after the last that differs.
fn shared_end(one: &[u8], other: &[u8]) -> usize {
    let skipped = BLOCK * same_count(one.rchunks_exact(BLOCK), other.rchunks_exact(BLOCK));
    skipped
        + same_count(
            one.iter().rev().skip(skipped),
            other.iter().rev().skip(skipped),
        )
}

fn same_count<T: PartialEq>(one: impl Iterator<Item = T>, other: impl Iterator<Item = T>) -> usize {
    one.zip(other).take_while(|(a, b)| a == b).count()
}

fn hash_of(text: &str) -> u64 {
    let mut hasher = DefaultHasher::new();
    hasher.write(text.as_bytes());
    hasher.finish()
}

impl From<Loaded> for Document {
    fn from(loaded: Loaded) -> Self {
        Document::new(loaded.problem, loaded.toml)
    }
}

impl Document {
    /// `source` is the text that `problem` was read from. Without one, the problem is written out.
    pub(crate) fn new(problem: impl Into<Arc<Problem>>, source: Option<Decoded>) -> Self {
        let (text, storage) = match source {
            Some(source) => (OnceLock::from(source.text), source.storage),
            None => (OnceLock::new(), Storage::default()),
        };
        Document {
            text: Arc::new(text),
            storage,
            problem: problem.into(),
            first_hash: None,
            version: 0,
            undo: Vec::new(),
            redo: Vec::new(),
        }
    }

    pub(crate) fn parse(text: &str) -> Result<Self, Diagnostic> {
        let source = Decoded {
            text: text.to_owned(),
            storage: Storage::default(),
            notice: None,
        };
        Ok(Document::new(read(text)?.0, Some(source)))
    }

    pub(crate) fn problem(&self) -> &Arc<Problem> {
        &self.problem
    }

    pub(crate) fn text(&self) -> &str {
        self.text.get_or_init(|| write(&self.problem))
    }

    /// Tells one text of this document from another, without a look at either.
    pub(crate) fn version(&self) -> u64 {
        self.version
    }

    /// The file's contents, in its own encoding. UTF-8 if that lacks a letter which came from elsewhere.
    pub(crate) fn bytes(&self) -> Cow<'_, [u8]> {
        let fits = self.storage.holds_all(self.text());
        let storage = if fits {
            self.storage
        } else {
            Storage::default()
        };
        storage.encode(self.text())
    }

    /// Makes the edit and returns the notices about the new text. After an error, nothing has changed.
    pub(crate) fn apply(&mut self, edit: &Edit) -> Result<Vec<Diagnostic>, Diagnostic> {
        edit.check_against(&self.problem)?;
        let mut editor = Editor {
            text: Cow::Borrowed(self.text()),
            problem: &self.problem,
            storage: self.storage,
        };
        match self.problem.network {
            Some(_) => edit_network::apply(&mut editor, edit)?,
            None => edit_matrix::apply(&mut editor, edit)?,
        }
        let text = editor.text.into_owned();
        self.replace_text(text)
    }

    /// Where flags have overridden the text's `objective` or `ship`, writes them in, as one edit that can be undone.
    pub(crate) fn write_in_goal(&mut self) -> Result<(), Diagnostic> {
        let (written, _) = read(self.text())?;
        let mut editor = Editor {
            text: Cow::Borrowed(self.text()),
            problem: &self.problem,
            storage: self.storage,
        };
        editor.set_goal(&written)?;
        if let Cow::Owned(text) = editor.text {
            self.replace_text(text)?;
        }
        Ok(())
    }

    /// Makes `[method]` say just what `settings` do, as one edit that can be undone.
    pub(crate) fn set_method(
        &mut self,
        settings: &MethodSettings,
    ) -> Result<Vec<Diagnostic>, Diagnostic> {
        self.replace_text(with_method(self.text(), settings)?)
    }

    /// Takes a whole new text, as one edit that can be undone.
    pub(crate) fn replace_text(&mut self, text: String) -> Result<Vec<Diagnostic>, Diagnostic> {
        let back = (text != self.text()).then(|| Change::between(&text, self.text()));
        let notices = self.read_anew(text)?;
        if let Some(back) = back {
            self.undo.push(back);
            self.redo.clear();
        }
        Ok(notices)
    }

    /// Takes the text and the encoding of `other`, as one edit that can be undone.
    pub(crate) fn replace_with(&mut self, other: &Document) -> Result<Vec<Diagnostic>, Diagnostic> {
        let notices = self.replace_text(other.text().to_owned())?;
        self.storage = other.storage;
        Ok(notices)
    }

    pub(crate) fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    pub(crate) fn can_redo(&self) -> bool {
        !self.redo.is_empty()
    }

    /// Takes the last edit back, if there is one. It fails only where the first text is too large to be read.
    pub(crate) fn undo(&mut self) -> Result<(), Diagnostic> {
        if let Some(change) = self.undo.last().cloned() {
            let inverse = self.make_change(&change)?;
            self.undo.pop();
            self.redo.push(inverse);
        }
        Ok(())
    }

    /// Makes the last edit that was taken back again, if there is one.
    pub(crate) fn redo(&mut self) -> Result<(), Diagnostic> {
        if let Some(change) = self.redo.last().cloned() {
            let inverse = self.make_change(&change)?;
            self.redo.pop();
            self.undo.push(inverse);
        }
        Ok(())
    }

    /// Returns the change that takes it back.
    fn make_change(&mut self, change: &Change) -> Result<Change, Diagnostic> {
        let inverse = Change {
            at: change.at,
            length: change.replacement.len(),
            replacement: self.text()[change.at..change.at + change.length].into(),
        };
        self.read_anew(change.made_to(self.text()))?;
        Ok(inverse)
    }

    /// Goes over to `text` and its problem. After an error, nothing has changed.
    fn read_anew(&mut self, text: String) -> Result<Vec<Diagnostic>, Diagnostic> {
        let (problem, notices) = read(&text)?;
        let first_hash = self.first_hash.unwrap_or_else(|| hash_of(self.text()));
        self.first_hash = Some(first_hash);
        // So the first text has version 0, which was known before it was written out.
        self.version = first_hash ^ hash_of(&text);
        self.text = Arc::new(text.into());
        self.problem = Arc::new(problem);
        Ok(notices)
    }
}
