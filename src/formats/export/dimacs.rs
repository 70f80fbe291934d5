//! A minimum-cost flow in the DIMACS format. Comments say what our reader needs to give the same problem back.

use std::collections::BTreeMap;
use std::io::{self, Write};

use super::flow::{Flow, Variable};
use super::{ExportError, floats};
use crate::base::lang::{Phrase, phrase};
use crate::base::text::printable;
use crate::formats::dimacs::notes::{BOTH, DUMMY, GATE, NAME, NEGATED, PREFIX, SCALE, SHIP, TIME};
use crate::model::{Aim, Amount, Cell, Limits, Route, Ship, Side, Sides};

pub(super) fn write(flow: &Flow<'_>, out: &mut dyn Write) -> Result<Vec<Phrase>, ExportError> {
    let scale = flow.problem.amount_scale;
    let about_figures = floats::check(flow, scale)?;
    let added = AddedNodes::new(flow);
    write_place_notes(flow, &added, out)?;
    write_problem_notes(flow, out)?;
    write_nodes(flow, &added, out)?;
    let costs = write_arcs(flow, &added, out)?;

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

/// The nodes after those of the places, which are numbered from 1.
struct AddedNodes {
    /// For each place with a throughput, the node that all its arrivals pass.
    gates: BTreeMap<usize, usize>,
    /// The node that takes the unused supply (rows), and the one that gives the unmet demand. They are two only where
    /// the amount to ship is settled.
    dummy_for: Sides<usize>,
    /// Each dummy's supply.
    dummies: BTreeMap<usize, Amount>,
}

impl AddedNodes {
    fn new(flow: &Flow<'_>) -> Self {
        let count = flow.places.count();
        let limited = (0..count).filter(|&place| flow.places.throughput(place).is_some());
        let gates: BTreeMap<usize, usize> = limited.zip(count + 1..).collect();
        let first = count + gates.len() + 1;
        let dummy_for = Sides {
            rows: first,
            cols: first + usize::from(flow.settled.amount.is_some()),
        };
        let mut dummies = BTreeMap::new();
        if flow.has_slack.rows || flow.has_slack.cols {
            for side in Side::BOTH {
                let amount = flow
                    .settled_slack(side)
                    .unwrap_or_else(|| flow.problem.total_amount(side));
                *dummies.entry(dummy_for[side]).or_default() += side.pick(-amount, amount);
            }
        }
        AddedNodes {
            gates,
            dummy_for,
            dummies,
        }
    }

    /// Where the routes to `place` end.
    fn entrance(&self, place: usize) -> usize {
        self.gates.get(&place).copied().unwrap_or(place + 1)
    }
}

/// A route that is too slow is closed. So is one that stands in where a file would name no source, or no
/// destination, and so could not be read again.
fn arcs(flow: &Flow<'_>) -> impl Iterator<Item = Variable> {
    let lacks_a_side = Side::BOTH
        .iter()
        .any(|&side| flow.problem.total_amount(side) == 0);
    let has_routes = matches!(flow.variables().next(), Some(Variable::Route(_)))
        || flow.too_slow().next().is_some();
    let stand_in = (lacks_a_side && !has_routes).then_some(Route {
        cell: Cell::new(0, 0),
        cost: 0,
        limits: Limits::NONE,
    });
    let closed = flow.too_slow().chain(stand_in).map(|mut route| {
        route.limits.capacity = Some(0);
        Variable::Route(route)
    });
    flow.variables().chain(closed)
}

/// Every arc needs a capacity, and this one never binds.
fn ample_capacity(flow: &Flow<'_>) -> Amount {
    let [supply, demand] = Side::BOTH.map(|side| flow.problem.total_amount(side));
    (supply.max(demand) + flow.problem.most_in_cycles()).max(1)
}

fn write_place_notes(flow: &Flow<'_>, added: &AddedNodes, out: &mut dyn Write) -> io::Result<()> {
    if let Some(title) = &flow.problem.title {
        writeln!(out, "c title: {}", printable(title))?;
    }
    for place in 0..flow.places.count() {
        let node = place + 1;
        writeln!(
            out,
            "{PREFIX}{NAME} {node} {}",
            printable(flow.places.name(place))
        )?;
        let [supply, demand] = Side::BOTH.map(|side| flow.places.amount(place, side));
        if supply > 0 && demand > 0 {
            writeln!(out, "{PREFIX}{BOTH} {node} {supply} {demand}")?;
        }
        if let Some(gate) = added.gates.get(&place) {
            writeln!(out, "{PREFIX}{GATE} {gate} {node} limits what arrives")?;
        }
    }
    for node in added.dummies.keys() {
        writeln!(out, "{PREFIX}{DUMMY} {node} balances supply and demand")?;
    }
    Ok(())
}

fn write_problem_notes(flow: &Flow<'_>, out: &mut dyn Write) -> io::Result<()> {
    let problem = flow.problem;
    if problem.ship != Ship::All {
        writeln!(out, "{PREFIX}{SHIP} {}", problem.ship.key())?;
    }
    if problem.aim == Aim::Time {
        writeln!(
            out,
            "{PREFIX}{TIME} routes that are slower than the shortest time are closed"
        )?;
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
fn write_nodes(flow: &Flow<'_>, added: &AddedNodes, out: &mut dyn Write) -> io::Result<()> {
    let places = &flow.places;
    let nodes = places.count() + added.gates.len() + added.dummies.len();
    let arcs = arcs(flow).count() + added.gates.len();
    writeln!(out, "p min {nodes} {arcs}")?;
    let net_supplies = (0..places.count())
        .map(|place| places.amount(place, Side::Row) - places.amount(place, Side::Col));
    for (node, supply) in (1..).zip(net_supplies).chain(added.dummies.clone()) {
        if supply != 0 {
            writeln!(out, "n {node} {supply}")?;
        }
    }
    Ok(())
}

/// What a solver must be told about the costs.
#[derive(Default)]
struct WrittenCosts {
    have_decimals: bool,
    largest: i64,
}

fn write_arcs(
    flow: &Flow<'_>,
    added: &AddedNodes,
    out: &mut dyn Write,
) -> io::Result<WrittenCosts> {
    let problem = flow.problem;
    let ample = ample_capacity(flow);
    // Flow solvers need whole amounts. Dividing the costs by as much keeps the total.
    let scale = problem.cost_scale + problem.amount_scale;
    let mut costs = WrittenCosts::default();
    for variable in arcs(flow) {
        let ([from, to], capacity) = match variable {
            Variable::Route(route) => {
                let [from, to] = flow.places.ends(route.cell);
                (
                    [from + 1, added.entrance(to)],
                    route.limits.capacity.unwrap_or(ample),
                )
            }
            Variable::Slack(line) => {
                let node = flow.places.of(line) + 1;
                let dummy = added.dummy_for[line.side];
                (
                    line.side.pick([node, dummy], [dummy, node]),
                    problem.amount(line),
                )
            }
        };
        let cost = flow.cost(variable);
        let written = floats::spelt(cost, scale);
        let minimum = flow.bounds(variable).minimum;
        writeln!(out, "a {from} {to} {minimum} {capacity} {written}")?;
        costs.have_decimals |= written.contains(['.', 'e']);
        costs.largest = costs.largest.max(cost.abs());
    }
    for (&place, gate) in &added.gates {
        let most = flow.places.throughput(place).unwrap_or(ample);
        writeln!(out, "a {gate} {} 0 {most} 0", place + 1)?;
    }
    Ok(costs)
}

/// A solver multiplies a cost by a flow, and adds costs up along a path through every node.
fn may_outgrow_32_bits(flow: &Flow<'_>, largest_cost: i64) -> bool {
    let factor = ample_capacity(flow).max(flow.places.count() as Amount);
    Amount::from(largest_cost.max(1)).saturating_mul(factor) > Amount::from(i32::MAX / 2)
}
