//! The rows of a plan: a line for each leg, then for each place that keeps or lacks something.

use super::ExportError;
use super::rows::{Field, Sink, figure_name};
use crate::model::{Aim, Amount, Cell, Plan, Problem, Sides, Tableau};

const MOST_COLUMNS: usize = 6;

/// The most rows and columns that `plan` takes.
pub(super) fn extent(plan: &Plan) -> Sides<usize> {
    Sides {
        rows: plan.len() + 1,
        cols: MOST_COLUMNS,
    }
}

/// The last column adds up to the total.
pub(super) fn write(tableau: &Tableau, plan: &Plan, sink: Sink<'_>) -> Result<(), ExportError> {
    // A plan on its way to the shortest time may use slower routes.
    let tableau = &tableau.within(None);
    let problem = tableau.problem();
    let mut limited = problem.routes.limited();
    let has_capacities = limited.any(|route| route.limits.capacity.is_some());

    let mut headings = vec!["From", "To", "Amount"];
    headings.extend(has_capacities.then_some("Capacity"));
    headings.extend(figure_headings(tableau));
    sink(&Vec::from_iter(headings.into_iter().map(Field::Label)))?;

    for (cell, amount) in tableau.legs(plan).chain(tableau.slack_cells(plan)) {
        let mut row = Vec::from(ends(tableau, cell));
        row.push(Field::Number(tableau.show_amount(amount)));
        if has_capacities {
            let capacity = capacity(problem, cell);
            row.push(capacity.map_or(Field::Empty, |most| {
                Field::Number(tableau.show_amount(most))
            }));
        }
        let cost = tableau.cost(cell);
        row.push(Field::Number(tableau.show_value(cost)));
        row.push(Field::Number(tableau.show_total(cost.times(amount))));
        sink(&row)?;
    }
    Ok(())
}

fn figure_headings(tableau: &Tableau) -> [&'static str; 2] {
    let name = figure_name(tableau.problem());
    match tableau.problem().aim {
        Aim::Time => [name, "Time × amount"],
        Aim::Total if tableau.maximises() => ["Unit profit", name],
        Aim::Total => ["Unit cost", name],
    }
}

fn ends(tableau: &Tableau, cell: Cell) -> [Field<'_>; 2] {
    let problem = tableau.problem();
    problem
        .ends(cell)
        .lines()
        .map(|line| match tableau.place_of(line) {
            Some(place) => Field::Name(problem.name(place)),
            None => Field::Label(line.side.pick("(unmet demand)", "(unused supply)")),
        })
}

/// `None` on a dummy's cell too.
fn capacity(problem: &Problem, cell: Cell) -> Option<Amount> {
    problem
        .size()
        .holds(cell)
        .then(|| problem.routes.limits(cell).capacity)?
}
