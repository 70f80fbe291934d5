//! The rows of a problem: a tableau, or else its places and its routes.

use std::collections::HashSet;

use itertools::Either;

use super::ExportError;
use super::places::Places;
use super::rows::{Field, Sink, figure_name};
use crate::base::lang::{Phrase, phrase};
use crate::formats::labels::{TIME_LINE, ship_line};
use crate::formats::lookalikes::place_key;
use crate::model::{Aim, Amount, Cell, Line, Objective, Problem, Ship, Side, Sides};

const NO_ROUTE: Field<'static> = Field::Mark("M");
const UNLIMITED: Field<'static> = Field::Mark("inf");
const AMOUNTS: Sides<&str> = Sides {
    rows: "Supply",
    cols: "Demand",
};
const SLACK_COSTS: Sides<&str> = Sides {
    rows: "Surplus cost",
    cols: "Shortage cost",
};
/// The most rows of headings, blanks and goals, and the most columns of a list.
const EXTRA_ROWS: usize = 6;
const LIST_COLUMNS: usize = 6;

/// A tableau has no place for limits.
fn is_tableau(problem: &Problem) -> bool {
    problem.network.is_none() && !problem.has_limits()
}

/// The most rows and columns that `problem` takes.
pub(super) fn extent(problem: &Problem) -> Sides<usize> {
    let size = problem.size();
    if is_tableau(problem) {
        return Sides {
            rows: size.rows + EXTRA_ROWS,
            cols: size.cols + 3,
        };
    }
    Sides {
        rows: size.rows + size.cols + routes(problem).count() + EXTRA_ROWS,
        cols: LIST_COLUMNS,
    }
}

pub(super) fn write(problem: &Problem, sink: Sink<'_>) -> Result<(), ExportError> {
    let mut rows;
    if is_tableau(problem) {
        // The last column is there only for surplus costs.
        let width = problem.size().cols + 2 + usize::from(has_slack_costs(problem, Side::Row));
        rows = EvenRows { sink, width };
        tableau(problem, &mut rows)?;
    } else {
        let lists = Lists::new(problem);
        let width = lists
            .place_headings()
            .len()
            .max(lists.route_headings().len());
        rows = EvenRows { sink, width };
        lists.write_places(&mut rows)?;
        rows.send(Vec::new())?;
        lists.write_routes(&mut rows)?;
    }

    let mut goals = Vec::new();
    goals.extend((problem.aim == Aim::Time).then_some(TIME_LINE));
    goals.extend((problem.ship != Ship::All).then(|| ship_line(problem.ship)));
    if !goals.is_empty() {
        rows.send(Vec::new())?;
    }
    goals
        .into_iter()
        .try_for_each(|goal| rows.send(vec![Field::Label(goal)]))
}

/// Says so if a name will be changed, to tell two places apart.
pub(super) fn notice(problem: &Problem) -> Option<Phrase> {
    if is_tableau(problem) {
        return None;
    }
    let Lists { places, names, .. } = Lists::new(problem);
    let mut names = names.iter().enumerate();
    names
        .any(|(place, name)| name != places.name(place))
        .then(|| phrase!(export_names_numbered))
}

/// Cuts each row short, or fills it up with empty fields.
struct EvenRows<'s> {
    sink: Sink<'s>,
    width: usize,
}

impl EvenRows<'_> {
    fn send(&mut self, mut fields: Vec<Field<'_>>) -> Result<(), ExportError> {
        fields.resize(self.width, Field::Empty);
        (self.sink)(&fields)
    }
}

fn cost(problem: &Problem, cost: Option<i64>) -> Field<'static> {
    match cost {
        Some(_) => Field::Number(problem.show_written(cost)),
        None => NO_ROUTE,
    }
}

fn quantity(problem: &Problem, amount: Amount) -> Field<'static> {
    Field::Number(problem.show_amount(amount))
}

fn amount(problem: &Problem, line: Line) -> Field<'static> {
    quantity(problem, problem.amount(line))
}

fn slack_cost(problem: &Problem, line: Line) -> Field<'static> {
    cost(problem, problem.written_slack_cost(line))
}

fn has_slack_costs(problem: &Problem, side: Side) -> bool {
    problem.lines[side].slack_costs.is_some()
}

fn tableau(problem: &Problem, rows: &mut EvenRows<'_>) -> Result<(), ExportError> {
    let size = problem.size();
    let destinations = size.lines_of(Side::Col);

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
    rows.send(headings)?;

    for source in size.lines_of(Side::Row) {
        let mut row = vec![NO_ROUTE; 1 + size.cols];
        row[0] = Field::Name(problem.name(source));
        for route in problem.routes.leaving(source.index) {
            row[1 + route.cell.col] = cost(problem, Some(route.cost));
        }
        row.extend([amount(problem, source), slack_cost(problem, source)]);
        rows.send(row)?;
    }

    let mut demands = vec![Field::Label(AMOUNTS.cols)];
    demands.extend(destinations.clone().map(|col| amount(problem, col)));
    rows.send(demands)?;
    if has_slack_costs(problem, Side::Col) {
        let mut shortage_costs = vec![Field::Label(SLACK_COSTS.cols)];
        shortage_costs.extend(destinations.map(|col| slack_cost(problem, col)));
        rows.send(shortage_costs)?;
    }
    Ok(())
}

/// Those of a network as they were written. An empty list could not be read, so it gets one that is forbidden.
fn routes(problem: &Problem) -> impl Iterator<Item = Cell> + Clone {
    let cells = match &problem.network {
        Some(network) => Either::Left(network.routes.iter().copied()),
        None => Either::Right(problem.routes.iter().map(|route| route.cell)),
    };
    let is_empty = cells.clone().next().is_none();
    cells.chain(is_empty.then_some(Cell::new(0, 0)))
}

/// A list of places and a list of routes, and which of the optional columns they have.
struct Lists<'a> {
    problem: &'a Problem,
    places: Places<'a>,
    /// One for each place, unlike any other's.
    names: Vec<String>,
    priced_sides: Vec<Side>,
    has_throughputs: bool,
    has_capacities: bool,
    has_minimums: bool,
}

impl<'a> Lists<'a> {
    fn new(problem: &'a Problem) -> Self {
        let places = Places::new(problem);
        let mut priced_sides = Side::BOTH.to_vec();
        priced_sides.retain(|&side| has_slack_costs(problem, side));
        let mut limits = routes(problem).map(|cell| problem.routes.limits(cell));
        let has_self_route = routes(problem).any(|cell| problem.is_depot(problem.ends(cell)));
        Lists {
            problem,
            names: distinct_names(problem, &places),
            places,
            priced_sides,
            // Even empty, this column tells our reader that a route from a name to itself joins no two namesakes.
            has_throughputs: !problem.throughputs.is_empty() || has_self_route,
            // Without this column, our reader takes routes side by side for a mistake.
            has_capacities: problem.places() != problem.size()
                || limits.clone().any(|limits| limits.capacity.is_some()),
            has_minimums: limits.any(|limits| limits.minimum > 0),
        }
    }

    fn place_headings(&self) -> Vec<Field<'static>> {
        let mut headings = vec!["Place", AMOUNTS.rows, AMOUNTS.cols];
        headings.extend(self.priced_sides.iter().map(|&side| SLACK_COSTS[side]));
        headings.extend(self.has_throughputs.then_some("Throughput"));
        headings.into_iter().map(Field::Label).collect()
    }

    fn route_headings(&self) -> Vec<Field<'static>> {
        let mut headings = vec!["From", "To", figure_name(self.problem)];
        headings.extend(self.has_capacities.then_some("Capacity"));
        headings.extend(self.has_minimums.then_some("Minimum"));
        headings.into_iter().map(Field::Label).collect()
    }

    fn write_places(&self, rows: &mut EvenRows<'_>) -> Result<(), ExportError> {
        let problem = self.problem;
        rows.send(self.place_headings())?;
        for (place, name) in self.names.iter().enumerate() {
            let line = |side| self.places.line(place, side);
            let mut row = vec![Field::Name(name)];
            for side in Side::BOTH {
                row.push(line(side).map_or(Field::Empty, |line| amount(problem, line)));
            }
            for &side in &self.priced_sides {
                row.push(line(side).map_or(Field::Empty, |line| slack_cost(problem, line)));
            }
            row.extend(
                self.places
                    .throughput(place)
                    .map(|most| quantity(problem, most)),
            );
            rows.send(row)?;
        }
        Ok(())
    }

    fn write_routes(&self, rows: &mut EvenRows<'_>) -> Result<(), ExportError> {
        let problem = self.problem;
        rows.send(self.route_headings())?;
        for cell in routes(problem) {
            let ends = self.places.ends(cell);
            let mut row = Vec::from(ends.map(|place| Field::Name(&self.names[place])));
            row.push(cost(problem, problem.routes.cost(cell)));
            let limits = problem.limits_to_write(cell);
            if self.has_capacities {
                row.push(
                    limits
                        .capacity
                        .map_or(UNLIMITED, |most| quantity(problem, most)),
                );
            }
            if self.has_minimums {
                row.push(quantity(problem, limits.minimum));
            }
            rows.send(row)?;
        }
        Ok(())
    }
}

/// A list goes by names, and in a tableau two places may share one, or have none. Those get their number.
fn distinct_names(problem: &Problem, places: &Places<'_>) -> Vec<String> {
    let mut names = Vec::new();
    let mut taken = HashSet::from([String::new()]);
    for place in 0..places.count() {
        let mut name = places.name(place).to_owned();
        while problem.network.is_none() && !taken.insert(place_key(&name)) {
            name += &format!(" ({})", place + 1);
        }
        names.push(name);
    }
    names
}
