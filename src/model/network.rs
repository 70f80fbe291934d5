//! A problem written as places and routes, and the checks that make it a [`Problem`].

use std::collections::HashMap;

use super::draft::{Draft, DraftCosts, WrittenLimits};
use super::figure::Figure;
use super::gainful_cycle::{Edge, gainful_cycle};
use super::grid::{Cell, Line, Side, Sides};
use super::number::Number;
use super::place_lines::{DraftRoute, Place, PlaceLines};
use super::plan::Plan;
use super::problem::{Network, Objective, Problem};
use super::remark::{Remark, Spot};
use super::sizes::check_network_size;
use crate::base::lang::{Phrase, phrase};
use crate::base::text::excerpt;

/// A longer cycle is cut short in a message.
const MOST_PLACES_NAMED: usize = 12;

#[derive(Clone, Debug, Default)]
pub(crate) struct NetworkDraft {
    pub title: Option<String>,
    pub objective: Objective,
    /// In the order of first mention.
    pub places: Vec<Place>,
    pub routes: Vec<DraftRoute>,
    /// From, to (positions in `places`) and amount.
    pub plan: Option<Vec<(usize, usize, Figure)>>,
}

impl NetworkDraft {
    /// The problem and the notices about its figures, or the first fault.
    pub(crate) fn build(self) -> Result<(Problem, Vec<Remark>), Remark> {
        self.refuse_idle_self_route()?;
        self.refuse_negative_throughput()?;
        let lines = PlaceLines::new(&self.places, &self.routes);
        let mut table = self
            .table(&lines)
            .map_err(|text| Spot::Whole.remark(text))?;
        table.plan = self.plan_cells(&lines)?;

        let as_written = |remark| lines.as_written(remark);
        let (mut problem, notices) = table.build().map_err(as_written)?;
        let notices = notices.into_iter().map(as_written).collect();
        problem.network = Some(Network {
            depots: lines.depots(),
            routes: lines.route_cells,
            bypasses: lines
                .bypasses
                .iter()
                .map(|bypass| bypass.destination)
                .collect(),
        });
        self.refuse_gainful_cycle(&problem)?;
        problem.plan = problem
            .plan
            .take()
            .map(|plan| shared_among_routes(&problem, plan));
        Ok((problem, notices))
    }

    /// The same problem as a table. Only one that the dense engine can solve is laid out as a matrix.
    fn table(&self, lines: &PlaceLines) -> Result<Draft, Phrase> {
        let size = lines.size();
        let mut costs = Vec::with_capacity(self.routes.len());
        let mut limits = Vec::new();
        for (&cell, route) in lines.route_cells.iter().zip(&self.routes) {
            costs.push((cell, route.cost));
            if route.limits != WrittenLimits::default() {
                limits.push((cell, route.limits));
            }
        }
        let free_cells = lines.depots().into_iter().chain(lines.bypass_exits());
        costs.extend(free_cells.map(|cell| (cell, Figure::ZERO)));
        let mut throughputs = Vec::new();
        for (col, &place) in lines.place_of.cols.iter().enumerate() {
            throughputs.extend(self.places[place].throughput.map(|figure| (col, figure)));
        }

        let costs = if limits.is_empty() && throughputs.is_empty() && lines.bypasses.is_empty() {
            check_network_size(size)?;
            let mut figures = vec![Figure::Forbidden; size.area()];
            for (cell, cost) in costs {
                figures[cell.row * size.cols + cell.col] = cost;
            }
            DraftCosts::Figures(figures)
        } else {
            DraftCosts::Listed(costs)
        };
        let mut table = Draft::new(size, costs);
        table.title.clone_from(&self.title);
        table.objective = self.objective;
        table.limits = limits;
        table.throughputs = throughputs;
        self.describe_lines(&mut table, lines);
        Ok(table)
    }

    /// Gives `table` the names, the amounts, the slack costs and the map.
    fn describe_lines(&self, table: &mut Draft, lines: &PlaceLines) {
        let bypasses: Vec<Place> = lines
            .bypasses
            .iter()
            .map(|bypass| bypass.as_place(&self.places))
            .collect();
        let places: Sides<Vec<&Place>> = Sides::from_fn(|side| {
            let written = lines.place_of[side]
                .iter()
                .map(|&place| &self.places[place]);
            written.chain(&bypasses).collect()
        });
        let size = table.size;
        let amount = |line: Line| places[line].amounts[line.side].unwrap_or(Figure::ZERO);
        table.amounts = Some(size.per_line(amount));
        for side in Side::BOTH {
            let names = places[side].iter().map(|place| place.name.clone());
            table.names[side] = Some(names.collect());
            let slack_costs = places[side].iter().map(|place| place.slack_costs[side]);
            if slack_costs.clone().any(|cost| cost.is_some()) {
                let or_free = slack_costs.map(|cost| cost.unwrap_or(Figure::ZERO));
                table.slack_costs[side] = Some(or_free.collect());
            }
        }
        if size.lines().all(|line| places[line].point.is_some()) {
            table.map = Some(size.per_line(|line| places[line].point.unwrap_or_default()));
        }
    }

    fn name(&self, place: usize) -> String {
        excerpt(&self.places[place].name)
    }

    fn route_name(&self, from: usize, to: usize) -> String {
        format!("{} → {}", self.name(from), self.name(to))
    }

    /// With limits, a route from a place to itself is the shortest of cycles. Without, it is a mistake.
    fn refuse_idle_self_route(&self) -> Result<(), Remark> {
        for (position, route) in self.routes.iter().enumerate() {
            if route.from == route.to && route.limits == WrittenLimits::default() {
                let route = self.route_name(route.from, route.to);
                return Err(Spot::Route(position).remark(phrase!(problem_route_to_itself, route)));
            }
        }
        Ok(())
    }

    /// A place that nothing reaches has no column, so the table would never see its throughput.
    fn refuse_negative_throughput(&self) -> Result<(), Remark> {
        let is_negative = |place: &Place| place.throughput.is_some_and(Figure::is_negative);
        match self.places.iter().position(is_negative) {
            Some(place) => {
                Err(Spot::PlaceThroughput(place).remark(phrase!(problem_negative_limit)))
            }
            None => Ok(()),
        }
    }

    /// Each entry stands on the first of the routes between its places.
    fn plan_cells(&self, lines: &PlaceLines) -> Result<Option<Vec<(Cell, Figure)>>, Remark> {
        let Some(plan) = &self.plan else {
            return Ok(None);
        };
        let mut first_route = HashMap::new();
        for (route, &cell) in self.routes.iter().zip(&lines.route_cells) {
            first_route.entry((route.from, route.to)).or_insert(cell);
        }
        let mut entries = Vec::with_capacity(plan.len());
        for (position, &(from, to, amount)) in plan.iter().enumerate() {
            let Some(&cell) = first_route.get(&(from, to)) else {
                let route = self.route_name(from, to);
                return Err(Spot::Plan(position).remark(phrase!(problem_no_such_route, route)));
            };
            entries.push((cell, amount));
        }
        Ok(Some(entries))
    }

    /// Goods sent round a cycle that gains money would gain without end, unless a limit stops them.
    fn refuse_gainful_cycle(&self, problem: &Problem) -> Result<(), Remark> {
        let cells = problem.network.iter().flat_map(|network| &network.routes);
        let mut edges = Vec::with_capacity(self.routes.len());
        for (route, (&cell, &DraftRoute { from, to, .. })) in cells.zip(&self.routes).enumerate() {
            let is_bounded = problem.routes.limits(cell).capacity.is_some()
                || problem.throughput(problem.ends(cell).col).is_some();
            if let Some(written) = problem.routes.cost(cell)
                && !is_bounded
            {
                let cost = self.objective.cost_of(written);
                edges.push(Edge {
                    route,
                    from,
                    to,
                    cost,
                });
            }
        }
        let Some(cycle) = gainful_cycle(self.places.len(), &edges) else {
            return Ok(());
        };

        let named = cycle.iter().take(MOST_PLACES_NAMED);
        let mut names: Vec<String> = named.map(|edge| self.name(edge.from)).collect();
        if cycle.len() > MOST_PLACES_NAMED {
            names.push("…".into());
        }
        names.push(self.name(cycle[0].from));
        let round = names.join(" → ");
        let cost: i128 = cycle.iter().map(|edge| i128::from(edge.cost)).sum();
        let total = Number::decimal(self.objective.cost_of(cost), problem.cost_scale);
        let objective = self.objective.key();
        let text = phrase!(problem_gainful_cycle, round, total, objective);
        Err(Spot::Route(cycle[0].route).remark(text))
    }
}

/// A written plan names only places. Where routes run side by side, its amount meets their minimums first, then
/// fills them from the cheapest, and the last takes whatever is left.
fn shared_among_routes(problem: &Problem, written: Plan) -> Plan {
    let mut side_by_side: HashMap<Cell, Vec<Cell>> = HashMap::new();
    for &cell in problem.network.iter().flat_map(|network| &network.routes) {
        side_by_side
            .entry(problem.ends(cell))
            .or_default()
            .push(cell);
    }
    let mut plan = Plan::default();
    for (first, mut left) in written.iter() {
        let mut cells = side_by_side
            .remove(&problem.ends(first))
            .unwrap_or_default();
        cells.sort_by_key(|&cell| {
            problem
                .routes
                .cost(cell)
                .map_or(i64::MAX, |cost| problem.objective.cost_of(cost))
        });
        let limits = cells
            .iter()
            .map(|&cell| (cell, problem.routes.limits(cell)));
        let minimums = limits
            .clone()
            .map(|(cell, limits)| (cell, Some(limits.minimum)));
        let capacities = limits.map(|(cell, limits)| (cell, limits.capacity));
        let the_rest = cells.last().map(|&cell| (cell, None));
        for (cell, up_to) in minimums.chain(capacities).chain(the_rest) {
            let amount = up_to.map_or(left, |up_to| left.min(up_to - plan.amount(cell)));
            left -= amount;
            plan.add(cell, amount);
            if let Some(exit) = problem.bypass_exit(cell) {
                plan.add(exit, amount);
            }
        }
    }
    plan
}
