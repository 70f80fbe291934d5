//! A problem as places and the flows between them, which is what a general solver takes.
//!
//! As much as possible is always shipped. So only the larger side has slack, and never more than a place's own amount.

use itertools::Either;

use crate::model::{Amount, Line, Objective, Problem, Route, Side, Sides};

pub(super) struct Flow<'a> {
    pub problem: &'a Problem,
    /// Each place's row and column, in the order of first mention.
    pub places: Vec<Sides<Option<usize>>>,
    /// Each line's position in `places`.
    pub place_of: Sides<Vec<usize>>,
    /// The side with the larger total, which keeps or lacks the difference.
    pub slack_side: Option<Side>,
}

/// Something that a solver chooses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Variable {
    Route(Route),
    /// The unused supply of a row, or the unmet demand of a column.
    Slack(Line),
}

impl<'a> Flow<'a> {
    pub(super) fn new(problem: &'a Problem) -> Self {
        let mut flow = Flow {
            problem,
            places: Vec::new(),
            place_of: Sides::default(),
            slack_side: Side::BOTH
                .into_iter()
                .find(|&side| problem.total_amount(side) > problem.total_amount(side.other())),
        };
        for depot in problem.depots() {
            flow.add_places_before(Sides {
                rows: depot.row,
                cols: depot.col,
            });
            flow.add_place(Sides {
                rows: Some(depot.row),
                cols: Some(depot.col),
            });
        }
        flow.add_places_before(problem.size());
        flow
    }

    /// Each row, and then each column, that has no place yet and lies before `end` is a place of its own.
    fn add_places_before(&mut self, end: Sides<usize>) {
        for side in Side::BOTH {
            for index in self.place_of[side].len()..end[side] {
                self.add_place(Sides::from_fn(|own| (own == side).then_some(index)));
            }
        }
    }

    fn add_place(&mut self, indices: Sides<Option<usize>>) {
        for side in Side::BOTH {
            if indices[side].is_some() {
                self.place_of[side].push(self.places.len());
            }
        }
        self.places.push(indices);
    }

    /// A place's number in a file, counted from 1.
    pub(super) fn number(&self, line: Line) -> usize {
        self.place_of[line] + 1
    }

    pub(super) fn lines(&self, place: usize) -> impl Iterator<Item = Line> + Clone + use<> {
        let indices = self.places[place];
        Side::BOTH
            .into_iter()
            .filter_map(move |side| Some(Line::new(side, indices[side]?)))
    }

    pub(super) fn name(&self, place: usize) -> &'a str {
        self.lines(place)
            .next()
            .map_or("", |line| self.problem.name(line))
    }

    /// A place's supply less its demand.
    pub(super) fn net_supply(&self, place: usize) -> Amount {
        self.lines(place)
            .map(|line| line.side.pick(1, -1) * self.problem.amount(line))
            .sum()
    }

    /// `None` where a line may neither keep nor lack anything.
    pub(super) fn slack(&self, line: Line) -> Option<Variable> {
        let has_slack = self.slack_side == Some(line.side)
            && self.problem.amount(line) > 0
            && self.problem.slack_cost(line).is_some();
        has_slack.then_some(Variable::Slack(line))
    }

    /// A transshipment point's own cell is no variable: it only holds what does not pass through.
    fn shipment(&self, route: Route) -> Option<Variable> {
        (!self.problem.is_depot(route.cell)).then_some(Variable::Route(route))
    }

    /// The routes in index order, then the slacks.
    pub(super) fn variables(&self) -> impl Iterator<Item = Variable> {
        let routes = self.problem.routes.iter();
        let lines = self.problem.size().lines();
        let shipments = routes.filter_map(|route| self.shipment(route));
        shipments.chain(lines.filter_map(|line| self.slack(line)))
    }

    /// The routes that leave a row or arrive at a column, then its slack.
    pub(super) fn variables_of(&self, line: Line) -> impl Iterator<Item = Variable> {
        let routes = match line.side {
            Side::Row => Either::Left(self.problem.routes.leaving(line.index)),
            Side::Col => Either::Right(self.problem.routes.arriving(line.index)),
        };
        let shipments = routes.filter_map(|route| self.shipment(route));
        shipments.chain(self.slack(line))
    }

    pub(super) fn maximises(&self) -> bool {
        self.problem.objective == Objective::Max
    }

    /// What a unit costs: a profit is negated.
    pub(super) fn cost(&self, variable: Variable) -> i64 {
        match variable {
            Variable::Route(route) if self.maximises() => -route.cost,
            Variable::Route(route) => route.cost,
            Variable::Slack(line) => self.problem.slack_cost(line).unwrap_or(0),
        }
    }

    /// The most that a slack may be, where goods in transit would let it be more.
    pub(super) fn upper_bound(&self, variable: Variable) -> Option<Amount> {
        let Variable::Slack(line) = variable else {
            return None;
        };
        self.problem.twin(line).map(|_| self.problem.amount(line))
    }

    /// The sign of a line's flows in its place's equation: what leaves less what arrives, except that a mere
    /// destination counts what arrives.
    pub(super) fn sign(&self, line: Line) -> i64 {
        if line.side == Side::Col && self.places[self.place_of[line]].rows.is_some() {
            -1
        } else {
            1
        }
    }

    /// The right side of a place's equation.
    pub(super) fn balance(&self, place: usize) -> Amount {
        self.lines(place)
            .map(|line| Amount::from(self.sign(line)) * self.problem.amount(line))
            .sum()
    }
}
