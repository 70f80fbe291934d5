//! The plan that is run today, checked and made into a basis.

use super::board::Board;
use super::choice::{Choice, Reason};
use crate::model::{Amount, Cell, Forest, Line, Matrix, Plan, Side, Tableau, Total, Tree, Value};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum GivenFault {
    /// The problem has no `plan`.
    Missing,
    DoesNotAddUp(Vec<Imbalance>),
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
    /// The steps that lay it out, the last one first.
    steps: Vec<Choice>,
}

impl GivenPlan {
    pub(super) fn new(tableau: &Tableau, costs: &Matrix) -> Result<Self, GivenFault> {
        let written = tableau.problem().plan.as_ref().ok_or(GivenFault::Missing)?;
        let (mut plan, faults) = filled_in(tableau, written);
        if !faults.is_empty() {
            return Err(GivenFault::DoesNotAddUp(faults));
        }
        let written_total = tableau.total(&plan);
        let cycles = tableau.stop_circling(&mut plan);
        let loops = shift_loops_away(costs, &mut plan);
        add_zero_cells(costs, &mut plan);
        let forbidden = written.cells().filter(|&cell| costs[cell].holds_m());
        Ok(GivenPlan {
            written_total,
            basic_total: tableau.total(&plan),
            loops: cycles + loops,
            forbidden: forbidden.collect(),
            steps: steps_from_last(&Tree::new(costs.size(), plan.cells())),
        })
    }

    /// The next cell of the plan. Each step crosses out one line, and the last finds one row and one column.
    pub(super) fn choose(&self, board: &Board) -> Choice {
        let steps_after_this = board.count(Side::Row) + board.count(Side::Col) - 2;
        self.steps[steps_after_this].clone()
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

/// `written` with the dummy's cells and the transshipment points' own cells filled in, and the lines that it
/// gets wrong.
pub(crate) fn filled_in(tableau: &Tableau, written: &Plan) -> (Plan, Vec<Imbalance>) {
    let problem = tableau.problem();
    let moved = written.line_sums(problem.size());
    // The side that has more than the other, and leaves the difference to the dummy.
    let larger = tableau
        .dummy()
        .map_or(Side::Row, |dummy| dummy.side.other());
    let mut plan = written.clone();
    let mut faults = Vec::new();
    for line in problem.size().lines() {
        // A transshipment point is settled once, at its line on the larger side.
        let twin = problem.twin(line);
        if twin.is_some() && line.side != larger {
            continue;
        }
        let mut unmoved = problem.amount(line) - moved[line];
        if let Some(twin) = twin {
            unmoved -= problem.amount(twin) - moved[twin];
        }

        let holder = tableau.holder_of(line);
        let mut to_dummy = 0;
        if let Some(dummy) = tableau.dummy()
            && line.side == larger
        {
            to_dummy = unmoved.clamp(0, problem.amount(line));
            plan.add(holder.cell(dummy.index), to_dummy);
        }
        if unmoved != to_dummy {
            faults.push(imbalance(line, twin, to_dummy - unmoved));
        }

        if let Some(twin) = twin {
            let mut from_own_line = 0;
            if holder != line {
                from_own_line = problem.amount(line) - to_dummy;
                plan.add(holder.cell(twin.index), from_own_line);
            }
            // Below 0 only while goods go round in circles, which is stopped next.
            let unused_buffer = tableau.amounts()[twin] - moved[twin] - from_own_line;
            plan.add(line.cell(twin.index), unused_buffer);
        }
    }
    (plan, faults)
}

fn imbalance(line: Line, twin: Option<Line>, excess: Amount) -> Imbalance {
    match twin {
        // To receive too much is to pass on too little.
        Some(row) if line.side == Side::Col => Imbalance {
            line: row,
            excess: -excess,
        },
        _ => Imbalance { line, excess },
    }
}

/// Shifts each loop in the direction that costs no more, until a cell of it is empty. Returns their number.
fn shift_loops_away(costs: &Matrix, plan: &mut Plan) -> usize {
    let mut loops = 0;
    // The forest never forgets a cell that was emptied, so it can only rule a loop out.
    let mut forest = Forest::new(costs.size());
    for (cell, amount) in std::mem::take(plan).iter() {
        let closed = if forest.join(cell) {
            None
        } else {
            Tree::new(costs.size(), plan.cells()).loop_of(cell)
        };
        plan.set(cell, amount);
        if let Some(mut corners) = closed {
            if corners.cost(costs) >= Value::ZERO {
                corners = corners.reversed();
            }
            corners.shift(plan, corners.theta(plan));
            loops += 1;
        }
    }
    loops
}

/// Completes the tree with the cheapest cells that close no loop.
fn add_zero_cells(costs: &Matrix, plan: &mut Plan) {
    let mut forest = Forest::new(costs.size());
    for cell in plan.cells() {
        forest.join(cell);
    }
    let mut cells: Vec<Cell> = costs.size().cells().collect();
    cells.sort_by_key(|&cell| costs[cell]);
    for cell in cells {
        if forest.join(cell) {
            plan.set(cell, 0);
        }
    }
}
