//! The parts of the screen. Each has its own state, keys and drawing, and `screen` gives each its place.

mod context;
mod cursor_line;
mod explanation;
mod header;
mod key_bar;
mod list;
mod map;
mod practice;
mod screen;
mod sidebar;
mod stage;
mod table;
mod view;

pub(super) use context::Context;
pub(super) use list::ListView;
pub(super) use map::MapView;
pub(super) use practice::gives_answer_away;
pub(super) use screen::Screen;
pub(super) use stage::Stage;
