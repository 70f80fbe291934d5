//! Finds the rectangles of figures on a sheet, and the names around them, without help from any label.

use std::ops::Range;

use super::counts_up;
use super::frame::Grid;
use crate::formats::labels::{amount_side, are_in_series, cost_rank, heads_names};
use crate::formats::sheet::{Kind, Sheet};
use crate::model::{Cell, Line, Side, Sides};

/// A sheet with more is no model that we could understand.
const MOST_BLOCKS: usize = 200;
const MOST_STRETCHES: usize = 8;
/// How many cells of a line tell what kind of line it is.
const SAMPLE: usize = 50;

/// The blocks of a sheet, from the top down.
pub(super) fn find(sheets: &[Sheet], index: usize) -> Vec<Grid> {
    let sheet = &sheets[index];
    let mut blocks = Vec::new();
    let all_rows: Vec<usize> = (0..sheet.height())
        .filter(|&row| sheet.filled_row(row).next().is_some())
        .collect();
    for strip in strips(sheet, &all_rows, 0..sheet.width())
        .into_iter()
        .take(MOST_BLOCKS)
    {
        for band in bands(sheet, &all_rows, &strip)
            .into_iter()
            .take(MOST_BLOCKS.saturating_sub(blocks.len()))
        {
            let rows: Vec<usize> = band
                .header
                .into_iter()
                .chain(band.rows.iter().copied())
                .collect();
            let pieces = strips(sheet, &rows, strip.clone());
            for piece in pieces.into_iter().take(MOST_BLOCKS) {
                let inner = bands(sheet, &rows, &piece).into_iter().take(MOST_BLOCKS);
                blocks.extend(inner.flat_map(|band| blocks_of(sheet, index, band, &piece)));
            }
        }
    }
    blocks.sort_by_key(Grid::first_cell);
    blocks
}

fn is_figure(kind: Kind) -> bool {
    matches!(kind, Kind::Number | Kind::NoRoute)
}

/// For each of `cols`, whether one of `rows` has something in it.
fn occupied(sheet: &Sheet, rows: &[usize], cols: &Range<usize>) -> Vec<bool> {
    let (mut occupied, mut missing) = (vec![false; cols.len()], cols.len());
    for &row in rows {
        for cell in sheet.filled(row, cols.clone()) {
            missing -= usize::from(!std::mem::replace(
                &mut occupied[cell.col - cols.start],
                true,
            ));
        }
        if missing == 0 {
            break;
        }
    }
    occupied
}

/// Cuts `cols` at blank columns. A lone column, of names or of amounts, stays with its neighbour.
fn strips(sheet: &Sheet, rows: &[usize], cols: Range<usize>) -> Vec<Range<usize>> {
    let (mut strips, mut start) = (Vec::<Range<usize>>::new(), cols.start);
    for run in occupied(sheet, rows, &cols).chunk_by(|one, next| one == next) {
        let end = start + run.len();
        match strips.last_mut() {
            _ if !run[0] => {}
            Some(last) if (last.len() == 1 || run.len() == 1) && last.end + 1 == start => {
                last.end = end
            }
            _ => strips.push(start..end),
        }
        start = end;
    }
    strips
}

/// Rows of figures, and the row of words over them.
struct Band {
    header: Option<usize>,
    rows: Vec<usize>,
}

/// Cuts `rows` at rows of words, and at blank rows where the figures change their width.
fn bands(sheet: &Sheet, rows: &[usize], cols: &Range<usize>) -> Vec<Band> {
    let (mut bands, mut header) = (Vec::<Band>::new(), None);
    // The last row of figures, with the columns of its first and last, unless words have come since.
    let mut above: Option<(usize, Option<usize>, usize)> = None;
    for &row in rows {
        let cells = sheet.filled(row, cols.clone());
        let Some(last) = cells.clone().next_back() else {
            continue;
        };
        let kinds: Vec<Kind> = cells
            .clone()
            .take(SAMPLE)
            .map(|cell| sheet.kind(cell))
            .collect();
        let first = cells
            .zip(&kinds)
            .find(|(_, kind)| is_figure(**kind))
            .map(|(cell, _)| cell.col);
        let figures = kinds.iter().filter(|&&kind| is_figure(kind)).count();
        let words = kinds[1..].len() - kinds[1..].iter().filter(|&&kind| is_figure(kind)).count();
        let touches = above.is_some_and(|(above, ..)| above + 1 == row);
        let is_figures = if kinds.contains(&Kind::Number) {
            touches || figures >= words
        } else {
            figures > words + 1 || (touches && figures > words)
        };
        if !is_figures {
            (header, above) = (Some(row), None);
            continue;
        }
        match (bands.last_mut(), above) {
            (Some(band), Some((_, start, end)))
                if touches || (start == first && end.abs_diff(last.col) <= 1) =>
            {
                band.rows.push(row)
            }
            _ => bands.push(Band {
                header: header.take(),
                rows: vec![row],
            }),
        }
        above = Some((row, first, last.col));
    }
    bands
}

/// The stretches of a band between columns of words.
fn blocks_of(sheet: &Sheet, index: usize, band: Band, strip: &Range<usize>) -> Vec<Grid> {
    let Band { header, rows } = band;
    let occupied = occupied(sheet, &rows, strip);
    let body = &rows[usize::from(rows.len() > 1)..];
    let kinds = |col| {
        body.iter()
            .take(SAMPLE)
            .map(move |&row| sheet.kind(Cell::new(row, col)))
    };
    let is_words = |col| {
        let count = |wanted| kinds(col).filter(|&kind| kind == wanted).count();
        count(Kind::Text) > count(Kind::Number)
            || (count(Kind::Text) > 0
                && sheet.kind(Cell::new(rows[0], col)) == Kind::Text
                && count(Kind::Text) == count(Kind::Number))
    };
    let is_named = |col| header.is_some_and(|row| !sheet.is_empty(Cell::new(row, col)));
    let used: Vec<usize> = strip
        .clone()
        .filter(|&col| occupied[col - strip.start] || is_named(col))
        .collect();
    let is_costs = |&col: &usize| occupied[col - strip.start] && !is_words(col);
    let block = |stretch: &[usize]| {
        let cols = stretch
            [stretch.iter().position(is_costs)?..=stretch.iter().rposition(is_costs)?]
            .to_vec();
        let named = cols.iter().filter(|&&col| is_named(col)).count();
        let names = Sides {
            rows: used[..used.partition_point(|&col| col < cols[0])]
                .last()
                .copied()
                .filter(|&col| is_words(col)),
            cols: header.filter(|_| named * 2 >= cols.len() && named >= cols.len().min(2)),
        };
        let mut grid = Grid {
            sheet: index,
            lines: Sides {
                rows: rows.clone(),
                cols,
            },
            names,
        };
        take_numbers_as_names(sheet, &mut grid);
        let is_numbering = grid.size().cols == 1
            && grid.names.rows.is_none()
            && counts_up(sheet, rows.iter().map(|&row| Cell::new(row, stretch[0])));
        (!is_numbering).then_some(grid)
    };
    used.split(|&col| occupied[col - strip.start] && is_words(col))
        .filter_map(block)
        .take(MOST_STRETCHES)
        .collect()
}

/// Places are often just numbered. Such a line is told from costs by the corner, which is no figure.
fn take_numbers_as_names(sheet: &Sheet, grid: &mut Grid) {
    for side in Side::BOTH {
        if grid.names[side.other()].is_some() || grid.lines[side].len() < 2 {
            continue;
        }
        let (line, across) = (
            Line::new(side, grid.lines[side][0]),
            &grid.lines[side.other()],
        );
        let (corner, across) = match grid.names[side] {
            Some(names) => (line.cell(names), &across[..]),
            None => (line.cell(across[0]), &across[1..]),
        };
        let cells = across.iter().map(|&at| line.cell(at));
        // The last may be a label, as in "1, 2, 3, Supply".
        let numbers = cells.clone().take(
            across.len()
                - usize::from(
                    cells
                        .clone()
                        .next_back()
                        .is_some_and(|last| !sheet.is_number(last)),
                ),
        );
        let corner_text = sheet.text(corner);
        let next_name =
            sheet.text(Line::new(side, grid.lines[side][1]).cell(corner.line(side.other()).index));
        let is_corner = match sheet.kind(corner) {
            Kind::Empty => true,
            Kind::Text if amount_side(&corner_text).is_some() => false,
            Kind::Text => {
                grid.names[side].is_none()
                    || heads_names(&corner_text)
                    || corner_text.contains(['/', '\\'])
                    || cost_rank(&corner_text).is_some()
                    || (across.len() > 3 && !are_in_series(&corner_text, &next_name))
            }
            _ => false,
        };
        let is_headed = grid.names[side].is_some() && heads_names(&corner_text);
        if is_corner && (is_headed || counts_up(sheet, numbers)) {
            grid.names[side.other()] = Some(grid.lines[side].remove(0));
        }
    }
}
