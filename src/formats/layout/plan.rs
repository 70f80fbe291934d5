//! Tells a table of shipments from a table of costs. Both have the same names and amounts around them.

use super::cells::At;
use super::placement::Placement;
use super::region::Region;
use super::sums::{Adder, is_nought, under_either_mark};
use crate::formats::sheet::{Kind, Sheet};
use crate::model::{Line, Side};

/// A spreadsheet's solver leaves its answers off by up to this share.
const SOLVER_TOLERANCE: f64 = 1e-5;
const RELATIONS: [&str; 6] = ["<=", "=", ">=", "≤", "≥", "=<"];

pub(super) fn looks_like_plan(placement: &Placement, sheets: &[Sheet]) -> bool {
    let Some(region) = &placement.region else {
        return false;
    };
    let Some(amounts) = &placement.amounts else {
        return false;
    };
    for side in Side::BOTH {
        if under_either_mark(sheets, |adder| adds_up(region, side, &amounts[side], adder)) {
            return true;
        }
    }
    let is_unsolved = placement.cost_cells().all(|at| is_nought(at.entry(sheets)));
    is_unsolved || has_constraints(region, &amounts.rows, sheets)
}

/// Whether each line on `side` adds up to its amount.
fn adds_up(region: &Region, side: Side, amounts: &[At], adder: Adder<'_>) -> bool {
    for (&index, &at) in region.lines[side].iter().zip(amounts) {
        let shipped = adder.sum(&region.along(side.other(), index));
        let amount = adder.value(at);
        if (shipped - amount).abs() > SOLVER_TOLERANCE * amount {
            return false;
        }
    }
    adder.sum(amounts) > 0.0
}

/// Whether each row ends as a solver's constraint does: a sum, a relation such as `<=`, and the amount.
fn has_constraints(region: &Region, amounts: &[At], sheets: &[Sheet]) -> bool {
    for &amount in amounts {
        let relation = amount.in_column(amount.cell.col.saturating_sub(1));
        let is_constraint = amount.sheet == region.sheet
            && region.has_line(Line::row(amount.cell.row))
            && RELATIONS.contains(&&*relation.text(sheets))
            && sum_before(amount).kind(sheets) == Kind::Number;
        if !is_constraint {
            return false;
        }
    }
    !region.holds(sum_before(amounts[0]))
}

fn sum_before(amount: At) -> At {
    amount.in_column(amount.cell.col.saturating_sub(2))
}
