//! A problem as a reader found it, and the checks that make it a [`Problem`].
//!
//! Every format goes through here, so the rules for numbers hold for all of them.

use super::cost_matrix::{CostCells, CostMatrix};
use super::figure::Figure;
use super::grid::{Cell, Line, Side, Sides};
use super::limits::Limits;
use super::number::Number;
use super::packed_figures::PackedFigures;
use super::plan::Plan;
use super::problem::{Aim, Lines, Objective, Point, Problem, Ship};
use super::remark::{Remark, Spot};
use super::route_list::{Route, RouteList};
use super::routes::Routes;
use super::scaling::{Scaler, common_scale};
use super::settings::MethodSettings;
use super::sizes::{check_lines, check_size};
use super::value::Amount;
use crate::base::lang::phrase;

#[derive(Clone, Debug)]
pub(crate) enum DraftCosts {
    /// Row by row.
    Figures(Vec<Figure>),
    /// The same, where there may be millions.
    Packed(PackedFigures),
    /// Already counted in `10^-scale`, for readers of large tables. Such a draft has no slack costs.
    Scaled { cells: CostCells, scale: u32 },
    /// Only the routes that exist, one for a cell at most.
    Listed(Vec<(Cell, Figure)>),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct WrittenLimits {
    pub minimum: Option<Figure>,
    pub capacity: Option<Figure>,
}

impl WrittenLimits {
    /// Leaves out a minimum of 0 and a capacity of `inf`, which limit nothing.
    pub(crate) fn new(minimum: Option<Figure>, capacity: Option<Figure>) -> Self {
        WrittenLimits {
            minimum: minimum.filter(|&figure| figure != Figure::ZERO),
            capacity: capacity.filter(|&figure| figure != Figure::Forbidden),
        }
    }
}

/// The reader vouches for the shape: every list is as long as `size` says.
#[derive(Clone, Debug)]
pub(crate) struct Draft {
    pub title: Option<String>,
    pub objective: Objective,
    pub size: Sides<usize>,
    /// S1, S2, … and D1, D2, … where `None`.
    pub names: Sides<Option<Vec<String>>>,
    /// `None` in an assignment problem.
    pub amounts: Option<Sides<Vec<Figure>>>,
    pub costs: DraftCosts,
    /// One for a cell at most.
    pub limits: Vec<(Cell, WrittenLimits)>,
    /// Of a network: columns, ascending, each with its throughput.
    pub throughputs: Vec<(usize, Figure)>,
    pub slack_costs: Sides<Option<Vec<Figure>>>,
    pub plan: Option<Vec<(Cell, Figure)>>,
    pub map: Option<Sides<Vec<Point>>>,
}

impl Draft {
    /// An assignment problem with these costs; the other fields can be set from there.
    pub(crate) fn new(size: Sides<usize>, costs: DraftCosts) -> Self {
        Draft {
            title: None,
            objective: Objective::Min,
            size,
            names: Sides::default(),
            amounts: None,
            costs,
            limits: Vec::new(),
            throughputs: Vec::new(),
            slack_costs: Sides::default(),
            plan: None,
            map: None,
        }
    }

    /// The name that a line has unless it is given one.
    pub(crate) fn default_name(line: Line) -> String {
        format!("{}{}", line.side.pick('S', 'D'), line.index + 1)
    }

    /// The problem and the notices about its figures, or the first fault.
    pub(crate) fn build(mut self) -> Result<(Problem, Vec<Remark>), Remark> {
        let check = match self.costs {
            DraftCosts::Listed(_) => check_lines,
            _ => check_size,
        };
        check(self.size.rows as u64, self.size.cols as u64)
            .map_err(|text| Spot::Whole.remark(text))?;
        let cost_scale = self.cost_scale();
        let amount_scale = self.amount_scale();
        let mut scaler = Scaler::new(cost_scale, amount_scale);

        let unlimited = self.take_routes(cost_scale, &mut scaler)?;
        let routes = self.with_limits(unlimited, &mut scaler)?;
        let lines = Sides {
            rows: self.take_lines(Side::Row, &mut scaler)?,
            cols: self.take_lines(Side::Col, &mut scaler)?,
        };
        let throughputs = self.scaled_throughputs(&mut scaler)?;
        let plan = self.scaled_plan(&mut scaler)?;
        let problem = Problem {
            title: self.title,
            objective: self.objective,
            lines,
            aim: Aim::Total,
            ship: Ship::All,
            routes,
            throughputs,
            cost_scale,
            amount_scale,
            plan,
            map: self.map,
            network: None,
            method: MethodSettings::default(),
        };
        Ok((problem, scaler.notices()))
    }

    fn cost_scale(&self) -> u32 {
        let slack_costs = self
            .slack_costs
            .rows
            .iter()
            .chain(&self.slack_costs.cols)
            .flatten()
            .copied();
        match &self.costs {
            DraftCosts::Scaled { scale, .. } => *scale,
            DraftCosts::Figures(costs) => common_scale(costs.iter().copied().chain(slack_costs)),
            DraftCosts::Packed(costs) => common_scale(costs.extremes().chain(slack_costs)),
            DraftCosts::Listed(routes) => {
                common_scale(routes.iter().map(|&(_, cost)| cost).chain(slack_costs))
            }
        }
    }

    fn amount_scale(&self) -> u32 {
        let planned = self.plan.iter().flatten().map(|(_, amount)| amount);
        let limits = self
            .limits
            .iter()
            .flat_map(|(_, limits)| limits.minimum.iter().chain(&limits.capacity));
        let throughputs = self.throughputs.iter().map(|(_, throughput)| throughput);
        let others = planned.chain(limits).chain(throughputs);
        match &self.amounts {
            Some(amounts) => common_scale(
                amounts
                    .rows
                    .iter()
                    .chain(&amounts.cols)
                    .chain(others)
                    .copied(),
            ),
            None => common_scale(others.copied().chain([Figure::ONE])),
        }
    }

    fn take_routes(&mut self, scale: u32, scaler: &mut Scaler) -> Result<Routes, Remark> {
        match std::mem::replace(&mut self.costs, DraftCosts::Figures(Vec::new())) {
            DraftCosts::Scaled { cells, .. } => {
                Ok(Routes::Matrix(CostMatrix::new(self.size, cells)))
            }
            DraftCosts::Figures(figures) => self.scaled_matrix(figures.into_iter(), scaler),
            DraftCosts::Packed(figures) => match figures.into_narrow_costs(scale) {
                Ok(cells) => Ok(Routes::Matrix(CostMatrix::new(self.size, cells))),
                Err(figures) => self.scaled_matrix(figures.iter(), scaler),
            },
            DraftCosts::Listed(figures) => {
                let mut routes = Vec::with_capacity(figures.len());
                for (cell, figure) in figures {
                    if let Some(cost) = scaler.cost(figure, self.objective, Spot::Cost(cell))? {
                        routes.push(Route {
                            cell,
                            cost,
                            limits: Limits::NONE,
                        });
                    }
                }
                Ok(Routes::List(RouteList::new(self.size, routes)))
            }
        }
    }

    fn scaled_matrix(
        &self,
        figures: impl Iterator<Item = Figure>,
        scaler: &mut Scaler,
    ) -> Result<Routes, Remark> {
        let mut cells = CostCells::with_capacity(self.size.area());
        for (cell, figure) in self.size.cells().zip(figures) {
            cells.push(scaler.cost(figure, self.objective, Spot::Cost(cell))?);
        }
        Ok(Routes::Matrix(CostMatrix::new(self.size, cells)))
    }

    /// `routes` as a list with their limits, if any has one.
    fn with_limits(&self, routes: Routes, scaler: &mut Scaler) -> Result<Routes, Remark> {
        let mut limited = Vec::new();
        for &(cell, written) in &self.limits {
            let limits = scaled_limits(cell, written, scaler)?;
            if limits.minimum > 0 && routes.cost(cell).is_none() {
                return Err(Spot::Minimum(cell).remark(phrase!(problem_minimum_without_route)));
            }
            if limits != Limits::NONE && routes.cost(cell).is_some() {
                limited.push((cell, limits));
            }
        }
        if limited.is_empty() {
            return Ok(routes);
        }
        let mut list: Vec<Route> = routes.iter().collect();
        for (cell, limits) in limited {
            let position = list.partition_point(|route| route.cell < cell);
            list[position].limits = limits;
        }
        Ok(Routes::List(RouteList::new(self.size, list)))
    }

    fn scaled_throughputs(&self, scaler: &mut Scaler) -> Result<Vec<(usize, Amount)>, Remark> {
        let mut throughputs = Vec::new();
        for &(col, figure) in &self.throughputs {
            let throughput = scaler.capacity(figure, Spot::Throughput(col))?;
            throughputs.extend(throughput.map(|amount| (col, amount)));
        }
        Ok(throughputs)
    }

    fn take_lines(&mut self, side: Side, scaler: &mut Scaler) -> Result<Lines, Remark> {
        let lines = self.size.lines_of(side);
        let mut amounts = Vec::with_capacity(self.size[side]);
        for line in lines.clone() {
            let figure = self.amounts.as_ref().map_or(Figure::ONE, |all| all[line]);
            amounts.push(scaler.amount(figure, Spot::Amount(line))?);
        }

        let mut slack_costs = None;
        if let Some(figures) = &self.slack_costs[side] {
            let costs = slack_costs.insert(Vec::with_capacity(figures.len()));
            for (line, &figure) in lines.clone().zip(figures) {
                // These are costs even where the cells hold profits.
                costs.push(scaler.cost(figure, Objective::Min, Spot::SlackCost(line))?);
            }
        }

        let names = match self.names[side].take() {
            Some(names) => names,
            None => lines.map(Draft::default_name).collect(),
        };
        Ok(Lines {
            names,
            amounts,
            slack_costs,
        })
    }

    fn scaled_plan(&self, scaler: &mut Scaler) -> Result<Option<Plan>, Remark> {
        let Some(entries) = &self.plan else {
            return Ok(None);
        };
        let mut plan = Plan::default();
        for (position, &(cell, figure)) in entries.iter().enumerate() {
            plan.add(cell, scaler.amount(figure, Spot::Plan(position))?);
        }
        Ok(Some(plan))
    }
}

fn scaled_limits(
    cell: Cell,
    written: WrittenLimits,
    scaler: &mut Scaler,
) -> Result<Limits, Remark> {
    let limits = Limits {
        minimum: scaler.amount(written.minimum.unwrap_or(Figure::ZERO), Spot::Minimum(cell))?,
        capacity: scaler.capacity(
            written.capacity.unwrap_or(Figure::Forbidden),
            Spot::Capacity(cell),
        )?,
    };
    match limits.capacity {
        Some(capacity) if capacity < limits.minimum => {
            let [minimum, capacity] =
                [limits.minimum, capacity].map(|it| Number::decimal(it, scaler.amount_scale));
            Err(Spot::Minimum(cell).remark(phrase!(
                problem_minimum_above_capacity,
                minimum,
                capacity
            )))
        }
        _ => Ok(limits),
    }
}
