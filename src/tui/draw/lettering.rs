//! Figures three lines high, to be read from the back of a room.

use crate::base::text::width;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Lettering {
    /// The terminal's own letters.
    Small,
    Thin,
    Solid,
}

/// The characters that a font has, each in three columns of its three lines.
struct Font {
    characters: &'static str,
    lines: [&'static str; 3],
    /// What follows each character but the last.
    gap: &'static str,
}

const CHARACTER_WIDTH: usize = 3;

#[rustfmt::skip]
const THIN: Font = Font {
    characters: "0123456789.-+M",
    lines: [
        "╭─╮╶╮ ╶─╮╶─╮╷ ╷╭─╴╭─╴╶─╮╭─╮╭─╮         ╭┬╮",
        "│ │ │ ╭─╯ ─┤╰─┤╰─╮├─╮  │├─┤╰─┤   ╶─╴╶┼╴│││",
        "╰─╯╶┴╴╰─╴╶─╯  ╵╶─╯╰─╯  ╵╰─╯╶─╯ ▪       ╵ ╵",
    ],
    gap: "",
};

#[rustfmt::skip]
const SOLID: Font = Font {
    characters: "0123456789.",
    lines: [
        "█▀█▀█ ▀▀█▀▀██ ██▀▀█▀▀▀▀██▀██▀█   ",
        "█ █ █ █▀▀▀▀█▀▀█▀▀██▀█  ██▀█▀▀█   ",
        "▀▀▀▀▀▀▀▀▀▀▀▀  ▀▀▀▀▀▀▀  ▀▀▀▀▀▀▀ ▀ ",
    ],
    gap: " ",
};

impl Lettering {
    fn font(self) -> Option<&'static Font> {
        match self {
            Lettering::Small => None,
            Lettering::Thin => Some(&THIN),
            Lettering::Solid => Some(&SOLID),
        }
    }

    pub(crate) fn height(self) -> u16 {
        self.font().map_or(1, |font| font.lines.len() as u16)
    }

    /// The columns that a figure of so many characters takes.
    pub(crate) fn width(self, characters: usize) -> usize {
        match self.font() {
            Some(font) => {
                CHARACTER_WIDTH * characters + font.gap.len() * characters.saturating_sub(1)
            }
            None => characters,
        }
    }

    /// The lines of `text` in large letters, if the font has them all and they fit `columns`.
    pub(crate) fn enlarged(self, text: &str, columns: u16) -> Option<Vec<String>> {
        let font = self.font()?;
        if text.is_empty() || self.width(width(text)) > columns.into() {
            return None;
        }
        let mut lines = Vec::new();
        for line in font.lines {
            let mut pieces: Vec<String> = Vec::new();
            for character in text.chars() {
                let start = CHARACTER_WIDTH * font.characters.find(character)?;
                pieces.push(line.chars().skip(start).take(CHARACTER_WIDTH).collect());
            }
            lines.push(pieces.join(font.gap));
        }
        Some(lines)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_figure_is_enlarged_only_whole() {
        let lines = Lettering::Solid.enlarged("40.9", 15).unwrap();
        assert_eq!(
            lines,
            ["█ █ █▀█     █▀█", "▀▀█ █ █     ▀▀█", "  ▀ ▀▀▀  ▀  ▀▀▀"]
        );
        let lines = Lettering::Thin.enlarged("M-7", 9).unwrap();
        assert_eq!(lines, ["╭┬╮   ╶─╮", "│││╶─╴  │", "╵ ╵     ╵"]);
        assert_eq!(Lettering::Solid.enlarged("40.9", 14), None);
        assert_eq!(Lettering::Thin.enlarged("≥4", 20), None);
    }
}
