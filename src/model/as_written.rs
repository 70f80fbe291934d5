//! A plan and its routes in the terms that were written, where no bypass shows.

use std::collections::HashMap;

use super::{Amount, Cell, Line, Plan, Problem, Tableau};

impl Problem {
    /// In a network, each route's position in the list that was written. Empty for a matrix.
    pub(crate) fn route_positions(&self) -> HashMap<Cell, usize> {
        let routes = self.network.iter().flat_map(|network| &network.routes);
        routes.copied().zip(0..).collect()
    }

    pub(crate) fn is_bypass(&self, line: Line) -> bool {
        (self.places()[line.side]..self.size()[line.side]).contains(&line.index)
    }
}

impl Tableau {
    /// As [`Tableau::legs`], in the order of their ends: routes that run side by side follow each other.
    pub(crate) fn legs_by_ends(&self, plan: &Plan) -> Vec<(Cell, Amount)> {
        let mut legs: Vec<_> = self.legs(plan).collect();
        legs.sort_by_key(|&(cell, _)| self.problem().ends(cell));
        legs
    }

    /// The own cells of the depots whose whole throughput `plan` uses.
    pub(crate) fn full_depots(&self, plan: &Plan) -> impl Iterator<Item = Cell> {
        let problem = self.problem();
        let depots = problem.depots().iter().copied();
        depots.filter(|&own| problem.throughput(own.col).is_some() && plan.amount(own) == 0)
    }
}
