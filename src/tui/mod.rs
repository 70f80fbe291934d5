//! The full-screen program. Each module imports only those above it here:
//!
//! - `keymap`, `cursor`, `query` and `draw`: what a key means, where the cursor can be, which names a search finds,
//!   and how text reaches a buffer;
//! - `session`: what all parts of the screen share, which is the file, the timeline and the cursor;
//! - `modal`: what a dialog is, and its usual kinds;
//! - `panes`: the parts of the screen, and where each goes;
//! - `painter` and `cast`: a screen as bytes;
//! - `dialogs`: a file for each job that needs one;
//! - `app`: hands each event to the part that it is for;
//! - `terminal`: the only code that touches a terminal, so tests and asciicasts drive all the rest.

mod app;
mod cast;
mod cursor;
mod dialogs;
mod draw;
mod keymap;
mod modal;
mod painter;
mod panes;
mod query;
mod session;
mod terminal;

pub(crate) use app::App;
pub(crate) use cast::write_cast;
pub(crate) use session::{Settings, Source};
pub(crate) use terminal::{has_keyboard, run};

#[cfg(test)]
mod tests;
