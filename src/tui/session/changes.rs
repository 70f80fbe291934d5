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
    let mut cells = after
        .size()
        .cells()
        .filter(|&cell| differs(before, after, cell));
    let named: Vec<Cell> = cells.by_ref().take(MOST_NAMED).collect();
    // The others are only counted, and there may be millions.
    let costs = named.into_iter().map(|cell| changed_cost(narrator, cell));
    let costs = costs.chain(cells.map(|_| String::new()));
    let amounts = after
        .size()
        .lines()
        .filter_map(|line| changed_amount(before, narrator, line));
    let list = listed(narrator.lang, costs.chain(amounts), MOST_NAMED);
    if list.is_empty() { list } else { list + "." }
}

#[inline]
fn differs(before: &Problem, after: &Problem, cell: Cell) -> bool {
    let (Some(old), Some(new)) = (before.routes.cost(cell), after.routes.cost(cell)) else {
        return before.routes.cost(cell) != after.routes.cost(cell);
    };
    if before.cost_scale == after.cost_scale {
        return old != new;
    }
    // Each is counted in its own problem's finest decimal.
    let finest = before.cost_scale.max(after.cost_scale);
    let in_finest = |units: i64, scale: u32| match units {
        0 => Some(0),
        _ => units.checked_mul(10_i64.checked_pow(finest - scale)?),
    };
    in_finest(old, before.cost_scale) != in_finest(new, after.cost_scale)
}

fn changed_cost(narrator: &Narrator<'_>, cell: Cell) -> String {
    let after = narrator.tableau.problem();
    let figure = after.show_written(after.routes.cost(cell));
    let route = narrator.route(cell);
    say!(narrator.lang, screen_cost_changed, route, figure)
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
