//! A problem file being edited.
//!
//! The text is the truth: an edit changes some of its bytes and the problem is read from it again. So what is saved
//! always reads back as what was on screen, and undoing every edit gives back the first bytes.

use std::sync::Arc;

use super::edit::{Edit, Editor};
use super::{read, write};
use crate::formats::Diagnostic;
use crate::formats::encoding::{Decoded, Storage};
use crate::model::Problem;

#[derive(Clone, Debug)]
pub(crate) struct Document {
    text: String,
    storage: Storage,
    problem: Arc<Problem>,
    undo: Vec<Change>,
    redo: Vec<Change>,
}

/// The one stretch in which two texts differ. Making it yields the change that takes it back.
#[derive(Clone, Debug)]
struct Change {
    at: usize,
    length: usize,
    replacement: String,
}

impl Change {
    fn between(from: &str, to: &str) -> Self {
        let at = from.floor_char_boundary(
            from.bytes()
                .zip(to.bytes())
                .take_while(|(a, b)| a == b)
                .count(),
        );
        let (from, to) = (&from[at..], &to[at..]);
        let shared = from
            .bytes()
            .rev()
            .zip(to.bytes().rev())
            .take_while(|(a, b)| a == b)
            .count();
        let length = from.ceil_char_boundary(from.len() - shared);
        Change {
            at,
            length,
            replacement: to[..to.len() - (from.len() - length)].to_owned(),
        }
    }

    fn make(self, text: &mut String) -> Change {
        let span = self.at..self.at + self.length;
        let inverse = Change {
            at: self.at,
            length: self.replacement.len(),
            replacement: text[span.clone()].to_owned(),
        };
        text.replace_range(span, &self.replacement);
        inverse
    }
}

impl Document {
    /// `source` is the text that `problem` was read from. Without one, the problem is written out.
    pub(crate) fn new(problem: impl Into<Arc<Problem>>, source: Option<Decoded>) -> Self {
        let problem = problem.into();
        let (text, storage) = source.map_or_else(
            || (write(&problem), Storage::default()),
            |source| (source.text, source.storage),
        );
        Document {
            text,
            storage,
            problem,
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
        &self.text
    }

    /// The file's contents, in its own encoding. UTF-8 if that lacks a letter which came from elsewhere.
    pub(crate) fn bytes(&self) -> Vec<u8> {
        let fits = self.text.chars().all(|c| self.storage.holds(c));
        if fits {
            self.storage
        } else {
            Storage::default()
        }
        .encode(&self.text)
    }

    /// Makes the edit and returns the notices about the new text. After an error, nothing has changed.
    pub(crate) fn apply(&mut self, edit: &Edit) -> Result<Vec<Diagnostic>, Diagnostic> {
        let mut editor = Editor {
            text: self.text.clone(),
            problem: &self.problem,
            storage: self.storage,
        };
        editor.apply(edit)?;
        let text = editor.text;
        self.replace_text(text)
    }

    /// Takes a whole new text, as one edit that can be undone.
    pub(crate) fn replace_text(&mut self, text: String) -> Result<Vec<Diagnostic>, Diagnostic> {
        let (problem, notices) = read(&text)?;
        if text != self.text {
            self.undo.push(Change::between(&text, &self.text));
            self.redo.clear();
        }
        (self.text, self.problem) = (text, Arc::new(problem));
        Ok(notices)
    }

    /// Takes the text and the encoding of `other`, as one edit that can be undone.
    pub(crate) fn replace_with(&mut self, other: Document) -> Result<Vec<Diagnostic>, Diagnostic> {
        let notices = self.replace_text(other.text)?;
        self.storage = other.storage;
        Ok(notices)
    }

    /// False if there is nothing to undo.
    pub(crate) fn undo(&mut self) -> bool {
        let Some(change) = self.undo.pop() else {
            return false;
        };
        let inverse = self.travel(change);
        self.redo.push(inverse);
        true
    }

    /// False if there is nothing to redo.
    pub(crate) fn redo(&mut self) -> bool {
        let Some(change) = self.redo.pop() else {
            return false;
        };
        let inverse = self.travel(change);
        self.undo.push(inverse);
        true
    }

    fn travel(&mut self, change: Change) -> Change {
        let inverse = change.make(&mut self.text);
        // Every text in the history was read once, so this cannot fail.
        if let Ok((problem, _)) = read(&self.text) {
            self.problem = Arc::new(problem);
        }
        inverse
    }
}
