//! The minimum cut of a tableau that has no plan.

use crate::engine;
use crate::model::{Line, Plan, Routes, Side, Sides, Tableau};

/// Per line, whether it is in the smallest cut on `side`. `plan` is the best of `tableau`, and costs M.
pub(super) fn stuck_lines(tableau: &Tableau, plan: &Plan, side: Side) -> Option<Sides<Vec<bool>>> {
    match tableau.problem().routes {
        // The plan's other cells are a maximum flow, which saves finding one.
        Routes::Matrix(_) => Some(reached_from_m(tableau, plan, side)),
        Routes::List(_) => engine::cut(tableau, side),
    }
}

/// The lines on `side` that ship on an M cell, every partner that they have a route with, the lines that those
/// partners ship with, and so on.
fn reached_from_m(tableau: &Tableau, plan: &Plan, side: Side) -> Sides<Vec<bool>> {
    let size = tableau.size();
    let mut waiting = Vec::new();
    let mut ships_with = vec![Vec::new(); size[side.other()]];
    for (cell, _) in plan.shipping() {
        if tableau.cost(cell).holds_m() {
            waiting.push(cell.line(side));
        } else {
            ships_with[cell.line(side.other()).index].push(cell.line(side));
        }
    }

    let mut reached = size.per_line(|_| false);
    let mut unreached_partners: Vec<Line> = size.lines_of(side.other()).collect();
    while !waiting.is_empty() {
        let mut wave = std::mem::take(&mut waiting);
        wave.retain(|&line| !std::mem::replace(&mut reached[line], true));
        wave.sort_unstable();
        // Rows are tried one by one and columns a wave at a time: either way the costs are read along their rows.
        for lines in wave.chunks(side.pick(1, usize::MAX)) {
            let found =
                unreached_partners.extract_if(.., |partner| has_route(tableau, lines, *partner));
            for partner in found {
                reached[partner] = true;
                waiting.append(&mut ships_with[partner.index]);
            }
        }
    }
    reached
}

fn has_route(tableau: &Tableau, lines: &[Line], partner: Line) -> bool {
    let mut cells = lines.iter().map(|line| line.cell(partner.index));
    cells.any(|cell| !tableau.cost(cell).holds_m())
}
