//! Saying what differs after the whole text was replaced: by a recovery, an undo or a change from outside.

use crate::base::lang::{listed, say};
use crate::explain::Narrator;
use crate::model::{Cell, Line, Problem, Side};

const MOST_NAMED: usize = 2;

/// "Silo 1 → Mill 2 is now 5." Empty if no figure differs, or the lines are not the same.
pub(super) fn changed_figures(before: &Problem, narrator: &Narrator<'_>) -> String {
    let after = narrator.tableau.problem();
    if Side::BOTH
        .into_iter()
        .any(|side| before.lines[side].names != after.lines[side].names)
    {
        return String::new();
    }
    let costs = after
        .size()
        .cells()
        .filter_map(|cell| changed_cost(before, narrator, cell));
    let amounts = after
        .size()
        .lines()
        .filter_map(|line| changed_amount(before, narrator, line));
    let list = listed(narrator.lang, costs.chain(amounts), MOST_NAMED);
    if list.is_empty() { list } else { list + "." }
}

fn changed_cost(before: &Problem, narrator: &Narrator<'_>, cell: Cell) -> Option<String> {
    let after = narrator.tableau.problem();
    let figure = after.show_written(after.routes.cost(cell));
    if figure == before.show_written(before.routes.cost(cell)) {
        return None;
    }
    Some(say!(
        narrator.lang,
        screen_cost_changed,
        route = narrator.route(cell),
        figure
    ))
}

fn changed_amount(before: &Problem, narrator: &Narrator<'_>, line: Line) -> Option<String> {
    let after = narrator.tableau.problem();
    let figure = after.show_amount(after.amount(line));
    if figure == before.show_amount(before.amount(line)) {
        return None;
    }
    let side = line.side.pick("row", "column");
    Some(say!(
        narrator.lang,
        screen_amount_changed,
        name = narrator.name(line),
        side,
        figure
    ))
}
