//! Finds the blocks of a sheet: its rectangles of figures and the names around them, without help from any label.
//!
//! The sheet is cut into strips at blank columns, and each strip into row groups at rows of words. The same is
//! done once more inside each group, for tables that stand side by side under a wider one.

use std::ops::Range;

use super::cells::{counts_up, filled_rows, is_figure};
use super::region::Region;
use crate::formats::labels::{amount_side, are_in_series, cost_rank, heads_names};
use crate::formats::sheet::{Kind, Sheet};
use crate::model::{Cell, Line, Side, Sides};

/// A sheet with more is no model that we could understand.
const MOST_BLOCKS: usize = 200;
const MOST_SIDE_BY_SIDE: usize = 8;
/// How many cells of a line tell what kind of line it is.
const SAMPLE: usize = 50;

/// Rows of figures, and the row of words over them.
struct RowGroup {
    header: Option<usize>,
    rows: Vec<usize>,
}

/// Where a row of figures starts and ends.
#[derive(Clone, Copy)]
struct RowShape {
    row: usize,
    first_figure: Option<usize>,
    last_filled: usize,
}

/// The blocks of a sheet, from the top down.
pub(super) fn find(sheets: &[Sheet], index: usize) -> Vec<Region> {
    let sheet = &sheets[index];
    let rows: Vec<usize> = filled_rows(sheet).collect();
    let mut blocks = Vec::new();
    for strip in strips(sheet, &rows, 0..sheet.width()) {
        let room = MOST_BLOCKS.saturating_sub(blocks.len());
        for group in row_groups(sheet, &rows, &strip).into_iter().take(room) {
            let rows: Vec<usize> = group.header.into_iter().chain(group.rows).collect();
            for strip in strips(sheet, &rows, strip.clone()) {
                for group in row_groups(sheet, &rows, &strip).iter().take(MOST_BLOCKS) {
                    blocks.extend(group.blocks(sheet, index, &strip));
                }
            }
        }
    }
    blocks.sort_by_key(Region::first_cell);
    blocks
}

/// For each of `cols`, whether one of `rows` has something in it.
fn occupied(sheet: &Sheet, rows: &[usize], cols: &Range<usize>) -> Vec<bool> {
    let mut occupied = vec![false; cols.len()];
    let mut missing = cols.len();
    for &row in rows {
        for cell in sheet.filled(row, cols.clone()) {
            if !occupied[cell.col - cols.start] {
                occupied[cell.col - cols.start] = true;
                missing -= 1;
            }
        }
        if missing == 0 {
            break;
        }
    }
    occupied
}

/// Cuts `cols` at blank columns. A lone column, of names or of amounts, stays with its neighbour.
fn strips(sheet: &Sheet, rows: &[usize], cols: Range<usize>) -> Vec<Range<usize>> {
    let mut strips: Vec<Range<usize>> = Vec::new();
    let mut start = cols.start;
    for run in occupied(sheet, rows, &cols).chunk_by(|one, next| one == next) {
        let end = start + run.len();
        if run[0] {
            match strips.last_mut() {
                Some(last) if (last.len() == 1 || run.len() == 1) && last.end + 1 == start => {
                    last.end = end;
                }
                _ => strips.push(start..end),
            }
        }
        start = end;
    }
    strips.truncate(MOST_BLOCKS);
    strips
}

/// Cuts `rows` at rows of words, and at blank rows where the figures change their width.
fn row_groups(sheet: &Sheet, rows: &[usize], cols: &Range<usize>) -> Vec<RowGroup> {
    let mut groups: Vec<RowGroup> = Vec::new();
    let mut header = None;
    // The last row of figures, unless words have come since.
    let mut above: Option<RowShape> = None;
    for &row in rows {
        let cells = sheet.filled(row, cols.clone());
        let Some(last) = cells.clone().next_back() else {
            continue;
        };
        let sample = cells.clone().take(SAMPLE);
        let kinds: Vec<Kind> = sample.map(|cell| sheet.kind(cell)).collect();
        let figures = kinds.iter().filter(|&&kind| is_figure(kind)).count();
        // The first cell may be a name, so it does not count against the figures.
        let words = kinds[1..].iter().filter(|&&kind| !is_figure(kind)).count();
        let touches = above.is_some_and(|above| above.row + 1 == row);
        let is_figures = if kinds.contains(&Kind::Number) {
            touches || figures >= words
        } else {
            figures > words + 1 || (touches && figures > words)
        };
        if !is_figures {
            header = Some(row);
            above = None;
            continue;
        }
        let first_figure = cells.zip(&kinds).find(|(_, kind)| is_figure(**kind));
        let shape = RowShape {
            row,
            first_figure: first_figure.map(|(cell, _)| cell.col),
            last_filled: last.col,
        };
        match groups.last_mut() {
            Some(group) if touches || above.is_some_and(|above| above.is_like(shape)) => {
                group.rows.push(row);
            }
            _ => groups.push(RowGroup {
                header: header.take(),
                rows: vec![row],
            }),
        }
        above = Some(shape);
    }
    groups
}

impl RowShape {
    /// One may be a cell shorter, as a row of demands is.
    fn is_like(self, other: RowShape) -> bool {
        self.first_figure == other.first_figure && self.last_filled.abs_diff(other.last_filled) <= 1
    }
}

impl RowGroup {
    /// The blocks that lie between the group's columns of words.
    fn blocks(&self, sheet: &Sheet, index: usize, strip: &Range<usize>) -> Vec<Region> {
        let occupied = occupied(sheet, &self.rows, strip);
        let used: Vec<usize> = strip
            .clone()
            .filter(|&col| occupied[col - strip.start] || self.is_headed(sheet, col))
            .collect();
        let mut blocks = Vec::new();
        for stretch in used.split(|&col| self.holds_words(sheet, col)) {
            // A heading with nothing under it is a column of costs only between two others.
            let first = stretch.iter().position(|&col| occupied[col - strip.start]);
            let last = stretch.iter().rposition(|&col| occupied[col - strip.start]);
            let Some((first, last)) = first.zip(last) else {
                continue;
            };
            let cols = stretch[first..=last].to_vec();
            let before = used[..used.partition_point(|&col| col < cols[0])].last();
            let names = Sides {
                rows: before.copied().filter(|&col| self.holds_words(sheet, col)),
                cols: self.header_of(sheet, &cols),
            };
            let rows = self.rows.clone();
            let mut block = Region {
                sheet: index,
                lines: Sides { rows, cols },
                names,
            };
            take_numbers_as_names(sheet, &mut block);
            let first_column = self.rows.iter().map(|&row| Cell::new(row, stretch[0]));
            let only_numbers_the_rows = block.size().cols == 1
                && block.names.rows.is_none()
                && counts_up(sheet, first_column);
            if !only_numbers_the_rows {
                blocks.push(block);
            }
            if blocks.len() == MOST_SIDE_BY_SIDE {
                break;
            }
        }
        blocks
    }

    fn is_headed(&self, sheet: &Sheet, col: usize) -> bool {
        self.header
            .is_some_and(|row| !sheet.is_empty(Cell::new(row, col)))
    }

    /// The header, if it names enough of `cols` to be their names and not a title.
    fn header_of(&self, sheet: &Sheet, cols: &[usize]) -> Option<usize> {
        let named = cols.iter().filter(|&&col| self.is_headed(sheet, col));
        let named = named.count();
        self.header
            .filter(|_| named * 2 >= cols.len() && named >= cols.len().min(2))
    }

    /// Whether `col` has more words than numbers. The first row may be a heading, so it only breaks a tie.
    fn holds_words(&self, sheet: &Sheet, col: usize) -> bool {
        let body = match self.rows.as_slice() {
            [_] => &self.rows[..],
            rows => &rows[1..],
        };
        let mut words = 0;
        let mut numbers = 0;
        for &row in body.iter().take(SAMPLE) {
            match sheet.kind(Cell::new(row, col)) {
                Kind::Text => words += 1,
                Kind::Number => numbers += 1,
                Kind::Empty | Kind::NoRoute => {}
            }
        }
        let starts_with_word = sheet.kind(Cell::new(self.rows[0], col)) == Kind::Text;
        words > numbers || (words > 0 && words == numbers && starts_with_word)
    }
}

/// Places are often just numbered. Turns a first row or column of such numbers into names.
fn take_numbers_as_names(sheet: &Sheet, block: &mut Region) {
    for side in Side::BOTH {
        if block.names[side.other()].is_none()
            && block.lines[side].len() >= 2
            && first_line_is_names(sheet, block, side)
        {
            block.names[side.other()] = Some(block.lines[side].remove(0));
        }
    }
}

/// A line of names is told from a line of costs by the corner before it, which is neither a figure nor a place.
fn first_line_is_names(sheet: &Sheet, block: &Region, side: Side) -> bool {
    let line = Line::new(side, block.lines[side][0]);
    let has_name = block.names[side].is_some();
    let mut across = block.lines[side.other()].as_slice();
    let corner_line = block.names[side].unwrap_or(across[0]);
    if !has_name {
        across = &across[1..];
    }
    let corner = line.cell(corner_line);
    let corner_text = sheet.text(corner);
    let next_name = sheet.text(Line::new(side, block.lines[side][1]).cell(corner_line));
    let is_corner = match sheet.kind(corner) {
        Kind::Empty => true,
        Kind::Text if amount_side(&corner_text).is_some() => false,
        Kind::Text => {
            !has_name
                || heads_names(&corner_text)
                || corner_text.contains(['/', '\\'])
                || cost_rank(&corner_text).is_some()
                || (across.len() > 3 && !are_in_series(&corner_text, &next_name))
        }
        Kind::Number | Kind::NoRoute => false,
    };
    // The last may be a label, as in "1, 2, 3, Supply".
    if let Some((&last, others)) = across.split_last()
        && !sheet.is_number(line.cell(last))
    {
        across = others;
    }
    let is_headed = has_name && heads_names(&corner_text);
    is_corner && (is_headed || counts_up(sheet, across.iter().map(|&index| line.cell(index))))
}
