//! Phase A: the balanced, minimising table that every solver works on.
//!
//! In a network, a depot has a row and a column, each the other's *twin*, and both get a *buffer* that can stay on
//! the free cell where they meet. Say that depot D has a supply of 5, and that there is more supply than demand.
//! The dummy may then take D's 5, but none of its buffer. So the 5 moves to an added row of [`Role::Own`], the
//! *holder*, which reaches only D's column and the dummy. D's own row is then said to be *split*.

use std::cmp::Ordering;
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
        let mut tableau = Tableau {
            amounts: Sides::from_fn(|side| problem.lines[side].amounts.clone()),
            problem,
            split: Vec::new(),
            dummy: None,
            buffer: 0,
        };
        match totals.rows.cmp(&totals.cols) {
            Ordering::Greater => tableau.balance(Side::Row, totals.rows - totals.cols),
            Ordering::Less => tableau.balance(Side::Col, totals.cols - totals.rows),
            Ordering::Equal => {}
        }
        tableau.add_buffer(totals.rows.max(totals.cols));
        tableau
    }

    /// Adds a dummy to take the `excess` of the `larger` side, and the [`Role::Own`] lines that it needs.
    fn balance(&mut self, larger: Side, excess: Amount) {
        for depot in self.problem.depots() {
            let line = depot.line(larger);
            if self.problem.amount(line) > 0 && self.problem.slack_cost(line).is_some() {
                let own = std::mem::take(&mut self.amounts[line]);
                self.amounts[larger].push(own);
                self.split.push(line);
            }
        }
        let smaller = larger.other();
        self.dummy = Some(Line::new(smaller, self.amounts[smaller].len()));
        self.amounts[smaller].push(excess);
    }

    fn add_buffer(&mut self, amount: Amount) {
        self.buffer += amount;
        for depot in self.problem.depots() {
            self.amounts.rows[depot.row] += amount;
            self.amounts.cols[depot.col] += amount;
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
        wider.add_buffer(extra);
        wider
    }

    /// A line's supply or demand without any buffer.
    pub(crate) fn own_amount(&self, line: Line) -> Amount {
        match self.problem.twin(line) {
            Some(_) => self.amounts[line] - self.buffer,
            None => self.amounts[line],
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

    /// What the problem's line `place` exchanges with the dummy in `plan`.
    pub(crate) fn slack_of(&self, plan: &Plan, place: Line) -> Amount {
        match self.dummy {
            Some(dummy) if dummy.side != place.side => {
                plan.amount(self.holder_of(place).cell(dummy.index))
            }
            _ => 0,
        }
    }

    /// The cost to minimise: a profit is negated, and a forbidden route is M.
    #[inline]
    pub(crate) fn cost(&self, cell: Cell) -> Value {
        if !self.problem.size().holds(cell) {
            return self.added_cost(cell);
        }
        let written = self.problem.routes.cost(cell);
        Value::from_cost(written.map(|figure| self.problem.objective.cost_of(figure)))
    }

    /// The cells of `row` that are not M, from left to right, with their costs to minimise.
    #[inline]
    pub(crate) fn allowed_in(&self, row: usize) -> impl Iterator<Item = (Cell, Value)> {
        let objective = self.problem.objective;
        let is_written = row < self.problem.size().rows;
        let routes = is_written.then(|| self.problem.routes.leaving(row));
        let written = routes.into_iter().flatten().map(move |route| {
            let cost = objective.cost_of(route.cost);
            (route.cell, Value::from_cost(Some(cost)))
        });
        written.chain(self.added_in(row))
    }

    /// As [`Tableau::allowed_in`], but only the cells that Phase A added.
    pub(crate) fn added_in(&self, row: usize) -> impl Iterator<Item = (Cell, Value)> {
        let line = Line::row(row);
        // An added line meets only the dummy and, if it holds a place's own amount, that place's other line.
        let twin = self
            .place_of(line)
            .and_then(|place| self.problem.twin(place));
        let mut cols: Vec<usize> = match (self.role(line), twin) {
            (Role::Dummy, _) => (0..self.size().cols).collect(),
            (Role::Own(_), Some(twin)) => vec![twin.index],
            (Role::Place, Some(twin)) if self.holder_of(twin) != twin => {
                vec![self.holder_of(twin).index]
            }
            _ => Vec::new(),
        };
        if let Some(dummy) = self.dummy
            && dummy.side == Side::Col
        {
            cols.push(dummy.index);
        }
        let cells = cols.into_iter().map(move |col| Cell::new(row, col));
        cells
            .map(|cell| (cell, self.added_cost(cell)))
            .filter(|(_, cost)| !cost.holds_m())
    }

    /// The cost of a cell on a line that Phase A added.
    fn added_cost(&self, cell: Cell) -> Value {
        let Some(dummy) = self.dummy else {
            return Value::M;
        };
        let line = cell.line(dummy.side.other());
        let across = cell.line(dummy.side);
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
