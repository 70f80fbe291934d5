//! Ford and Fulkerson's primal-dual method. Labelling from the columns instead makes it the market-areas method.

use std::collections::VecDeque;

use fixedbitset::FixedBitSet;

use crate::model::{Amount, Cell, Line, Matrix, Plan, Prices, Side, Sides, Tableau, Total, Value};

/// The lines that the labelling reached.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Labels(Sides<FixedBitSet>);

impl Labels {
    pub(crate) fn has(&self, line: Line) -> bool {
        self.0[line.side].contains(line.index)
    }

    pub(crate) fn on(&self, side: Side) -> impl Iterator<Item = Line> {
        self.0[side].ones().map(move |index| Line::new(side, index))
    }

    pub(crate) fn off(&self, side: Side) -> impl Iterator<Item = Line> {
        self.0[side]
            .zeroes()
            .map(move |index| Line::new(side, index))
    }
}

/// More goods move, at no more than the prices allow.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Augment {
    /// From the line where the labelling began. The cells gain and lose in turn; the first and the last gain.
    pub path: Vec<Cell>,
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

/// Labels breadth first from the lines on `from` with something left. `None` once everything is shipped.
pub(crate) fn next_dual_move(
    costs: &Matrix,
    plan: &Plan,
    left: &Sides<Vec<Amount>>,
    prices: &Prices,
    from: Side,
) -> Option<DualMove> {
    let size = costs.size();
    let index = |cell| prices.index_of(cell, costs[cell]);
    let mut ships_with = vec![Vec::new(); size[from.other()]];
    for cell in plan.cells() {
        ships_with[cell.line(from.other()).index].push(cell);
    }
    let mut labels = Labels(Sides::from_fn(|side| {
        FixedBitSet::with_capacity(size[side])
    }));
    let mut reached_by = size.per_line(|_| None);
    let mut queue: VecDeque<Line> = size.lines_of(from).filter(|&line| left[line] > 0).collect();
    labels.0[from].extend(queue.iter().map(|line| line.index));

    while let Some(line) = queue.pop_front() {
        let onward: Vec<Cell> = if line.side == from {
            size.cells_of(line)
                .filter(|&cell| index(cell) == Value::ZERO)
                .collect()
        } else {
            std::mem::take(&mut ships_with[line.index])
        };
        for cell in onward {
            let next = cell.line(line.side.other());
            if labels.0[next.side].put(next.index) {
                continue;
            }
            reached_by[next] = Some(cell);
            if next.side != from && left[next] > 0 {
                return Some(DualMove::Augment(augment(
                    plan,
                    left,
                    &reached_by,
                    next,
                    labels,
                )));
            }
            queue.push_back(next);
        }
    }

    let unlabelled: Vec<Line> = labels.off(from.other()).collect();
    let crossing = labels
        .on(from)
        .flat_map(|line| unlabelled.iter().map(move |other| line.cell(other.index)));
    let least = crossing.min_by_key(|&cell| index(cell))?;
    Some(DualMove::Reprice(Reprice {
        by: index(least),
        cell: least,
        rising: from,
        labels,
    }))
}

fn augment(
    plan: &Plan,
    left: &Sides<Vec<Amount>>,
    reached_by: &Sides<Vec<Option<Cell>>>,
    end: Line,
    labels: Labels,
) -> Augment {
    let (mut line, mut path) = (end, Vec::new());
    while let Some(cell) = reached_by[line] {
        path.push(cell);
        line = cell.line(line.side.other());
    }
    path.reverse();
    let given_up = path
        .iter()
        .skip(1)
        .step_by(2)
        .map(|&cell| plan.amount(cell));
    Augment {
        amount: given_up.fold(left[line].min(left[end]), Amount::min),
        path,
        labels,
    }
}

impl Reprice {
    /// Changes the prices by `self.by`; backwards if `undo`.
    pub(crate) fn apply(&self, prices: &mut Prices, undo: bool) {
        for side in Side::BOTH {
            let change = if (side == self.rising) != undo {
                self.by
            } else {
                -self.by
            };
            for line in self.labels.on(side) {
                prices[line] += change;
            }
        }
    }
}
