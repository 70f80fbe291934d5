//! Why there is no plan.

use crate::model::{Amount, Line, Plan, Side, Tableau};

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
        let size = tableau.size();
        let (mut ships_with, mut waiting) = (vec![Vec::new(); size[side.other()]], Vec::new());
        for (cell, _) in plan.shipping() {
            let list = if tableau.cost(cell).holds_m() {
                &mut waiting
            } else {
                &mut ships_with[cell.line(side.other()).index]
            };
            list.push(cell.line(side));
        }
        let mut reached = size.per_line(|_| false);
        let mut unreached: Vec<Line> = size.lines_of(side.other()).collect();
        // Rows are tried one by one and columns a wave at a time: either way the matrix is read along its rows.
        while !waiting.is_empty() {
            let mut wave = std::mem::take(&mut waiting);
            wave.retain(|&line| !std::mem::replace(&mut reached[line], true));
            wave.sort_unstable();
            let mut join = |partner: Line, lines: &[Line]| {
                let has_route = lines
                    .iter()
                    .any(|line| !tableau.cost(line.cell(partner.index)).holds_m());
                if has_route {
                    reached[partner] = true;
                    waiting.append(&mut ships_with[partner.index]);
                }
                has_route
            };
            for lines in wave.chunks(side.pick(1, usize::MAX)) {
                unreached.retain(|&partner| !join(partner, lines));
            }
        }
        // A transshipment point is in the cut with both of its lines or neither, so the buffers cancel.
        let [stuck, partners]: [Vec<Line>; 2] = [side, side.other()].map(|side| {
            size.lines_of(side)
                .filter(|&line| reached[line] && tableau.own_amount(line) > 0)
                .collect()
        });
        let sum = |lines: &[Line]| lines.iter().map(|&line| tableau.own_amount(line)).sum();
        Proof {
            side,
            need: sum(&stuck),
            have: sum(&partners),
            stuck,
            partners,
        }
    }
}
