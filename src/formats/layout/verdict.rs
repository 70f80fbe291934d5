//! Judges a group of unread figures by its label: derived from the problem, harmless, or bound to change the answer.

use super::cells::{At, counts_up};
use super::ledger::{Caption, Ledger};
use super::leftovers::{Group, Setting};
use super::sums::{Adder, about_equal, under_either_mark};
use crate::formats::ReadOptions;
use crate::formats::labels::{CostRank, Topic, cost_rank, is_plain_cost, speaks_of};
use crate::formats::sheet::{Kind, Sheet};
use crate::model::{Objective, Side};

/// How many figures of a line of totals are added up again.
const MOST_SUMS: usize = 50;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Verdict {
    Derived,
    Unused,
    ChangesAnswer,
}

impl Verdict {
    fn serious_if(condition: bool) -> Verdict {
        if condition {
            Verdict::ChangesAnswer
        } else {
            Verdict::Unused
        }
    }
}

/// What unread figures are weighed against.
pub(super) struct Judge<'a> {
    pub sheets: &'a [Sheet],
    pub ledger: &'a Ledger,
    pub options: &'a ReadOptions,
}

impl Judge<'_> {
    pub(super) fn verdict(&self, group: &Group) -> Verdict {
        let cells = group.figures();
        let is_zero = under_either_mark(self.sheets, |adder| {
            nonzero_values(&cells, adder).is_empty()
        });
        let is_rival = self.is_rival(group);
        match group.topic() {
            Topic::Result => Verdict::Derived,
            Topic::Charge | Topic::Floor => Verdict::serious_if(!is_zero),
            Topic::Limit => Verdict::ChangesAnswer,
            Topic::Cost | Topic::Rate | Topic::Gain if group.setting == Setting::Plan => {
                Verdict::Derived
            }
            Topic::Rate => Verdict::serious_if(!is_zero && (group.count == 1 || !is_rival)),
            // A lone cost is the total of a plan, unless there are distances for it to multiply.
            Topic::Cost if group.count == 1 && !group.is_by_place => {
                Verdict::serious_if(self.ledger.costs_are == Caption::Distances)
            }
            Topic::Cost => Verdict::serious_if(!is_zero && !is_rival),
            Topic::Distance => Verdict::serious_if(self.ledger.costs_are == Caption::Partial),
            Topic::Gain if group.setting == Setting::Problem || self.is_outcome(group) => {
                Verdict::Unused
            }
            Topic::Gain if is_rival && self.options.objective == Some(Objective::Min) => {
                Verdict::Unused
            }
            Topic::Gain => Verdict::serious_if(!is_zero),
            // A place could be called so, and have such figures by chance.
            Topic::Total if self.is_like_a_place(group) => Verdict::Unused,
            _ if self.repeats_amounts(&cells) => Verdict::Derived,
            // Beside supplies that were read, another capacity limits something else.
            Topic::Capacity => Verdict::serious_if(group.setting == Setting::Other),
            Topic::Total if is_zero || self.are_sums(&cells) => Verdict::Derived,
            Topic::Quantity | Topic::Total if group.setting == Setting::Plan => Verdict::Derived,
            Topic::Unknown if group.tag.is_none() && (is_zero || self.are_numbering(group)) => {
                Verdict::Derived
            }
            Topic::Amount if is_zero => Verdict::Derived,
            _ => Verdict::Unused,
        }
    }

    /// Whether `group` could take the place of the costs that were read, rather than add to them.
    fn is_rival(&self, group: &Group) -> bool {
        let is_turned_down =
            self.options.sheet.is_some() && !self.ledger.has_read_from(group.sheet);
        let is_alike = self.ledger.costs_are != Caption::Partial
            && group
                .label(self.sheets)
                .is_some_and(|label| is_plain_cost(&label));
        group.setting == Setting::Problem
            || (group.count >= self.ledger.cost_count && (is_turned_down || is_alike))
    }

    /// Whether `group` is part of a solution, as in "Profit, 878".
    pub(super) fn is_outcome(&self, group: &Group) -> bool {
        let is_lone_profit = group.count == 1
            && !group.is_by_place
            && group.label(self.sheets).is_some_and(|label| {
                speaks_of(&label, Objective::Max) && cost_rank(&label) == Some(CostRank::Cost)
            });
        is_lone_profit || group.setting == Setting::Plan || group.topic() == Topic::Result
    }

    /// Whether `group` is a line of the tableau itself, with a figure for each cost and for the amount.
    fn is_like_a_place(&self, group: &Group) -> bool {
        Side::BOTH.into_iter().any(|side| {
            let amounts = &self.ledger.amounts;
            let edge = group.last.line(side.other());
            let on_edge = |at: &At| at.sheet == group.sheet && at.cell.line(edge.side) == edge;
            group.count == amounts[side.other()].len() + 1
                && group.cells[0].line(side) == group.last.line(side)
                && amounts[side].first().is_some_and(on_edge)
                && group.setting != Setting::Plan
        })
    }

    fn are_numbering(&self, group: &Group) -> bool {
        counts_up(&self.sheets[group.sheet], group.cells.iter().copied())
    }

    /// Whether `cells` are the supplies or the demands again, or one of their totals, or the gap between those.
    fn repeats_amounts(&self, cells: &[At]) -> bool {
        let amounts = &self.ledger.amounts;
        under_either_mark(self.sheets, |adder| {
            let supply = adder.sum(&amounts.rows);
            let demand = adder.sum(&amounts.cols);
            let totals = [supply, demand, (supply - demand).abs()];
            let is_total = cells.len() == 1
                && totals
                    .iter()
                    .any(|&total| about_equal(total, adder.sum(cells).abs()));
            is_total || is_copy(cells, &amounts.rows, adder) || is_copy(cells, &amounts.cols, adder)
        })
    }

    /// Whether each of `cells` is the sum of the figures just before it, along its row or its column.
    fn are_sums(&self, cells: &[At]) -> bool {
        let mut cells = cells.iter().take(MOST_SUMS);
        cells.all(|&at| self.is_sum(at, Side::Row) || self.is_sum(at, Side::Col))
    }

    fn is_sum(&self, at: At, along: Side) -> bool {
        let line = at.cell.line(along);
        under_either_mark(self.sheets, |adder| {
            let mut total = 0.0;
            for index in (0..at.cell.line(along.other()).index).rev() {
                let term = At::new(at.sheet, line.cell(index));
                total += adder.value(term);
                if term.kind(self.sheets) == Kind::Number && about_equal(total, adder.value(at)) {
                    return true;
                }
            }
            false
        })
    }
}

fn is_copy(cells: &[At], original: &[At], adder: Adder<'_>) -> bool {
    cells.len() <= original.len() && nonzero_values(cells, adder) == nonzero_values(original, adder)
}

fn nonzero_values(cells: &[At], adder: Adder<'_>) -> Vec<f64> {
    let values = cells.iter().map(|&at| adder.value(at));
    values.filter(|&value| value != 0.0).collect()
}
