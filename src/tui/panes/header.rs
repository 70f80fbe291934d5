//! The top two lines: the title and the phases, the method and where the run stands.

use std::cmp::Ordering;

use ratatui::layout::Rect;

use super::context::Context;
use crate::analysis::Solved;
use crate::base::lang::{Label, Lang, label, say};
use crate::stepper::Phase;
use crate::tui::cursor::Cursor;
use crate::tui::draw::{Align, Clickable, Pen, left_of, strip, theme};
use crate::tui::session::Session;

const PHASES: [Label; 3] = [
    label!(screen_phase_balance),
    label!(screen_phase_start),
    label!(screen_phase_improve),
];
/// Positions in [`PHASES`].
const BALANCE: usize = 0;
const START: usize = 1;
const IMPROVE: usize = 2;
/// On a narrower line a phase is only its letter.
const PHASE_NAMES_FROM_WIDTH: u16 = 60;
const GAP: u16 = 2;

/// Each line is filled from the right, and what is on the left gets the rest.
pub(super) fn draw(context: Context<'_>, pen: &mut Pen, area: Rect) {
    let session = context.session;
    let rest = draw_phases(context, pen, strip(area.x, area.y, area.width));
    draw_title(session, pen, rest);

    let mut rest = strip(area.x, area.y + 1, area.width);
    let status = if context.is_filling() {
        String::new()
    } else {
        status(session)
    };
    rest = left_of(
        pen.place(rest, Align::Right, &status, theme::STRONG),
        GAP,
        rest,
    );
    if let Some(tag) = tag(context) {
        rest = left_of(
            pen.place(rest, Align::Right, &format!("{tag} "), theme::CHOICE),
            1,
            rest,
        );
    }
    if !session.has_steps() {
        pen.place(
            rest,
            Align::Left,
            &say!(session.lang(), screen_engine),
            theme::PLAIN,
        );
        return;
    }
    let method = session.narrator().method(session.method());
    let used = pen.place(rest, Align::Left, &method, theme::PLAIN);
    let conventions = session.narrator().convention_names(session.method());
    let room = strip(
        used.right() + GAP,
        rest.y,
        rest.width.saturating_sub(used.width + GAP),
    );
    let mut wordings = shortened(&conventions, session.lang()).into_iter();
    if let Some(fitting) = wordings.find(|text| pen.measure(text) <= room.width) {
        pen.place(room, Align::Left, &fitting, theme::WORKING);
    }
}

/// The list of `conventions`, and then ever shorter forms of it that cut no name and count what they leave out.
fn shortened(conventions: &str, lang: Lang) -> Vec<String> {
    let names: Vec<&str> = conventions.split(", ").collect();
    let mut wordings = vec![conventions.to_owned()];
    for shown in (1..names.len()).rev() {
        let first = names[..shown].join(", ");
        wordings.push(format!("{first} +{}", names.len() - shown));
    }
    wordings.push(say!(lang, screen_conventions, count = names.len()));
    wordings
}

/// "step 3 of 7   total 140"
fn status(session: &Session) -> String {
    let lang = session.lang();
    let narrator = session.narrator();
    let Some(timeline) = session.timeline() else {
        let Some(total) = session.solved().and_then(Solved::best) else {
            return say!(lang, screen_no_plan);
        };
        let total = narrator.total(total);
        return match session.solved().and_then(|solved| narrator.longest(solved)) {
            Some(longest) => say!(lang, timed_status, longest, total),
            None => say!(lang, screen_status_total, total),
        };
    };
    let taken = timeline.taken();
    let mut parts = vec![match timeline.length() {
        // In practice, the number of steps would tell whether the plan is optimal.
        Some(length) if !session.is_asking() => say!(lang, screen_step_of, taken, length),
        _ => say!(lang, screen_step, taken),
    }];
    if session.has_no_plan() && !session.is_asking() {
        parts.push(say!(lang, screen_no_plan));
    } else if session.shows_total() {
        if let Some(bound) = timeline.solver().bound(timeline.here()) {
            parts.push(say!(
                lang,
                screen_status_bound,
                bound = narrator.total(bound)
            ));
        }
        let total = narrator.total(timeline.here().total);
        parts.push(match timeline.here().slowest() {
            Some(slowest) if !total.holds_m() => {
                say!(
                    lang,
                    timed_status,
                    longest = narrator.value(slowest.time),
                    total
                )
            }
            _ => say!(lang, screen_status_total, total),
        });
    }
    parts.join("   ")
}

/// What is special about this moment, if anything.
fn tag(context: Context<'_>) -> Option<String> {
    let session = context.session;
    let is_tied = session.next_step().is_some_and(|step| step.broke_tie());
    if session.demo.is_playing() {
        Some(format!("▶ {} s", session.demo.interval().as_secs_f64()))
    } else if session.practice().is_some() {
        Some(say!(session.lang(), screen_tag_practice))
    } else if is_tied && !context.is_filling() {
        Some(say!(session.lang(), screen_tag_tie))
    } else {
        None
    }
}

fn draw_title(session: &Session, pen: &mut Pen, area: Rect) {
    let title = session.narrator().title().filter(|title| !title.is_empty());
    let file = session.file.label();
    let mut unsaved = String::new();
    if session.file.is_modified() {
        unsaved = format!(" {}", label!(screen_unsaved).get(session.lang()));
    }
    let room = strip(
        area.x,
        area.y,
        area.width.saturating_sub(pen.measure(&unsaved)),
    );
    let untitled = label!(screen_untitled).get(session.lang());
    let shown = title.as_deref().or(file.as_deref()).unwrap_or(untitled);
    let style = if session.cursor == Cursor::Title {
        theme::CURSOR
    } else {
        theme::STRONG
    };
    let used = pen.place(room, Align::Left, shown, style);
    pen.clickable(used, Clickable::Place(Cursor::Title));

    let mut end = used.right();
    if title.is_some()
        && let Some(file) = file
    {
        let file = format!("  {file}");
        if used.width + pen.measure(&file) <= room.width {
            end = pen.put(end, area.y, &file, theme::FAINT);
        }
    }
    pen.put(end, area.y, &unsaved, theme::ALERT.not_bold());
}

/// Returns what is left of `area`.
fn draw_phases(context: Context<'_>, pen: &mut Pen, area: Rect) -> Rect {
    let session = context.session;
    let Some(position) = session.position() else {
        return area;
    };
    let present = match position.phase() {
        _ if context.is_filling() || session.awaits_dummy() => BALANCE,
        Phase::Start => START,
        Phase::Improve if session.solved().is_some() && !session.is_asking() => PHASES.len(),
        Phase::Improve => IMPROVE,
    };
    let mut rest = area;
    for (phase, name) in PHASES.into_iter().enumerate().rev() {
        if phase == START && session.method().start().is_none() {
            continue;
        }
        let mut name = name.get(session.lang());
        if area.width < PHASE_NAMES_FROM_WIDTH {
            name = name.split(' ').next().unwrap_or(name);
        }
        let (text, style) = match phase.cmp(&present) {
            Ordering::Less => (format!("{name} ✓"), theme::AMOUNT.not_bold()),
            Ordering::Equal => (format!("[{name}]"), theme::CHOICE),
            Ordering::Greater => (name.to_owned(), theme::FAINT),
        };
        rest = left_of(pen.place(rest, Align::Right, &text, style), GAP, rest);
    }
    rest
}
