//! The bytes that take a terminal from one screen to the next.
//!
//! ratatui's crossterm backend spells each attribute apart, and the named colours in the 256-colour form. That
//! brings a scrolling step to 4 kB, and is lost on a terminal with 16 colours.

use std::fmt::Write;

use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Position;
use ratatui::style::{Color, Modifier};

use super::draw::Drawn;

const ATTRIBUTES: [(Modifier, &str); 5] = [
    (Modifier::BOLD, ";1"),
    (Modifier::DIM, ";2"),
    (Modifier::UNDERLINED, ";4"),
    (Modifier::REVERSED, ";7"),
    (Modifier::CROSSED_OUT, ";9"),
];
/// The attributes that show on a blank.
const MARKS_A_BLANK: Modifier = Modifier::UNDERLINED
    .union(Modifier::REVERSED)
    .union(Modifier::CROSSED_OUT);

const RESET_AND_CLEAR: &str = "\x1b[0m\x1b[2J";
const SHOW_CARET: &str = "\x1b[?25h";
const HIDE_CARET: &str = "\x1b[?25l";

/// How the terminal draws the letters that it gets next.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Look {
    colour: Color,
    attributes: Modifier,
}

/// Knows what the terminal shows. A new one begins by clearing it.
#[derive(Default)]
pub(super) struct Painter {
    shown: Option<Buffer>,
}

impl Painter {
    pub(super) fn paint(&mut self, drawn: Drawn) -> String {
        let screen = drawn.buffer;
        let area = screen.area;
        let mut out = String::new();
        let before = match self.shown.take() {
            Some(shown) if shown.area == area => shown,
            _ => {
                out.push_str(RESET_AND_CLEAR);
                Buffer::empty(area)
            }
        };
        write_changes(&mut out, &before, &screen);
        self.shown = Some(screen);
        match drawn.caret {
            Some(caret) => {
                write_move(&mut out, None, caret);
                out.push_str(SHOW_CARET);
            }
            None => out.push_str(HIDE_CARET),
        }
        out
    }
}

fn write_changes(out: &mut String, before: &Buffer, after: &Buffer) {
    let mut look = Look::PLAIN;
    let mut last_written = None;
    for (x, y, cell) in before.diff(after) {
        let place = Position { x, y };
        write_move(out, last_written, place);
        last_written = Some(place);
        if !look.serves(cell) {
            look = Look::of(cell);
            look.write(out);
        }
        out.push_str(cell.symbol());
    }
    if look != Look::PLAIN {
        Look::PLAIN.write(out);
    }
}

/// The shortest way to `place` from the cell that was written last. The terminal counts from 1.
///
/// The cell after a wide letter is two columns on, so its column is named: terminals disagree on widths.
fn write_move(out: &mut String, last_written: Option<Position>, place: Position) {
    let Position { x, y } = place;
    let _ = match last_written {
        Some(last) if last.y == y && last.x + 1 == x => Ok(()),
        Some(last) if last.y == y => write!(out, "\x1b[{}G", x + 1),
        _ => write!(out, "\x1b[{};{}H", y + 1, x + 1),
    };
}

impl Look {
    const PLAIN: Look = Look {
        colour: Color::Reset,
        attributes: Modifier::empty(),
    };

    fn of(cell: &Cell) -> Self {
        Look {
            colour: cell.fg,
            attributes: cell.modifier,
        }
    }

    /// Whether `cell` comes out right in this look. A blank does in most.
    fn serves(self, cell: &Cell) -> bool {
        let either_marks = (self.attributes | cell.modifier).intersects(MARKS_A_BLANK);
        self == Look::of(cell) || (cell.symbol() == " " && !either_marks)
    }

    fn write(self, out: &mut String) {
        out.push_str("\x1b[0");
        for (attribute, code) in ATTRIBUTES {
            if self.attributes.contains(attribute) {
                out.push_str(code);
            }
        }
        out.push_str(match self.colour {
            Color::Red => ";31",
            Color::Green => ";32",
            Color::Magenta => ";35",
            Color::Cyan => ";36",
            Color::LightBlue => ";94",
            // The theme has no others, and a test holds it to that.
            _ => "",
        });
        out.push('m');
    }
}
