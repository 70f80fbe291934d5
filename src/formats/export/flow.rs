//! A problem as places and the flows between them, which is what a general solver takes.
//!
//! Where all is shipped, only the larger side has slack; otherwise both do. No slack is more than its place's own amount.

use itertools::Either;

use super::places::Places;
use super::settled::Settled;
use crate::model::{Amount, Limits, Line, Objective, Problem, Route, Ship, Side, Sides};

pub(super) struct Flow<'a> {
    pub problem: &'a Problem,
    pub places: Places<'a>,
    pub settled: Settled,
    /// Whether supply may stay unused (rows), and demand unmet.
    pub has_slack: Sides<bool>,
    /// Per column, the routes that reach it through a bypass.
    further_routes: Vec<Vec<Route>>,
}

/// Something that a solver chooses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Variable {
    Route(Route),
    /// The unused supply of a row, or the unmet demand of a column.
    Slack(Line),
}

impl<'a> Flow<'a> {
    pub(super) fn new(problem: &'a Problem, settled: Settled) -> Self {
        let totals = Sides::from_fn(|side| problem.total_amount(side));
        let size = problem.places();
        let mut further_routes = vec![Vec::new(); size.cols];
        for bypass in size.cols..problem.size().cols {
            for route in problem
                .routes
                .arriving(bypass)
                .filter(|route| route.cell.row < size.rows)
            {
                further_routes[problem.ends(route.cell).col].push(route);
            }
        }
        Flow {
            problem,
            places: Places::new(problem),
            settled,
            has_slack: Sides::from_fn(|side| {
                problem.ship != Ship::All || totals[side] > totals[side.other()]
            }),
            further_routes,
        }
    }

    /// `None` where a line may neither keep nor lack anything.
    pub(super) fn slack(&self, line: Line) -> Option<Variable> {
        let has_slack = self.has_slack[line.side]
            && self.problem.amount(line) > 0
            && self.problem.slack_cost(line).is_some();
        has_slack.then_some(Variable::Slack(line))
    }

    pub(super) fn slacks(&self, side: Side) -> impl Iterator<Item = Variable> {
        let lines = self.problem.places().lines_of(side);
        lines.filter_map(|line| self.slack(line))
    }

    /// What the slacks on `side` must add up to, where the places' equations do not imply it.
    pub(super) fn settled_slack(&self, side: Side) -> Option<Amount> {
        Some(self.problem.total_amount(side) - self.settled.amount?)
    }

    /// No goods travel on a transshipment point's own cell, out of a bypass, or on a route that is too slow.
    fn is_shipment(&self, route: &Route) -> bool {
        route.cell.row < self.problem.places().rows
            && !self.problem.is_depot(route.cell)
            && !self.is_too_slow(route)
    }

    fn is_too_slow(&self, route: &Route) -> bool {
        self.settled
            .longest
            .is_some_and(|longest| route.cost > longest)
    }

    /// The routes that the shortest time rules out.
    pub(super) fn too_slow(&self) -> impl Iterator<Item = Route> {
        let routes = self.settled.longest.map(|_| self.problem.routes.iter());
        routes
            .into_iter()
            .flatten()
            .filter(|route| self.is_too_slow(route))
    }

    /// The routes in index order, then the slacks.
    pub(super) fn variables(&self) -> impl Iterator<Item = Variable> {
        let routes = self
            .problem
            .routes
            .iter()
            .filter(|route| self.is_shipment(route));
        routes
            .map(Variable::Route)
            .chain(self.slacks(Side::Row))
            .chain(self.slacks(Side::Col))
    }

    /// The routes that leave a row or arrive at a column.
    pub(super) fn routes_of(&self, line: Line) -> impl Iterator<Item = Route> {
        let routes = &self.problem.routes;
        let all = match line.side {
            Side::Row => Either::Left(routes.leaving(line.index)),
            Side::Col => {
                let further = self.further_routes[line.index].iter().copied();
                Either::Right(routes.arriving(line.index).chain(further))
            }
        };
        all.filter(|route| self.is_shipment(route))
    }

    /// What a line adds to its place's equation: its routes, then its slack.
    pub(super) fn variables_of(&self, line: Line) -> impl Iterator<Item = Variable> {
        let routes = self.routes_of(line).filter(|&route| !self.returns(route));
        routes.map(Variable::Route).chain(self.slack(line))
    }

    /// Whether `route` ends where it starts, and so is in no place's equation.
    pub(super) fn returns(&self, route: Route) -> bool {
        let [from, to] = self.places.ends(route.cell);
        from == to
    }

    /// A number that tells a further route from the first between its places.
    pub(super) fn bypass_number(&self, route: Route) -> Option<usize> {
        Some(route.cell.col.checked_sub(self.problem.places().cols)? + 2)
    }

    pub(super) fn maximises(&self) -> bool {
        self.problem.objective == Objective::Max
    }

    /// What a unit costs: a profit is negated.
    pub(super) fn cost(&self, variable: Variable) -> i64 {
        match variable {
            Variable::Route(route) => self.problem.objective.cost_of(route.cost),
            Variable::Slack(line) => self.problem.slack_cost(line).unwrap_or(0),
        }
    }

    /// A slack has a bound only where goods in transit would let it be more than its place's own amount.
    pub(super) fn bounds(&self, variable: Variable) -> Limits {
        match variable {
            Variable::Route(route) => route.limits,
            Variable::Slack(line) => Limits {
                minimum: 0,
                capacity: self.problem.twin(line).map(|_| self.problem.amount(line)),
            },
        }
    }

    /// The sign of a line's flows in its place's equation: what leaves less what arrives, except that a mere
    /// destination counts what arrives.
    pub(super) fn sign(&self, line: Line) -> i64 {
        let sends = self.places.line(self.places.of(line), Side::Row).is_some();
        if line.side == Side::Col && sends {
            -1
        } else {
            1
        }
    }

    /// The right side of a place's equation.
    pub(super) fn balance(&self, place: usize) -> Amount {
        let lines = self.places.lines(place);
        lines
            .map(|line| Amount::from(self.sign(line)) * self.problem.amount(line))
            .sum()
    }
}
