//! Turns nodes and arcs into places and routes.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::mem;

use super::figures::{negated, number, rank};
use super::graph::{Arc, Graph, Supply};
use crate::base::lang::phrase;
use crate::formats::Diagnostic;
use crate::formats::imported::Imported;
use crate::formats::routes::{Namesakes, NetworkBuilder, Unstated};
use crate::model::{Figure, Objective, Side};

/// `objective` overrides the file's.
pub(super) fn import(
    mut graph: Graph<'_>,
    objective: Option<Objective>,
) -> Result<Imported, Diagnostic> {
    let own_objective = if graph.notes.negated {
        Objective::Max
    } else {
        Objective::Min
    };
    let objective = objective.unwrap_or(own_objective);
    // The file's own objective is always to minimise its costs as they are written.
    let of_written_costs = if objective == own_objective {
        Objective::Min
    } else {
        Objective::Max
    };
    graph.arcs = best_of_parallel(mem::take(&mut graph.arcs), of_written_costs);

    let locate = |line, message| graph.fault(line, message);
    let mut importer = Importer {
        graph: &graph,
        nodes: Vec::new(),
        routes: NetworkBuilder::new(Namesakes::OnePlace, &locate),
    };
    importer.add_places();
    importer.add_amounts()?;
    for arc in &graph.arcs {
        importer.add_arc(arc)?;
    }

    let unstated = Unstated::Amount(Figure::whole(graph.is_assignment().into()));
    let mut imported = importer
        .routes
        .build(objective, unstated, phrase!(dimacs_how))?;
    for side in Side::BOTH {
        let slack_costs = &mut imported.problem.lines[side].slack_costs;
        slack_costs.take_if(|costs| costs.iter().all(|&cost| cost == Some(0)));
    }
    Ok(imported)
}

struct Importer<'a, 't> {
    graph: &'a Graph<'t>,
    /// Each place's node, in rising order.
    nodes: Vec<u32>,
    routes: NetworkBuilder<'a, &'t str>,
}

impl<'t> Importer<'_, 't> {
    /// `None` for the dummy.
    fn place(&self, node: u32) -> Option<usize> {
        self.nodes.binary_search(&node).ok()
    }

    /// Every node that a line mentions is a place, except for the dummy.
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
        self.nodes.retain(|&node| Some(node) != graph.notes.dummy);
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
            .find(|supply| Some(supply.node) == graph.notes.dummy);
        let slack_side = of_dummy.map(|supply| side_of(supply).other());
        for supply in stated_supplies(graph)? {
            let Some(place) = self.place(supply.node) else {
                continue;
            };
            let side = side_of(&supply);
            let amount = side.pick(supply.amount, negated(supply.amount));
            self.routes.set_amount(place, side, amount, supply.line)?;
            // A place may keep or lack nothing, unless an arc joins it to the dummy.
            if slack_side == Some(side) {
                self.routes.set_slack_cost(place, side, Figure::Forbidden);
            }
        }
        Ok(())
    }

    fn add_arc(&mut self, arc: &Arc<'t>) -> Result<(), Diagnostic> {
        match arc.ends.map(|node| self.place(node)) {
            // A loop that gains nothing is never used.
            [Some(from), Some(to)] if from == to && !arc.cost.is_negative() => {}
            [Some(from), Some(to)] => {
                let figure = if self.graph.notes.negated {
                    negated(arc.cost)
                } else {
                    arc.cost
                };
                self.routes.add_route(from, to, figure, arc.line)?;
                if let Some(capacity) = arc.capacity {
                    self.routes.add_limit(from, to, capacity, arc.line);
                }
            }
            [Some(from), None] => self.routes.set_slack_cost(from, Side::Row, arc.cost),
            [None, Some(to)] => self.routes.set_slack_cost(to, Side::Col, arc.cost),
            [None, None] => {}
        }
        Ok(())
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

/// Drops closed arcs, and of arcs with the same ends keeps the best: if its capacity cannot bind, the others
/// carry nothing.
fn best_of_parallel(mut arcs: Vec<Arc<'_>>, objective: Objective) -> Vec<Arc<'_>> {
    arcs.retain(|arc| arc.capacity != Some(Figure::ZERO));
    // Large files come in order, which shows at a glance that no two arcs are parallel.
    if arcs.is_sorted_by(|one, next| one.ends < next.ends) {
        return arcs;
    }
    let mut kept: Vec<Arc<'_>> = Vec::with_capacity(arcs.len());
    let mut positions = HashMap::new();
    for arc in arcs {
        match positions.entry(arc.ends) {
            Entry::Vacant(entry) => {
                entry.insert(kept.len());
                kept.push(arc);
            }
            Entry::Occupied(entry) => {
                let best = &mut kept[*entry.get()];
                let is_better = match objective {
                    Objective::Min => rank(arc.cost) < rank(best.cost),
                    Objective::Max => rank(arc.cost) >= rank(best.cost),
                };
                if is_better {
                    *best = arc;
                }
            }
        }
    }
    kept
}
