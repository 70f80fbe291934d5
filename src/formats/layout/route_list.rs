//! Reads the problem in a list of routes.

use std::collections::HashSet;

use super::cells::{At, Parsed};
use super::figures::{FigureCheck, figure};
use super::ledger::{Caption, Ledger};
use super::lists::{AmountList, ListedAmount};
use super::namesakes::{Clues, Guess};
use super::route_amounts::{self, share_names};
use super::route_columns::RouteList;
use super::scope::Scope;
use super::throughputs::{self, Throughput};
use super::{refusals, unused};
use crate::base::lang::{Phrase, phrase, say};
use crate::base::text::excerpt;
use crate::formats::imported::Imported;
use crate::formats::labels::{is_floor_or_charge, is_plain_capacity, speaks_of};
use crate::formats::routes::{Namesakes, NetworkBuilder, Repeats, RouteSpots, Unstated};
use crate::formats::sheet::{Kind, Sheet};
use crate::formats::{Arrangement, DecimalMark, Diagnostic};
use crate::model::{DraftRoute, Figure, Objective, Side, Sides, WrittenLimits};

/// Whether the file shows anywhere that it has supplies or demands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Amounts {
    Expected,
    Optional,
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
    /// `None` if the file has no column for them.
    throughputs: Option<Vec<Throughput>>,
    mark: DecimalMark,
}

pub(super) fn read(
    mut list: RouteList,
    lists: &[AmountList],
    expected: Amounts,
    scope: &Scope<'_>,
) -> Parsed<(Imported, Ledger)> {
    let Scope {
        sheets, options, ..
    } = *scope;
    let ends = list.places(sheets)?;
    route_amounts::settle_capacity(&mut list, &ends.rows, lists, sheets);
    let about_capacity = vague_capacity(&mut list, scope);
    let list = &list;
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

    let throughputs = throughputs::find(list, &ends, scope);
    let check = check_figures(
        list,
        cost,
        &amounts,
        throughputs.as_deref().unwrap_or_default(),
        sheets,
    )?;
    let (mark, mut notices) = check.finish(options.decimal)?;
    let reader = Reader {
        list,
        sheets,
        cost,
        ends,
        amounts,
        throughputs,
        mark,
    };
    if !options.ignore_unused {
        reader.check_unused_columns()?;
    }
    let guess = if is_assignment {
        Guess::TwoPlaces
    } else if reader.throughputs.is_some() {
        Guess::OnePlace
    } else {
        reader.clues().guess()
    };
    let locate = |at: At, message| at.fault(sheets, message);
    let mut network = match guess {
        Guess::OnePlace => NetworkBuilder::new(Namesakes::OnePlace, &locate),
        _ => NetworkBuilder::new(Namesakes::TwoPlaces, &locate),
    };
    reader.add_amounts(&mut network)?;
    reader.add_routes(&mut network)?;
    reader.add_throughputs(&mut network);
    if guess == Guess::LikelyTwoPlaces {
        notices.extend(reader.clues().notice());
    }
    notices.extend(reader.layout_notices());
    notices.extend(about_capacity);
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

/// A heading such as "Max weight" may or may not be the most that each route carries. It is read so with a notice,
/// or else left out under `--ignore-unused`.
fn vague_capacity(list: &mut RouteList, scope: &Scope<'_>) -> Option<Diagnostic> {
    let col = list.capacity?;
    let heading = list.heading(col, scope.sheets);
    if is_plain_capacity(&heading) {
        return None;
    }
    if scope.options.ignore_unused {
        list.ignored.extend(list.capacity.take());
        return None;
    }
    let message = phrase!(table_read_as_capacity, heading = excerpt(&heading));
    Some(list.at(list.header?, col).fault(scope.sheets, message))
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
    throughputs: &[Throughput],
    sheets: &'a [Sheet],
) -> Parsed<FigureCheck<'a>> {
    let items = amounts.rows.iter().chain(&amounts.cols);
    // Limits and slack costs may be left out.
    let mut optional = Vec::new();
    for col in list.limits() {
        optional.extend(list.rows.iter().map(|&row| list.at(row, col)));
    }
    optional.extend(items.clone().filter_map(|item| item.slack_cost));
    optional.extend(throughputs.iter().map(|throughput| throughput.most));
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

    fn clues(&self) -> Clues<'_> {
        Clues {
            list: self.list,
            sheets: self.sheets,
            cost: self.cost,
            ends: &self.ends,
            amounts: &self.amounts,
            mark: self.mark,
        }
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
        let list = self.list;
        if list.capacity.is_some() {
            network.repeats = Repeats::Notice;
        }
        for &row in &list.rows {
            let [from, to] = Side::BOTH.map(|side| {
                let at = list.end(row, side);
                network.place(side, &at.name(self.sheets), at)
            });
            let spots = RouteSpots {
                cost: list.at(row, self.cost),
                capacity: self.limit_at(row, list.capacity),
                minimum: self.limit_at(row, list.minimum),
            };
            let mut route = DraftRoute::unlimited(from, to, self.figure(spots.cost));
            route.limits = WrittenLimits::new(
                spots.minimum.map(|at| self.figure(at)),
                spots.capacity.map(|at| self.figure(at)),
            );
            network.add_route(route, spots)?;
        }
        Ok(())
    }

    /// `None` where a cell is empty, or holds a mark such as a dash.
    fn limit_at(&self, row: usize, col: Option<usize>) -> Option<At> {
        Some(self.list.at(row, col?)).filter(|&at| self.figure(at) != Figure::Forbidden)
    }

    fn add_throughputs(&self, network: &mut NetworkBuilder<'_, At>) {
        for &Throughput { name, most } in self.throughputs.iter().flatten() {
            let place = network.place(Side::Col, &name.name(self.sheets), name);
            network.set_throughput(place, self.figure(most), most);
        }
    }

    /// The columns of numbers that are not read.
    fn unused_columns(&self) -> impl Iterator<Item = usize> {
        let cols = self.list.costs.iter().chain(&self.list.ignored);
        cols.copied().filter(|&col| col != self.cost)
    }

    /// Refuses a column that sets a charge for some route, or a minimum of something else than its amount.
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
        cols.extend(list.amounts.rows.into_iter().chain(list.amounts.cols));
        cols.extend(list.limits());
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
        for throughput in self.throughputs.iter().flatten() {
            ledger.add(throughput.name);
            ledger.add(throughput.most);
        }
        ledger
    }
}
