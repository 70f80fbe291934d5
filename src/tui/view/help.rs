//! The help: every key of the keymap, and what the marks mean.

use ratatui::layout::Rect;

use super::dialogs::{frame, more_marks};
use super::pen::{Align, Pen, cells, strip};
use super::theme;
use crate::base::lang::Lang;
use crate::tui::keymap::GROUPS;

const COLUMN_WIDTH: u16 = 38;
const KEYS_WIDTH: u16 = 10;

const MARKS: [(&str, [&str; 2]); 7] = [
    (
        "[15]",
        ["a basic cell's amount", "cantidad de casilla básica"],
    ),
    ("*", ["the next choice", "la próxima elección"]),
    ("≈", ["ties with it", "empata con ella"]),
    ("+ −", ["the corners of the loop", "las esquinas del ciclo"]),
    ("✗", ["the cell that leaves", "la variable que sale"]),
    ("·", ["crossed out", "tachada"]),
    ("○ •", ["admissible, labelled", "admisible, etiquetada"]),
];

/// A heading has no keys.
type Entry = (Option<String>, &'static str);

fn entries(lang: Lang, ascii: bool) -> Vec<Vec<Entry>> {
    let say = |[english, spanish]: [&'static str; 2]| lang.pick(english, spanish);
    let keys = GROUPS.iter().map(|group| {
        let rows = group.bindings.iter().map(|binding| {
            let labels = binding.keys.iter().map(|key| key.label(lang)).map(|label| {
                if ascii && label == "→" {
                    ">".into()
                } else {
                    label
                }
            });
            // A second key is named only where there is room for it.
            let keys = labels.reduce(|all, next| {
                if all.chars().count() + next.chars().count() + 1 < KEYS_WIDTH.into() {
                    format!("{all} {next}")
                } else {
                    all
                }
            });
            (keys, say(binding.help))
        });
        std::iter::once((None, say(group.title)))
            .chain(rows)
            .collect()
    });
    let marks = MARKS.map(|(mark, meaning)| (Some(mark.to_owned()), say(meaning)));
    keys.chain([std::iter::once((None, say(["Marks", "Marcas"])))
        .chain(marks)
        .collect()])
        .collect()
}

/// Also brings `scroll` back within the text.
pub(super) fn draw(scroll: &mut usize, lang: Lang, ascii: bool, pen: &mut Pen<'_>, area: Rect) {
    let groups = entries(lang, ascii);
    let count = usize::from((area.width - 4) / COLUMN_WIDTH).clamp(1, 3);
    let mut columns = vec![Vec::new(); count];
    // Two groups at a time go to each column in turn, so the first screen holds the ones most used.
    for (position, group) in groups.into_iter().enumerate() {
        let column = if count == 2 && position >= 4 {
            position % 2
        } else {
            position / 2 % count
        };
        columns[column].extend(group.into_iter().chain([(None, "")]));
    }
    let lines = columns
        .iter()
        .map(|column| column.len() - 1)
        .max()
        .unwrap_or(0);
    let inside = frame(
        pen,
        area,
        lang.pick("Keys", "Teclas"),
        cells(count) * COLUMN_WIDTH,
        cells(lines),
    );
    *scroll = (*scroll).min(lines - usize::from(inside.height));
    more_marks(
        pen,
        inside,
        *scroll > 0,
        *scroll + usize::from(inside.height) < lines,
    );
    for (x, column) in (inside.x..).step_by(COLUMN_WIDTH.into()).zip(&columns) {
        for (y, (keys, text)) in (inside.y..inside.bottom()).zip(column.iter().skip(*scroll)) {
            let indent = keys.as_ref().map_or(0, |_| KEYS_WIDTH);
            pen.put(x, y, keys.as_deref().unwrap_or_default(), theme::STRONG);
            let room = COLUMN_WIDTH.min(inside.right() - x).saturating_sub(indent);
            pen.place(
                strip(x + indent, y, room),
                Align::Left,
                text,
                if keys.is_some() {
                    theme::PLAIN
                } else {
                    theme::TRAIL
                },
            );
        }
    }
}
