//! The supply-left layout with names and no labels, which its empty corner of two cells by two gives away.

use super::cells::{Parsed, counts_up, filled_rows, first_filled, has_number, last_filled};
use super::placement::{Orientation, Placement};
use super::region::Region;
use crate::formats::sheet::{Kind, Sheet};
use crate::model::{Side, Sides};

pub(super) struct WideCornerTableau {
    costs: Region,
    /// The column of the supplies, and the row of the demands.
    edges: Sides<usize>,
    /// The costs with their amounts and names.
    pub whole: Region,
}

impl WideCornerTableau {
    pub(super) fn placement(&self, sheets: &[Sheet]) -> Parsed<Placement> {
        Placement::bordered(self.costs.clone(), self.edges, Orientation::Usual, sheets)
    }
}

pub(super) fn find(sheets: &[Sheet], index: usize) -> Option<WideCornerTableau> {
    let sheet = &sheets[index];
    let mut rows = filled_rows(sheet).skip_while(|&row| is_title(sheet, row));
    let top = rows.next()?;
    let second = rows.next()?;
    let start = first_filled(sheet, top)?.col;
    let left = start.checked_sub(2)?;
    let end = last_filled(sheet, top)?
        .col
        .max(last_filled(sheet, second)?.col);
    let rows: Vec<usize> = rows.take_while(|&row| has_figures(sheet, row)).collect();
    if !starts_at(sheet, second, start) || !rows.iter().any(|&row| starts_at(sheet, row, left)) {
        return None;
    }

    let cols = (start..=end).collect();
    let mut costs = Region {
        sheet: index,
        lines: Sides { rows, cols },
        names: Sides::default(),
    };
    let mut edges = Sides::default();
    for side in Side::BOTH {
        let [outer, inner] = side.pick([left, left + 1], [top, second]);
        let outer_has_names = holds_names(&costs, side, outer, sheet);
        if outer_has_names == holds_names(&costs, side, inner, sheet) {
            return None;
        }
        costs.names[side] = Some(if outer_has_names { outer } else { inner });
        edges[side] = if outer_has_names { inner } else { outer };
    }
    let mut whole = costs.clone();
    whole.lines.rows = (top..=costs.last(Side::Row)).collect();
    whole.lines.cols = (left..=end).collect();
    Some(WideCornerTableau {
        costs,
        edges,
        whole,
    })
}

fn is_title(sheet: &Sheet, row: usize) -> bool {
    sheet.filled_row(row).nth(1).is_none() && !has_number(sheet, row)
}

fn has_figures(sheet: &Sheet, row: usize) -> bool {
    sheet
        .filled_row(row)
        .any(|cell| sheet.kind(cell) != Kind::Text)
}

fn starts_at(sheet: &Sheet, row: usize, col: usize) -> bool {
    first_filled(sheet, row).is_some_and(|cell| cell.col == col)
}

/// Whether the line `across` could name the lines on `side`: half of it is words, or it counts up.
fn holds_names(costs: &Region, side: Side, across: usize, sheet: &Sheet) -> bool {
    let cells = costs.along(side, across);
    let numbers = cells.iter().filter(|at| sheet.is_number(at.cell)).count();
    numbers * 2 <= cells.len() || counts_up(sheet, cells.iter().map(|at| at.cell))
}
