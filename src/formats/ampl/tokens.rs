//! AMPL and MathProg text as statements of tokens.

use crate::base::lang::Phrase;
use crate::formats::Diagnostic;

/// A slice of the text, quotes and all.
pub(super) type Token<'t> = &'t str;

/// A token as a name: without its quotes.
pub(super) fn unquoted(token: Token<'_>) -> &str {
    ['"', '\'']
        .iter()
        .find_map(|&quote| token.strip_prefix(quote)?.strip_suffix(quote))
        .unwrap_or(token)
}

pub(super) fn offset(text: &str, token: Token<'_>) -> usize {
    token.as_ptr().addr().saturating_sub(text.as_ptr().addr())
}

pub(super) fn fault(text: &str, token: Token<'_>, message: Phrase) -> Diagnostic {
    let start = offset(text, token);
    Diagnostic::in_text(message, text, start..start + token.len())
}

pub(super) struct Statements<'t> {
    rest: &'t str,
}

impl<'t> Statements<'t> {
    pub(super) fn new(text: &'t str) -> Self {
        Statements { rest: text }
    }

    /// The tokens up to the next semicolon. In data, `San-Diego` is one token and commas are spaces.
    pub(super) fn next(&mut self, is_data: bool) -> Option<Vec<Token<'t>>> {
        let mut tokens = Vec::new();
        while let Some(token) = self.token(is_data) {
            match token {
                ";" if tokens.is_empty() => {}
                ";" => break,
                "," if is_data => {}
                _ => tokens.push(token),
            }
        }
        (!tokens.is_empty()).then_some(tokens)
    }

    fn token(&mut self, is_data: bool) -> Option<Token<'t>> {
        loop {
            self.rest = self.rest.trim_start();
            let after = if self.rest.starts_with('#') || self.rest.starts_with("```") {
                self.rest.split_once(['\n', '\r'])
            } else if self.rest.starts_with("/*") {
                self.rest.split_once("*/")
            } else {
                break;
            };
            self.rest = after.map_or("", |(_, after)| after);
        }
        let rest = self.rest;
        let first = rest.chars().next()?;
        let is_word = |c: char| {
            c.is_alphanumeric()
                || "_.".contains(c)
                || (is_data && (!c.is_ascii() || "+-".contains(c)) && !c.is_whitespace())
        };
        let length = if first == '"' || first == '\'' {
            rest[1..]
                .find([first, '\n', '\r'])
                .map_or(rest.len(), |end| end + 2)
        } else if [":=", "<=", ">=", "=="]
            .iter()
            .any(|pair| rest.starts_with(pair))
        {
            2
        } else if is_word(first) {
            rest.find(|c| !is_word(c)).unwrap_or(rest.len())
        } else {
            first.len_utf8()
        };
        let (token, rest) = rest.split_at(length);
        self.rest = rest;
        Some(token)
    }
}
