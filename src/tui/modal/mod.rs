//! What a dialog is, and the three kinds that most dialogs are: a prompt, a question and a menu.

mod ask;
mod dialog;
mod line_editor;
mod menu;
pub(super) mod popup;
mod prompt;

pub(super) use ask::Ask;
pub(super) use dialog::{Dialog, DialogAreas, Next, OnReload, Request};
pub(super) use line_editor::LineEditor;
pub(super) use menu::{Menu, MenuRow};
pub(super) use prompt::{Field, Prompt};
