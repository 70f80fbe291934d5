//! The linear programme in MPS. Names and figures keep to their columns, so the file is both fixed and free MPS.

use std::io::{self, Write};

use super::flow::{Flow, Variable};
use super::{ExportError, floats};
use crate::base::lang::{Phrase, phrase};
use crate::base::text::printable;
use crate::model::{Amount, Line, Route, Side};

const NAME_WIDTH: usize = 8;
const FIGURE_WIDTH: usize = 12;
/// What is left of an 80-character record for a name in a comment.
const COMMENT_BYTES: usize = 64;
/// With fewer places, a route's name has room for the numbers of both its ends.
const PLACES_NAMED_IN_PAIRS: usize = 1000;

/// The row that adds up the unmet demand.
const UNMET: &str = "UNMET";

pub(super) fn write(flow: &Flow<'_>, out: &mut dyn Write) -> Result<Vec<Phrase>, ExportError> {
    let about_figures = floats::check(flow, 0)?;
    let mut file = MpsFile {
        flow,
        out,
        is_fixed: true,
    };
    file.write_comments()?;
    file.write_rows()?;
    file.write_columns()?;
    file.write_right_sides()?;
    file.write_bounds()?;
    writeln!(file.out, "ENDATA")?;

    let mut notices = Vec::new();
    if flow.maximises() {
        notices.push(phrase!(export_mps_negated));
    }
    if !file.is_fixed {
        notices.push(phrase!(export_mps_free));
    }
    notices.extend(about_figures);
    Ok(notices)
}

struct MpsFile<'a> {
    flow: &'a Flow<'a>,
    out: &'a mut dyn Write,
    /// Whether every field so far has fitted its columns.
    is_fixed: bool,
}

impl MpsFile<'_> {
    fn write_comments(&mut self) -> io::Result<()> {
        let flow = self.flow;
        if let Some(title) = &flow.problem.title {
            writeln!(self.out, "* {}", comment(title))?;
        }
        let slacks = if flow.has_slack.rows && flow.has_slack.cols {
            "A U is unused supply, and a V unmet demand."
        } else {
            "A U is unused supply or unmet demand."
        };
        writeln!(
            self.out,
            "* An X is shipped between its two places.\n* {slacks}"
        )?;
        if flow.maximises() {
            writeln!(
                self.out,
                "* The profits are negated: the greatest profit is minus the least COST."
            )?;
        }
        if !flow.problem.throughputs.is_empty() {
            writeln!(
                self.out,
                "* A T is what arrives at the place of that number."
            )?;
        }
        if flow.settled.amount.is_some() {
            writeln!(self.out, "* {UNMET} is the least demand that can go unmet.")?;
        }
        if flow.settled.longest.is_some() {
            writeln!(
                self.out,
                "* Routes that are slower than the shortest time are left out."
            )?;
        }
        for place in 0..flow.places.count() {
            writeln!(
                self.out,
                "* {} is {}",
                row_name(place),
                comment(flow.places.name(place))
            )?;
        }
        Ok(())
    }

    fn write_rows(&mut self) -> io::Result<()> {
        writeln!(self.out, "NAME          CARTAGE\nROWS\n N  COST")?;
        for place in 0..self.flow.places.count() {
            writeln!(self.out, " E  {}", row_name(place))?;
            if self.flow.places.throughput(place).is_some() {
                writeln!(self.out, " L  {}", throughput_name(place))?;
            }
        }
        if self.flow.settled.amount.is_some() {
            writeln!(self.out, " E  {UNMET}")?;
        }
        Ok(())
    }

    fn write_columns(&mut self) -> io::Result<()> {
        let flow = self.flow;
        writeln!(self.out, "COLUMNS")?;
        for (position, variable) in flow.variables().enumerate() {
            let column = self.column_name(position, variable);
            let cost = floats::spelt(flow.cost(variable), flow.problem.cost_scale);
            self.write_record("", &column, "COST", &cost)?;
            match variable {
                Variable::Route(route) => self.write_route(&column, route)?,
                Variable::Slack(line) => self.write_slack(&column, line)?,
            }
        }
        Ok(())
    }

    fn write_route(&mut self, column: &str, route: Route) -> io::Result<()> {
        let flow = self.flow;
        if !flow.returns(route) {
            for line in flow.problem.ends(route.cell).lines() {
                self.write_coefficient(column, line)?;
            }
        }
        let [_, to] = flow.places.ends(route.cell);
        if flow.places.throughput(to).is_some() {
            self.write_record("", column, &throughput_name(to), "1")?;
        }
        Ok(())
    }

    fn write_slack(&mut self, column: &str, line: Line) -> io::Result<()> {
        self.write_coefficient(column, line)?;
        if line.side == Side::Col && self.flow.settled.amount.is_some() {
            self.write_record("", column, UNMET, "1")?;
        }
        Ok(())
    }

    fn write_coefficient(&mut self, column: &str, line: Line) -> io::Result<()> {
        let row = row_name(self.flow.places.of(line));
        self.write_record("", column, &row, &self.flow.sign(line).to_string())
    }

    fn write_right_sides(&mut self) -> io::Result<()> {
        let flow = self.flow;
        writeln!(self.out, "RHS")?;
        for place in 0..flow.places.count() {
            self.write_amount("", "RHS", &row_name(place), flow.balance(place))?;
            if let Some(most) = flow.places.throughput(place) {
                self.write_amount("", "RHS", &throughput_name(place), most)?;
            }
        }
        if let Some(unmet) = flow.settled_slack(Side::Col) {
            self.write_amount("", "RHS", UNMET, unmet)?;
        }
        Ok(())
    }

    fn write_bounds(&mut self) -> io::Result<()> {
        let flow = self.flow;
        let mut heading = "BOUNDS\n";
        for (position, variable) in flow.variables().enumerate() {
            let bounds = flow.bounds(variable);
            let lower = (bounds.minimum > 0).then_some(("LO", bounds.minimum));
            let upper = bounds.capacity.map(|most| ("UP", most));
            for (kind, bound) in lower.into_iter().chain(upper) {
                write!(self.out, "{heading}")?;
                heading = "";
                self.write_amount(kind, "BOUND", &self.column_name(position, variable), bound)?;
            }
        }
        Ok(())
    }

    fn write_amount(
        &mut self,
        kind: &str,
        first: &str,
        second: &str,
        amount: Amount,
    ) -> io::Result<()> {
        let figure = floats::spelt(amount, self.flow.problem.amount_scale);
        self.write_record(kind, first, second, &figure)
    }

    fn write_record(
        &mut self,
        kind: &str,
        first: &str,
        second: &str,
        figure: &str,
    ) -> io::Result<()> {
        self.is_fixed &=
            first.len().max(second.len()) <= NAME_WIDTH && figure.len() <= FIGURE_WIDTH;
        writeln!(
            self.out,
            " {kind:2} {first:NAME_WIDTH$}  {second:NAME_WIDTH$}  {figure:>FIGURE_WIDTH$}"
        )
    }

    /// `position` is the variable's among all of them.
    fn column_name(&self, position: usize, variable: Variable) -> String {
        let flow = self.flow;
        match variable {
            Variable::Route(route)
                if flow.places.count() < PLACES_NAMED_IN_PAIRS
                    && flow.bypass_number(route).is_none() =>
            {
                let [from, to] = flow.places.ends(route.cell).map(|place| place + 1);
                format!("X{from}_{to}")
            }
            Variable::Route(_) => format!("X{}", position + 1),
            // A transshipment point may have both kinds of slack.
            Variable::Slack(line) if line.side == Side::Col && flow.has_slack.rows => {
                format!("V{}", flow.places.of(line) + 1)
            }
            Variable::Slack(line) => format!("U{}", flow.places.of(line) + 1),
        }
    }
}

fn row_name(place: usize) -> String {
    format!("P{}", place + 1)
}

fn throughput_name(place: usize) -> String {
    format!("T{}", place + 1)
}

fn comment(text: &str) -> String {
    printable(&text[..text.floor_char_boundary(COMMENT_BYTES)]).into_owned()
}
