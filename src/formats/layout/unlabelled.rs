//! A lone block of figures: a tableau that its corner gives away, or an assignment problem.

use std::collections::HashSet;

use super::figures::{about_equal, rough, under_either_mark};
use super::frame::{Frame, Grid};
use super::{At, Reading, counts_up};
use crate::base::lang::phrase;
use crate::formats::labels::{amount_side, are_in_series, is_statistic, is_total};
use crate::formats::sheet::{Kind, Sheet};
use crate::formats::{Arrangement, DecimalMark};
use crate::model::{Cell, Line, Side, Sides};

/// The supply-left layout with names, which its empty corner of two cells by two gives away. Returns the
/// rectangle that it covers, too.
pub(super) fn with_wide_corner(sheets: &[Sheet], index: usize) -> Option<Reading<(Frame, Grid)>> {
    let sheet = &sheets[index];
    let start = |row| sheet.filled_row(row).next().map(|cell| cell.col);
    let is_title = |&row: &usize| {
        sheet.filled_row(row).nth(1).is_none()
            && !sheet.filled_row(row).any(|cell| sheet.is_number(cell))
    };
    let mut rows = (0..sheet.height())
        .filter(|&row| start(row).is_some())
        .skip_while(is_title);
    let (top, second) = (rows.next()?, rows.next()?);
    let left = start(top)
        .filter(|&col| start(second) == Some(col))?
        .checked_sub(2)?;
    let has_figures = |&row: &usize| {
        sheet
            .filled_row(row)
            .any(|cell| sheet.kind(cell) != Kind::Text)
    };
    let rows: Vec<usize> = rows.take_while(has_figures).collect();
    let end = sheet
        .filled_row(top)
        .next_back()?
        .col
        .max(sheet.filled_row(second).next_back()?.col);
    rows.iter().find(|&&row| start(row) == Some(left))?;

    let mut grid = Grid {
        sheet: index,
        lines: Sides {
            rows,
            cols: (left + 2..=end).collect(),
        },
        names: Sides::default(),
    };
    let mut edges = Sides::default();
    for (side, [outer, inner]) in [(Side::Row, [left, left + 1]), (Side::Col, [top, second])] {
        let is_names = |across| {
            let cells = grid.along(side, across).into_iter().map(|at| at.cell);
            cells.clone().filter(|&cell| sheet.is_number(cell)).count() * 2 <= cells.len()
                || counts_up(sheet, cells)
        };
        (edges[side], grid.names[side]) = match (is_names(outer), is_names(inner)) {
            (false, true) => (outer, Some(inner)),
            (true, false) => (inner, Some(outer)),
            _ => return None,
        };
    }
    let lines = Sides {
        rows: (top..=grid.last(Side::Row)).collect(),
        cols: (left..=end).collect(),
    };
    let whole = Grid {
        lines,
        ..grid.clone()
    };
    Some(Frame::bordered(grid, edges, false, sheets).map(|frame| (frame, whole)))
}

pub(super) fn read(
    mut grid: Grid,
    sheets: &[Sheet],
    layout: Option<Arrangement>,
) -> Reading<Frame> {
    for side in Side::BOTH {
        let last = grid.names[side].map(|names| Line::new(side, grid.last(side)).cell(names));
        let is_statistics = last.is_some_and(|name| is_statistic(&sheets[grid.sheet].text(name)));
        if ends_in_sums(&grid, side, sheets) || (is_statistics && grid.size()[side] > 2) {
            grid.lines[side].pop();
        }
    }
    let whole = Frame::new(grid.clone(), sheets)?;
    let [last, first] = [true, false].map(|last| Corner::new(&grid, last, sheets));
    let (last, first) = match (layout, last.transpose()?, first.transpose()?) {
        (Some(Arrangement::Assignment), ..) => return Ok(whole),
        (Some(Arrangement::Tableau), Some(corner), _)
        | (Some(Arrangement::SupplyLeft), _, Some(corner)) => {
            return Ok(corner.frame);
        }
        (None, Some(last), Some(first)) => (last, first),
        (None, ..) if grid.size().area() > 1 => return Ok(whole),
        _ => return Err(super::not_understood(None)),
    };
    if is_distance_table(&grid, &sheets[grid.sheet]) {
        return Ok(whole);
    }
    match (last.verdict(sheets), first.verdict(sheets)) {
        (Verdict::No, Verdict::No) => Ok(whole),
        (Verdict::Yes, Verdict::No | Verdict::Perhaps) => Ok(last.frame),
        (Verdict::No | Verdict::Perhaps, Verdict::Yes) => Ok(first.frame),
        (Verdict::No, _) => Err(first.at.fault(sheets, phrase!(
            "the first row and column could be amounts or costs; pass --layout supply-left or --layout assignment",
            "la primera fila y la primera columna pueden ser cantidades o costes; usa --layout supply-left o \
             --layout assignment"
        ))),
        _ => Err(last.at.fault(sheets, phrase!(
            "the last row and column could be amounts or costs; label them Demand and Supply, or pass \
             --layout tableau or --layout assignment",
            "la última fila y la última columna pueden ser cantidades o costes; titúlalas Demanda y Oferta, o usa \
             --layout tableau o --layout assignment"
        ))),
    }
}

/// Refuses costs alone whose first row may be names, or whose rows may be routes.
pub(super) fn check_plain_costs(grid: &Grid, sheet: &Sheet) -> Reading<()> {
    if let Some(names) = grid.names.rows
        && grid.names.cols.is_none()
        && let corner = Cell::new(grid.lines.rows[0], names)
        && sheet.is_empty(corner)
    {
        let message = phrase!(
            "this row has no name, so it could be names or costs; write From here, or pass --layout assignment",
            "esta fila no tiene nombre: pueden ser nombres o costes; escribe Origen aquí, o usa --layout assignment"
        );
        return Err(sheet.fault(corner, message));
    }
    let (size, first) = (grid.size(), grid.first_cell());
    let ends = match (grid.names.rows, grid.lines.cols.as_slice()) {
        (Some(to @ 1..), _) if sheet.kind(Cell::new(first.row, to - 1)) == Kind::Text => {
            [to - 1, to]
        }
        (None, &[from, to, _] | &[from, to, _, _, _]) if size.rows > size.cols => [from, to],
        _ => return Ok(()),
    };
    let pair = |&row: &usize| ends.map(|col| sheet.entry(Cell::new(row, col)));
    let pairs: HashSet<_> = grid.lines.rows.iter().map(pair).collect();
    let distinct = |end: usize| {
        pairs
            .iter()
            .map(|pair| pair[end])
            .collect::<HashSet<_>>()
            .len()
    };
    if pairs.len() == size.rows && distinct(0) * 2 <= size.rows && distinct(1) < size.rows {
        let message = phrase!(
            "these lines could be routes (from, to, cost) or rows of costs; pass --layout routes or --layout assignment",
            "estas líneas pueden ser rutas (desde, hasta, coste) o filas de costes; usa --layout routes o --layout assignment"
        );
        return Err(sheet.fault(first, message));
    }
    Ok(())
}

/// Whether the last line on `side` is called a total, and is the sum of the others.
fn ends_in_sums(grid: &Grid, side: Side, sheets: &[Sheet]) -> bool {
    let name = |names| sheets[grid.sheet].text(Line::new(side, grid.last(side)).cell(names));
    let adds_up = |&across: &usize| {
        let cells = grid.along(side, across);
        let (others, last) = cells.split_at(cells.len() - 1);
        others.len() > 1 && under_either_mark(sheets, |sum| about_equal(sum(others), sum(last)))
    };
    grid.names[side].is_some_and(|names| is_total(&name(names)))
        && grid.lines[side.other()].iter().all(adds_up)
}

/// Whether the block is square with nothing to pay, or no route, from each place to itself.
fn is_distance_table(grid: &Grid, sheet: &Sheet) -> bool {
    let mut diagonal = grid
        .lines
        .rows
        .iter()
        .zip(&grid.lines.cols)
        .map(|(&row, &col)| Cell::new(row, col));
    let is_void = |cell| {
        sheet.kind(cell) != Kind::Text && rough(sheet.entry(cell), DecimalMark::Point) == 0.0
    };
    grid.size().rows == grid.size().cols && grid.size().rows > 2 && diagonal.all(is_void)
}

enum Verdict {
    Yes,
    Perhaps,
    No,
}

/// The block read as a tableau whose amounts meet in its last corner, or in its first.
struct Corner {
    at: At,
    is_last: bool,
    frame: Frame,
    costs: Grid,
}

impl Corner {
    fn new(block: &Grid, is_last: bool, sheets: &[Sheet]) -> Option<Reading<Corner>> {
        if block.size().rows < 2 || block.size().cols < 2 {
            return None;
        }
        let mut costs = block.clone();
        let edge = Sides::from_fn(|side| {
            costs.lines[side].remove(if is_last { block.size()[side] - 1 } else { 0 })
        });
        let at = At {
            sheet: block.sheet,
            cell: Cell::new(edge.rows, edge.cols),
        };
        let labelled = |side: Side| amount_side(&edge_name(&costs, at, side, sheets)?);
        let transposed =
            labelled(Side::Row) == Some(Side::Row) || labelled(Side::Col) == Some(Side::Col);
        let frame = Frame::bordered(
            costs.clone(),
            Sides {
                rows: edge.cols,
                cols: edge.rows,
            },
            transposed,
            sheets,
        );
        Some(frame.map(|frame| Corner {
            at,
            is_last,
            frame,
            costs,
        }))
    }

    fn verdict(&self, sheets: &[Sheet]) -> Verdict {
        let sheet = &sheets[self.at.sheet];
        let names = Side::BOTH.map(|side| edge_name(&self.costs, self.at, side, sheets));
        let is_label = |name: &String| amount_side(name).is_some() || is_total(name);
        let labelled = names.iter().flatten().any(is_label);
        let set_apart = labelled || names.iter().flatten().any(String::is_empty);
        let mut amounts = self.frame.amount_cells();
        if !labelled
            && amounts
                .clone()
                .any(|at| sheet.kind(at.cell) == Kind::NoRoute)
        {
            return Verdict::No;
        }
        let is_whole = amounts.all(|at| sheet.is_number(at.cell));
        let (balanced, total) = (
            self.frame.is_balanced(sheets),
            self.frame.has_total_at(self.at, sheets),
        );
        let value = rough(self.at.entry(sheets), DecimalMark::Point);
        let in_series = Side::BOTH
            .into_iter()
            .any(|side| self.continues_names(side, sheets));
        let size = self.frame.size;
        let sure = match sheet.kind(self.at.cell) {
            // In a text file, a row that stops short is no row of costs.
            Kind::Empty
                if !is_whole
                    && !labelled
                    && self.at.cell.col < sheet.row_length(self.at.cell.row) =>
            {
                return if self.is_last && !in_series {
                    Verdict::Perhaps
                } else {
                    Verdict::No
                };
            }
            Kind::Empty
                if !self.is_last
                    && !set_apart
                    && !balanced
                    && names.iter().all(Option::is_some) =>
            {
                return Verdict::No;
            }
            Kind::Empty if !self.is_last && is_whole => {
                balanced || !self.has_numbered_edges(sheets)
            }
            // Edges that are named like any place may be costs, with no route in the corner.
            Kind::Empty | Kind::Text => {
                set_apart
                    || balanced
                    || (self.is_last && !in_series && names.iter().any(Option::is_none))
            }
            Kind::NoRoute if labelled || balanced => labelled,
            Kind::Number
                if total && !in_series && size.area() > 1 && (self.is_last || balanced) =>
            {
                set_apart || balanced || self.dwarfs_costs(value, sheets)
            }
            Kind::Number if value == 0.0 && !in_series && (self.is_last || balanced) => {
                set_apart || balanced
            }
            _ if labelled || (set_apart && self.is_last) => false,
            _ => return Verdict::No,
        };
        if sure && (labelled || !in_series) {
            Verdict::Yes
        } else {
            Verdict::Perhaps
        }
    }

    /// Whether the edge's name is one of a series with its neighbour's, like W3 and W4.
    fn continues_names(&self, side: Side, sheets: &[Sheet]) -> bool {
        let (Some(own), Some(across)) = (
            edge_name(&self.costs, self.at, side, sheets),
            self.costs.names[side],
        ) else {
            return false;
        };
        let other =
            sheets[self.at.sheet].text(Line::new(side, self.costs.lines[side][0]).cell(across));
        are_in_series(&own, &other)
    }

    /// Whether both edges go up by one, as the codes of places do.
    fn has_numbered_edges(&self, sheets: &[Sheet]) -> bool {
        let value = |at: &At| rough(at.entry(sheets), DecimalMark::Point);
        let is_numbered = |cells: &Vec<At>| {
            cells
                .windows(2)
                .all(|pair| value(&pair[0]) + 1.0 == value(&pair[1]))
        };
        self.frame
            .amounts
            .as_ref()
            .is_some_and(|amounts| is_numbered(&amounts.rows) && is_numbered(&amounts.cols))
    }

    /// A cost that happens to be the sum of its row is seldom twice every other.
    fn dwarfs_costs(&self, corner: f64, sheets: &[Sheet]) -> bool {
        let entry = |cell| sheets[self.at.sheet].entry(cell);
        self.frame
            .runs
            .iter()
            .flat_map(|run| run.cells())
            .all(|cell| 2.0 * rough(entry(cell), DecimalMark::Point) < corner)
    }
}

/// The name of the corner's row or column, where lines on that side have names.
fn edge_name(costs: &Grid, corner: At, side: Side, sheets: &[Sheet]) -> Option<String> {
    Some(
        sheets[corner.sheet]
            .text(corner.cell.line(side).cell(costs.names[side]?))
            .into(),
    )
}
