//! Questions, keys and worked solutions, as documents to print.
//!
//! `question`, `key` and `solution` decide what is said. `markdown`, `html` and `latex` only decide how that is
//! written.

mod document;
mod drawing;
mod figures;
mod html;
mod key;
mod latex;
mod markdown;
mod marks;
mod markup;
mod question;
mod solution;

use std::io::{self, Write};

use self::document::Document;
use self::markup::Markup;
use crate::base::lang::{Phrase, phrase, say};
use crate::base::short_names::{Room, short_names};
use crate::explain::{Narrator, Voice};
use crate::model::{Sides, Tableau};
use crate::stepper::Timeline;

/// Sources, or destinations. At this size a solution already has hundreds of tableaux of 2,500 cells.
const MAX_LINES: usize = 50;
/// Longer names are shortened, as on the screen.
const LONGEST_NAME: u16 = 24;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum WorkedFormat {
    Markdown,
    Latex,
    Html,
}

/// What a document holds for each problem.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Contents {
    Question,
    /// The answer in brief.
    Key,
    /// The question, and every step.
    Solution,
}

/// One problem of a document. It begins a page.
pub(crate) struct Chapter {
    /// Its path, own moves included, is followed on to the optimum.
    pub timeline: Timeline,
    /// Among several problems, the name of its file pairs a question with its key.
    pub file: Option<String>,
}

/// Refuses a problem that is too large for a page.
pub(crate) fn check_size(tableau: &Tableau) -> Result<(), Phrase> {
    let Sides { rows, cols } = tableau.problem().size();
    if rows.max(cols) > MAX_LINES {
        return Err(phrase!(worked_too_large, rows, cols, limit = MAX_LINES));
    }
    Ok(())
}

/// Writes one document. Returns a notice, if there is one.
pub(crate) fn write(
    out: &mut dyn Write,
    chapters: &[Chapter],
    format: WorkedFormat,
    contents: Contents,
    voice: Voice,
) -> io::Result<Option<Phrase>> {
    let markup: &mut dyn Markup = match format {
        WorkedFormat::Markdown => &mut markdown::Markdown,
        WorkedFormat::Latex => &mut latex::Latex::default(),
        WorkedFormat::Html => &mut html::Html,
    };
    let name = voice.shown(&name(chapters, contents, voice));
    out.write_all(markup.begin(&name, voice.lang).as_bytes())?;
    for (number, chapter) in chapters.iter().enumerate() {
        if number > 0 {
            out.write_all(markup.new_page().as_bytes())?;
        }
        write_chapter(out, markup, chapter, contents, voice)?;
    }
    out.write_all(markup.end().as_bytes())?;
    Ok(markup.notice())
}

/// What the whole document is called.
fn name(chapters: &[Chapter], contents: Contents, voice: Voice) -> String {
    match (chapters, contents) {
        ([only], _) => title(&Narrator::new(only.timeline.solver().tableau(), voice)),
        (_, Contents::Question) => say!(voice.lang, worked_name_questions),
        (_, Contents::Key | Contents::Solution) => say!(voice.lang, worked_name_key),
    }
}

fn title(narrator: &Narrator<'_>) -> String {
    match narrator.title() {
        Some(title) => title,
        None if narrator.tableau.problem().is_assignment() => {
            say!(narrator.lang, worked_untitled_assignment)
        }
        None => say!(narrator.lang, worked_untitled),
    }
}

fn names_for_page(narrator: &Narrator<'_>) -> Sides<Vec<String>> {
    let size = narrator.tableau.size();
    let whole = size.per_line(|line| narrator.full_name(line));
    Sides::from_fn(|side| short_names(&whole[side], Room::one_line(LONGEST_NAME)))
}

fn write_chapter(
    out: &mut dyn Write,
    markup: &mut dyn Markup,
    chapter: &Chapter,
    contents: Contents,
    voice: Voice,
) -> io::Result<()> {
    let timeline = &chapter.timeline;
    let method = timeline.solver().method();
    let narrator = Narrator::of(timeline.solver(), voice);
    let names = names_for_page(&narrator);
    let narrator = narrator.with_short_names(&names);
    let mut document = Document {
        out,
        markup,
        narrator,
    };
    document.title(&title(&narrator))?;
    if let Some(file) = &chapter.file {
        document.paragraph(&say!(voice.lang, worked_file, file = voice.shown(file)))?;
    }
    match contents {
        Contents::Question => {
            document.question(method)?;
            document.conventions(method)
        }
        Contents::Key => document.key(timeline.clone()),
        Contents::Solution => {
            document.question(method)?;
            document.solution(timeline.clone())
        }
    }
}
