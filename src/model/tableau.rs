//! Phase A: the balanced, minimising table that every solver works on.

use std::sync::Arc;

use super::{Amount, Cell, Line, Number, Objective, Plan, Problem, Side, Sides, Total, Value};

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
    amounts: Sides<Vec<Amount>>,
    /// The transshipment points' lines whose own figure has a line of its own, in the order of those lines.
    split: Vec<Line>,
    dummy: Option<Line>,
    buffer: Amount,
}

impl Tableau {
    pub(crate) fn new(problem: impl Into<Arc<Problem>>) -> Self {
        let problem: Arc<Problem> = problem.into();
        let totals = Sides::from_fn(|side| problem.total_amount(side));
        let mut amounts = Sides::from_fn(|side| problem.lines[side].amounts.clone());
        let buffer = totals.rows.max(totals.cols);
        let (mut split, mut dummy) = (Vec::new(), None);
        if totals.rows != totals.cols {
            let larger = if totals.rows > totals.cols {
                Side::Row
            } else {
                Side::Col
            };
            for line in problem.depots().iter().map(|cell| cell.line(larger)) {
                if problem.amount(line) > 0 && problem.slack_cost(line).is_some() {
                    let own = std::mem::take(&mut amounts[line]);
                    amounts[larger].push(own);
                    split.push(line);
                }
            }
            dummy = Some(Line::new(larger.other(), amounts[larger.other()].len()));
            amounts[larger.other()].push((totals.rows - totals.cols).abs());
        }
        for line in problem.depots().iter().flat_map(|cell| cell.lines()) {
            amounts[line] += buffer;
        }
        Tableau {
            problem,
            amounts,
            split,
            dummy,
            buffer,
        }
    }

    pub(crate) fn problem(&self) -> &Problem {
        &self.problem
    }

    pub(crate) fn size(&self) -> Sides<usize> {
        Sides::from_fn(|side| self.amounts[side].len())
    }

    /// The supplies and demands, buffers included. Both sides have the same sum.
    pub(crate) fn amounts(&self) -> &Sides<Vec<Amount>> {
        &self.amounts
    }

    pub(crate) fn dummy(&self) -> Option<Line> {
        self.dummy
    }

    /// What was added to both figures of each transshipment point.
    pub(crate) fn buffer(&self) -> Amount {
        self.buffer
    }

    /// The same tableau with `extra` more in each buffer. The optimum stays, with `extra` more on each own cell.
    pub(crate) fn with_spare_buffer(&self, extra: Amount) -> Tableau {
        let mut wider = self.clone();
        wider.buffer += extra;
        for line in self.problem.depots().iter().flat_map(|cell| cell.lines()) {
            wider.amounts[line] += extra;
        }
        wider
    }

    /// A line's supply or demand without any buffer.
    pub(crate) fn own_amount(&self, line: Line) -> Amount {
        self.amounts[line]
            - if self.problem.twin(line).is_some() {
                self.buffer
            } else {
                0
            }
    }

    /// The transshipment points' lines that have a [`Role::Own`] line.
    pub(crate) fn split_lines(&self) -> &[Line] {
        &self.split
    }

    pub(crate) fn maximises(&self) -> bool {
        self.problem.objective == Objective::Max
    }

    pub(crate) fn role(&self, line: Line) -> Role {
        match line.index.checked_sub(self.problem.size()[line.side]) {
            None => Role::Place,
            Some(_) if self.dummy == Some(line) => Role::Dummy,
            Some(position) => Role::Own(self.split[position]),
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
        match self.split.binary_search(&place) {
            Ok(position) => Line::new(place.side, self.problem.size()[place.side] + position),
            Err(_) => place,
        }
    }

    /// Whether goods really travel on this cell: it is no dummy's, and no place's own.
    pub(crate) fn is_route(&self, cell: Cell) -> bool {
        self.problem.size().holds(cell) && !self.problem.is_depot(cell)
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
        plan.shipping().filter(|(cell, _)| {
            self.dummy
                .is_some_and(|dummy| cell.line(dummy.side) == dummy)
        })
    }

    /// The cost to minimise: a profit is negated, and a forbidden route is M.
    #[inline]
    pub(crate) fn cost(&self, cell: Cell) -> Value {
        if !self.problem.size().holds(cell) {
            return self.added_cost(cell);
        }
        let cost = self.problem.routes.cost(cell);
        Value::from_cost(if self.maximises() {
            cost.map(|profit| -profit)
        } else {
            cost
        })
    }

    /// The cost of a cell on a line that Phase A added.
    fn added_cost(&self, cell: Cell) -> Value {
        let Some(dummy) = self.dummy else {
            return Value::M;
        };
        let (line, across) = (cell.line(dummy.side.other()), cell.line(dummy.side));
        match self.role(line) {
            Role::Own(place) if across == dummy => Value::from_cost(self.problem.slack_cost(place)),
            Role::Own(place) if self.problem.twin(place) == Some(across) => Value::ZERO,
            Role::Place if self.problem.twin(line).is_none() => {
                Value::from_cost(self.problem.slack_cost(line))
            }
            _ => Value::M,
        }
    }

    pub(crate) fn total(&self, plan: &Plan) -> Total {
        plan.shipping()
            .map(|(cell, amount)| self.cost(cell).times(amount))
            .sum()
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
        self.show_difference(if self.maximises() { -value } else { value })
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
        self.show_saving(if self.maximises() { -total } else { total })
    }
}
