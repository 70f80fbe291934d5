//! The planner's what-if questions about one optimal plan.

use std::collections::HashMap;
use std::sync::Arc;

use rayon::prelude::*;

use super::distances::Distances;
use super::marginal::{Marginals, extra_unit, marginals, paths_carry_a_unit, solved_with_more};
use super::ranges::{CostRange, shipping_ranges};
use super::residual::Residual;
use super::shortest_paths::FAR;
use super::solution::Solved;
use crate::base::progress::{Cancelled, Progress};
use crate::engine;
use crate::model::{Cell, Line, Optimum, Prices, Tableau, Total, Value};

/// The work grows with the cube of the side, and the answer has several figures for each cell.
pub(crate) const MAX_ANALYZED_CELLS: usize = 10_000_000;
/// Where a cell ships less than 1, the value of a unit at both ends of a route takes a solve for each route.
const MOST_ROUTES_SOLVED_AGAIN: usize = 900;

pub(crate) struct Sensitivity {
    tableau: Arc<Tableau>,
    total: Total,
    prices: Prices,
    distances: Distances,
    shipping: HashMap<Cell, CostRange>,
    marginals: Marginals,
    paths_carry_a_unit: bool,
}

impl Sensitivity {
    /// `solved` must have a plan.
    pub(crate) fn new(solved: &Solved, progress: &Progress) -> Result<Self, Cancelled> {
        let (tableau, optimum) = unhindered(solved, progress)?;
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
            shipping: shipping_ranges(&residual, &exits, progress)?,
            marginals: marginals(&residual, &distances, progress)?,
            paths_carry_a_unit: paths_carry_a_unit(&residual),
            distances,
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
        if let Some(&range) = self.shipping.get(&cell) {
            return Some(range);
        }
        // An unused route begins to pay when the loop through it costs less than 0.
        let back = self.distances.back(cell);
        Some(CostRange {
            low: back.map(|length| self.tableau.cost(cell) - index - length),
            high: None,
        })
    }

    /// The change in the best total when this supply or demand of the problem rises by 1. `None` if no plan is left.
    pub(crate) fn marginal(&self, line: Line) -> Option<Total> {
        self.marginals[line]
    }

    /// Whether [`Sensitivity::both_ends`] has answers: on balanced problems, where one end alone upsets the balance.
    pub(crate) fn knows_both_ends(&self) -> bool {
        self.tableau.dummy().is_none()
            && (self.paths_carry_a_unit || self.tableau.size().area() <= MOST_ROUTES_SOLVED_AGAIN)
    }

    /// The change in the best total when the cell's supply and its demand both rise by 1. `None` if no plan is left.
    pub(crate) fn both_ends(&self, cell: Cell) -> Option<Total> {
        let problem = self.tableau.problem();
        if !self.paths_carry_a_unit {
            return solved_with_more(problem, &cell.lines(), self.total);
        }
        let way = self
            .distances
            .forth(cell, self.index(cell).unwrap_or(FAR))?;
        Some(
            (way + self.prices.rows[cell.row] + self.prices.cols[cell.col])
                .times(problem.one_unit()?),
        )
    }
}

/// The solution with room to spare in every buffer, since a buffer is no real limit on what passes through a place.
fn unhindered(solved: &Solved, progress: &Progress) -> Result<(Tableau, Optimum), Cancelled> {
    let problem = solved.tableau.problem();
    let spare = extra_unit(problem).unwrap_or(1);
    let tableau = solved.tableau.with_spare_buffer(spare);
    let mut optimum = solved.optimum.clone();
    if !problem.depots().is_empty() {
        for &own_cell in problem.depots() {
            optimum.plan.add(own_cell, spare);
        }
        // The prices of any optimum prove every other one too.
        optimum.prices = engine::solve_watched(&tableau, progress)?.prices;
    }
    Ok((tableau, optimum))
}
