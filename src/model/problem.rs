//! The problem as its author wrote it, checked.

use std::ops::Neg;

use super::grid::{Cell, Line, Side, Sides};
use super::limits::Limits;
use super::number::Number;
use super::plan::Plan;
use super::routes::Routes;
use super::settings::MethodSettings;
use super::value::Amount;

/// Whether the figures in the cells are costs or profits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Objective {
    /// Ship at the least cost.
    #[default]
    Min,
    /// Ship for the greatest profit.
    Max,
}

impl Objective {
    /// The spelling in files and JSON.
    pub(crate) fn key(self) -> &'static str {
        match self {
            Objective::Min => "min",
            Objective::Max => "max",
        }
    }

    /// A figure as written becomes a cost to minimise, and the other way round: a profit changes its sign.
    #[inline]
    pub(crate) fn cost_of<T: Neg<Output = T>>(self, figure: T) -> T {
        match self {
            Objective::Min => figure,
            Objective::Max => -figure,
        }
    }
}

/// What makes a plan best. [`Objective`] is public and cannot grow, so this stands beside it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Aim {
    #[default]
    Total,
    /// The figures are times. The slowest route in use counts first, and only then the total.
    Time,
}

/// How much is shipped.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Ship {
    /// The smaller of total supply and total demand, or else there is no plan.
    #[default]
    All,
    /// As much as the routes allow.
    Most,
    /// Only what pays: any unit may stay behind or go unmet, at its surplus or shortage cost.
    Paying,
}

impl Ship {
    pub(crate) const ALL: [Ship; 3] = [Ship::All, Ship::Most, Ship::Paying];

    /// The spelling in files, flags and JSON.
    pub(crate) fn key(self) -> &'static str {
        match self {
            Ship::All => "all",
            Ship::Most => "most",
            Ship::Paying => "paying",
        }
    }
}

/// Where a place lies on the map. Only ever drawn, so a float will do.
pub(crate) type Point = [f64; 2];

/// A transportation problem: sources with supplies, destinations with demands, and a cost for each route.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Problem {
    pub(crate) title: Option<String>,
    pub(crate) objective: Objective,
    /// Whoever sets this or `ship` calls [`Problem::check_aim`].
    pub(crate) aim: Aim,
    pub(crate) ship: Ship,
    pub(crate) lines: Sides<Lines>,
    pub(crate) routes: Routes,
    /// Columns of depots, ascending, each with the most that may arrive there.
    pub(crate) throughputs: Vec<(usize, Amount)>,
    /// Costs, surplus and shortage costs included, are counted in `10^-cost_scale`.
    pub(crate) cost_scale: u32,
    /// Supplies, demands and the plan are counted in `10^-amount_scale`.
    pub(crate) amount_scale: u32,
    /// The plan that is run today: its cells above 0. It need not add up.
    pub(crate) plan: Option<Plan>,
    pub(crate) map: Option<Sides<Vec<Point>>>,
    /// Present where the problem was written as routes.
    pub(crate) network: Option<Network>,
    /// How its author wants it solved by hand.
    pub(crate) method: MethodSettings,
}

/// The sources, or the destinations.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Lines {
    pub names: Vec<String>,
    /// Supplies or demands. In a network, each place's own, without a buffer.
    pub amounts: Vec<Amount>,
    /// Per unit, `surplus_cost` for sources and `shortage_cost` for destinations; an inner `None` is M.
    pub slack_costs: Option<Vec<Option<i64>>>,
}

/// What a network adds to its matrix, whose rows are the places that send and columns those that receive.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Network {
    /// The routes, in the order written.
    pub routes: Vec<Cell>,
    /// Each transshipment point's own cell, where its row meets its column, in index order. It costs 0.
    pub depots: Vec<Cell>,
    /// The column that each bypass leads to. Bypasses are the last rows and columns: see `place_lines.rs`.
    pub bypasses: Vec<usize>,
}

impl Problem {
    /// The number of rows and of columns, bypasses included.
    pub(crate) fn size(&self) -> Sides<usize> {
        self.routes.size()
    }

    /// The number of rows and of columns that stand for places. They come before the bypasses.
    pub(crate) fn places(&self) -> Sides<usize> {
        Sides::from_fn(|side| self.size()[side] - self.bypasses().len())
    }

    fn bypasses(&self) -> &[usize] {
        self.network
            .as_ref()
            .map_or(&[], |network| &network.bypasses)
    }

    /// For a route that enters a bypass, the cell by which it goes on.
    pub(crate) fn bypass_exit(&self, route: Cell) -> Option<Cell> {
        let number = route.col.checked_sub(self.places().cols)?;
        Some(Cell::new(
            self.places().rows + number,
            *self.bypasses().get(number)?,
        ))
    }

    /// The row and the column of the places that `route` joins.
    pub(crate) fn ends(&self, route: Cell) -> Cell {
        let exit = self.bypass_exit(route).unwrap_or(route);
        Cell::new(route.row, exit.col)
    }

    /// The limits of `route` for a file. A route from a place to itself is read only with a limit, so one that has
    /// lost its own, as a forbidden route does, is closed.
    pub(crate) fn limits_to_write(&self, route: Cell) -> Limits {
        let mut limits = self.routes.limits(route);
        if limits == Limits::NONE && self.is_depot(self.ends(route)) {
            limits.capacity = Some(0);
        }
        limits
    }

    pub(crate) fn throughput(&self, col: usize) -> Option<Amount> {
        let position = self
            .throughputs
            .binary_search_by_key(&col, |&(col, _)| col)
            .ok()?;
        Some(self.throughputs[position].1)
    }

    /// Whether any route or place has a limit.
    pub(crate) fn has_limits(&self) -> bool {
        self.routes.has_limits() || !self.throughputs.is_empty()
    }

    /// A copy with other routes between the same places.
    pub(crate) fn with_routes(&self, routes: Routes) -> Problem {
        Problem {
            routes,
            title: self.title.clone(),
            lines: self.lines.clone(),
            throughputs: self.throughputs.clone(),
            plan: self.plan.clone(),
            map: self.map.clone(),
            network: self.network.clone(),
            method: self.method.clone(),
            ..*self
        }
    }

    pub(crate) fn name(&self, line: Line) -> &str {
        &self.lines[line.side].names[line.index]
    }

    /// A supply or a demand.
    pub(crate) fn amount(&self, line: Line) -> Amount {
        self.lines[line.side].amounts[line.index]
    }

    /// Total supply or total demand.
    pub(crate) fn total_amount(&self, side: Side) -> Amount {
        self.lines[side].amounts.iter().sum()
    }

    /// The cost of a unit that this line keeps or goes without: 0 unless given, and `None` for M.
    pub(crate) fn slack_cost(&self, line: Line) -> Option<i64> {
        let cost = self.written_slack_cost(line)?;
        // What stays behind takes no time.
        Some(if self.aim == Aim::Time { 0 } else { cost })
    }

    /// The same, even where the aim ignores it.
    pub(crate) fn written_slack_cost(&self, line: Line) -> Option<i64> {
        let costs = self.lines[line.side].slack_costs.as_ref();
        costs.map_or(Some(0), |costs| costs[line.index])
    }

    /// The amount 1, where it can be counted in this problem's scale at all.
    pub(crate) fn one_unit(&self) -> Option<Amount> {
        10_i128.checked_pow(self.amount_scale)
    }

    /// Whether every supply and demand is 1.
    pub(crate) fn is_assignment(&self) -> bool {
        let mut amounts = self
            .lines
            .rows
            .amounts
            .iter()
            .chain(&self.lines.cols.amounts);
        self.network.is_none() && amounts.all(|&amount| Some(amount) == self.one_unit())
    }

    /// The own cells of the transshipment points.
    pub(crate) fn depots(&self) -> &[Cell] {
        self.network.as_ref().map_or(&[], |network| &network.depots)
    }

    pub(crate) fn is_depot(&self, cell: Cell) -> bool {
        self.depots().binary_search(&cell).is_ok()
    }

    /// A transshipment point's line on the other side: its column if `line` is its row.
    pub(crate) fn twin(&self, line: Line) -> Option<Line> {
        // Rows and columns are both in the order of first mention, so the own cells ascend on either side.
        let at = self
            .depots()
            .binary_search_by_key(&line, |cell| cell.line(line.side))
            .ok()?;
        Some(self.depots()[at].line(line.side.other()))
    }

    pub(crate) fn show_amount(&self, amount: Amount) -> Number {
        Number::decimal(amount, self.amount_scale)
    }

    /// A stored cost as it was written: `None` is M.
    pub(crate) fn show_written(&self, cost: Option<i64>) -> Number {
        match cost {
            Some(units) => Number::decimal(units, self.cost_scale),
            None => Number::M,
        }
    }
}
