//! How far the cost of an open cell can move before its plan stops being optimal.
//!
//! Taking the cell out cuts its group in two. The cost can rise by the shortest other way from its row's part to
//! its column's, and fall by the shortest way back. Those ways may pass through other groups, which is what the
//! usual ranges of a basis overlook on a degenerate plan.

use std::collections::HashMap;
use std::ops::Range;

use rayon::prelude::*;

use super::residual::Residual;
use super::shortest_paths::{FAR, ShortestPaths, least_of_each, reachable};
use crate::base::progress::{Cancelled, Progress};
use crate::model::{Cell, Line, Side, Sides, Value};

/// Costs to minimise, ends included. `None` is an open end.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct CostRange {
    pub low: Option<Value>,
    pub high: Option<Value>,
}

/// The lines in an order that keeps each subtree together.
struct Subtrees {
    order: Sides<Vec<usize>>,
    /// Per line, where its subtree's rows and columns lie in `order`.
    spans: Sides<Vec<Sides<Range<usize>>>>,
    root: Sides<Vec<Line>>,
}

/// One of the two parts that a group falls into without the cell above some line.
#[derive(Clone, Copy, PartialEq)]
enum Part {
    /// That line and all that hangs from it.
    Subtree,
    Rest,
}

impl Subtrees {
    fn new(residual: &Residual<'_>) -> Self {
        let size = residual.tableau.size();
        let counts = subtree_sizes(residual);
        let mut subtrees = Subtrees {
            order: size.per_line(|_| 0),
            spans: size.per_line(|_| Sides::default()),
            root: size.per_line(|line| line),
        };
        // Where in `order` the next root goes, and each line's next child.
        let mut next_root = Sides::<usize>::default();
        let mut next_child = size.per_line(|_| Sides::default());
        for (line, to_parent) in residual.tree.descent() {
            let mut next = &mut next_root;
            if let Some(cell) = to_parent {
                let parent = cell.line(line.side.other());
                subtrees.root[line] = subtrees.root[parent];
                next = &mut next_child[parent];
            }
            let start = *next;
            *next = Sides::from_fn(|side| start[side] + counts[line][side]);
            subtrees.spans[line] = Sides::from_fn(|side| start[side]..next[side]);
            subtrees.order[line.side][start[line.side]] = line.index;
            next_child[line] = start;
            next_child[line][line.side] += 1;
        }
        subtrees
    }

    /// The rows or the columns of one part of the group, when it is cut above `top`.
    fn lines(&self, top: Line, part: Part, side: Side) -> impl Iterator<Item = Line> + Clone {
        let subtree = self.spans[top][side].clone();
        let group = &self.spans[self.root[top]][side];
        let positions = match part {
            Part::Subtree => subtree.chain(0..0),
            Part::Rest => (group.start..subtree.start).chain(subtree.end..group.end),
        };
        positions.map(move |at| Line::new(side, self.order[side][at]))
    }

    /// The part that holds `line` when the group is cut above `top`. `None` if it lies in another group.
    fn part_of(&self, top: Line, line: Line) -> Option<Part> {
        let position = self.spans[line][line.side].start;
        if self.spans[top][line.side].contains(&position) {
            return Some(Part::Subtree);
        }
        (self.root[line] == self.root[top]).then_some(Part::Rest)
    }
}

/// Per line, how many rows and columns its subtree has.
fn subtree_sizes(residual: &Residual<'_>) -> Sides<Vec<Sides<usize>>> {
    let mut counts = residual.tableau.size().per_line(|_| Sides::default());
    for (line, to_parent) in residual.tree.descent().rev() {
        counts[line][line.side] += 1;
        if let Some(cell) = to_parent {
            let parent = cell.line(line.side.other());
            counts[parent] = Sides::from_fn(|side| counts[parent][side] + counts[line][side]);
        }
    }
    counts
}

/// What the ranges of all open cells are worked out from.
struct Cuts<'a> {
    residual: &'a Residual<'a>,
    exits: &'a [Vec<Value>],
    subtrees: Subtrees,
    /// [`Residual::links`] of every line.
    links: Sides<Vec<Vec<Value>>>,
}

impl Cuts<'_> {
    /// `cell` joins `top` to its parent.
    fn range(&self, cell: Cell, top: Line) -> CostRange {
        let cost = self.residual.tableau.cost(cell);
        let row_part = top.side.pick(Part::Subtree, Part::Rest);
        let column_part = top.side.pick(Part::Rest, Part::Subtree);
        let back = self.way_round(cell, top, column_part, row_part);
        let forth = self.way_round(cell, top, row_part, column_part);
        CostRange {
            low: back.map(|length| cost - length),
            high: forth.map(|length| cost + length),
        }
    }

    /// The shortest way without `cell` from one part of its group to the other.
    fn way_round(&self, cell: Cell, top: Line, from: Part, to: Part) -> Option<Value> {
        let rows = self.subtrees.lines(top, from, Side::Row);
        let cols = self.subtrees.lines(top, to, Side::Col);
        let falls_out = self.falls(top, from, Side::Col);
        let falls_home = self.falls(top, to, Side::Row);
        if (rows.clone().next().is_none() && falls_out.is_empty())
            || (cols.clone().next().is_none() && falls_home.is_empty())
        {
            return None;
        }
        let mut shortest = FAR;
        for &(row, length) in &falls_out {
            if self.subtrees.part_of(top, row) == Some(to) {
                shortest = shortest.min(length);
            }
        }
        for row in rows.clone() {
            let direct = cols.clone().map(|col| row.cell(col.index));
            let indices = direct
                .filter(|&other| other != cell)
                .map(|other| self.residual.rise(other));
            shortest = indices.fold(shortest, Value::min);
        }

        // Through other groups: out by a row of the one part, and home by a column of the other. A full cell
        // leads the other way.
        let groups = self.exits.len();
        let mut out = least_of_each(groups, rows.map(|row| &self.links[row]));
        let mut home = least_of_each(groups, cols.map(|col| &self.links[col]));
        self.shorten(&mut out, &falls_out);
        self.shorten(&mut home, &falls_home);
        let mut paths = ShortestPaths::new(out);
        paths.avoid(self.residual.group[top]?);
        while let Some(group) = paths.settle_next(shortest, |group| &self.exits[group]) {
            shortest = shortest.min(paths.distance[group] + home[group]);
        }
        reachable(shortest)
    }

    /// The full cells on one side of a part: each one's other line, and its length.
    fn falls(&self, top: Line, part: Part, side: Side) -> Vec<(Line, Value)> {
        let lines = self.subtrees.lines(top, part, side);
        let falls = lines.flat_map(|line| self.residual.falls(line));
        falls
            .map(|(cell, length)| (cell.line(side.other()), length))
            .collect()
    }

    fn shorten(&self, per_group: &mut [Value], ways: &[(Line, Value)]) {
        for &(line, length) in ways {
            if let Some(group) = self.residual.group[line] {
                per_group[group] = per_group[group].min(length);
            }
        }
    }
}

/// The range of every open cell. `exits` holds [`Residual::exits`] of every group.
pub(super) fn open_ranges(
    residual: &Residual<'_>,
    exits: &[Vec<Value>],
    progress: &Progress,
) -> Result<HashMap<Cell, CostRange>, Cancelled> {
    let cuts = Cuts {
        residual,
        exits,
        subtrees: Subtrees::new(residual),
        links: residual
            .tableau
            .size()
            .per_line(|line| residual.links(line)),
    };
    let branches: Vec<(Line, Cell)> = residual
        .tree
        .descent()
        .filter_map(|(line, to_parent)| Some((line, to_parent?)))
        .collect();
    let mut ranges: HashMap<Cell, CostRange> = branches
        .into_par_iter()
        .map(|(top, cell)| progress.advance(1).map(|()| (cell, cuts.range(cell, top))))
        .collect::<Result<_, _>>()?;

    // Goods can move either way round a loop of open cells, so the least change in a cost moves them.
    for corners in residual
        .closing
        .iter()
        .filter_map(|&cell| residual.tree.loop_of(cell))
    {
        for &cell in corners.cells() {
            let cost = Some(residual.tableau.cost(cell));
            ranges.insert(
                cell,
                CostRange {
                    low: cost,
                    high: cost,
                },
            );
        }
    }
    Ok(ranges)
}
