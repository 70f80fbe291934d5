//! A cost matrix in one place, and its supplies and demands in others.

use std::cmp::Reverse;
use std::collections::{HashMap, HashSet};

use super::cells::{At, Parsed};
use super::heading::Heading;
use super::lists::{AmountList, ListedAmount};
use super::placement::{Orientation, Placement};
use super::region::Region;
use super::sums::is_nought;
use super::totals::Totals;
use crate::base::lang::phrase;
use crate::base::text::excerpt;
use crate::formats::Diagnostic;
use crate::formats::labels::{amount_side, heads_other_money, name_key};
use crate::formats::routes::lacks_amount;
use crate::formats::sheet::Sheet;
use crate::model::{Cell, Line, Side, Sides};

/// How many of the largest blocks are tried as the costs.
const MOST_MATRICES: usize = 12;

/// The matrices that the lists fit.
#[derive(Default)]
pub(super) struct Matches {
    /// Those that are most plainly headed as costs, in reading order.
    pub placements: Vec<Placement>,
    /// If there are none, what is wrong with the largest that nearly fits.
    pub near_miss: Option<Diagnostic>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Matching {
    ByName,
    /// By name where it can be, and otherwise in order.
    ByLength,
}

/// A list that fits one side of a matrix.
struct FittedList<'a> {
    list: &'a AmountList,
    /// An amount for each line, or the name that is missing on either hand.
    amounts: Parsed<Vec<ListedAmount>>,
    notice: Option<Diagnostic>,
}

pub(super) fn find(sheets: &[Sheet], blocks: &[Region], lists: &[AmountList]) -> Matches {
    let items = lists.iter().flat_map(|list| &list.items);
    let listed: HashSet<String> = items
        .filter_map(|item| Some(name_key(&item.name?.name(sheets))))
        .collect();
    let mut matrices: Vec<Region> = blocks
        .iter()
        .filter_map(|block| without_edges(block, sheets))
        .map(|costs| without_other_money(costs, &listed, sheets))
        .collect();
    matrices.sort_by_key(|costs| Reverse(costs.size().area()));
    let mut matches = Matches::default();
    let mut best_rank = None;
    for costs in matrices.iter().take(MOST_MATRICES) {
        match join_either_way(costs, lists, sheets) {
            Some(Ok(placement)) => {
                let heading = Heading::over(costs, sheets);
                let rank = Some((!heading.is_side_table(), heading.cost_rank()));
                if rank > best_rank {
                    best_rank = rank;
                    matches.placements.clear();
                }
                if rank == best_rank {
                    matches.placements.push(placement);
                }
            }
            Some(Err(miss)) => _ = matches.near_miss.get_or_insert(miss),
            None => {}
        }
    }
    if !matches.placements.is_empty() {
        matches.near_miss = None;
    }
    matches
        .placements
        .sort_by_key(|placement| (placement.sheet, placement.first_cost().cell));
    matches
}

/// A block without its lines of amounts, totals and units. `None` if nothing is left.
pub(super) fn without_edges(block: &Region, sheets: &[Sheet]) -> Option<Region> {
    let sheet = &sheets[block.sheet];
    let mut costs = block.clone();
    for side in Side::BOTH {
        // Where only the amounts have a name, it stands in the first column of the costs.
        let names = costs.names[side].unwrap_or(costs.lines[side.other()][0]);
        let mut totals = Totals::new(sheet, side, &block.lines[side], names);
        costs.lines[side].retain(|&index| {
            let name = sheet.text(Line::new(side, index).cell(names));
            amount_side(&name).is_none() && !totals.sums_up(index, &block.lines[side.other()])
        });
        if costs.lines[side].is_empty() {
            return None;
        }
    }
    if starts_with_units(&costs, sheet) {
        costs.lines.rows.remove(0);
    }
    // A column may have been there only for the sake of a row that is gone.
    let cols = 0..costs.last(Side::Col) + 1;
    let rows = costs.names.cols.iter().chain(&costs.lines.rows);
    let row_ends = rows.filter_map(|&row| sheet.filled(row, cols.clone()).next_back());
    let last = row_ends.map(|cell| cell.col).max()?;
    costs.lines.cols.retain(|&col| col <= last);
    (!costs.lines.cols.is_empty()).then_some(costs)
}

/// "Production cost" beside the freight is no place that lacks its amount. The audit speaks of it.
///
/// `listed` has the [`name_key`] of each place with an amount.
fn without_other_money(mut costs: Region, listed: &HashSet<String>, sheets: &[Sheet]) -> Region {
    for side in Side::BOTH {
        costs.leave_out(side, |costs, line| {
            let name = costs.name_cell(line);
            name.is_some_and(|name| {
                heads_other_money(&name.text(sheets))
                    && !listed.contains(&name_key(&name.name(sheets)))
            })
        });
    }
    costs
}

/// A row of units, such as "-, -, -", has neither a name nor a number.
fn starts_with_units(costs: &Region, sheet: &Sheet) -> bool {
    let Some(names) = costs.names.rows else {
        return false;
    };
    let first = costs.lines.rows[0];
    let cells = costs.along(Side::Col, first);
    costs.size().rows > 1
        && sheet.is_empty(Cell::new(first, names))
        && !cells.iter().any(|at| sheet.is_number(at.cell))
}

/// `None` if no two lists fit `costs`.
fn join_either_way(
    costs: &Region,
    lists: &[AmountList],
    sheets: &[Sheet],
) -> Option<Parsed<Placement>> {
    let lists: Vec<&AmountList> = lists
        .iter()
        .filter(|list| !costs.holds(list.items[0].amount))
        .collect();
    // Names settle which way round the matrix is, before mere lengths are tried.
    for matching in [Matching::ByName, Matching::ByLength] {
        for orientation in Orientation::BOTH {
            let fits = Sides::from_fn(|side| {
                let mut candidates = lists.clone();
                candidates.retain(|list| list.side == orientation.side(side));
                fit(costs, side, &candidates, matching, sheets)
            });
            if let Some((rows, cols)) = fits.rows.zip(fits.cols) {
                return Some(join(
                    costs,
                    Sides { rows, cols },
                    orientation,
                    &lists,
                    sheets,
                ));
            }
        }
    }
    None
}

/// The first of `lists` that has just the names on `side`, or else some of them, or else their number.
fn fit<'a>(
    costs: &Region,
    side: Side,
    lists: &[&'a AmountList],
    matching: Matching,
    sheets: &[Sheet],
) -> Option<FittedList<'a>> {
    let named = lists.iter().filter_map(|&list| {
        Some(FittedList {
            list,
            amounts: match_names(costs, side, list, sheets)?,
            notice: None,
        })
    });
    let best = named.min_by_key(|fitted| fitted.amounts.is_err());
    if best.is_some() || matching == Matching::ByName {
        return best;
    }
    let length = costs.size()[side];
    let list = *lists.iter().find(|list| list.items.len() == length)?;
    let mut notice = None;
    if let Some(name) = list.items[0].name
        && costs.names[side].is_some()
    {
        let message = phrase!(table_names_differ);
        notice = Some(name.fault(sheets, message));
    }
    Some(FittedList {
        list,
        amounts: Ok(list.items.clone()),
        notice,
    })
}

fn join(
    costs: &Region,
    fits: Sides<FittedList<'_>>,
    orientation: Orientation,
    lists: &[&AmountList],
    sheets: &[Sheet],
) -> Parsed<Placement> {
    let listed = Sides {
        rows: fits.rows.amounts.clone()?,
        cols: fits.cols.amounts.clone()?,
    };
    let amounts = Sides::from_fn(|side| listed[side].iter().map(|item| item.amount).collect());
    let whence = Sides::from_fn(|side| fits[side].list.range(sheets));
    let mut placement =
        Placement::with_amounts(costs.clone(), amounts, whence, orientation, sheets)?;
    for side in Side::BOTH {
        placement.slack_costs[side] = listed[side].iter().map(|item| item.slack_cost).collect();
        let items = fits[side].list.items.iter();
        placement
            .also_read
            .extend(items.flat_map(ListedAmount::cells));
        placement.notices.extend(fits[side].notice.clone());
    }
    for side in Side::BOTH {
        let rival = fits[side].list.rival(lists.iter().copied(), sheets);
        placement.notices.extend(rival);
    }
    Ok(placement)
}

/// The list's amount for each line on `side`. `None` if they share no name.
fn match_names(
    costs: &Region,
    side: Side,
    list: &AmountList,
    sheets: &[Sheet],
) -> Option<Parsed<Vec<ListedAmount>>> {
    // Filled backwards, so that places of one name take their amounts in order.
    let mut by_name = HashMap::<String, Vec<ListedAmount>>::new();
    for &item in list.items.iter().rev() {
        let key = name_key(&item.name?.name(sheets));
        by_name.entry(key).or_default().push(item);
    }
    let mut matched = Vec::new();
    let mut first_unmatched = None;
    for line in costs.name_cells(side) {
        let namesakes = by_name.get_mut(&name_key(&line.name(sheets)));
        match namesakes.and_then(Vec::pop) {
            Some(item) => matched.push(item),
            None => _ = first_unmatched.get_or_insert(line),
        }
    }
    if matched.is_empty() {
        return None;
    }

    // A list with both columns writes 0 for the supply of a destination.
    let mut left_over: Vec<At> = by_name
        .values()
        .flatten()
        .filter(|item| !is_nought(item.amount.entry(sheets)))
        .filter_map(|item| item.name)
        .collect();
    left_over.sort_by_key(|at| at.cell);
    if let Some(line) = first_unmatched {
        let others: Vec<_> = left_over.iter().map(|at| at.name(sheets)).collect();
        let others = others.iter().map(AsRef::as_ref);
        let message = lacks_amount(&line.name(sheets), list.side, others);
        return Some(Err(line.fault(sheets, message)));
    }
    if let Some(extra) = left_over.first() {
        let name = excerpt(&extra.name(sheets));
        let range = costs.range(sheets);
        let message = phrase!(table_amount_without_costs, name, range);
        return Some(Err(extra.fault(sheets, message)));
    }
    Some(Ok(matched))
}
