//! The linear programme, in the CPLEX LP format, as a textbook would write it.

use std::collections::HashSet;
use std::io::{self, Write};

use super::flow::{Flow, Variable};
use super::{ExportError, floats};
use crate::base::lang::Phrase;
use crate::base::text::printable;
use crate::formats::labels::unaccented;
use crate::model::{Aim, Amount, Limits, Line, Objective, Side};

const LINE_WIDTH: usize = 100;
/// Two names make a variable's, which the format limits to 255 characters.
const NAME_LENGTH: usize = 40;
/// The format has no empty sum.
const NOTHING: &str = "0 nothing";

pub(super) fn write(flow: &Flow<'_>, out: &mut dyn Write) -> Result<Vec<Phrase>, ExportError> {
    let notices = floats::check(flow, 0)?;
    let programme = Programme {
        flow,
        identifiers: identifiers(flow),
    };
    programme.write_comments(out)?;
    programme.write_objective(out)?;
    writeln!(out, "\nSubject To")?;
    for place in 0..flow.places.count() {
        programme.write_constraint(out, place)?;
    }
    programme.write_throughputs(out)?;
    programme.write_unmet_total(out)?;
    programme.write_bounds(out)?;
    writeln!(out, "\nEnd")?;
    Ok(notices)
}

struct Programme<'a> {
    flow: &'a Flow<'a>,
    /// One for each place.
    identifiers: Vec<String>,
}

impl Programme<'_> {
    fn identifier(&self, line: Line) -> &str {
        &self.identifiers[self.flow.places.of(line)]
    }

    fn name(&self, variable: Variable) -> String {
        match variable {
            Variable::Route(route) => {
                let ends = self.flow.places.ends(route.cell);
                let [from, to] = ends.map(|place| &self.identifiers[place]);
                match self.flow.bypass_number(route) {
                    Some(number) => format!("x_{from}_{to}_{number}"),
                    None => format!("x_{from}_{to}"),
                }
            }
            Variable::Slack(line) => {
                let kind = line.side.pick("unused", "unmet");
                format!("{kind}_{}", self.identifier(line))
            }
        }
    }

    fn amount(&self, amount: Amount) -> String {
        floats::spelt(amount, self.flow.problem.amount_scale)
    }

    /// A slack that costs nothing, has no bound and is in no other sum is what `<=` means.
    fn is_implied(&self, variable: Variable) -> bool {
        let Variable::Slack(line) = variable else {
            return false;
        };
        (line.side == Side::Row || self.flow.settled.amount.is_none())
            && self.flow.cost(variable) == 0
            && self.flow.bounds(variable) == Limits::NONE
    }

    fn write_comments(&self, out: &mut dyn Write) -> io::Result<()> {
        if let Some(title) = &self.flow.problem.title {
            writeln!(out, "\\ {}", printable(title))?;
        }
        writeln!(
            out,
            "\\ x_A_B is the amount shipped from A to B. Every variable is 0 or more."
        )?;
        if self.flow.problem.places() != self.flow.problem.size() {
            writeln!(
                out,
                "\\ A further route between two places has a number after their names."
            )?;
        }
        if let Some(longest) = self.flow.settled.longest {
            let time = floats::spelt(longest, self.flow.problem.cost_scale);
            writeln!(
                out,
                "\\ The shortest time is {time}. Slower routes are left out."
            )?;
        }
        for (place, identifier) in self.identifiers.iter().enumerate() {
            let name = self.flow.places.name(place);
            if *identifier != name.replace(' ', "") {
                writeln!(out, "\\ {identifier} is {}", printable(name))?;
            }
        }
        Ok(())
    }

    fn write_objective(&self, out: &mut dyn Write) -> io::Result<()> {
        let flow = self.flow;
        let (heading, label, sign) = match flow.problem.objective {
            Objective::Min if flow.problem.aim == Aim::Time => ("Minimize", "time", 1),
            Objective::Min => ("Minimize", "cost", 1),
            Objective::Max => ("Maximize", "profit", -1),
        };
        writeln!(out, "\n{heading}")?;
        let mut sum = Sum::begin(out, label);
        for variable in flow.variables() {
            if !self.is_implied(variable) {
                let cost = sign * flow.cost(variable);
                let size = floats::spelt(cost.abs(), flow.problem.cost_scale);
                sum.add(cost.signum(), &format!("{size} {}", self.name(variable)))?;
            }
        }
        sum.end("")
    }

    fn write_constraint(&self, out: &mut dyn Write, place: usize) -> io::Result<()> {
        let flow = self.flow;
        let kind = match Side::BOTH.map(|side| flow.places.line(place, side)) {
            [Some(_), Some(_)] => "balance",
            [Some(_), None] => "supply",
            [None, _] => "demand",
        };
        let mut sum = Sum::begin(out, &format!("{kind}_{}", self.identifiers[place]));
        let mut relation = "=";
        for line in flow.places.lines(place) {
            for variable in flow.variables_of(line) {
                if self.is_implied(variable) {
                    relation = "<=";
                } else {
                    sum.add(flow.sign(line), &self.name(variable))?;
                }
            }
        }
        let balance = self.amount(flow.balance(place));
        sum.end(&format!(" {relation} {balance}"))
    }

    fn write_throughputs(&self, out: &mut dyn Write) -> io::Result<()> {
        for &(col, most) in &self.flow.problem.throughputs {
            let line = Line::col(col);
            let mut sum = Sum::begin(out, &format!("throughput_{}", self.identifier(line)));
            for route in self.flow.routes_of(line) {
                sum.add(1, &self.name(Variable::Route(route)))?;
            }
            sum.end(&format!(" <= {}", self.amount(most)))?;
        }
        Ok(())
    }

    /// This is what makes a solver ship as much as it can.
    fn write_unmet_total(&self, out: &mut dyn Write) -> io::Result<()> {
        let Some(unmet) = self.flow.settled_slack(Side::Col) else {
            return Ok(());
        };
        let mut sum = Sum::begin(out, "least_unmet");
        for slack in self.flow.slacks(Side::Col) {
            sum.add(1, &self.name(slack))?;
        }
        sum.end(&format!(" = {}", self.amount(unmet)))
    }

    fn write_bounds(&self, out: &mut dyn Write) -> io::Result<()> {
        let mut heading = "\nBounds\n";
        for variable in self.flow.variables() {
            let Limits { minimum, capacity } = self.flow.bounds(variable);
            let name = || self.name(variable);
            let bound = match (minimum, capacity) {
                (0, None) => continue,
                (0, Some(most)) => format!("{} <= {}", name(), self.amount(most)),
                (least, None) => format!("{} >= {}", name(), self.amount(least)),
                (least, Some(most)) => format!(
                    "{} <= {} <= {}",
                    self.amount(least),
                    name(),
                    self.amount(most)
                ),
            };
            writeln!(out, "{heading} {bound}")?;
            heading = "";
        }
        Ok(())
    }
}

/// A sum that is being written, over as many lines as it needs.
struct Sum<'a> {
    out: &'a mut dyn Write,
    line: String,
    is_empty: bool,
}

impl<'a> Sum<'a> {
    fn begin(out: &'a mut dyn Write, label: &str) -> Self {
        Sum {
            out,
            line: format!(" {label}:"),
            is_empty: true,
        }
    }

    fn add(&mut self, sign: i64, term: &str) -> io::Result<()> {
        let operator = match sign {
            ..0 => " - ",
            _ if self.is_empty => " ",
            _ => " + ",
        };
        if !self.is_empty && self.line.len() + operator.len() + term.len() > LINE_WIDTH {
            writeln!(self.out, "{}", self.line)?;
            self.line = "   ".into();
        }
        self.line.extend([operator, term]);
        self.is_empty = false;
        Ok(())
    }

    fn end(mut self, relation: &str) -> io::Result<()> {
        if self.is_empty {
            self.add(1, NOTHING)?;
        }
        writeln!(self.out, "{}{relation}", self.line)
    }
}

/// For each place, its name in ASCII letters and digits, unlike any other's. With no `_` in them, no two pairs
/// make the same variable.
fn identifiers(flow: &Flow<'_>) -> Vec<String> {
    let mut identifiers = Vec::new();
    let mut taken = HashSet::new();
    for place in 0..flow.places.count() {
        let name: String = unaccented(flow.places.name(place))
            .filter(char::is_ascii_alphanumeric)
            .take(NAME_LENGTH)
            .collect();
        // Some solvers ignore letter case. A name never holds a point, so a numbered one clashes with none.
        let identifier = if name.is_empty() {
            format!("place.{}", place + 1)
        } else if taken.insert(name.to_ascii_lowercase()) {
            name
        } else {
            format!("{name}.{}", place + 1)
        };
        identifiers.push(identifier);
    }
    identifiers
}
