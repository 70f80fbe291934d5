//! The problem as an exercise prints it, and the Hungarian method's two reductions.

use crate::base::lang::say;
use crate::explain::{Narrator, amount_title, joined};
use crate::model::{Cell, Line, Number, Side, Sides};
use crate::report::{Align, Table};
use crate::stepper::Solver;

/// What is asked.
pub(super) fn task(narrator: &Narrator<'_>) -> String {
    let lang = narrator.lang;
    let problem = narrator.tableau.problem();
    let task = say!(lang, worked_task, objective = narrator.total_key());
    let mut cells = problem.size().cells();
    if cells.any(|cell| problem.routes.cost(cell).is_none()) {
        joined([task, say!(lang, worked_task_m)])
    } else {
        task
    }
}

/// The figures as written, with no dummy and no buffer.
pub(super) fn table(narrator: &Narrator<'_>) -> Table {
    let lang = narrator.lang;
    let problem = narrator.tableau.problem();
    let size = problem.size();
    let mut margins = Sides::from_fn(|_| Vec::new());
    for side in Side::BOTH {
        let title = amount_title(side, lang).to_owned();
        margins[side].push(Margin::new(title, size.lines_of(side), |line| {
            problem.show_amount(problem.amount(line))
        }));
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

/// The matrix after the rows are reduced, and after the columns are, each with its caption.
pub(super) fn reductions(narrator: &Narrator<'_>, solver: &Solver) -> [(String, Table); 2] {
    [
        (
            say!(narrator.lang, worked_rows_reduced),
            reduced(narrator, solver, Side::Row),
        ),
        (
            say!(narrator.lang, worked_columns_reduced),
            reduced(narrator, solver, Side::Col),
        ),
    ]
}

/// The matrix once `side` is reduced, with what each of its lines lost. Rows go first.
fn reduced(narrator: &Narrator<'_>, solver: &Solver, side: Side) -> Table {
    let costs = solver.costs();
    let size = costs.size();
    let taken = costs.reductions(Side::Row);
    let title = say!(narrator.lang, tableau_taken);
    let mut margins = Sides::from_fn(|_| Vec::new());
    margins[side].push(Margin::new(title, size.lines_of(side), |line| {
        narrator.taken(side, taken[line])
    }));
    with_margins(narrator, size, &margins, |cell| {
        let mut left = costs[cell] - taken.rows[cell.row];
        if side == Side::Col {
            left -= taken.cols[cell.col];
        }
        narrator.difference(left)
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
