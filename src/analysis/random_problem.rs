//! The ingredients of seeded problems. Whole numbers only, so that a seed means the same on every platform.

use std::collections::{BTreeMap, BTreeSet};

use crate::base::random::Random;
use crate::model::{Cell, Draft, DraftCosts, Figure, Line, Problem, Sides, WrittenLimits};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum CostKind {
    /// Each cost is drawn from 1 to 99.
    Uniform,
    /// Each cost is the distance between two places scattered over a square of side 100.
    Geometric,
}

/// A problem in whole numbers.
#[derive(Clone, Debug)]
pub(super) struct Figures {
    pub amounts: Sides<Vec<i64>>,
    pub costs: Costs,
    pub capacities: BTreeMap<Cell, i64>,
}

#[derive(Clone, Debug)]
pub(super) enum Costs {
    /// Row by row.
    Table(Vec<i64>),
    Map(Sides<Vec<[i64; 2]>>),
}

impl Costs {
    /// Costs from 1 to `most`, or places on a square from 0 to `most`.
    pub(super) fn draw(random: &mut Random, kind: CostKind, size: Sides<usize>, most: i64) -> Self {
        match kind {
            CostKind::Uniform => {
                Costs::Table(size.cells().map(|_| random.within(1..=most)).collect())
            }
            CostKind::Geometric => Costs::Map(size.per_line(|_| place(random, most))),
        }
    }

    pub(super) fn of(&self, cell: Cell, size: Sides<usize>) -> i64 {
        match self {
            Costs::Table(costs) => costs[cell.row * size.cols + cell.col],
            Costs::Map(places) => {
                let [from, to] = cell.lines().map(|line| places[line]);
                let squared = (from[0] - to[0]).pow(2) + (from[1] - to[1]).pow(2);
                // Twice the distance, rounded down, then halved upwards: the nearest whole number.
                (((4 * squared).isqrt() + 1) / 2).max(1)
            }
        }
    }

    /// Draws one cost, or one place, again.
    pub(super) fn redraw_one(&mut self, random: &mut Random, most: i64) {
        match self {
            Costs::Table(costs) => {
                let at = random.below(costs.len());
                costs[at] = random.within(1..=most);
            }
            Costs::Map(places) => {
                let at = random.below(places.rows.len() + places.cols.len());
                let line = match at.checked_sub(places.rows.len()) {
                    None => Line::row(at),
                    Some(col) => Line::col(col),
                };
                places[line] = place(random, most);
            }
        }
    }
}

fn place(random: &mut Random, most: i64) -> [i64; 2] {
    [random.within(0..=most), random.within(0..=most)]
}

/// `total` cut at random into `count` parts of at least 1.
pub(super) fn cut(random: &mut Random, total: i64, count: usize) -> Vec<i64> {
    let mut cuts = BTreeSet::from([0, total]);
    while cuts.len() <= count {
        cuts.insert(random.within(1..=total));
    }
    cuts.iter()
        .zip(cuts.iter().skip(1))
        .map(|(from, to)| to - from)
        .collect()
}

impl Figures {
    /// `None` if the size is past the limits.
    pub(super) fn problem(&self) -> Option<Problem> {
        let size = Sides::from_fn(|side| self.amounts[side].len());
        let costs = size
            .cells()
            .map(|cell| Figure::whole(self.costs.of(cell, size)));
        let mut draft = Draft::new(size, DraftCosts::Figures(costs.collect()));
        draft.amounts = Some(size.per_line(|line| Figure::whole(self.amounts[line])));
        for (&cell, &capacity) in &self.capacities {
            draft.limits.push((
                cell,
                WrittenLimits::new(None, Some(Figure::whole(capacity))),
            ));
        }
        if let Costs::Map(places) = &self.costs {
            draft.map =
                Some(size.per_line(|line| places[line].map(|coordinate| coordinate as f64)));
        }
        draft.build().ok().map(|(problem, _)| problem)
    }
}
