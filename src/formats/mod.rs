//! Problems in and out, a file or folder per format.

mod diagnostic;

pub(crate) use diagnostic::Diagnostic;
