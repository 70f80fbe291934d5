//! Problems and plans, written for other programs.

mod dimacs;
mod floats;
mod flow;
mod lp;
mod mps;
mod places;
mod plan_table;
mod rows;
mod seal;
mod settled;
mod spreadsheet;
mod table;

use std::io::{self, Write};

use self::flow::Flow;
pub(crate) use self::seal::is_foreign_workbook;
use self::settled::{Settled, TableauOf};
use super::toml;
use crate::base::lang::{Phrase, label, listed, phrase, say};
use crate::model::{Objective, Plan, Problem, Tableau};

const PROBLEM_SHEET: &str = "Problem";
const PLAN_SHEET: &str = "Plan";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ProblemFormat {
    Toml,
    Csv,
    Xlsx,
    Lp,
    Mps,
    Dimacs,
}

impl ProblemFormat {
    fn is_table(self) -> bool {
        matches!(self, ProblemFormat::Csv | ProblemFormat::Xlsx)
    }

    fn is_for_solvers(self) -> bool {
        matches!(
            self,
            ProblemFormat::Lp | ProblemFormat::Mps | ProblemFormat::Dimacs
        )
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PlanFormat {
    Csv,
    Xlsx,
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum ExportError {
    #[error(transparent)]
    Io(#[from] io::Error),
    /// The format cannot hold this problem. Nothing was written.
    #[error("{0}")]
    Unsupported(Phrase),
}

/// Writes `problem`, and returns a notice for whatever the format cannot carry.
pub(crate) fn write_problem(
    problem: &Problem,
    format: ProblemFormat,
    tableau_of: TableauOf,
    out: &mut dyn Write,
) -> Result<Vec<Phrase>, ExportError> {
    let rows = |sink: rows::Sink<'_>| table::write(problem, sink);
    let mut settled = Settled::default();
    if format.is_for_solvers() {
        settled = Settled::new(problem, tableau_of);
    }
    let mut notices = match format {
        ProblemFormat::Toml => {
            write_toml(problem, out)?;
            return Ok(Vec::new());
        }
        ProblemFormat::Csv => spreadsheet::write_csv(out, rows)?,
        ProblemFormat::Xlsx => {
            spreadsheet::check_fits(table::extent(problem))?;
            spreadsheet::write_xlsx(out, PROBLEM_SHEET, rows)?
        }
        ProblemFormat::Lp => lp::write(&Flow::new(problem, settled), out)?,
        ProblemFormat::Mps => mps::write(&Flow::new(problem, settled), out)?,
        ProblemFormat::Dimacs => dimacs::write(&Flow::new(problem, settled), out)?,
    };
    if format.is_table() && problem.objective == Objective::Max {
        notices.insert(0, phrase!(export_no_objective));
    }
    if format.is_table() {
        notices.extend(table::notice(problem));
    }
    notices.extend(settled.notices(problem));
    notices.extend(left_out(problem, format));
    Ok(notices)
}

fn write_toml(problem: &Problem, out: &mut dyn Write) -> Result<(), ExportError> {
    let text = toml::write(problem);
    toml::check_size(&text).map_err(|error| ExportError::Unsupported(error.message))?;
    Ok(out.write_all(text.as_bytes())?)
}

/// Writes the real legs of `plan`, then the unused supply and the unmet demand.
pub(crate) fn write_plan(
    tableau: &Tableau,
    plan: &Plan,
    format: PlanFormat,
    out: &mut dyn Write,
) -> Result<(), ExportError> {
    let rows = |sink: rows::Sink<'_>| plan_table::write(tableau, plan, sink);
    match format {
        PlanFormat::Csv => spreadsheet::write_csv(out, rows)?,
        PlanFormat::Xlsx => {
            spreadsheet::check_fits(plan_table::extent(plan))?;
            spreadsheet::write_xlsx(out, PLAN_SHEET, rows)?
        }
    };
    Ok(())
}

/// Names the parts of `problem` that only TOML has a place for.
fn left_out(problem: &Problem, format: ProblemFormat) -> Option<Phrase> {
    let mut lost = Vec::new();
    if problem.title.is_some() && format.is_table() {
        lost.push(label!(export_part_title));
    }
    if problem.map.is_some() {
        lost.push(label!(export_part_map));
    }
    if problem.plan.is_some() {
        lost.push(label!(export_part_plan));
    }
    if !problem.method.is_empty() {
        lost.push(label!(export_part_method));
    }
    if lost.is_empty() {
        return None;
    }
    Some(Phrase::new(|lang| {
        let names = lost.iter().map(|part| part.get(lang).to_owned());
        say!(
            lang,
            export_left_out,
            parts = listed(lang, names, lost.len())
        )
    }))
}

#[cfg(test)]
mod tests;
