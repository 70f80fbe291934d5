//! A minimum-cost flow in the DIMACS format. Comments say what our reader needs to give the same problem back.

use std::io::{self, Write};

use super::flow::{Flow, Variable};
use super::{ExportError, floats};
use crate::base::lang::{Phrase, phrase};
use crate::base::text::printable;
use crate::formats::dimacs::notes::{BOTH, DUMMY, NAME, NEGATED, PREFIX, SCALE};
use crate::model::{Amount, Line, Side};

pub(super) fn write(flow: &Flow<'_>, out: &mut dyn Write) -> Result<Vec<Phrase>, ExportError> {
    let scale = flow.problem.amount_scale;
    let about_figures = floats::check(flow, scale)?;
    write_notes(flow, out)?;
    write_nodes(flow, out)?;
    let costs = write_arcs(flow, out)?;

    let mut notices = Vec::new();
    if flow.maximises() {
        notices.push(phrase!(export_dimacs_negated));
    }
    if scale > 0 {
        notices.push(phrase!(export_dimacs_scaled, scale));
    }
    if costs.have_decimals {
        notices.push(phrase!(export_dimacs_decimals));
    } else if may_outgrow_32_bits(flow, costs.largest) {
        notices.push(phrase!(export_dimacs_long));
    }
    notices.extend(about_figures);
    Ok(notices)
}

/// The node that takes the unused supply, or gives the unmet demand.
fn dummy_node(flow: &Flow<'_>) -> usize {
    flow.places.len() + 1
}

/// Every arc needs a capacity, and this one never binds.
fn ample_capacity(flow: &Flow<'_>) -> Amount {
    let [supply, demand] = Side::BOTH.map(|side| flow.problem.total_amount(side));
    supply.max(demand).max(1)
}

fn write_notes(flow: &Flow<'_>, out: &mut dyn Write) -> io::Result<()> {
    let problem = flow.problem;
    if let Some(title) = &problem.title {
        writeln!(out, "c title: {}", printable(title))?;
    }
    for (place, indices) in flow.places.iter().enumerate() {
        let node = place + 1;
        writeln!(out, "{PREFIX}{NAME} {node} {}", printable(flow.name(place)))?;
        let supply = indices.rows.map_or(0, |row| problem.amount(Line::row(row)));
        let demand = indices.cols.map_or(0, |col| problem.amount(Line::col(col)));
        if supply > 0 && demand > 0 {
            writeln!(out, "{PREFIX}{BOTH} {node} {supply} {demand}")?;
        }
    }
    if flow.slack_side.is_some() {
        let node = dummy_node(flow);
        writeln!(out, "{PREFIX}{DUMMY} {node} balances supply and demand")?;
    }
    if flow.maximises() {
        writeln!(out, "{PREFIX}{NEGATED} profits stand for costs")?;
    }
    let scale = problem.amount_scale;
    if scale > 0 {
        writeln!(
            out,
            "{PREFIX}{SCALE} {scale} amounts are multiplied, and costs divided, by 10^{scale}"
        )?;
    }
    Ok(())
}

/// The problem line, and a line for each node that has a supply or a demand.
fn write_nodes(flow: &Flow<'_>, out: &mut dyn Write) -> io::Result<()> {
    let nodes = flow.places.len() + usize::from(flow.slack_side.is_some());
    writeln!(out, "p min {nodes} {}", flow.variables().count())?;
    let mut surplus = 0;
    for place in 0..flow.places.len() {
        let supply = flow.net_supply(place);
        if supply != 0 {
            writeln!(out, "n {} {supply}", place + 1)?;
        }
        surplus += supply;
    }
    if surplus != 0 {
        writeln!(out, "n {} {}", dummy_node(flow), -surplus)?;
    }
    Ok(())
}

/// What a solver must be told about the costs.
#[derive(Default)]
struct WrittenCosts {
    have_decimals: bool,
    largest: i64,
}

fn write_arcs(flow: &Flow<'_>, out: &mut dyn Write) -> io::Result<WrittenCosts> {
    let problem = flow.problem;
    let dummy = dummy_node(flow);
    let ample = ample_capacity(flow);
    // Flow solvers need whole amounts. Dividing the costs by as much keeps the total.
    let scale = problem.cost_scale + problem.amount_scale;
    let mut costs = WrittenCosts::default();
    for variable in flow.variables() {
        let ([from, to], capacity) = match variable {
            Variable::Route(route) => (route.cell.lines().map(|line| flow.number(line)), ample),
            Variable::Slack(line) => {
                let node = flow.number(line);
                (
                    line.side.pick([node, dummy], [dummy, node]),
                    problem.amount(line),
                )
            }
        };
        let cost = flow.cost(variable);
        let written = floats::spelt(cost, scale);
        writeln!(out, "a {from} {to} 0 {capacity} {written}")?;
        costs.have_decimals |= written.contains(['.', 'e']);
        costs.largest = costs.largest.max(cost.abs());
    }
    Ok(costs)
}

/// A solver multiplies a cost by a flow, and adds costs up along a path through every node.
fn may_outgrow_32_bits(flow: &Flow<'_>, largest_cost: i64) -> bool {
    let factor = ample_capacity(flow).max(flow.places.len() as Amount);
    Amount::from(largest_cost.max(1)).saturating_mul(factor) > Amount::from(i32::MAX / 2)
}
