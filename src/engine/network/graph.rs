//! A tableau as nodes and arcs, and a flow on them as a plan again.
//!
//! Each line is a node, except that the row and the column of a depot without a throughput are one. Their buffers
//! then cancel. An arc counts only what its cell ships above the minimum.

use crate::model::{Amount, Cell, Line, Optimum, Plan, Sides, Tableau, Value};

pub(super) struct Graph {
    pub node_of: Sides<Vec<usize>>,
    /// What each node must send, or receive if it is negative, once the minimums are shipped.
    pub supply: Vec<Amount>,
    pub arcs: Vec<Arc>,
}

pub(super) struct Arc {
    pub cell: Cell,
    pub from: usize,
    pub to: usize,
    pub cost: i64,
    pub minimum: Amount,
    /// Above the minimum.
    pub capacity: Option<Amount>,
}

/// The best of the flows that send as much as can be sent.
pub(super) struct Flow {
    pub on_arc: Vec<Amount>,
    /// An arc's reduced cost is `cost - potential[from] + potential[to]`.
    pub potential: Vec<i128>,
    /// Per node, the part of its `supply` that is not met.
    pub unsent: Vec<Amount>,
}

impl Graph {
    pub(super) fn new(tableau: &Tableau) -> Self {
        let size = tableau.size();
        let mut graph = Graph {
            node_of: Sides {
                rows: (0..size.rows).collect(),
                cols: Vec::with_capacity(size.cols),
            },
            supply: tableau.amounts().rows.clone(),
            arcs: Vec::new(),
        };
        for (col, &demand) in tableau.amounts().cols.iter().enumerate() {
            let node = merged_row(tableau, col).unwrap_or_else(|| {
                graph.supply.push(0);
                graph.supply.len() - 1
            });
            graph.node_of.cols.push(node);
            graph.supply[node] -= demand;
        }
        for row in 0..size.rows {
            for (cell, cost) in tableau.allowed_in(row) {
                graph.add_arc(tableau, cell, cost);
            }
        }
        graph
    }

    fn add_arc(&mut self, tableau: &Tableau, cell: Cell, cost: Value) {
        let [from, to] = cell.lines().map(|line| self.node_of[line]);
        if from == to {
            return;
        }
        let limits = tableau.limits(cell);
        self.supply[from] -= limits.minimum;
        self.supply[to] += limits.minimum;
        self.arcs.push(Arc {
            cell,
            from,
            to,
            cost: cost.rest() as i64,
            minimum: limits.minimum,
            capacity: limits.capacity.map(|capacity| capacity - limits.minimum),
        });
    }

    /// `flow` must have nothing unsent.
    pub(super) fn optimum(&self, tableau: &Tableau, flow: &Flow) -> Optimum {
        let mut shipments = Vec::new();
        let mut left = tableau.amounts().rows.clone();
        for (arc, &above_minimum) in self.arcs.iter().zip(&flow.on_arc) {
            shipments.push((arc.cell, arc.minimum + above_minimum));
            left[arc.cell.row] -= arc.minimum + above_minimum;
        }
        // What a merged depot does not pass on stays on its own cell.
        for &own in tableau.problem().depots() {
            shipments.push((own, left[own.row]));
        }
        shipments.retain(|&(_, amount)| amount != 0);

        let mut prices = tableau.size().per_line(|line| {
            let potential = flow.potential[self.node_of[line]];
            Value::new(0, line.side.pick(potential, -potential))
        });
        prices.set_zero(Line::row(0));
        Optimum {
            plan: Plan::from_iter(shipments),
            prices,
        }
    }
}

/// The row that is one node with `col`, if any.
fn merged_row(tableau: &Tableau, col: usize) -> Option<usize> {
    let row = tableau.problem().twin(Line::col(col))?;
    tableau
        .problem()
        .throughput(col)
        .is_none()
        .then_some(row.index)
}
