//! Prices for every line, from those of a few rows.

use super::context::Context;
use super::survey::Survey;
use super::table::Table;
use super::whole::{Whole, largest};
use crate::base::progress::Cancelled;
use crate::model::{CostCells, Sides};

/// How many rows a thread takes at a time.
const BLOCK_ROWS: usize = 128;

/// Gives each column the highest price that makes no index negative in the rows `known`. Then gives each row the
/// highest that makes none negative at all. A line that meets only M keeps its price.
pub(super) fn tighten<N: Whole>(
    table: &Table,
    survey: &Survey,
    known: &[usize],
    prices: &mut Sides<Vec<N>>,
    context: Context,
) -> Result<(), Cancelled> {
    let bound = 2 * survey.magnitude + largest(&prices.rows).max(largest(&prices.cols)) + 2;
    match table.matrix.cells() {
        CostCells::Narrow(cells) if bound < i32::MAX.wide() => {
            in_width::<_, i32, _>(table, cells, known, prices, context)
        }
        CostCells::Narrow(cells) => in_width::<_, N, _>(table, cells, known, prices, context),
        CostCells::Wide(cells) if bound < i64::MAX.wide() => {
            in_width::<_, i64, _>(table, cells, known, prices, context)
        }
        CostCells::Wide(cells) => in_width::<_, i128, _>(table, cells, known, prices, context),
    }
}

/// `C` is the type of a stored cost, and `L` that of a cost less a price.
fn in_width<C: Whole, L: Whole, N: Whole>(
    table: &Table,
    cells: &[C],
    known: &[usize],
    prices: &mut Sides<Vec<N>>,
    context: Context,
) -> Result<(), Cancelled> {
    let Sides { rows, cols } = table.matrix.size();
    let flip = table.flip::<L>();
    let mut v = vec![L::MAX; cols];
    for &row in known {
        context.progress.advance(1)?;
        let u = prices.rows[row].cast();
        context.vectors.run(
            #[inline(always)]
            || {
                for (v, &cost) in v.iter_mut().zip(&cells[row * cols..][..cols]) {
                    *v = net(cost, flip, u).min(*v);
                }
            },
        );
    }
    for (v, price) in v.iter_mut().zip(&mut prices.cols) {
        *v = if *v == L::MAX { price.cast() } else { *v };
        *price = v.cast();
    }

    let mut blocks: Vec<_> = prices.rows[..rows]
        .chunks_mut(BLOCK_ROWS)
        .zip(cells.chunks(BLOCK_ROWS * cols))
        .collect();
    context.map(&mut blocks, cells.len(), |(prices, cells)| {
        for (price, costs) in prices.iter_mut().zip(cells.chunks_exact(cols)) {
            let u = context.vectors.run(
                #[inline(always)]
                || least_net(costs, flip, &v),
            );
            *price = if u == L::MAX { *price } else { u.cast() };
        }
    })?;
    Ok(())
}

#[inline(always)]
fn least_net<C: Whole, L: Whole>(costs: &[C], flip: L, prices: &[L]) -> L {
    let mut least = L::MAX;
    for (&cost, &price) in costs.iter().zip(prices) {
        least = least.min(net(cost, flip, price));
    }
    least
}

/// The cost to minimise, less `price`. `L::MAX` for M.
#[inline(always)]
fn net<C: Whole, L: Whole>(stored: C, flip: L, price: L) -> L {
    let net = (stored.cast::<L>() ^ flip).wrapping_sub(price + flip);
    if stored == C::MAX { L::MAX } else { net }
}
