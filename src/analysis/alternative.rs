//! Other plans that cost the same.

use super::residual::Residual;
use crate::model::{Corner, Line, Loop, Side, Sign, Value};

/// How far the search has come with a group.
#[derive(Clone, Copy, PartialEq)]
enum Visit {
    New,
    /// At this depth of the present path.
    OnPath(usize),
    Finished,
}

/// A loop round which something can really move at no cost.
///
/// A zero index alone proves nothing on a degenerate plan: the cells at a limit with index 0 must lead from
/// group to group and back to the first. This is a depth-first search that reads each cell once and stores none.
pub(super) fn free_loop(residual: &Residual<'_>) -> Option<Loop> {
    if let Some(&cell) = residual.closing.first() {
        return residual.tree.loop_of(cell);
    }
    let mut visits = vec![Visit::New; residual.members.len()];
    for first in 0..visits.len() {
        if visits[first] != Visit::New {
            continue;
        }
        visits[first] = Visit::OnPath(0);
        let mut stack = vec![(first, free_exits(residual, first))];
        let mut path = Vec::new();
        while let Some((group, remaining)) = stack.last_mut() {
            let Some((corner, next)) = remaining.find(|&(_, next)| visits[next] != Visit::Finished)
            else {
                visits[*group] = Visit::Finished;
                stack.pop();
                path.pop();
                continue;
            };
            path.push(corner);
            if let Visit::OnPath(depth) = visits[next] {
                return joined(residual, &path[depth..]);
            }
            visits[next] = Visit::OnPath(stack.len());
            stack.push((next, free_exits(residual, next)));
        }
    }
    None
}

/// The cells at a limit that lead out of `group` for free, each with the group that it leads to.
fn free_exits(residual: &Residual<'_>, group: usize) -> impl Iterator<Item = (Corner, usize)> {
    let members = &residual.members[group];
    let tight = members
        .rows
        .iter()
        .flat_map(|&row| residual.tight_cells(row));
    let rises = tight.filter_map(move |cell| {
        let next = residual.group.cols[cell.col]?;
        let is_open = next == group
            && residual
                .tableau
                .limits(cell)
                .can_shrink(residual.plan.amount(cell));
        let sign = Sign::Plus;
        (!is_open).then_some((Corner { cell, sign }, next))
    });
    let full = members
        .cols
        .iter()
        .flat_map(|&col| residual.falls(Line::col(col)));
    let falls = full.filter_map(|(cell, length)| {
        let next = residual.group.rows[cell.row]?;
        let sign = Sign::Minus;
        (length == Value::ZERO).then_some((Corner { cell, sign }, next))
    });
    rises.chain(falls)
}

/// The loop through `exits`, where open cells lead from each one to the next.
fn joined(residual: &Residual<'_>, exits: &[Corner]) -> Option<Loop> {
    let mut cells = Vec::new();
    for (exit, next) in exits.iter().zip(exits.iter().cycle().skip(1)) {
        let arrival = exit.cell.line(side_left(exit).other());
        let departure = next.cell.line(side_left(next));
        cells.push(exit.cell);
        cells.extend(residual.tree.path(arrival, departure)?);
    }
    let corners = Loop::new(cells);
    Some(match exits.first()?.sign {
        Sign::Plus => corners,
        Sign::Minus => corners.reversed(),
    })
}

/// Shipping more leads away from a cell's row, and shipping less away from its column.
fn side_left(corner: &Corner) -> Side {
    match corner.sign {
        Sign::Plus => Side::Row,
        Sign::Minus => Side::Col,
    }
}
