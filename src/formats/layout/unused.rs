//! Notices about the names at the edges of a cost matrix, where the reading could have gone another way.

use std::collections::HashMap;

use super::cells::{At, counts_up};
use super::placement::Placement;
use super::region::Region;
use crate::base::lang::phrase;
use crate::base::text::excerpt;
use crate::formats::Diagnostic;
use crate::formats::imported::MOST_NAMES_COMPARED;
use crate::formats::labels::{is_total, may_be_a_place, name_key};
use crate::formats::routes::two_places;
use crate::formats::sheet::{Kind, Sheet};
use crate::model::{Cell, Line, Side};

pub(super) fn notices(placement: &Placement, sheets: &[Sheet]) -> Vec<Diagnostic> {
    let mut notices = Vec::new();
    let Some(costs) = &placement.region else {
        return notices;
    };
    if placement.amounts.is_none() {
        for name in names_without_costs(costs, sheets) {
            notices.push(notice(name, sheets));
        }
    }
    notices.extend(numbers_as_names(costs, sheets));
    for side in Side::BOTH {
        notices.extend(place_called_total(costs, side, sheets));
        notices.extend(second_spelling(costs, side, sheets));
    }
    notices
}

/// Says that the line under `heading` is not read.
pub(super) fn notice(heading: At, sheets: &[Sheet]) -> Diagnostic {
    let label = excerpt(&heading.text(sheets));
    let message = phrase!(table_label_unused, label);
    heading.fault(sheets, message)
}

/// The names of the columns just before and after a matrix, and of a full row under it.
fn names_without_costs(costs: &Region, sheets: &[Sheet]) -> Vec<At> {
    let mut lines = Vec::new();
    if let Some(before) = costs.first_cell().col.checked_sub(1)
        && Some(before) != costs.names.rows
    {
        lines.push(Line::col(before));
    }
    lines.push(Line::col(costs.last(Side::Col) + 1));
    let below = costs.last(Side::Row) + 1;
    let cells_below = costs.along(Side::Col, below);
    if cells_below.iter().all(|at| at.kind(sheets) != Kind::Empty) {
        lines.push(Line::row(below));
    }
    let names = lines.into_iter().filter_map(|line| costs.name_cell(line));
    names
        .filter(|name| name.kind(sheets) == Kind::Text && !is_total(&name.text(sheets)))
        .collect()
}

/// A place whose costs are 1, 2, 3, … cannot be told from a heading that numbers the places across.
fn numbers_as_names(costs: &Region, sheets: &[Sheet]) -> Option<Diagnostic> {
    let corner = At::new(costs.sheet, Cell::new(costs.names.cols?, costs.names.rows?));
    let text = excerpt(&corner.text(sheets));
    let is_numbered = Side::BOTH.into_iter().any(|side| {
        let names = costs.name_cells(side);
        counts_up(&sheets[costs.sheet], names.iter().map(|at| at.cell))
    });
    if !is_numbered || !may_be_a_place(&text) {
        return None;
    }
    let message = phrase!(table_numbers_as_names, text);
    Some(corner.fault(sheets, message))
}

/// The first place on `side` that is called a total.
fn place_called_total(costs: &Region, side: Side, sheets: &[Sheet]) -> Option<Diagnostic> {
    let mut names = costs.name_cells(side).into_iter();
    let at = names.find(|at| is_total(&at.text(sheets)))?;
    let name = excerpt(&at.text(sheets));
    let message = phrase!(table_place_called_total, name);
    Some(at.fault(sheets, message))
}

/// The first place on `side` whose name differs from an earlier one only in case or spacing.
fn second_spelling(costs: &Region, side: Side, sheets: &[Sheet]) -> Option<Diagnostic> {
    let mut spellings = HashMap::new();
    for at in costs.name_cells(side).into_iter().take(MOST_NAMES_COMPARED) {
        let name = at.name(sheets);
        let earlier = spellings.entry(name_key(&name)).or_insert(name.clone());
        if *earlier != name {
            return Some(at.fault(sheets, two_places(earlier, &name)));
        }
    }
    None
}
