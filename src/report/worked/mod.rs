//! The worked solution: every tableau with its marks and sentences, then the verdict.
//!
//! `document` decides what is said. `markdown`, `html` and `latex` only decide how that is written.

mod document;
mod drawing;
mod exponent;
mod html;
mod latex;
mod markdown;
mod markup;
mod question;
mod shape;

use std::io::{self, Write};

use self::document::Document;
use self::markup::Markup;
use crate::base::lang::{Phrase, phrase};
use crate::explain::{Narrator, Voice};
use crate::model::{Sides, Tableau};
use crate::stepper::Timeline;

/// Sources, or destinations. At this size a solution already has hundreds of tableaux of 2,500 cells.
const MAX_LINES: usize = 50;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum WorkedFormat {
    Markdown,
    Latex,
    Html,
}

/// Refuses a problem that is too large for a page.
pub(crate) fn check_size(tableau: &Tableau) -> Result<(), Phrase> {
    let Sides { rows, cols } = tableau.problem().size();
    if rows.max(cols) > MAX_LINES {
        return Err(phrase!(worked_too_large, rows, cols, limit = MAX_LINES));
    }
    Ok(())
}

/// Writes the problem and, if `with_solution`, the path of `timeline`, own moves included, on to the optimum.
/// Returns a notice, if there is one.
pub(crate) fn write(
    out: &mut dyn Write,
    timeline: &Timeline,
    format: WorkedFormat,
    with_solution: bool,
    voice: Voice,
) -> io::Result<Option<Phrase>> {
    let markup: &mut dyn Markup = match format {
        WorkedFormat::Markdown => &mut markdown::Markdown,
        WorkedFormat::Latex => &mut latex::Latex::default(),
        WorkedFormat::Html => &mut html::Html,
    };
    let mut document = Document {
        out,
        markup,
        narrator: Narrator::of(timeline.solver(), voice),
    };
    document.begin_with_question()?;
    document.conventions(timeline.solver().method())?;
    if with_solution {
        document.solution(timeline.clone())?;
    }
    document.end()?;
    Ok(document.markup.notice())
}
