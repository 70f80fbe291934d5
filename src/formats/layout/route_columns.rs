//! Finds a list with a line for each route: its columns, and where it ends.

use std::collections::HashSet;

use super::Reading;
use super::frame::Grid;
use crate::formats::labels::{
    amount_side, cost_rank, heads_names, is_limit, is_total, is_usual_label, name_key, route_end,
};
use crate::formats::routes::{check_place_count, check_route_count};
use crate::formats::sheet::{Kind, Sheet};
use crate::model::{Cell, Side, Sides};

/// How far the search goes for a list whose ends have unknown headings.
const MOST_WORDS: usize = 20_000;
/// How many headings are tried, and how many columns a list may have.
const MOST_HEADERS: usize = 20;
const MOST_COLUMNS: usize = 40;
/// How many lines tell what a column holds.
const SAMPLE: usize = 50;

#[derive(Debug)]
pub(super) struct RouteList {
    pub sheet: usize,
    pub header: Option<usize>,
    pub rows: Vec<usize>,
    /// The rows that name the end on the left. The others share the name above, as under a merged cell.
    pub named_rows: Vec<usize>,
    /// From (`rows`) and to (`cols`).
    pub ends: Sides<usize>,
    /// The best first.
    pub costs: Vec<usize>,
    pub amounts: Sides<Option<usize>>,
    pub limit: Option<usize>,
    /// The columns of numbers that are none of these.
    pub ignored: Vec<usize>,
}

impl RouteList {
    /// The first list under headings such as From, To and Cost, or else under any two names and Cost.
    pub(super) fn headed(sheets: &[Sheet], index: usize) -> Option<RouteList> {
        let sheet = &sheets[index];
        let over_a_line =
            |cell: &Cell| (1..4).any(|step| !sheet.is_empty(Cell::new(cell.row + step, cell.col)));
        let first_under = |words, is_heading: fn(&str) -> bool, ends: fn(&Sheet, Cell) -> Option<_>| {
            let words = sheet.words().take(words).filter(|(_, text)| is_heading(text));
            let mut headings = words.map(|(cell, _)| cell).filter(over_a_line).take(MOST_HEADERS);
            headings.find_map(|cell| Self::under(sheet, index, cell, ends(sheet, cell)?))
        };
        let heads_figures = |text: &str| cost_rank(text).is_some() || amount_side(text).is_some();
        first_under(usize::MAX, |text| route_end(text) == Some(Side::Row), named_ends)
            .or_else(|| first_under(MOST_WORDS, heads_figures, repeating_ends))
    }

    fn new(
        sheet: &Sheet,
        index: usize,
        header: Option<usize>,
        start: usize,
        ends: Sides<usize>,
    ) -> Option<Self> {
        let rows = rows_from(sheet, header, start, ends);
        let is_named = |&row: &usize| !sheet.is_empty(Cell::new(row, ends.rows.min(ends.cols)));
        (!rows.is_empty()).then(|| RouteList {
            sheet: index,
            header,
            named_rows: rows.iter().copied().filter(is_named).collect(),
            rows,
            ends,
            costs: Vec::new(),
            amounts: Sides::default(),
            limit: None,
            ignored: Vec::new(),
        })
    }

    fn under(sheet: &Sheet, index: usize, known: Cell, ends: Sides<usize>) -> Option<RouteList> {
        let heading = |col: usize| sheet.text(Cell::new(known.row, col));
        let list = Self::new(sheet, index, Some(known.row), known.row + 1, ends)?;
        let has_figures =
            |&col: &usize| list.rows.iter().take(SAMPLE).any(|&row| sheet.is_number(Cell::new(row, col)));
        // Another column of names starts another list.
        let own = headed_columns(sheet, known)
            .take_while(|&col| col <= ends.rows.max(ends.cols) || !heads_names(&heading(col)));
        let mut others: Vec<usize> =
            own.filter(|&col| col != ends.rows && col != ends.cols).filter(has_figures).collect();

        let mut costs: Vec<usize> =
            others.iter().copied().filter(|&col| cost_rank(&heading(col)).is_some()).collect();
        costs.sort_by_key(|&col| std::cmp::Reverse(cost_rank(&heading(col))));
        let labelled = |side| {
            let cols = others.iter().rev().copied().filter(|&col| amount_side(&heading(col)) == Some(side));
            cols.max_by_key(|&col| is_usual_label(&heading(col)))
        };
        let mut amounts = Sides::from_fn(labelled);
        if amounts.cols.is_none() {
            amounts.rows.take_if(|&mut col| is_limit(&heading(col)));
        }
        others.retain(|&col| !costs.contains(&col) && ![amounts.rows, amounts.cols].contains(&Some(col)));
        let limit = others.iter().position(|&col| is_limit(&heading(col))).map(|at| others.remove(at));
        let has_names = sheet.kind(Cell::new(list.rows[0], ends.cols)) == Kind::Text;
        if costs.is_empty() && others.len() == 1 && (has_names || amounts.cols.is_some()) {
            costs.append(&mut others);
        }
        (!costs.is_empty()).then_some(RouteList { costs, amounts, limit, ignored: others, ..list })
    }

    /// A block of one column of figures after two of names. If `forced`, the names may be numbers, and two more
    /// columns are the supply and the demand.
    pub(super) fn bare(sheets: &[Sheet], block: &Grid, forced: bool) -> Option<RouteList> {
        let (sheet, first, width) = (&sheets[block.sheet], block.first_cell(), block.size().cols);
        let is_word = |col| sheet.kind(Cell::new(first.row, col)) == Kind::Text;
        let from = match first.col.checked_sub(2).filter(|&from| is_word(from) && is_word(from + 1)) {
            Some(from) if width == 1 || forced => from,
            _ if forced => sheet.filled_row(first.row).next()?.col,
            _ => return None,
        };
        let list = Self::new(sheet, block.sheet, None, first.row, Sides { rows: from, cols: from + 1 })?;
        let amount = |col| (block.last(Side::Col) == from + 4).then_some(from + col);
        let is_label = |&row: &usize| {
            [from, from + 1].into_iter().any(|col| is_usual_label(&sheet.text(Cell::new(row, col))))
                || amount_side(&sheet.text(Cell::new(row, from + 1))).is_some()
        };
        let amounts = Sides { rows: amount(3), cols: amount(4) };
        (!list.rows.iter().take(SAMPLE).any(is_label)).then(|| RouteList {
            costs: vec![from + 2],
            amounts,
            ..list
        })
    }

    pub(super) fn within_limits(self, sheets: &[Sheet]) -> Reading<Self> {
        self.places(sheets).map(|_| self)
    }

    /// The [`name_key`] of each place that sends (`rows`), and of each that receives.
    pub(super) fn places(&self, sheets: &[Sheet]) -> Reading<Sides<HashSet<String>>> {
        check_route_count(self.rows.len() as u64)?;
        let (sheet, mut spellings, mut keys) =
            (&sheets[self.sheet], HashSet::new(), Sides::<HashSet<String>>::default());
        for (side, row) in self.rows.iter().flat_map(|&row| Side::BOTH.map(|side| (side, row))) {
            let cell = Cell::new(row, self.ends[side]);
            if !sheet.is_empty(cell) && spellings.insert((side, sheet.entry(cell))) {
                keys[side].insert(name_key(&sheet.name_at(cell)));
                check_place_count(Sides::from_fn(|side| keys[side].len()))?;
            }
        }
        Ok(keys)
    }

    pub(super) fn has_amounts(&self) -> bool {
        self.amounts.rows.is_some() && self.amounts.cols.is_some()
    }

    /// Whether `block` is made of the list's own figures.
    pub(super) fn covers(&self, block: &Grid) -> bool {
        let cols = self
            .costs
            .iter()
            .chain(&self.ignored)
            .chain(&self.limit)
            .chain([&self.ends.rows, &self.ends.cols]);
        block.sheet == self.sheet
            && block.lines.rows.iter().any(|row| self.rows.binary_search(row).is_ok())
            && cols.into_iter().any(|col| block.lines.cols.binary_search(col).is_ok())
    }
}

/// The columns whose headings follow each other on either side of `known`.
fn headed_columns(sheet: &Sheet, known: Cell) -> impl Iterator<Item = usize> {
    let is_headed = move |&col: &usize| !sheet.is_empty(Cell::new(known.row, col));
    let start = (0..known.col).rev().take(MOST_COLUMNS).take_while(is_headed).last().unwrap_or(known.col);
    (start..).take(MOST_COLUMNS).take_while(is_headed)
}

fn named_ends(sheet: &Sheet, from: Cell) -> Option<Sides<usize>> {
    let heads_end = |&col: &usize| route_end(&sheet.text(Cell::new(from.row, col))) == Some(Side::Col);
    Some(Sides { rows: from.col, cols: headed_columns(sheet, from).find(heads_end)? })
}

/// Whatever the ends are called, they are the first two columns whose names come again, but never as a pair.
fn repeating_ends(sheet: &Sheet, known: Cell) -> Option<Sides<usize>> {
    let heading = |col| sheet.text(Cell::new(known.row, col));
    let is_figures = |col| cost_rank(&heading(col)).is_some() || amount_side(&heading(col)).is_some();
    let has_names = |&col: &usize| sheet.kind(Cell::new(known.row + 1, col)) == Kind::Text;
    let cols: Vec<usize> = headed_columns(sheet, known).filter(|&col| !is_figures(col)).collect();
    let has_amounts = Side::BOTH
        .into_iter()
        .all(|side| headed_columns(sheet, known).any(|col| amount_side(&heading(col)) == Some(side)));
    // Numbered places are believed only beside both amounts.
    let mut names =
        cols.iter().copied().filter(|col| has_names(col) || (has_amounts && !cols.iter().any(has_names)));
    let (from, to) = (names.next()?, names.next()?);
    let pair = |row| [from, to].map(|col| sheet.entry(Cell::new(row, col)));
    let rows =
        (known.row + 1..).take(MOST_WORDS).take_while(|&row| sheet.is_number(Cell::new(row, known.col)));
    let pairs: Vec<_> = rows.map(pair).collect();
    let repeats = |end: usize| pairs.iter().map(|pair| pair[end]).collect::<HashSet<_>>().len() < pairs.len();
    let is_list = repeats(0) && (repeats(1) || pairs.len() == MOST_WORDS);
    let is_turned =
        route_end(&heading(from)) == Some(Side::Col) && route_end(&heading(to)) != Some(Side::Col);
    (is_list && pairs.iter().collect::<HashSet<_>>().len() == pairs.len()).then_some(if is_turned {
        Sides { rows: to, cols: from }
    } else {
        Sides { rows: from, cols: to }
    })
}

/// The lines of a list. It goes on past blank rows, subtotals, titles and its own headings, up to other headings.
fn rows_from(sheet: &Sheet, header: Option<usize>, start: usize, ends: Sides<usize>) -> Vec<usize> {
    let (mut rows, mut interrupted) = (Vec::<usize>::new(), false);
    let (left, right) = (ends.rows.min(ends.cols), ends.rows.max(ends.cols));
    let window = left.saturating_sub(2)..right + 4;
    let entries = |row| window.clone().map(move |col| sheet.entry(Cell::new(row, col)));
    let kinds = |row| [left, right].map(|col| sheet.kind(Cell::new(row, col)) == Kind::Number);
    for row in start..sheet.height() {
        let [first, second] = [left, right].map(|col| sheet.entry(Cell::new(row, col)));
        let [has_first, has_second] = [left, right].map(|col| !sheet.is_empty(Cell::new(row, col)));
        let filled = sheet.filled(row, window.clone());
        let has_figures = || {
            let mut others = filled.clone().filter(|cell| cell.col != left && cell.col != right);
            others.any(|cell| sheet.kind(cell) != Kind::Text)
        };
        let is_alike = || rows.first().is_none_or(|&earlier| kinds(earlier) == kinds(row));
        if has_first && has_second && has_figures() && (!interrupted || is_alike()) {
            rows.push(row);
            interrupted = false;
            continue;
        }
        let names = [first.text(), second.text()];
        let is_title = filled.clone().count() == 1;
        let is_units = row == start && filled.clone().all(|cell| !sheet.is_number(cell));
        if names.iter().any(|name| amount_side(name).is_some()) && !is_units && !has_second {
            break;
        } else if is_units
            || is_title
            || !(has_first || has_second)
            || names.iter().any(|name| is_total(name))
            || header.is_some_and(|header| entries(header).eq(entries(row)))
        {
            interrupted = !is_units;
        } else if interrupted && !(has_second && !has_first && has_figures() && is_alike()) {
            break;
        } else if names.iter().any(|name| heads_names(name) || amount_side(name).is_some()) && !has_figures()
        {
            break;
        } else {
            rows.push(row);
            interrupted = false;
        }
    }
    rows
}
