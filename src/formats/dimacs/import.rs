//! Turns nodes and arcs into places and routes.

use std::collections::HashMap;

use super::figures::{negated, number};
use super::graph::{Arc, Graph, Supply};
use super::routes::needed_if_unlimited;
use crate::base::lang::phrase;
use crate::formats::Diagnostic;
use crate::formats::imported::Imported;
use crate::formats::routes::{Namesakes, NetworkBuilder, Repeats, RouteSpots, Unstated};
use crate::model::{
    DraftRoute, Figure, Objective, Ship, Side, WrittenLimits, drop_idle_capacities,
};

/// `wanted` overrides the file's objective.
pub(super) fn import(graph: Graph<'_>, wanted: Option<Objective>) -> Result<Imported, Diagnostic> {
    let own_objective = if graph.notes.negated {
        Objective::Max
    } else {
        Objective::Min
    };
    let objective = wanted.unwrap_or(own_objective);

    let locate = |line, message| graph.fault(line, message);
    let mut importer = Importer {
        graph: &graph,
        nodes: Vec::new(),
        routes: NetworkBuilder::new(Namesakes::OnePlace, &locate),
    };
    importer.add_places();
    importer.add_amounts()?;
    importer.add_arcs(objective)?;

    let unstated = Unstated::Amount(Figure::whole(graph.is_assignment().into()));
    let mut imported = importer
        .routes
        .build(objective, unstated, phrase!(dimacs_how))?;
    for side in Side::BOTH {
        let slack_costs = &mut imported.problem.lines[side].slack_costs;
        slack_costs.take_if(|costs| costs.iter().all(|&cost| cost == Some(0)));
    }
    imported.pursue(graph.notes.goal, wanted)
}

struct Importer<'a, 't> {
    graph: &'a Graph<'t>,
    /// Each place's node, in rising order.
    nodes: Vec<u32>,
    routes: NetworkBuilder<'a, &'t str>,
}

impl<'t> Importer<'_, 't> {
    /// `None` for a dummy. A gate is part of the place that it leads to.
    fn place(&self, node: u32) -> Option<usize> {
        let node = self.graph.notes.gates.get(&node).unwrap_or(&node);
        self.nodes.binary_search(node).ok()
    }

    /// Every node that a line mentions is a place, except for dummies and gates.
    fn add_places(&mut self) {
        let graph = self.graph;
        let mut first_lines = HashMap::new();
        for supply in &graph.supplies {
            first_lines.entry(supply.node).or_insert(supply.line);
        }
        for arc in &graph.arcs {
            for node in arc.ends {
                first_lines.entry(node).or_insert(arc.line);
            }
        }
        self.nodes.extend(first_lines.keys());
        let notes = &graph.notes;
        self.nodes
            .retain(|node| !notes.dummies.contains(node) && !notes.gates.contains_key(node));
        self.nodes.sort_unstable();
        for node in &self.nodes {
            let name = match graph.notes.names.get(node) {
                Some(&name) => name.to_owned(),
                None => node.to_string(),
            };
            self.routes.add_place(name, first_lines[node]);
        }
    }

    fn add_amounts(&mut self) -> Result<(), Diagnostic> {
        let graph = self.graph;
        let of_dummy = graph
            .supplies
            .iter()
            .find(|supply| graph.notes.dummies.contains(&supply.node));
        let slack_side = of_dummy.map(|supply| side_of(supply).other());
        for supply in stated_supplies(graph)? {
            let Some(place) = self.place(supply.node) else {
                continue;
            };
            let side = side_of(&supply);
            let amount = side.pick(supply.amount, negated(supply.amount));
            self.routes.set_amount(place, side, amount, supply.line)?;
            // A place may keep or lack nothing, unless an arc joins it to a dummy.
            if slack_side == Some(side) || graph.notes.goal.ship != Ship::All {
                self.routes.set_slack_cost(place, side, Figure::Forbidden);
            }
        }
        Ok(())
    }

    fn add_arcs(&mut self, objective: Objective) -> Result<(), Diagnostic> {
        let mut routes = Vec::with_capacity(self.graph.arcs.len());
        let mut lines = Vec::with_capacity(self.graph.arcs.len());
        for arc in &self.graph.arcs {
            if let Some(route) = self.read_arc(arc)? {
                routes.push(route);
                lines.push(arc.line);
            }
        }
        drop_idle_capacities(&self.routes.amounts(), &mut routes, objective);
        self.routes.repeats = Repeats::Usual;
        let every_one = || (0..routes.len()).collect();
        for position in needed_if_unlimited(&routes, objective).unwrap_or_else(every_one) {
            let mut route = routes[position];
            // Only a limit makes a route from a place to itself; a huge capacity is none.
            if route.from == route.to && route.limits == WrittenLimits::default() {
                route.limits.capacity = Some(Figure::Huge { negative: false });
            }
            self.routes
                .add_route(route, RouteSpots::at(lines[position]))?;
        }
        Ok(())
    }

    /// The route that `arc` is, unless it stands for a figure of one place.
    fn read_arc(&mut self, arc: &Arc<'t>) -> Result<Option<DraftRoute>, Diagnostic> {
        let notes = &self.graph.notes;
        let is_gate = notes.gates.contains_key(&arc.ends[0]);
        match arc.ends.map(|node| self.place(node)) {
            [Some(from), Some(to)] if !is_gate => {
                let cost = if notes.negated {
                    negated(arc.cost)
                } else {
                    arc.cost
                };
                return Ok(Some(DraftRoute {
                    from,
                    to,
                    cost,
                    limits: arc.limits,
                }));
            }
            _ if arc.limits.minimum.is_some() => {
                return Err(self.graph.fault(arc.line, phrase!(dimacs_own_arc_changed)));
            }
            [Some(from), Some(to)] if from != to || arc.cost != Figure::ZERO => {
                return Err(self.graph.fault(arc.line, phrase!(dimacs_own_arc_changed)));
            }
            [Some(place), Some(_)] => {
                if let Some(most) = arc.limits.capacity {
                    self.routes.set_throughput(place, most, arc.line);
                }
            }
            [Some(from), None] => self.routes.set_slack_cost(from, Side::Row, arc.cost),
            [None, Some(to)] => self.routes.set_slack_cost(to, Side::Col, arc.cost),
            [None, None] => {}
        }
        Ok(None)
    }
}

fn side_of(supply: &Supply<'_>) -> Side {
    if supply.amount.is_negative() {
        Side::Col
    } else {
        Side::Row
    }
}

/// The `n` lines other than 0. Where a note gives a node's supply and its demand, those replace their difference.
fn stated_supplies<'t>(graph: &Graph<'t>) -> Result<Vec<Supply<'t>>, Diagnostic> {
    let notes = &graph.notes;
    let read = |text| number(text, -notes.scale).map_err(|message| graph.fault(text, message));
    let mut supplies = graph.supplies.clone();
    supplies
        .retain(|supply| supply.amount != Figure::ZERO && !notes.both.contains_key(&supply.node));
    for (&node, &(supply, demand)) in &notes.both {
        supplies.push(Supply {
            node,
            amount: read(supply)?,
            line: supply,
        });
        supplies.push(Supply {
            node,
            amount: negated(read(demand)?),
            line: demand,
        });
    }
    Ok(supplies)
}
