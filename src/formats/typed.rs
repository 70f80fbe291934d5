//! Figures typed or pasted into the editor.

use crate::base::lang::{Phrase, phrase};
use crate::base::text::excerpt;
use crate::model::Figure;

/// One value typed at the cursor. A point is always the decimal point.
pub(crate) fn parse_typed(text: &str) -> Result<Figure, Phrase> {
    match text.trim() {
        "M" | "m" | "-" => Ok(Figure::Forbidden),
        text => Figure::parse(&text.replace(',', "."))
            .ok_or_else(|| phrase!("`{}` is not a number", "`{}` no es un número", excerpt(text))),
    }
}

/// A block of cells copied from a spreadsheet.
pub(crate) fn parse_pasted(text: &str) -> Result<Vec<Vec<Figure>>, Phrase> {
    text.lines().map(|line| line.split('\t').map(parse_typed).collect()).collect()
}
