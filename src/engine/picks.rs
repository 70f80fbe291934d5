//! Choosing a line's best few cells from those that its lanes or bands kept, by ranking them in vectors.

use std::array::from_fn;

use super::band::{BANDS, Finds, Pass, Pick};
use super::table::Route;
use super::vector::{LANES, Lanes, ones};
use super::whole::Whole;
use crate::model::Cell;

/// A bit for each of the `count` lowest values that do not exceed `limit`. Ties: the first lane.
#[inline(always)]
pub(super) fn lowest<S: Lanes<L>, L: Whole>(
    set: S,
    values: S::Vector,
    count: usize,
    limit: L,
) -> u32 {
    let within = set.bits(set.less(values, set.splat(limit + L::ONE)));
    if within.count_ones() as usize <= count {
        return within;
    }
    let (mut room, turns) = (
        set.splat(L::of(count as i128)),
        set.pack(from_fn(|lane| L::of(lane as i128))),
    );
    for (turn, rival) in set.unpack(values).into_iter().enumerate() {
        room = give_way(
            set,
            room,
            [set.splat(rival), set.splat(L::of(turn as i128))],
            [values, turns],
        );
    }
    within & set.bits(set.less(set.splat(L::ZERO), room))
}

/// Adds the picks of a tile's columns and of its rows to `routes`. A cell that both picked comes once.
pub(super) fn gather<C, L: Whole, N: Whole>(
    set: impl Lanes<L>,
    pass: &Pass<C, L, N>,
    mut finds: Vec<Finds<L>>,
    routes: &mut Vec<Route<N>>,
) {
    let row_picks: usize = finds.iter().map(|band| band.row_picks.len()).sum();
    if row_picks == 0 {
        return;
    }
    routes.reserve(row_picks + pass.picks.cols * pass.cols.len());
    let hub_side = pass.table.hub_side();
    let mut add = |Pick { row, col, index }: Pick<L>| {
        let cost = (index + pass.col_prices[col]).cast::<N>() + pass.row_prices[row];
        routes.push(Route::new(
            hub_side,
            Cell::new(row, pass.cols.start + col),
            cost,
        ));
    };
    set.run(
        #[inline(always)]
        || pick_in_columns(set, pass, &mut finds, &mut add),
    );
    for Finds {
        row_picks,
        col_least,
        col_rows,
    } in finds
    {
        let is_new = |pick: &Pick<L>| {
            col_least[pick.col] != L::MAX || col_rows[pick.col].wide() != pick.row as i128
        };
        row_picks.into_iter().filter(is_new).for_each(&mut add);
    }
}

/// Marks what it takes with an index of `L::MAX`. Ties: the bands take turns to win, from column to column.
#[inline(always)]
fn pick_in_columns<C, L: Whole, N>(
    set: impl Lanes<L>,
    pass: &Pass<C, L, N>,
    finds: &mut [Finds<L>],
    mut take: impl FnMut(Pick<L>),
) {
    let mut turns = [set.splat(L::ZERO); BANDS];
    for (band, turn) in turns.iter_mut().enumerate() {
        *turn = set.pack(from_fn(|lane| L::of(((band + lane) % BANDS) as i128)));
    }
    for start in (0..pass.cols.len()).step_by(LANES) {
        let mut least = turns;
        for (least, band) in least.iter_mut().zip(&*finds) {
            *least = set.load(&band.col_least[start..]);
        }
        for (
            band,
            Finds {
                col_least,
                col_rows,
                ..
            },
        ) in finds.iter_mut().enumerate()
        {
            let within = set.bits(set.less(least[band], set.splat(pass.limit + L::ONE)));
            if within == 0 {
                continue;
            }
            let mut room = set.splat(L::of(pass.picks.cols as i128));
            for rival in 0..BANDS {
                room = give_way(
                    set,
                    room,
                    [least[rival], turns[rival]],
                    [least[band], turns[band]],
                );
            }
            for col in
                ones(within & set.bits(set.less(set.splat(L::ZERO), room))).map(|lane| start + lane)
            {
                let index = std::mem::replace(&mut col_least[col], L::MAX);
                take(Pick {
                    row: col_rows[col].wide() as usize,
                    col,
                    index,
                });
            }
        }
    }
}

/// Takes 1 from `room` in each lane where the rival's value is lower, or is equal and has the earlier turn.
#[inline(always)]
fn give_way<S: Lanes<L>, L: Whole>(
    set: S,
    room: S::Vector,
    [rival, rival_turn]: [S::Vector; 2],
    [own, own_turn]: [S::Vector; 2],
) -> S::Vector {
    let one = set.splat(L::ONE);
    let rival = set.select(set.less(rival_turn, own_turn), set.sub(rival, one), rival);
    set.select(set.less(rival, own), set.sub(room, one), room)
}
