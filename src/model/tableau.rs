//! The balanced, minimising table that every solver works on. `phase_a.rs` says how it is balanced.

use std::sync::Arc;

use itertools::Either;

use super::grid::{Cell, Line, Side, Sides};
use super::limits::Limits;
use super::number::Number;
use super::phase_a::Balance;
use super::plan::Plan;
use super::problem::{Objective, Problem};
use super::value::{Amount, Total, Value};

/// What a line of the tableau stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    /// The problem's line of the same index.
    Place,
    /// The own supply or demand of the transshipment point whose line is given. It is kept apart from the
    /// buffer, so that the dummy cannot swallow or invent goods in transit.
    Own(Line),
    Dummy,
}

/// A view of the problem: its lines first, then those of [`Role::Own`], then the dummy. It copies no costs.
#[derive(Clone, Debug)]
pub(crate) struct Tableau {
    problem: Arc<Problem>,
    balance: Balance,
    horizon: Option<i64>,
}

/// What only solving can tell about a problem. `engine::tableau_of` finds it out.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Targets {
    /// Under `Ship::Most`, the amount to ship.
    pub amount: Option<Amount>,
}

impl Tableau {
    pub(crate) fn new(problem: impl Into<Arc<Problem>>, targets: Targets) -> Self {
        let problem: Arc<Problem> = problem.into();
        Tableau {
            balance: Balance::new(&problem, targets.amount),
            problem,
            horizon: None,
        }
    }

    /// The same tableau with M on every route that is slower than `horizon`, unless it has a minimum.
    pub(crate) fn within(&self, horizon: Option<i64>) -> Tableau {
        Tableau {
            horizon,
            ..self.clone()
        }
    }

    /// For the shortest time: the least longest time of any plan. Slower routes cost M here.
    pub(crate) fn horizon(&self) -> Option<i64> {
        self.horizon
    }

    /// The time of the slowest route that `plan` uses; 0 if it uses none.
    pub(crate) fn longest_time(&self, plan: &Plan) -> i64 {
        let times = self
            .legs(plan)
            .filter_map(|(cell, _)| self.problem.routes.cost(cell));
        times.max().unwrap_or(0)
    }

    pub(crate) fn problem(&self) -> &Problem {
        &self.problem
    }

    pub(crate) fn size(&self) -> Sides<usize> {
        Sides::from_fn(|side| self.amounts()[side].len())
    }

    /// The supplies and demands, buffers included. Both sides have the same sum.
    pub(crate) fn amounts(&self) -> &Sides<Vec<Amount>> {
        &self.balance.amounts
    }

    /// The dummy row, or the dummy column.
    pub(crate) fn dummy_on(&self, side: Side) -> Option<Line> {
        self.balance.has_dummy[side].then(|| Line::new(side, self.size()[side] - 1))
    }

    /// None on a balanced problem, and both unless all must be shipped.
    pub(crate) fn dummies(&self) -> impl Iterator<Item = Line> + Clone {
        Side::BOTH
            .into_iter()
            .filter_map(|side| self.dummy_on(side))
    }

    /// What was added to both figures of each transshipment point that has no throughput.
    pub(crate) fn buffer(&self) -> Amount {
        self.balance.buffer
    }

    /// What was added to both figures of the depot that `line` belongs to; 0 for any other line.
    pub(crate) fn buffer_of(&self, line: Line) -> Amount {
        let Some(twin) = self.problem.twin(line) else {
            return 0;
        };
        let col = line.side.pick(twin.index, line.index);
        self.problem.throughput(col).unwrap_or(self.buffer())
    }

    /// The same tableau with `extra` more in each buffer that is no throughput. The optimum stays, with `extra` more
    /// on those depots' own cells.
    pub(crate) fn with_spare_buffer(&self, extra: Amount) -> Tableau {
        let mut wider = self.clone();
        wider.balance.add_buffer(&self.problem, extra);
        wider
    }

    /// A line's supply or demand without any buffer.
    pub(crate) fn own_amount(&self, line: Line) -> Amount {
        self.amounts()[line] - self.buffer_of(line)
    }

    /// The transshipment points' lines that have a [`Role::Own`] line.
    pub(crate) fn split_lines(&self) -> impl Iterator<Item = Line> + Clone {
        self.balance
            .split
            .rows
            .iter()
            .chain(&self.balance.split.cols)
            .copied()
    }

    pub(crate) fn maximises(&self) -> bool {
        self.problem.objective == Objective::Max
    }

    pub(crate) fn role(&self, line: Line) -> Role {
        match line.index.checked_sub(self.problem.size()[line.side]) {
            None => Role::Place,
            Some(position) => match self.balance.split[line.side].get(position) {
                Some(&place) => Role::Own(place),
                None => Role::Dummy,
            },
        }
    }

    /// The problem's line that `line` belongs to. `None` for the dummy.
    pub(crate) fn place_of(&self, line: Line) -> Option<Line> {
        match self.role(line) {
            Role::Place => Some(line),
            Role::Own(place) => Some(place),
            Role::Dummy => None,
        }
    }

    /// The line that holds the own supply or demand of the problem's line `place`.
    pub(crate) fn holder_of(&self, place: Line) -> Line {
        match self.balance.split[place.side].binary_search(&place) {
            Ok(position) => Line::new(place.side, self.problem.size()[place.side] + position),
            Err(_) => place,
        }
    }

    /// Whether goods really travel on this cell: it is no dummy's, no place's own, and no way out of a bypass.
    pub(crate) fn is_route(&self, cell: Cell) -> bool {
        cell.row < self.problem.places().rows
            && self.problem.size().holds(cell)
            && !self.problem.is_depot(cell)
    }

    /// What `plan` ships on real routes.
    pub(crate) fn legs<'a>(&'a self, plan: &'a Plan) -> impl Iterator<Item = (Cell, Amount)> + 'a {
        plan.shipping().filter(|&(cell, _)| self.is_route(cell))
    }

    /// What `plan` exchanges with the dummy: unused supply, or unmet demand.
    pub(crate) fn slack_cells<'a>(
        &'a self,
        plan: &'a Plan,
    ) -> impl Iterator<Item = (Cell, Amount)> + 'a {
        plan.shipping()
            .filter(|&(cell, _)| self.dummies().filter(|&dummy| cell.lies_on(dummy)).count() == 1)
    }

    /// What the problem's line `place` exchanges with a dummy in `plan`.
    pub(crate) fn slack_of(&self, plan: &Plan, place: Line) -> Amount {
        match self.dummy_on(place.side.other()) {
            Some(dummy) => plan.amount(self.holder_of(place).cell(dummy.index)),
            None => 0,
        }
    }

    /// The cost to minimise: a profit is negated, and a forbidden route is M.
    #[inline]
    pub(crate) fn cost(&self, cell: Cell) -> Value {
        if !self.problem.size().holds(cell) {
            return self.added_cost(cell);
        }
        let written = self
            .problem
            .routes
            .cost(cell)
            .filter(|&figure| self.is_in_time(cell, figure));
        Value::from_cost(written.map(|figure| self.problem.objective.cost_of(figure)))
    }

    #[inline]
    fn is_in_time(&self, cell: Cell, time: i64) -> bool {
        self.horizon
            .is_none_or(|horizon| time <= horizon || self.limits(cell).minimum > 0)
    }

    pub(crate) fn limits(&self, cell: Cell) -> Limits {
        if self.problem.size().holds(cell) {
            return self.problem.routes.limits(cell);
        }
        // The one added cell with a limit: a depot that has a throughput may keep its supply, but not its buffer.
        let row = cell.line(Side::Row);
        let keeps_supply =
            self.problem.twin(row).is_some() && self.role(cell.line(Side::Col)) == Role::Dummy;
        Limits {
            minimum: 0,
            capacity: (keeps_supply && !self.added_cost(cell).holds_m())
                .then(|| self.own_amount(row)),
        }
    }

    /// The cells that have a minimum or a capacity, with them.
    pub(crate) fn limited_cells(&self) -> impl Iterator<Item = (Cell, Limits)> + Clone {
        let routes = self.problem.routes.limited().map(|route| route.cell);
        let dummy = self.dummy_on(Side::Col);
        let depots = self
            .problem
            .throughputs
            .iter()
            .filter_map(|&(col, _)| self.problem.twin(Line::col(col)));
        let kept = depots.filter_map(move |row| Some(row.cell(dummy?.index)));
        let cells = routes.chain(kept).map(|cell| (cell, self.limits(cell)));
        cells.filter(|&(cell, limits)| limits != Limits::NONE && !self.cost(cell).holds_m())
    }

    pub(crate) fn has_limits(&self) -> bool {
        self.limited_cells().next().is_some()
    }

    /// The cells of `row` that are not M, from left to right, with their costs to minimise.
    #[inline]
    pub(crate) fn allowed_in(&self, row: usize) -> impl Iterator<Item = (Cell, Value)> {
        let objective = self.problem.objective;
        let is_written = row < self.problem.size().rows;
        let routes = is_written.then(|| self.problem.routes.leaving(row));
        let in_time = routes
            .into_iter()
            .flatten()
            .filter(|route| self.is_in_time(route.cell, route.cost));
        let written = in_time.map(move |route| {
            let cost = objective.cost_of(route.cost);
            (route.cell, Value::from_cost(Some(cost)))
        });
        written.chain(self.added_in(row))
    }

    /// As [`Tableau::allowed_in`], but only the cells that Phase A added.
    pub(crate) fn added_in(&self, row: usize) -> impl Iterator<Item = (Cell, Value)> {
        let line = Line::row(row);
        // An added line meets only a dummy and, if it holds a place's own amount, that place's other line.
        let twin = self
            .place_of(line)
            .and_then(|place| self.problem.twin(place));
        let partner = match (self.role(line), twin) {
            (Role::Own(_), Some(twin)) => Some(twin),
            (Role::Place, Some(twin)) => {
                Some(self.holder_of(twin)).filter(|&holder| holder != twin)
            }
            _ => None,
        };
        let dummy = self.dummy_on(Side::Col);
        let cols = match self.role(line) {
            Role::Dummy => Either::Left(self.size().lines_of(Side::Col)),
            _ => Either::Right(partner.into_iter().chain(dummy)),
        };
        cols.map(move |col| line.cell(col.index))
            .map(|cell| (cell, self.added_cost(cell)))
            .filter(|(_, cost)| !cost.holds_m())
    }

    /// The cost of a cell on a line that Phase A added.
    fn added_cost(&self, cell: Cell) -> Value {
        let [row, col] = cell.lines();
        let cost = match (self.role(row), self.role(col)) {
            (Role::Dummy, Role::Dummy) => self.balance.is_amount_free.then_some(0),
            (Role::Dummy, _) => self.slack_cost(col),
            (_, Role::Dummy) => self.slack_cost(row),
            (Role::Own(place), Role::Place) => (self.problem.twin(place) == Some(col)).then_some(0),
            (Role::Place, Role::Own(place)) => (self.problem.twin(place) == Some(row)).then_some(0),
            _ => None,
        };
        Value::from_cost(cost)
    }

    /// The cost of the cell between `line` and a dummy. `None` is M, which keeps a buffer from the dummy.
    fn slack_cost(&self, line: Line) -> Option<i64> {
        if self.problem.twin(line).is_some() && self.own_amount(line) == 0 {
            return None;
        }
        self.problem.slack_cost(self.place_of(line)?)
    }

    /// Each unit above a capacity, or short of a minimum, costs M.
    pub(crate) fn total(&self, plan: &Plan) -> Total {
        let mut total: Total = plan
            .shipping()
            .map(|(cell, amount)| self.cost(cell).times(amount))
            .sum();
        for (cell, limits) in self.limited_cells() {
            let amount = plan.amount(cell);
            let excess = amount - limits.clamp(amount);
            total += Value::M.times(excess.abs()) - self.cost(cell).times(excess);
        }
        total
    }

    pub(crate) fn show_amount(&self, amount: Amount) -> Number {
        self.problem.show_amount(amount)
    }

    /// A difference between costs, such as a penalty: it has the same sign under either objective.
    pub(crate) fn show_difference(&self, value: Value) -> Number {
        Number::decimal(value.rest(), self.problem.cost_scale).with_m(value.m(), 0)
    }

    /// A cost, price or index in the problem's own terms: as profit where it maximises.
    pub(crate) fn show_value(&self, value: Value) -> Number {
        self.show_difference(self.problem.objective.cost_of(value))
    }

    /// A difference between totals, such as a saving: it has the same sign under either objective.
    pub(crate) fn show_saving(&self, total: Total) -> Number {
        let Problem {
            cost_scale,
            amount_scale,
            ..
        } = *self.problem;
        Number::decimal(total.rest, cost_scale + amount_scale).with_m(total.m, amount_scale)
    }

    /// A total in the problem's own terms: as profit where it maximises.
    pub(crate) fn show_total(&self, total: Total) -> Number {
        self.show_saving(self.problem.objective.cost_of(total))
    }
}
