//! López Ruiz's rule (2010): avoid the highest cost by serving its column first.

use std::cmp::Reverse;

use super::penalty::two_cheapest;
use super::{Board, Choice, Memory, Reason, Rule};
use crate::model::{Least, Line, Matrix, Side};

pub(super) struct Lopez;

impl Rule for Lopez {
    fn choose(&self, costs: &Matrix, board: &Board, memory: &Memory) -> Option<Choice> {
        let open = board.open();
        if let Memory::Column(col) = *memory
            && board.is_line_open(Line::col(col))
        {
            return Choice::cheapest(costs, open.crossings_of(Line::col(col)), Reason::SameColumn);
        }
        let column_costs = |column| open.crossings_of(column).map(|cell| costs[cell]);
        let by_highest = open
            .lines_of(Side::Col)
            .map(|column| (Reverse(column_costs(column).max()), column));
        let holders = Least::among(by_highest)?;
        let difference = |&column: &Line| {
            let [cheapest, second] = two_cheapest(column_costs(column));
            (column.index, second - cheapest)
        };
        let mut differences: Vec<_> = holders.all().map(difference).collect();

        // The largest d decides, and is no free tie. Between equal d the leftmost column wins.
        let columns = Least::among(differences.iter().map(|&(col, d)| (Reverse(d), col)))?;
        let computed = if differences.len() > 1 {
            differences.len()
        } else {
            0
        };
        differences.truncate(computed);
        let reason = Reason::HighestCost {
            highest: holders.key.0?,
            differences,
        };
        let lines: Vec<Line> = columns.all().map(|&col| Line::col(col)).collect();
        Some(Choice {
            computed,
            ..Choice::cheapest_of_first(costs, open, &lines, reason)?
        })
    }
}
