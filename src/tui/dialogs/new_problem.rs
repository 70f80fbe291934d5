//! Typing in a new problem: its size, and then each figure in the order in which a book prints them.

use crossterm::event::KeyCode;

use super::edit::{figure_label, set_figure, written};
use super::paste;
use crate::base::lang::{Lang, Phrase, grouped, label, phrase, say};
use crate::formats::toml::Target;
use crate::model::{Cell, Line, Sides};
use crate::stepper::MAX_STEPPED_CELLS;
use crate::tui::cursor::Cursor;
use crate::tui::keymap::{ENTER, ESCAPE, Hint, Key};
use crate::tui::modal::{Field, LineEditor, Next, Prompt};
use crate::tui::session::{FIRST_SIZE, Revision, Session, Tone, blank};

pub(super) fn ask_for_size(session: &Session) -> Next {
    let lang = session.lang();
    let new = match session.file.label() {
        Some(file) => say!(lang, screen_new_file, file),
        None => say!(lang, screen_new_problem),
    };
    Next::from(Prompt {
        field: SizeField,
        label: say!(lang, screen_prompt_size),
        guidance: say!(lang, screen_guide_size, new),
        line: LineEditor::offering(format!("{}x{}", FIRST_SIZE.rows, FIRST_SIZE.cols)),
    })
}

struct SizeField;

impl Field for SizeField {
    fn accept(&self, line: &LineEditor, session: &mut Session) -> Result<Next, Phrase> {
        let size = Sides::parse(line.text()).ok_or_else(|| phrase!(screen_size_expected))?;
        if size.area() > MAX_STEPPED_CELLS {
            return Err(Phrase::new(|lang| {
                say!(
                    lang,
                    screen_too_large,
                    limit = grouped(lang, MAX_STEPPED_CELLS)
                )
            }));
        }
        session.revise(Revision::new(String::new(), move |document| {
            document.replace_text(blank(size))
        }))?;
        Ok(ask_for_figure(session, 0))
    }

    fn paste_block(&self, text: &str, session: &mut Session) -> Option<Result<(), Phrase>> {
        Some(paste::as_problem(session, text))
    }

    fn is_filling(&self) -> bool {
        true
    }
}

/// Takes the typing up again at the cursor.
pub(crate) fn resume(session: &mut Session) -> Next {
    let size = session.problem().size();
    let cell = match session.cursor {
        Cursor::Cell(cell) => cell,
        Cursor::Amount(line) => line.cell(size[line.side.other()]),
        Cursor::Name(line) => line.cell(0),
        Cursor::Title | Cursor::Objective => Cell::default(),
    };
    // A dummy's cell counts as the supply or the demand beyond it.
    let position = cell.row.min(size.rows) * (size.cols + 1) + cell.col.min(size.cols);
    let last = (size.rows + 1) * (size.cols + 1) - 2;
    session.needs_table = true;
    ask_for_figure(session, position.min(last))
}

/// The figure at `position` in reading order: each row with its supply, then the demands.
fn figure_at(position: usize, size: Sides<usize>) -> Option<FillField> {
    let cell = Cell::new(position / (size.cols + 1), position % (size.cols + 1));
    let line = match cell {
        _ if size.holds(cell) => {
            return Some(FillField {
                position,
                place: Cursor::Cell(cell),
                target: Target::Cost(cell),
            });
        }
        Cell { row, .. } if row < size.rows => Line::row(row),
        Cell { col, .. } if col < size.cols => Line::col(col),
        _ => return None,
    };
    Some(FillField {
        position,
        place: Cursor::Amount(line),
        target: Target::Amount(line),
    })
}

fn ask_for_figure(session: &mut Session, position: usize) -> Next {
    let Some(field) = figure_at(position, session.problem().size()) else {
        session.cursor = Cursor::default();
        session.seek(0);
        session.tell(Tone::Good, say!(session.lang(), screen_all_typed));
        return Next::Done;
    };
    session.point_at(field.place);
    session.message = None;
    Next::from(Prompt {
        label: figure_label(session, field.target),
        guidance: say!(session.lang(), screen_guide_fill),
        line: LineEditor::offering(written(session, field.target).to_string()),
        field,
    })
}

struct FillField {
    position: usize,
    place: Cursor,
    target: Target,
}

impl Field for FillField {
    fn accept(&self, line: &LineEditor, session: &mut Session) -> Result<Next, Phrase> {
        if !line.is_fresh() {
            set_figure(session, self.target, line.text())?;
        }
        Ok(ask_for_figure(session, self.position + 1))
    }

    fn special_key(
        &self,
        key: Key,
        line: &LineEditor,
        session: &mut Session,
    ) -> Option<Result<Next, Phrase>> {
        let previous = self.position.saturating_sub(1);
        match key {
            ESCAPE => {
                session.remark(label!(edit_fill_left));
                Some(Ok(Next::Done))
            }
            // So a row of a book can be typed as it is printed, with any number of spaces.
            Key::Plain(KeyCode::Char(' ')) if line.is_fresh() => Some(Ok(Next::Stay)),
            Key::Plain(KeyCode::Char(' ') | KeyCode::Tab) => Some(self.accept(line, session)),
            Key::Plain(KeyCode::BackTab | KeyCode::Up) => {
                Some(Ok(ask_for_figure(session, previous)))
            }
            Key::Plain(KeyCode::Backspace | KeyCode::Left) if line.is_fresh() => {
                Some(Ok(ask_for_figure(session, previous)))
            }
            _ => None,
        }
    }

    fn paste_block(&self, text: &str, session: &mut Session) -> Option<Result<(), Phrase>> {
        Some(paste::at_cursor(session, text))
    }

    fn place(&self) -> Option<Cursor> {
        Some(self.place)
    }

    fn is_filling(&self) -> bool {
        true
    }

    fn hints(&self, lang: Lang) -> Vec<Hint> {
        vec![
            Hint::of_key(ENTER, label!(screen_bar_next), lang),
            Hint::of_key(Key::Plain(KeyCode::Up), label!(screen_bar_previous), lang),
            Hint::of_key(ESCAPE, label!(screen_bar_stop), lang),
        ]
    }
}
