//! A problem as places and the flows between them, which is what a general solver takes.
//!
//! As much as possible is always shipped. So only the larger side has slack, and never more than a place's own amount.

use crate::model::{Amount, Cell, Line, Objective, Problem, Side, Sides};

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
    Route(Cell),
    /// The unused supply of a row, or the unmet demand of a column.
    Slack(Line),
}

impl<'a> Flow<'a> {
    pub(super) fn new(problem: &'a Problem) -> Self {
        let size = problem.size();
        let (mut places, mut place_of) = (Vec::new(), Sides::<Vec<usize>>::default());
        let beyond = Cell::new(size.rows, size.cols);
        for &depot in problem.depots().iter().chain([&beyond]) {
            for side in Side::BOTH {
                for index in place_of[side].len()..depot.line(side).index {
                    place_of[side].push(places.len());
                    places.push(Sides::from_fn(|own| (own == side).then_some(index)));
                }
            }
            if depot != beyond {
                Side::BOTH
                    .into_iter()
                    .for_each(|side| place_of[side].push(places.len()));
                places.push(Sides {
                    rows: Some(depot.row),
                    cols: Some(depot.col),
                });
            }
        }
        let slack_side = Side::BOTH
            .into_iter()
            .find(|&side| problem.total_amount(side) > problem.total_amount(side.other()));
        Flow {
            problem,
            places,
            place_of,
            slack_side,
        }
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

    pub(super) fn is_route(&self, cell: Cell) -> bool {
        self.problem.routes.cost(cell).is_some() && !self.problem.is_depot(cell)
    }

    pub(super) fn has_slack(&self, line: Line) -> bool {
        self.slack_side == Some(line.side)
            && self.problem.amount(line) > 0
            && self.problem.slack_cost(line).is_some()
    }

    /// The routes in index order, then the slacks.
    pub(super) fn variables(&self) -> impl Iterator<Item = Variable> + Clone {
        let size = self.problem.size();
        let routes = size
            .cells()
            .filter(|&cell| self.is_route(cell))
            .map(Variable::Route);
        routes.chain(
            size.lines()
                .filter(|&line| self.has_slack(line))
                .map(Variable::Slack),
        )
    }

    pub(super) fn maximises(&self) -> bool {
        self.problem.objective == Objective::Max
    }

    /// What a unit costs: a profit is negated.
    pub(super) fn cost(&self, variable: Variable) -> i64 {
        match variable {
            Variable::Route(cell) => {
                self.problem.routes.cost(cell).unwrap_or(0) * if self.maximises() { -1 } else { 1 }
            }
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
