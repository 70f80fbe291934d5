//! The plan that is run today, checked and made into a basis.

use super::choice::{Choice, Reason};
use super::remainder::Remainder;
use crate::model::{
    Amount, Bounds, Cell, Forest, Line, Matrix, Plan, Side, Sides, Tableau, Total, Tree, Value,
};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum GivenFault {
    /// The problem has no `plan`.
    Missing,
    DoesNotAddUp(Vec<Imbalance>),
    /// It ships this amount on a cell whose limits do not allow it.
    PastLimit(Cell, Amount),
    /// More arrives at this depot's column than its throughput, or its buffer.
    PastBuffer(Line),
    /// It ships so much less than `ship = "most"` asks for.
    NotTheMost(Amount),
}

/// A line of the problem that the plan gets wrong. A transshipment point is named by its row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Imbalance {
    pub line: Line,
    /// What it sends (a row) or receives (a column) above what it should; negative if below.
    pub excess: Amount,
}

#[derive(Clone, Debug)]
pub(crate) struct GivenPlan {
    /// What the plan costs as written, with the dummy taking the rest.
    pub written_total: Total,
    /// What it costs once its loops are shifted away.
    pub basic_total: Total,
    pub loops: usize,
    /// The forbidden routes that it ships on.
    pub forbidden: Vec<Cell>,
    /// The full cells that are not basic. They are laid out first.
    full: Vec<Cell>,
    /// The steps that lay out its basic cells, the last one first.
    steps: Vec<Choice>,
}

impl GivenPlan {
    pub(super) fn new(
        tableau: &Tableau,
        costs: &Matrix,
        bounds: &Bounds,
    ) -> Result<Self, GivenFault> {
        let written = tableau.problem().plan.as_ref().ok_or(GivenFault::Missing)?;
        let (mut plan, faults) = filled_in(tableau, written);
        if !faults.is_empty() {
            return Err(GivenFault::DoesNotAddUp(faults));
        }
        let written_total = tableau.total(&plan);
        // With limits a cycle may pay, or be needed for a minimum.
        let cycles = if tableau.problem().has_limits() {
            0
        } else {
            tableau.stop_circling(&mut plan)
        };
        check_limits(tableau, &plan)?;
        let loops = shift_loops_away(costs, bounds, &mut plan);
        complete_tree(costs, &mut plan);
        let full = plan
            .held_cells()
            .filter(|&cell| bounds.of(cell).can_shrink(plan.amount(cell)));
        let forbidden = written.cells().filter(|&cell| costs[cell].holds_m());
        Ok(GivenPlan {
            written_total,
            basic_total: tableau.total(&plan),
            loops: cycles + loops,
            forbidden: forbidden.collect(),
            full: full.collect(),
            steps: steps_from_last(&Tree::new(costs.size(), plan.basic_cells())),
        })
    }

    /// The next cell of the plan.
    pub(super) fn choose(&self, remainder: &Remainder) -> Choice {
        match self.full.iter().find(|&&cell| !remainder.is_full(cell)) {
            Some(&cell) => Choice::only(cell, Reason::GivenFull),
            None => self.steps[remainder.steps_left - 1].clone(),
        }
    }
}

fn check_limits(tableau: &Tableau, plan: &Plan) -> Result<(), GivenFault> {
    for (cell, limits) in tableau.limited_cells() {
        let amount = plan.amount(cell);
        if limits.clamp(amount) != amount {
            return Err(GivenFault::PastLimit(cell, amount));
        }
    }
    // Only the cells that were filled in to make the lines add up can be below 0.
    match plan.iter().find(|&(_, amount)| amount < 0) {
        Some((cell, _)) if tableau.problem().is_depot(cell) => {
            Err(GivenFault::PastBuffer(cell.line(Side::Col)))
        }
        Some((_, amount)) => Err(GivenFault::NotTheMost(-amount)),
        None => Ok(()),
    }
}

/// The tree is laid out from its leaves, so that each cell is the last of its line and ships just what is written.
fn steps_from_last(tree: &Tree) -> Vec<Choice> {
    let mut steps = Vec::new();
    for (line, to_parent) in tree.descent() {
        if let Some(cell) = to_parent {
            steps.push(Choice::only(cell, Reason::Given(line.side)));
        }
    }
    steps
}

/// `written` with the dummies' cells and the transshipment points' own cells filled in, and the lines that it
/// gets wrong.
pub(crate) fn filled_in(tableau: &Tableau, written: &Plan) -> (Plan, Vec<Imbalance>) {
    let problem = tableau.problem();
    let moved = written.line_sums(problem.size());
    let mut plan = written.clone();
    let mut faults = Vec::new();
    for line in problem.size().lines() {
        // A transshipment point is settled once, at its row.
        let twin = problem.twin(line);
        if twin.is_some() && line.side == Side::Col {
            continue;
        }
        // What the place sends (a row) or receives (a column) above what it should.
        let mut excess = moved[line] - problem.amount(line);
        if let Some(twin) = twin {
            excess -= moved[twin] - problem.amount(twin);
        }
        excess += leave_to_dummy(tableau, &mut plan, line, -excess);
        if let Some(twin) = twin {
            excess -= leave_to_dummy(tableau, &mut plan, twin, excess);
        }
        if excess != 0 {
            faults.push(Imbalance { line, excess });
        }
    }
    fill_free_cells(tableau, &mut plan);
    (plan, faults)
}

/// Leaves as much of `wanted` as it can of the supply or demand of `place` to a dummy, and returns that amount.
fn leave_to_dummy(tableau: &Tableau, plan: &mut Plan, place: Line, wanted: Amount) -> Amount {
    let Some(dummy) = tableau.dummy_on(place.side.other()) else {
        return 0;
    };
    let amount = wanted.clamp(0, tableau.problem().amount(place));
    plan.add(tableau.holder_of(place).cell(dummy.index), amount);
    amount
}

/// Fills the cells on which nothing travels with whatever their lines lack. That may be below 0.
fn fill_free_cells(tableau: &Tableau, plan: &mut Plan) {
    let problem = tableau.problem();
    // Each cell with the line that it completes. A depot's own cell comes after those of its holders.
    let mut free = Vec::new();
    for place in tableau.split_lines() {
        let holder = tableau.holder_of(place);
        free.extend(
            problem
                .twin(place)
                .map(|twin| (holder.cell(twin.index), holder)),
        );
    }
    free.extend(
        problem
            .depots()
            .iter()
            .map(|&own| (own, own.line(Side::Col))),
    );
    if let Sides {
        rows: Some(row),
        cols: Some(col),
    } = Sides::from_fn(|side| tableau.dummy_on(side))
    {
        free.push((row.cell(col.index), col));
    }
    let mut moved = plan.line_sums(tableau.size());
    for (cell, line) in free {
        let lacking = tableau.amounts()[line] - moved[line];
        plan.add(cell, lacking);
        for line in cell.lines() {
            moved[line] += lacking;
        }
    }
}

/// Shifts each loop in the direction that costs no more, until a cell of it is at a limit. Returns their number.
///
/// Only the cells that are between their limits stay basic.
fn shift_loops_away(costs: &Matrix, bounds: &Bounds, plan: &mut Plan) -> usize {
    let mut loops = 0;
    // The forest never forgets a cell that has left, so it can only rule a loop out.
    let mut forest = Forest::new(costs.size());
    for (cell, amount) in std::mem::take(plan).iter() {
        if !bounds.of(cell).is_between(amount) {
            plan.hold(cell, amount);
            continue;
        }
        let closed = if forest.join(cell) {
            None
        } else {
            Tree::new(costs.size(), plan.basic_cells()).loop_of(cell)
        };
        plan.set(cell, amount);
        if let Some(mut corners) = closed {
            if corners.cost(costs) >= Value::ZERO {
                corners = corners.reversed();
            }
            corners.shift(plan, bounds.theta(plan, &corners));
            for &corner in corners.cells() {
                if !bounds.of(corner).is_between(plan.amount(corner)) {
                    plan.hold(corner, plan.amount(corner));
                }
            }
            loops += 1;
        }
    }
    loops
}

/// Completes the tree with the cheapest cells that close no loop.
fn complete_tree(costs: &Matrix, plan: &mut Plan) {
    let mut forest = Forest::new(costs.size());
    for cell in plan.basic_cells() {
        forest.join(cell);
    }
    let mut cells: Vec<Cell> = costs.size().cells().collect();
    cells.sort_by_key(|&cell| costs[cell]);
    for cell in cells {
        if forest.join(cell) {
            plan.set(cell, plan.amount(cell));
        }
    }
}
