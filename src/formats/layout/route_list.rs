//! The problem in a list of routes, with the amounts on its lines or in lists of their own.

use std::collections::HashSet;

use super::figures::{Survey, figure};
use super::lists::{Item, List};
use super::route_columns::RouteList;
use super::{At, Reading, unused};
use crate::base::lang::{Phrase, phrase, say};
use crate::formats::imported::Imported;
use crate::formats::labels::{name_key, speaks_of};
use crate::formats::routes::{Routes, Unstated};
use crate::formats::sheet::{Kind, Sheet, line_name};
use crate::formats::{Diagnostic, Layout, ReadOptions};
use crate::model::{Cell, Figure, Line, Objective, Side, Sides};

impl RouteList {
    fn at(&self, row: usize, col: usize) -> At {
        At {
            sheet: self.sheet,
            cell: Cell::new(row, col),
        }
    }

    /// The cell that names one end of the route on `row`.
    fn end(&self, row: usize, side: Side) -> At {
        let is_left =
            self.ends[side] < self.ends[side.other()] && self.named_rows.len() < self.rows.len();
        let named = || {
            self.named_rows[..self.named_rows.partition_point(|&named| named <= row)]
                .last()
                .copied()
        };
        self.at(
            is_left.then(named).flatten().unwrap_or(row),
            self.ends[side],
        )
    }

    fn heading(&self, col: usize, sheets: &[Sheet]) -> String {
        self.header
            .map(|row| sheets[self.sheet].text(Cell::new(row, col)).into())
            .unwrap_or_default()
    }

    /// The column of the figures, and whether they are costs or profits.
    fn figures(&self, sheets: &[Sheet], options: &ReadOptions) -> Reading<(usize, Objective)> {
        let of = |goal| {
            self.costs
                .iter()
                .copied()
                .find(|&col| speaks_of(&self.heading(col, sheets), goal))
        };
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
                name: Some(self.end(row, side)),
                amount: self.at(row, col),
                slack_cost: None,
            };
            let is_given = |item: &Item| {
                !matches!(
                    sheets[self.sheet].kind(item.amount.cell),
                    Kind::Empty | Kind::NoRoute
                )
            };
            let mut seen = HashSet::new();
            let is_new = |item: &Item| {
                seen.insert([item.name, Some(item.amount)].map(|at| at.map(|at| at.entry(sheets))))
            };
            return Some((
                self.rows
                    .iter()
                    .map(item)
                    .filter(is_given)
                    .filter(is_new)
                    .collect(),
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
                .filter(|item| {
                    item.name
                        .is_some_and(|at| ends.contains(&key_at(at, sheets)))
                })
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

    /// `means_amounts` says whether the file shows anywhere that it has supplies or demands.
    pub(super) fn build(
        &self,
        sheets: &[Sheet],
        lists: &[List],
        means_amounts: bool,
        options: &ReadOptions,
    ) -> Reading<Imported> {
        let ends = self.places(sheets)?;
        let (cost, objective) = self.figures(sheets, options)?;
        let mut places = self
            .rows
            .iter()
            .flat_map(|&row| Side::BOTH.map(|side| self.end(row, side)));
        if let Some(at) = places.find(|at| sheets[at.sheet].is_empty(at.cell)) {
            let message = phrase!(
                "this route lacks a place; write both its ends on every line",
                "a esta ruta le falta un lugar; escribe sus dos extremos en cada línea"
            );
            return Err(at.fault(sheets, message));
        }
        let is_assignment = !means_amounts
            && (self.ignored.len() + self.costs.len() == 1
                || options.layout == Some(Layout::Routes));
        let (items, how) =
            match Side::BOTH.map(|side| self.amounts(side, lists, &ends[side], sheets)) {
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
                _ => {
                    return Err(self
                        .at(self.rows[0], self.ends.rows)
                        .fault(sheets, without_amounts()));
                }
            };
        let is_read = |list: &&List| {
            items[list.side]
                .first()
                .is_some_and(|item| item.amount == list.items[0].amount)
        };
        let rivals = Side::BOTH.map(|side| {
            lists
                .iter()
                .filter(is_read)
                .find(|list| list.side == side)?
                .rival(lists.iter(), sheets)
        });
        let has_amounts = !items.rows.is_empty() || !items.cols.is_empty() || !is_assignment;

        let (sheet, mut survey) = (&sheets[self.sheet], Survey::new(sheets));
        let limits = || {
            self.limit
                .iter()
                .flat_map(|&col| self.rows.iter().map(move |&row| self.at(row, col)))
        };
        let slack_costs = items
            .rows
            .iter()
            .chain(&items.cols)
            .filter_map(|item| item.slack_cost);
        let optional = limits().chain(slack_costs).filter(|at| {
            sheets[at.sheet].is_number(at.cell) || sheets[at.sheet].kind(at.cell) == Kind::Text
        });
        self.rows
            .iter()
            .map(|&row| self.at(row, cost))
            .chain(optional)
            .try_for_each(|at| survey.cost(at))?;
        items
            .rows
            .iter()
            .chain(&items.cols)
            .try_for_each(|item| survey.amount(item.amount))?;
        let (mark, notices) = survey.finish(options.decimal)?;
        let read = |at: At| figure(at.entry(sheets), mark);

        let locate = |at: At, message| at.fault(sheets, message);
        let mut routes = Routes::new(
            !has_amounts || self.has_sides_apart(&ends, &items, sheets),
            &locate,
        );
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
            let place = if is_one_list {
                routes.declare(side, &name, at)
            } else {
                routes.place(side, &name, at)
            };
            routes.set_amount(place, side, read(item.amount), item.amount)?;
            if let Some(at) = item
                .slack_cost
                .filter(|at| !sheets[at.sheet].is_empty(at.cell))
            {
                routes.set_slack_cost(place, side, read(at));
            }
        }
        for &row in &self.rows {
            let [from, to] = Side::BOTH.map(|side| {
                let at = self.end(row, side);
                routes.place(side, &sheet.name_at(at.cell), at)
            });
            let at = self.at(row, cost);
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
        let unstated = if has_amounts {
            Unstated::Error
        } else {
            Unstated::Amount(Figure::whole(1))
        };
        let mut imported = routes.build(objective, unstated, how)?;
        imported.notices.extend(
            notices
                .into_iter()
                .chain(self.layout_notices(cost, sheets))
                .chain(rivals.into_iter().flatten()),
        );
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
            let stated: HashSet<String> = items[side]
                .iter()
                .filter_map(|item| Some(key_at(item.name?, sheets)))
                .collect();
            ends[side].is_subset(&stated)
        });
        let key = |row, side| key_at(self.end(row, side), sheets);
        let are_numbers =
            ends.rows.iter().all(|name| name.parse::<u32>().is_ok()) && !shares_names(items);
        all_stated
            && (are_numbers
                || self
                    .rows
                    .iter()
                    .any(|&row| key(row, Side::Row) == key(row, Side::Col)))
    }

    /// A notice for each column of numbers that is not read, and for names taken from the line above.
    fn layout_notices(&self, cost: usize, sheets: &[Sheet]) -> Vec<Diagnostic> {
        let cols = self
            .costs
            .iter()
            .chain(&self.ignored)
            .filter(|&&col| col != cost);
        let unused =
            cols.filter_map(|&col| Some(unused::notice(self.at(self.header?, col), sheets)));
        let dittoed = self
            .rows
            .iter()
            .find(|row| self.named_rows.binary_search(row).is_err())
            .map(|&row| {
                let message = phrase!(
                    "empty, so read as the place above it, like the others that are",
                    "vacía: se lee como el lugar de arriba, igual que las demás vacías"
                );
                self.at(row, self.ends.rows.min(self.ends.cols))
                    .fault(sheets, message)
            });
        unused.chain(dittoed).collect()
    }
}

fn key_at(at: At, sheets: &[Sheet]) -> String {
    name_key(&sheets[at.sheet].name_at(at.cell))
}

/// Whether supplies and demands are two columns of one list of places.
fn shares_names(items: &Sides<Vec<Item>>) -> bool {
    let Sides {
        rows:
            [
                Item {
                    name: Some(source),
                    amount: supply,
                    ..
                },
                ..,
            ],
        cols:
            [
                Item {
                    name: Some(destination),
                    amount: demand,
                    ..
                },
                ..,
            ],
    } = Sides::from_fn(|side| items[side].as_slice())
    else {
        return false;
    };
    source.sheet == destination.sheet
        && source.cell.col == destination.cell.col
        && supply.cell.col != demand.cell.col
}

fn without_amounts() -> Phrase {
    phrase!(
        "these routes lack supplies or demands; add the columns Supply and Demand, or a list like this:\n\n\
         \x20   Place,Supply,Demand\n    Lyon,40,\n    Nice,,25",
        "a estas rutas les faltan ofertas o demandas; añade las columnas Oferta y Demanda, o una lista así:\n\n\
         \x20   Lugar,Oferta,Demanda\n    León,40,\n    Vigo,,25"
    )
}
