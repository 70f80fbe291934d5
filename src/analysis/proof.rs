//! Why there is no plan.

use crate::model::{Amount, Line, Plan, Side, Sides, Tableau};

/// Places whose figures add up to more than those of all the places that they have a route with.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Proof {
    /// Columns that cannot be served, or rows that cannot ship all that they must.
    pub side: Side,
    /// The tableau's lines on `side`, without those that only pass goods on.
    pub stuck: Vec<Line>,
    pub need: Amount,
    pub partners: Vec<Line>,
    pub have: Amount,
}

impl Proof {
    /// `plan` is optimal and ships on an M cell, so its other cells are a maximum flow and this is its minimum cut.
    pub(super) fn new(tableau: &Tableau, plan: &Plan) -> Self {
        // The dummy is nobody that a person could point at. If one side's cut needs it, the other's does not.
        let unserved = Proof::cut(tableau, plan, Side::Col);
        let names_dummy = unserved
            .stuck
            .iter()
            .chain(&unserved.partners)
            .any(|&line| Some(line) == tableau.dummy());
        if names_dummy {
            Proof::cut(tableau, plan, Side::Row)
        } else {
            unserved
        }
    }

    fn cut(tableau: &Tableau, plan: &Plan, side: Side) -> Self {
        let reached = reached_from_m(tableau, plan, side);
        // A transshipment point is in the cut with both of its lines or neither, so the buffers cancel.
        let lines = Sides::from_fn(|side| {
            let mut lines: Vec<Line> = tableau.size().lines_of(side).collect();
            lines.retain(|&line| reached[line] && tableau.own_amount(line) > 0);
            lines
        });
        let sums = Sides::from_fn(|side| {
            lines[side]
                .iter()
                .map(|&line| tableau.own_amount(line))
                .sum()
        });
        Proof {
            side,
            stuck: lines[side].clone(),
            need: sums[side],
            partners: lines[side.other()].clone(),
            have: sums[side.other()],
        }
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
