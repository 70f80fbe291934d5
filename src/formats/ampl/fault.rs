//! What is wrong with a file, or worth a notice, and at which token.

use super::tokens::Token;
use crate::base::lang::{Phrase, phrase};
use crate::base::text::excerpt;
use crate::formats::Diagnostic;
use crate::model::Figure;

#[derive(Debug)]
pub(super) struct Fault<'t> {
    /// `None` where it is about the whole file.
    at: Option<Token<'t>>,
    pub message: Phrase,
}

impl<'t> Fault<'t> {
    pub(super) fn new(at: Token<'t>, message: Phrase) -> Self {
        Fault {
            at: Some(at),
            message,
        }
    }

    pub(super) fn no_costs() -> Self {
        Fault {
            at: None,
            message: phrase!(ampl_no_costs),
        }
    }

    /// The file says something that a transportation problem has no place for.
    pub(super) fn unsupported(at: Token<'t>) -> Self {
        Fault::new(at, phrase!(ampl_unsupported))
    }

    /// `text` is the file that the token is a slice of.
    pub(super) fn located_in(self, text: &str) -> Diagnostic {
        match self.at {
            Some(token) => Diagnostic::at_slice(self.message, text, token),
            None => Diagnostic::new(self.message),
        }
    }
}

/// A value in the data. `Infinity` is M.
pub(super) fn figure(token: Token<'_>) -> Result<Figure, Fault<'_>> {
    if token.eq_ignore_ascii_case("infinity") {
        return Ok(Figure::Forbidden);
    }
    Figure::parse(token)
        .ok_or_else(|| Fault::new(token, phrase!(ampl_not_a_number, text = excerpt(token))))
}
