//! The linear programme in MPS. Names and figures keep to their columns, so the file is both fixed and free MPS.

use std::io::{self, Write};

use super::flow::{Flow, Variable};
use super::{ExportError, floats};
use crate::base::lang::{Phrase, phrase};
use crate::base::text::printable;
use crate::model::Side;

const NAME_WIDTH: usize = 8;
const FIGURE_WIDTH: usize = 12;
/// What is left of an 80-character record for a name in a comment.
const COMMENT_BYTES: usize = 64;

struct Records<'a> {
    out: &'a mut dyn Write,
    is_fixed: bool,
}

impl Records<'_> {
    fn write(&mut self, kind: &str, first: &str, second: &str, figure: &str) -> io::Result<()> {
        self.is_fixed &=
            first.len().max(second.len()) <= NAME_WIDTH && figure.len() <= FIGURE_WIDTH;
        writeln!(
            self.out,
            " {kind:2} {first:NAME_WIDTH$}  {second:NAME_WIDTH$}  {figure:>FIGURE_WIDTH$}"
        )
    }
}

pub(super) fn write(flow: &Flow<'_>, out: &mut dyn Write) -> Result<Vec<Phrase>, ExportError> {
    let of_figures = floats::check(flow, 0)?;
    let (problem, places) = (flow.problem, 0..flow.places.len());
    let row = |place: usize| format!("P{}", place + 1);
    let has_short_pairs = flow.places.len() < 1000;
    let column = |position: usize, variable| match variable {
        Variable::Route(cell) if has_short_pairs => {
            let [from, to] = cell.lines().map(|line| flow.place_of[line] + 1);
            format!("X{from}_{to}")
        }
        Variable::Route(_) => format!("X{}", position + 1),
        Variable::Slack(line) => format!("U{}", flow.place_of[line] + 1),
    };
    let comment =
        |text: &str| printable(&text[..text.floor_char_boundary(COMMENT_BYTES)]).into_owned();

    if let Some(title) = &problem.title {
        writeln!(out, "* {}", comment(title))?;
    }
    writeln!(
        out,
        "* An X is shipped between its two places. A U is unused supply or unmet demand."
    )?;
    if flow.maximises() {
        writeln!(
            out,
            "* The profits are negated: the greatest profit is minus the least COST."
        )?;
    }
    for place in places.clone() {
        writeln!(out, "* {} is {}", row(place), comment(flow.name(place)))?;
    }
    writeln!(out, "NAME          CARTAGE\nROWS\n N  COST")?;
    places
        .clone()
        .try_for_each(|place| writeln!(out, " E  {}", row(place)))?;

    writeln!(out, "COLUMNS")?;
    let mut records = Records {
        out,
        is_fixed: true,
    };
    for (position, variable) in flow.variables().enumerate() {
        let name = column(position, variable);
        records.write(
            "",
            &name,
            "COST",
            &floats::spelt(flow.cost(variable), problem.cost_scale),
        )?;
        let lines = match variable {
            Variable::Route(cell) => Side::BOTH.map(|side| Some(cell.line(side))),
            Variable::Slack(line) => [Some(line), None],
        };
        for line in lines.into_iter().flatten() {
            records.write(
                "",
                &name,
                &row(flow.place_of[line]),
                &flow.sign(line).to_string(),
            )?;
        }
    }
    writeln!(records.out, "RHS")?;
    for place in places {
        records.write(
            "",
            "RHS",
            &row(place),
            &floats::spelt(flow.balance(place), problem.amount_scale),
        )?;
    }
    let bounded = flow
        .variables()
        .filter_map(|variable| Some((variable, flow.upper_bound(variable)?)));
    for (position, (variable, bound)) in bounded.enumerate() {
        if position == 0 {
            writeln!(records.out, "BOUNDS")?;
        }
        records.write(
            "UP",
            "BOUND",
            &column(0, variable),
            &floats::spelt(bound, problem.amount_scale),
        )?;
    }
    writeln!(records.out, "ENDATA")?;

    let negated = flow.maximises().then(|| phrase!(export_mps_negated));
    let free = (!records.is_fixed).then(|| phrase!(export_mps_free));
    Ok([negated, free]
        .into_iter()
        .flatten()
        .chain(of_figures)
        .collect())
}
