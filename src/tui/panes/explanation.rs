//! Under the table: what was done, and what comes next and why.

use ratatui::layout::Rect;
use ratatui::style::Style;

use super::context::Context;
use crate::analysis::Solved;
use crate::base::lang::{Label, label, say};
use crate::base::short_names::Room;
use crate::base::text::wrapped;
use crate::explain::Narrator;
use crate::report::bar;
use crate::tui::cursor::Cursor;
use crate::tui::draw::{Pen, cells, theme};
use crate::tui::session::{Session, Tone, Work};

/// The columns for the word that leads a passage, such as "Next".
const LEAD_WIDTH: u16 = 6;
/// A longer line is hard to read from the back of a room.
const WIDEST_TEXT: u16 = 110;
/// Longer names are shortened as the table shortens them, or they would bury the sentence.
const LONGEST_NAME: u16 = 24;
const PROGRESS_BAR_WIDTH: usize = 20;

/// The sentences, already broken into lines.
pub(super) struct Explanation {
    lines: Vec<TextLine>,
}

struct TextLine {
    /// Only on the first line of a passage.
    lead: Option<(&'static str, Style)>,
    indent: u16,
    text: String,
    style: Style,
    dispensable: bool,
}

impl Explanation {
    /// What can be spared is left out beyond `usual` lines, and everything is cut at `most`.
    pub(super) fn new(context: Context<'_>, columns: u16, usual: u16, most: u16) -> Self {
        let passages = passages(context);
        let mut lines = Vec::new();
        for passage in &passages {
            lines.extend(passage.lines(context.session, columns.min(WIDEST_TEXT)));
        }
        if lines.len() > usual.into() && passages.len() > 1 {
            lines.retain(|line| !line.dispensable);
        }
        lines.truncate(most.into());
        Explanation { lines }
    }

    pub(super) fn height(&self) -> u16 {
        cells(self.lines.len())
    }

    pub(super) fn draw(&self, pen: &mut Pen, area: Rect) {
        for (y, line) in (area.y..).zip(&self.lines) {
            if let Some((lead, style)) = line.lead {
                pen.put(area.x, y, lead, style);
            }
            pen.put(area.x + line.indent, y, &line.text, line.style);
        }
    }
}

struct Passage {
    lead: Option<(Label, Style)>,
    text: String,
    style: Style,
    /// The first to go where there is no room.
    dispensable: bool,
}

impl Passage {
    fn new(text: String, style: Style) -> Self {
        Passage {
            lead: None,
            text,
            style,
            dispensable: false,
        }
    }

    fn led_by(self, word: Label, style: Style) -> Self {
        Passage {
            lead: Some((word, style)),
            ..self
        }
    }

    fn lines(&self, session: &Session, columns: u16) -> Vec<TextLine> {
        let indent = if self.lead.is_some() { LEAD_WIDTH } else { 0 };
        let mut lead = self
            .lead
            .map(|(word, style)| (word.get(session.lang()), style));
        let shown = session.settings.voice.shown(&self.text);
        let mut lines = Vec::new();
        for text in wrapped(&shown, columns.saturating_sub(indent).into()) {
            lines.push(TextLine {
                lead: lead.take(),
                indent,
                text,
                style: self.style,
                dispensable: self.dispensable,
            });
        }
        lines
    }
}

fn passages(context: Context<'_>) -> Vec<Passage> {
    let session = context.session;
    let lang = session.lang();
    let names = session.names_in(Room::one_line(LONGEST_NAME));
    let narrator = session.narrator().with_short_names(&names.all);
    let mut passages = Vec::new();
    if let Some(fault) = &session.file.broken {
        passages.push(Passage::new(
            say!(lang, screen_broken_file, fault = fault.brief(lang)),
            theme::ALERT,
        ));
    }
    if let Some(message) = &session.message {
        let style = match message.tone {
            Tone::Plain => theme::STRONG,
            Tone::Good => theme::AMOUNT,
            Tone::Bad => theme::ALERT,
        };
        passages.push(Passage::new(message.text.clone(), style));
    }
    if let Some((text, style)) = context.dialog.and_then(|dialog| dialog.words()) {
        passages.push(Passage::new(text.to_owned(), style));
    } else if let Some(work) = session.work() {
        passages.push(Passage::new(progress(session, work), theme::CHOICE));
    } else if let Some(tutor) = session.tutor() {
        if session.is_asking() {
            passages.push(
                Passage::new(tutor.question(), theme::PLAIN)
                    .led_by(label!(screen_lead_you), theme::CHOICE),
            );
        } else {
            passages.push(
                Passage::new(tutor.question(), theme::STRONG)
                    .led_by(label!(screen_lead_score), theme::CHOICE),
            );
            passages.extend(outlook(session, narrator));
        }
    } else {
        if session.sensitivity().is_none() {
            passages.push(history(session, narrator));
        }
        passages.extend(outlook(session, narrator));
    }
    passages
}

/// What the last step did, or why there are no steps.
fn history(session: &Session, narrator: Narrator<'_>) -> Passage {
    let Some(timeline) = session.timeline() else {
        let why = session
            .why_no_steps()
            .map(|cause| narrator.solved_without_steps(cause));
        return Passage::new(why.unwrap_or_default(), theme::PLAIN)
            .led_by(label!(screen_lead_done), theme::FAINT);
    };
    let text = match timeline.last() {
        Some(step) => narrator.outcome(timeline.solver(), step),
        None => narrator.opening(timeline.solver()),
    };
    let mut passage =
        Passage::new(text, theme::PLAIN).led_by(label!(screen_lead_done), theme::FAINT);
    // Phase A is explained nowhere else.
    passage.dispensable = timeline.taken() > 0 || session.message.is_some();
    passage
}

/// The reason for the next step, or the verdict.
fn outlook(session: &Session, narrator: Narrator<'_>) -> Vec<Passage> {
    match (
        session.timeline().zip(session.next_step()),
        session.solved(),
    ) {
        (Some((timeline, step)), _) => {
            let text = narrator.reasoning(timeline.solver(), step);
            vec![Passage::new(text, theme::PLAIN).led_by(label!(screen_lead_next), theme::CHOICE)]
        }
        (None, Some(solved)) if session.sensitivity().is_some() => {
            let mut verdict = Passage::new(narrator.verdict(solved), theme::PLAIN)
                .led_by(label!(screen_lead_end), theme::AMOUNT);
            verdict.dispensable = true;
            let text = what_if(session, narrator).unwrap_or_else(|| ranges_legend(session));
            vec![
                verdict,
                Passage::new(text, theme::PLAIN).led_by(label!(screen_lead_if), theme::CHOICE),
            ]
        }
        (None, Some(solved)) => vec![conclusion(session, narrator, solved)],
        (None, None) => Vec::new(),
    }
}

fn conclusion(session: &Session, narrator: Narrator<'_>, solved: &Solved) -> Passage {
    let mut text = match session.timeline() {
        Some(timeline) => narrator.conclusion(timeline.solver(), solved),
        None => narrator.verdict_with_remarks(solved),
    };
    if session.free_loop().is_some() {
        text = format!("{text} {}", label!(screen_other_plan).get(session.lang()));
    }
    let style = if session.has_no_plan() {
        theme::ALERT
    } else {
        theme::AMOUNT
    };
    Passage::new(text, theme::STRONG).led_by(label!(screen_lead_end), style)
}

fn progress(session: &Session, work: &Work) -> String {
    let lang = session.lang();
    let doing = match work {
        Work::Seek(_) => say!(lang, screen_busy_stepping, taken = session.taken()),
        Work::Compare(_) => say!(lang, screen_busy_comparing),
        Work::Match(_) => say!(lang, match_busy),
        Work::Revise(_) => say!(lang, screen_busy_solving),
        Work::Ranges(_) => say!(lang, screen_busy_ranges),
    };
    match work.share() {
        Some(share) => format!(
            "{doing} {} {:.0}%",
            bar(share, PROGRESS_BAR_WIDTH),
            share * 100.0
        ),
        None => doing,
    }
}

/// The planner's answer for whatever the cursor is on.
fn what_if(session: &Session, narrator: Narrator<'_>) -> Option<String> {
    let sensitivity = session.sensitivity()?;
    match session.cursor {
        Cursor::Cell(cell) => {
            narrator.what_if_of_cell(cell, session.plan().amount(cell), sensitivity)
        }
        Cursor::Name(line) | Cursor::Amount(line) => narrator.what_if_of_line(line, sensitivity),
        Cursor::Title | Cursor::Objective => None,
    }
}

fn ranges_legend(session: &Session) -> String {
    let objective = session.problem().objective.key();
    say!(session.lang(), screen_ranges_legend, objective)
}
