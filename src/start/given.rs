//! The plan that is run today, checked and made into a basis.

use super::{Board, Choice, Reason};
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
    /// The basic cells, each with the side of the line that it finishes: every cell is a leaf when its turn comes.
    order: Vec<(Cell, Side)>,
}

impl GivenPlan {
    pub(super) fn new(tableau: &Tableau, costs: &Matrix) -> Result<Self, GivenFault> {
        let written = tableau.problem().plan.as_ref().ok_or(GivenFault::Missing)?;
        let mut whole = completed(tableau, written).map_err(GivenFault::DoesNotAddUp)?;
        let (written_total, circles) = (tableau.total(&whole), tableau.stop_circling(&mut whole));
        let (mut basis, loops) = without_loops(costs, &whole);
        add_zero_cells(costs, &mut basis);
        let tree = Tree::new(costs.size(), basis.cells());
        Ok(GivenPlan {
            written_total,
            basic_total: tableau.total(&basis),
            loops: circles + loops,
            forbidden: written
                .cells()
                .filter(|&cell| costs[cell].holds_m())
                .collect(),
            order: tree
                .descent()
                .rev()
                .filter_map(|(line, up)| Some((up?, line.side)))
                .collect(),
        })
    }

    pub(super) fn choose(&self, board: &Board) -> Option<Choice> {
        let steps_left = (board.open().rows.len() + board.open().cols.len()).checked_sub(1)?;
        let &(cell, side) = self.order.get(self.order.len().checked_sub(steps_left)?)?;
        Some(Choice {
            cell,
            tied: Vec::new(),
            reason: Reason::Given(side),
            computed: 0,
        })
    }
}

/// `written` with the dummy's cells and the transshipment points' own cells filled in.
fn completed(tableau: &Tableau, written: &Plan) -> Result<Plan, Vec<Imbalance>> {
    let problem = tableau.problem();
    let sums = written.line_sums(problem.size());
    let unmoved = |line: Line| problem.amount(line) - sums[line];
    let (mut plan, mut faults) = (written.clone(), Vec::new());
    let larger = tableau
        .dummy()
        .map_or(Side::Row, |dummy| dummy.side.other());
    for line in problem.size().lines() {
        let twin = problem.twin(line);
        if twin.is_some() && line.side != larger {
            continue;
        }
        let rest = unmoved(line) - twin.map_or(0, unmoved);
        let dummy = tableau.dummy().filter(|_| line.side == larger);
        let allowed = rest.clamp(
            0,
            if dummy.is_some() {
                problem.amount(line)
            } else {
                0
            },
        );
        if rest != allowed {
            faults.push(match twin {
                Some(row) if line.side == Side::Col => Imbalance {
                    line: row,
                    excess: rest - allowed,
                },
                _ => Imbalance {
                    line,
                    excess: allowed - rest,
                },
            });
        }
        let holder = tableau.holder_of(line);
        if let Some(dummy) = dummy {
            plan.add(holder.cell(dummy.index), allowed);
        }
        if let Some(twin) = twin {
            let own = if holder == line {
                0
            } else {
                problem.amount(line) - allowed
            };
            plan.add(holder.cell(twin.index), own);
            // Below 0 only while goods go round in circles, which is stopped next.
            plan.add(
                line.cell(twin.index),
                tableau.amounts()[twin] - sums[twin] - own,
            );
        }
    }
    if faults.is_empty() {
        Ok(plan)
    } else {
        Err(faults)
    }
}

/// Shifts each loop in the direction that costs no more, until a cell of it is empty. Also counts the loops.
fn without_loops(costs: &Matrix, plan: &Plan) -> (Plan, usize) {
    let (mut kept, mut loops) = (Plan::default(), 0);
    let mut maybe_joined = Forest::new(costs.size());
    for (cell, amount) in plan.iter() {
        let closed = if maybe_joined.join(cell) {
            None
        } else {
            Tree::new(costs.size(), kept.cells()).loop_of(cell)
        };
        kept.set(cell, amount);
        let Some(mut corners) = closed else { continue };
        let change: Value = corners
            .chunks(2)
            .map(|pair| costs[pair[0]] - costs[pair[1]])
            .sum();
        if change >= Value::ZERO {
            corners.rotate_left(1);
        }
        kept.shift(&corners, kept.room_round(&corners));
        loops += 1;
    }
    (kept, loops)
}

fn add_zero_cells(costs: &Matrix, plan: &mut Plan) {
    let mut forest = Forest::new(costs.size());
    for cell in plan.cells() {
        forest.join(cell);
    }
    let mut cells: Vec<Cell> = costs.size().cells().collect();
    cells.sort_by_key(|&cell| costs[cell]);
    for cell in cells.into_iter().filter(|&cell| forest.join(cell)) {
        plan.set(cell, 0);
    }
}
