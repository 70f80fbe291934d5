//! The rows of a problem or a plan, for a spreadsheet of either kind.

use super::ExportError;
use super::flow::Flow;
use crate::base::lang::{Phrase, phrase};
use crate::model::{Line, Network, Number, Objective, Plan, Problem, Side, Sides, Tableau};

#[derive(Clone, Copy, Debug)]
pub(super) enum Field<'a> {
    Empty,
    /// A word of ours.
    Label(&'static str),
    /// The user's text.
    Name(&'a str),
    Number(Number),
}

/// Takes one row at a time.
pub(super) type Sink<'s> = &'s mut dyn FnMut(&[Field<'_>]) -> Result<(), ExportError>;

const AMOUNTS: Sides<&str> = Sides {
    rows: "Supply",
    cols: "Demand",
};
const SLACK_COSTS: Sides<&str> = Sides {
    rows: "Surplus cost",
    cols: "Shortage cost",
};

/// The most rows and columns that `problem` takes.
pub(super) fn extent(problem: &Problem) -> Sides<usize> {
    let size = problem.size();
    match &problem.network {
        Some(network) => Sides {
            rows: size.rows + size.cols + network.routes.len() + 3,
            cols: 5,
        },
        None => Sides::from_fn(|side| size[side] + 3),
    }
}

/// Returns the notices about the layout.
pub(super) fn problem(problem: &Problem, sink: Sink<'_>) -> Result<Vec<Phrase>, ExportError> {
    match &problem.network {
        Some(network) => route_list(problem, network, sink)?,
        None => tableau(problem, sink)?,
    }
    Ok(Vec::from_iter(
        (problem.objective == Objective::Max).then(|| phrase!(export_no_objective)),
    ))
}

fn cost(problem: &Problem, cost: Option<i64>) -> Field<'static> {
    cost.map_or(Field::Label("M"), |_| {
        Field::Number(problem.show_written(cost))
    })
}

fn amount(problem: &Problem, line: Line) -> Field<'static> {
    Field::Number(problem.show_amount(problem.amount(line)))
}

fn tableau<'a>(problem: &'a Problem, sink: Sink<'_>) -> Result<(), ExportError> {
    let size = problem.size();
    let has_slack_costs = Sides::from_fn(|side| problem.lines[side].slack_costs.is_some());
    let slack_cost = |line| cost(problem, problem.slack_cost(line));
    let mut row = |first, middle: &dyn Fn(Line) -> Field<'a>, last: [Field<'a>; 2]| {
        let last = last.into_iter().take(1 + usize::from(has_slack_costs.rows));
        sink(
            &[first]
                .into_iter()
                .chain(size.lines_of(Side::Col).map(middle))
                .chain(last)
                .collect::<Vec<_>>(),
        )
    };
    let corner = if problem.objective == Objective::Max {
        Field::Label("Profit")
    } else {
        Field::Empty
    };
    row(
        corner,
        &|col| Field::Name(problem.name(col)),
        [AMOUNTS.rows, SLACK_COSTS.rows].map(Field::Label),
    )?;
    for source in size.lines_of(Side::Row) {
        let costs = |col: Line| cost(problem, problem.routes.cost(source.cell(col.index)));
        row(
            Field::Name(problem.name(source)),
            &costs,
            [amount(problem, source), slack_cost(source)],
        )?;
    }
    row(
        Field::Label(AMOUNTS.cols),
        &|col| amount(problem, col),
        [Field::Empty; 2],
    )?;
    if has_slack_costs.cols {
        row(
            Field::Label(SLACK_COSTS.cols),
            &slack_cost,
            [Field::Empty; 2],
        )?;
    }
    Ok(())
}

/// The places with their amounts, an empty row, and the routes.
fn route_list(problem: &Problem, network: &Network, sink: Sink<'_>) -> Result<(), ExportError> {
    let flow = Flow::new(problem);
    let priced: Vec<Side> = Side::BOTH
        .into_iter()
        .filter(|&side| problem.lines[side].slack_costs.is_some())
        .collect();
    let width = 3 + priced.len();
    let mut row = |mut fields: Vec<Field<'_>>| {
        fields.resize(width, Field::Empty);
        sink(&fields)
    };
    let headings = ["Place", AMOUNTS.rows, AMOUNTS.cols]
        .into_iter()
        .chain(priced.iter().map(|&side| SLACK_COSTS[side]));
    row(headings.map(Field::Label).collect())?;
    for (place, indices) in flow.places.iter().enumerate() {
        let field = |side, of: &dyn Fn(Line) -> Field<'static>| {
            indices[side].map_or(Field::Empty, |index| of(Line::new(side, index)))
        };
        let amounts = Side::BOTH.map(|side| field(side, &|line| amount(problem, line)));
        let slack_costs = priced
            .iter()
            .map(|&side| field(side, &|line| cost(problem, problem.slack_cost(line))));
        row([Field::Name(flow.name(place))]
            .into_iter()
            .chain(amounts)
            .chain(slack_costs)
            .collect())?;
    }
    row(Vec::new())?;
    row(["From", "To", figure_name(problem)]
        .map(Field::Label)
        .into())?;
    network.routes.iter().try_for_each(|&cell| {
        let [from, to] = cell.lines().map(|line| Field::Name(problem.name(line)));
        row(vec![from, to, cost(problem, problem.routes.cost(cell))])
    })
}

fn figure_name(problem: &Problem) -> &'static str {
    if problem.objective == Objective::Max {
        "Profit"
    } else {
        "Cost"
    }
}

/// A line for each leg, then for each place that keeps or lacks something. The last column adds up to the total.
pub(super) fn plan(
    tableau: &Tableau,
    plan: &Plan,
    sink: Sink<'_>,
) -> Result<Vec<Phrase>, ExportError> {
    let problem = tableau.problem();
    let per_unit = if tableau.maximises() {
        "Unit profit"
    } else {
        "Unit cost"
    };
    sink(&["From", "To", "Amount", per_unit, figure_name(problem)].map(Field::Label))?;
    for (cell, amount) in tableau.legs(plan).chain(tableau.slack_cells(plan)) {
        let [from, to] = cell.lines().map(|line| match tableau.place_of(line) {
            Some(place) => Field::Name(problem.name(place)),
            None => Field::Label(line.side.pick("(unmet demand)", "(unused supply)")),
        });
        let cost = tableau.cost(cell);
        let figures = [
            tableau.show_amount(amount),
            tableau.show_value(cost),
            tableau.show_total(cost.times(amount)),
        ];
        let [amount, unit_cost, total] = figures.map(Field::Number);
        sink(&[from, to, amount, unit_cost, total])?;
    }
    Ok(Vec::new())
}
