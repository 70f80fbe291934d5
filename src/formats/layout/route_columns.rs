//! Finds a list with a line for each route: its columns, and where it ends.

use std::cell::LazyCell;
use std::collections::HashSet;

use super::Reading;
use super::frame::Grid;
use crate::formats::labels::{
    Topic, amount_side, cost_rank, heads_names, is_limit, is_total, is_usual_label, name_key,
    route_end, speaks_of_shipments, topic,
};
use crate::formats::lookalikes::place_key;
use crate::formats::routes::{SeenPlaces, check_route_count};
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
    /// Whether one of those holds shipments, so that the list may be a result rather than the problem.
    pub is_plan: bool,
}

impl RouteList {
    /// The first list under headings such as From, To and Cost, or else under any two names and Cost.
    pub(super) fn headed(sheets: &[Sheet], index: usize) -> Option<RouteList> {
        let sheet = &sheets[index];
        let over_a_line =
            |cell: &Cell| (1..4).any(|step| !sheet.is_empty(Cell::new(cell.row + step, cell.col)));
        let first_under =
            |words, is_heading: fn(&str) -> bool, ends: fn(&Sheet, Cell) -> Option<_>| {
                let words = sheet
                    .words()
                    .take(words)
                    .filter(|(_, text)| is_heading(text));
                let mut headings = words
                    .map(|(cell, _)| cell)
                    .filter(over_a_line)
                    .take(MOST_HEADERS);
                headings.find_map(|cell| Self::under(sheet, index, cell, ends(sheet, cell)?))
            };
        let heads_figures = |text: &str| cost_rank(text).is_some() || amount_side(text).is_some();
        first_under(
            usize::MAX,
            |text| route_end(text) == Some(Side::Row),
            named_ends,
        )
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
            is_plan: false,
        })
    }

    fn under(sheet: &Sheet, index: usize, known: Cell, ends: Sides<usize>) -> Option<RouteList> {
        let heading = |col: usize| sheet.text(Cell::new(known.row, col));
        let list = Self::new(sheet, index, Some(known.row), known.row + 1, ends)?;
        let has_figures = |&col: &usize| {
            // A limit or a charge may be written for one route alone, far down the list.
            let is_condition = is_limit(&heading(col)) || is_floor_or_charge(&heading(col));
            list.rows
                .iter()
                .take(if is_condition { usize::MAX } else { SAMPLE })
                .any(|&row| sheet.is_number(Cell::new(row, col)))
        };
        // Another column of names starts another list.
        let own = headed_columns(sheet, known)
            .take_while(|&col| col <= ends.rows.max(ends.cols) || !heads_names(&heading(col)));
        let mut others: Vec<usize> = own
            .filter(|&col| col != ends.rows && col != ends.cols)
            .filter(has_figures)
            .collect();

        let mut costs: Vec<usize> = others
            .iter()
            .copied()
            .filter(|&col| cost_rank(&heading(col)).is_some())
            .collect();
        costs.sort_by_key(|&col| std::cmp::Reverse(cost_rank(&heading(col))));
        let labelled = |side| {
            let cols = others
                .iter()
                .rev()
                .copied()
                .filter(|&col| amount_side(&heading(col)) == Some(side));
            cols.max_by_key(|&col| is_usual_label(&heading(col)))
        };
        let mut amounts = Sides::from_fn(labelled);
        if amounts.cols.is_none() {
            amounts.rows.take_if(|&mut col| is_limit(&heading(col)));
        }
        others.retain(|&col| {
            !costs.contains(&col) && ![amounts.rows, amounts.cols].contains(&Some(col))
        });
        let limit = others
            .iter()
            .position(|&col| is_limit(&heading(col)))
            .map(|at| others.remove(at));
        let has_names = sheet.kind(Cell::new(list.rows[0], ends.cols)) == Kind::Text;
        let is_shipments = |&col: &usize| speaks_of_shipments(&heading(col));
        let is_plan = others.iter().any(is_shipments);
        if costs.is_empty()
            && others.len() == 1
            && !is_plan
            && (has_names || amounts.cols.is_some())
        {
            costs.append(&mut others);
        }
        (!costs.is_empty()).then_some(RouteList {
            costs,
            amounts,
            limit,
            ignored: others,
            is_plan,
            ..list
        })
    }

    /// A block of one column of figures after two of names. If `forced`, the names may be numbers, and two more
    /// columns are the supply and the demand.
    pub(super) fn bare(sheets: &[Sheet], block: &Grid, forced: bool) -> Option<RouteList> {
        let (sheet, first, width) = (&sheets[block.sheet], block.first_cell(), block.size().cols);
        let is_word = |col| sheet.kind(Cell::new(first.row, col)) == Kind::Text;
        let from = match first
            .col
            .checked_sub(2)
            .filter(|&from| is_word(from) && is_word(from + 1))
        {
            Some(from) if width == 1 || forced => from,
            _ if forced => sheet.filled_row(first.row).next()?.col,
            _ => return None,
        };
        let list = Self::new(
            sheet,
            block.sheet,
            None,
            first.row,
            Sides {
                rows: from,
                cols: from + 1,
            },
        )?;
        let heading = block
            .names
            .cols
            .map(|row| sheet.text(Cell::new(row, first.col)));
        if !forced && heading.is_some_and(|heading| speaks_of_shipments(&heading)) {
            return None;
        }
        let amount = |col| (block.last(Side::Col) == from + 4).then_some(from + col);
        let is_label = |&row: &usize| {
            [from, from + 1]
                .into_iter()
                .any(|col| is_usual_label(&sheet.text(Cell::new(row, col))))
                || amount_side(&sheet.text(Cell::new(row, from + 1))).is_some()
        };
        let amounts = Sides {
            rows: amount(3),
            cols: amount(4),
        };
        (!list.rows.iter().take(SAMPLE).any(is_label)).then(|| RouteList {
            costs: vec![from + 2],
            amounts,
            ..list
        })
    }

    pub(super) fn within_limits(self, sheets: &[Sheet]) -> Reading<Self> {
        self.places(sheets).map(|_| self)
    }

    /// The [`place_key`] of each place that sends (`rows`), and of each that receives.
    pub(super) fn places(&self, sheets: &[Sheet]) -> Reading<Sides<HashSet<String>>> {
        check_route_count(self.rows.len() as u64)?;
        let (sheet, mut spellings, mut keys) =
            (&sheets[self.sheet], HashSet::new(), SeenPlaces::default());
        for (side, row) in self
            .rows
            .iter()
            .flat_map(|&row| Side::BOTH.map(|side| (side, row)))
        {
            let cell = Cell::new(row, self.ends[side]);
            if !sheet.is_empty(cell) && spellings.insert((side, sheet.entry(cell))) {
                keys.see(side, place_key(&sheet.name_at(cell)))?;
            }
        }
        Ok(keys.0)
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
            && block
                .lines
                .rows
                .iter()
                .any(|row| self.rows.binary_search(row).is_ok())
            && cols
                .into_iter()
                .any(|col| block.lines.cols.binary_search(col).is_ok())
    }
}

/// Whether a column holds the least that each route must carry, or something paid besides its cost.
pub(super) fn is_floor_or_charge(heading: &str) -> bool {
    /// Beside a tableau these could head a statistic, but not beside routes.
    const FLOORS: [&str; 6] = ["min", "minimum", "minimo", "mínimo", "lower", "lb"];
    matches!(topic(heading), Topic::Floor | Topic::Charge)
        || FLOORS.contains(&name_key(heading).as_str())
}

/// The columns whose headings follow each other on either side of `known`.
fn headed_columns(sheet: &Sheet, known: Cell) -> impl Iterator<Item = usize> {
    let is_headed = move |&col: &usize| !sheet.is_empty(Cell::new(known.row, col));
    let start = (0..known.col)
        .rev()
        .take(MOST_COLUMNS)
        .take_while(is_headed)
        .last()
        .unwrap_or(known.col);
    (start..).take(MOST_COLUMNS).take_while(is_headed)
}

fn named_ends(sheet: &Sheet, from: Cell) -> Option<Sides<usize>> {
    let heads_end =
        |&col: &usize| route_end(&sheet.text(Cell::new(from.row, col))) == Some(Side::Col);
    Some(Sides {
        rows: from.col,
        cols: headed_columns(sheet, from).find(heads_end)?,
    })
}

/// Whatever the ends are called, they are the first two columns whose names come again, but never as a pair.
fn repeating_ends(sheet: &Sheet, known: Cell) -> Option<Sides<usize>> {
    let heading = |col| sheet.text(Cell::new(known.row, col));
    let is_figures =
        |col| cost_rank(&heading(col)).is_some() || amount_side(&heading(col)).is_some();
    let has_names = |&col: &usize| sheet.kind(Cell::new(known.row + 1, col)) == Kind::Text;
    let cols: Vec<usize> = headed_columns(sheet, known)
        .filter(|&col| !is_figures(col))
        .collect();
    let has_amounts = Side::BOTH.into_iter().all(|side| {
        headed_columns(sheet, known).any(|col| amount_side(&heading(col)) == Some(side))
    });
    // Numbered places are believed only beside both amounts.
    let mut names = cols
        .iter()
        .copied()
        .filter(|col| has_names(col) || (has_amounts && !cols.iter().any(has_names)));
    let (from, to) = (names.next()?, names.next()?);
    let pair = |row| [from, to].map(|col| sheet.entry(Cell::new(row, col)));
    let rows = (known.row + 1..)
        .take(MOST_WORDS)
        .take_while(|&row| sheet.is_number(Cell::new(row, known.col)));
    let pairs: Vec<_> = rows.map(pair).collect();
    let repeats = |end: usize| {
        pairs
            .iter()
            .map(|pair| pair[end])
            .collect::<HashSet<_>>()
            .len()
            < pairs.len()
    };
    let is_list = repeats(0) && (repeats(1) || pairs.len() == MOST_WORDS);
    let is_turned =
        route_end(&heading(from)) == Some(Side::Col) && route_end(&heading(to)) != Some(Side::Col);
    (is_list && pairs.iter().collect::<HashSet<_>>().len() == pairs.len()).then_some(if is_turned {
        Sides {
            rows: to,
            cols: from,
        }
    } else {
        Sides {
            rows: from,
            cols: to,
        }
    })
}

/// The lines of a list. It goes on past blank rows, subtotals, notes and its own headings, up to other headings.
fn rows_from(sheet: &Sheet, header: Option<usize>, start: usize, ends: Sides<usize>) -> Vec<usize> {
    let (mut rows, mut interrupted) = (Vec::<usize>::new(), false);
    let cols = [ends.rows.min(ends.cols), ends.rows.max(ends.cols)];
    let window = cols[0].saturating_sub(2)..cols[1] + 4;
    let meanings = |row| {
        let texts = window
            .clone()
            .map(move |col| sheet.text(Cell::new(row, col)));
        texts.map(|text| {
            (
                route_end(&text),
                cost_rank(&text),
                amount_side(&text),
                text.is_empty(),
            )
        })
    };
    let are_numbers = |row| cols.map(|col| sheet.is_number(Cell::new(row, col)));
    // Under a merged name, a route to a place called Total looks like a line of totals.
    let places = LazyCell::new(|| {
        let is_full = |&row: &usize| cols.iter().all(|&col| !sheet.is_empty(Cell::new(row, col)));
        let rows = (start..sheet.height()).filter(is_full);
        rows.map(|row| sheet.entry(Cell::new(row, cols[1])))
            .collect::<HashSet<_>>()
    });
    let ends_at_a_place = |row| places.contains(&sheet.entry(Cell::new(row, cols[1])));
    for row in start..sheet.height() {
        let filled = sheet.filled(row, window.clone());
        let [has_first, has_second] = cols.map(|col| !sheet.is_empty(Cell::new(row, col)));
        let has_figures = filled
            .clone()
            .any(|cell| !cols.contains(&cell.col) && sheet.kind(cell) != Kind::Text);
        let says = |test: fn(&str) -> bool| {
            cols.iter()
                .any(|&col| test(&sheet.text(Cell::new(row, col))))
        };
        let is_alike = || {
            rows.first()
                .is_none_or(|&first| are_numbers(first) == are_numbers(row))
        };
        let repeats_a_name = || {
            let same = |earlier, col| {
                sheet.entry(Cell::new(earlier, col)) == sheet.entry(Cell::new(row, col))
            };
            rows.iter()
                .rev()
                .take(SAMPLE)
                .any(|&earlier| cols.iter().any(|&col| same(earlier, col)))
        };
        let is_route = if has_first && has_second && has_figures && !interrupted {
            true
        } else if !(has_first || has_second) {
            false
        } else if row == start
            && !has_figures
            && (filled.clone().count() > 2 || !(has_first && has_second))
        {
            // A row of units.
            continue;
        } else if header.is_some_and(|header| !has_figures && meanings(header).eq(meanings(row))) {
            false
        } else if says(is_usual_label) || (!has_figures && says(|name| amount_side(name).is_some()))
        {
            break;
        } else if has_first && has_second && has_figures {
            is_alike()
        } else if filled.clone().count() == 1 || (says(is_total) && !ends_at_a_place(row)) {
            false
        } else if !has_figures && says(heads_names) && !repeats_a_name() {
            break;
        } else if !interrupted || (is_alike() && has_second && (has_figures || repeats_a_name())) {
            // A route with something missing, which is filled in or reported.
            true
        } else if filled.count() > 2 {
            break;
        } else {
            false
        };
        rows.extend(is_route.then_some(row));
        interrupted = !is_route;
    }
    rows
}
