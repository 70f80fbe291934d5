//! A line for each route, with the amounts on those lines or in lists of their own.

use std::collections::HashSet;

use super::figures::{Survey, figure};
use super::frame::Grid;
use super::lists::{Item, List};
use super::{At, Reading};
use crate::base::lang::{Phrase, phrase, say};
use crate::base::text::excerpt;
use crate::formats::imported::Imported;
use crate::formats::labels::{
    amount_side, cost_rank, heads_names, is_limit, is_total, is_usual_label, name_key, route_end, speaks_of,
};
use crate::formats::routes::{Routes, Unstated, check_route_count};
use crate::formats::sheet::{Kind, Sheet, line_name};
use crate::formats::{Diagnostic, Layout, ReadOptions};
use crate::model::{Cell, Figure, Line, Objective, Side, Sides};

/// How many headings of a start are tried, and how many columns a list may have.
const MOST_HEADERS: usize = 20;
const MOST_COLUMNS: usize = 40;

/// The columns of a route list.
#[derive(Debug)]
pub(super) struct RouteList {
    pub sheet: usize,
    header: Option<usize>,
    rows: Vec<usize>,
    /// From (`rows`) and to (`cols`).
    ends: Sides<usize>,
    /// The best first.
    costs: Vec<usize>,
    amounts: Sides<Option<usize>>,
    limit: Option<usize>,
    /// A column of numbers that is none of these.
    ignored: Option<usize>,
}

impl RouteList {
    /// The first list under headings such as From, To and Cost.
    pub(super) fn headed(sheets: &[Sheet], index: usize) -> Option<RouteList> {
        let sheet = &sheets[index];
        let over_a_line =
            |cell: &Cell| (1..3).any(|step| !sheet.is_empty(Cell::new(cell.row + step, cell.col)));
        let starts = sheet.words().take(100_000).filter(|(_, text)| route_end(text) == Some(Side::Row));
        starts
            .map(|(cell, _)| cell)
            .filter(over_a_line)
            .take(MOST_HEADERS)
            .find_map(|from| Self::under(sheet, index, from))
    }

    fn under(sheet: &Sheet, index: usize, from: Cell) -> Option<RouteList> {
        let heading = |col: usize| sheet.text(Cell::new(from.row, col));
        let start = (0..from.col)
            .rev()
            .take(MOST_COLUMNS)
            .take_while(|&col| !heading(col).is_empty())
            .last()
            .unwrap_or(from.col);
        let cols: Vec<usize> =
            (start..).take(MOST_COLUMNS).take_while(|&col| !heading(col).is_empty()).collect();
        let to = *cols.iter().find(|&&col| route_end(&heading(col)) == Some(Side::Col))?;
        let rows = rows_from(sheet, from.row + 1, Sides { rows: from.col, cols: to });
        let first = *rows.first()?;
        let has_figures =
            |&col: &usize| rows.iter().take(50).any(|&row| sheet.is_number(Cell::new(row, col)));
        // Another column of names starts another list.
        let own =
            cols.iter().copied().take_while(|&col| col <= to.max(from.col) || !heads_names(&heading(col)));
        let mut others: Vec<usize> =
            own.filter(|&col| col != to && col != from.col).filter(has_figures).collect();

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
        if costs.is_empty() && others.len() == 1 && sheet.kind(Cell::new(first, to)) == Kind::Text {
            costs.append(&mut others);
        }
        let ignored = others.first().or(costs.get(1)).copied();
        let ends = Sides { rows: from.col, cols: to };
        (!costs.is_empty()).then_some(RouteList {
            sheet: index,
            header: Some(from.row),
            rows,
            ends,
            costs,
            amounts,
            limit,
            ignored,
        })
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
        let ends = Sides { rows: from, cols: from + 1 };
        let amount = |col| (block.last(Side::Col) == from + 4).then_some(from + col);
        let rows = rows_from(sheet, first.row, ends);
        let is_label = |&row: &usize| amount_side(&sheet.text(Cell::new(row, from + 1))).is_some();
        (!rows.is_empty() && !rows.iter().take(50).any(is_label)).then(|| RouteList {
            sheet: block.sheet,
            header: None,
            rows,
            ends,
            costs: vec![from + 2],
            amounts: Sides { rows: amount(3), cols: amount(4) },
            limit: None,
            ignored: None,
        })
    }

    pub(super) fn within_limit(self) -> Reading<Self> {
        Ok(check_route_count(self.rows.len() as u64).map(|()| self)?)
    }

    pub(super) fn has_amounts(&self) -> bool {
        self.amounts.rows.is_some() && self.amounts.cols.is_some()
    }

    fn at(&self, row: usize, col: usize) -> At {
        At { sheet: self.sheet, cell: Cell::new(row, col) }
    }

    fn heading(&self, col: usize, sheets: &[Sheet]) -> String {
        self.header.map(|row| sheets[self.sheet].text(Cell::new(row, col)).into()).unwrap_or_default()
    }

    /// The column of the figures, and whether they are costs or profits.
    fn figures(&self, sheets: &[Sheet], options: &ReadOptions) -> Reading<(usize, Objective)> {
        let of = |goal| self.costs.iter().copied().find(|&col| speaks_of(&self.heading(col, sheets), goal));
        match (options.objective, of(Objective::Min), of(Objective::Max)) {
            (Some(goal), ..) => Ok((of(goal).unwrap_or(self.costs[0]), goal)),
            (None, Some(cost), Some(profit)) if cost != profit => Err(self.at(self.header.unwrap_or(0), profit).fault(
                sheets,
                phrase!(
                    "the routes have both costs and profits; choose with --objective min or --objective max",
                    "las rutas tienen costes y beneficios; elige con --objective min o --objective max"
                ),
            )),
            (None, _, Some(profit)) => Ok((profit, Objective::Max)),
            (None, ..) => Ok((self.costs[0], Objective::Min)),
        }
    }

    /// The amounts on the lines, or else the list that names most of the places on `side`.
    fn amounts(
        &self,
        side: Side,
        lists: &[List],
        ends: &HashSet<String>,
        sheets: &[Sheet],
    ) -> Option<(Vec<Item>, Phrase)> {
        if let Some(col) = self.amounts[side] {
            let item = |&row| Item {
                name: Some(self.at(row, self.ends[side])),
                amount: self.at(row, col),
                slack_cost: None,
            };
            let is_given = |item: &Item| {
                !matches!(sheets[self.sheet].kind(item.amount.cell), Kind::Empty | Kind::NoRoute)
            };
            let mut seen = HashSet::new();
            let is_new = |item: &Item| {
                seen.insert([item.name, Some(item.amount)].map(|at| at.map(|at| at.entry(sheets))))
            };
            return Some((
                self.rows.iter().map(item).filter(is_given).filter(is_new).collect(),
                line_name(Line::col(col)),
            ));
        }
        let is_own = |at: At| {
            at.sheet == self.sheet
                && self.rows.binary_search(&at.cell.row).is_ok()
                && (at.cell.col == self.costs[0] || Some(at.cell.col) == self.limit)
        };
        let known = |list: &List| {
            list.items
                .iter()
                .filter(|item| item.name.is_some_and(|at| ends.contains(&key_at(at, sheets))))
                .count()
        };
        let lists = lists
            .iter()
            .rev()
            .filter(|list| list.side == side && list.is_named() && !is_own(list.items[0].amount));
        lists
            .filter(|list| known(list) > 0)
            .max_by_key(|list| known(list))
            .map(|list| (list.items.clone(), list.range(sheets)))
    }

    /// `has_labels` says whether the file speaks of supply or demand anywhere.
    pub(super) fn build(
        &self,
        sheets: &[Sheet],
        lists: &[List],
        has_labels: bool,
        options: &ReadOptions,
    ) -> Reading<Imported> {
        check_route_count(self.rows.len() as u64)?;
        let (cost, objective) = self.figures(sheets, options)?;
        let ends: Sides<HashSet<String>> = Sides::from_fn(|side| {
            self.rows.iter().map(|&row| key_at(self.at(row, self.ends[side]), sheets)).collect()
        });
        let is_assignment = !has_labels && (self.ignored.is_none() || options.layout == Some(Layout::Routes));
        let (items, how) = match Side::BOTH.map(|side| self.amounts(side, lists, &ends[side], sheets)) {
            [Some((rows, supply)), Some((cols, demand))] => (
                Sides { rows, cols },
                Phrase::new(|lang| {
                    say!(
                        lang,
                        "supply from {}, demand from {}",
                        "oferta de {}, demanda de {}",
                        supply.get(lang),
                        demand.get(lang)
                    )
                }),
            ),
            [None, None] if is_assignment => (
                Sides::default(),
                phrase!(
                    "no amounts, so every supply and demand is 1 (an assignment problem)",
                    "sin cantidades: cada oferta y demanda es 1 (un problema de asignación)"
                ),
            ),
            _ => return Err(self.at(self.rows[0], self.ends.rows).fault(sheets, without_amounts())),
        };
        let has_amounts = !items.rows.is_empty() || !items.cols.is_empty() || !is_assignment;

        let (sheet, mut survey) = (&sheets[self.sheet], Survey::new(sheets));
        let limits =
            || self.limit.iter().flat_map(|&col| self.rows.iter().map(move |&row| self.at(row, col)));
        let slack_costs = items.rows.iter().chain(&items.cols).filter_map(|item| item.slack_cost);
        let optional = limits()
            .chain(slack_costs)
            .filter(|at| sheets[at.sheet].is_number(at.cell) || sheets[at.sheet].kind(at.cell) == Kind::Text);
        self.rows.iter().map(|&row| self.at(row, cost)).chain(optional).try_for_each(|at| survey.cost(at))?;
        items.rows.iter().chain(&items.cols).try_for_each(|item| survey.amount(item.amount))?;
        let (mark, notices) = survey.finish(options.decimal)?;
        let read = |at: At| figure(at.entry(sheets), mark);

        let locate = |at: At, message| at.fault(sheets, message);
        let mut routes = Routes::new(!has_amounts || self.has_sides_apart(&ends, &items, sheets), &locate);
        let is_one_list = shares_names(&items);
        let mut stated: Vec<(Side, &Item)> = Side::BOTH
            .into_iter()
            .flat_map(|side| items[side].iter().map(move |item| (side, item)))
            .collect();
        if is_one_list {
            stated.sort_by_key(|(_, item)| item.name.map(|at| at.cell));
        }
        for (side, item) in stated {
            let at = item.name.unwrap_or(item.amount);
            let name = sheets[at.sheet].name_at(at.cell);
            let place =
                if is_one_list { routes.declare(side, &name, at) } else { routes.place(side, &name, at) };
            routes.set_amount(place, side, read(item.amount), item.amount)?;
            if let Some(at) = item.slack_cost.filter(|at| !sheets[at.sheet].is_empty(at.cell)) {
                routes.set_slack_cost(place, side, read(at));
            }
        }
        for &row in &self.rows {
            let [from, to] = Side::BOTH.map(|side| {
                let at = self.at(row, self.ends[side]);
                match sheet.name_at(at.cell) {
                    name if name.is_empty() => Err(at.fault(
                        sheets,
                        phrase!(
                            "this route lacks a place; write both its ends on every line",
                            "a esta ruta le falta un lugar; escribe sus dos extremos en cada línea"
                        ),
                    )),
                    name => Ok(routes.place(side, &name, at)),
                }
            });
            let (from, to, at) = (from?, to?, self.at(row, cost));
            routes.add_route(from, to, read(at), at)?;
            if let Some(col) = self.limit {
                routes.add_limit(from, to, read(self.at(row, col)), self.at(row, col));
            }
        }
        let first = self.at(self.rows[0], cost).address(sheets);
        let how = Phrase::new(|lang| {
            say!(
                lang,
                "a list of routes with costs from {first} down, {}",
                "una lista de rutas con costes desde {first}, {}",
                how.get(lang)
            )
        });
        let unstated = if has_amounts { Unstated::Error } else { Unstated::Amount(Figure::whole(1)) };
        let mut imported = routes.build(objective, unstated, how)?;
        imported.notices.extend(notices.into_iter().chain(self.ignored_notice(cost, sheets)));
        Ok(imported)
    }

    /// Whether a name at both ends stands for two places, as where sources and destinations are each numbered
    /// from 1. It does if every end has its own amount, and the names are numbers or a route joins a name to itself.
    fn has_sides_apart(
        &self,
        ends: &Sides<HashSet<String>>,
        items: &Sides<Vec<Item>>,
        sheets: &[Sheet],
    ) -> bool {
        let all_stated = Side::BOTH.into_iter().all(|side| {
            let stated: HashSet<String> =
                items[side].iter().filter_map(|item| Some(key_at(item.name?, sheets))).collect();
            ends[side].is_subset(&stated)
        });
        let key = |row, side| key_at(self.at(row, self.ends[side]), sheets);
        let are_numbers = ends.rows.iter().all(|name| name.parse::<u32>().is_ok()) && !shares_names(items);
        all_stated && (are_numbers || self.rows.iter().any(|&row| key(row, Side::Row) == key(row, Side::Col)))
    }

    fn ignored_notice(&self, cost: usize, sheets: &[Sheet]) -> Option<Diagnostic> {
        let col = self.ignored.map(|col| if col == cost { self.costs[0] } else { col })?;
        let message = phrase!(
            "the column `{}` is not used",
            "la columna `{}` no se usa",
            excerpt(&self.heading(col, sheets))
        );
        Some(self.at(self.header?, col).fault(sheets, message))
    }
}

fn key_at(at: At, sheets: &[Sheet]) -> String {
    name_key(&sheets[at.sheet].name_at(at.cell))
}

/// Whether supplies and demands are two columns of one list of places.
fn shares_names(items: &Sides<Vec<Item>>) -> bool {
    let Sides {
        rows: [Item { name: Some(source), amount: supply, .. }, ..],
        cols: [Item { name: Some(destination), amount: demand, .. }, ..],
    } = Sides::from_fn(|side| items[side].as_slice())
    else {
        return false;
    };
    source.sheet == destination.sheet
        && source.cell.col == destination.cell.col
        && supply.cell.col != demand.cell.col
}

/// The lines of a list: up to a total, or to a blank row after which no route follows.
fn rows_from(sheet: &Sheet, start: usize, ends: Sides<usize>) -> Vec<usize> {
    let (mut rows, mut after_blank) = (Vec::new(), false);
    let (left, right) = (ends.rows.min(ends.cols), ends.rows.max(ends.cols));
    for row in start..sheet.height() {
        let [from, to] = Side::BOTH.map(|side| sheet.text(Cell::new(row, ends[side])));
        let filled = sheet.filled(row, left.saturating_sub(1)..right + 4);
        let numbers = filled.clone().filter(|&cell| sheet.kind(cell) != Kind::Text).count();
        let is_route = !from.is_empty() && !to.is_empty() && filled.count() > 2 && numbers > 0;
        if from.is_empty() && to.is_empty() {
            after_blank = true;
        } else if is_route {
            rows.push(row);
            after_blank = false;
        } else if rows.is_empty() && row == start && numbers == 0 {
            // A row of units.
        } else if after_blank
            || is_total(&from)
            || heads_names(&from)
            || amount_side(&from).is_some()
            || from.starts_with('`')
        {
            break;
        } else {
            rows.push(row);
        }
    }
    rows
}

fn without_amounts() -> Phrase {
    phrase!(
        "these routes lack supplies or demands; add the columns Supply and Demand, or a list like this:\n\n\
         \x20   Place,Supply,Demand\n    Lyon,40,\n    Nice,,25",
        "a estas rutas les faltan ofertas o demandas; añade las columnas Oferta y Demanda, o una lista así:\n\n\
         \x20   Lugar,Oferta,Demanda\n    León,40,\n    Vigo,,25"
    )
}
