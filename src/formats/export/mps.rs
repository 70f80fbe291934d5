//! The linear programme in MPS. Names and figures keep to their columns, so the file is both fixed and free MPS.

use std::io::{self, Write};

use super::flow::{Flow, Variable};
use super::{ExportError, floats};
use crate::base::lang::{Phrase, phrase};
use crate::base::text::printable;
use crate::model::Line;

const NAME_WIDTH: usize = 8;
const FIGURE_WIDTH: usize = 12;
/// What is left of an 80-character record for a name in a comment.
const COMMENT_BYTES: usize = 64;
/// With fewer places, a route's name has room for the numbers of both its ends.
const PLACES_NAMED_IN_PAIRS: usize = 1000;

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
        writeln!(
            self.out,
            "* An X is shipped between its two places. A U is unused supply or unmet demand."
        )?;
        if flow.maximises() {
            writeln!(
                self.out,
                "* The profits are negated: the greatest profit is minus the least COST."
            )?;
        }
        for place in 0..flow.places.len() {
            writeln!(
                self.out,
                "* {} is {}",
                row_name(place),
                comment(flow.name(place))
            )?;
        }
        Ok(())
    }

    fn write_rows(&mut self) -> io::Result<()> {
        writeln!(self.out, "NAME          CARTAGE\nROWS\n N  COST")?;
        for place in 0..self.flow.places.len() {
            writeln!(self.out, " E  {}", row_name(place))?;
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
                Variable::Route(route) => {
                    for line in route.cell.lines() {
                        self.write_coefficient(&column, line)?;
                    }
                }
                Variable::Slack(line) => self.write_coefficient(&column, line)?,
            }
        }
        Ok(())
    }

    fn write_coefficient(&mut self, column: &str, line: Line) -> io::Result<()> {
        let row = row_name(self.flow.place_of[line]);
        self.write_record("", column, &row, &self.flow.sign(line).to_string())
    }

    fn write_right_sides(&mut self) -> io::Result<()> {
        let flow = self.flow;
        writeln!(self.out, "RHS")?;
        for place in 0..flow.places.len() {
            let balance = floats::spelt(flow.balance(place), flow.problem.amount_scale);
            self.write_record("", "RHS", &row_name(place), &balance)?;
        }
        Ok(())
    }

    fn write_bounds(&mut self) -> io::Result<()> {
        let flow = self.flow;
        let mut heading = "BOUNDS\n";
        for (position, variable) in flow.variables().enumerate() {
            if let Some(bound) = flow.upper_bound(variable) {
                write!(self.out, "{heading}")?;
                heading = "";
                let bound = floats::spelt(bound, flow.problem.amount_scale);
                self.write_record("UP", "BOUND", &self.column_name(position, variable), &bound)?;
            }
        }
        Ok(())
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
            Variable::Route(route) if flow.places.len() < PLACES_NAMED_IN_PAIRS => {
                let [from, to] = route.cell.lines().map(|line| flow.number(line));
                format!("X{from}_{to}")
            }
            Variable::Route(_) => format!("X{}", position + 1),
            Variable::Slack(line) => format!("U{}", flow.number(line)),
        }
    }
}

fn row_name(place: usize) -> String {
    format!("P{}", place + 1)
}

fn comment(text: &str) -> String {
    printable(&text[..text.floor_char_boundary(COMMENT_BYTES)]).into_owned()
}
