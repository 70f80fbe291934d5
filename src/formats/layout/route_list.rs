//! The problem in a list of routes, with the amounts on its lines or in lists of their own.

use std::collections::{HashMap, HashSet};

use super::figures::{Survey, figure};
use super::ledger::{Caption, Ledger};
use super::lists::{Item, List};
use super::route_columns::{RouteList, is_floor_or_charge};
use super::{At, Reading, unused};
use crate::base::lang::{Phrase, phrase, say};
use crate::base::text::excerpt;
use crate::formats::imported::Imported;
use crate::formats::labels::speaks_of;
use crate::formats::lookalikes::place_key;
use crate::formats::routes::{Routes, Unstated};
use crate::formats::sheet::{Kind, Sheet, line_name};
use crate::formats::{Arrangement, DecimalMark, Diagnostic, ReadOptions};
use crate::model::{Cell, Figure, Line, Objective, Side, Sides};

/// What a name stands for when it is both the start of a route and the end of one.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Namesakes {
    /// A place that goods may pass through.
    OnePlace,
    /// A source and a destination, as where each side is numbered from 1.
    TwoPlaces,
    /// The same, but the file could mean one place.
    LikelyTwoPlaces,
}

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
    ) -> Reading<(Imported, Ledger)> {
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
                || options.layout == Some(Arrangement::Routes));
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
        for at in limits().chain(slack_costs.clone()) {
            sheets[at.sheet].check_unmerged(at.cell)?;
        }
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
        let (mark, mut notices) = survey.finish(options.decimal)?;
        let read = |at: At| figure(at.entry(sheets), mark);

        if !options.ignore_unused {
            self.check_unused_columns(cost, mark, sheets)?;
        }

        let locate = |at: At, message| at.fault(sheets, message);
        let namesakes = if has_amounts {
            self.namesakes(&ends, &items, cost, mark, sheets)
        } else {
            Namesakes::TwoPlaces
        };
        let mut routes = Routes::new(namesakes != Namesakes::OnePlace, &locate);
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
        if has_amounts && let Some(at) = routes.take_binding_limit() {
            let heading = self.at(self.header.unwrap_or(0), at.cell.col);
            if !options.ignore_unused {
                let [from, to] = Side::BOTH
                    .map(|side| excerpt(&self.end(at.cell.row, side).entry(sheets).text()));
                let message = phrase!(
                    "the capacity {} of {from} → {to} could bind, and routes here have no limits; remove it, or pass --ignore-unused to solve without it",
                    "la capacidad {} de {from} → {to} podría limitar, y aquí las rutas no tienen límite; quítala o usa --ignore-unused para resolver sin ella",
                    excerpt(&at.entry(sheets).text())
                );
                return Err(at.fault(sheets, message));
            }
            notices.push(unused::notice(heading, sheets));
        }
        let mut imported = routes.build(objective, unstated, how)?;
        imported.notices.extend(
            notices
                .into_iter()
                .chain(self.namesake_notice(namesakes, &ends, sheets))
                .chain(self.layout_notices(cost, sheets))
                .chain(rivals.into_iter().flatten()),
        );
        let mut ledger = self.ledger(cost, &items, sheets);
        ledger.objective = objective;
        for name in ends.rows.iter().chain(&ends.cols) {
            ledger.add_place(name);
        }
        Ok((imported, ledger))
    }

    fn ledger(&self, cost: usize, items: &Sides<Vec<Item>>, sheets: &[Sheet]) -> Ledger {
        let mut ledger = Ledger::default();
        ledger.cost_count = self.rows.len();
        ledger.costs_are = Caption::of_column(&self.heading(cost, sheets));
        let mut cols = vec![self.ends.rows, self.ends.cols, cost];
        cols.extend(
            [self.amounts.rows, self.amounts.cols, self.limit]
                .into_iter()
                .flatten(),
        );
        cols.sort_unstable();
        for &row in self.header.iter().chain(&self.rows) {
            for &col in &cols {
                ledger.add(self.at(row, col));
            }
        }
        for side in Side::BOTH {
            for item in &items[side] {
                ledger.amounts[side].push(item.amount);
                item.cells().for_each(|at| ledger.add(at));
            }
        }
        ledger
    }

    /// Two places need an amount each, and a sign: sides that are numbered alike, or a price on the route from a
    /// name to itself. A supply or demand of 0 speaks for one place, since its routes would otherwise be useless.
    fn namesakes(
        &self,
        ends: &Sides<HashSet<String>>,
        items: &Sides<Vec<Item>>,
        cost: usize,
        mark: DecimalMark,
        sheets: &[Sheet],
    ) -> Namesakes {
        let amounts = Sides::from_fn(|side| amounts_by_name(&items[side], mark, sheets));
        let is_stated = |side: Side| {
            ends[side]
                .iter()
                .all(|name| amounts[side].contains_key(name))
        };
        if !is_stated(Side::Row) || !is_stated(Side::Col) {
            return Namesakes::OnePlace;
        }
        let first_number = lowest_number(amounts.rows.keys());
        let numbered_alike = first_number.is_some()
            && first_number == lowest_number(amounts.cols.keys())
            && !shares_names(items);
        let shared: Vec<&String> = ends.rows.intersection(&ends.cols).collect();
        if shared.is_empty() {
            return if numbered_alike {
                Namesakes::TwoPlaces
            } else {
                Namesakes::OnePlace
            };
        }
        let zeros = |name: &&String| {
            Side::BOTH
                .into_iter()
                .filter(|&side| amounts[side][*name] == Figure::ZERO)
                .count()
        };
        let most_zeros = shared.iter().map(zeros).max().unwrap_or(0);

        let mut stay_is_priced = false;
        let mut stay_is_forbidden = false;
        for &row in &self.rows {
            if key_at(self.end(row, Side::Row), sheets) == key_at(self.end(row, Side::Col), sheets)
            {
                match figure(self.at(row, cost).entry(sheets), mark) {
                    Figure::ZERO => {}
                    Figure::Forbidden => stay_is_forbidden = true,
                    _ => stay_is_priced = true,
                }
            }
        }
        let is_full_table = self.rows.len() == ends.rows.len() * ends.cols.len();
        match most_zeros {
            0 if numbered_alike && (stay_is_priced || is_full_table) => Namesakes::TwoPlaces,
            0 if numbered_alike || stay_is_priced || (stay_is_forbidden && is_full_table) => {
                Namesakes::LikelyTwoPlaces
            }
            1 if stay_is_priced && (numbered_alike || is_full_table) => Namesakes::LikelyTwoPlaces,
            _ => Namesakes::OnePlace,
        }
    }

    fn namesake_notice(
        &self,
        namesakes: Namesakes,
        ends: &Sides<HashSet<String>>,
        sheets: &[Sheet],
    ) -> Option<Diagnostic> {
        if namesakes != Namesakes::LikelyTwoPlaces {
            return None;
        }
        let mut starts = self.rows.iter().map(|&row| self.end(row, Side::Row));
        let at = starts.find(|&at| ends.cols.contains(&key_at(at, sheets)))?;
        let message = phrase!(
            "`{}` is read as a source and as a separate destination, so no goods pass through it",
            "`{}` se lee como un origen y como un destino distinto, así que nada pasa por él",
            excerpt(&at.entry(sheets).text())
        );
        Some(at.fault(sheets, message))
    }

    /// Refuses a column that sets a minimum or a charge for some route.
    fn check_unused_columns(
        &self,
        cost: usize,
        mark: DecimalMark,
        sheets: &[Sheet],
    ) -> Reading<()> {
        for &col in self.costs.iter().chain(&self.ignored) {
            let heading = self.heading(col, sheets);
            if col == cost || !is_floor_or_charge(&heading) {
                continue;
            }
            for &row in &self.rows {
                let at = self.at(row, col);
                if !matches!(
                    figure(at.entry(sheets), mark),
                    Figure::ZERO | Figure::Forbidden
                ) {
                    let message = phrase!(
                        "`{}` would change the answer, and cannot be used; remove the column, or pass --ignore-unused to solve without it",
                        "`{}` cambiaría el resultado, y no se puede usar; quita la columna o usa --ignore-unused para resolver sin ella",
                        excerpt(&heading)
                    );
                    return Err(at.fault(sheets, message));
                }
            }
        }
        Ok(())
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
    place_key(&sheets[at.sheet].name_at(at.cell))
}

fn amounts_by_name(items: &[Item], mark: DecimalMark, sheets: &[Sheet]) -> HashMap<String, Figure> {
    let mut amounts = HashMap::new();
    for item in items {
        if let Some(name) = item.name {
            amounts.insert(
                key_at(name, sheets),
                figure(item.amount.entry(sheets), mark),
            );
        }
    }
    amounts
}

/// The lowest of `names`, if all are numbers.
fn lowest_number<'a>(names: impl Iterator<Item = &'a String>) -> Option<u32> {
    // `None` sorts before every number.
    names.map(|name| name.parse().ok()).min()?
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
