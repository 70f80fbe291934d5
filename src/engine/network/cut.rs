//! The lines that prove that no plan exists: a minimum cut.

use super::graph::Graph;
use super::simplex;
use crate::base::progress::Progress;
use crate::model::{Side, Sides, Tableau};

/// See [`crate::engine::cut`].
pub(in crate::engine) fn cut(tableau: &Tableau, side: Side) -> Option<Sides<Vec<bool>>> {
    let mut graph = Graph::new(tableau);
    for arc in &mut graph.arcs {
        arc.cost = 0;
    }
    let flow = simplex::solve(&graph, &Progress::default()).ok()?;

    // Goods that are stuck spread wherever more could flow, and a want spreads against that way.
    let mut spreads_to = vec![Vec::new(); graph.supply.len()];
    for (arc, &amount) in graph.arcs.iter().zip(&flow.on_arc) {
        let [near, far] = side.pick([arc.from, arc.to], [arc.to, arc.from]);
        if arc.capacity.is_none_or(|capacity| amount < capacity) {
            spreads_to[near].push(far);
        }
        if amount > 0 {
            spreads_to[far].push(near);
        }
    }
    let mut reached: Vec<bool> = flow
        .unsent
        .iter()
        .map(|&unsent| side.pick(unsent > 0, unsent < 0))
        .collect();
    let mut waiting: Vec<usize> = (0..reached.len()).filter(|&node| reached[node]).collect();
    if waiting.is_empty() {
        return None;
    }
    while let Some(node) = waiting.pop() {
        for &next in &spreads_to[node] {
            if !std::mem::replace(&mut reached[next], true) {
                waiting.push(next);
            }
        }
    }
    Some(tableau.size().per_line(|line| reached[graph.node_of[line]]))
}
