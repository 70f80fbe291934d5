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

    /// The route that runs through the bypass whose row or column is `line`. `None` for any other line.
    pub(crate) fn route_through(&self, line: Line) -> Option<Cell> {
        let number = line.index.checked_sub(self.places()[line.side])?;
        let col = self.places().cols + number;
        let mut routes = self.network.as_ref()?.routes.iter().copied();
        routes.find(|route| route.col == col)
    }

    /// The routes of a network that join the same places as `route`, itself included, in the order written.
    pub(crate) fn routes_beside(&self, route: Cell) -> impl Iterator<Item = Cell> {
        let ends = self.ends(route);
        let routes = self.network.iter().flat_map(|network| &network.routes);
        routes.copied().filter(move |&it| self.ends(it) == ends)
    }

    /// The column of the place that has `line`, if goods can arrive there.
    pub(crate) fn column_of(&self, line: Line) -> Option<usize> {
        let col = line.side.pick(self.twin(line), Some(line))?;
        Some(col.index)
    }

    /// Whether any place has both a row and a column.
    pub(crate) fn has_depots(&self) -> bool {
        self.depots().iter().any(|&own| self.places().holds(own))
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
