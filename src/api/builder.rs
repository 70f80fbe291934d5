//! A problem from values in memory.

use super::error::Error;
use super::parts::{AMOUNTS, Goal, SLACK_COSTS, figure};
use super::problem::Problem;
use crate::model::{
    Aim, Cell, Draft, DraftCosts, Figure, Number, Objective, Ship, Side, Sides, Spot, WrittenLimits,
};

/// Collects the parts of a [`Problem`]. [`Problem::builder`] makes one.
///
/// ```
/// use cartage::{Number, Objective, Problem};
///
/// let profits = [["2.5".parse()?, Number::M], [3.into(), 1.into()]];
/// let problem = Problem::builder(profits)
///     .objective(Objective::Max)
///     .sources(["Turin", "Geneva"])
///     .supply([10, 8])
///     .demand([12, 4])
///     .build()?;
/// assert_eq!(problem.solve()?.total, 36.into());
///
/// let error = Problem::builder([[1, 2]]).supply([3]).demand([4, -1]).build().unwrap_err();
/// assert_eq!(error.to_string(), "demand[1]: a demand cannot be negative");
/// # Ok::<(), cartage::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct ProblemBuilder {
    costs: WrittenMatrix,
    capacity: Option<WrittenMatrix>,
    minimum: Option<WrittenMatrix>,
    goal: Goal,
    names: Sides<Option<Vec<String>>>,
    amounts: Sides<Option<Written>>,
    slack_costs: Sides<Option<Written>>,
}

/// `None` is a number of which M is only a part.
type Written = Vec<Option<Figure>>;

#[derive(Clone, Debug)]
struct WrittenMatrix {
    /// Row by row.
    figures: Written,
    row_lengths: Vec<usize>,
}

impl WrittenMatrix {
    fn new(rows: impl IntoIterator<Item = impl IntoIterator<Item = impl Into<Number>>>) -> Self {
        let mut written = Vec::new();
        let mut row_lengths = Vec::new();
        for row in rows {
            let before = written.len();
            written.extend(figures(row));
            row_lengths.push(written.len() - before);
        }
        WrittenMatrix {
            figures: written,
            row_lengths,
        }
    }

    fn checked(self, name: &str, size: Sides<usize>) -> Result<Vec<Figure>, Error> {
        check_length(name, self.row_lengths.len(), Side::Row, size)?;
        for (row, &length) in self.row_lengths.iter().enumerate() {
            check_length(&format!("{name}[{row}]"), length, Side::Col, size)?;
        }
        self.figures.into_iter().map(figure).collect()
    }
}

fn figures(
    numbers: impl IntoIterator<Item = impl Into<Number>>,
) -> impl Iterator<Item = Option<Figure>> {
    numbers.into_iter().map(|number| Figure::of(number.into()))
}

fn spot_name(spot: Spot) -> Option<String> {
    Some(match spot {
        Spot::Cost(cell) => format!("costs[{}][{}]", cell.row, cell.col),
        Spot::Capacity(cell) => format!("capacity[{}][{}]", cell.row, cell.col),
        Spot::Minimum(cell) => format!("minimum[{}][{}]", cell.row, cell.col),
        Spot::Amount(line) => format!("{}[{}]", AMOUNTS[line.side], line.index),
        Spot::SlackCost(line) => format!("{}[{}]", SLACK_COSTS[line.side], line.index),
        _ => return None,
    })
}

impl Problem {
    /// Begins a problem with these costs: a row for each source, and [`Number::M`] where there is no route.
    pub fn builder(
        costs: impl IntoIterator<Item = impl IntoIterator<Item = impl Into<Number>>>,
    ) -> ProblemBuilder {
        ProblemBuilder {
            costs: WrittenMatrix::new(costs),
            capacity: None,
            minimum: None,
            goal: Goal::default(),
            names: Sides::default(),
            amounts: Sides::default(),
            slack_costs: Sides::default(),
        }
    }
}

impl ProblemBuilder {
    /// What each source holds. With no supply and no demand, every figure is 1: an assignment problem.
    pub fn supply(mut self, amounts: impl IntoIterator<Item = impl Into<Number>>) -> Self {
        self.amounts.rows = Some(figures(amounts).collect());
        self
    }

    /// What each destination needs. The total may differ from the supply's; see [`Ship`].
    pub fn demand(mut self, amounts: impl IntoIterator<Item = impl Into<Number>>) -> Self {
        self.amounts.cols = Some(figures(amounts).collect());
        self
    }

    /// The names of the sources, in place of S1, S2, …
    pub fn sources(mut self, names: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.names.rows = Some(names.into_iter().map(Into::into).collect());
        self
    }

    /// The names of the destinations, in place of D1, D2, …
    pub fn destinations(mut self, names: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.names.cols = Some(names.into_iter().map(Into::into).collect());
        self
    }

    /// Under [`Objective::Max`], the figures in the cells are profits.
    pub fn objective(mut self, objective: Objective) -> Self {
        self.goal.objective = objective;
        self
    }

    /// The most that each route carries, with [`Number::M`] where there is no limit.
    ///
    /// ```
    /// use cartage::{Number, Problem};
    ///
    /// let problem = Problem::builder([[1, 4], [3, 2]])
    ///     .supply([10, 10])
    ///     .demand([10, 10])
    ///     .capacity([[6.into(), Number::M], [Number::M, Number::M]]);
    /// let solution = problem.clone().build()?.solve()?;
    /// assert_eq!(solution.total, 46.into());
    /// assert_eq!(solution.shipments[0].capacity, Some(6.into()));
    ///
    /// assert_eq!(problem.clone().minimum([[0, 5], [0, 0]]).build()?.solve()?.total, 50.into());
    ///
    /// let error = problem.minimum([[7, 0], [0, 0]]).build().unwrap_err();
    /// assert!(error.to_string().starts_with("minimum[0][0]: "));
    /// # Ok::<(), cartage::Error>(())
    /// ```
    pub fn capacity(
        mut self,
        rows: impl IntoIterator<Item = impl IntoIterator<Item = impl Into<Number>>>,
    ) -> Self {
        self.capacity = Some(WrittenMatrix::new(rows));
        self
    }

    /// The least that each route carries.
    pub fn minimum(
        mut self,
        rows: impl IntoIterator<Item = impl IntoIterator<Item = impl Into<Number>>>,
    ) -> Self {
        self.minimum = Some(WrittenMatrix::new(rows));
        self
    }

    /// For each source, the cost of a unit that stays there: 0 unless given. With [`Number::M`], none may stay.
    pub fn surplus_cost(mut self, costs: impl IntoIterator<Item = impl Into<Number>>) -> Self {
        self.slack_costs.rows = Some(figures(costs).collect());
        self
    }

    /// For each destination, the cost of a unit that it goes without: 0 unless given. [`Number::M`] forbids that.
    pub fn shortage_cost(mut self, costs: impl IntoIterator<Item = impl Into<Number>>) -> Self {
        self.slack_costs.cols = Some(figures(costs).collect());
        self
    }

    /// How much is shipped: [`Ship::All`] unless told.
    ///
    /// ```
    /// use cartage::{Problem, Ship};
    ///
    /// let problem = Problem::builder([[2, 9]]).supply([10]).demand([4, 6]).shortage_cost([5, 5]);
    /// let solution = problem.ship(Ship::Paying).build()?.solve()?;
    /// assert_eq!(solution.unmet_demand, [0.into(), 6.into()]);
    /// assert_eq!(solution.total, 38.into());
    /// # Ok::<(), cartage::Error>(())
    /// ```
    pub fn ship(mut self, ship: Ship) -> Self {
        self.goal.ship = ship;
        self
    }

    /// The figures are travel times. The best plan's slowest route is as fast as can be, and of such plans it has the
    /// least sum of time × amount. This goes with neither [`Objective::Max`] nor [`Ship::Paying`].
    ///
    /// ```
    /// let solution = cartage::Problem::builder([[1, 5], [5, 8]]).shortest_time().build()?.solve()?;
    /// assert_eq!(solution.longest, Some(5.into()));
    /// assert_eq!(solution.total, 10.into());
    /// # Ok::<(), cartage::Error>(())
    /// ```
    pub fn shortest_time(mut self) -> Self {
        self.goal.aim = Aim::Time;
        self
    }

    /// Checks the parts against each other.
    ///
    /// # Errors
    /// A list of the wrong length, a negative amount, a supply without a demand, a minimum above its capacity, a goal
    /// that has no meaning, or a table past the limits.
    pub fn build(self) -> Result<Problem, Error> {
        let size = Sides {
            rows: self.costs.row_lengths.len(),
            cols: self.costs.row_lengths.first().copied().unwrap_or(0),
        };
        let costs = self.costs.checked("costs", size)?;
        let mut draft = Draft::new(size, DraftCosts::Figures(costs));
        let amounts = checked_lists(self.amounts, AMOUNTS, size)?;
        for side in Side::BOTH {
            if let Some(names) = &self.names[side] {
                check_length(
                    side.pick("sources", "destinations"),
                    names.len(),
                    side,
                    size,
                )?;
            }
        }
        draft.amounts = match (amounts.rows, amounts.cols) {
            (Some(rows), Some(cols)) => Some(Sides { rows, cols }),
            (None, None) => None,
            _ => {
                return Err(Error::bad_input(
                    "give both a supply and a demand, or neither",
                ));
            }
        };
        draft.objective = self.goal.objective;
        draft.names = self.names;
        draft.slack_costs = checked_lists(self.slack_costs, SLACK_COSTS, size)?;
        draft.limits = checked_limits(self.minimum, self.capacity, size)?;
        self.goal.finish(draft.build(), spot_name)
    }
}

fn checked_lists(
    mut lists: Sides<Option<Written>>,
    names: Sides<&str>,
    size: Sides<usize>,
) -> Result<Sides<Option<Vec<Figure>>>, Error> {
    let mut checked = Sides::default();
    for side in Side::BOTH {
        if let Some(list) = lists[side].take() {
            check_length(names[side], list.len(), side, size)?;
            checked[side] = Some(list.into_iter().map(figure).collect::<Result<_, _>>()?);
        }
    }
    Ok(checked)
}

fn checked_limits(
    minimum: Option<WrittenMatrix>,
    capacity: Option<WrittenMatrix>,
    size: Sides<usize>,
) -> Result<Vec<(Cell, WrittenLimits)>, Error> {
    let minimums = minimum.map_or(Ok(Vec::new()), |matrix| matrix.checked("minimum", size))?;
    let capacities = capacity.map_or(Ok(Vec::new()), |matrix| matrix.checked("capacity", size))?;
    let mut limited = Vec::new();
    for (position, cell) in size
        .cells()
        .take(minimums.len().max(capacities.len()))
        .enumerate()
    {
        let limits = WrittenLimits::new(
            minimums.get(position).copied(),
            capacities.get(position).copied(),
        );
        if limits != WrittenLimits::default() {
            limited.push((cell, limits));
        }
    }
    Ok(limited)
}

/// `list` must have an entry for each line on `side`.
fn check_length(list: &str, length: usize, side: Side, size: Sides<usize>) -> Result<(), Error> {
    if length == size[side] {
        return Ok(());
    }
    let Sides { rows, cols } = size;
    Err(Error::bad_input(format!(
        "{list} has length {length}, but the table is {rows} by {cols}"
    )))
}
