//! The shortest paths between all the lines of an optimal plan.

use std::collections::HashMap;

use rayon::prelude::*;

use super::residual::Residual;
use super::shortest_paths::{FAR, ShortestPaths, reachable};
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
        let between: Vec<Vec<Value>> = (0..exits.len())
            .into_par_iter()
            .map(|group| progress.advance(1).map(|()| from_group(group, exits)))
            .collect::<Result<_, _>>()?;
        let mut idle = HashMap::new();
        for line in residual.tableau.size().lines() {
            if residual.group[line].is_none() {
                progress.advance(0)?;
                idle.insert(line, of_idle_line(residual, line, &between));
            }
        }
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

fn from_group(group: usize, exits: &[Vec<Value>]) -> Vec<Value> {
    let mut start = vec![FAR; exits.len()];
    start[group] = Value::ZERO;
    let mut paths = ShortestPaths::new(start);
    paths.settle_all(FAR, |group| &exits[group]);
    paths.distance
}

/// Such a line reaches a near group by one of its own cells, and any far group from there.
fn of_idle_line(residual: &Residual<'_>, line: Line, between: &[Vec<Value>]) -> Vec<Value> {
    let mut least = vec![FAR; between.len()];
    for (near, link) in residual.links(line).into_iter().enumerate() {
        for (far, least) in least.iter_mut().enumerate() {
            let onward = line.side.pick(between[near][far], between[far][near]);
            *least = (link + onward).min(*least);
        }
    }
    least
}
