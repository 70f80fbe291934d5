//! A problem file being edited.
//!
//! The text is the truth: an edit changes some of its bytes and the problem is read from it again. So what is saved
//! always reads back as what was on screen, and undoing every edit gives back the first bytes.

use std::sync::Arc;

use super::edit::Edit;
use super::editor::Editor;
use super::{edit_matrix, edit_network, read, with_method, write};
use crate::formats::Diagnostic;
use crate::formats::encoding::{Decoded, Storage};
use crate::model::{MethodSettings, Problem};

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
        let at = from.floor_char_boundary(shared_length(from.bytes(), to.bytes()));
        let from = &from[at..];
        let to = &to[at..];
        let shared_end = shared_length(from.bytes().rev(), to.bytes().rev());
        let length = from.ceil_char_boundary(from.len() - shared_end);
        let kept_end = from.len() - length;
        Change {
            at,
            length,
            replacement: to[..to.len() - kept_end].to_owned(),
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

/// How many bytes are the same before the first that differs.
fn shared_length(one: impl Iterator<Item = u8>, other: impl Iterator<Item = u8>) -> usize {
    one.zip(other).take_while(|(a, b)| a == b).count()
}

impl Document {
    /// `source` is the text that `problem` was read from. Without one, the problem is written out.
    pub(crate) fn new(problem: impl Into<Arc<Problem>>, source: Option<Decoded>) -> Self {
        let problem = problem.into();
        let (text, storage) = match source {
            Some(source) => (source.text, source.storage),
            None => (write(&problem), Storage::default()),
        };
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
        let storage = if fits {
            self.storage
        } else {
            Storage::default()
        };
        storage.encode(&self.text)
    }

    /// Makes the edit and returns the notices about the new text. After an error, nothing has changed.
    pub(crate) fn apply(&mut self, edit: &Edit) -> Result<Vec<Diagnostic>, Diagnostic> {
        edit.check_against(self.problem.size())?;
        let mut editor = Editor {
            text: self.text.clone(),
            problem: &self.problem,
            storage: self.storage,
        };
        match self.problem.network {
            Some(_) => edit_network::apply(&mut editor, edit)?,
            None => edit_matrix::apply(&mut editor, edit)?,
        }
        let text = editor.text;
        self.replace_text(text)
    }

    /// Makes `[method]` say just what `settings` do, as one edit that can be undone.
    pub(crate) fn set_method(
        &mut self,
        settings: &MethodSettings,
    ) -> Result<Vec<Diagnostic>, Diagnostic> {
        self.replace_text(with_method(&self.text, settings)?)
    }

    /// Takes a whole new text, as one edit that can be undone.
    pub(crate) fn replace_text(&mut self, text: String) -> Result<Vec<Diagnostic>, Diagnostic> {
        let (problem, notices) = read(&text)?;
        if text != self.text {
            self.undo.push(Change::between(&text, &self.text));
            self.redo.clear();
        }
        self.text = text;
        self.problem = Arc::new(problem);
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
        let inverse = self.make_change(change);
        self.redo.push(inverse);
        true
    }

    /// False if there is nothing to redo.
    pub(crate) fn redo(&mut self) -> bool {
        let Some(change) = self.redo.pop() else {
            return false;
        };
        let inverse = self.make_change(change);
        self.undo.push(inverse);
        true
    }

    fn make_change(&mut self, change: Change) -> Change {
        let inverse = change.make(&mut self.text);
        // Every text in the history was read once, so this cannot fail.
        if let Ok((problem, _)) = read(&self.text) {
            self.problem = Arc::new(problem);
        }
        inverse
    }
}
