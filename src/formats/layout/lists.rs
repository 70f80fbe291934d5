//! Supplies and demands that stand apart from the costs, in lists of their own.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::frame::Grid;
use super::{At, Label, counts_up};
use crate::base::lang::{Phrase, phrase};
use crate::formats::Diagnostic;
use crate::formats::labels::{
    Topic, amount_side, heads_names, is_quantity, is_total, name_key, route_end, slack_side, topic,
};
use crate::formats::sheet::{Kind, Sheet, address};
use crate::model::{Cell, Line, Side};

const MOST_LABELS: usize = 60;
/// How far from a list its slack costs may stand, and how far its names.
const REACH: usize = 4;
const NAMES_REACH: usize = 12;

#[derive(Clone, Debug)]
pub(super) struct List {
    /// `Side::Row` for supplies.
    pub side: Side,
    /// Never empty.
    pub items: Vec<Item>,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Item {
    pub name: Option<At>,
    pub amount: At,
    pub slack_cost: Option<At>,
}

impl Item {
    pub(super) fn cells(&self) -> impl Iterator<Item = At> + use<> {
        [self.name, Some(self.amount), self.slack_cost]
            .into_iter()
            .flatten()
    }
}

impl List {
    pub(super) fn is_named(&self) -> bool {
        self.items.iter().all(|item| item.name.is_some())
    }

    /// A notice if one of `lists` gives the same places other amounts, such as another year's.
    pub(super) fn rival<'a>(
        &self,
        mut lists: impl Iterator<Item = &'a List>,
        sheets: &[Sheet],
    ) -> Option<Diagnostic> {
        let amounts = |list: &List| {
            let entry = |item: &Item| Some((item.name?.entry(sheets), item.amount.entry(sheets)));
            list.items
                .iter()
                .map(entry)
                .collect::<Option<HashMap<_, _>>>()
        };
        let differs = |(own, other): (HashMap<_, _>, HashMap<_, _>)| {
            own != other && own.keys().all(|name| other.contains_key(name))
        };
        let rival = lists.find(|list| {
            (list.side, list.items.len()) == (self.side, self.items.len())
                && list.items[0].name != self.items[0].name
                && amounts(self).zip(amounts(list)).is_some_and(differs)
        })?;
        let message = phrase!(
            "other amounts for the same places start here, and are not used",
            "aquí empiezan otras cantidades de los mismos lugares, que no se usan"
        );
        Some(rival.items[0].amount.fault(sheets, message))
    }

    /// `Amounts!B2:B5`.
    pub(super) fn range(&self, sheets: &[Sheet]) -> Phrase {
        let (first, last) = (
            self.items[0].amount,
            self.items[self.items.len() - 1].amount,
        );
        Phrase::new(|_| format!("{}:{}", first.address(sheets), address(last.cell)))
    }
}

/// Whatever could be a list, the likeliest first, then in the `order` of their sheets. What fits the costs decides.
///
/// `places` has the [`name_key`] of each place with costs, which is no total whatever it is called.
pub(super) fn find(
    sheets: &[Sheet],
    order: &[usize],
    labels: &[Label],
    blocks: &[Grid],
    places: &HashSet<String>,
) -> Vec<List> {
    let mut lists = typed_lines(sheets, labels);
    lists.extend(
        blocks
            .iter()
            .filter_map(|block| titled(sheets, block, places)),
    );
    for label in labels.iter().take(MOST_LABELS) {
        lists.extend(
            Side::BOTH
                .into_iter()
                .filter_map(|along| after_label(sheets, label, along, places)),
        );
    }
    let place = |list: &List| {
        order
            .iter()
            .position(|&sheet| sheet == list.items[0].amount.sheet)
    };
    lists.sort_by_cached_key(|list| (!list.is_named(), place(list)));
    lists
}

fn names_total(sheet: &Sheet, name: At, places: &HashSet<String>) -> bool {
    let name = sheet.name_at(name.cell);
    is_total(&name) && !places.contains(&name_key(&name))
}

/// Whether `name` is a label such as "Budget", and no place.
fn names_other_figure(sheet: &Sheet, name: At, places: &HashSet<String>) -> bool {
    let name = sheet.name_at(name.cell);
    topic(&name) != Topic::Unknown && !places.contains(&name_key(&name))
}

/// The figures that follow a label `along` its row or its column.
fn after_label(
    sheets: &[Sheet],
    label: &Label,
    along: Side,
    places: &HashSet<String>,
) -> Option<List> {
    let (sheet, At { cell: head, .. }) = (&sheets[label.at.sheet], label.at);
    let (line, start) = (head.line(along), head.line(along.other()).index);
    let at = |line: usize, index| At {
        sheet: label.at.sheet,
        cell: Line::new(along, line).cell(index),
    };
    let head_of = |line: usize| sheet.text(at(line, start).cell);
    let slack_costs = (line.index + 1..line.index + REACH)
        .find(|&other| slack_side(&head_of(other)) == Some(label.side));

    let could_name = |&other: &usize| {
        let cells = (start + 1..start + 3).map(|index| at(other, index).cell);
        let has_words = cells.clone().any(|cell| sheet.kind(cell) == Kind::Text);
        amount_side(&head_of(other)).is_none()
            && (has_words || (counts_up(sheet, cells) && head_of(other).is_empty()))
    };
    let before = (line.index.saturating_sub(NAMES_REACH)..line.index).rev();
    let before = before.take_while(|&other| {
        (start..start + 3).any(|index| !sheet.is_empty(at(other, index).cell))
    });
    let names = before
        .clone()
        .find(|&other| heads_names(&head_of(other)))
        .or_else(|| before.clone().find(could_name))
        .or_else(|| {
            Some(line.index + 1).filter(|&next| heads_names(&head_of(next)) && could_name(&next))
        });

    let (mut items, mut blanks) = (Vec::new(), 0);
    for index in start + 1.. {
        let amount = at(line.index, index);
        let name = names
            .map(|names| at(names, index))
            .filter(|name| !sheet.is_empty(name.cell));
        let has_words = |other| sheet.kind(at(other, index).cell) == Kind::Text;
        match sheet.kind(amount.cell) {
            // After a gap, a second name on the line belongs to another list.
            _ if blanks > 0
                && names.is_some_and(|names| (names + 1..line.index).any(has_words)) =>
            {
                break;
            }
            Kind::Empty if name.is_some() => blanks = 0,
            Kind::Empty if blanks == 0 => blanks = 1,
            Kind::Empty => break,
            Kind::Text
                if name.is_none()
                    || blanks > 0
                    || amount_side(&sheet.text(amount.cell)).is_some() =>
            {
                break;
            }
            _ if name.is_some_and(|name| names_total(sheet, name, places)) => break,
            _ if names.is_some() && name.is_none() => break,
            _ if blanks > 0 && name.is_some_and(|name| names_other_figure(sheet, name, places)) => {
                break;
            }
            // A dash fills the column that is not this place's.
            Kind::NoRoute => blanks = 0,
            _ if blanks > 0 && name.is_none() && !items.is_empty() => break,
            _ => {
                blanks = 0;
                items.push(Item {
                    name,
                    amount,
                    slack_cost: slack_costs.map(|costs| at(costs, index)),
                });
            }
        }
    }
    items
        .iter()
        .any(|item| sheet.is_number(item.amount.cell))
        .then_some(List {
            side: label.side,
            items,
        })
}

/// A single line of figures under a title, or on a sheet, that says what they are.
fn titled(sheets: &[Sheet], block: &Grid, places: &HashSet<String>) -> Option<List> {
    let (sheet, size, first) = (&sheets[block.sheet], block.size(), block.first_cell());
    let along = if size.cols == 1 {
        Side::Row
    } else {
        (size.rows == 1).then_some(Side::Col)?
    };
    let (top, left) = (
        block.names.cols.unwrap_or(first.row),
        block.names.rows.unwrap_or(first.col),
    );
    let above = (top.saturating_sub(2)..first.row)
        .rev()
        .flat_map(|row| [left, first.col].map(|col| Cell::new(row, col)));
    let beside = (along == Side::Col).then_some(Cell::new(first.row, left));
    let mut titles = beside
        .into_iter()
        .chain(above)
        .map(|cell| sheet.text(cell))
        .chain(sheet.name.as_deref().map(Into::into));
    let side = titles
        .find_map(|title| amount_side(&title))
        .or_else(|| side_of_places(sheet, block))?;

    let names = block.names[along].map(|names| block.along(along, names));
    let amounts = block
        .along(along, block.lines[along.other()][0])
        .into_iter()
        .enumerate();
    let items = amounts.map(|(index, amount)| Item {
        name: names.as_ref().map(|names| names[index]),
        amount,
        slack_cost: None,
    });
    let items: Vec<Item> = items
        .filter(|item| {
            !item
                .name
                .is_some_and(|name| names_total(sheet, name, places))
        })
        .collect();
    (!items.is_empty()).then_some(List { side, items })
}

/// The side of a list headed "Plant, Tonnes", or "Name, Quantity" on the sheet "Sources".
fn side_of_places(sheet: &Sheet, block: &Grid) -> Option<Side> {
    let (row, names) = (block.names.cols?, block.names.rows?);
    let heading = |col| sheet.text(Cell::new(row, col));
    // "From, To, Amount" is a plan.
    let has_two_ends = names > 0 && route_end(&heading(names - 1)).is_some();
    if block.size().cols > 1 || has_two_ends || !is_quantity(&heading(block.first_cell().col)) {
        return None;
    }
    route_end(&heading(names)).or_else(|| route_end(sheet.name.as_deref()?))
}

/// Lines such as "Lyon, supply, 40" or "supply, Lyon, 40".
fn typed_lines(sheets: &[Sheet], labels: &[Label]) -> Vec<List> {
    let mut lists = BTreeMap::<_, Vec<Item>>::new();
    for &Label { at, side } in labels {
        let sheet = &sheets[at.sheet];
        let beside = |col| At {
            cell: Cell::new(at.cell.row, col),
            ..at
        };
        let (name, amount) = match sheet.kind(beside(at.cell.col + 1).cell) {
            Kind::Text => (beside(at.cell.col + 1), beside(at.cell.col + 2)),
            _ => (
                beside(at.cell.col.saturating_sub(1)),
                beside(at.cell.col + 1),
            ),
        };
        if name != at && !sheet.is_empty(name.cell) && sheet.is_number(amount.cell) {
            lists
                .entry((at.sheet, at.cell.col, side))
                .or_default()
                .push(Item {
                    name: Some(name),
                    amount,
                    slack_cost: None,
                });
        }
    }
    lists
        .into_iter()
        .filter(|(_, items)| items.len() > 1)
        .map(|((.., side), items)| List { side, items })
        .collect()
}
