//! The shortest paths between all the lines of an optimal plan.

use std::collections::HashMap;

use rayon::prelude::*;

use super::residual::{FAR, Residual, Search, reachable};
use crate::base::progress::{Cancelled, Progress};
use crate::model::{Cell, Line, Side, Sides, Value};

pub(super) struct Distances {
    group: Sides<Vec<Option<usize>>>,
    /// From group to group, in indices.
    between: Vec<Vec<Value>>,
    /// For a row with nothing to ship, the distance to each group; for such a column, from each group.
    idle: HashMap<Line, Vec<Value>>,
}

impl Distances {
    /// `exits` holds [`Residual::exits`] of every group.
    pub(super) fn new(
        residual: &Residual<'_>,
        exits: &[Vec<Value>],
        progress: &Progress,
    ) -> Result<Self, Cancelled> {
        let groups = exits.len();
        let from_group = |group: usize| {
            progress.advance(1)?;
            let start = (0..groups)
                .map(|other| if other == group { Value::ZERO } else { FAR })
                .collect();
            Ok(Search::new(start).finish(|group| &exits[group]).distance)
        };
        let between: Vec<Vec<Value>> = (0..groups)
            .into_par_iter()
            .map(from_group)
            .collect::<Result<_, _>>()?;

        let beyond = |line: Line| {
            progress.advance(0)?;
            let links = residual.links(line);
            let through = |far: usize| {
                let onward = |near: usize| line.side.pick(between[near][far], between[far][near]);
                (0..groups)
                    .map(|near| links[near] + onward(near))
                    .fold(FAR, Value::min)
            };
            Ok((line, (0..groups).map(through).collect()))
        };
        let idle = residual
            .tableau
            .size()
            .lines()
            .filter(|&line| residual.group[line].is_none());
        let idle = idle.map(beyond).collect::<Result<_, _>>()?;
        Ok(Distances {
            group: residual.group.clone(),
            between,
            idle,
        })
    }

    /// From `line` to `group`.
    pub(super) fn outward(&self, line: Line, group: usize) -> Value {
        match self.group[line] {
            Some(own) => self.between[own][group],
            None if line.side == Side::Row => self.idle[&line][group],
            None => FAR,
        }
    }

    /// From `group` to `line`.
    pub(super) fn inward(&self, group: usize, line: Line) -> Value {
        match self.group[line] {
            Some(own) => self.between[group][own],
            None if line.side == Side::Col => self.idle[&line][group],
            None => FAR,
        }
    }

    /// From the cell's column back to its row.
    pub(super) fn back(&self, cell: Cell) -> Option<Value> {
        reachable(self.inward(self.group.cols[cell.col]?, Line::row(cell.row)))
    }

    /// From the cell's row to its column, by the cell itself, whose index is `direct`, or by any other way.
    pub(super) fn forth(&self, cell: Cell, direct: Value) -> Option<Value> {
        let [row, col] = cell.lines();
        let round = match (self.group[row], self.group[col]) {
            (Some(group), _) => self.inward(group, col),
            (_, Some(group)) => self.outward(row, group),
            _ => (0..self.between.len())
                .map(|via| self.outward(row, via) + self.inward(via, col))
                .fold(FAR, Value::min),
        };
        reachable(round.min(direct))
    }
}
