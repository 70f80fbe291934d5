//! A minimum-cost flow in the DIMACS format. Comments say what our reader needs to give the same problem back.

use std::io::Write;

use super::flow::{Flow, Variable};
use super::{ExportError, floats};
use crate::base::lang::{Phrase, phrase};
use crate::base::text::printable;
use crate::formats::dimacs::Note;
use crate::model::{Amount, Side};

pub(super) fn write(flow: &Flow<'_>, out: &mut dyn Write) -> Result<Vec<Phrase>, ExportError> {
    let of_figures = floats::check(flow, flow.problem.amount_scale)?;
    let (problem, places) = (flow.problem, flow.places.len());
    let totals = Side::BOTH.map(|side| problem.total_amount(side));
    let (dummy, capacity) = (places + 1, totals[0].max(totals[1]).max(1));
    // Flow solvers need whole amounts. Dividing the costs by as much keeps the total.
    let cost = |variable| {
        floats::spelt(
            flow.cost(variable),
            problem.cost_scale + problem.amount_scale,
        )
    };

    if let Some(title) = &problem.title {
        writeln!(out, "c title: {}", printable(title))?;
    }
    for place in 0..places {
        writeln!(
            out,
            "c cartage {} {} {}",
            Note::NAME,
            place + 1,
            printable(flow.name(place))
        )?;
        if let [supply @ (1..), demand @ (1..)] = flow
            .lines(place)
            .map(|line| problem.amount(line))
            .collect::<Vec<_>>()[..]
        {
            writeln!(
                out,
                "c cartage {} {} {supply} {demand}",
                Note::BOTH,
                place + 1
            )?;
        }
    }
    if flow.slack_side.is_some() {
        writeln!(
            out,
            "c cartage {} {dummy} balances supply and demand",
            Note::DUMMY
        )?;
    }
    if flow.maximises() {
        writeln!(out, "c cartage {} profits stand for costs", Note::NEGATED)?;
    }
    if problem.amount_scale > 0 {
        let scale = problem.amount_scale;
        writeln!(
            out,
            "c cartage {} {scale} amounts are multiplied, and costs divided, by 10^{scale}",
            Note::SCALE
        )?;
    }
    writeln!(
        out,
        "p min {} {}",
        places + usize::from(flow.slack_side.is_some()),
        flow.variables().count()
    )?;
    let supplies = (0..places)
        .map(|place| flow.net_supply(place))
        .chain([totals[1] - totals[0]]);
    for (node, supply) in (1..).zip(supplies).filter(|&(_, supply)| supply != 0) {
        writeln!(out, "n {node} {supply}")?;
    }
    let (mut has_decimals, mut largest) = (false, 0);
    for variable in flow.variables() {
        let node = |line| flow.place_of[line] + 1;
        let ([from, to], capacity) = match variable {
            Variable::Route(cell) => (cell.lines().map(node), capacity),
            Variable::Slack(line) => (
                line.side.pick([node(line), dummy], [dummy, node(line)]),
                problem.amount(line),
            ),
        };
        let written = cost(variable);
        has_decimals |= written.contains(['.', 'e']);
        largest = largest.max(flow.cost(variable).abs());
        writeln!(out, "a {from} {to} 0 {capacity} {written}")?;
    }

    let is_long = Amount::from(largest.max(1)).saturating_mul(capacity.max(places as Amount))
        > Amount::from(i32::MAX / 2);
    let notices = [
        flow.maximises().then(|| phrase!(export_dimacs_negated)),
        (problem.amount_scale > 0)
            .then(|| phrase!(export_dimacs_scaled, scale = problem.amount_scale)),
        has_decimals.then(|| phrase!(export_dimacs_decimals)),
        (is_long && !has_decimals).then(|| phrase!(export_dimacs_long)),
    ];
    Ok(notices.into_iter().flatten().chain(of_figures).collect())
}
