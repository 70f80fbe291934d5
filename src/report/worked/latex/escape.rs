//! Plain text as LaTeX source that prints it and does nothing else.

use crate::base::ascii::folded;
use crate::report::worked::figures::is_minus;

/// After this many letters without a space, a line may break. So many of the widest letter fit a title's line.
const LONGEST_WORD: usize = 22;

#[derive(Default)]
pub(super) struct Escaper {
    /// A letter that pdflatex has no glyph for was written in Latin letters.
    pub transliterated: bool,
}

impl Escaper {
    pub(super) fn escaped(&mut self, text: &str) -> String {
        let text = self.in_known_letters(text);
        let mut out = String::new();
        let mut word_length = 0;
        let mut letters = text.chars().peekable();
        while let Some(c) = letters.next() {
            word_length = if c == ' ' { 0 } else { word_length + 1 };
            if word_length > LONGEST_WORD {
                out += r"\penalty100{}";
                word_length = 1;
            }
            let next = letters.peek().copied();
            match c {
                '#' | '$' | '%' | '&' | '_' | '{' | '}' => out.extend(['\\', c]),
                // After `\\`, a bracket or a star would be read as an argument.
                '[' | ']' | '*' => out.extend(['{', c, '}']),
                '-' if is_minus(&out, next) => out += "$-$",
                // Doubled, these would form a ligature.
                '-' | ',' | '\'' if next == Some(c) => out.extend([c, '{', '}']),
                _ => match command(c) {
                    Some(command) => out += command,
                    None => out.push(c),
                },
            }
        }
        out
    }

    /// `text` with the letters that pdflatex lacks spelt in Latin ones.
    pub(super) fn in_known_letters(&mut self, text: &str) -> String {
        let mut out = String::new();
        for c in text.chars() {
            if c.is_ascii() || is_in_t1(c) || command(c).is_some() {
                out.push(c);
            } else {
                self.transliterated = true;
                out += &folded(&c.to_string());
            }
        }
        out
    }
}

/// The letters beyond ASCII that LaTeX's T1 encoding is set up for.
fn is_in_t1(c: char) -> bool {
    matches!(
        c,
        '¡' | '¿' | 'ª' | 'º' | '£' | '€' | '°' | '\u{c0}'..='\u{17e}'
    ) && !"ĦħĸĿŀŉŦŧ".contains(c)
}

fn command(c: char) -> Option<&'static str> {
    Some(match c {
        '\\' => r"\textbackslash{}",
        '^' => r"\textasciicircum{}",
        '~' => r"\textasciitilde{}",
        '<' => r"\textless{}",
        '>' => r"\textgreater{}",
        '|' => r"\textbar{}",
        '"' => r"\textquotedbl{}",
        '`' => r"\textasciigrave{}",
        '→' => r"$\to$",
        'θ' => r"$\theta$",
        'ε' => r"$\varepsilon$",
        '₀' => "$_0$",
        '₁' => "$_1$",
        '₂' => "$_2$",
        '₃' => "$_3$",
        '₄' => "$_4$",
        '₅' => "$_5$",
        '₆' => "$_6$",
        '₇' => "$_7$",
        '₈' => "$_8$",
        '₉' => "$_9$",
        '×' => r"$\times$",
        '−' => "$-$",
        '≤' => r"$\le$",
        '≥' => r"$\ge$",
        '–' => r"\textendash{}",
        '≈' => r"$\approx$",
        '•' => r"\textbullet{}",
        '○' => r"$\circ$",
        '✓' => r"$\surd$",
        '…' => r"\dots{}",
        _ => return None,
    })
}
