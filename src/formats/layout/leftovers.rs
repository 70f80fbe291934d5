//! Gathers the figures that no reader took, under the labels that say what they are.

use std::collections::HashMap;
use std::ops::Range;

use super::cells::At;
use super::ledger::Ledger;
use crate::formats::labels::{Topic, amount_side, heads_names, topic};
use crate::formats::sheet::{Kind, Sheet};
use crate::model::{Cell, Side};

/// How many rows over its figures a heading or a title may stand.
const ROWS_ABOVE: usize = 4;
/// How many columns before its figures a label may stand.
const COLUMNS_BEFORE: usize = 6;
/// Further down a long list, the words beside a figure are remarks, and its heading says what it is.
const MOST_LABELLED_ROWS: usize = 1000;
/// How many cells of a group are kept, to be compared with the problem's figures.
const MOST_KEPT: usize = 10_000;
/// How many patches of a sheet stay open at once. One that is closed early is reported in pieces.
const MOST_OPEN: usize = 64;

/// Words that say what some figures are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Tag {
    /// `None` for the name of the sheet.
    pub cell: Option<Cell>,
    pub topic: Topic,
}

/// Unread figures that stand together under one tag.
#[derive(Debug)]
pub(super) struct Group {
    pub sheet: usize,
    pub tag: Option<Tag>,
    /// In reading order, and never empty.
    pub cells: Vec<Cell>,
    pub last: Cell,
    pub count: usize,
    pub setting: Setting,
    /// Whether the name of a place stands before the figures or over them.
    pub is_by_place: bool,
}

/// What the table that holds a group is, as a whole.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Setting {
    /// It shows what is shipped.
    Plan,
    /// It has supplies and demands of its own.
    Problem,
    Other,
}

/// Unread figures on neighbouring rows, with no words between them.
struct Patch {
    cols: Range<usize>,
    /// For each row, its figures from left to right.
    rows: Vec<Vec<Cell>>,
}

/// One sheet, and what was read from it.
pub(super) struct Leftovers<'a> {
    pub sheets: &'a [Sheet],
    pub index: usize,
    pub ledger: &'a Ledger,
}

impl Leftovers<'_> {
    fn sheet(&self) -> &Sheet {
        &self.sheets[self.index]
    }

    fn was_read(&self, cell: Cell) -> bool {
        self.ledger.has_read(At::new(self.index, cell))
    }

    /// The unread figures, from the top down.
    pub(super) fn groups(&self) -> Vec<Group> {
        let mut groups = Vec::new();
        let mut open: Vec<Patch> = Vec::new();
        for row in 0..self.sheet().height() {
            for figures in self.stretches(row) {
                add_stretch(&mut open, figures);
            }
            let excess = open.len().saturating_sub(MOST_OPEN);
            for (position, patch) in std::mem::take(&mut open).into_iter().enumerate() {
                if patch.last_row() == row && position >= excess {
                    open.push(patch);
                } else {
                    groups.extend(self.split(&patch));
                }
            }
        }
        groups.extend(open.iter().flat_map(|patch| self.split(patch)));
        groups.sort_by_key(|group| group.cells[0]);
        groups
    }

    /// The unread numbers of `row`, cut wherever a word or a cell that was read stands between two.
    fn stretches(&self, row: usize) -> Vec<Vec<Cell>> {
        let sheet = self.sheet();
        let mut numbers = self.ledger.unread(self.sheets, self.index, row);
        numbers.retain(|&cell| sheet.is_number(cell));
        let go_together = |left: &Cell, right: &Cell| {
            let mut between = sheet.filled(row, left.col + 1..right.col);
            between.all(|cell| sheet.kind(cell) == Kind::NoRoute && !self.was_read(cell))
        };
        numbers.chunk_by(go_together).map(<[_]>::to_vec).collect()
    }

    /// `cell` as a tag, if it holds unread words other than the name of a place.
    fn tag_at(&self, cell: Cell) -> Option<Tag> {
        let text = self.sheet().text(cell);
        let is_tag = self.sheet().kind(cell) == Kind::Text
            && text.contains(char::is_alphabetic)
            && !self.was_read(cell)
            && !self.ledger.is_place(&text);
        is_tag.then(|| Tag {
            cell: Some(cell),
            topic: topic(&text),
        })
    }

    fn names_place(&self, cell: Cell) -> bool {
        !self.sheet().is_empty(cell) && self.ledger.is_place(&self.sheet().text(cell))
    }

    /// The nearest word or number to the left of `cell`. Only the name of a place counts from afar.
    fn left_of(&self, cell: Cell) -> Option<Cell> {
        let mut before = self.sheet().filled(cell.row, 0..cell.col);
        let found = before.rfind(|&cell| self.sheet().kind(cell) != Kind::NoRoute)?;
        (cell.col - found.col <= COLUMNS_BEFORE || self.names_place(found)).then_some(found)
    }

    /// The tag before a row of figures, or else after them, as in "2.5, per mile".
    fn row_tag(&self, figures: &[Cell]) -> Option<Tag> {
        let mut before = self.left_of(figures[0]);
        if let Some(name) = before.filter(|&cell| self.names_place(cell)) {
            // As in "Handling cost, Lyon, 3".
            before = name.col.checked_sub(1).map(|col| Cell::new(name.row, col));
        }
        let before = before.and_then(|cell| self.tag_at(cell));
        let after = match figures {
            [only] => self.tag_at(Cell::new(only.row, only.col + 1)),
            _ => None,
        };
        let unit = after.filter(|tag| tag.topic == Topic::Rate);
        match before {
            Some(tag) if matches!(tag.topic, Topic::Unknown | Topic::Cost) => unit.or(before),
            _ => before.or(unit),
        }
    }

    /// The words over a patch, nearest first, up to the figures of another table.
    fn words_over(&self, patch: &Patch) -> Vec<Cell> {
        let sheet = self.sheet();
        let first = patch.rows[0][0];
        let mut start = patch.cols.start;
        if let Some(name) = self.left_of(first)
            && (!self.was_read(name) || self.names_place(name))
        {
            // A list of routes has two names before its figures.
            let from = Cell::new(name.row, name.col.saturating_sub(1));
            let has_two = sheet.kind(from) == Kind::Text && !self.was_read(from);
            start = start.min(if has_two { from.col } else { name.col });
        }
        let mut words = Vec::new();
        let mut reach = ROWS_ABOVE;
        for row in (0..first.row).rev() {
            let cells: Vec<Cell> = sheet.filled(row, start..patch.cols.end).collect();
            if reach == 0 || cells.iter().any(|&cell| sheet.is_number(cell)) {
                break;
            }
            // A place without figures is still a row of the same table.
            if !cells.first().is_some_and(|&cell| self.names_place(cell)) {
                reach -= 1;
            }
            words.extend(cells);
        }
        words
    }

    /// The tags among the words `over` a patch: the heading of each column, and the title that tells most.
    fn headings_and_title(
        &self,
        patch: &Patch,
        over: &[Cell],
    ) -> (HashMap<usize, Tag>, Option<Tag>) {
        let mut headings = HashMap::<usize, Tag>::new();
        let mut titles = Vec::new();
        for &cell in over {
            let Some(tag) = self.tag_at(cell) else {
                continue;
            };
            let is_heading = cell.row == over[0].row
                && patch.cols.contains(&cell.col)
                && (over.iter().take_while(|at| at.row == cell.row).count() > 1
                    || patch.cols.len() == 1);
            if is_heading {
                headings.insert(cell.col, tag);
            } else if tag.topic != Topic::Unknown || !heads_names(&self.sheet().text(cell)) {
                titles.push(tag);
            }
        }
        let sheet_name = self.sheet().name.as_deref().map(|name| Tag {
            cell: None,
            topic: topic(name),
        });
        let has_costs = self.ledger.has_read_from(self.index);
        titles.extend(sheet_name.filter(|tag| tag.topic != Topic::Unknown && !has_costs));
        (headings, most_telling(titles.iter().copied()))
    }

    /// Sorts the figures of a patch by the tag that tells most about each.
    fn split(&self, patch: &Patch) -> Vec<Group> {
        let over = self.words_over(patch);
        let (headings, title) = self.headings_and_title(patch, &over);
        let mut row_tags = vec![None; patch.rows.len()];
        for (tag, figures) in row_tags
            .iter_mut()
            .zip(&patch.rows)
            .take(MOST_LABELLED_ROWS)
        {
            *tag = self.row_tag(figures);
        }
        let own_tags = headings.values().chain(row_tags.iter().flatten());
        let setting = self.setting(own_tags.copied().collect(), title);
        let names_above = over.iter().any(|&cell| self.names_place(cell));

        let mut groups: Vec<Group> = Vec::new();
        let mut positions = HashMap::<Option<Tag>, usize>::new();
        for (figures, &row_tag) in patch.rows.iter().zip(&row_tags) {
            let name = self.left_of(figures[0]);
            let is_by_place = names_above || name.is_some_and(|cell| self.names_place(cell));
            for &cell in figures {
                let heading = headings.get(&cell.col).copied();
                let own = most_telling(row_tag.into_iter().chain(heading));
                // "Week, 12" is no cost for standing under the title "Costs".
                let tag = match own {
                    Some(_) if !is_by_place && setting != Setting::Plan => own,
                    _ => most_telling(own.into_iter().chain(title)),
                };
                let position = *positions.entry(tag).or_insert(groups.len());
                if position == groups.len() {
                    groups.push(Group {
                        sheet: self.index,
                        tag,
                        cells: Vec::new(),
                        last: cell,
                        count: 0,
                        setting,
                        is_by_place,
                    });
                }
                groups[position].add(cell);
            }
        }
        groups
    }

    fn setting(&self, own_tags: Vec<Tag>, title: Option<Tag>) -> Setting {
        let has_amounts = |side: Side| {
            let mut cells = own_tags.iter().filter_map(|tag| tag.cell);
            cells.any(|cell| amount_side(&self.sheet().text(cell)) == Some(side))
        };
        let has_own = |topic: Topic| own_tags.iter().any(|tag| tag.topic == topic);
        let lists_shipments =
            has_own(Topic::Cost) && (has_own(Topic::Quantity) || has_own(Topic::Result));
        if lists_shipments || title.is_some_and(|tag| tag.topic == Topic::Result) {
            Setting::Plan
        } else if Side::BOTH.into_iter().all(has_amounts) {
            Setting::Problem
        } else {
            Setting::Other
        }
    }
}

/// The first tag with a known topic, or else the first.
fn most_telling(mut tags: impl Iterator<Item = Tag> + Clone) -> Option<Tag> {
    let is_vague = |tag: &Tag| matches!(tag.topic, Topic::Unknown | Topic::Quantity);
    tags.clone().find(|tag| !is_vague(tag)).or(tags.next())
}

/// Adds a row's figures to the patch just above them, or starts a patch.
fn add_stretch(open: &mut Vec<Patch>, figures: Vec<Cell>) {
    let row = figures[0].row;
    let cols = figures[0].col..figures[figures.len() - 1].col + 1;
    let above = open.iter_mut().take(MOST_OPEN).find(|patch| {
        patch.last_row() + 1 == row && patch.cols.start <= cols.end && cols.start <= patch.cols.end
    });
    match above {
        Some(patch) => {
            patch.cols = patch.cols.start.min(cols.start)..patch.cols.end.max(cols.end);
            patch.rows.push(figures);
        }
        None => open.push(Patch {
            cols,
            rows: vec![figures],
        }),
    }
}

impl Patch {
    fn last_row(&self) -> usize {
        self.rows[self.rows.len() - 1][0].row
    }
}

impl Group {
    fn add(&mut self, cell: Cell) {
        if self.cells.len() < MOST_KEPT {
            self.cells.push(cell);
        }
        self.last = cell;
        self.count += 1;
    }

    pub(super) fn topic(&self) -> Topic {
        self.tag.map_or(Topic::Unknown, |tag| tag.topic)
    }

    pub(super) fn figures(&self) -> Vec<At> {
        self.cells
            .iter()
            .map(|&cell| At::new(self.sheet, cell))
            .collect()
    }

    /// The words of the tag.
    pub(super) fn label(&self, sheets: &[Sheet]) -> Option<String> {
        let sheet = &sheets[self.sheet];
        match self.tag?.cell {
            Some(cell) => Some(sheet.text(cell).into_owned()),
            None => sheet.name.clone(),
        }
    }

    /// The cell of the tag, or else of the first figure.
    pub(super) fn anchor(&self) -> At {
        At {
            sheet: self.sheet,
            cell: self.tag.and_then(|tag| tag.cell).unwrap_or(self.cells[0]),
        }
    }
}
