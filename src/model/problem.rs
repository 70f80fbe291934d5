//! The problem as its author wrote it, checked.

use std::ops::Neg;

use super::grid::{Cell, Line, Side, Sides};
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

/// Where a place lies on the map. Only ever drawn, so a float will do.
pub(crate) type Point = [f64; 2];

/// A transportation problem: sources with supplies, destinations with demands, and a cost for each route.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Problem {
    pub(crate) title: Option<String>,
    pub(crate) objective: Objective,
    pub(crate) lines: Sides<Lines>,
    pub(crate) routes: Routes,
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
}

impl Problem {
    /// The number of sources and of destinations.
    pub(crate) fn size(&self) -> Sides<usize> {
        self.routes.size()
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
        self.lines[line.side]
            .slack_costs
            .as_ref()
            .map_or(Some(0), |costs| costs[line.index])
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
