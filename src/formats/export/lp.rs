//! The linear programme, in the CPLEX LP format, as a textbook would write it.

use std::collections::HashSet;
use std::io::{self, Write};

use super::flow::{Flow, Variable};
use super::{ExportError, floats};
use crate::base::lang::Phrase;
use crate::base::text::printable;
use crate::formats::labels::unaccented;
use crate::model::{Line, Side};

const LINE_WIDTH: usize = 100;
/// Two names make a variable's, which the format limits to 255 characters.
const NAME_LENGTH: usize = 40;
/// The format has no empty sum.
const NOTHING: &str = "0 nothing";

pub(super) fn write(flow: &Flow<'_>, out: &mut dyn Write) -> Result<Vec<Phrase>, ExportError> {
    let notices = floats::check(flow, 0)?;
    let problem = flow.problem;
    let names = identifiers(flow);
    let of = |line: Line| &names[flow.place_of[line]];
    let name = |variable| match variable {
        Variable::Route(cell) => format!(
            "x_{}_{}",
            of(cell.line(Side::Row)),
            of(cell.line(Side::Col))
        ),
        Variable::Slack(line) => format!("{}_{}", line.side.pick("unused", "unmet"), of(line)),
    };
    // A slack that costs nothing and has no bound is what `<=` means.
    let is_implied = |variable| {
        matches!(variable, Variable::Slack(_))
            && flow.cost(variable) == 0
            && flow.upper_bound(variable).is_none()
    };

    if let Some(title) = &problem.title {
        writeln!(out, "\\ {}", printable(title))?;
    }
    writeln!(
        out,
        "\\ x_A_B is the amount shipped from A to B. Every variable is 0 or more."
    )?;
    for (place, identifier) in names
        .iter()
        .enumerate()
        .filter(|&(place, name)| *name != flow.name(place).replace(' ', ""))
    {
        writeln!(out, "\\ {identifier} is {}", printable(flow.name(place)))?;
    }
    let (goal, total, sign) = if flow.maximises() {
        ("Maximize", "profit", -1)
    } else {
        ("Minimize", "cost", 1)
    };
    writeln!(out, "\n{goal}")?;
    let terms = flow
        .variables()
        .filter(|&variable| !is_implied(variable))
        .map(|variable| {
            let cost = sign * flow.cost(variable);
            (
                cost < 0,
                format!(
                    "{} {}",
                    floats::spelt(cost.abs(), problem.cost_scale),
                    name(variable)
                ),
            )
        });
    write_sum(out, total, terms, "")?;

    writeln!(out, "\nSubject To")?;
    for (place, identifier) in names.iter().enumerate() {
        let variables = |line: Line| {
            let routes = problem
                .size()
                .cells_of(line)
                .filter(|&cell| flow.is_route(cell))
                .map(Variable::Route);
            routes
                .chain(flow.has_slack(line).then_some(Variable::Slack(line)))
                .map(move |variable| (line, variable))
        };
        let terms = flow
            .lines(place)
            .flat_map(variables)
            .filter(|&(_, variable)| !is_implied(variable));
        let may_fall_short = flow
            .lines(place)
            .any(|line| flow.has_slack(line) && is_implied(Variable::Slack(line)));
        let kind = match (flow.places[place].rows, flow.places[place].cols) {
            (Some(_), Some(_)) => "balance",
            (Some(_), None) => "supply",
            _ => "demand",
        };
        let relation = format!(
            " {} {}",
            if may_fall_short { "<=" } else { "=" },
            floats::spelt(flow.balance(place), problem.amount_scale)
        );
        let terms = terms.map(|(line, variable)| (flow.sign(line) < 0, name(variable)));
        write_sum(out, &format!("{kind}_{identifier}"), terms, &relation)?;
    }

    let bounded = flow
        .variables()
        .filter_map(|variable| Some((variable, flow.upper_bound(variable)?)));
    for (position, (variable, bound)) in bounded.enumerate() {
        let heading = if position == 0 { "\nBounds\n" } else { "" };
        writeln!(
            out,
            "{heading} {} <= {}",
            name(variable),
            floats::spelt(bound, problem.amount_scale)
        )?;
    }
    writeln!(out, "\nEnd")?;
    Ok(notices)
}

/// `terms` are each a sign (`true` for minus) and what follows it.
fn write_sum(
    out: &mut dyn Write,
    label: &str,
    terms: impl Iterator<Item = (bool, String)>,
    end: &str,
) -> io::Result<()> {
    let (mut line, mut is_first) = (format!(" {label}:"), true);
    for (is_negative, term) in terms {
        if !is_first && line.len() + term.len() + 3 > LINE_WIDTH {
            writeln!(out, "{line}")?;
            line = "   ".into();
        }
        line.extend([
            if is_negative {
                " - "
            } else if is_first {
                " "
            } else {
                " + "
            },
            &term,
        ]);
        is_first = false;
    }
    if is_first {
        line.extend([" ", NOTHING]);
    }
    writeln!(out, "{line}{end}")
}

/// For each place, its name in ASCII letters and digits, unlike any other's. With no `_` in them, no two pairs
/// make the same variable.
fn identifiers(flow: &Flow<'_>) -> Vec<String> {
    let mut taken = HashSet::new();
    let identifier = |place: usize| {
        let name: String = unaccented(flow.name(place))
            .filter(char::is_ascii_alphanumeric)
            .take(NAME_LENGTH)
            .collect();
        // Some solvers ignore letter case. A name never holds a point, so a numbered one clashes with none.
        match name.is_empty() || !taken.insert(name.to_ascii_lowercase()) {
            true => format!(
                "{}.{}",
                if name.is_empty() { "place" } else { &name },
                place + 1
            ),
            false => name,
        }
    };
    (0..flow.places.len()).map(identifier).collect()
}
