//! Works out where the sheets of a file have their costs, supplies and demands.

mod apart;
mod audit;
mod blocks;
mod figures;
mod frame;
mod heading;
mod ledger;
mod leftovers;
mod lists;
mod mn;
mod route_columns;
mod route_list;
mod search;
mod tableau;
mod totals;
mod unlabelled;
mod unused;

use self::search::{Found, Search};
use super::imported::Imported;
use super::labels::{amount_side, name_key};
use super::sheet::{Entry, Kind, Sheet};
use super::{Diagnostic, ReadOptions};
use crate::base::lang::{Phrase, listed, phrase, say};
use crate::base::text::excerpt;
use crate::model::{Cell, Side};

type Reading<T> = Result<T, Diagnostic>;

/// A cell of one of a file's sheets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct At {
    sheet: usize,
    cell: Cell,
}

impl At {
    fn entry(self, sheets: &[Sheet]) -> Entry<'_> {
        sheets[self.sheet].entry(self.cell)
    }

    fn address(self, sheets: &[Sheet]) -> String {
        sheets[self.sheet].address(self.cell)
    }

    fn fault(self, sheets: &[Sheet], message: Phrase) -> Diagnostic {
        sheets[self.sheet].fault(self.cell, message)
    }
}

/// A cell that says "supply" (`Side::Row`) or "demand".
#[derive(Clone, Copy, Debug)]
struct Label {
    at: At,
    side: Side,
}

pub(super) fn read(mut sheets: Vec<Sheet>, options: &ReadOptions) -> Reading<Imported> {
    let chosen = chosen_sheets(&sheets, options.sheet.as_deref())?;
    if let [sheet @ Sheet { name: None, .. }] = sheets.as_mut_slice() {
        restore_corner(sheet);
    }
    let search = Search::new(&sheets, chosen, options);
    match search.run()? {
        Found::Matrix(frame) => frame.build(&mut sheets, options),
        Found::Routes(imported) => Ok(*imported),
    }
}

fn quoted_name(sheet: &Sheet) -> String {
    format!("`{}`", excerpt(sheet.name.as_deref().unwrap_or_default()))
}

/// The sheet that is `wanted`, by name or number, or else all that can be seen.
fn chosen_sheets(sheets: &[Sheet], wanted: Option<&str>) -> Reading<Vec<usize>> {
    let Some(wanted) = wanted.filter(|_| sheets.iter().any(|sheet| sheet.name.is_some())) else {
        return Ok((0..sheets.len())
            .filter(|&index| !sheets[index].hidden)
            .collect());
    };
    let named = sheets
        .iter()
        .position(|sheet| sheet.name.as_deref().map(name_key) == Some(name_key(wanted)));
    let numbered = || {
        wanted
            .parse::<usize>()
            .ok()?
            .checked_sub(1)
            .filter(|&index| index < sheets.len())
    };
    named
        .or_else(numbered)
        .map(|index| vec![index])
        .ok_or_else(|| {
            Diagnostic::new(Phrase::new(|lang| {
                say!(
                    lang,
                    "there is no sheet `{}`; the workbook has {}",
                    "no hay ninguna hoja `{}`; el libro tiene {}",
                    excerpt(wanted),
                    listed(lang, sheets.iter().map(quoted_name), 12)
                )
            }))
        })
}

/// R, and people, leave out the empty corner before the names of the columns.
fn restore_corner(sheet: &mut Sheet) {
    let rows: Vec<usize> = (0..sheet.height())
        .filter(|&row| sheet.filled_row(row).next().is_some())
        .take(8)
        .collect();
    let first_kind = |row| sheet.kind(Cell::new(row, 0));
    let is_short_header = |pair: &&[usize]| {
        let (header, below) = (pair[0], pair[1]);
        let is_words = sheet.filled_row(header).all(|cell| !sheet.is_number(cell));
        let has_label = sheet
            .filled_row(header)
            .next_back()
            .is_some_and(|cell| amount_side(&sheet.text(cell)).is_some());
        sheet.row_length(header) + 1 == sheet.row_length(below)
            && sheet.row_length(header) > 1
            && first_kind(header) != Kind::Empty
            && !super::labels::heads_names(&sheet.text(Cell::new(header, 0)))
            && (is_words || has_label)
            && first_kind(below) == Kind::Text
            && sheet.is_number(Cell::new(
                below,
                sheet
                    .filled_row(below)
                    .next_back()
                    .map_or(0, |cell| cell.col),
            ))
    };
    let before_figures = rows.iter().position(|&row| {
        sheet
            .filled_row(row)
            .next_back()
            .is_some_and(|cell| sheet.is_number(cell))
            && sheet.row_length(row) > 2
    });
    if let Some(&[header, _]) = before_figures
        .and_then(|at| rows.get(at.checked_sub(1)?..=at))
        .filter(is_short_header)
    {
        sheet.indent(header);
    }
}

/// Whether the cells are 1, 2, 3, … or 0, 1, 2, …: two at least.
fn counts_up(sheet: &Sheet, cells: impl Iterator<Item = Cell>) -> bool {
    let mut entries = cells.map(|cell| sheet.entry(cell)).peekable();
    let Some(Entry::Whole(first @ (0 | 1))) = entries.next() else {
        return false;
    };
    entries.peek().is_some()
        && entries
            .zip(first + 1..)
            .all(|(entry, next)| entry == Entry::Whole(next))
}

/// The `cause`, or that no table was found, and a layout that can be read.
fn not_understood(cause: Option<Diagnostic>) -> Diagnostic {
    let cause = cause.unwrap_or_else(|| {
        phrase!(
            "no table of costs was found",
            "no se encuentra una tabla de costes"
        )
        .into()
    });
    let message = Phrase::new(|lang| {
        say!(
            lang,
            "{}; use this layout, or name another with --layout:\n\n\
             \x20           Mill 1  Mill 2  Supply\n\
             \x20   Silo 1      10       2      15\n\
             \x20   Silo 2      12       7      25\n\
             \x20   Demand      20      20",
            "{}; usa esta disposición, o indica otra con --layout:\n\n\
             \x20            Molino 1  Molino 2  Oferta\n\
             \x20   Silo 1         10         2      15\n\
             \x20   Silo 2         12         7      25\n\
             \x20   Demanda        20        20",
            cause.message.get(lang)
        )
    });
    Diagnostic { message, ..cause }
}
