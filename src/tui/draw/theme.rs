//! The palette: named colours on the terminal's own background.
//!
//! White, black and yellow vanish on some themes, and RGB garbles some terminals, so none is used. Colour only
//! adds to a mark, and never replaces it.

use ratatui::style::{Color, Style};

pub(crate) const PLAIN: Style = Style::new();
pub(crate) const STRONG: Style = Style::new().bold();
pub(crate) const FAINT: Style = Style::new().dim();
pub(crate) const CURSOR: Style = Style::new().reversed();
pub(crate) const AMOUNT: Style = Style::new().fg(Color::Green).bold();
/// The next step, and whatever leads to it.
pub(crate) const CHOICE: Style = Style::new().fg(Color::Magenta).bold();
/// The next step's loop. No index has its colour.
pub(crate) const LOOP: Style = Style::new().fg(Color::Magenta);
/// What is traced beside the next step: labels, covering lines, the loop of the cell under the cursor.
pub(crate) const TRAIL: Style = Style::new().fg(Color::LightBlue).bold();
/// Working: penalties, u and v, indices.
pub(crate) const WORKING: Style = Style::new().fg(Color::Cyan);
/// An index that improves, or an error.
pub(crate) const ALERT: Style = Style::new().fg(Color::Red).bold();

/// On the map, a source and its customers. Their letters tell them apart where the colours repeat.
const TERRITORIES: [Color; 5] = [
    Color::Cyan,
    Color::Magenta,
    Color::Green,
    Color::Red,
    Color::LightBlue,
];

pub(crate) fn source_colour(row: usize) -> Color {
    TERRITORIES[row % TERRITORIES.len()]
}

pub(crate) fn source(row: usize) -> Style {
    Style::new().fg(source_colour(row))
}
