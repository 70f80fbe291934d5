//! Reads the problem in a list of routes.

use std::collections::{HashMap, HashSet};

use super::cells::{At, Parsed};
use super::figures::{FigureCheck, figure};
use super::ledger::{Caption, Ledger};
use super::lists::{AmountList, ListedAmount};
use super::route_amounts::{self, key_at, share_names};
use super::route_columns::RouteList;
use super::scope::Scope;
use super::{refusals, unused};
use crate::base::lang::{Phrase, phrase, say};
use crate::base::text::excerpt;
use crate::formats::imported::Imported;
use crate::formats::labels::{is_floor_or_charge, speaks_of};
use crate::formats::routes::{Namesakes, NetworkBuilder, Unstated};
use crate::formats::sheet::{Kind, Sheet};
use crate::formats::{Arrangement, DecimalMark, Diagnostic};
use crate::model::{Figure, Objective, Side, Sides};

/// Whether the file shows anywhere that it has supplies or demands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Amounts {
    Expected,
    Optional,
}

/// What the names that stand on both sides are taken for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Guess {
    OnePlace,
    TwoPlaces,
    /// Two places, but the file could mean one.
    LikelyTwoPlaces,
}

/// A route list whose cells are all known, and hold figures where they should.
struct Reader<'a> {
    list: &'a RouteList,
    sheets: &'a [Sheet],
    /// The column of the costs.
    cost: usize,
    /// The key of each place that sends (`rows`), and of each that receives.
    ends: Sides<HashSet<String>>,
    amounts: Sides<Vec<ListedAmount>>,
    mark: DecimalMark,
}

pub(super) fn read(
    list: &RouteList,
    lists: &[AmountList],
    expected: Amounts,
    scope: &Scope<'_>,
) -> Parsed<(Imported, Ledger)> {
    let Scope {
        sheets, options, ..
    } = *scope;
    let ends = list.places(sheets)?;
    let (cost, objective) = cost_column(list, scope)?;
    check_ends(list, sheets)?;

    let may_be_assignment = expected == Amounts::Optional
        && (list.ignored.len() + list.costs.len() == 1
            || options.layout == Some(Arrangement::Routes));
    let first = list.at(list.rows[0], cost).address(sheets);
    let stated = Sides::from_fn(|side| route_amounts::find(list, side, &ends[side], lists, sheets));
    let mut amounts = Sides::<Vec<ListedAmount>>::default();
    let mut rivals = Vec::new();
    let how = match (stated.rows, stated.cols) {
        (Some(supply), Some(demand)) => {
            amounts = Sides {
                rows: supply.items,
                cols: demand.items,
            };
            rivals.extend(supply.rival.into_iter().chain(demand.rival));
            Phrase::new(|lang| {
                let supply = supply.whence.get(lang);
                let demand = demand.whence.get(lang);
                say!(lang, table_read_routes, first, supply, demand)
            })
        }
        (None, None) if may_be_assignment => phrase!(table_read_routes_alone, first),
        _ => {
            let start = list.at(list.rows[0], list.ends.rows);
            return Err(start.fault(sheets, refusals::routes_without_amounts()));
        }
    };
    let is_assignment = may_be_assignment && amounts.rows.is_empty() && amounts.cols.is_empty();

    let (mark, mut notices) =
        check_figures(list, cost, &amounts, sheets)?.finish(options.decimal)?;
    let reader = Reader {
        list,
        sheets,
        cost,
        ends,
        amounts,
        mark,
    };
    if !options.ignore_unused {
        reader.check_unused_columns()?;
    }
    let guess = if is_assignment {
        Guess::TwoPlaces
    } else {
        reader.guess_namesakes()
    };
    let locate = |at: At, message| at.fault(sheets, message);
    let mut network = match guess {
        Guess::OnePlace => NetworkBuilder::new(Namesakes::OnePlace, &locate),
        _ => NetworkBuilder::new(Namesakes::TwoPlaces, &locate),
    };
    reader.add_amounts(&mut network)?;
    reader.add_routes(&mut network)?;
    if !is_assignment && let Some(limit) = network.take_binding_limit() {
        if !options.ignore_unused {
            return Err(reader.binding_limit(limit));
        }
        let heading = list.at(list.header.unwrap_or(0), limit.cell.col);
        notices.push(unused::notice(heading, sheets));
    }
    if guess == Guess::LikelyTwoPlaces {
        notices.extend(reader.namesake_notice());
    }
    notices.extend(reader.layout_notices());
    notices.extend(rivals);

    let unstated = if is_assignment {
        Unstated::Amount(Figure::whole(1))
    } else {
        Unstated::Error
    };
    let mut imported = network.build(objective, unstated, how)?;
    imported.notices.extend(notices);
    Ok((imported, reader.ledger(objective)))
}

/// The column of the figures, and whether they are costs or profits.
fn cost_column(list: &RouteList, scope: &Scope<'_>) -> Parsed<(usize, Objective)> {
    if let Some(objective) = scope.options.objective {
        let col = column_for(objective, list, scope.sheets);
        return Ok((col.unwrap_or(list.costs[0]), objective));
    }
    let Some(profit) = column_for(Objective::Max, list, scope.sheets) else {
        return Ok((list.costs[0], Objective::Min));
    };
    if column_for(Objective::Min, list, scope.sheets).is_some_and(|cost| cost != profit) {
        let heading = list.at(list.header.unwrap_or(0), profit);
        return Err(heading.fault(scope.sheets, phrase!(table_costs_and_profits)));
    }
    Ok((profit, Objective::Max))
}

fn column_for(objective: Objective, list: &RouteList, sheets: &[Sheet]) -> Option<usize> {
    let mut cols = list.costs.iter().copied();
    cols.find(|&col| speaks_of(&list.heading(col, sheets), objective))
}

fn check_ends(list: &RouteList, sheets: &[Sheet]) -> Parsed<()> {
    for &row in &list.rows {
        for side in Side::BOTH {
            let at = list.end(row, side);
            if sheets[at.sheet].is_empty(at.cell) {
                return Err(at.fault(sheets, phrase!(table_route_lacks_place)));
            }
        }
    }
    Ok(())
}

fn check_figures<'a>(
    list: &RouteList,
    cost: usize,
    amounts: &Sides<Vec<ListedAmount>>,
    sheets: &'a [Sheet],
) -> Parsed<FigureCheck<'a>> {
    let items = amounts.rows.iter().chain(&amounts.cols);
    // Limits and slack costs may be left out.
    let mut optional = Vec::new();
    if let Some(col) = list.limit {
        optional.extend(list.rows.iter().map(|&row| list.at(row, col)));
    }
    optional.extend(items.clone().filter_map(|item| item.slack_cost));
    for at in &optional {
        sheets[at.sheet].check_unmerged(at.cell)?;
    }

    let mut check = FigureCheck::new(sheets);
    for &row in &list.rows {
        check.cost(list.at(row, cost))?;
    }
    for at in optional {
        if matches!(at.kind(sheets), Kind::Number | Kind::Text) {
            check.cost(at)?;
        }
    }
    for item in items {
        check.amount(item.amount)?;
    }
    Ok(check)
}

impl Reader<'_> {
    fn figure(&self, at: At) -> Figure {
        figure(at.entry(self.sheets), self.mark)
    }

    fn shown(&self, at: At) -> String {
        excerpt(&at.text(self.sheets))
    }

    fn add_amounts(&self, network: &mut NetworkBuilder<'_, At>) -> Parsed<()> {
        let mut stated = Vec::new();
        for side in Side::BOTH {
            stated.extend(self.amounts[side].iter().map(|item| (side, item)));
        }
        // In one list of places, each line is a place of its own, however like another it is spelled.
        let is_one_list = share_names(&self.amounts);
        if is_one_list {
            stated.sort_by_key(|(_, item)| item.name.map(|at| at.cell));
        }
        for (side, item) in stated {
            let at = item.name.unwrap_or(item.amount);
            let name = at.name(self.sheets);
            let place = if is_one_list {
                network.declare(side, &name, at)
            } else {
                network.place(side, &name, at)
            };
            network.set_amount(place, side, self.figure(item.amount), item.amount)?;
            if let Some(at) = item.slack_cost
                && at.kind(self.sheets) != Kind::Empty
            {
                network.set_slack_cost(place, side, self.figure(at));
            }
        }
        Ok(())
    }

    fn add_routes(&self, network: &mut NetworkBuilder<'_, At>) -> Parsed<()> {
        for &row in &self.list.rows {
            let [from, to] = Side::BOTH.map(|side| {
                let at = self.list.end(row, side);
                network.place(side, &at.name(self.sheets), at)
            });
            let cost = self.list.at(row, self.cost);
            network.add_route(from, to, self.figure(cost), cost)?;
            if let Some(col) = self.list.limit {
                let limit = self.list.at(row, col);
                network.add_limit(from, to, self.figure(limit), limit);
            }
        }
        Ok(())
    }

    fn binding_limit(&self, limit: At) -> Diagnostic {
        let from = self.shown(self.list.end(limit.cell.row, Side::Row));
        let to = self.shown(self.list.end(limit.cell.row, Side::Col));
        let message = phrase!(table_capacity_binds, capacity = self.shown(limit), from, to);
        limit.fault(self.sheets, message)
    }

    /// The columns of numbers that are not read.
    fn unused_columns(&self) -> impl Iterator<Item = usize> {
        let cols = self.list.costs.iter().chain(&self.list.ignored);
        cols.copied().filter(|&col| col != self.cost)
    }

    /// Refuses a column that sets a minimum or a charge for some route.
    fn check_unused_columns(&self) -> Parsed<()> {
        for col in self.unused_columns() {
            let heading = self.list.heading(col, self.sheets);
            if !is_floor_or_charge(&heading) {
                continue;
            }
            for &row in &self.list.rows {
                let at = self.list.at(row, col);
                if !matches!(self.figure(at), Figure::ZERO | Figure::Forbidden) {
                    let message = phrase!(table_column_changes_answer, heading = excerpt(&heading));
                    return Err(at.fault(self.sheets, message));
                }
            }
        }
        Ok(())
    }

    /// A notice for each column of numbers that is not read, and for names taken from the line above.
    fn layout_notices(&self) -> Vec<Diagnostic> {
        let list = self.list;
        let mut notices = Vec::new();
        if let Some(header) = list.header {
            for col in self.unused_columns() {
                notices.push(unused::notice(list.at(header, col), self.sheets));
            }
        }
        let unnamed = list
            .rows
            .iter()
            .find(|row| list.named_rows.binary_search(row).is_err());
        if let Some(&row) = unnamed {
            let at = list.at(row, list.ends.rows.min(list.ends.cols));
            notices.push(at.fault(self.sheets, phrase!(table_name_from_above)));
        }
        notices
    }

    fn ledger(&self, objective: Objective) -> Ledger {
        let list = self.list;
        let mut ledger = Ledger::default();
        ledger.objective = objective;
        ledger.cost_count = list.rows.len();
        ledger.costs_are = Caption::of_column(&list.heading(self.cost, self.sheets));
        let mut cols = vec![list.ends.rows, list.ends.cols, self.cost];
        cols.extend(
            [list.amounts.rows, list.amounts.cols, list.limit]
                .into_iter()
                .flatten(),
        );
        cols.sort_unstable();
        for &row in list.header.iter().chain(&list.rows) {
            for &col in &cols {
                ledger.add(list.at(row, col));
            }
        }
        for side in Side::BOTH {
            for item in &self.amounts[side] {
                ledger.amounts[side].push(item.amount);
                item.cells().for_each(|at| ledger.add(at));
            }
            for name in &self.ends[side] {
                ledger.add_place(name);
            }
        }
        ledger
    }

    /// Two places need an amount each, and a sign: sides that are numbered alike, or a price on the route from a
    /// name to itself. A supply or demand of 0 speaks for one place, since its routes would otherwise be useless.
    fn guess_namesakes(&self) -> Guess {
        let amounts = Sides::from_fn(|side| self.amounts_by_name(side));
        for side in Side::BOTH {
            if !self.ends[side]
                .iter()
                .all(|name| amounts[side].contains_key(name))
            {
                return Guess::OnePlace;
            }
        }
        let first_number = lowest_number(amounts.rows.keys());
        let numbered_alike = first_number.is_some()
            && first_number == lowest_number(amounts.cols.keys())
            && !share_names(&self.amounts);
        let shared = self.ends.rows.intersection(&self.ends.cols);
        let zeros = shared.map(|name| {
            let own = [amounts.rows[name], amounts.cols[name]];
            own.iter().filter(|&&amount| amount == Figure::ZERO).count()
        });
        let Some(most_zeros) = zeros.max() else {
            return if numbered_alike {
                Guess::TwoPlaces
            } else {
                Guess::OnePlace
            };
        };

        let stays = self.costs_of_staying();
        let stay_is_forbidden = stays.contains(&Figure::Forbidden);
        let stay_is_priced = stays
            .iter()
            .any(|cost| !matches!(*cost, Figure::ZERO | Figure::Forbidden));
        let is_full_table = self.list.rows.len() == self.ends.rows.len() * self.ends.cols.len();
        match most_zeros {
            0 if numbered_alike && (stay_is_priced || is_full_table) => Guess::TwoPlaces,
            0 if numbered_alike || stay_is_priced || (stay_is_forbidden && is_full_table) => {
                Guess::LikelyTwoPlaces
            }
            1 if stay_is_priced && (numbered_alike || is_full_table) => Guess::LikelyTwoPlaces,
            _ => Guess::OnePlace,
        }
    }

    fn amounts_by_name(&self, side: Side) -> HashMap<String, Figure> {
        let mut amounts = HashMap::new();
        for item in &self.amounts[side] {
            if let Some(name) = item.name {
                amounts.insert(key_at(name, self.sheets), self.figure(item.amount));
            }
        }
        amounts
    }

    /// The costs of the routes from a name to itself.
    fn costs_of_staying(&self) -> Vec<Figure> {
        let mut costs = Vec::new();
        for &row in &self.list.rows {
            let [from, to] = Side::BOTH.map(|side| key_at(self.list.end(row, side), self.sheets));
            if from == to {
                costs.push(self.figure(self.list.at(row, self.cost)));
            }
        }
        costs
    }

    fn namesake_notice(&self) -> Option<Diagnostic> {
        let mut starts = self
            .list
            .rows
            .iter()
            .map(|&row| self.list.end(row, Side::Row));
        let at = starts.find(|&at| self.ends.cols.contains(&key_at(at, self.sheets)))?;
        Some(at.fault(
            self.sheets,
            phrase!(table_namesakes_apart, name = self.shown(at)),
        ))
    }
}

/// The lowest of `names`, if all are numbers.
fn lowest_number<'a>(names: impl Iterator<Item = &'a String>) -> Option<u32> {
    // `None` sorts before every number.
    names.map(|name| name.parse().ok()).min()?
}
