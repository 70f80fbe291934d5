//! A problem written as places and routes, and the checks that make it a [`Problem`].

use std::collections::HashSet;

use super::draft::{Draft, DraftCosts};
use super::figure::Figure;
use super::gainful_cycle::{Edge, gainful_cycle};
use super::grid::{Cell, Line, Side, Sides};
use super::limits::check_network_size;
use super::number::Number;
use super::problem::{Network, Objective, Point, Problem};
use super::remark::{Remark, Spot};
use crate::base::lang::phrase;
use crate::base::text::excerpt;

/// A longer cycle is cut short in a message.
const MOST_PLACES_NAMED: usize = 12;

#[derive(Clone, Debug, Default)]
pub(crate) struct Place {
    pub name: String,
    /// Its supply (rows) and its demand (columns), where written.
    pub amounts: Sides<Option<Figure>>,
    /// Its surplus cost (rows) and its shortage cost (columns), where written.
    pub slack_costs: Sides<Option<Figure>>,
    pub point: Option<Point>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct NetworkDraft {
    pub title: Option<String>,
    pub objective: Objective,
    /// In the order of first mention.
    pub places: Vec<Place>,
    /// From, to (positions in `places`) and unit cost.
    pub routes: Vec<(usize, usize, Figure)>,
    /// From, to and amount.
    pub plan: Option<Vec<(usize, usize, Figure)>>,
}

/// A place that sends has a row, and one that receives has a column. A transshipment point has both.
struct PlaceLines {
    /// Per line, its place.
    place_of: Sides<Vec<usize>>,
    /// Per place, its row and its column.
    lines_of: Vec<Sides<Option<usize>>>,
}

impl PlaceLines {
    fn new(draft: &NetworkDraft) -> Self {
        let mut needs_line = Vec::with_capacity(draft.places.len());
        for place in &draft.places {
            needs_line.push(Sides::from_fn(|side| place.amounts[side].is_some()));
        }
        for &(from, to, _) in &draft.routes {
            needs_line[from].rows = true;
            needs_line[to].cols = true;
        }

        let mut place_of = Sides::<Vec<usize>>::default();
        let mut lines_of = vec![Sides::default(); draft.places.len()];
        for (place, needs) in needs_line.iter().enumerate() {
            for side in Side::BOTH {
                if needs[side] {
                    lines_of[place][side] = Some(place_of[side].len());
                    place_of[side].push(place);
                }
            }
        }
        PlaceLines { place_of, lines_of }
    }

    fn size(&self) -> Sides<usize> {
        Sides::from_fn(|side| self.place_of[side].len())
    }

    fn cell(&self, from: usize, to: usize) -> Option<Cell> {
        Some(Cell::new(
            self.lines_of[from].rows?,
            self.lines_of[to].cols?,
        ))
    }

    fn depots(&self) -> Vec<Cell> {
        let places = 0..self.lines_of.len();
        places.filter_map(|place| self.cell(place, place)).collect()
    }

    /// A remark about the table, as one about the places and routes that were written.
    fn as_written(&self, remark: Remark, network: &Network) -> Remark {
        let spot = match remark.spot {
            Spot::Cost(cell) => match network.routes.iter().position(|&route| route == cell) {
                Some(position) => Spot::Route(position),
                None => Spot::Whole,
            },
            Spot::Amount(line) => Spot::PlaceAmount(line.side, self.place_of[line]),
            Spot::SlackCost(line) => Spot::PlaceSlackCost(line.side, self.place_of[line]),
            other => other,
        };
        spot.remark(remark.text)
    }
}

impl NetworkDraft {
    /// The problem and the notices about its figures, or the first fault.
    pub(crate) fn build(self) -> Result<(Problem, Vec<Remark>), Remark> {
        let lines = PlaceLines::new(&self);
        check_network_size(lines.size()).map_err(|text| Spot::Whole.remark(text))?;
        let network = Network {
            routes: self.route_cells(&lines)?,
            depots: lines.depots(),
        };
        let mut table = self.table(&lines, &network);
        table.plan = self.plan_cells(&lines, &network)?;

        let as_written = |remark| lines.as_written(remark, &network);
        let (mut problem, notices) = table.build().map_err(as_written)?;
        let notices = notices.into_iter().map(as_written).collect();
        self.refuse_gainful_cycle(&problem, &network)?;
        problem.network = Some(network);
        Ok((problem, notices))
    }

    /// The same problem as a table, with M where there is no route.
    fn table(&self, lines: &PlaceLines, network: &Network) -> Draft {
        let size = lines.size();
        let mut costs = vec![Figure::Forbidden; size.area()];
        for (cell, &(_, _, cost)) in network.routes.iter().zip(&self.routes) {
            costs[cell.row * size.cols + cell.col] = cost;
        }
        for cell in &network.depots {
            costs[cell.row * size.cols + cell.col] = Figure::ZERO;
        }

        let places = size.per_line(|line| &self.places[lines.place_of[line]]);
        let mut table = Draft::new(size, DraftCosts::Figures(costs));
        table.title.clone_from(&self.title);
        table.objective = self.objective;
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
        table
    }

    fn name(&self, place: usize) -> String {
        excerpt(&self.places[place].name)
    }

    fn route_name(&self, from: usize, to: usize) -> String {
        format!("{} → {}", self.name(from), self.name(to))
    }

    fn route_cells(&self, lines: &PlaceLines) -> Result<Vec<Cell>, Remark> {
        let mut cells = Vec::with_capacity(self.routes.len());
        let mut seen = HashSet::new();
        for (position, &(from, to, _)) in self.routes.iter().enumerate() {
            let spot = Spot::Route(position);
            if from == to {
                let route = self.route_name(from, to);
                return Err(spot.remark(phrase!(problem_route_to_itself, route)));
            }
            if !seen.insert((from, to)) {
                let route = self.route_name(from, to);
                return Err(spot.remark(phrase!(problem_route_twice, route)));
            }
            cells.extend(lines.cell(from, to));
        }
        Ok(cells)
    }

    fn plan_cells(
        &self,
        lines: &PlaceLines,
        network: &Network,
    ) -> Result<Option<Vec<(Cell, Figure)>>, Remark> {
        let Some(plan) = &self.plan else {
            return Ok(None);
        };
        let routes: HashSet<&Cell> = network.routes.iter().collect();
        let mut entries = Vec::with_capacity(plan.len());
        for (position, &(from, to, amount)) in plan.iter().enumerate() {
            let Some(cell) = lines.cell(from, to).filter(|cell| routes.contains(cell)) else {
                let route = self.route_name(from, to);
                return Err(Spot::Plan(position).remark(phrase!(problem_no_such_route, route)));
            };
            entries.push((cell, amount));
        }
        Ok(Some(entries))
    }

    /// Goods sent round a cycle that gains money would gain without end.
    fn refuse_gainful_cycle(&self, problem: &Problem, network: &Network) -> Result<(), Remark> {
        let mut edges = Vec::with_capacity(self.routes.len());
        for (route, &(from, to, _)) in self.routes.iter().enumerate() {
            if let Some(written) = problem.routes.cost(network.routes[route]) {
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
