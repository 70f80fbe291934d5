//! The supplies and demands of a route list: on its own lines, or in lists apart.

use std::collections::HashSet;

use super::cells::At;
use super::lists::{AmountList, ListedAmount};
use super::route_columns::RouteList;
use crate::base::lang::Phrase;
use crate::formats::Diagnostic;
use crate::formats::lookalikes::place_key;
use crate::formats::sheet::{Kind, Sheet, line_name};
use crate::model::{Line, Side, Sides};

/// The amounts of one side.
pub(super) struct StatedAmounts {
    pub items: Vec<ListedAmount>,
    /// Where they are, in words.
    pub whence: Phrase,
    /// A notice if another list gives the same places other amounts.
    pub rival: Option<Diagnostic>,
}

/// The amounts on the lines, or else the list that names most of `places`, which are those on `side`.
pub(super) fn find(
    routes: &RouteList,
    side: Side,
    places: &HashSet<String>,
    lists: &[AmountList],
    sheets: &[Sheet],
) -> Option<StatedAmounts> {
    let (items, whence) = match routes.amounts[side] {
        Some(col) => (
            on_the_lines(routes, side, col, sheets),
            line_name(Line::col(col)),
        ),
        None => {
            let list = best_list(routes, side, places, lists, sheets)?;
            (list.items.clone(), list.range(sheets))
        }
    };
    let first = items.first().map(|item| item.amount);
    let read = lists
        .iter()
        .find(|list| list.side == side && Some(list.items[0].amount) == first);
    let rival = read.and_then(|list| list.rival(lists.iter(), sheets));
    Some(StatedAmounts {
        items,
        whence,
        rival,
    })
}

/// "Capacity" is the supply of the sources if no list gives them one, and otherwise the most that each route carries.
pub(super) fn settle_capacity(
    routes: &mut RouteList,
    sources: &HashSet<String>,
    lists: &[AmountList],
    sheets: &[Sheet],
) {
    let Some(col) = routes.doubtful_capacity(sheets) else {
        return;
    };
    routes.amounts.rows = None;
    routes.capacity = Some(col);
    if best_list(routes, Side::Row, sources, lists, sheets).is_none() {
        routes.amounts.rows = routes.capacity.take();
    }
}

/// Each amount in the column `col`, without the lines that only repeat it.
fn on_the_lines(routes: &RouteList, side: Side, col: usize, sheets: &[Sheet]) -> Vec<ListedAmount> {
    let mut items = Vec::new();
    let mut seen = HashSet::new();
    for &row in &routes.rows {
        let name = routes.end(row, side);
        let amount = routes.at(row, col);
        let is_given = !matches!(amount.kind(sheets), Kind::Empty | Kind::NoRoute);
        if is_given && seen.insert((name.entry(sheets), amount.entry(sheets))) {
            items.push(ListedAmount {
                name: Some(name),
                amount,
                slack_cost: None,
            });
        }
    }
    items
}

fn best_list<'a>(
    routes: &RouteList,
    side: Side,
    places: &HashSet<String>,
    lists: &'a [AmountList],
    sheets: &[Sheet],
) -> Option<&'a AmountList> {
    let mut best = None;
    let mut most_known = 0;
    for list in lists {
        if list.side != side || !list.is_named() || is_cost_or_limit(list.items[0].amount, routes) {
            continue;
        }
        let names = list.items.iter().filter_map(|item| item.name);
        let known = names
            .filter(|&at| places.contains(&key_at(at, sheets)))
            .count();
        if known > most_known {
            most_known = known;
            best = Some(list);
        }
    }
    best
}

fn is_cost_or_limit(at: At, routes: &RouteList) -> bool {
    at.sheet == routes.sheet
        && routes.has_row(at.cell.row)
        && (at.cell.col == routes.costs[0] || routes.limits().any(|col| col == at.cell.col))
}

pub(super) fn key_at(name: At, sheets: &[Sheet]) -> String {
    place_key(&name.name(sheets))
}

/// Whether supplies and demands are two columns of one list of places.
pub(super) fn share_names(items: &Sides<Vec<ListedAmount>>) -> bool {
    let Some((supply, demand)) = items.rows.first().zip(items.cols.first()) else {
        return false;
    };
    let Some((source, destination)) = supply.name.zip(demand.name) else {
        return false;
    };
    source.sheet == destination.sheet
        && source.cell.col == destination.cell.col
        && supply.amount.cell.col != demand.amount.cell.col
}
