//! What takes the keys for a while: a prompt, a question, a menu or the help.

use std::path::PathBuf;

use tui_input::Input;

use super::open_file::Outside;
use super::recovery::Recovered;
use crate::formats::examples::Example;
use crate::formats::toml::Target;
use crate::improve::Improver;
use crate::model::{Line, Sides};
use crate::report::Table;
use crate::start::StartRule;
use crate::stepper::Method;

pub(super) enum Dialog {
    Prompt(Prompt),
    Ask(Ask),
    Menu(Menu),
    Help { scroll: usize },
}

pub(super) struct Prompt {
    pub purpose: Purpose,
    pub input: Input,
    /// Nothing is typed yet, so typing replaces the text.
    pub fresh: bool,
}

#[derive(Clone)]
pub(super) enum Purpose {
    Figure(Target),
    /// A figure of a new problem; the next one follows.
    Fill(Target),
    Size,
    Name(Line),
    Title,
    SaveAs(After),
    Export,
}

impl Purpose {
    pub(super) fn fills(&self) -> bool {
        matches!(self, Purpose::Fill(_) | Purpose::Size)
    }
}

impl Dialog {
    pub(super) fn prompt(purpose: Purpose, text: impl Into<String>) -> Option<Dialog> {
        Some(Dialog::Prompt(Prompt {
            purpose,
            input: Input::new(text.into()),
            fresh: true,
        }))
    }
}

/// What the user was about to do when the edits had to be saved first.
#[derive(Clone)]
pub(super) enum After {
    Stay,
    Quit,
    Editor,
    New,
    OpenExample(&'static Example),
    OpenFile(PathBuf),
}

/// What would end a practice round.
pub(super) enum Ending {
    Leave(After),
    Method(Method),
    Seek(usize),
    Add,
    Delete,
    Undo,
    Redo,
    Reload(Box<Outside>),
}

pub(super) enum Ask {
    EndRound(Ending),
    /// Exporting at this path would replace a workbook that this program did not write.
    OverwriteWorkbook(PathBuf),
    Unsaved(After),
    /// Saving at this path would replace something that is not on screen.
    Overwrite(PathBuf, After),
    OverwriteExport(PathBuf),
    /// The file changed on disk while there are unsaved edits.
    Reload(Box<Outside>),
    Recover(Recovered),
    /// After which row, or which column.
    Add(Sides<Line>),
    Delete(Sides<Line>),
}

pub(super) struct Menu {
    pub title: String,
    pub table: Table,
    /// One for each row of the table, its heading included.
    pub rows: Vec<MenuRow>,
    pub selected: usize,
    pub footer: String,
}

pub(super) struct MenuRow {
    /// `None` on a heading.
    pub pick: Option<Pick>,
    /// It is in use now.
    pub current: bool,
}

#[derive(Clone)]
pub(super) enum Pick {
    Start(StartRule),
    Improve(Improver),
    Leave(After),
}

impl Menu {
    /// Selects the row in use, or else the first that can be picked.
    pub(super) fn new(title: String, table: Table, rows: Vec<MenuRow>, footer: String) -> Self {
        let selected = rows
            .iter()
            .position(|row| row.current)
            .or_else(|| rows.iter().position(|row| row.pick.is_some()));
        Menu {
            title,
            table,
            rows,
            selected: selected.unwrap_or(0),
            footer,
        }
    }

    pub(super) fn select_by(&mut self, by: isize) {
        let pickable: Vec<usize> = (0..self.rows.len())
            .filter(|&at| self.rows[at].pick.is_some())
            .collect();
        let position = pickable
            .partition_point(|&at| at < self.selected)
            .saturating_add_signed(by);
        self.selected = pickable
            .get(position)
            .or(pickable.last())
            .copied()
            .unwrap_or(0);
    }
}
