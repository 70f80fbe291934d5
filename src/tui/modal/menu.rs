//! A table in a popup, of which one row is chosen.

use ratatui::layout::{Rect, Size};

use super::dialog::{Action, Dialog, DialogAreas, Next};
use super::popup;
use crate::base::lang::{Lang, label};
use crate::report::Table;
use crate::tui::draw::{Align, Clickable, Pen, cells, theme};
use crate::tui::keymap::{ENTER, ESCAPE, Hint, Intent, Key, intent_of};
use crate::tui::session::Session;

/// The columns before each row, for its mark.
const MARK_WIDTH: u16 = 2;
const LEAST_WIDTH: u16 = 24;

pub(crate) struct Menu {
    title: String,
    table: Table,
    /// One for each row of the table.
    rows: Vec<MenuRow>,
    selected: usize,
    footer: String,
    /// Left out, in this order, where the table is too wide.
    spare_columns: &'static [usize],
}

pub(crate) struct MenuRow {
    /// `None` on a heading.
    action: Option<Action>,
    in_use: bool,
}

impl MenuRow {
    pub(crate) fn heading() -> Self {
        MenuRow {
            action: None,
            in_use: false,
        }
    }

    pub(crate) fn choice(action: impl FnOnce(&mut Session) -> Next + 'static) -> Self {
        MenuRow {
            action: Some(Box::new(action)),
            in_use: false,
        }
    }

    /// Marks the row, if what it chooses is what is in use now.
    pub(crate) fn in_use_if(self, in_use: bool) -> Self {
        MenuRow { in_use, ..self }
    }
}

impl Menu {
    /// `rows` go with those of `table`, its heading included. The first in use is selected, or else the first
    /// that can be chosen.
    pub(crate) fn new(title: String, table: Table, rows: Vec<MenuRow>) -> Self {
        let in_use = rows.iter().position(|row| row.in_use);
        let first = rows.iter().position(|row| row.action.is_some());
        Menu {
            title,
            table,
            rows,
            selected: in_use.or(first).unwrap_or(0),
            footer: String::new(),
            spare_columns: &[],
        }
    }

    pub(crate) fn with_footer(self, footer: String) -> Self {
        Menu { footer, ..self }
    }

    pub(crate) fn selecting(mut self, row: usize) -> Self {
        self.selected = row;
        // The rows may have changed, so this settles on one that can be chosen.
        self.scroll(0);
        self
    }

    pub(crate) fn with_spare_columns(self, spare_columns: &'static [usize]) -> Self {
        Menu {
            spare_columns,
            ..self
        }
    }

    fn choose(&mut self, row: usize, session: &mut Session) -> Next {
        match self.rows[row].action.take() {
            Some(action) => action(session),
            None => Next::Done,
        }
    }

    fn draw_row(&self, position: usize, text: &str, pen: &mut Pen, area: Rect) {
        let row = &self.rows[position];
        let mark = if position == self.selected {
            '▶'
        } else if row.in_use {
            '●'
        } else {
            ' '
        };
        let style = if row.action.is_none() {
            theme::TRAIL
        } else if row.in_use {
            theme::STRONG
        } else {
            theme::PLAIN
        };
        pen.place(area, Align::Left, &format!("{mark} {text}"), style);
        if position == self.selected {
            pen.restyle(area, theme::CURSOR);
        }
        if row.action.is_some() {
            pen.clickable(area, Clickable::DialogRow(position));
        }
    }
}

impl Dialog for Menu {
    fn key(&mut self, key: Key, session: &mut Session) -> Next {
        match intent_of(key) {
            _ if key == ENTER => self.choose(self.selected, session),
            _ if key == ESCAPE => Next::Done,
            Some(
                Intent::Quit | Intent::Methods | Intent::Compare | Intent::Open | Intent::Goal,
            ) => Next::Done,
            _ => {
                self.scroll(popup::scroll_of(key).unwrap_or(0));
                Next::Stay
            }
        }
    }

    fn hints(&self, lang: Lang) -> Vec<Hint> {
        vec![
            Hint::new("↑↓", label!(screen_bar_select), lang),
            Hint::of_key(ENTER, label!(screen_bar_go), lang),
            Hint::of_key(ESCAPE, label!(screen_bar_close), lang),
        ]
    }

    /// Moves the selection, passing over headings.
    fn scroll(&mut self, by: isize) {
        let choices: Vec<usize> = (0..self.rows.len())
            .filter(|&at| self.rows[at].action.is_some())
            .collect();
        let present = choices.partition_point(|&at| at < self.selected);
        let wanted = choices.get(present.saturating_add_signed(by));
        self.selected = wanted.or(choices.last()).copied().unwrap_or(0);
    }

    fn click(&mut self, row: usize, session: &mut Session) -> Next {
        session.message = None;
        self.choose(row, session)
    }

    fn draw(&self, session: &Session, pen: &mut Pen, areas: DialogAreas) {
        let room = popup::room(areas);
        let text_room = usize::from(room.width - MARK_WIDTH);
        let voice = session.settings.voice;
        let table = self
            .table
            .clone()
            .trimmed(self.spare_columns, voice, text_room);
        let texts: Vec<String> = table.lines(voice, text_room).collect();
        let widest = texts
            .iter()
            .map(|text| pen.measure(text))
            .max()
            .unwrap_or(0);
        let width = (widest + MARK_WIDTH).max(LEAST_WIDTH).min(room.width);
        let mut footer = pen.wrap(&self.footer, width);
        if !footer.is_empty() {
            footer.insert(0, String::new());
        }
        footer.truncate(usize::from(areas.around.height / 4));

        let count = self.rows.len();
        let inside = popup::draw(
            &self.title,
            Size::new(width, cells(count + footer.len())),
            pen,
            areas,
        );
        let shown = usize::from(inside.height) - footer.len();
        // The row after the selected one stays in view.
        let first = (self.selected + 2).saturating_sub(shown).min(count - shown);
        popup::mark_hidden(first, count - first - shown, pen, inside);
        for (position, area) in (first..first + shown).zip(inside.rows()) {
            self.draw_row(position, &texts[position], pen, area);
        }
        for (text, area) in footer.iter().zip(inside.rows().skip(shown)) {
            pen.put(area.x, area.y, text, theme::PLAIN);
        }
    }
}
