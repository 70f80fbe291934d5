//! How far the cost of a shipping cell can move before its plan stops being optimal.
//!
//! Taking the cell out cuts its group in two. The cost can rise by the shortest other way from its row's part to
//! its column's, and fall by the shortest way back. Those ways may pass through other groups, which is what the
//! usual ranges of a basis overlook on a degenerate plan.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use rayon::prelude::*;

use super::residual::{FAR, Residual, Search, least_of_each, reachable};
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

impl Subtrees {
    fn new(residual: &Residual<'_>) -> Self {
        let size = residual.tableau.size();
        let parent = |line: Line, up: Option<Cell>| up.map(|cell| cell.line(line.side.other()));
        let mut counts =
            size.per_line(|line| Sides::from_fn(|side| usize::from(side == line.side)));
        for (line, up) in residual.tree.descent().rev() {
            if let Some(parent) = parent(line, up) {
                counts[parent] = Sides::from_fn(|side| counts[parent][side] + counts[line][side]);
            }
        }
        let mut subtrees = Subtrees {
            order: size.per_line(|_| 0),
            spans: size.per_line(|_| Sides::default()),
            root: size.per_line(|line| line),
        };
        let (mut next_root, mut next_child) = (
            Sides::<usize>::default(),
            size.per_line(|_| Sides::default()),
        );
        for (line, up) in residual.tree.descent() {
            let next = parent(line, up).map_or(&mut next_root, |parent| &mut next_child[parent]);
            let mut start = *next;
            *next = Sides::from_fn(|side| start[side] + counts[line][side]);
            subtrees.spans[line] = Sides::from_fn(|side| start[side]..next[side]);
            subtrees.order[line.side][start[line.side]] = line.index;
            subtrees.root[line] = parent(line, up).map_or(line, |parent| subtrees.root[parent]);
            start[line.side] += 1;
            next_child[line] = start;
        }
        subtrees
    }

    /// The rows or columns of the subtree under `top`, or else of the rest of its group.
    fn part(&self, top: Line, under: bool, side: Side) -> impl Iterator<Item = Line> + Clone {
        let (inner, whole) = (
            self.spans[top][side].clone(),
            &self.spans[self.root[top]][side],
        );
        let [first, second] = if under {
            [inner, 0..0]
        } else {
            [whole.start..inner.start, inner.end..whole.end]
        };
        first
            .chain(second)
            .map(move |at| Line::new(side, self.order[side][at]))
    }
}

/// The range of every shipping cell. `exits` holds [`Residual::exits`] of every group.
pub(super) fn shipping_ranges(
    residual: &Residual<'_>,
    exits: &[Vec<Value>],
    progress: &Progress,
) -> Result<HashMap<Cell, CostRange>, Cancelled> {
    let subtrees = Subtrees::new(residual);
    let links = residual
        .tableau
        .size()
        .per_line(|line| residual.links(line));
    let on_loops: HashSet<Cell> = residual
        .closing
        .iter()
        .filter_map(|&c| residual.tree.loop_of(c))
        .flat_map(|corners| corners.cells().to_vec())
        .collect();

    // The shortest way without `cell` from the part under `top` to the rest of its group, or the other way.
    let way_round = |cell: Cell, top: Line, outward: bool| {
        let (rows, cols) = (
            subtrees.part(top, outward, Side::Row),
            subtrees.part(top, !outward, Side::Col),
        );
        rows.clone().next().and(cols.clone().next())?;
        let direct = rows
            .clone()
            .flat_map(|row| cols.clone().map(move |col| row.cell(col.index)));
        let mut shortest = direct
            .filter(|&other| other != cell)
            .map(|other| residual.index(other))
            .fold(FAR, Value::min);
        let home = least_of_each(exits.len(), cols.map(|col| &links[col]));
        let mut search = Search::new(least_of_each(exits.len(), rows.map(|row| &links[row])));
        search
            .unsettled
            .retain(|&group| Some(group) != residual.group[top]);
        while let Some(group) = search.settle(shortest, |group| &exits[group]) {
            shortest = shortest.min(search.distance[group] + home[group]);
        }
        reachable(shortest)
    };
    let range = |&(top, cell): &(Line, Cell)| {
        progress.advance(1)?;
        let cost = residual.tableau.cost(cell);
        let low = way_round(cell, top, top.side == Side::Col).map(|way| cost - way);
        let high = way_round(cell, top, top.side == Side::Row).map(|way| cost + way);
        Ok((cell, CostRange { low, high }))
    };
    let bridges: Vec<(Line, Cell)> = residual
        .tree
        .descent()
        .filter_map(|(line, up)| Some((line, up?)))
        .collect();
    let mut ranges: HashMap<_, _> = bridges.par_iter().map(range).collect::<Result<_, _>>()?;
    // Goods can move either way round a loop of shipping cells, so the least change in a cost moves them.
    for cell in on_loops {
        let cost = Some(residual.tableau.cost(cell));
        ranges.insert(
            cell,
            CostRange {
                low: cost,
                high: cost,
            },
        );
    }
    Ok(ranges)
}
