//! The full-screen program.
//!
//! [`App`] holds the state, `update` changes it in answer to events, `view` draws it into a buffer, and `painter`
//! turns that into bytes. None of them touches a terminal, which is the job of `terminal` alone: so tests and
//! asciicasts drive the same code.

mod app;
mod cast;
mod cursor;
mod dialog;
mod keymap;
mod moves;
mod open_file;
mod painter;
mod recovery;
mod terminal;
mod update;
mod view;
mod work;

pub(crate) use app::{App, Settings};
pub(crate) use cast::write_cast;
pub(crate) use open_file::Source;
pub(crate) use terminal::{has_keyboard, run};

#[cfg(test)]
mod tests;
