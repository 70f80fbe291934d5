//! Saying what differs after the whole text was replaced: by a recovery, an undo or a change from outside.

use crate::base::lang::{listed, say};
use crate::explain::Narrator;
use crate::model::{Cell, Line, Problem};

const MOST_NAMED: usize = 2;

/// "Silo 1 → Mill 2 is now 5." Empty if no figure differs, or the lines are not the same.
pub(super) fn changed_figures(before: &Problem, narrator: &Narrator<'_>) -> String {
    let (after, lang) = (narrator.tableau.problem(), narrator.lang);
    if (&before.lines.rows.names, &before.lines.cols.names)
        != (&after.lines.rows.names, &after.lines.cols.names)
    {
        return String::new();
    }
    let cost = |cell: Cell| {
        let [old, new] =
            [before, after].map(|problem| problem.show_written(problem.routes.cost(cell)));
        (old != new).then(|| (narrator.route(cell), new))
    };
    let amount = |line: Line| {
        let [old, new] = [before, after].map(|problem| problem.show_amount(problem.amount(line)));
        (old != new).then(|| {
            (
                format!(
                    "{} ({})",
                    narrator.name(line),
                    narrator.amount_word(line.side)
                ),
                new,
            )
        })
    };
    let changes = after
        .size()
        .cells()
        .filter_map(cost)
        .chain(after.size().lines().filter_map(amount));
    let changes =
        changes.map(|(what, new)| say!(lang, "{what} is now {new}", "{what} es ahora {new}"));
    Some(listed(lang, changes, MOST_NAMED))
        .filter(|list| !list.is_empty())
        .map_or_else(String::new, |list| list + ".")
}
