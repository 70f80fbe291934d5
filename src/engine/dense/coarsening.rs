//! A smaller problem, in which each group of like lines is one line, and the way back from its answer.

use std::borrow::Cow;

use super::grouping::Groups;
use super::problem::{DenseProblem, Edge};
use super::runtime::Runtime;
use super::summary::CostSummary;
use super::tree::SpanningTree;
use super::vector::prefetch;
use crate::base::progress::{Cancelled, Progress};
use crate::engine::integer::Integer;
use crate::model::{Amount, Cell, CostCells, CostMatrix, Line, Side, Sides};

/// A problem with fewer lines is solved sooner than coarsened.
const FEWEST_LINES: usize = 100;
/// The lines in a group. Fewer give a better start, but a larger coarse problem: three leave a ninth of the cells.
const GROUP: usize = 3;
/// The same for the sinks of a lopsided table. Its sources all stay, so this shrinks it about as much.
const SINK_GROUP: usize = 8;
/// Each line of the sample is read whole, so it is only large enough to tell a crowd from chance.
const SAMPLED_ROWS: usize = 24;
/// Fewer, as the sources of a lopsided table are long.
const SAMPLED_SOURCES: usize = 8;
const CACHE_LINE_BYTES: usize = 64;

/// The lines of the coarse problem: the groups, and then the lines that Phase A added, as they are.
pub(super) struct Coarsening<'a> {
    fine: &'a DenseProblem<'a>,
    groups: Sides<Groups>,
    /// Per group, the member whose costs stand for all of it.
    pub representatives: Sides<Vec<usize>>,
}

impl<'a> Coarsening<'a> {
    /// `None` where a coarser problem would tell little.
    pub(super) fn new(
        fine: &'a DenseProblem<'a>,
        summary: &CostSummary,
        progress: &Progress,
    ) -> Result<Option<Self>, Cancelled> {
        if is_easy(fine, summary) {
            return Ok(None);
        }
        // Even unlike lines, merged, give a fair sample of the problem. That is worth solving where each source has
        // many sinks, or where the rows' least costs say nothing of their potentials.
        let sample_will_do = fine.is_lopsided() || lines_crowd(fine, Side::Row, SAMPLED_ROWS);
        let cost_of_m = (2 * summary.magnitude).cast();
        let mut groups = Sides::<Groups>::default();
        for side in Side::BOTH {
            groups[side] = Groups::new(fine, side, group_size(fine, side), cost_of_m, progress)?;
            if !sample_will_do && !groups[side].are_alike(fine, side) {
                return Ok(None);
            }
        }
        let mut representatives = Sides::<Vec<usize>>::default();
        for side in Side::BOTH {
            for members in groups[side].iter() {
                representatives[side].push(weighted_median(members, &fine.amounts[side]));
            }
        }
        Ok(Some(Coarsening {
            fine,
            groups,
            representatives,
        }))
    }

    /// For each line of the fine problem, its line in the coarse one.
    fn coarse_lines(&self) -> Sides<Vec<usize>> {
        Sides::from_fn(|side| {
            let in_matrix = self.fine.matrix.size()[side];
            let mut lines = vec![0; in_matrix];
            for (group, members) in self.groups[side].iter().enumerate() {
                for &line in members {
                    lines[line] = group;
                }
            }
            let groups = self.representatives[side].len();
            let added = self.fine.size()[side] - in_matrix;
            lines.extend(groups..groups + added);
            lines
        })
    }

    pub(super) fn coarse_problem(
        &self,
        runtime: Runtime,
    ) -> Result<DenseProblem<'static>, Cancelled> {
        let size = Sides::from_fn(|side| self.representatives[side].len());
        let cells = match self.fine.matrix.cells() {
            CostCells::Narrow(cells) => CostCells::Narrow(self.coarse_costs(cells, runtime)?),
            CostCells::Wide(cells) => CostCells::Wide(self.coarse_costs(cells, runtime)?),
        };
        Ok(DenseProblem {
            matrix: Cow::Owned(CostMatrix::new(size, cells)),
            negated: self.fine.negated,
            added: self.coarse_added_cells(),
            amounts: Cow::Owned(Sides::from_fn(|side| self.coarse_amounts(side))),
        })
    }

    fn coarse_costs<C: Integer>(&self, cells: &[C], runtime: Runtime) -> Result<Vec<C>, Cancelled> {
        let width = self.fine.matrix.size().cols;
        let Sides { rows, cols } = &self.representatives;
        let mut coarse = vec![C::ZERO; rows.len() * cols.len()];
        let mut parts: Vec<_> = coarse.chunks_exact_mut(cols.len()).zip(rows).collect();
        runtime.map(&mut parts, rows.len() * width, |(coarse_row, row)| {
            let costs = &cells[*row * width..][..width];
            // The processor cannot foresee the order of the columns.
            for col in (0..width).step_by(CACHE_LINE_BYTES / size_of::<C>()) {
                prefetch(costs, col);
            }
            for (cost, &col) in coarse_row.iter_mut().zip(cols) {
                *cost = costs[col];
            }
        })?;
        Ok(coarse)
    }

    fn coarse_amounts(&self, side: Side) -> Vec<Amount> {
        let fine = &self.fine.amounts[side];
        let mut amounts = Vec::new();
        for members in self.groups[side].iter() {
            amounts.push(members.iter().map(|&line| fine[line]).sum());
        }
        amounts.extend(&fine[self.fine.matrix.size()[side]..]);
        amounts
    }

    /// The added cells whose lines are each a representative, or were added themselves.
    fn coarse_added_cells(&self) -> Vec<(Cell, i64)> {
        let coarse_lines = self.coarse_lines();
        let stays = |line: Line| match self.representatives[line.side].get(coarse_lines[line]) {
            Some(&representative) => representative == line.index,
            None => true,
        };
        let mut added = Vec::new();
        for &(cell, cost) in &self.fine.added {
            let [row, col] = cell.lines();
            if stays(row) && stays(col) {
                added.push((Cell::new(coarse_lines[row], coarse_lines[col]), cost));
            }
        }
        added
    }

    /// Gives each line the potential of its group.
    pub(super) fn fine_potentials<N: Integer>(
        &self,
        coarse: &Sides<Vec<N>>,
        big_m: i128,
    ) -> Sides<Vec<N>> {
        let coarse_lines = self.coarse_lines();
        // Small potentials keep the passes in narrow vectors, and bounded ones keep every sum in its type.
        let shift = coarse.rows[0].wide();
        self.fine.size().per_line(|line| {
            let potential =
                coarse[line.side][coarse_lines[line]].wide() + line.side.pick(-shift, shift);
            N::of(potential.clamp(-big_m, big_m))
        })
    }

    /// The edges between the groups that `tree` joins.
    pub(super) fn fine_edges<N: Integer>(
        &self,
        coarse: &DenseProblem,
        tree: &SpanningTree<N>,
    ) -> Vec<Edge<N>> {
        let mut edges = Vec::new();
        for (edge, _) in tree.edges() {
            let pair = coarse.cell(edge.source, edge.sink);
            // Neither artificial edges nor those of added lines are in the matrix.
            if !coarse.matrix.size().holds(pair) {
                continue;
            }
            for &row in self.groups.rows.members(pair.row) {
                for &col in self.groups.cols.members(pair.col) {
                    edges.extend(self.fine.edge(Cell::new(row, col)));
                }
            }
        }
        edges
    }
}

/// Whether the problem is small, has few edges, or has sources that do not compete.
fn is_easy(problem: &DenseProblem, summary: &CostSummary) -> bool {
    let size = problem.matrix.size();
    let is_small = size.rows + size.cols < FEWEST_LINES;
    let is_sparse = summary.has_few_edges(problem) && 2 * summary.allowed < size.area();
    if is_small || is_sparse || problem.source_count() == 1 {
        return true;
    }
    problem.is_mostly_dummy() && !lines_crowd(problem, problem.source_side(), SAMPLED_SOURCES)
}

fn group_size(problem: &DenseProblem, side: Side) -> usize {
    if !problem.is_lopsided() {
        GROUP
    } else if side == problem.source_side() {
        1
    } else {
        SINK_GROUP
    }
}

/// The member at which half of the group's goods are reached.
fn weighted_median(members: &[usize], amounts: &[Amount]) -> usize {
    let total: Amount = members.iter().map(|&line| amounts[line]).sum();
    let mut reached = 0;
    for &line in members {
        reached += amounts[line];
        if 2 * reached >= total {
            return line;
        }
    }
    unreachable!("a group has a member, and its last one reaches the total")
}

/// Whether, in a sample of lines, over a third have their cheapest cell with the same partner as an earlier one.
fn lines_crowd(problem: &DenseProblem, side: Side, sample: usize) -> bool {
    let lines = problem.matrix.size()[side];
    let mut partners = Vec::new();
    for index in (0..lines).step_by(lines.div_ceil(sample)) {
        partners.extend(cheapest_partner(problem, Line::new(side, index)));
    }
    let sampled = partners.len();
    partners.sort_unstable();
    partners.dedup();
    3 * partners.len() < 2 * sampled
}

/// Ties: each line starts looking at another partner, so that equal costs make no crowd.
fn cheapest_partner(problem: &DenseProblem, line: Line) -> Option<usize> {
    let size = problem.matrix.size();
    let partners = size[line.side.other()];
    let start = line.index * partners / size[line.side];
    let mut cheapest = None;
    let mut least = i64::MAX;
    for span in [start..partners, 0..start] {
        for partner in span {
            if let Some(cost) = problem.cost(line.cell(partner))
                && cost < least
            {
                least = cost;
                cheapest = Some(partner);
            }
        }
    }
    cheapest
}
