//! The planner's what-if questions about one optimal plan.

use std::collections::HashMap;
use std::sync::Arc;

use rayon::prelude::*;

use super::distances::Distances;
use super::marginal::{Marginals, marginals, paths_carry_a_unit, solved_with_more};
use super::marginal_capacity::{MarginalCapacities, marginal_capacities};
use super::ranges::{CostRange, open_ranges};
use super::residual::Residual;
use super::shortest_paths::FAR;
use super::solution::Solved;
use super::unhindered::unhindered;
use crate::base::progress::{Cancelled, Progress};
use crate::model::{Aim, Cell, Line, Plan, Prices, Tableau, Total, Value};

/// The work grows with the cube of the side, and the answer has several figures for each cell.
pub(crate) const MAX_ANALYZED_CELLS: usize = 10_000_000;
/// Where a cell ships less than 1, the value of a unit at both ends of a route takes a solve for each route.
const MOST_ROUTES_SOLVED_AGAIN: usize = 900;

pub(crate) struct Sensitivity {
    tableau: Arc<Tableau>,
    total: Total,
    plan: Plan,
    prices: Prices,
    distances: Distances,
    /// The ranges of the cells that can ship both more and less.
    open: HashMap<Cell, CostRange>,
    marginals: Marginals,
    capacities: MarginalCapacities,
    /// Whether one more unit at both ends of a route is simply a path from its row to its column.
    is_one_path: bool,
}

impl Sensitivity {
    /// Ranges and marginal values are about a total, and so have no meaning for the shortest time.
    pub(crate) fn applies_to(solved: &Solved) -> bool {
        solved.best().is_some() && solved.tableau.problem().aim == Aim::Total
    }

    /// It must [apply](Sensitivity::applies_to).
    pub(crate) fn new(solved: &Solved, progress: &Progress) -> Result<Self, Cancelled> {
        let (tableau, optimum) = unhindered(&solved.tableau, &solved.optimum, progress)?;
        let residual = Residual::new(&tableau, &optimum);
        let size = tableau.size();
        progress.begin(2 * (size.rows + size.cols) as u64);
        let exits: Vec<_> = (0..residual.members.len())
            .into_par_iter()
            .map(|group| residual.exits(group))
            .collect();
        let distances = Distances::new(&residual, &exits, progress)?;
        Ok(Sensitivity {
            tableau: solved.tableau.clone(),
            total: solved.total,
            open: open_ranges(&residual, &exits, progress)?,
            marginals: marginals(&residual, &distances, progress)?,
            capacities: marginal_capacities(&residual, &distances, progress)?,
            // A demand behind a throughput is not at its place's column.
            is_one_path: paths_carry_a_unit(&residual) && tableau.problem().throughputs.is_empty(),
            distances,
            plan: optimum.plan,
            prices: optimum.prices,
        })
    }

    fn index(&self, cell: Cell) -> Option<Value> {
        let cost = self.tableau.cost(cell);
        (!cost.holds_m()).then(|| self.prices.index_of(cell, cost))
    }

    /// The costs of `cell` over which the plan stays optimal. `None` unless it is an allowed route.
    pub(crate) fn range(&self, cell: Cell) -> Option<CostRange> {
        let index = self.index(cell).filter(|_| self.tableau.is_route(cell))?;
        if let Some(&range) = self.open.get(&cell) {
            return Some(range);
        }
        // A route at a limit leaves it when the loop through it costs less than 0.
        let limits = self.tableau.limits(cell);
        let amount = self.plan.amount(cell);
        let prices = self.tableau.cost(cell) - index;
        let mut range = CostRange::default();
        if limits.has_room(amount) {
            range.low = self.distances.back(cell).map(|length| prices - length);
        }
        if limits.can_shrink(amount) {
            range.high = self
                .distances
                .forth(cell, FAR)
                .map(|length| prices + length);
        }
        Some(range)
    }

    /// Each full route, and each full depot by its own cell, with the change in the best total when its limit rises by 1.
    pub(crate) fn capacities(&self) -> &MarginalCapacities {
        &self.capacities
    }

    /// The change in the best total when this place's supply or demand rises by 1. `None` if no plan is left.
    pub(crate) fn marginal(&self, line: Line) -> Option<Total> {
        self.marginals[line]
    }

    /// Whether [`Sensitivity::both_ends`] has answers: on balanced problems, where one end alone upsets the balance.
    pub(crate) fn knows_both_ends(&self) -> bool {
        self.tableau.dummies().next().is_none()
            && (self.is_one_path || self.tableau.size().area() <= MOST_ROUTES_SOLVED_AGAIN)
    }

    /// The change in the best total when the cell's supply and its demand both rise by 1. `None` if no plan is left.
    pub(crate) fn both_ends(&self, cell: Cell) -> Option<Total> {
        let problem = self.tableau.problem();
        let cell = problem.ends(cell);
        if !self.is_one_path {
            return solved_with_more(problem, &cell.lines(), self.total);
        }
        let has_room = self.tableau.limits(cell).has_room(self.plan.amount(cell));
        let direct = self.index(cell).filter(|_| has_room);
        let way = self.distances.forth(cell, direct.unwrap_or(FAR))?;
        Some(
            (way + self.prices.rows[cell.row] + self.prices.cols[cell.col])
                .times(problem.one_unit()?),
        )
    }
}
