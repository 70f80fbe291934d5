//! Supplies and demands that stand apart from the costs, in lists of their own.

use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap, HashSet};

use super::cells::{AmountLabel, At, counts_up};
use super::region::Region;
use crate::base::lang::{Phrase, phrase};
use crate::formats::Diagnostic;
use crate::formats::labels::{
    Topic, amount_side, heads_names, is_quantity, is_total, name_key, route_end, slack_side, topic,
};
use crate::formats::sheet::{Entry, Kind, Sheet, address};
use crate::model::{Cell, Line, Side};

/// How many labels are tried as the head of a list.
const MOST_LABELS: usize = 60;
/// How many lines after a list its slack costs may stand, and how many before it its names.
const SLACK_REACH: usize = 3;
const NAMES_REACH: usize = 12;

#[derive(Clone, Debug)]
pub(super) struct AmountList {
    /// `Side::Row` for supplies.
    pub side: Side,
    /// Never empty.
    pub items: Vec<ListedAmount>,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct ListedAmount {
    pub name: Option<At>,
    pub amount: At,
    pub slack_cost: Option<At>,
}

impl ListedAmount {
    pub(super) fn cells(&self) -> impl Iterator<Item = At> + use<> {
        [self.name, Some(self.amount), self.slack_cost]
            .into_iter()
            .flatten()
    }
}

impl AmountList {
    pub(super) fn is_named(&self) -> bool {
        self.items.iter().all(|item| item.name.is_some())
    }

    /// A notice if one of `lists` gives the same places other amounts, such as another year's.
    pub(super) fn rival<'a>(
        &self,
        mut lists: impl Iterator<Item = &'a AmountList>,
        sheets: &[Sheet],
    ) -> Option<Diagnostic> {
        let rival = lists.find(|other| self.disagrees_with(other, sheets))?;
        let message = phrase!(table_other_amounts);
        Some(rival.items[0].amount.fault(sheets, message))
    }

    fn disagrees_with(&self, other: &AmountList, sheets: &[Sheet]) -> bool {
        if other.side != self.side
            || other.items.len() != self.items.len()
            || other.items[0].name == self.items[0].name
        {
            return false;
        }
        let Some((own, other)) = self.by_name(sheets).zip(other.by_name(sheets)) else {
            return false;
        };
        own != other && own.keys().all(|name| other.contains_key(name))
    }

    /// `None` if an amount has no name.
    fn by_name<'a>(&self, sheets: &'a [Sheet]) -> Option<HashMap<Entry<'a>, Entry<'a>>> {
        let mut amounts = HashMap::new();
        for item in &self.items {
            amounts.insert(item.name?.entry(sheets), item.amount.entry(sheets));
        }
        Some(amounts)
    }

    /// `Amounts!B2:B5`.
    pub(super) fn range(&self, sheets: &[Sheet]) -> Phrase {
        let first = self.items[0].amount.address(sheets);
        let last = address(self.items[self.items.len() - 1].amount.cell);
        Phrase::new(|_| format!("{first}:{last}"))
    }
}

/// Whatever could be a list: those with names first, then in the `order` of their sheets. What fits the costs decides.
///
/// `places` has the [`name_key`] of each place with costs, which is no total whatever it is called.
pub(super) fn find(
    sheets: &[Sheet],
    order: &[usize],
    labels: &[AmountLabel],
    blocks: &[Region],
    places: &HashSet<String>,
) -> Vec<AmountList> {
    let mut lists = labelled_on_each_row(sheets, labels);
    for block in blocks {
        lists.extend(titled(sheets, block, places));
    }
    for &label in labels.iter().take(MOST_LABELS) {
        for along in Side::BOTH {
            let line = LabelledLine {
                sheet: &sheets[label.at.sheet],
                label,
                along,
                places,
            };
            lists.extend(line.list());
        }
    }
    lists.sort_by_cached_key(|list| {
        let sheet = list.items[0].amount.sheet;
        (!list.is_named(), order.iter().position(|&own| own == sheet))
    });
    lists
}

fn names_total(name: &str, places: &HashSet<String>) -> bool {
    is_total(name) && !places.contains(&name_key(name))
}

/// The row or the column that starts at a label.
///
/// The sheet's lines that run beside it are given by their index, and so is each position along them.
struct LabelledLine<'a> {
    sheet: &'a Sheet,
    label: AmountLabel,
    along: Side,
    places: &'a HashSet<String>,
}

impl LabelledLine<'_> {
    /// The line of the amounts.
    fn own(&self) -> usize {
        self.label.at.cell.line(self.along).index
    }

    /// The position of the label.
    fn start(&self) -> usize {
        self.label.at.cell.line(self.along.other()).index
    }

    fn cell(&self, line: usize, position: usize) -> Cell {
        Line::new(self.along, line).cell(position)
    }

    fn at(&self, line: usize, position: usize) -> At {
        At::new(self.label.at.sheet, self.cell(line, position))
    }

    fn heading(&self, line: usize) -> Cow<'_, str> {
        self.sheet.text(self.cell(line, self.start()))
    }

    /// The amounts that follow the label.
    fn list(&self) -> Option<AmountList> {
        let own = self.own();
        let names = self.line_of_names();
        let slack_costs = (own + 1..=own + SLACK_REACH)
            .find(|&line| slack_side(&self.heading(line)) == Some(self.label.side));
        let mut items = Vec::new();
        let mut after_gap = false;
        for position in self.start() + 1.. {
            if after_gap && names.is_some_and(|names| self.has_second_name(names, position)) {
                break;
            }
            let amount = self.at(own, position);
            let kind = self.sheet.kind(amount.cell);
            let name = names
                .map(|names| self.at(names, position))
                .filter(|name| !self.sheet.is_empty(name.cell));
            if kind == Kind::Empty {
                // A list goes on past a place without an amount, and past one blank line.
                if after_gap && name.is_none() {
                    break;
                }
                after_gap = name.is_none();
                continue;
            }
            let is_label = amount_side(&self.sheet.text(amount.cell)).is_some();
            if kind == Kind::Text && (name.is_none() || after_gap || is_label) {
                break;
            }
            let is_end = match name {
                Some(name) => {
                    let name = self.sheet.name_at(name.cell);
                    names_total(&name, self.places) || (after_gap && self.names_other_figure(&name))
                }
                None => {
                    names.is_some() || (after_gap && kind != Kind::NoRoute && !items.is_empty())
                }
            };
            if is_end {
                break;
            }
            after_gap = false;
            // A dash fills the column that is not this place's.
            if kind != Kind::NoRoute {
                items.push(ListedAmount {
                    name,
                    amount,
                    slack_cost: slack_costs.map(|line| self.at(line, position)),
                });
            }
        }
        let side = self.label.side;
        let has_number = items
            .iter()
            .any(|item| self.sheet.is_number(item.amount.cell));
        has_number.then_some(AmountList { side, items })
    }

    /// Whether a word stands between the name and the amount, as it does on a line of another list.
    fn has_second_name(&self, names: usize, position: usize) -> bool {
        (names + 1..self.own()).any(|line| self.sheet.kind(self.cell(line, position)) == Kind::Text)
    }

    /// Whether `name` is a label such as "Budget", and no place.
    fn names_other_figure(&self, name: &str) -> bool {
        topic(name) != Topic::Unknown && !self.places.contains(&name_key(name))
    }

    /// The nearest line before the amounts that is headed as names, or else holds names, or else the line after.
    fn line_of_names(&self) -> Option<usize> {
        let own = self.own();
        let before: Vec<usize> = (own.saturating_sub(NAMES_REACH)..own)
            .rev()
            .take_while(|&line| !self.starts_blank(line))
            .collect();
        if let Some(&line) = before
            .iter()
            .find(|&&line| heads_names(&self.heading(line)))
        {
            return Some(line);
        }
        if let Some(&line) = before.iter().find(|&&line| self.could_name(line)) {
            return Some(line);
        }
        let next = own + 1;
        (heads_names(&self.heading(next)) && self.could_name(next)).then_some(next)
    }

    fn starts_blank(&self, line: usize) -> bool {
        let mut positions = self.start()..self.start() + 3;
        positions.all(|position| self.sheet.is_empty(self.cell(line, position)))
    }

    fn could_name(&self, line: usize) -> bool {
        let heading = self.heading(line);
        let first_two = [1, 2].map(|step| self.cell(line, self.start() + step));
        let has_words = first_two
            .iter()
            .any(|&cell| self.sheet.kind(cell) == Kind::Text);
        let is_numbering = heading.is_empty() && counts_up(self.sheet, first_two.into_iter());
        amount_side(&heading).is_none() && (has_words || is_numbering)
    }
}

/// A single line of figures under a title, or on a sheet, that says what they are.
fn titled(sheets: &[Sheet], block: &Region, places: &HashSet<String>) -> Option<AmountList> {
    let sheet = &sheets[block.sheet];
    // The side whose lines are the places.
    let listed = match block.size() {
        size if size.cols == 1 => Side::Row,
        size if size.rows == 1 => Side::Col,
        _ => return None,
    };
    let side = side_in_title(sheet, block, listed).or_else(|| side_of_places(sheet, block))?;
    let mut items = Vec::new();
    for amount in block.along(listed, block.lines[listed.other()][0]) {
        let name = block.name_cell(amount.cell.line(listed));
        if !name.is_some_and(|name| names_total(&name.name(sheets), places)) {
            items.push(ListedAmount {
                name,
                amount,
                slack_cost: None,
            });
        }
    }
    (!items.is_empty()).then_some(AmountList { side, items })
}

/// The side that is named before a row of figures, or over the block, or by the sheet.
fn side_in_title(sheet: &Sheet, block: &Region, listed: Side) -> Option<Side> {
    let first = block.first_cell();
    let top = block.names.cols.unwrap_or(first.row);
    let left = block.names.rows.unwrap_or(first.col);
    let mut cells = Vec::new();
    if listed == Side::Col {
        cells.push(Cell::new(first.row, left));
    }
    for row in (top.saturating_sub(2)..first.row).rev() {
        cells.extend([Cell::new(row, left), Cell::new(row, first.col)]);
    }
    let in_cells = cells
        .iter()
        .find_map(|&cell| amount_side(&sheet.text(cell)));
    in_cells.or_else(|| amount_side(sheet.name.as_deref()?))
}

/// The side of a list headed "Plant, Tonnes", or "Name, Quantity" on the sheet "Sources".
fn side_of_places(sheet: &Sheet, block: &Region) -> Option<Side> {
    let header = Line::row(block.names.cols?);
    let names = block.names.rows?;
    // "From, To, Amount" is a plan.
    let has_two_ends = names > 0 && route_end(&sheet.text(header.cell(names - 1))).is_some();
    let heading = sheet.text(header.cell(block.first_cell().col));
    if block.size().cols > 1 || has_two_ends || !is_quantity(&heading) {
        return None;
    }
    route_end(&sheet.text(header.cell(names))).or_else(|| route_end(sheet.name.as_deref()?))
}

/// Lists of rows such as "Lyon, supply, 40" or "supply, Lyon, 40".
fn labelled_on_each_row(sheets: &[Sheet], labels: &[AmountLabel]) -> Vec<AmountList> {
    let mut by_column = BTreeMap::<_, AmountList>::new();
    for &AmountLabel { at, side } in labels {
        let col = at.cell.col;
        let mut name = at.in_column(col.saturating_sub(1));
        let mut amount = at.in_column(col + 1);
        if amount.kind(sheets) == Kind::Text {
            name = amount;
            amount = at.in_column(col + 2);
        }
        if name == at || name.kind(sheets) == Kind::Empty || amount.kind(sheets) != Kind::Number {
            continue;
        }
        let list = by_column
            .entry((at.sheet, col, side))
            .or_insert(AmountList {
                side,
                items: Vec::new(),
            });
        list.items.push(ListedAmount {
            name: Some(name),
            amount,
            slack_cost: None,
        });
    }
    let lists = by_column.into_values();
    lists.filter(|list| list.items.len() > 1).collect()
}
