//! The rules that serve the line with the largest penalty: Vogel's, and its variants.

use std::cmp::Reverse;

use super::{Board, Choice, Memory, PenaltyChoice, Reason, Reduction, Rule, TieBreak};
use crate::model::{Least, Line, Matrix, Side, Value};

struct Penalties {
    reduction: Option<Reduction>,
    /// Rows only, each penalised by the sum of its costs' excess over its cheapest.
    total_differences: bool,
}

pub(super) fn vogel(_: &Matrix) -> Box<dyn Rule> {
    Box::new(Penalties {
        reduction: None,
        total_differences: false,
    })
}

pub(super) fn tocm_vogel(costs: &Matrix) -> Box<dyn Rule> {
    let taken = costs.size().per_line(|line| costs.least_of(line));
    let matrix = Matrix::new(costs.size(), |cell| {
        taken.index_of(cell, costs[cell] + costs[cell])
    });
    Box::new(Penalties {
        reduction: Some(Reduction { taken, matrix }),
        total_differences: false,
    })
}

pub(super) fn total_differences(_: &Matrix) -> Box<dyn Rule> {
    Box::new(Penalties {
        reduction: None,
        total_differences: true,
    })
}

/// The two least of at least two values; they may be equal.
pub(crate) fn two_cheapest(mut values: impl Iterator<Item = Value>) -> [Value; 2] {
    let mut two = [
        values.next().unwrap_or_default(),
        values.next().unwrap_or_default(),
    ];
    two.sort_unstable();
    values.fold(two, |[first, second], value| {
        if value >= second {
            [first, second]
        } else {
            [first.min(value), first.max(value)]
        }
    })
}

impl Rule for Penalties {
    fn choose(&self, costs: &Matrix, board: &Board, _: &Memory) -> Option<Choice> {
        let costs = self
            .reduction()
            .map_or(costs, |reduction| &reduction.matrix);
        let live = board.live();
        if live.rows.len() < 2 || live.cols.len() < 2 {
            return Choice::without_working(costs, board);
        }
        let columns = live.lines_of(Side::Col).filter(|_| !self.total_differences);
        let weigh = |line: Line| {
            let values = live.crossings_of(line).map(|cell| costs[cell]);
            let [cheapest, second] = two_cheapest(values.clone());
            let penalty = if self.total_differences {
                values.map(|value| value - cheapest).sum()
            } else {
                second - cheapest
            };
            (line, penalty, cheapest)
        };
        let weighed: Vec<_> = live.lines_of(Side::Row).chain(columns).map(weigh).collect();

        // Ties: the line with the cheapest cell, then line order, which puts rows before columns.
        let by_penalty = weighed
            .iter()
            .map(|&(line, penalty, cheapest)| (Reverse(penalty), (cheapest, line)));
        let largest = Least::among(by_penalty)?;
        let cheapest = Least::among(largest.all().copied())?;
        let (line, runner_up) = (cheapest.first, cheapest.tied.first().copied());
        let broken_by = match runner_up {
            _ if largest.tied.is_empty() => TieBreak::NoTie,
            None => TieBreak::Cheapest,
            Some(next) if next.side != line.side => TieBreak::RowsFirst,
            Some(_) => TieBreak::IndexOrder,
        };

        let rivals: Vec<Line> = largest
            .all()
            .map(|&(_, rival)| rival)
            .filter(|&r| r != line)
            .collect();
        let lines = [&[line], &rivals[..]].concat();
        let choice = Choice::cheapest_of_first(costs, &live, &lines, Reason::Cheapest)?;
        let penalties = weighed
            .iter()
            .map(|&(line, penalty, _)| (line, penalty))
            .collect();
        let evidence = PenaltyChoice {
            penalties,
            line,
            largest: largest.key.0,
            rivals,
            broken_by,
            runner_up,
        };
        Some(Choice {
            reason: Reason::Penalty(Box::new(evidence)),
            computed: weighed.len(),
            ..choice
        })
    }

    fn reduction(&self) -> Option<&Reduction> {
        self.reduction.as_ref()
    }
}
