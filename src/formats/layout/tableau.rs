//! A tableau whose supply and demand are labelled, on whichever edges they stand.

use std::borrow::Cow;
use std::collections::HashSet;
use std::ops::Range;

use super::cells::{AmountLabel, At, Parsed, counts_up, first_filled, is_figure};
use super::placement::{Orientation, Placement};
use super::region::Region;
use super::sums::{about_equal, is_nought, under_either_mark};
use super::totals::Totals;
use crate::base::lang::phrase;
use crate::base::text::excerpt;
use crate::formats::Diagnostic;
use crate::formats::labels::{
    amount_side, heads_other_money, is_statistic, is_total, is_usual_label, may_be_a_place,
    slack_side,
};
use crate::formats::sheet::{Kind, Sheet};
use crate::model::{Cell, Line, Side, Sides, check_size};

/// How many labels of a sheet are paired up, and how many tableaus are weighed against each other.
const MOST_LABELS: usize = 40;
const MOST_TABLEAUS: usize = 6;
/// How many lines of names and units may stand before the costs.
const MOST_HEADINGS: usize = 4;

pub(super) struct LabelledTableau {
    pub placement: Placement,
    /// What is wrong at its edges. It refuses the file only if this tableau is the one that is read.
    pub contradiction: Option<Diagnostic>,
}

/// The tableaus of a sheet: those with sources as rows first, then from the top down.
pub(super) fn find(
    sheets: &[Sheet],
    index: usize,
    labels: &[AmountLabel],
) -> Parsed<Vec<LabelledTableau>> {
    let mut found: Vec<LabelledTableau> = Vec::new();
    for orientation in Orientation::BOTH {
        let leaders = Sides::from_fn(|side| {
            let wanted = labels
                .iter()
                .filter(|label| label.at.sheet == index && label.side == orientation.side(side));
            leaders(
                &sheets[index],
                wanted.map(|label| label.at.cell).collect(),
                side,
            )
        });
        for &top in &leaders.rows {
            for left in partners(top, &leaders.cols) {
                let pair = LabelPair {
                    sheets,
                    index,
                    labels: Sides {
                        rows: top,
                        cols: left,
                    },
                };
                let Some(costs) = pair.costs()? else {
                    continue;
                };
                if !found.iter().any(|other| other.placement.overlaps(&costs)) {
                    found.push(pair.tableau(costs, orientation)?);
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
    let mut leaders = Vec::new();
    let runs = cells.chunk_by(|&one, &next| are_joined(sheet, one, next, along));
    for run in runs.take(MOST_LABELS) {
        leaders.extend(
            run.iter()
                .max_by_key(|&&cell| is_usual_label(&sheet.text(cell))),
        );
    }
    leaders.sort();
    leaders
}

/// Whether two cells lie on one line, with no empty cell between them.
fn are_joined(sheet: &Sheet, one: Cell, next: Cell, along: Side) -> bool {
    let line = one.line(along);
    let mut between = one.line(along.other()).index..next.line(along.other()).index;
    line == next.line(along) && between.all(|index| !sheet.is_empty(line.cell(index)))
}

/// The labels of `lefts` that could belong to the same tableau as `top`: the nearest first, and those far above
/// it last.
fn partners(top: Cell, lefts: &[Cell]) -> Vec<Cell> {
    let mut partners = lefts.to_vec();
    partners.retain(|left| left.row != top.row && left.col != top.col);
    partners.sort_by_key(|left| {
        let is_far_above = left.row + MOST_HEADINGS < top.row;
        let distance = left.row.abs_diff(top.row) + left.col.abs_diff(top.col);
        (is_far_above, distance)
    });
    partners.truncate(MOST_TABLEAUS);
    partners
}

/// Two labels that may border a tableau.
struct LabelPair<'a> {
    sheets: &'a [Sheet],
    index: usize,
    /// The label over the amounts of the rows, and the one beside the amounts of the columns.
    labels: Sides<Cell>,
}

/// How well a line would serve as names. The fields are compared in their order.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct NameMerit {
    distinct_texts: usize,
    has_words: bool,
    holds_label: bool,
    index: usize,
}

impl LabelPair<'_> {
    fn sheet(&self) -> &Sheet {
        &self.sheets[self.index]
    }

    /// The column with the amounts of the rows, or the row with the amounts of the columns.
    fn edge(&self, side: Side) -> usize {
        self.labels[side].line(side.other()).index
    }

    /// The row that holds the label of the rows, or the column that holds the label of the columns.
    fn label_line(&self, side: Side) -> Line {
        self.labels[side].line(side)
    }

    fn amount_cell(&self, line: Line) -> Cell {
        line.cell(self.edge(line.side))
    }

    fn amount_kind(&self, side: Side, index: usize) -> Kind {
        self.sheet().kind(self.amount_cell(Line::new(side, index)))
    }

    /// The costs that the labels border, if they border any.
    fn costs(&self) -> Parsed<Option<Region>> {
        let Some((rows, cols)) = self.extent(Side::Row).zip(self.extent(Side::Col)) else {
            return Ok(None);
        };
        // A label stands over its amounts. Numbered places under it would pass for amounts too.
        if rows.start < self.labels.rows.row {
            return Ok(None);
        }
        let extents = Sides { rows, cols };
        let stated: Sides<Vec<usize>> = Sides::from_fn(|side| {
            let lines = extents[side].clone();
            lines
                .filter(|&index| self.amount_kind(side, index) == Kind::Number)
                .collect()
        });
        check_size(stated.rows.len() as u64, stated.cols.len() as u64)?;
        let names = Sides::from_fn(|side| {
            let across = side.other();
            self.line_of_names(across, &stated, &extents[across])
        });
        // The lines with an amount are the first guess, which the others are measured against.
        let stated = Region {
            sheet: self.index,
            lines: stated,
            names,
        };
        let lines = Sides::from_fn(|side| self.places(side, extents[side].clone(), &stated));
        let mut costs = Region { lines, ..stated };
        // "Production cost" beside the freight is no place that lacks its amount. The audit speaks of it.
        for side in Side::BOTH {
            costs.leave_out(side, |costs, line| {
                is_nought(self.sheet().entry(self.amount_cell(line)))
                    && heads_other_money(&self.name(line, costs))
            });
        }
        Ok(Some(costs))
    }

    /// Where the lines of `side` may be: between the labels, or else after both.
    fn extent(&self, side: Side) -> Option<Range<usize>> {
        let own = self.label_line(side).index;
        let other = self.edge(side.other());
        let between = own.min(other) + 1..own.max(other);
        if self.first_amount(side, between.clone()).is_some() {
            // A label on the way belongs to another table.
            let has_label = between.clone().any(|index| {
                let text = self.sheet().text(self.amount_cell(Line::new(side, index)));
                self.amount_kind(side, index) == Kind::Text && amount_side(&text).is_some()
            });
            return (!has_label).then_some(between);
        }
        if between.len() > MOST_HEADINGS {
            return None;
        }
        let start = between.end + 1;
        let mut end = self.first_amount(side, start..start + MOST_HEADINGS)?;
        while self.goes_on(Line::new(side, end)) {
            end += 1;
        }
        Some(start..end)
    }

    fn first_amount(&self, side: Side, mut lines: Range<usize>) -> Option<usize> {
        lines.find(|&index| self.amount_kind(side, index) == Kind::Number)
    }

    /// A table whose amounts come first goes on past a missing amount, and past one blank row.
    fn goes_on(&self, line: Line) -> bool {
        let Line { side, index } = line;
        let edge = self.edge(side);
        let has_costs = (edge + 1..=edge + 2).any(|at| self.sheet().is_number(line.cell(at)));
        let is_gap = side == Side::Row
            && first_filled(self.sheet(), index).is_none()
            && self.amount_kind(side, index + 1) == Kind::Number;
        self.amount_kind(side, index) != Kind::Empty || has_costs || is_gap
    }

    /// The line on `side` that names the lines across it: the best of those between the label and the costs.
    fn line_of_names(
        &self,
        side: Side,
        stated: &Sides<Vec<usize>>,
        extent: &Range<usize>,
    ) -> Option<usize> {
        let own = self.label_line(side).index;
        let first = stated[side][0];
        let candidates = if own < first {
            let start = own
                .saturating_sub(1)
                .max(first.saturating_sub(MOST_HEADINGS));
            start..first
        } else {
            own..own + 1
        };
        let merits = candidates.filter_map(|index| {
            self.name_merit(Line::new(side, index), &stated[side.other()], extent)
        });
        merits.max().map(|merit| merit.index)
    }

    /// `None` if `line` cannot name the lines `across` it.
    fn name_merit(&self, line: Line, across: &[usize], extent: &Range<usize>) -> Option<NameMerit> {
        let sheet = self.sheet();
        let cells = across.iter().map(|&index| line.cell(index));
        let mut texts: HashSet<_> = cells.clone().map(|cell| sheet.text(cell)).collect();
        texts.remove("");
        let holds_label = line == self.label_line(line.side);
        let has_numbers = cells.clone().any(|cell| sheet.is_number(cell));
        // Past the label, numbers are names only where they count up. Otherwise they are costs without an amount.
        let numbers_may_name = if extent.contains(&line.index) {
            counts_up(sheet, cells.clone())
        } else {
            holds_label
        };
        let may_name = line.index != self.edge(line.side.other())
            && (!has_numbers || numbers_may_name)
            && !texts.is_empty()
            && (holds_label || texts.len() == across.len());
        may_name.then(|| NameMerit {
            distinct_texts: texts.len(),
            has_words: cells.clone().any(|cell| sheet.kind(cell) == Kind::Text),
            holds_label,
            index: line.index,
        })
    }

    /// The lines within `extent` that are places, and not names, units or totals.
    fn places(&self, side: Side, extent: Range<usize>, stated: &Region) -> Vec<usize> {
        let names = stated.names[side].unwrap_or(self.edge(side));
        let mut totals = Totals::new(self.sheet(), side, &stated.lines[side], names);
        let mut figures = stated.lines[side.other()].clone();
        figures.push(self.edge(side));
        let mut places = Vec::new();
        for index in extent {
            let line = Line::new(side, index);
            let is_place = if stated.has_line(line) {
                !totals.sums_up(index, &figures) || self.is_balanced_with(side, stated)
            } else {
                self.is_place_without_amount(line, stated)
            };
            if is_place {
                places.push(index);
            }
        }
        places
    }

    fn name(&self, line: Line, stated: &Region) -> Cow<'_, str> {
        let cell = stated.name_cell(line);
        cell.map(|at| at.text(self.sheets)).unwrap_or_default()
    }

    /// Such a line stays in the tableau, so that its fault is reported.
    fn is_place_without_amount(&self, line: Line, stated: &Region) -> bool {
        let sheet = self.sheet();
        let name = self.name(line, stated);
        if is_total(&name) || is_statistic(&name) {
            return false;
        }
        let amount = sheet.text(self.amount_cell(line));
        let across = &stated.lines[line.side.other()];
        let mut cells = across.iter().map(|&index| line.cell(index));
        let comes_first = line.index < stated.lines[line.side][0];
        if comes_first {
            let is_names = stated.names[line.side.other()] >= Some(line.index)
                || (counts_up(sheet, cells.clone()) && !may_be_a_place(&name));
            let is_units = name.is_empty()
                && !amount.is_empty()
                && !cells.clone().any(|cell| sheet.is_number(cell));
            if is_names || is_units {
                return false;
            }
        }
        let is_misspelt = !name.is_empty()
            && !amount.is_empty()
            && (!comes_first || amount.starts_with(|c: char| c.is_ascii_digit()));
        is_misspelt || cells.any(|cell| is_figure(sheet.kind(cell)))
    }

    /// Whether supply equals demand with the totals on `side` taken as places, while the other side has none.
    fn is_balanced_with(&self, side: Side, stated: &Region) -> bool {
        let headings = stated.along(side.other(), self.label_line(side).index);
        if headings.iter().any(|at| is_total(&at.text(self.sheets))) {
            return false;
        }
        let amounts = Sides::from_fn(|side| stated.along(side, self.edge(side)));
        under_either_mark(self.sheets, |adder| {
            about_equal(adder.sum(&amounts.rows), adder.sum(&amounts.cols))
        })
    }

    fn tableau(&self, costs: Region, orientation: Orientation) -> Parsed<LabelledTableau> {
        let slack_costs = Sides::from_fn(|side| {
            let next = self.edge(side) + 1;
            let label = self.sheet().text(self.label_line(side).cell(next));
            (slack_side(&label) == Some(orientation.side(side))).then(|| costs.along(side, next))
        });
        let overlong_row = self.overlong_row(&costs);
        let edges = Sides::from_fn(|side| self.edge(side));
        let mut placement = Placement::bordered(costs, edges, orientation, self.sheets)?;
        placement.slack_costs = slack_costs;
        Ok(LabelledTableau {
            contradiction: overlong_row.or_else(|| self.wrong_corner(&placement)),
            placement,
        })
    }

    /// Where the amounts meet there may be nothing, 0, a total, or the difference between the totals.
    fn wrong_corner(&self, placement: &Placement) -> Option<Diagnostic> {
        let cell = Cell::new(self.edge(Side::Col), self.edge(Side::Row));
        let corner = At::new(self.index, cell);
        let amounts = placement.amounts.as_ref()?;
        let is_nought_or_gap = under_either_mark(self.sheets, |adder| {
            let value = adder.value(corner).abs();
            let gap = adder.sum(&amounts.rows) - adder.sum(&amounts.cols);
            value == 0.0 || about_equal(value, gap.abs())
        });
        if is_nought_or_gap || placement.has_total_at(corner, self.sheets) {
            return None;
        }
        let text = excerpt(&corner.text(self.sheets));
        let message = phrase!(table_wrong_corner, text);
        Some(corner.fault(self.sheets, message))
    }

    /// In a text file, a separator too many moves the rest of its row out from under the headings.
    fn overlong_row(&self, costs: &Region) -> Option<Diagnostic> {
        let sheet = self.sheet();
        let end = costs.last(Side::Col).max(self.edge(Side::Row)) + 1;
        let is_headed = !sheet.is_empty(self.label_line(Side::Row).cell(end));
        if is_headed || sheet.name.is_some() {
            return None;
        }
        let mut beyond = costs.along(Side::Row, end).into_iter();
        let at = beyond.find(|at| sheet.is_number(at.cell))?;
        let message = phrase!(table_row_too_long);
        Some(at.fault(self.sheets, message))
    }
}
