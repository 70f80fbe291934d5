//! Choosing a line's best few cells from those that its lanes or stripes kept.
//!
//! Nothing is sorted. Each value starts with as much *room* as there are picks, loses 1 for each rival that ranks
//! before it, and is picked if it has any left. That is the same work in every lane, so it runs in vectors.

use std::array::from_fn;

use super::pass::{Pass, PricedCell, STRIPES, StripeMinima};
use crate::engine::dense::problem::Edge;
use crate::engine::dense::vector::{LANES, Lanes, set_bits};
use crate::engine::integer::Integer;
use crate::model::Cell;

/// A value in each lane. Of two equal values, that with the earlier turn ranks first.
#[derive(Clone, Copy)]
struct Contenders<V> {
    values: V,
    turns: V,
}

/// Takes 1 from `room` in each lane where the rival ranks first.
#[inline(always)]
fn give_way<S: Lanes<L>, L: Integer>(
    set: S,
    room: S::Vector,
    rival: Contenders<S::Vector>,
    own: Contenders<S::Vector>,
) -> S::Vector {
    let one = set.splat(L::ONE);
    let wins_tie = set.less(rival.turns, own.turns);
    let rival = set.select(wins_tie, set.sub(rival.values, one), rival.values);
    set.select(set.less(rival, own.values), set.sub(room, one), room)
}

/// A bit for each of the `count` lowest values that do not exceed `limit`. Ties: the first lane.
#[inline(always)]
pub(super) fn lowest<S: Lanes<L>, L: Integer>(
    set: S,
    values: S::Vector,
    count: usize,
    limit: L,
) -> u32 {
    let within = set.bits(set.less(values, set.splat(limit + L::ONE)));
    if within.count_ones() as usize <= count {
        return within;
    }
    let turns = set.pack(from_fn(|lane| L::of(lane as i128)));
    let own = Contenders { values, turns };
    let mut room = set.splat(L::of(count as i128));
    for (turn, value) in set.unpack(values).into_iter().enumerate() {
        let rival = Contenders {
            values: set.splat(value),
            turns: set.splat(L::of(turn as i128)),
        };
        room = give_way(set, room, rival, own);
    }
    within & set.bits(set.less(set.splat(L::ZERO), room))
}

/// Adds the picks of a tile's columns and of its rows to `edges`. A cell that both picked comes once.
pub(super) fn gather<C, L: Integer, N: Integer>(
    set: impl Lanes<L>,
    pass: &Pass<C, L, N>,
    mut stripes: Vec<StripeMinima<L>>,
    edges: &mut Vec<Edge<N>>,
) {
    let row_picks: usize = stripes.iter().map(|stripe| stripe.row_picks.len()).sum();
    if row_picks == 0 {
        return;
    }
    edges.reserve(row_picks + pass.picks.cols * pass.cols.len());
    let source_side = pass.problem.source_side();
    let mut add = |PricedCell {
                       row,
                       col,
                       reduced_cost,
                   }: PricedCell<L>| {
        let cost = (reduced_cost + pass.col_potentials[col]).cast::<N>() + pass.row_potentials[row];
        edges.push(Edge::new(
            source_side,
            Cell::new(row, pass.cols.start + col),
            cost,
        ));
    };
    set.run(
        #[inline(always)]
        || pick_in_columns(set, pass, &mut stripes, &mut add),
    );
    for stripe in stripes {
        for pick in stripe.row_picks {
            let is_taken = stripe.col_least[pick.col] == L::MAX
                && stripe.col_rows[pick.col].wide() == pick.row as i128;
            if !is_taken {
                add(pick);
            }
        }
    }
}

/// Marks what it takes with a reduced cost of `L::MAX`. Ties: the stripes take turns to win, from column to column.
#[inline(always)]
fn pick_in_columns<C, L: Integer, N>(
    set: impl Lanes<L>,
    pass: &Pass<C, L, N>,
    stripes: &mut [StripeMinima<L>],
    mut take: impl FnMut(PricedCell<L>),
) {
    let zero = set.splat(L::ZERO);
    let mut contenders = [Contenders {
        values: zero,
        turns: zero,
    }; STRIPES];
    for (stripe, contender) in contenders.iter_mut().enumerate() {
        contender.turns = set.pack(from_fn(|lane| L::of(((stripe + lane) % STRIPES) as i128)));
    }
    for start in (0..pass.cols.len()).step_by(LANES) {
        for (contender, stripe) in contenders.iter_mut().zip(&*stripes) {
            contender.values = set.load(&stripe.col_least[start..]);
        }
        for (&own, stripe) in contenders.iter().zip(&mut *stripes) {
            let within = set.bits(set.less(own.values, set.splat(pass.limit + L::ONE)));
            if within == 0 {
                continue;
            }
            let mut room = set.splat(L::of(pass.picks.cols as i128));
            for &rival in &contenders {
                room = give_way(set, room, rival, own);
            }
            for lane in set_bits(within & set.bits(set.less(zero, room))) {
                let col = start + lane;
                take(PricedCell {
                    row: stripe.col_rows[col].wide() as usize,
                    col,
                    reduced_cost: std::mem::replace(&mut stripe.col_least[col], L::MAX),
                });
            }
        }
    }
}
