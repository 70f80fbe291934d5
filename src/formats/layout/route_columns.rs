//! Finds a list with a line for each route, and tells its columns apart.

use std::borrow::Cow;
use std::cmp::Reverse;
use std::collections::HashSet;

use super::cells::{At, Parsed, first_filled, has_repeats};
use super::region::Region;
use super::route_rows;
use crate::formats::Arrangement;
use crate::formats::labels::{
    amount_side, cost_rank, heads_names, is_floor_or_charge, is_limit, is_minimum,
    is_plain_capacity, is_usual_label, name_key, route_end, speaks_of_shipments,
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
    pub capacity: Option<usize>,
    pub minimum: Option<usize>,
    /// The columns of numbers that are none of these.
    pub ignored: Vec<usize>,
    /// Whether one of those holds shipments, so that the list may be a result rather than the problem.
    pub is_plan: bool,
}

impl RouteList {
    /// The first list under headings such as From, To and Cost, or else under any two names and Cost.
    pub(super) fn headed(sheets: &[Sheet], index: usize) -> Option<RouteList> {
        let sheet = &sheets[index];
        let starts = sheet
            .words()
            .filter(|(_, text)| route_end(text) == Some(Side::Row));
        let named = Header::among(starts, sheet)
            .find_map(|header| Self::under(header, index, header.named_ends()?));
        named.or_else(|| {
            let words = sheet.words().take(MOST_WORDS);
            Header::among(words.filter(|(_, text)| heads_figures(text)), sheet)
                .find_map(|header| Self::under(header, index, header.repeating_ends()?))
        })
    }

    /// A block of one column of figures after two of names. With `--layout routes`, the names may be numbers, and
    /// two more columns are the supply and the demand.
    pub(super) fn bare(
        sheets: &[Sheet],
        block: &Region,
        layout: Option<Arrangement>,
    ) -> Option<RouteList> {
        let sheet = &sheets[block.sheet];
        let first = block.first_cell();
        let forced = layout == Some(Arrangement::Routes);
        let names = first.col.checked_sub(2).filter(|&from| {
            (from..first.col).all(|col| sheet.kind(Cell::new(first.row, col)) == Kind::Text)
        });
        let from = match names {
            Some(from) if block.size().cols == 1 || forced => from,
            _ if forced => first_filled(sheet, first.row)?.col,
            _ => return None,
        };
        let ends = Sides {
            rows: from,
            cols: from + 1,
        };
        let mut list = Self::new(sheet, block.sheet, None, first.row, ends)?;
        let heading = block.name_cell(first.line(Side::Col));
        if !forced && heading.is_some_and(|at| speaks_of_shipments(&at.text(sheets))) {
            return None;
        }
        for &row in list.rows.iter().take(SAMPLE) {
            let start = sheet.text(Cell::new(row, ends.rows));
            let end = sheet.text(Cell::new(row, ends.cols));
            if is_usual_label(&start) || is_usual_label(&end) || amount_side(&end).is_some() {
                return None;
            }
        }
        list.costs = vec![from + 2];
        if block.last(Side::Col) == from + 4 {
            list.amounts = Sides {
                rows: Some(from + 3),
                cols: Some(from + 4),
            };
        }
        Some(list)
    }

    /// A list whose columns of figures are still to be found. `None` if it has no routes.
    fn new(
        sheet: &Sheet,
        index: usize,
        header: Option<usize>,
        start: usize,
        ends: Sides<usize>,
    ) -> Option<Self> {
        let rows = route_rows::find(sheet, header, start, ends);
        let left = ends.rows.min(ends.cols);
        let mut named_rows = rows.clone();
        named_rows.retain(|&row| !sheet.is_empty(Cell::new(row, left)));
        (!rows.is_empty()).then_some(RouteList {
            sheet: index,
            header,
            named_rows,
            rows,
            ends,
            costs: Vec::new(),
            amounts: Sides::default(),
            capacity: None,
            minimum: None,
            ignored: Vec::new(),
            is_plan: false,
        })
    }

    fn under(header: Header<'_>, index: usize, ends: Sides<usize>) -> Option<RouteList> {
        let row = header.known.row;
        let mut list = Self::new(header.sheet, index, Some(row), row + 1, ends)?;
        let mut others = list.columns_of_figures(header);

        list.costs = others.clone();
        list.costs
            .retain(|&col| cost_rank(&header.text(col)).is_some());
        list.costs
            .sort_by_key(|&col| Reverse(cost_rank(&header.text(col))));
        list.amounts = Sides::from_fn(|side| header.amount_column(&others, side));
        // Without demands beside it, "Capacity" is taken for the route's. The lists of amounts may yet say otherwise.
        if list.amounts.cols.is_none() {
            list.amounts
                .rows
                .take_if(|&mut col| is_limit(&header.text(col)));
        }
        let amounts = [list.amounts.rows, list.amounts.cols];
        others.retain(|&col| !list.costs.contains(&col) && !amounts.contains(&Some(col)));
        list.capacity = header.take_column(&mut others, is_plain_capacity);
        // "Min" may as well be minutes, unless it stands beside a capacity and a cost.
        let is_beside_capacity = list.capacity.is_some() && !list.costs.is_empty();
        list.minimum = header.take_column(&mut others, |text| {
            is_minimum(text) && (is_beside_capacity || name_key(text) != "min")
        });
        if list.capacity.is_none() {
            list.capacity = header.take_column(&mut others, is_limit);
        }
        list.is_plan = others
            .iter()
            .any(|&col| speaks_of_shipments(&header.text(col)));

        // The only column of figures that is left holds the costs, whatever it is called.
        let has_names = header.sheet.kind(Cell::new(list.rows[0], ends.cols)) == Kind::Text;
        if list.costs.is_empty()
            && others.len() == 1
            && !list.is_plan
            && (has_names || list.amounts.cols.is_some())
        {
            list.costs.append(&mut others);
        }
        list.ignored = others;
        (!list.costs.is_empty()).then_some(list)
    }

    fn columns_of_figures(&self, header: Header<'_>) -> Vec<usize> {
        let mut cols = Vec::new();
        for col in header.columns() {
            let heading = header.text(col);
            // Another column of names starts another list.
            if col > self.ends.rows.max(self.ends.cols) && heads_names(&heading) {
                break;
            }
            // A limit or a charge may be written for one route alone, far down the list.
            let is_condition = is_limit(&heading) || is_floor_or_charge(&heading);
            let mut sample = self
                .rows
                .iter()
                .take(if is_condition { usize::MAX } else { SAMPLE });
            let is_end = col == self.ends.rows || col == self.ends.cols;
            // Every capacity may be `inf`, and every cost M.
            let mark = if is_plain_capacity(&heading) {
                Some("inf")
            } else {
                cost_rank(&heading).map(|_| "M")
            };
            let is_figure =
                |cell| header.sheet.is_number(cell) || Some(&*header.sheet.text(cell)) == mark;
            if !is_end && sample.any(|&row| is_figure(Cell::new(row, col))) {
                cols.push(col);
            }
        }
        cols
    }

    pub(super) fn at(&self, row: usize, col: usize) -> At {
        At::new(self.sheet, Cell::new(row, col))
    }

    /// The cell that names one end of the route on `row`.
    pub(super) fn end(&self, row: usize, side: Side) -> At {
        let col = self.ends[side];
        if col > self.ends[side.other()] || self.named_rows.len() == self.rows.len() {
            return self.at(row, col);
        }
        let so_far = self.named_rows.partition_point(|&named| named <= row);
        self.at(*self.named_rows[..so_far].last().unwrap_or(&row), col)
    }

    /// Empty if the list has no headings.
    pub(super) fn heading<'a>(&self, col: usize, sheets: &'a [Sheet]) -> Cow<'a, str> {
        self.header
            .map(|row| self.at(row, col).text(sheets))
            .unwrap_or_default()
    }

    /// The [`place_key`] of each place that sends (`rows`), and of each that receives.
    pub(super) fn places(&self, sheets: &[Sheet]) -> Parsed<Sides<HashSet<String>>> {
        check_route_count(self.rows.len() as u64)?;
        let sheet = &sheets[self.sheet];
        let mut spellings = HashSet::new();
        let mut keys = SeenPlaces::<String>::default();
        for &row in &self.rows {
            for side in Side::BOTH {
                let cell = Cell::new(row, self.ends[side]);
                if sheet.is_empty(cell) || !spellings.insert((side, sheet.entry(cell))) {
                    continue;
                }
                let key = place_key(&sheet.name_at(cell));
                // Routes with limits are kept as a list, however many places they join.
                if self.limits().next().is_some() {
                    keys.0[side].insert(key);
                } else {
                    keys.see(side, key)?;
                }
            }
        }
        Ok(keys.0)
    }

    pub(super) fn has_amounts(&self) -> bool {
        self.amounts.rows.is_some() && self.amounts.cols.is_some()
    }

    /// The columns of the capacities and of the minimums.
    pub(super) fn limits(&self) -> impl Iterator<Item = usize> + use<> {
        self.capacity.into_iter().chain(self.minimum)
    }

    /// The column under a heading such as "Capacity", which may be that of the sources or that of the routes.
    pub(super) fn doubtful_capacity(&self, sheets: &[Sheet]) -> Option<usize> {
        let col = self.amounts.rows.xor(self.capacity)?;
        let heading = self.heading(col, sheets);
        (is_limit(&heading) && amount_side(&heading) == Some(Side::Row)).then_some(col)
    }

    pub(super) fn has_row(&self, row: usize) -> bool {
        self.rows.binary_search(&row).is_ok()
    }

    /// Whether `block` is made of the list's own figures.
    pub(super) fn covers(&self, block: &Region) -> bool {
        let figures = self.costs.iter().chain(&self.ignored).copied();
        let mut cols = figures
            .chain(self.limits())
            .chain([self.ends.rows, self.ends.cols]);
        block.sheet == self.sheet
            && block.lines.rows.iter().any(|&row| self.has_row(row))
            && cols.any(|col| block.lines.cols.binary_search(&col).is_ok())
    }
}

fn heads_figures(text: &str) -> bool {
    cost_rank(text).is_some() || amount_side(text).is_some()
}

/// A row of headings, of which one is `known`.
#[derive(Clone, Copy)]
struct Header<'a> {
    sheet: &'a Sheet,
    known: Cell,
}

impl<'a> Header<'a> {
    /// The first few of `words` that have something under them.
    fn among(
        words: impl Iterator<Item = (Cell, &'a str)>,
        sheet: &'a Sheet,
    ) -> impl Iterator<Item = Header<'a>> {
        let headers = words.map(move |(known, _)| Header { sheet, known });
        headers.filter(Header::has_lines).take(MOST_HEADERS)
    }

    fn has_lines(&self) -> bool {
        let Cell { row, col } = self.known;
        (row + 1..=row + 3).any(|below| !self.sheet.is_empty(Cell::new(below, col)))
    }

    fn text(self, col: usize) -> Cow<'a, str> {
        self.sheet.text(Cell::new(self.known.row, col))
    }

    fn is_headed(self, col: usize) -> bool {
        !self.sheet.is_empty(Cell::new(self.known.row, col))
    }

    /// The columns whose headings follow each other on either side of the known one.
    fn columns(self) -> impl Iterator<Item = usize> {
        let before = (0..self.known.col).rev().take(MOST_COLUMNS);
        let start = self.known.col - before.take_while(|&col| self.is_headed(col)).count();
        (start..start + MOST_COLUMNS).take_while(move |&col| self.is_headed(col))
    }

    /// The first of `cols` with the usual label of `side`, or else with any.
    fn amount_column(self, cols: &[usize], side: Side) -> Option<usize> {
        let labelled = cols
            .iter()
            .copied()
            .filter(|&col| amount_side(&self.text(col)) == Some(side));
        labelled.min_by_key(|&col| !is_usual_label(&self.text(col)))
    }

    /// Takes the first of `cols` whose heading `fits`.
    fn take_column(self, cols: &mut Vec<usize>, fits: impl Fn(&str) -> bool) -> Option<usize> {
        let position = cols.iter().position(|&col| fits(&self.text(col)))?;
        Some(cols.remove(position))
    }

    /// The known heading is the start of the routes.
    fn named_ends(self) -> Option<Sides<usize>> {
        let to = self
            .columns()
            .find(|&col| route_end(&self.text(col)) == Some(Side::Col))?;
        Some(Sides {
            rows: self.known.col,
            cols: to,
        })
    }

    /// Whatever the ends are called, they are the first two columns whose names come again, but never as a pair.
    fn repeating_ends(self) -> Option<Sides<usize>> {
        let [from, to, ..] = self.columns_of_names()[..] else {
            return None;
        };
        let pairs: Vec<_> = (self.known.row + 1..)
            .take(MOST_WORDS)
            .take_while(|&row| self.sheet.is_number(Cell::new(row, self.known.col)))
            .map(|row| [from, to].map(|col| self.sheet.entry(Cell::new(row, col))))
            .collect();
        let is_list = has_repeats(pairs.iter().map(|[from, _]| from))
            && (has_repeats(pairs.iter().map(|[_, to]| to)) || pairs.len() == MOST_WORDS)
            && !has_repeats(pairs.iter());
        if !is_list {
            return None;
        }
        let is_turned = route_end(&self.text(from)) == Some(Side::Col)
            && route_end(&self.text(to)) != Some(Side::Col);
        Some(if is_turned {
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

    fn columns_of_names(self) -> Vec<usize> {
        let cols: Vec<usize> = self
            .columns()
            .filter(|&col| !heads_figures(&self.text(col)))
            .collect();
        let mut of_words = cols.clone();
        of_words.retain(|&col| self.sheet.kind(Cell::new(self.known.row + 1, col)) == Kind::Text);
        let has_amounts = Side::BOTH.into_iter().all(|side| {
            self.columns()
                .any(|col| amount_side(&self.text(col)) == Some(side))
        });
        // Numbered places are believed only beside both amounts.
        if of_words.is_empty() && has_amounts {
            cols
        } else {
            of_words
        }
    }
}
