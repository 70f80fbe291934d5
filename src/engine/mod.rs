//! The fast exact solver, for answers without steps: a network simplex on a strongly feasible tree.

#[cfg(test)]
mod tests;

use crate::base::progress::{Cancelled, Progress};
use crate::model::{Amount, Cell, Line, Optimum, Plan, Prices, Side, Sides, Tableau, Tree, Value};

/// A best plan, without loops, and the prices that prove it.
pub(crate) fn solve(tableau: &Tableau) -> Optimum {
    match solve_watched(tableau, &Progress::default()) {
        Ok(optimum) => optimum,
        Err(Cancelled) => unreachable!("nobody else holds this progress"),
    }
}

/// As [`solve`], but it reports to `progress` and stops when asked.
pub(crate) fn solve_watched(tableau: &Tableau, progress: &Progress) -> Result<Optimum, Cancelled> {
    progress.begin(0);
    let size = tableau.size();
    // Charnes's perturbation: no basis is degenerate, so none comes back.
    let scale = 2 * (size.rows as Amount) * (size.cols as Amount + 1) + 1;
    let mut left =
        size.per_line(|line| tableau.amounts()[line] * scale + line.side.pick(size.cols as Amount, 1));
    left.cols[size.cols - 1] += (size.area() - size.cols) as Amount;
    let (mut plan, mut cell) = (Plan::default(), Cell::default());
    while size.holds(cell) {
        let amount = left.rows[cell.row].min(left.cols[cell.col]);
        plan.set(cell, amount);
        left.rows[cell.row] -= amount;
        left.cols[cell.col] -= amount;
        if left.rows[cell.row] == 0 { cell.row += 1 } else { cell.col += 1 }
    }
    let mut first = 0;
    loop {
        progress.advance(1)?;
        let tree = Tree::new(size, plan.cells());
        let prices = tree.prices(|cell| tableau.cost(cell));
        let index = |cell| prices.index_of(cell, tableau.cost(cell));
        let best_of = |row| size.cells_of(Line::row(row % size.rows)).min_by_key(|&cell| index(cell));
        let enter = (first..first + size.rows).filter_map(best_of).find(|&cell| index(cell) < Value::ZERO);
        let Some(corners) = enter.and_then(|cell| tree.loop_of(cell)) else {
            let rounded = plan.iter().map(|(cell, amount)| (cell, (amount + scale / 2) / scale));
            let plan: Plan = rounded.filter(|&(_, amount)| amount > 0).collect();
            let prices = if tableau.total(&plan).holds_m() { prices } else { without_m(tableau, &prices) };
            return Ok(Optimum { plan, prices });
        };
        first = corners[0].row + 1;
        let theta = corners.iter().skip(1).step_by(2).map(|&cell| plan.amount(cell)).min().unwrap_or(0);
        plan.shift(&corners, theta);
    }
}

/// The prices with M replaced by a number that is large enough for every allowed route.
fn without_m(tableau: &Tableau, prices: &Prices) -> Prices {
    let allowed = tableau.size().cells().filter(|&cell| !tableau.cost(cell).holds_m());
    let indices = allowed.map(|cell| prices.index_of(cell, tableau.cost(cell)));
    let big = indices.map(|index| -index.rest()).fold(0, i128::max);
    let finite = |price: &Value| Value::new(0, i128::from(price.m()) * big + price.rest());
    Sides::from_fn(|side: Side| prices[side].iter().map(finite).collect())
}
