//! Notices for what stands next to a problem, looks like a part of it, and is not read.

use super::frame::{Frame, Grid};
use super::{At, counts_up};
use crate::base::lang::phrase;
use crate::base::text::excerpt;
use crate::formats::Diagnostic;
use crate::formats::labels::{amount_side, cost_rank, is_outcome, is_total, may_be_a_place};
use crate::formats::sheet::{Kind, Sheet};
use crate::model::{Cell, Line, Side};

/// How many lines from the amounts are looked at, and how far before its first figure a line has its heading.
const REACH: usize = 2;

pub(super) fn notices(frame: &Frame, sheets: &[Sheet]) -> Vec<Diagnostic> {
    let mut headings: Vec<At> = match &frame.amounts {
        Some(amounts) => [&amounts.rows, &amounts.cols]
            .into_iter()
            .flat_map(|cells| beside_amounts(cells, frame, sheets))
            .collect(),
        None => frame
            .grid
            .iter()
            .flat_map(|grid| around_costs(grid, sheets))
            .collect(),
    };
    headings.dedup();
    let numbered = frame
        .grid
        .as_ref()
        .and_then(|grid| numbers_as_names(grid, sheets));
    headings
        .into_iter()
        .map(|heading| notice(heading, sheets))
        .chain(numbered)
        .collect()
}

/// A place whose costs are 1, 2, 3, … cannot be told from a heading that numbers the places across.
fn numbers_as_names(grid: &Grid, sheets: &[Sheet]) -> Option<Diagnostic> {
    let corner = At {
        sheet: grid.sheet,
        cell: Cell::new(grid.names.cols?, grid.names.rows?),
    };
    let is_numbered = |side: Side| {
        let names = grid.along(side, corner.cell.line(side.other()).index);
        counts_up(&sheets[grid.sheet], names.into_iter().map(|at| at.cell))
    };
    let text = excerpt(&corner.entry(sheets).text());
    (may_be_a_place(&text) && Side::BOTH.into_iter().any(is_numbered)).then(|| {
        let message = phrase!(
            "the numbers after `{text}` are read as names; if they are its costs, add a line of names before them",
            "los números tras `{text}` se leen como nombres; si son sus costes, añade antes una línea de nombres"
        );
        corner.fault(sheets, message)
    })
}

pub(super) fn notice(heading: At, sheets: &[Sheet]) -> Diagnostic {
    let text = excerpt(&heading.entry(sheets).text());
    heading.fault(
        sheets,
        phrase!("`{text}` is not used", "`{text}` no se usa"),
    )
}

/// The headings of other figures that run alongside `amounts`: next month's demand, a production cost.
fn beside_amounts(amounts: &[At], frame: &Frame, sheets: &[Sheet]) -> Vec<At> {
    let (Some(grid), Some(&first)) = (&frame.grid, amounts.iter().min_by_key(|at| at.cell)) else {
        return Vec::new();
    };
    let sheet = &sheets[first.sheet];
    let is_used = |at: At| {
        let slack_costs = Side::BOTH
            .into_iter()
            .filter_map(|side| frame.slack_costs[side].as_ref())
            .flatten();
        grid.holds(at)
            || frame
                .amount_cells()
                .chain(slack_costs.copied())
                .any(|used| used == at)
    };
    let heading_of = |line: Line| {
        let start = first.cell.line(line.side.other()).index;
        let at = |index| At {
            cell: line.cell(index),
            ..first
        };
        let heading = (start.saturating_sub(REACH)..start)
            .rev()
            .find(|&index| !sheet.is_empty(line.cell(index)))?;
        let text = sheet.text(line.cell(heading));
        let is_full = || {
            amounts
                .iter()
                .all(|own| sheet.is_number(line.cell(own.cell.line(line.side.other()).index)))
        };
        let is_input = amount_side(&text).is_some()
            || cost_rank(&text).is_some()
            || (sheet.kind(line.cell(heading)) == Kind::Text && !is_outcome(&text));
        (is_input && !is_used(at(start)) && is_full()).then(|| at(heading))
    };
    let lines = first.cell.lines().into_iter();
    let own = lines.filter(|&line| {
        amounts.len() > 1 && amounts.iter().all(|at| at.cell.line(line.side) == line)
    });
    own.flat_map(|own| {
        (own.index.saturating_sub(REACH)..=own.index + REACH).map(move |at| Line::new(own.side, at))
    })
    .filter_map(heading_of)
    .collect()
}

/// The names of the columns just before and after a matrix, and of a row under it that holds something.
fn around_costs(grid: &Grid, sheets: &[Sheet]) -> Vec<At> {
    let (sheet, below) = (&sheets[grid.sheet], grid.last(Side::Row) + 1);
    let before = grid
        .first_cell()
        .col
        .checked_sub(1)
        .filter(|&col| Some(col) != grid.names.rows);
    let cols = before
        .into_iter()
        .chain([grid.last(Side::Col) + 1])
        .map(Line::col);
    let is_filled = grid
        .along(Side::Col, below)
        .iter()
        .all(|at| !sheet.is_empty(at.cell));
    let names = cols
        .chain(is_filled.then_some(Line::row(below)))
        .filter_map(|line| Some(line.cell(grid.names[line.side]?)));
    names
        .filter(|&cell| sheet.kind(cell) == Kind::Text && !is_total(&sheet.text(cell)))
        .map(|cell| At {
            sheet: grid.sheet,
            cell,
        })
        .collect()
}
