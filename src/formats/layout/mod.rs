//! Works out where the sheets of a file have their costs, supplies and demands.
//!
//! The layouts are tried from the one that says most about itself to the one that says least. A file that speaks
//! of supply or demand never falls through to being read as costs alone.

mod apart;
mod blocks;
mod figures;
mod frame;
mod heading;
mod lists;
mod mn;
mod route_list;
mod tableau;
mod unlabelled;

use std::collections::HashSet;

use self::frame::{Frame, Grid};
use self::route_list::RouteList;
use super::imported::Imported;
use super::labels::{amount_side, name_key};
use super::sheet::{Entry, Kind, Sheet};
use super::{Diagnostic, Layout, ReadOptions};
use crate::base::lang::{Phrase, listed, phrase, say};
use crate::base::text::excerpt;
use crate::model::{Cell, Side};

type Reading<T> = Result<T, Diagnostic>;

/// A list that labels each of its lines has many labels; nothing needs more.
const MOST_LABELS: usize = 100_000;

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

enum Found {
    Matrix(Box<Frame>),
    Routes(Box<Imported>),
}

struct Search<'a> {
    sheets: &'a [Sheet],
    /// The sheets that may hold the costs, and those that may hold amounts, with the chosen ones first.
    chosen: Vec<usize>,
    visible: Vec<usize>,
    labels: Vec<Label>,
    options: &'a ReadOptions,
}

impl<'a> Search<'a> {
    fn new(sheets: &'a [Sheet], chosen: Vec<usize>, options: &'a ReadOptions) -> Self {
        let others =
            (0..sheets.len()).filter(|&index| !sheets[index].hidden && chosen.binary_search(&index).is_err());
        let visible: Vec<usize> = chosen.iter().copied().chain(others).collect();
        let labels_of = |&sheet: &usize| {
            let label = move |(cell, text)| Some(Label { at: At { sheet, cell }, side: amount_side(text)? });
            sheets[sheet].words().filter_map(label)
        };
        let labels = visible.iter().flat_map(labels_of).take(MOST_LABELS).collect();
        Search { sheets, chosen, visible, labels, options }
    }

    fn run(&self) -> Reading<Found> {
        let (sheets, layout) = (self.sheets, self.options.layout);
        let matrix = |frame| Found::Matrix(Box::new(frame));
        if layout.is_some_and(mn::is_order) {
            let frame = self.chosen.iter().find_map(|&sheet| mn::read(sheets, sheet, layout));
            return frame.unwrap_or_else(|| Err(not_understood(None))).map(matrix);
        }
        let (plans, tableaus): (Vec<_>, Vec<_>) =
            self.tableaus()?.into_iter().partition(|found| found.frame.looks_like_plan(sheets));
        let miss = match tableaus.first().map(|first| self.check(first)) {
            Some(Ok(())) => {
                return self.choose(tableaus.into_iter().map(|found| found.frame).collect()).map(matrix);
            }
            other => other.and_then(Result::err),
        };
        if let ([only], None, true) = (self.chosen.as_slice(), layout, self.labels.is_empty())
            && let Some(frame) = mn::read(sheets, *only, None)
        {
            return frame.map(matrix);
        }

        let headed = self.headed_routes()?;
        // Looking for lists in a million lines that hold their own amounts would double the work.
        let elsewhere =
            if headed.as_ref().is_some_and(RouteList::has_amounts) { &[][..] } else { &self.visible };
        let blocks: Vec<Grid> = elsewhere.iter().flat_map(|&sheet| blocks::find(sheets, sheet)).collect();
        let lists =
            if elsewhere.is_empty() { Vec::new() } else { lists::find(sheets, &self.labels, &blocks) };
        let own: Vec<Grid> =
            blocks.iter().filter(|block| self.chosen.contains(&block.sheet)).cloned().collect();
        if let Some(routes) = headed.or_else(|| self.bare_routes(&own)) {
            let imported = routes.build(sheets, &lists, self.speaks_of_amounts(&self.visible), self.options);
            return imported
                .map(|imported| Found::Routes(Box::new(imported)))
                .map_err(|error| miss.unwrap_or(error));
        }
        if let Some(error) = miss {
            return Err(error);
        }
        let (frames, miss) = match layout.is_none().then(|| apart::find(sheets, &own, &lists)) {
            Some(Ok(frames)) => (frames, None),
            Some(Err(miss)) => (Vec::new(), miss),
            None => (Vec::new(), None),
        };
        let (more_plans, frames): (Vec<_>, Vec<_>) =
            frames.into_iter().partition(|frame| frame.looks_like_plan(sheets));
        if !frames.is_empty() {
            return self.choose(frames).map(matrix);
        }
        if let Some(found) = plans.first() {
            self.check(found)?;
        }
        if let Some(frame) = plans.into_iter().map(|found| found.frame).chain(more_plans).next() {
            return self.doubtful_plan(frame, &own).map_err(|error| miss.unwrap_or(error)).map(matrix);
        }
        self.unlabelled(&own).map_err(|error| miss.unwrap_or(error)).map(matrix)
    }

    fn tableaus(&self) -> Reading<Vec<tableau::Found>> {
        let mut found = Vec::new();
        if !matches!(self.options.layout, Some(Layout::Assignment | Layout::Routes)) {
            for &sheet in &self.chosen {
                found.extend(tableau::find(self.sheets, sheet, &self.labels)?);
            }
        }
        Ok(found)
    }

    fn check(&self, found: &tableau::Found) -> Reading<()> {
        found.frame.survey(self.sheets)?;
        found.contradiction.clone().filter(|_| self.options.layout.is_none()).map_or(Ok(()), Err)
    }

    fn speaks_of_amounts(&self, sheets: &[usize]) -> bool {
        let is_named_so = |&sheet: &usize| self.sheets[sheet].name.as_deref().and_then(amount_side).is_some();
        self.labels.iter().any(|label| sheets.contains(&label.at.sheet)) || sheets.iter().any(is_named_so)
    }

    fn headed_routes(&self) -> Reading<Option<RouteList>> {
        let may_be_routes = |_: &&usize| matches!(self.options.layout, None | Some(Layout::Routes));
        let mut found: Vec<RouteList> = self
            .chosen
            .iter()
            .filter(may_be_routes)
            .filter_map(|&sheet| RouteList::headed(self.sheets, sheet))
            .collect();
        if found.len() > 1 {
            return Err(self.several_sheets(found.iter().map(|list| list.sheet)));
        }
        found.pop().map(RouteList::within_limit).transpose()
    }

    fn bare_routes(&self, blocks: &[Grid]) -> Option<RouteList> {
        let forced = self.options.layout == Some(Layout::Routes);
        let has_costs = |block: &&Grid| apart::without_edges(block, self.sheets).is_some();
        let candidates =
            blocks.iter().rev().filter(|_| forced || self.options.layout.is_none()).filter(has_costs);
        RouteList::bare(self.sheets, candidates.max_by_key(|block| block.size().area())?, forced)
    }

    /// The first of `frames`, unless another sheet holds another problem.
    fn choose(&self, frames: Vec<Frame>) -> Reading<Frame> {
        let mut frames = frames.into_iter();
        let mut first = frames.next().ok_or_else(|| not_understood(None))?;
        let others: Vec<Frame> = frames
            .filter(|other| other.survey(self.sheets).is_ok() && !other.repeats(&first, self.sheets))
            .collect();
        if others.iter().any(|other| other.sheet != first.sheet) {
            return Err(
                self.several_sheets([first.sheet].into_iter().chain(others.iter().map(|other| other.sheet)))
            );
        }
        first.notices.extend(others.first().map(|other| {
            let message = phrase!(
                "another table starts here; only the first is read",
                "aquí empieza otra tabla; solo se lee la primera"
            );
            other.first_cost().fault(self.sheets, message)
        }));
        Ok(first)
    }

    /// Costs may add up to the amounts by chance. That is believed only where the file has no other figures.
    fn doubtful_plan(&self, mut frame: Frame, blocks: &[Grid]) -> Reading<Frame> {
        let message = phrase!(
            "these figures add up like shipments, not like costs",
            "estas cifras suman como envíos, no como costes"
        );
        let doubt = frame.first_cost().fault(self.sheets, message);
        let is_other = |block: &Grid| {
            block.size().area() >= frame.size.area()
                && !frame.grid.as_ref().is_some_and(|grid| grid.overlaps(block))
        };
        if self.options.layout.is_none() && frame.size.area() > 1 && blocks.iter().any(is_other) {
            return Err(not_understood(Some(doubt)));
        }
        frame.notices.push(doubt);
        Ok(frame)
    }

    fn unlabelled(&self, blocks: &[Grid]) -> Reading<Frame> {
        let (sheets, layout) = (self.sheets, self.options.layout);
        let main = blocks
            .iter()
            .rev()
            .max_by_key(|block| block.size().area())
            .ok_or_else(|| not_understood(None))?;
        let tables = blocks.iter().filter(|block| block.size().rows > 1 && block.size().cols > 1);
        if tables.clone().any(|block| block.sheet != main.sheet) && !self.speaks_of_amounts(&self.chosen) {
            return Err(self.several_sheets(tables.map(|block| block.sheet)));
        }
        let (frame, covered) = match (layout, unlabelled::with_wide_corner(sheets, main.sheet)) {
            (None | Some(Layout::SupplyLeft), Some(found)) => found?,
            (Some(Layout::Assignment), _) => {
                return Frame::new(
                    apart::without_edges(main, sheets).unwrap_or_else(|| main.clone()),
                    sheets,
                );
            }
            _ => (unlabelled::read(main.clone(), sheets, layout)?, main.clone()),
        };
        if layout.is_some() {
            return Ok(frame);
        }
        if frame.amounts.is_none() {
            self.check_assignment(main)?;
        }

        // A lone number is a date or a version.
        if let Some(stray) = blocks.iter().find(|block| block.size().area() > 1 && !block.overlaps(&covered))
        {
            let message = phrase!(
                "these figures stand apart from those in {}, and nothing says what they are",
                "estas cifras están aparte de las de {}, y nada dice qué son",
                main.range(sheets)
            );
            return Err(not_understood(Some(sheets[stray.sheet].fault(stray.first_cell(), message))));
        }

        Ok(frame)
    }

    /// Refuses costs alone where the file shows that it means more.
    fn check_assignment(&self, grid: &Grid) -> Reading<()> {
        let sheet = &self.sheets[grid.sheet];
        if self.speaks_of_amounts(&self.chosen) {
            let message = phrase!(
                "the supplies and demands that go with the costs in {} were not found",
                "no se encuentran las ofertas y demandas que van con los costes de {}",
                grid.range(self.sheets)
            );
            let cause = match self.labels.first() {
                Some(label) => label.at.fault(self.sheets, message),
                None => Diagnostic::new(message),
            };
            return Err(not_understood(Some(cause)));
        }
        if let ([from, to, _] | [from, to, _, _, _], true) =
            (grid.lines.cols.as_slice(), grid.size().rows > grid.size().cols)
        {
            let end = |row, col| sheet.text(Cell::new(row, col));
            let pairs: HashSet<_> =
                grid.lines.rows.iter().map(|&row| (end(row, *from), end(row, *to))).collect();
            let starts: HashSet<_> = pairs.iter().map(|(from, _)| from).collect();
            if grid.names.rows.is_none() && pairs.len() == grid.size().rows && starts.len() * 2 <= pairs.len()
            {
                let message = phrase!(
                    "these lines could be routes (from, to, cost) or rows of costs; pass --layout routes or --layout assignment",
                    "estas líneas pueden ser rutas (desde, hasta, coste) o filas de costes; usa --layout routes o --layout assignment"
                );
                return Err(sheet.fault(grid.first_cell(), message));
            }
        }
        Ok(())
    }

    fn several_sheets(&self, indices: impl Iterator<Item = usize>) -> Diagnostic {
        let mut indices: Vec<usize> = indices.collect();
        indices.dedup();
        Diagnostic::new(Phrase::new(|lang| {
            say!(
                lang,
                "the sheets {} each hold a table; choose one with --sheet",
                "las hojas {} tienen cada una su tabla; elige una con --sheet",
                listed(lang, indices.iter().map(|&index| quoted_name(&self.sheets[index])), 6)
            )
        }))
    }
}

fn quoted_name(sheet: &Sheet) -> String {
    format!("`{}`", excerpt(sheet.name.as_deref().unwrap_or_default()))
}

/// The sheet that is `wanted`, by name or number, or else all that can be seen.
fn chosen_sheets(sheets: &[Sheet], wanted: Option<&str>) -> Reading<Vec<usize>> {
    let Some(wanted) = wanted.filter(|_| sheets.iter().any(|sheet| sheet.name.is_some())) else {
        return Ok((0..sheets.len()).filter(|&index| !sheets[index].hidden).collect());
    };
    let named = sheets.iter().position(|sheet| sheet.name.as_deref().map(name_key) == Some(name_key(wanted)));
    let numbered = || wanted.parse::<usize>().ok()?.checked_sub(1).filter(|&index| index < sheets.len());
    named.or_else(numbered).map(|index| vec![index]).ok_or_else(|| {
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
    let rows: Vec<usize> =
        (0..sheet.height()).filter(|&row| sheet.filled_row(row).next().is_some()).take(8).collect();
    let first_kind = |row| sheet.kind(Cell::new(row, 0));
    let is_short_header = |pair: &&[usize]| {
        let (header, below) = (pair[0], pair[1]);
        let is_words = sheet.filled_row(header).all(|cell| !sheet.is_number(cell));
        let has_label =
            sheet.filled_row(header).next_back().is_some_and(|cell| amount_side(&sheet.text(cell)).is_some());
        sheet.row_length(header) + 1 == sheet.row_length(below)
            && sheet.row_length(header) > 1
            && first_kind(header) != Kind::Empty
            && !super::labels::heads_names(&sheet.text(Cell::new(header, 0)))
            && (is_words || has_label)
            && first_kind(below) == Kind::Text
            && sheet
                .is_number(Cell::new(below, sheet.filled_row(below).next_back().map_or(0, |cell| cell.col)))
    };
    let before_figures = rows.iter().position(|&row| {
        sheet.filled_row(row).next_back().is_some_and(|cell| sheet.is_number(cell))
            && sheet.row_length(row) > 2
    });
    if let Some(&[header, _]) =
        before_figures.and_then(|at| rows.get(at.checked_sub(1)?..=at)).filter(is_short_header)
    {
        sheet.indent(header);
    }
}

/// Whether the cells are 1, 2, 3, … or 0, 1, 2, …: two at least.
fn counts_up(sheet: &Sheet, cells: impl Iterator<Item = Cell>) -> bool {
    let mut entries = cells.map(|cell| sheet.entry(cell)).peekable();
    let Some(Entry::Whole(first @ (0 | 1))) = entries.next() else { return false };
    entries.peek().is_some() && entries.zip(first + 1..).all(|(entry, next)| entry == Entry::Whole(next))
}

/// The `cause`, or that no table was found, and a layout that can be read.
fn not_understood(cause: Option<Diagnostic>) -> Diagnostic {
    let cause = cause.unwrap_or_else(|| {
        phrase!("no table of costs was found", "no se encuentra una tabla de costes").into()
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
