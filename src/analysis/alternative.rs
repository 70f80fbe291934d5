//! Other plans that cost the same.

use super::residual::Residual;
use crate::model::{Cell, Loop};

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
/// A zero index alone proves nothing on a degenerate plan: the empty cells with index 0 must lead from group to
/// group and back to the first. This is a depth-first search that reads each cell once and stores none.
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
            let Some((cell, next)) = remaining.find(|&(_, next)| visits[next] != Visit::Finished)
            else {
                visits[*group] = Visit::Finished;
                stack.pop();
                path.pop();
                continue;
            };
            path.push(cell);
            if let Visit::OnPath(depth) = visits[next] {
                return joined(residual, &path[depth..]);
            }
            visits[next] = Visit::OnPath(stack.len());
            stack.push((next, free_exits(residual, next)));
        }
    }
    None
}

/// The empty cells with index 0 in the rows of `group`, each with the group that it leads to.
fn free_exits(residual: &Residual<'_>, group: usize) -> impl Iterator<Item = (Cell, usize)> {
    let rows = residual.members[group].rows.iter();
    let tight = rows.flat_map(|&row| residual.tight_cells(row));
    tight.filter_map(move |cell| {
        let next = residual.group.cols[cell.col]?;
        let is_empty = next != group || residual.plan.amount(cell) == 0;
        is_empty.then_some((cell, next))
    })
}

/// The loop through `empty`, where shipping cells lead from each one's column to the next one's row.
fn joined(residual: &Residual<'_>, empty: &[Cell]) -> Option<Loop> {
    let mut corners = Vec::new();
    for (cell, next) in empty.iter().zip(empty.iter().cycle().skip(1)) {
        corners.push(*cell);
        let link = residual.tree.loop_of(Cell::new(next.row, cell.col))?;
        corners.extend(link.cells()[1..].iter().rev());
    }
    Some(Loop::new(corners))
}
