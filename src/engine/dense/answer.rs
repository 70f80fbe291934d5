//! The optimal tree as a plan and prices of the tableau.

use super::problem::DenseProblem;
use super::summary::CostSummary;
use super::tree::SpanningTree;
use crate::engine::integer::Integer;
use crate::model::{Amount, Optimum, Plan, Prices, Value};

pub(super) fn optimum<N: Integer>(
    problem: &DenseProblem,
    summary: &CostSummary,
    tree: &SpanningTree<N>,
) -> Optimum {
    Optimum {
        plan: plan(problem, tree),
        prices: prices(problem, tree, summary.big_m),
    }
}

/// What a source or a sink exchanges on its artificial edge.
struct Leftover {
    node: u32,
    amount: Amount,
}

fn plan<N: Integer>(problem: &DenseProblem, tree: &SpanningTree<N>) -> Plan {
    let mut cells = Vec::with_capacity(problem.node_count());
    let mut unshipped = Vec::new();
    let mut unserved = Vec::new();
    for (edge, flow) in tree.edges() {
        let amount = flow.wide();
        if amount <= 0 {
            continue;
        }
        if edge.sink == tree.slack() {
            unshipped.push(Leftover {
                node: edge.source,
                amount,
            });
        } else if edge.source == tree.root() {
            unserved.push(Leftover {
                node: edge.sink,
                amount,
            });
        } else {
            cells.push((problem.cell(edge.source, edge.sink), amount));
        }
    }
    // Every cell between these lines is M, or the tree would not be optimal. Each of them lies in another piece of
    // the tree, so the northwest corner rule joins them without a loop.
    while let Some(source) = unshipped.last_mut()
        && let Some(sink) = unserved.last_mut()
    {
        let amount = source.amount.min(sink.amount);
        cells.push((problem.cell(source.node, sink.node), amount));
        source.amount -= amount;
        sink.amount -= amount;
        unshipped.pop_if(|source| source.amount == 0);
        unserved.pop_if(|sink| sink.amount == 0);
    }
    cells.into_iter().collect()
}

/// The potentials, shifted so that u₁ is 0, and with the multiples of `big_m` in them written as M.
fn prices<N: Integer>(problem: &DenseProblem, tree: &SpanningTree<N>, big_m: i128) -> Prices {
    let mut potentials = tree.potentials(problem);
    let is_feasible = tree.is_feasible();
    let first = potentials.rows[0];
    if is_feasible {
        // The root then keeps only sinks that want nothing and that no source reaches. Any finite price proves
        // those: take the one that the shift turns into 0.
        let side = problem.sink_side();
        for (edge, _) in tree.edges() {
            if edge.source == tree.root() {
                potentials[side][edge.sink as usize] = side.pick(first, -first);
            }
        }
    }
    problem.size().per_line(|line| {
        let price = potentials[line].wide() + line.side.pick(-first, first).wide();
        if is_feasible {
            return Value::new(0, price);
        }
        let m = (price + big_m / 2).div_euclid(big_m);
        Value::new(m as i64, price - m * big_m)
    })
}
