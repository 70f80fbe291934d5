//! The bottom line: the keys that matter now.

use ratatui::layout::Rect;

use super::context::Context;
use super::practice;
use super::stage::Stage;
use crate::base::lang::label;
use crate::tui::draw::{Pen, theme};
use crate::tui::keymap::{Hint, INTERRUPT, Intent};
use crate::tui::session::Session;

/// The blank columns between two hints.
const GAP: u16 = 2;
/// More would not be read, however wide the screen. The help has the rest.
const MOST_HINTS: usize = 8;
/// A larger table is searched and listed more than it is read.
const MOST_CELLS_AT_A_GLANCE: usize = 100;

pub(super) fn draw(context: Context<'_>, stage: &Stage, pen: &mut Pen, area: Rect) {
    let session = context.session;
    let lang = session.lang();
    let mut hints = match (context.dialog, session.question()) {
        (Some(dialog), _) => dialog.hints(lang),
        _ if session.work().is_some() => {
            vec![Hint::of_key(INTERRUPT, label!(screen_bar_interrupt), lang)]
        }
        (None, Some(question)) => practice::hints(question, session.settings.round, lang),
        (None, None) => usual_hints(session, stage),
    };
    let mut always = Vec::new();
    if context.dialog.is_none() && session.work().is_none() {
        always.push(Hint::of_intent(Intent::Help, label!(screen_bar_help), lang));
        always.push(Hint::of_intent(Intent::Quit, label!(screen_bar_quit), lang));
    }
    while length(&hints, pen) + length(&always, pen) > area.width + GAP && hints.len() > 1 {
        hints.pop();
    }
    let mut x = area.x;
    for hint in hints.iter().chain(&always) {
        x = pen.put(x, area.y, &hint.key, theme::STRONG);
        x = pen.put(x + 1, area.y, hint.word, theme::FAINT) + GAP;
    }
}

/// The columns that `hints` take, with a gap after each.
fn length(hints: &[Hint], pen: &Pen) -> u16 {
    hints
        .iter()
        .map(|hint| pen.measure(&hint.key) + 1 + pen.measure(hint.word) + GAP)
        .sum()
}

/// In order of importance: the last ones are left out where the line is short.
fn usual_hints(session: &Session, stage: &Stage) -> Vec<Hint> {
    use Intent::*;
    let next = session.next_step();
    let playing = session.demo.is_playing();
    let modified = session.file.is_modified();
    let other_view = stage.opened_by();
    let is_large = session.problem().size().area() > MOST_CELLS_AT_A_GLANCE;
    #[rustfmt::skip]
    let offers = [
        (playing, Play, label!(screen_bar_play)),
        (playing, Faster, label!(screen_bar_faster)),
        (playing, Slower, label!(screen_bar_slower)),
        (next.is_some(), Step, label!(screen_bar_step)),
        (true, Back, label!(screen_bar_back)),
        (modified, Save, label!(screen_bar_save)),
        (modified, Undo, label!(screen_bar_undo)),
        (is_large && next.is_some(), Last, label!(screen_bar_last)),
        (is_large && other_view != Some(List), List, label!(list_bar_open)),
        (is_large && other_view != Some(List), Find, label!(find_bar_open)),
        (is_large && other_view.is_none(), Zoom, label!(screen_bar_zoom)),
        (session.walk.is_some(), WalkLoop, label!(screen_bar_walk_loop)),
        (other_view == Some(Map), Map, label!(screen_bar_table)),
        (session.free_loop().is_some(), AnotherOptimum, label!(screen_bar_another_optimum)),
        (next.is_none(), Ranges, label!(screen_bar_ranges)),
        (next.is_some_and(|step| step.broke_tie()), NextTie, label!(screen_bar_next_tie)),
        (!is_large && next.is_some(), Last, label!(screen_bar_last)),
        (true, Edit, label!(screen_bar_edit)),
        (!session.has_steps(), Export, label!(screen_bar_export)),
        (true, Methods, label!(screen_bar_methods)),
        (true, Compare, label!(screen_bar_compare)),
        (!is_large && other_view.is_none(), Zoom, label!(screen_bar_zoom)),
        (true, Open, label!(screen_bar_open)),
        (other_view != Some(Map), Map, label!(screen_bar_map)),
        (next.is_some(), OwnMove, label!(screen_bar_own_move)),
    ];
    let mut hints = stage.shown().hints(session.lang());
    for (applies, intent, word) in offers {
        let hint = Hint::of_intent(intent, word, session.lang());
        // The view may have its own use for the key.
        let is_taken = hints.iter().any(|earlier| earlier.key == hint.key);
        if applies && !is_taken && (session.has_steps() || !intent.needs_steps()) {
            hints.push(hint);
        }
    }
    hints.truncate(MOST_HINTS);
    hints
}
