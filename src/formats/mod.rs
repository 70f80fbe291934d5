//! Problems in and out, a file or folder per format.

mod ampl;
mod diagnostic;
mod dimacs;
#[cfg(feature = "program")]
pub(crate) mod disk;
pub(crate) mod encoding;
pub(crate) mod examples;
#[cfg(feature = "program")]
pub(crate) mod export;
mod guard;
mod imported;
mod labels;
mod layout;
mod limits;
mod load;
mod lookalikes;
mod numeral;
mod options;
mod remarks;
mod routes;
mod sheet;
mod stream;
pub(crate) mod toml;
mod typed;

pub(crate) use diagnostic::Diagnostic;
pub(crate) use load::{EXTENSIONS, Loaded, read_bytes, read_file, read_stdin};
pub(crate) use options::{Arrangement, DecimalMark, ReadOptions};
pub(crate) use typed::{parse_pasted, parse_typed};
