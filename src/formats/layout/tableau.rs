//! A tableau whose supply and demand are labelled, on whichever edges they stand.

use std::collections::HashSet;
use std::ops::Range;

use super::figures::{about_equal, under_either_mark};
use super::frame::{Frame, Grid};
use super::totals::Totals;
use super::{At, Label, Reading, counts_up};
use crate::base::lang::phrase;
use crate::base::text::excerpt;
use crate::formats::Diagnostic;
use crate::formats::labels::{
    amount_side, is_statistic, is_total, is_usual_label, may_be_a_place, slack_side,
};
use crate::formats::sheet::{Kind, Sheet};
use crate::model::{Cell, Line, Side, Sides, check_size};

/// How many labels of a sheet are paired up, and how many tableaus are weighed against each other.
const MOST_LABELS: usize = 40;
const MOST_TABLEAUS: usize = 6;
/// How many lines of names and units may stand before the costs.
const MOST_HEADINGS: usize = 4;

/// A tableau, and what is wrong at its edges.
pub(super) struct Found {
    pub frame: Frame,
    pub contradiction: Option<Diagnostic>,
}

/// The tableaus of a sheet: those with sources as rows first, then from the top down.
pub(super) fn find(sheets: &[Sheet], sheet: usize, labels: &[Label]) -> Reading<Vec<Found>> {
    let here: Vec<&Label> = labels
        .iter()
        .filter(|label| label.at.sheet == sheet)
        .collect();
    let mut found: Vec<Found> = Vec::new();
    for transposed in [false, true] {
        let of = |side: Side, along: Side| {
            let cells: Vec<Cell> = here
                .iter()
                .filter(|label| label.side == side)
                .map(|label| label.at.cell)
                .collect();
            leaders(&sheets[sheet], cells, along)
        };
        let top_side = if transposed { Side::Col } else { Side::Row };
        let lefts = of(top_side.other(), Side::Col);
        for top in of(top_side, Side::Row) {
            let mut lefts: Vec<Cell> = lefts
                .iter()
                .copied()
                .filter(|left| left.row != top.row && left.col != top.col)
                .collect();
            lefts.sort_by_key(|left| {
                (
                    left.row + MOST_HEADINGS < top.row,
                    left.row.abs_diff(top.row) + left.col.abs_diff(top.col),
                )
            });
            for left in lefts.into_iter().take(MOST_TABLEAUS) {
                let pair = Pair {
                    sheet: &sheets[sheet],
                    labels: Sides {
                        rows: top,
                        cols: left,
                    },
                };
                let Some(grid) = pair.grid(sheet)? else {
                    continue;
                };
                let is_new = !found
                    .iter()
                    .filter_map(|other| other.frame.grid.as_ref())
                    .any(|other| other.overlaps(&grid));
                if is_new {
                    found.push(pair.tableau(grid, transposed, sheets)?);
                }
                break;
            }
            if found.len() == MOST_TABLEAUS {
                return Ok(found);
            }
        }
    }
    Ok(found)
}

/// Of labels that follow each other `along` a row or a column, one is the label and the others are names:
/// the usual word wins, then the last.
fn leaders(sheet: &Sheet, mut cells: Vec<Cell>, along: Side) -> Vec<Cell> {
    cells.sort_by_key(|cell| (cell.line(along), cell.line(along.other())));
    let follows = |one: &Cell, next: &Cell| {
        let mut between = one.line(along.other()).index..next.line(along.other()).index;
        one.line(along) == next.line(along)
            && between.all(|index| !sheet.is_empty(one.line(along).cell(index)))
    };
    let best = |run: &[Cell]| {
        run.iter()
            .copied()
            .max_by_key(|&cell| is_usual_label(&sheet.text(cell)))
    };
    let mut leaders: Vec<Cell> = cells
        .chunk_by(follows)
        .filter_map(best)
        .take(MOST_LABELS)
        .collect();
    leaders.sort();
    leaders
}

/// The label over the rows' amounts (`labels.rows`), and the one beside the columns' amounts.
struct Pair<'a> {
    sheet: &'a Sheet,
    labels: Sides<Cell>,
}

impl Pair<'_> {
    /// The column of the rows' amounts, or the row of the columns'.
    fn edge(&self, side: Side) -> usize {
        self.labels[side].line(side.other()).index
    }

    fn amount_cell(&self, line: Line) -> Cell {
        line.cell(self.edge(line.side))
    }

    /// Where the lines of `side` may be: between the labels, or else after both.
    fn extent(&self, side: Side) -> Option<Range<usize>> {
        let (own, other) = (self.labels[side].line(side).index, self.edge(side.other()));
        let kind = |index| self.sheet.kind(self.amount_cell(Line::new(side, index)));
        let between = own.min(other) + 1..own.max(other);
        if between.clone().any(|index| kind(index) == Kind::Number) {
            // A label on the way belongs to another table.
            let is_label = |index| {
                amount_side(&self.sheet.text(self.amount_cell(Line::new(side, index)))).is_some()
            };
            return (!between
                .clone()
                .any(|index| kind(index) == Kind::Text && is_label(index)))
            .then_some(between);
        }
        let start = between.end + 1;
        let first = (start..start + MOST_HEADINGS).find(|&index| kind(index) == Kind::Number)?;
        // The table goes on past a missing amount, and past one blank row.
        let next_to = self.edge(side) + 1;
        let goes_on = |index| {
            kind(index) != Kind::Empty
                || (1..3).any(|step| {
                    self.sheet
                        .is_number(Line::new(side, index).cell(next_to + step - 1))
                })
        };
        let is_gap = |index| {
            side == Side::Row
                && self.sheet.filled_row(index).next().is_none()
                && kind(index + 1) == Kind::Number
        };
        (between.len() <= MOST_HEADINGS).then(|| {
            start
                ..(first..)
                    .find(|&index| !goes_on(index) && !is_gap(index))
                    .unwrap_or(first)
        })
    }

    fn grid(&self, sheet: usize) -> Reading<Option<Grid>> {
        let (Some(rows), Some(cols)) = (self.extent(Side::Row), self.extent(Side::Col)) else {
            return Ok(None);
        };
        // A label stands over its amounts. Numbered places under it would pass for amounts too.
        if rows.start < self.labels.rows.row {
            return Ok(None);
        }
        let extents = Sides { rows, cols };
        let has_amount = |line| self.sheet.is_number(self.amount_cell(line));
        let stated = Sides::from_fn(|side| {
            extents[side]
                .clone()
                .filter(|&index| has_amount(Line::new(side, index)))
                .collect::<Vec<_>>()
        });
        check_size(stated.rows.len() as u64, stated.cols.len() as u64)?;
        let mut grid = Grid {
            sheet,
            lines: Sides::default(),
            names: Sides::default(),
        };
        for side in Side::BOTH {
            grid.names[side.other()] = self.names(side, &stated, &extents[side]);
        }
        for side in Side::BOTH {
            let name = |line: Line| {
                grid.names[side]
                    .map(|across| self.sheet.text(line.cell(across)))
                    .unwrap_or_default()
            };
            let names = grid.names[side].unwrap_or(self.edge(side));
            let mut totals = Totals::new(self.sheet, side, &stated[side], names);
            let mut figures = stated[side.other()].clone();
            figures.push(self.edge(side));
            let is_line = |&index: &usize| {
                let line = Line::new(side, index);
                let cells = stated[side.other()].iter().map(|&across| line.cell(across));
                let is_units = || {
                    name(line).is_empty()
                        && !self.sheet.is_empty(self.amount_cell(line))
                        && !cells.clone().any(|cell| self.sheet.is_number(cell))
                };
                let is_heading = index < stated[side][0]
                    && (grid.names[side.other()] >= Some(index)
                        || (counts_up(self.sheet, cells.clone()) && !may_be_a_place(&name(line)))
                        || is_units());
                let has_figures = || {
                    cells
                        .clone()
                        .any(|cell| matches!(self.sheet.kind(cell), Kind::Number | Kind::NoRoute))
                };

                let is_misspelt = || {
                    let amount = self.sheet.text(self.amount_cell(line));
                    !name(line).is_empty()
                        && !amount.is_empty()
                        && (index > stated[side][0]
                            || amount.starts_with(|c: char| c.is_ascii_digit()))
                };
                let mut is_summary = || match has_amount(line) {
                    true => totals.sums_up(index, &figures) && !self.balances(line, &stated),
                    false => is_total(&name(line)) || is_statistic(&name(line)),
                };

                // A line with figures and no amount stays, so that its fault is reported.
                (has_amount(line) || (!is_heading && (has_figures() || is_misspelt())))
                    && !is_summary()
            };
            grid.lines[side] = extents[side].clone().filter(is_line).collect();
        }
        Ok(Some(grid))
    }

    /// Whether supply equals demand with `line` as a place, and no line across it is called a total.
    fn balances(&self, line: Line, stated: &Sides<Vec<usize>>) -> bool {
        let amounts = Sides::from_fn(|side| {
            let cells = stated[side]
                .iter()
                .map(|&index| self.amount_cell(Line::new(side, index)));
            cells.map(|cell| At { sheet: 0, cell }).collect::<Vec<_>>()
        });
        let across = line.side.other();
        let heading = |&index: &usize| self.labels[line.side].line(line.side).cell(index);
        let has_total_across = stated[across]
            .iter()
            .any(|index| is_total(&self.sheet.text(heading(index))));
        !has_total_across
            && under_either_mark(std::slice::from_ref(self.sheet), |sum| {
                about_equal(sum(&amounts.rows), sum(&amounts.cols))
            })
    }

    /// The line on `side` that names the lines across it: the best of those between the label and the costs.
    fn names(
        &self,
        side: Side,
        stated: &Sides<Vec<usize>>,
        extent: &Range<usize>,
    ) -> Option<usize> {
        let (own, first, across) = (
            self.labels[side].line(side).index,
            stated[side][0],
            &stated[side.other()],
        );
        let candidates = if own < first {
            own.saturating_sub(1)
                .max(first.saturating_sub(MOST_HEADINGS))..first
        } else {
            own..own + 1
        };
        let merit = |index: usize| {
            let cells = across.iter().map(|&at| Line::new(side, index).cell(at));
            let texts: HashSet<_> = cells
                .clone()
                .map(|cell| self.sheet.text(cell))
                .filter(|text| !text.is_empty())
                .collect();
            let has_words = cells
                .clone()
                .any(|cell| self.sheet.kind(cell) == Kind::Text);
            let has_numbers = cells.clone().any(|cell| self.sheet.is_number(cell));
            // Below the label, numbers are names only where they count up: otherwise an amount is missing.
            let may_name = index != self.edge(side.other())
                && if extent.contains(&index) {
                    !has_numbers || counts_up(self.sheet, cells)
                } else {
                    index == own || !has_numbers
                };
            let is_full = texts.len() == across.len() || (index == own && texts.len() > 1);
            (may_name && !texts.is_empty() && (is_full || index == own)).then_some((
                texts.len(),
                has_words,
                index == own,
            ))
        };
        candidates
            .filter_map(|index| Some((merit(index)?, index)))
            .max()
            .map(|(_, index)| index)
    }

    fn tableau(&self, grid: Grid, transposed: bool, sheets: &[Sheet]) -> Reading<Found> {
        let slack_costs = Sides::from_fn(|side| {
            let next = self.edge(side) + 1;
            let labelled = slack_side(&self.sheet.text(self.labels[side].line(side).cell(next)));
            (labelled == Some(if transposed { side.other() } else { side }))
                .then(|| grid.along(side, next))
        });
        let corner = At {
            sheet: grid.sheet,
            cell: Cell::new(self.edge(Side::Col), self.edge(Side::Row)),
        };
        let overlong = self.overlong_row(&grid);
        let frame = Frame::bordered(
            grid,
            Sides::from_fn(|side| self.edge(side)),
            transposed,
            sheets,
        )?;
        let is_sound = frame.has_total_at(corner, sheets)
            || frame.amounts.as_ref().is_some_and(|amounts| {
                under_either_mark(sheets, |sum| {
                    let corner = sum(&[corner]).abs();
                    corner == 0.0
                        || about_equal(corner, (sum(&amounts.rows) - sum(&amounts.cols)).abs())
                })
            });
        let contradiction = (!is_sound).then(|| {
            let message = phrase!(
                "the corner holds {}, which is neither the total supply nor the total demand; mend the figures, \
                 clear the cell, or pass --layout tableau",
                "la esquina vale {}, que no es la oferta total ni la demanda total; corrige las cifras, vacía la \
                 celda o usa --layout tableau",
                excerpt(&self.sheet.text(corner.cell))
            );
            corner.fault(sheets, message)
        });
        Ok(Found {
            frame: Frame {
                slack_costs,
                ..frame
            },
            contradiction: overlong.or(contradiction),
        })
    }

    /// In a text file, a separator too many moves the rest of its row out from under the headings.
    fn overlong_row(&self, grid: &Grid) -> Option<Diagnostic> {
        let end = grid.last(Side::Col).max(self.edge(Side::Row)) + 1;
        let is_headed = !self.sheet.is_empty(Cell::new(self.labels.rows.row, end));
        let mut beyond = grid.lines.rows.iter().map(|&row| Cell::new(row, end));
        let cell = beyond
            .find(|&cell| self.sheet.is_number(cell))
            .filter(|_| self.sheet.name.is_none() && !is_headed)?;
        let message = phrase!(
            "this row is longer than the headings; remove a cell, or put quotes round a number that holds a comma",
            "esta fila es más larga que los rótulos; quita una celda, o entrecomilla el número que lleve una coma"
        );
        Some(self.sheet.fault(cell, message))
    }
}
