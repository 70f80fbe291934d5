//! The problem as an exercise prints it.

use std::io;

use super::document::Document;
use crate::base::lang::say;
use crate::explain::{Narrator, amount_title, improver_title, joined, rule_summary, rule_title};
use crate::model::{Cell, Line, Number, Side, Sides};
use crate::report::{Align, Table};
use crate::start::StartRule;
use crate::stepper::Method;

impl Document<'_> {
    /// The task, the figures as written, and how to go about it.
    pub(super) fn question(&mut self, method: Method) -> io::Result<()> {
        let narrator = self.narrator;
        let problem = narrator.tableau.problem();
        let body = Sides::from_fn(|side| problem.size()[side] + 1);
        self.paragraph(&task(&narrator, method))?;
        self.table(&table(&narrator, method), body)?;
        self.paragraph(&instruction(&narrator, method))?;
        if let Some(plan) = &problem.plan
            && method.start() == Some(StartRule::Given)
        {
            let no_margins = Sides::from_fn(|_| Vec::new());
            let amounts = with_margins(&narrator, problem.size(), &no_margins, |cell| {
                problem.show_amount(plan.get(cell).unwrap_or(0))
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
    let mut cells = problem.size().cells();
    if cells.any(|cell| problem.routes.cost(cell).is_none()) {
        joined([task, say!(lang, worked_task_m)])
    } else {
        task
    }
}

/// The figures as written, with no dummy and no buffer.
fn table(narrator: &Narrator<'_>, method: Method) -> Table {
    let lang = narrator.lang;
    let problem = narrator.tableau.problem();
    let size = problem.size();
    let mut margins = Sides::from_fn(|_| Vec::new());
    for side in Side::BOTH {
        if !narrator.is_hungarian(method) {
            let title = amount_title(side, lang).to_owned();
            margins[side].push(Margin::new(title, size.lines_of(side), |line| {
                problem.show_amount(problem.amount(line))
            }));
        }
        if problem.lines[side].slack_costs.is_some() {
            let title = match side {
                Side::Row => say!(lang, worked_surplus_cost),
                Side::Col => say!(lang, worked_shortage_cost),
            };
            margins[side].push(Margin::new(title, size.lines_of(side), |line| {
                problem.show_written(problem.slack_cost(line))
            }));
        }
    }
    with_margins(narrator, size, &margins, |cell| {
        problem.show_written(problem.routes.cost(cell))
    })
}

/// The regrets that the method works on, a dummy's included.
pub(super) fn regrets(narrator: &Narrator<'_>) -> Table {
    let size = narrator.tableau.size();
    let no_margins = Sides::from_fn(|_| Vec::new());
    with_margins(narrator, size, &no_margins, |cell| narrator.cost(cell))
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
        figure: impl Fn(Line) -> Number,
    ) -> Self {
        let figures = lines.map(|line| figure(line).to_string()).collect();
        Margin { title, figures }
    }
}

/// A figure for each cell, with margins beside the rows and under the columns.
fn with_margins(
    narrator: &Narrator<'_>,
    size: Sides<usize>,
    margins: &Sides<Vec<Margin>>,
    figure: impl Fn(Cell) -> Number,
) -> Table {
    let mut heading = vec![String::new()];
    heading.extend(size.lines_of(Side::Col).map(|col| narrator.name(col)));
    heading.extend(margins.rows.iter().map(|margin| margin.title.clone()));
    let width = heading.len();
    let mut table = Table::new(&[Align::Left, Align::Right], heading);
    for row in size.lines_of(Side::Row) {
        let mut texts = vec![narrator.name(row)];
        texts.extend(size.cells_of(row).map(|cell| figure(cell).to_string()));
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
