//! AMPL and MathProg text as statements of tokens.

/// A slice of the text, quotes and all.
pub(super) type Token<'t> = &'t str;

const TWO_LETTER_OPERATORS: [&str; 4] = [":=", "<=", ">=", "=="];

/// The two parts of a file, which are split into tokens differently.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum FilePart {
    Model,
    /// Here `San-Diego` is one token, and commas are spaces.
    Data,
}

impl FilePart {
    fn continues_word(self, letter: char) -> bool {
        if letter.is_alphanumeric() || "_.".contains(letter) {
            return true;
        }
        let is_other_symbol = !letter.is_ascii() && !letter.is_whitespace();
        self == FilePart::Data && (is_other_symbol || "+-".contains(letter))
    }
}

/// A token as a name: without its quotes.
pub(super) fn unquoted(token: Token<'_>) -> &str {
    ['"', '\'']
        .iter()
        .find_map(|&quote| token.strip_prefix(quote)?.strip_suffix(quote))
        .unwrap_or(token)
}

/// Where `token` starts in `text`, of which it is a slice.
pub(super) fn offset(text: &str, token: Token<'_>) -> usize {
    token.as_ptr().addr().saturating_sub(text.as_ptr().addr())
}

pub(super) struct Statements<'t> {
    rest: &'t str,
}

impl<'t> Statements<'t> {
    pub(super) fn new(text: &'t str) -> Self {
        Statements { rest: text }
    }

    /// The tokens up to the next semicolon.
    pub(super) fn next(&mut self, part: FilePart) -> Option<Vec<Token<'t>>> {
        let mut tokens = Vec::new();
        while let Some(token) = self.next_token(part) {
            match token {
                ";" if tokens.is_empty() => {}
                ";" => break,
                "," if part == FilePart::Data => {}
                _ => tokens.push(token),
            }
        }
        (!tokens.is_empty()).then_some(tokens)
    }

    fn next_token(&mut self, part: FilePart) -> Option<Token<'t>> {
        self.skip_comments();
        let text = self.rest;
        let first = text.chars().next()?;
        let length = if first == '"' || first == '\'' {
            // A quote that is never closed ends with its line.
            let end = text[1..].find([first, '\n', '\r']);
            end.map_or(text.len(), |end| end + 2)
        } else if TWO_LETTER_OPERATORS
            .iter()
            .any(|operator| text.starts_with(operator))
        {
            2
        } else if part.continues_word(first) {
            let end = text.find(|letter| !part.continues_word(letter));
            end.unwrap_or(text.len())
        } else {
            first.len_utf8()
        };
        self.rest = &text[length..];
        Some(&text[..length])
    }

    /// A Markdown fence, which comes along when a model is pasted from a page, counts as a comment.
    fn skip_comments(&mut self) {
        loop {
            self.rest = self.rest.trim_start();
            let split = if self.rest.starts_with('#') || self.rest.starts_with("```") {
                self.rest.split_once(['\n', '\r'])
            } else if self.rest.starts_with("/*") {
                self.rest.split_once("*/")
            } else {
                return;
            };
            self.rest = split.map_or("", |(_comment, after)| after);
        }
    }
}
