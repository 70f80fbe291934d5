//! Ford and Fulkerson's primal-dual method. Labelling from the columns instead makes it the market-areas method.
//!
//! No index `c - u - v` is ever negative, and goods ship only on *admissible* cells, whose index is 0. Each step
//! labels the lines that can be reached from those with something left. If the labels reach a line on the other
//! side with something left, more is shipped along that path. If not, the prices change to admit another cell.

use std::collections::VecDeque;

use fixedbitset::FixedBitSet;

use crate::model::{
    Amount, Cell, Line, Loop, Matrix, Plan, Prices, Side, Sides, Tableau, Total, Value,
};

/// The lines that the labelling reached.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Labels(Sides<FixedBitSet>);

impl Labels {
    fn none(size: Sides<usize>) -> Self {
        Labels(Sides::from_fn(|side| {
            FixedBitSet::with_capacity(size[side])
        }))
    }

    pub(super) fn add(&mut self, line: Line) {
        self.0[line.side].insert(line.index);
    }

    pub(crate) fn has(&self, line: Line) -> bool {
        self.0[line.side].contains(line.index)
    }

    pub(crate) fn labelled(&self, side: Side) -> impl Iterator<Item = Line> {
        self.0[side].ones().map(move |index| Line::new(side, index))
    }

    pub(crate) fn unlabelled(&self, side: Side) -> impl Iterator<Item = Line> {
        self.0[side]
            .zeroes()
            .map(move |index| Line::new(side, index))
    }
}

/// More goods move, at no more than the prices allow.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Augment {
    /// From the line where the labelling began.
    pub path: Loop,
    pub amount: Amount,
    pub labels: Labels,
}

/// Nothing more can move, so the prices change until another cell is admissible.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Reprice {
    pub by: Value,
    /// The first cell that becomes admissible.
    pub cell: Cell,
    /// The labelled lines on this side rise; those on the other side fall.
    pub rising: Side,
    pub labels: Labels,
}

impl Reprice {
    pub(crate) fn apply(&self, prices: &mut Prices) {
        self.change(prices, self.by);
    }

    pub(crate) fn revert(&self, prices: &mut Prices) {
        self.change(prices, -self.by);
    }

    fn change(&self, prices: &mut Prices, by: Value) {
        for line in self.labels.labelled(self.rising) {
            prices[line] += by;
        }
        for line in self.labels.labelled(self.rising.other()) {
            prices[line] -= by;
        }
    }
}

pub(crate) enum DualMove {
    Augment(Augment),
    Reprice(Reprice),
}

/// The prices before the first step. Market areas start with no surcharge, so with no second reduction.
pub(crate) fn first_prices(costs: &Matrix, from: Side) -> Prices {
    let mut prices = costs.reductions(from);
    if from == Side::Col {
        prices.rows.fill(Value::ZERO);
    }
    prices
}

/// No plan can cost less than this, as long as no index is negative.
pub(crate) fn lower_bound(tableau: &Tableau, prices: &Prices) -> Total {
    tableau
        .size()
        .lines()
        .map(|line| prices[line].times(tableau.amounts()[line]))
        .sum()
}

/// The state of the method between two steps.
pub(crate) struct PrimalDual<'a> {
    pub costs: &'a Matrix,
    pub plan: &'a Plan,
    /// The supplies and demands that are left.
    pub left: &'a Sides<Vec<Amount>>,
    pub prices: &'a Prices,
    /// The side that the labels start from.
    pub from: Side,
}

/// Where the labels went.
struct Labelling {
    labels: Labels,
    /// Per line, the cell that its label came along.
    reached_by: Sides<Vec<Option<Cell>>>,
    /// The line on the far side with something left, if they reached one.
    breakthrough: Option<Line>,
}

impl PrimalDual<'_> {
    /// The next step while something is left to ship. A balanced tableau always has one.
    pub(crate) fn next_move(&self) -> Option<DualMove> {
        let labelling = self.label();
        match labelling.breakthrough {
            Some(end) => Some(DualMove::Augment(self.augment(labelling, end))),
            None => self.reprice(labelling.labels).map(DualMove::Reprice),
        }
    }

    /// The lines that can be reached from those with something left.
    pub(super) fn labels(&self) -> Labels {
        self.label().labels
    }

    fn index(&self, cell: Cell) -> Value {
        self.prices.index_of(cell, self.costs[cell])
    }

    /// Breadth first and in index order: outward along admissible cells, and back along cells that ship.
    fn label(&self) -> Labelling {
        let size = self.costs.size();
        let far_side = self.from.other();
        let mut shipping_cells = vec![Vec::new(); size[far_side]];
        for cell in self.plan.cells() {
            shipping_cells[cell.line(far_side).index].push(cell);
        }
        let mut labelling = Labelling {
            labels: Labels::none(size),
            reached_by: size.per_line(|_| None),
            breakthrough: None,
        };
        let mut queue = VecDeque::new();
        for line in size.lines_of(self.from) {
            if self.left[line] > 0 {
                labelling.labels.add(line);
                queue.push_back(line);
            }
        }

        while let Some(line) = queue.pop_front() {
            let onward = if line.side == far_side {
                std::mem::take(&mut shipping_cells[line.index])
            } else {
                self.admissible_cells(line)
            };
            for cell in onward {
                let next = cell.line(line.side.other());
                if labelling.labels.has(next) {
                    continue;
                }
                labelling.labels.add(next);
                labelling.reached_by[next] = Some(cell);
                if next.side == far_side && self.left[next] > 0 {
                    labelling.breakthrough = Some(next);
                    return labelling;
                }
                queue.push_back(next);
            }
        }
        labelling
    }

    fn admissible_cells(&self, line: Line) -> Vec<Cell> {
        let cells = self.costs.size().cells_of(line);
        cells
            .filter(|&cell| self.index(cell) == Value::ZERO)
            .collect()
    }

    /// Follows the labels back from `end`, and ships all that the path and its two ends allow.
    fn augment(&self, labelling: Labelling, end: Line) -> Augment {
        let mut start = end;
        let mut cells = Vec::new();
        while let Some(cell) = labelling.reached_by[start] {
            cells.push(cell);
            start = cell.line(start.side.other());
        }
        cells.reverse();
        let path = Loop::new(cells);
        let at_ends = self.left[start].min(self.left[end]);
        Augment {
            amount: at_ends.min(path.theta(self.plan)),
            path,
            labels: labelling.labels,
        }
    }

    /// By the least index of the cells from a labelled line to an unlabelled one on the far side.
    fn reprice(&self, labels: Labels) -> Option<Reprice> {
        let unlabelled: Vec<Line> = labels.unlabelled(self.from.other()).collect();
        let cell = labels
            .labelled(self.from)
            .flat_map(|line| unlabelled.iter().map(move |far| line.cell(far.index)))
            .min_by_key(|&cell| self.index(cell))?;
        Some(Reprice {
            by: self.index(cell),
            cell,
            rising: self.from,
            labels,
        })
    }
}
