//! The bytes that take a terminal from one screen to the next.
//!
//! ratatui's crossterm backend spells each attribute apart, and the named colours in the 256-colour form. That
//! brings a scrolling step to 4 kB, and is lost on a terminal with 16 colours.

use std::fmt::Write;

use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::{Position, Rect};
use ratatui::style::{Color, Modifier};

use super::{App, view};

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

type Look = (Color, Modifier);
const PLAIN: Look = (Color::Reset, Modifier::empty());

/// Knows what the terminal shows. A new one begins by clearing it.
#[derive(Default)]
pub(super) struct Painter {
    shown: Option<Buffer>,
}

impl Painter {
    pub(super) fn paint(&mut self, app: &mut App, area: Rect) -> String {
        let mut screen = Buffer::empty(area);
        let caret = view::draw(app, &mut screen);
        let shown = self.shown.take().filter(|shown| shown.area == area);
        let mut out = String::from(if shown.is_some() {
            ""
        } else {
            "\x1b[0m\x1b[2J"
        });
        write_changes(
            &mut out,
            &shown.unwrap_or_else(|| Buffer::empty(area)),
            &screen,
        );
        self.shown = Some(screen);
        match caret {
            Some(Position { x, y }) => out + &format!("\x1b[{};{}H\x1b[?25h", y + 1, x + 1),
            None => out + "\x1b[?25l",
        }
    }
}

fn write_changes(out: &mut String, before: &Buffer, after: &Buffer) {
    let (mut look, mut last) = (PLAIN, None);
    for (x, y, cell) in before.diff(after) {
        // After a wide letter the column is always named, since terminals disagree on widths.
        let _ = match last.replace((x, y)) {
            Some(last) if last == (x.wrapping_sub(1), y) => Ok(()),
            Some((_, line)) if line == y => write!(out, "\x1b[{}G", x + 1),
            _ => write!(out, "\x1b[{};{}H", y + 1, x + 1),
        };
        if !looks_right(cell, look) {
            look = (cell.fg, cell.modifier);
            write_look(out, look);
        }
        *out += cell.symbol();
    }
    if look != PLAIN {
        write_look(out, PLAIN);
    }
}

fn looks_right(cell: &Cell, look: Look) -> bool {
    look == (cell.fg, cell.modifier)
        || cell.symbol() == " " && !(look.1 | cell.modifier).intersects(MARKS_A_BLANK)
}

fn write_look(out: &mut String, (colour, modifier): Look) {
    *out += "\x1b[0";
    out.extend(
        ATTRIBUTES
            .iter()
            .filter(|(it, _)| modifier.contains(*it))
            .map(|(_, code)| *code),
    );
    *out += match colour {
        Color::Red => ";31",
        Color::Green => ";32",
        Color::Magenta => ";35",
        Color::Cyan => ";36",
        Color::LightBlue => ";94",
        // The theme has no others, and a test holds it to that.
        _ => "",
    };
    out.push('m');
}
