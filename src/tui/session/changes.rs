//! Saying what differs after the whole text was replaced: by a recovery, an undo or a change from outside.

use itertools::{Either, Itertools};

use crate::base::lang::{listed, say};
use crate::explain::Narrator;
use crate::formats::toml::Target;
use crate::model::{Cell, Line, Problem, Routes, Side};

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
    let cells = match (&before.routes, &after.routes) {
        (Routes::List(_), Routes::List(_)) => {
            let [old, new] = [before, after].map(|it| it.routes.iter().map(|route| route.cell));
            Either::Left(old.merge(new).dedup())
        }
        _ => Either::Right(after.size().cells()),
    };
    let mut cells = cells.filter(|&cell| differs(before, after, cell));
    let named: Vec<Cell> = cells.by_ref().take(MOST_NAMED).collect();
    // The others are only counted, and there may be millions.
    let costs = named.into_iter().map(|cell| changed_cost(narrator, cell));
    let costs = costs.chain(cells.map(|_| String::new()));
    let amounts = after
        .size()
        .lines()
        .filter_map(|line| changed_amount(before, narrator, line));
    let limits = changed_limits(before, narrator);
    let list = listed(
        narrator.lang,
        costs.chain(amounts).chain(limits),
        MOST_NAMED,
    );
    if list.is_empty() { list } else { list + "." }
}

/// A route by its places, and by its number among those that join them, if there are several.
pub(super) fn route_name(narrator: &Narrator<'_>, cell: Cell) -> String {
    let problem = narrator.tableau.problem();
    let route = narrator.written_route(cell);
    if problem.places() == problem.size() {
        return route;
    }
    let beside: Vec<Cell> = problem.routes_beside(cell).collect();
    match beside.iter().position(|&other| other == cell) {
        Some(position) if beside.len() > 1 => {
            say!(
                narrator.lang,
                shipments_numbered_route,
                route,
                number = position + 1
            )
        }
        _ => route,
    }
}

/// Only the first few are put in words. The others are blanks, to be counted.
fn changed_limits(before: &Problem, narrator: &Narrator<'_>) -> Vec<String> {
    let after = narrator.tableau.problem();
    let [old, new] = [before, after].map(|it| it.routes.limited().map(|route| route.cell));
    let cells = old.merge(new).dedup();
    let cells = cells.filter(|&cell| after.routes.cost(cell).is_some());
    let of_routes = cells.flat_map(|cell| [Target::Capacity(cell), Target::Minimum(cell)]);
    let places = after.places().lines_of(Side::Col);
    let mut items = Vec::new();
    for target in of_routes.chain(places.map(Target::Throughput)) {
        if target.written_in(before) == target.written_in(after) {
            continue;
        }
        let is_named = items.len() < MOST_NAMED;
        items.push(if is_named {
            changed_limit(narrator, target)
        } else {
            String::new()
        });
    }
    items
}

fn changed_limit(narrator: &Narrator<'_>, target: Target) -> String {
    let (limit, name) = match target {
        Target::Capacity(cell) => ("capacity", route_name(narrator, cell)),
        Target::Minimum(cell) => ("minimum", route_name(narrator, cell)),
        Target::Throughput(line) => ("throughput", narrator.name(line)),
        _ => unreachable!("only limits are compared"),
    };
    let figure = target.written_in(narrator.tableau.problem());
    if figure.holds_m() {
        say!(narrator.lang, screen_limit_gone, limit, name)
    } else {
        say!(narrator.lang, screen_limit_changed, limit, name, figure)
    }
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
    let route = route_name(narrator, cell);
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
