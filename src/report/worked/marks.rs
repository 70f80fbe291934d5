//! How a page marks the cells of a step. It has words where the screen has signs, which need a key.

use crate::base::lang::say;
use crate::explain::{CellView, Mark, Scene};

/// The amount of a cell, in parentheses if it is not basic; or what the starting rule is about to ship on the cell
/// that it has chosen.
pub(super) fn amount_in(scene: &Scene<'_>, view: &CellView) -> Option<String> {
    if let Some(amount) = view.amount {
        return Some(match view.held_symbol() {
            Some(_) => format!("({amount})"),
            None => amount.to_string(),
        });
    }
    let assignment = scene.next?.assignment()?;
    let amount = scene.narrator.basic_amount(assignment.amount());
    // Right beside the rule's working, as in "40 −13", it would read as a sum.
    (view.mark == Some(Mark::Next) && view.note.is_none()).then(|| amount.to_string())
}

pub(super) fn mark_word(scene: &Scene<'_>, view: &CellView) -> Option<String> {
    let lang = scene.narrator.lang;
    let pivots = scene.next.is_some_and(|step| step.pivot().is_some());
    let Some(mark) = view.mark else {
        return view.slowest.then(|| say!(lang, timed_mark_slowest));
    };
    match mark {
        Mark::Next if pivots => Some(say!(lang, worked_mark_enters)),
        Mark::Next => Some(say!(lang, worked_mark_chosen)),
        Mark::Tied => Some(say!(lang, worked_mark_tied)),
        Mark::Leaving => Some(say!(lang, worked_mark_leaves)),
        Mark::Admissible => view.amount.is_none().then(|| "○".to_owned()),
    }
}
