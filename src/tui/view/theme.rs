//! The palette: named colours on the terminal's own background.
//!
//! White, black and yellow vanish on some themes, and RGB garbles some terminals, so none is used. Colour only
//! adds to a mark, and never replaces it.

use ratatui::style::{Color, Style};

use crate::tui::app::Tone;

pub(super) const PLAIN: Style = Style::new();
pub(super) const STRONG: Style = Style::new().bold();
pub(super) const FAINT: Style = Style::new().dim();
pub(super) const CURSOR: Style = Style::new().reversed();
pub(super) const AMOUNT: Style = Style::new().fg(Color::Green).bold();
/// The next step, and whatever leads to it.
pub(super) const CHOICE: Style = Style::new().fg(Color::Magenta).bold();
pub(super) const TRAIL: Style = Style::new().fg(Color::Cyan).bold();
/// Working: penalties, u and v, indices.
pub(super) const WORKING: Style = Style::new().fg(Color::Cyan);
/// An index that improves, the leaving cell, an error.
pub(super) const ALERT: Style = Style::new().fg(Color::Red).bold();

/// On the map, a source and its customers. Their letters tell them apart where the colours repeat.
pub(super) const TERRITORIES: [Color; 5] = [
    Color::Cyan,
    Color::Magenta,
    Color::Green,
    Color::Red,
    Color::LightBlue,
];

pub(super) fn of_tone(tone: Tone) -> Style {
    match tone {
        Tone::Plain => STRONG,
        Tone::Good => AMOUNT,
        Tone::Bad => ALERT,
    }
}
