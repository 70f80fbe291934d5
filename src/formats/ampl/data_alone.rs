//! Data without a model: the names and subscripts of the parameters tell which are costs and amounts.

use std::collections::HashSet;
use std::ptr;

use super::data::Param;
use super::fault::{Fault, figure};
use super::named::{NamedAmount, NamedCost, NamedProblem, all_pairs, distinct, oriented};
use super::sets::Set;
use super::tokens::{Token, unquoted};
use crate::base::lang::phrase;
use crate::base::text::excerpt;
use crate::formats::labels::{amount_side, cost_rank, is_limit, is_plain_capacity, speaks_of};
use crate::model::{Figure, Objective, Side, Sides};

/// Each set is compared with all the costs, which takes time.
const MOST_SETS_COMPARED: usize = 10;
const MOST_UNUSED_NAMED: usize = 5;

/// `objective` overrides what the name of the costs suggests.
pub(super) fn problem<'t>(
    params: &[Param<'t>],
    sets: &[Set<'t>],
    objective: Option<Objective>,
) -> Result<NamedProblem<'t>, Fault<'t>> {
    let table = cost_table(params).ok_or_else(Fault::no_costs)?;
    let capacities = capacity_table(params, table)?;
    let by_subscript = Sides::from_fn(|side| distinct(table.subscripts(side)));
    let lists = Sides::from_fn(|side| amount_list(params, side, &by_subscript[side]));
    let supply_side = supply_side(&lists, &by_subscript);
    let mut places = Sides {
        rows: by_subscript[supply_side].clone(),
        cols: by_subscript[supply_side.other()].clone(),
    };

    let mut problem = NamedProblem::default();
    let costs = excerpt(table.name);
    if let (Some(supply), Some(demand)) = (lists.rows, lists.cols) {
        read_amounts(
            &mut problem,
            Sides {
                rows: supply,
                cols: demand,
            },
            &mut places,
        )?;
        problem.how = phrase!(
            ampl_how_data,
            supply = excerpt(supply.name),
            demand = excerpt(demand.name),
            costs
        );
    } else if params.iter().all(|param| param.arity != 1) {
        problem.how = phrase!(ampl_how_assignment, costs);
    } else {
        return Err(Fault::new(table.name, phrase!(ampl_no_amounts)));
    }
    problem.costs = read_costs(table, &places, supply_side)?;
    for &(mut limit) in capacities.iter().flat_map(|table| &table.data) {
        limit.key = oriented(limit.key, supply_side);
        problem.limits.push(limit);
    }
    if speaks_of(table.name, Objective::Max) {
        problem.objective = Objective::Max;
    }
    problem.objective = objective.unwrap_or(problem.objective);

    problem.notices = unused_params(params, &lists);
    if let Some(table) = capacities.filter(|table| !is_plain_capacity(table.name)) {
        let message = phrase!(ampl_read_as_capacity, name = excerpt(table.name));
        problem.notices.push(Fault::new(table.name, message));
    }
    // A set may mean anything here, so one that disagrees with the costs is only pointed out.
    for set in sets.iter().take(MOST_SETS_COMPARED) {
        let notice = missing_route(set, &problem).or_else(|| other_places(set, &problem));
        problem.notices.extend(notice);
    }
    Ok(problem)
}

/// The table whose name speaks most clearly of costs; the first, among equals.
fn cost_table<'a, 't>(params: &'a [Param<'t>]) -> Option<&'a Param<'t>> {
    let tables = params.iter().filter(|param| param.arity == 2);
    tables
        .rev()
        .max_by_key(|table| (cost_rank(table.name), !is_limit(table.name)))
}

/// One table may stand beside the costs, and it must be of capacities.
fn capacity_table<'a, 't>(
    params: &'a [Param<'t>],
    costs: &Param<'t>,
) -> Result<Option<&'a Param<'t>>, Fault<'t>> {
    let mut found = None;
    for param in params {
        if param.arity != 2 || ptr::eq(param, costs) {
            continue;
        }
        if !is_limit(param.name) || param.default.is_some() || found.is_some() {
            return Err(Fault::unsupported(param.name));
        }
        found = Some(param);
    }
    Ok(found)
}

/// The supplies or the demands: the list that is called so, or else the only one that is for exactly these
/// `places`, or else the one with the textbooks' letter.
fn amount_list<'a, 't>(
    params: &'a [Param<'t>],
    side: Side,
    places: &[Token<'t>],
) -> Option<&'a Param<'t>> {
    let mut unlabelled = Vec::new();
    for list in params.iter().filter(|param| param.arity == 1) {
        match amount_side(list.name) {
            Some(own) if own == side => return Some(list),
            Some(_) => {}
            None => unlabelled.push(list),
        }
    }

    let places: HashSet<&str> = places.iter().copied().map(unquoted).collect();
    let mut fitting = unlabelled.clone();
    fitting.retain(|list| {
        list.data.len() == places.len()
            && list
                .subscripts(Side::Row)
                .all(|name| places.contains(unquoted(name)))
    });
    if let [only] = fitting[..] {
        return Some(only);
    }

    let letters = side.pick(["a", "A", "s", "S"], ["b", "B", "d", "D"]);
    unlabelled
        .into_iter()
        .find(|list| letters.contains(&list.name))
}

/// The subscript of the costs that is for the sources: the second, if the table has the destinations as its rows.
fn supply_side<'t>(lists: &Sides<Option<&Param<'t>>>, places: &Sides<Vec<Token<'t>>>) -> Side {
    if let (Some(supply), Some(demand)) = (lists.rows, lists.cols)
        && !lists_any(supply, &places.rows)
        && !lists_any(demand, &places.cols)
        && lists_any(supply, &places.cols)
    {
        Side::Col
    } else {
        Side::Row
    }
}

fn lists_any(list: &Param<'_>, places: &[Token<'_>]) -> bool {
    let listed: HashSet<&str> = list.subscripts(Side::Row).map(unquoted).collect();
    places.iter().any(|name| listed.contains(unquoted(name)))
}

/// Gives `problem` its amounts, and puts the places that the lists name first in `places`.
fn read_amounts<'t>(
    problem: &mut NamedProblem<'t>,
    lists: Sides<&Param<'t>>,
    places: &mut Sides<Vec<Token<'t>>>,
) -> Result<(), Fault<'t>> {
    let mut amounts = Sides::<Vec<NamedAmount<'t>>>::default();
    for side in Side::BOTH {
        let list = lists[side];
        let index = list.index()?;
        places[side] = distinct(
            list.subscripts(Side::Row)
                .chain(places[side].iter().copied()),
        );
        for &place in &places[side] {
            let listed = index.get(&[unquoted(place), ""]).copied();
            if let Some(at) = listed.or(list.default) {
                let figure = figure(at)?;
                amounts[side].push(NamedAmount { place, figure, at });
            }
        }
        // A place that has routes but is in no list can only pass goods on.
        problem.is_network |= index.len() < places[side].len();
    }
    // A network may also list all of its places twice, with 0 where one has no supply or no demand.
    let has_zero = Sides::from_fn(|side| {
        amounts[side]
            .iter()
            .any(|amount| amount.figure == Figure::ZERO)
    });
    problem.is_network |= has_zero.rows && has_zero.cols && places.rows == places.cols;
    problem.amounts = Some(amounts);
    Ok(())
}

fn read_costs<'t>(
    table: &Param<'t>,
    places: &Sides<Vec<Token<'t>>>,
    supply_side: Side,
) -> Result<Vec<NamedCost<'t>>, Fault<'t>> {
    let mut costs = Vec::new();
    if let Some(default) = table.default {
        let index = table.index()?;
        for ends in all_pairs(places, table.name)? {
            let key = oriented(ends, supply_side).map(unquoted);
            let at = index.get(&key).copied().unwrap_or(default);
            let figure = figure(at)?;
            costs.push(NamedCost { ends, figure, at });
        }
    } else {
        for datum in &table.data {
            costs.push(NamedCost {
                ends: oriented(datum.key, supply_side),
                figure: figure(datum.value)?,
                at: datum.value,
            });
        }
    }
    Ok(costs)
}

fn unused_params<'t>(params: &[Param<'t>], lists: &Sides<Option<&Param<'t>>>) -> Vec<Fault<'t>> {
    let mut notices = Vec::new();
    for param in params {
        let is_amounts = [lists.rows, lists.cols]
            .iter()
            .flatten()
            .any(|&list| ptr::eq(list, param));
        if param.arity != 2 && !is_amounts && notices.len() < MOST_UNUSED_NAMED {
            let message = phrase!(ampl_unused_param, name = excerpt(param.name));
            notices.push(Fault::new(param.name, message));
        }
    }
    notices
}

/// A notice if `set` is a set of routes that leaves out one with a cost.
fn missing_route<'t>(set: &Set<'t>, problem: &NamedProblem<'t>) -> Option<Fault<'t>> {
    if !set.looks_like_pairs() {
        return None;
    }
    let pairs: HashSet<[&str; 2]> = set.pairs().into_iter().collect();
    for cost in &problem.costs {
        let [from, to] = cost.ends.map(unquoted);
        if !pairs.contains(&[from, to]) && !pairs.contains(&[to, from]) {
            let message = phrase!(
                ampl_route_not_in_set,
                from = excerpt(from),
                to = excerpt(to)
            );
            return Some(Fault::new(set.name, message));
        }
    }
    None
}

/// A notice if `set` names some of the places on one side, but is not that side.
fn other_places<'t>(set: &Set<'t>, problem: &NamedProblem<'t>) -> Option<Fault<'t>> {
    if problem.is_network || set.looks_like_pairs() {
        return None;
    }
    let members: HashSet<&str> = set.names().collect();
    let mut sources = HashSet::new();
    let mut destinations = HashSet::new();
    for cost in &problem.costs {
        let [from, to] = cost.ends.map(unquoted);
        sources.insert(from);
        destinations.insert(to);
    }
    let is_of_one_side = members.is_disjoint(&sources) != members.is_disjoint(&destinations);
    let differs = is_of_one_side && members != sources && members != destinations;
    differs.then(|| Fault::new(set.name, phrase!(ampl_set_of_other_places)))
}
