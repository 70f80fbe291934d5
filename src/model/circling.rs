//! Goods that travel round a cycle of a network and come back to where they were.

use super::{Cell, Line, Loop, Plan, Tableau, Value};

/// A shipping route from one transshipment point to another.
#[derive(Clone, Copy)]
struct Leg {
    route: Cell,
    /// The own cell of the place that it leaves.
    home: Cell,
    /// The row of the place that it reaches.
    onward_row: usize,
}

impl Tableau {
    /// Leaves such goods at home wherever that costs no more. Returns the number of cycles.
    pub(crate) fn stop_circling(&self, plan: &mut Plan) -> usize {
        if self.problem().depots().is_empty() {
            return 0;
        }
        let mut cycles = 0;
        while let Some(cycle) = find_cycle(legs_by_row(self, plan)) {
            // Each place's own cell gains what its route loses.
            let cells = cycle.iter().flat_map(|leg| [leg.home, leg.route]);
            let corners = Loop::new(cells.collect());
            corners.shift(plan, corners.theta_within(self, plan));
            cycles += 1;
        }
        cycles
    }
}

fn legs_by_row(tableau: &Tableau, plan: &Plan) -> Vec<Vec<Leg>> {
    let problem = tableau.problem();
    let mut legs = vec![Vec::new(); problem.size().rows];
    let has_limits = problem.has_limits();
    for (route, amount) in plan.shipping() {
        // A cycle can gain only where a limit bounds it, and only by a leg that gains.
        let may_gain = has_limits && tableau.cost(route) < Value::ZERO;
        if !may_gain
            && !problem.is_depot(route)
            && tableau.limits(route).can_shrink(amount)
            && let Some(home_column) = problem.twin(Line::row(route.row))
            && let Some(onward_row) = problem.twin(Line::col(route.col))
        {
            legs[route.row].push(Leg {
                route,
                home: home_column.cell(route.row),
                onward_row: onward_row.index,
            });
        }
    }
    legs
}

/// A depth-first search. A leg is used up once it is walked, so a place with none left leads to no cycle.
fn find_cycle(mut legs: Vec<Vec<Leg>>) -> Option<Vec<Leg>> {
    let mut position_in_path = vec![None; legs.len()];
    for start in 0..legs.len() {
        let mut row = start;
        let mut path = Vec::new();
        loop {
            if let Some(leg) = legs[row].pop() {
                position_in_path[row] = Some(path.len());
                path.push(leg);
                row = leg.onward_row;
                if let Some(position) = position_in_path[row] {
                    return Some(path.split_off(position));
                }
            } else if let Some(dead_end) = path.pop() {
                row = dead_end.route.row;
                position_in_path[row] = None;
            } else {
                break;
            }
        }
    }
    None
}
