//! Problems in and out, a file or folder per format.

mod diagnostic;
pub(crate) mod encoding;
pub(crate) mod examples;
mod load;
pub(crate) mod toml;

pub(crate) use diagnostic::Diagnostic;
pub(crate) use load::{Loaded, ReadOptions, read_file, read_stdin};
