//! Why there is no answer.

/// A failure. It prints as a sentence in English that names the place and the cause.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    kind: ErrorKind,
    message: String,
}

/// What kind of [`Error`] it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A file, a figure or a method cannot be used as given, or is past a limit.
    BadInput,
    /// The problem is sound, but the allowed routes cannot carry the goods.
    NoPlan,
}

impl Error {
    pub(super) fn bad_input(message: impl Into<String>) -> Self {
        Error {
            kind: ErrorKind::BadInput,
            message: message.into(),
        }
    }

    pub(super) fn no_plan(message: String) -> Self {
        Error {
            kind: ErrorKind::NoPlan,
            message,
        }
    }

    /// What kind of failure this is.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }
}
