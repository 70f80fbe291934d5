//! Problems in and out, a file or folder per format.
//!
//! `load` opens a file, `file_kind` tells what it is, and `encoding` makes it text. Then `toml`, `ampl` or `dimacs`
//! reads it; or `sheet` makes it cells, among which `layout` finds the figures. `export` goes the other way.

mod ampl;
#[cfg(feature = "program")]
pub(crate) mod configuration;
mod diagnostic;
mod dimacs;
#[cfg(feature = "program")]
pub(crate) mod disk;
pub(crate) mod encoding;
pub(crate) mod examples;
#[cfg(feature = "program")]
pub(crate) mod export;
mod file_kind;
mod goal;
mod guard;
mod imported;
mod labels;
mod layout;
mod limits;
mod load;
mod loaded;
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
pub(crate) use file_kind::EXTENSIONS;
pub(crate) use load::{read_bytes, read_file, read_stdin};
pub(crate) use loaded::Loaded;
pub(crate) use options::{Arrangement, DecimalMark, ReadOptions};
pub(crate) use typed::{parse_pasted, parse_total, parse_typed};
