//! The rows of a problem or a plan, for a spreadsheet of either kind.

use super::ExportError;
use super::flow::Flow;

use crate::model::{Line, Network, Number, Objective, Plan, Problem, Side, Sides, Tableau};

#[derive(Clone, Copy, Debug)]
pub(super) enum Field<'a> {
    Empty,
    /// A word of ours.
    Label(&'static str),
    /// The user's text.
    Name(&'a str),
    Number(Number),
    /// M, for a route that does not exist.
    NoRoute,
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

const PLAN_COLUMNS: usize = 5;

/// The most rows and columns that `plan` takes.
pub(super) fn plan_extent(plan: &Plan) -> Sides<usize> {
    Sides {
        rows: plan.len() + 1,
        cols: PLAN_COLUMNS,
    }
}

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

pub(super) fn problem(problem: &Problem, sink: Sink<'_>) -> Result<(), ExportError> {
    match &problem.network {
        Some(network) => route_list(problem, network, sink),
        None => tableau(problem, sink),
    }
}

fn cost(problem: &Problem, cost: Option<i64>) -> Field<'static> {
    match cost {
        Some(_) => Field::Number(problem.show_written(cost)),
        None => Field::NoRoute,
    }
}

fn amount(problem: &Problem, line: Line) -> Field<'static> {
    Field::Number(problem.show_amount(problem.amount(line)))
}

fn slack_cost(problem: &Problem, line: Line) -> Field<'static> {
    cost(problem, problem.slack_cost(line))
}

fn has_slack_costs(problem: &Problem, side: Side) -> bool {
    problem.lines[side].slack_costs.is_some()
}

/// Sends `fields` as a row of exactly `width`: cut short, or filled up with empty fields.
fn send(sink: Sink<'_>, mut fields: Vec<Field<'_>>, width: usize) -> Result<(), ExportError> {
    fields.resize(width, Field::Empty);
    sink(&fields)
}

fn tableau(problem: &Problem, sink: Sink<'_>) -> Result<(), ExportError> {
    let size = problem.size();
    let destinations = size.lines_of(Side::Col);
    // The last column is there only for surplus costs.
    let width = size.cols + 2 + usize::from(has_slack_costs(problem, Side::Row));

    let mut headings = vec![match problem.objective {
        Objective::Min => Field::Empty,
        Objective::Max => Field::Label(figure_name(problem)),
    }];
    headings.extend(
        destinations
            .clone()
            .map(|col| Field::Name(problem.name(col))),
    );
    headings.extend([AMOUNTS.rows, SLACK_COSTS.rows].map(Field::Label));
    send(sink, headings, width)?;

    for source in size.lines_of(Side::Row) {
        let mut row = vec![Field::NoRoute; 1 + size.cols];
        row[0] = Field::Name(problem.name(source));
        for route in problem.routes.leaving(source.index) {
            row[1 + route.cell.col] = cost(problem, Some(route.cost));
        }
        row.extend([amount(problem, source), slack_cost(problem, source)]);
        send(sink, row, width)?;
    }

    let mut demands = vec![Field::Label(AMOUNTS.cols)];
    demands.extend(destinations.clone().map(|col| amount(problem, col)));
    send(sink, demands, width)?;
    if has_slack_costs(problem, Side::Col) {
        let mut shortage_costs = vec![Field::Label(SLACK_COSTS.cols)];
        shortage_costs.extend(destinations.map(|col| slack_cost(problem, col)));
        send(sink, shortage_costs, width)?;
    }
    Ok(())
}

/// The places with their amounts, an empty row, and the routes.
fn route_list(problem: &Problem, network: &Network, sink: Sink<'_>) -> Result<(), ExportError> {
    let mut priced_sides = Side::BOTH.to_vec();
    priced_sides.retain(|&side| has_slack_costs(problem, side));
    let mut headings = vec!["Place", AMOUNTS.rows, AMOUNTS.cols];
    headings.extend(priced_sides.iter().map(|&side| SLACK_COSTS[side]));
    let width = headings.len();
    send(
        sink,
        headings.into_iter().map(Field::Label).collect(),
        width,
    )?;

    let flow = Flow::new(problem);
    for (place, indices) in flow.places.iter().enumerate() {
        let lines = Sides::from_fn(|side| indices[side].map(|index| Line::new(side, index)));
        let mut row = vec![Field::Name(flow.name(place))];
        for side in Side::BOTH {
            row.push(lines[side].map_or(Field::Empty, |line| amount(problem, line)));
        }
        for &side in &priced_sides {
            row.push(lines[side].map_or(Field::Empty, |line| slack_cost(problem, line)));
        }
        send(sink, row, width)?;
    }

    send(sink, Vec::new(), width)?;
    let headings = ["From", "To", figure_name(problem)];
    send(sink, headings.map(Field::Label).into(), width)?;
    for &cell in &network.routes {
        let [from, to] = cell.lines().map(|line| Field::Name(problem.name(line)));
        send(
            sink,
            vec![from, to, cost(problem, problem.routes.cost(cell))],
            width,
        )?;
    }
    Ok(())
}

fn figure_name(problem: &Problem) -> &'static str {
    match problem.objective {
        Objective::Min => "Cost",
        Objective::Max => "Profit",
    }
}

/// A line for each leg, then for each place that keeps or lacks something. The last column adds up to the total.
pub(super) fn plan(tableau: &Tableau, plan: &Plan, sink: Sink<'_>) -> Result<(), ExportError> {
    let problem = tableau.problem();
    let per_unit = if tableau.maximises() {
        "Unit profit"
    } else {
        "Unit cost"
    };
    let headings: [_; PLAN_COLUMNS] = ["From", "To", "Amount", per_unit, figure_name(problem)];
    sink(&headings.map(Field::Label))?;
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
    Ok(())
}
