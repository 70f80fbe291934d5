//! The optimal basis as a plan and prices of the tableau.

use super::basis::Basis;
use super::survey::Survey;
use super::table::Table;
use super::whole::Whole;
use crate::model::{Line, Optimum, Plan, Prices, Value};

pub(super) fn optimum<N: Whole>(table: &Table, survey: &Survey, basis: &Basis<N>) -> Optimum {
    Optimum {
        plan: plan(table, basis),
        prices: prices(table, basis, survey.big_m),
    }
}

fn plan<N: Whole>(table: &Table, basis: &Basis<N>) -> Plan {
    let mut cells = Vec::with_capacity(table.size().rows + table.size().cols);
    let (mut unshipped, mut unserved) = (Vec::new(), Vec::new());
    for (route, flow) in basis.cells().filter(|&(_, flow)| flow > N::ZERO) {
        let (hub, spoke, amount) = (route.hub as usize, route.spoke as usize, flow.wide());
        if route.spoke == basis.slack() {
            unshipped.push((hub, amount));
        } else if route.hub == basis.root() {
            unserved.push((spoke, amount));
        } else {
            cells.push((table.cell(hub, spoke), amount));
        }
    }
    // Every cell between these lines is M, or the basis would not be optimal. Each of them lies in another piece of
    // the tree, so the northwest corner rule joins them without a loop.
    while let (Some((hub, left)), Some((spoke, wanted))) =
        (unshipped.last_mut(), unserved.last_mut())
    {
        let amount = (*left).min(*wanted);
        cells.push((table.cell(*hub, *spoke), amount));
        (*left, *wanted) = (*left - amount, *wanted - amount);
        unshipped.pop_if(|(_, left)| *left == 0);
        unserved.pop_if(|(_, wanted)| *wanted == 0);
    }
    cells.into_iter().collect()
}

fn prices<N: Whole>(table: &Table, basis: &Basis<N>, big_m: i128) -> Prices {
    let (mut numbers, is_plan) = (basis.prices(table), basis.is_plan());
    if is_plan {
        // The root then keeps only spokes that want nothing and that no hub reaches. Any finite price proves those:
        // take the one that is shown as 0.
        let spoke_side = table.hub_side().other();
        let level = spoke_side.pick(numbers.rows[0], -numbers.rows[0]);
        for (route, _) in basis.cells().filter(|(route, _)| route.hub == basis.root()) {
            numbers[spoke_side][route.spoke as usize] = level;
        }
    }
    let first = numbers.rows[0].wide();
    table.size().per_line(|line: Line| {
        let price = numbers[line].wide() + line.side.pick(-first, first);
        let m = if is_plan {
            0
        } else {
            (price + big_m / 2).div_euclid(big_m)
        };
        Value::new(m as i64, price - m * big_m)
    })
}
