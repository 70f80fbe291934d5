//! The help: every key of the keymap, and what the marks mean.

use ratatui::layout::{Rect, Size};

use crate::base::lang::{Label, Lang, label};
use crate::explain::Voice;
use crate::tui::draw::{Align, Pen, cells, strip, theme};
use crate::tui::keymap::{Binding, ESCAPE, GROUPS, Hint, Key};
use crate::tui::modal::{Dialog, DialogAreas, Next, OnReload, popup};
use crate::tui::session::Session;

const COLUMN_WIDTH: u16 = 38;
const MOST_COLUMNS: usize = 3;
const KEYS_WIDTH: u16 = 10;

const MARKS: [(&str, Label); 11] = [
    ("[15]", label!(screen_mark_amount)),
    ("≤20 ≥5", label!(bounded_mark_limits)),
    ("(20)▲ ▼", label!(bounded_mark_held)),
    ("*", label!(screen_mark_next)),
    ("≈", label!(screen_mark_tied)),
    ("+ −", label!(screen_mark_corners)),
    ("✗", label!(screen_mark_leaving)),
    ("!", label!(screen_mark_improves)),
    ("·", label!(screen_mark_crossed)),
    ("^", label!(screen_mark_slowest)),
    ("○ •", label!(screen_mark_labelled)),
];

#[derive(Default)]
pub(crate) struct Help {
    /// The lines that are out of view above.
    scroll: usize,
}

#[derive(Clone)]
enum Entry {
    Heading(Label),
    /// Keys or a mark, and their meaning.
    Meaning(String, Label),
    Blank,
}

impl Dialog for Help {
    /// Any key that does not scroll closes it.
    fn key(&mut self, key: Key, _: &mut Session) -> Next {
        let Some(by) = popup::scroll_of(key) else {
            return Next::Done;
        };
        self.scroll(by);
        Next::Stay
    }

    fn hints(&self, lang: Lang) -> Vec<Hint> {
        vec![
            Hint::new("↑↓", label!(screen_bar_scroll), lang),
            Hint::of_key(ESCAPE, label!(screen_bar_close), lang),
        ]
    }

    fn scroll(&mut self, by: isize) {
        self.scroll = self.scroll.saturating_add_signed(by);
    }

    fn fit(&mut self, session: &Session, areas: DialogAreas) {
        let room = popup::room(areas);
        let lines = longest(&columns(session.settings.voice, room));
        self.scroll = self.scroll.min(lines.saturating_sub(room.height.into()));
    }

    fn draw(&self, session: &Session, pen: &mut Pen, areas: DialogAreas) {
        let lang = session.lang();
        let columns = columns(session.settings.voice, popup::room(areas));
        let lines = longest(&columns);
        let size = Size::new(cells(columns.len()) * COLUMN_WIDTH, cells(lines));
        let inside = popup::draw(label!(screen_help_title).get(lang), size, pen, areas);
        let below = lines.saturating_sub(self.scroll + usize::from(inside.height));
        popup::mark_hidden(self.scroll, below, pen, inside);
        for (x, column) in (inside.x..).step_by(COLUMN_WIDTH.into()).zip(&columns) {
            let area = Rect {
                x,
                width: COLUMN_WIDTH,
                ..inside
            }
            .intersection(inside);
            for (line, entry) in area.rows().zip(column.iter().skip(self.scroll)) {
                entry.draw(lang, pen, line);
            }
        }
    }

    fn on_reload(&self) -> OnReload {
        OnReload::Stay
    }
}

impl Entry {
    fn draw(&self, lang: Lang, pen: &mut Pen, area: Rect) {
        match self {
            Entry::Heading(title) => {
                pen.place(area, Align::Left, title.get(lang), theme::TRAIL);
            }
            Entry::Meaning(keys, meaning) => {
                pen.put(area.x, area.y, keys, theme::STRONG);
                let rest = strip(
                    area.x + KEYS_WIDTH,
                    area.y,
                    area.width.saturating_sub(KEYS_WIDTH),
                );
                pen.place(rest, Align::Left, meaning.get(lang), theme::PLAIN);
            }
            Entry::Blank => {}
        }
    }
}

/// The groups, dealt out to as many columns as `room` holds.
fn columns(voice: Voice, room: Rect) -> Vec<Vec<Entry>> {
    let count = usize::from(room.width / COLUMN_WIDTH).clamp(1, MOST_COLUMNS);
    let mut columns = vec![Vec::new(); count];
    for (position, group) in groups(voice).into_iter().enumerate() {
        // The groups that are most used go two to a column, and so make the first screen.
        let shortest = (0..count).min_by_key(|&at| columns[at].len()).unwrap_or(0);
        let column = &mut columns[if position < 2 * count {
            position / 2
        } else {
            shortest
        }];
        if !column.is_empty() {
            column.push(Entry::Blank);
        }
        column.extend(group);
    }
    columns
}

fn longest(columns: &[Vec<Entry>]) -> usize {
    columns.iter().map(Vec::len).max().unwrap_or(0)
}

fn groups(voice: Voice) -> Vec<Vec<Entry>> {
    let mut groups = Vec::new();
    for group in GROUPS {
        let mut entries = vec![Entry::Heading(group.title)];
        for binding in group.bindings {
            entries.push(Entry::Meaning(key_names(binding, voice), binding.help));
        }
        groups.push(entries);
    }
    let mut marks = vec![Entry::Heading(label!(screen_group_marks))];
    for (mark, meaning) in MARKS {
        marks.push(Entry::Meaning(mark.to_owned(), meaning));
    }
    groups.push(marks);
    groups
}

/// A second key is named only where there is room for it.
fn key_names(binding: &Binding, voice: Voice) -> String {
    let mut names = binding.keys[0].label(voice.lang);
    for key in &binding.keys[1..] {
        let longer = format!("{names} {}", key.label(voice.lang));
        if longer.chars().count() < KEYS_WIDTH.into() {
            names = longer;
        }
    }
    // In ASCII a route's arrow is spelt out, which would not do for the key.
    if voice.ascii {
        names.replace('→', ">")
    } else {
        names
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::text::width;

    #[test]
    fn no_meaning_runs_into_the_next_column() {
        for lang in Lang::ALL {
            for entry in groups(Voice { lang, ascii: false }).concat() {
                if let Entry::Meaning(_, meaning) = entry {
                    let text = meaning.get(lang);
                    assert!(cells(width(text)) < COLUMN_WIDTH - KEYS_WIDTH, "{text}");
                }
            }
        }
    }
}
