//! Other plans that cost the same.

use super::residual::Residual;
use crate::model::{Cell, Line, Plan, Tableau};

/// A loop, signed +, -, +, -, round which something can really move at no cost.
///
/// A zero index alone proves nothing on a degenerate plan: the empty cells with index 0 must lead from group to
/// group and back to the first. This is a depth-first search that reads each cell once and stores none.
pub(super) fn free_loop(residual: &Residual<'_>) -> Option<Vec<Cell>> {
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
        let cells = residual.members[group].rows.iter().flat_map(|&row| residual.tight_cells(row));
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
            let Some((cell, next)) = remaining.find(|&(_, next)| visits[next] != Visit::Finished) else {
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
fn joined(residual: &Residual<'_>, empty: &[Cell]) -> Option<Vec<Cell>> {
    let mut corners = Vec::new();
    for (cell, next) in empty.iter().zip(empty.iter().cycle().skip(1)) {
        corners.push(*cell);
        corners.extend(residual.tree.loop_of(Cell::new(next.row, cell.col))?[1..].iter().rev());
    }
    Some(corners)
}

/// Where routes that cost nothing form a cycle, a buffer can travel round it for free. This sends it home.
pub(super) fn stop_circling(tableau: &Tableau, plan: &mut Plan) {
    while let Some(corners) = circuit(tableau, plan) {
        plan.shift(&corners, plan.room_round(&corners));
    }
}

/// A cycle of shipping routes between transshipment points, each after the own cell of the place that it leaves.
fn circuit(tableau: &Tableau, plan: &Plan) -> Option<Vec<Cell>> {
    let problem = tableau.problem();
    problem.depots().first()?;
    let mut legs = vec![Vec::new(); problem.size().rows];
    for (cell, _) in tableau.legs(plan) {
        legs[cell.row].extend(problem.twin(Line::col(cell.col)).map(|onward| (cell, onward.index)));
    }
    // A leg is used up once it is walked, so a place with none left leads to no cycle.
    let mut depth_of = vec![None; legs.len()];
    for start in 0..legs.len() {
        let (mut row, mut path) = (start, Vec::<Cell>::new());
        loop {
            if let Some((cell, onward)) = legs[row].pop() {
                depth_of[row] = Some(path.len());
                path.push(cell);
                row = onward;
                if let Some(depth) = depth_of[row] {
                    let own = |leg: &Cell| Some(Cell::new(leg.row, problem.twin(Line::row(leg.row))?.index));
                    return path[depth..].iter().flat_map(|leg| [own(leg), Some(*leg)]).collect();
                }
            } else {
                let Some(back) = path.pop() else { break };
                row = back.row;
                depth_of[row] = None;
            }
        }
    }
    None
}
