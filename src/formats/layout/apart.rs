//! A cost matrix in one place, and its supplies and demands in others.

use std::collections::HashMap;

use super::frame::{Frame, Grid};
use super::heading::Heading;
use super::lists::{Item, List};
use super::totals::Totals;
use super::{At, Reading};
use crate::base::lang::phrase;
use crate::base::text::excerpt;
use crate::formats::Diagnostic;
use crate::formats::labels::{amount_side, name_key};
use crate::formats::routes::lacks_amount;
use crate::formats::sheet::Sheet;
use crate::model::{Cell, Line, Side, Sides};

const MOST_MATRICES: usize = 12;

/// The matrices that the lists fit, and of those the ones headed as costs. Failing any, the nearest miss.
pub(super) fn find(
    sheets: &[Sheet],
    blocks: &[Grid],
    lists: &[List],
) -> Result<Vec<Frame>, Option<Diagnostic>> {
    let mut grids: Vec<Grid> = blocks
        .iter()
        .filter_map(|block| without_edges(block, sheets))
        .collect();
    grids.sort_by_key(|grid| std::cmp::Reverse(grid.size().area()));
    let (mut frames, mut miss) = (Vec::new(), None);
    for grid in grids.iter().take(MOST_MATRICES) {
        let lists: Vec<&List> = lists
            .iter()
            .filter(|list| !grid.holds(list.items[0].amount))
            .collect();
        // Names settle which way round the matrix is, before mere lengths are tried.
        let tries = [(true, false), (true, true), (false, false), (false, true)];
        match tries
            .into_iter()
            .find_map(|(by_name, transposed)| join(grid, &lists, by_name, transposed, sheets))
        {
            Some(Ok(frame)) => {
                let heading = Heading::over(grid, sheets);
                frames.push(((!heading.is_side_table(), heading.cost_rank()), frame));
            }
            Some(Err(error)) => _ = miss.get_or_insert(error),
            None => {}
        }
    }
    let best = frames.iter().map(|(rank, _)| *rank).max().ok_or(miss)?;
    let mut frames: Vec<Frame> = frames
        .into_iter()
        .filter(|(rank, _)| *rank == best)
        .map(|(_, frame)| frame)
        .collect();
    frames.sort_by_key(|frame| (frame.sheet, frame.first_cost().cell));
    Ok(frames)
}

/// A block without the lines that are labelled as amounts or totals.
pub(super) fn without_edges(block: &Grid, sheets: &[Sheet]) -> Option<Grid> {
    let (sheet, mut grid) = (&sheets[block.sheet], block.clone());
    for side in Side::BOTH {
        // Where only the amounts have a name, it stands in the first column of the costs.
        let names = grid.names[side].unwrap_or(grid.lines[side.other()][0]);
        let name = |index| sheet.text(Line::new(side, index).cell(names));
        let mut totals = Totals::new(sheet, side, &block.lines[side], names);
        let across = &block.lines[side.other()];
        grid.lines[side]
            .retain(|&index| amount_side(&name(index)).is_none() && !totals.sums_up(index, across));
        grid.lines[side].first()?;
    }
    // A row of units, such as "-, -, -", has neither a name nor a number.
    if let (Some(names), [first, _, ..]) = (grid.names.rows, grid.lines.rows.as_slice())
        && sheet.is_empty(Cell::new(*first, names))
        && !grid
            .along(Side::Col, *first)
            .iter()
            .any(|at| sheet.is_number(at.cell))
    {
        grid.lines.rows.remove(0);
    }
    let rows = grid.names.cols.iter().chain(&grid.lines.rows);
    let last = rows
        .filter_map(|&row| sheet.filled(row, 0..grid.last(Side::Col) + 1).next_back())
        .map(|cell: Cell| cell.col)
        .max()?;
    grid.lines.cols.retain(|&col| col <= last);
    (!grid.lines.cols.is_empty()).then_some(grid)
}

fn join(
    grid: &Grid,
    lists: &[&List],
    by_name: bool,
    transposed: bool,
    sheets: &[Sheet],
) -> Option<Reading<Frame>> {
    let mut notices = Vec::new();
    let mut fit = |side: Side| {
        let wanted = if transposed { side.other() } else { side };
        let lists = || lists.iter().copied().filter(|list| list.side == wanted);
        let named = lists().filter_map(|list| Some((list, match_names(grid, side, list, sheets)?)));
        let by_length = || {
            let list = lists().find(|list| !by_name && list.items.len() == grid.size()[side])?;
            notices.extend(list.items[0].name.filter(|_| grid.names[side].is_some()).map(|name| {
                let message = phrase!(
                    "these names are not those beside the costs, so the amounts are taken in their order",
                    "estos nombres no son los que acompañan a los costes: las cantidades se toman en su orden"
                );
                name.fault(sheets, message)
            }));
            Some((list, Ok(list.items.clone())))
        };
        named
            .min_by_key(|(_, items)| items.is_err())
            .or_else(by_length)
    };
    let ((row_list, rows), (col_list, cols)) = (fit(Side::Row)?, fit(Side::Col)?);
    notices.extend(
        [row_list, col_list]
            .iter()
            .filter_map(|list| list.rival(lists.iter().copied(), sheets)),
    );
    Some(rows.and_then(|rows| {
        let items = Sides { rows, cols: cols? };
        let amounts = Sides::from_fn(|side| items[side].iter().map(|item| item.amount).collect());
        let places = Sides {
            rows: row_list.range(sheets),
            cols: col_list.range(sheets),
        };
        let slack_costs =
            Sides::from_fn(|side| items[side].iter().map(|item| item.slack_cost).collect());
        Ok(Frame {
            slack_costs,
            also_read: [row_list, col_list]
                .iter()
                .flat_map(|list| &list.items)
                .flat_map(Item::cells)
                .collect(),
            notices,
            ..Frame::with_amounts(grid.clone(), amounts, places, transposed, sheets)?
        })
    }))
}

/// The list's item for each line on `side`. `None` if they share no name.
fn match_names(
    grid: &Grid,
    side: Side,
    list: &List,
    sheets: &[Sheet],
) -> Option<Reading<Vec<Item>>> {
    let name = |at: At| sheets[at.sheet].name_at(at.cell);
    let lines = grid.along(side, grid.names[side]?);
    let mut listed = HashMap::<String, Vec<Item>>::new();
    for &item in list.items.iter().rev() {
        listed
            .entry(name_key(&name(item.name?)))
            .or_default()
            .push(item);
    }
    let matched: Vec<Option<Item>> = lines
        .iter()
        .map(|&at| listed.get_mut(&name_key(&name(at)))?.pop())
        .collect();
    matched.iter().flatten().next()?;

    // A list with both columns writes 0 for the supply of a destination.
    let counts = |item: &&Item| {
        super::figures::rough(
            item.amount.entry(sheets),
            crate::formats::DecimalMark::Point,
        ) != 0.0
    };
    let mut left: Vec<At> = listed
        .values()
        .flatten()
        .filter(counts)
        .filter_map(|item| item.name)
        .collect();
    left.sort_by_key(|at| at.cell);
    Some(
        match (matched.iter().position(Option::is_none), left.first()) {
            (Some(line), _) => {
                let others: Vec<_> = left.iter().map(|&at| name(at)).collect();
                let message = lacks_amount(
                    &name(lines[line]),
                    list.side,
                    others.iter().map(AsRef::as_ref),
                );
                Err(lines[line].fault(sheets, message))
            }
            (None, Some(&extra)) => Err(extra.fault(
                sheets,
                phrase!(
                    "`{}` has an amount here but no costs in {}; add them, or remove it",
                    "`{}` tiene una cantidad aquí pero no tiene costes en {}; añádelos o quítalo",
                    excerpt(&name(extra)),
                    grid.range(sheets)
                ),
            )),
            (None, None) => Ok(matched.into_iter().flatten().collect()),
        },
    )
}
