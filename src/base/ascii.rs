//! The ASCII twin of every glyph that the program draws, for `--ascii` and locales that are not UTF-8.

use std::borrow::Cow;

/// The twin of a drawing glyph, one column for one.
pub(crate) fn twin(glyph: char) -> Option<char> {
    Some(match glyph {
        '─' | '╌' | '−' | '–' => '-',
        '│' | '╎' => '|',
        '━' | '═' => '=',
        '┃' | '║' => '!',
        '┌' | '┐' | '└' | '┘' | '├' | '┤' | '┬' | '┴' | '┼' | '╭' | '╮' | '╰' | '╯' | '╋' | '╬' => {
            '+'
        }
        '▲' | '↑' => '^',
        '▼' | '↓' => 'v',
        '◀' | '←' | '≤' => '<',
        '▶' | '≥' => '>',
        '✓' | '●' | '•' | '◆' => '*',
        '○' => 'o',
        'ε' => 'e',
        '░' => ':',
        '✗' | '×' => 'x',
        '■' | '▀' | '▐' | '█' | '▇' | '▆' | '▅' | '▄' => '#',
        '▪' | '▃' | '▂' | '▁' | '·' | '\u{2801}'..='\u{28ff}' => '.',
        '≈' | '…' => '~',
        '\u{2800}' | '\u{a0}' => ' ',
        _ => return None,
    })
}

/// Running text in ASCII. It may grow, so measure it afterwards.
pub(crate) fn folded(text: &str) -> Cow<'_, str> {
    if text.is_ascii() {
        return Cow::Borrowed(text);
    }
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '→' => out.push_str("->"),
            'θ' => out.push_str("theta"),
            'ε' => out.push_str("eps"),
            '∞' => out.push_str("inf"),
            '≤' => out.push_str("<="),
            '≥' => out.push_str(">="),
            '±' => out.push_str("+-"),
            '⊕' => out.push_str("(+)"),
            '⊖' => out.push_str("(-)"),
            '¿' | '¡' => {}
            c if c.is_ascii() => out.push(c),
            c => match twin(c) {
                Some(twin) => out.push(twin),
                None => {
                    let letters = deunicode::deunicode_char(c).unwrap_or("?").trim_end();
                    out.extend(letters.chars().filter(|letter| !letter.is_control()));
                }
            },
        }
    }
    Cow::Owned(out)
}

#[cfg(test)]
mod tests {
    #[test]
    fn text_stays_readable() {
        assert_eq!(
            super::folded("¿López → 東京? θ = 3×4 ✓"),
            "Lopez -> DongJing? theta = 3x4 *"
        );
    }
}
