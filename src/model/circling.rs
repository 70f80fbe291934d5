//! Goods that travel round a cycle of a network and come back to where they were.

use super::{Cell, Line, Plan, Tableau};

impl Tableau {
    /// Leaves all such goods at home, which never costs more. Returns the number of cycles.
    pub(crate) fn stop_circling(&self, plan: &mut Plan) -> usize {
        let mut cycles = 0;
        while let Some(corners) = circuit(self, plan) {
            plan.shift(&corners, plan.room_round(&corners));
            cycles += 1;
        }
        cycles
    }
}

/// A cycle of shipping routes between transshipment points, each after the own cell of the place that it leaves.
fn circuit(tableau: &Tableau, plan: &Plan) -> Option<Vec<Cell>> {
    let problem = tableau.problem();
    problem.depots().first()?;
    let mut legs = vec![Vec::new(); problem.size().rows];
    for (cell, _) in tableau.legs(plan) {
        legs[cell.row].extend(
            problem
                .twin(Line::col(cell.col))
                .map(|onward| (cell, onward.index)),
        );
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
                    let own = |leg: &Cell| {
                        Some(Cell::new(leg.row, problem.twin(Line::row(leg.row))?.index))
                    };
                    return path[depth..]
                        .iter()
                        .flat_map(|leg| [own(leg), Some(*leg)])
                        .collect();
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
