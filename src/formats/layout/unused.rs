//! Notices for what stands next to a problem, looks like a part of it, and is not read.

use super::frame::{Frame, Grid};
use super::{At, counts_up};
use crate::base::lang::phrase;
use crate::base::text::excerpt;
use crate::formats::Diagnostic;
use crate::formats::labels::{is_total, may_be_a_place};
use crate::formats::sheet::{Kind, Sheet};
use crate::model::{Cell, Line, Side};

pub(super) fn notices(frame: &Frame, sheets: &[Sheet]) -> Vec<Diagnostic> {
    let headings = match (&frame.grid, &frame.amounts) {
        (Some(grid), None) => around_costs(grid, sheets),
        _ => Vec::new(),
    };
    let numbered = frame
        .grid
        .as_ref()
        .and_then(|grid| numbers_as_names(grid, sheets));
    headings
        .into_iter()
        .map(|heading| notice(heading, sheets))
        .chain(numbered)
        .chain(
            frame
                .grid
                .iter()
                .flat_map(|grid| places_called_total(grid, sheets)),
        )
        .collect()
}

/// The first place on each side that is called a total, though its figures are no sums.
fn places_called_total(grid: &Grid, sheets: &[Sheet]) -> Vec<Diagnostic> {
    let mut notices = Vec::new();
    for side in Side::BOTH {
        let names = grid.names[side].map(|names| grid.along(side, names));
        let mut names = names.into_iter().flatten();
        if let Some(at) = names.find(|at| is_total(&at.entry(sheets).text())) {
            let name = excerpt(&at.entry(sheets).text());
            let message = phrase!(
                "`{name}` is read as a place; if it is a total of the others, remove it",
                "`{name}` se lee como un lugar; si es un total de los demás, quítalo"
            );
            notices.push(at.fault(sheets, message));
        }
    }
    notices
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
