//! The problem as an exercise prints it.

use std::io;

use itertools::Itertools;

use super::document::Document;
use crate::base::lang::say;
use crate::explain::{Narrator, amount_title, improver_title, joined, rule_summary, rule_title};
use crate::model::{Cell, Line, Ship, Side, Sides};
use crate::report::{Align, Table};
use crate::start::StartRule;
use crate::stepper::Method;

impl Document<'_> {
    /// The task, the figures as written, and how to go about it.
    pub(super) fn question(&mut self, method: Method) -> io::Result<()> {
        let narrator = self.narrator;
        let problem = narrator.tableau.problem();
        let body = Sides::from_fn(|side| problem.places()[side] + 1);
        self.paragraph(&task(&narrator, method))?;
        self.table(&table(&narrator, method), body)?;
        self.paragraph(&instruction(&narrator, method))?;
        if let Some(plan) = &problem.plan
            && method.start() == Some(StartRule::Given)
        {
            let no_margins = Sides::from_fn(|_| Vec::new());
            let amounts = with_margins(&narrator, problem.places(), &no_margins, |ends| {
                let cells = cells_between(&narrator, ends);
                problem
                    .show_amount(cells.map(|cell| plan.amount(cell)).sum())
                    .to_string()
            });
            self.table(&amounts, body)?;
        }
        Ok(())
    }

    /// All that a student has to follow, the defaults too.
    pub(super) fn conventions(&mut self, method: Method) -> io::Result<()> {
        let lang = self.narrator.lang;
        let sentences = self.narrator.conventions_to_follow(method);
        if sentences.is_empty() {
            return Ok(());
        }
        let names = self.narrator.convention_names(method);
        self.paragraph(&if names.is_empty() {
            say!(lang, worked_conventions)
        } else {
            say!(lang, worked_conventions_named, names)
        })?;
        self.list(&sentences)
    }
}

fn instruction(narrator: &Narrator<'_>, method: Method) -> String {
    let lang = narrator.lang;
    let improver = improver_title(method.improve, lang);
    match method.start() {
        None if narrator.is_hungarian(method) => say!(lang, worked_use_hungarian),
        None => say!(lang, worked_use_method, method = narrator.method(method)),
        Some(StartRule::Given) => say!(lang, worked_use_given_plan, improver),
        Some(start) => {
            let rule = rule_title(start, lang);
            let summary = rule_summary(start, lang);
            say!(lang, worked_use_rule, rule, summary, improver)
        }
    }
}

/// What is asked.
fn task(narrator: &Narrator<'_>, method: Method) -> String {
    let lang = narrator.lang;
    let problem = narrator.tableau.problem();
    let objective = narrator.total_key();
    let task = if narrator.is_hungarian(method) {
        say!(lang, worked_task_assignment, objective)
    } else {
        say!(lang, worked_task, objective)
    };
    let mut sentences = vec![task];
    if problem
        .places()
        .cells()
        .any(|cell| problem.routes.cost(cell).is_none())
    {
        sentences.push(say!(lang, worked_task_m));
    }
    if problem.routes.has_limits() {
        sentences.push(say!(lang, bounded_worked_task_limits));
    }
    if problem.places() != problem.size() {
        sentences.push(say!(lang, bounded_worked_task_side_by_side));
    }
    if !problem.throughputs.is_empty() {
        sentences.push(say!(lang, bounded_worked_task_throughput));
    }
    match problem.ship {
        Ship::All => {}
        Ship::Most => sentences.push(say!(lang, bounded_worked_task_most)),
        Ship::Paying => sentences.push(say!(lang, bounded_worked_task_paying)),
    }
    joined(sentences)
}

/// The cell where two places meet, and those of any further routes between them.
fn cells_between(narrator: &Narrator<'_>, ends: Cell) -> impl Iterator<Item = Cell> {
    let problem = narrator.tableau.problem();
    let bypasses =
        (problem.places().cols..problem.size().cols).map(move |col| Cell::new(ends.row, col));
    let further = bypasses
        .filter(move |&cell| problem.routes.cost(cell).is_some() && problem.ends(cell) == ends);
    std::iter::once(ends).chain(further)
}

/// "4", or with its limits "4 (≤20)".
fn route_figure(narrator: &Narrator<'_>, cell: Cell) -> String {
    let problem = narrator.tableau.problem();
    let cost = problem.show_written(problem.routes.cost(cell));
    match narrator.limits_sign(cell) {
        Some(limits) => format!("{cost} ({limits})"),
        None => cost.to_string(),
    }
}

/// The figures as written, with no dummy and no buffer.
fn table(narrator: &Narrator<'_>, method: Method) -> Table {
    let lang = narrator.lang;
    let problem = narrator.tableau.problem();
    let size = problem.places();
    let mut margins = Sides::from_fn(|_| Vec::new());
    for side in Side::BOTH {
        if !narrator.is_hungarian(method) {
            let title = amount_title(side, lang).to_owned();
            margins[side].push(Margin::new(title, size.lines_of(side), |line| {
                problem.show_amount(problem.amount(line)).to_string()
            }));
        }
        if problem.lines[side].slack_costs.is_some() {
            let title = match side {
                Side::Row => say!(lang, worked_surplus_cost),
                Side::Col => say!(lang, worked_shortage_cost),
            };
            margins[side].push(Margin::new(title, size.lines_of(side), |line| {
                problem.show_written(problem.slack_cost(line)).to_string()
            }));
        }
    }
    if !problem.throughputs.is_empty() {
        let title = say!(lang, bounded_worked_throughput);
        margins
            .cols
            .push(Margin::new(title, size.lines_of(Side::Col), |line| {
                let throughput = problem.throughput(line.index);
                throughput
                    .map(|it| problem.show_amount(it).to_string())
                    .unwrap_or_default()
            }));
    }
    with_margins(narrator, size, &margins, |ends| {
        cells_between(narrator, ends)
            .map(|cell| route_figure(narrator, cell))
            .join("; ")
    })
}

/// The regrets that the method works on, a dummy's included.
pub(super) fn regrets(narrator: &Narrator<'_>) -> Table {
    let size = narrator.tableau.size();
    let no_margins = Sides::from_fn(|_| Vec::new());
    with_margins(narrator, size, &no_margins, |cell| {
        narrator.cost(cell).to_string()
    })
}

/// A titled figure for each line of one side.
struct Margin {
    title: String,
    figures: Vec<String>,
}

impl Margin {
    fn new(
        title: String,
        lines: impl Iterator<Item = Line>,
        figure: impl Fn(Line) -> String,
    ) -> Self {
        let figures = lines.map(figure).collect();
        Margin { title, figures }
    }
}

/// A figure for each cell, with margins beside the rows and under the columns.
fn with_margins(
    narrator: &Narrator<'_>,
    size: Sides<usize>,
    margins: &Sides<Vec<Margin>>,
    figure: impl Fn(Cell) -> String,
) -> Table {
    let mut heading = vec![String::new()];
    heading.extend(size.lines_of(Side::Col).map(|col| narrator.name(col)));
    heading.extend(margins.rows.iter().map(|margin| margin.title.clone()));
    let width = heading.len();
    let mut table = Table::new(&[Align::Left, Align::Right], heading);
    for row in size.lines_of(Side::Row) {
        let mut texts = vec![narrator.name(row)];
        texts.extend(size.cells_of(row).map(&figure));
        texts.extend(margins.rows.iter().map(|it| it.figures[row.index].clone()));
        table.push(texts);
    }
    for margin in &margins.cols {
        let mut texts = vec![margin.title.clone()];
        texts.extend_from_slice(&margin.figures);
        texts.resize(width, String::new());
        table.push(texts);
    }
    table
}
