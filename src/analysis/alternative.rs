//! Other plans that cost the same.

use super::residual::Residual;
use crate::model::{Cell, Loop};

/// A loop round which something can really move at no cost.
///
/// A zero index alone proves nothing on a degenerate plan: the empty cells with index 0 must lead from group to
/// group and back to the first. This is a depth-first search that reads each cell once and stores none.
pub(super) fn free_loop(residual: &Residual<'_>) -> Option<Loop> {
    if let Some(&cell) = residual.closing.first() {
        return residual.tree.loop_of(cell);
    }
    #[derive(Clone, Copy, PartialEq)]
    enum Visit {
        New,
        /// At this depth of the present path.
        OnPath(usize),
        Finished,
    }
    let exits = |group: usize| {
        let cells = residual.members[group]
            .rows
            .iter()
            .flat_map(|&row| residual.tight_cells(row));
        cells.filter_map(move |cell| {
            let next = residual.group.cols[cell.col]?;
            (next != group || residual.plan.amount(cell) == 0).then_some((cell, next))
        })
    };
    let mut visits = vec![Visit::New; residual.members.len()];
    for first in 0..visits.len() {
        if visits[first] != Visit::New {
            continue;
        }
        visits[first] = Visit::OnPath(0);
        let (mut stack, mut path) = (vec![(first, exits(first))], Vec::new());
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
            stack.push((next, exits(next)));
        }
    }
    None
}

/// The loop through `empty`, where shipping cells lead from each one's column to the next one's row.
fn joined(residual: &Residual<'_>, empty: &[Cell]) -> Option<Loop> {
    let mut corners = Vec::new();
    for (cell, next) in empty.iter().zip(empty.iter().cycle().skip(1)) {
        corners.push(*cell);
        corners.extend(
            residual
                .tree
                .loop_of(Cell::new(next.row, cell.col))?
                .cells()[1..]
                .iter()
                .rev(),
        );
    }
    Some(Loop::new(corners))
}
