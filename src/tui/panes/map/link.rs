//! What runs between two places, on however many routes.

use std::collections::BTreeMap;

use itertools::Itertools;

use crate::model::{Amount, Cell, Problem};
use crate::tui::session::Session;

/// The routes that join two places. They are drawn as one.
pub(super) struct Link {
    pub ends: Cell,
    routes: Vec<Cell>,
}

/// `routes` by their ends, in the order in which those first come.
pub(super) fn links(problem: &Problem, routes: impl Iterator<Item = Cell>) -> Vec<Link> {
    let mut links: Vec<Link> = Vec::new();
    let mut positions = BTreeMap::new();
    for route in routes {
        let ends = problem.ends(route);
        let position = *positions.entry(ends).or_insert(links.len());
        match links.get_mut(position) {
            Some(link) => link.routes.push(route),
            None => links.push(Link {
                ends,
                routes: vec![route],
            }),
        }
    }
    links
}

impl Link {
    pub(super) fn amount(&self, session: &Session) -> Amount {
        let plan = session.plan();
        self.routes.iter().map(|&route| plan.amount(route)).sum()
    }

    /// "250 (full) + 20".
    pub(super) fn loads(&self, session: &Session) -> String {
        let mut loads = Vec::new();
        for &route in &self.routes {
            let amount = session.plan().amount(route);
            let figure = session.tableau().show_amount(amount);
            loads.push(session.marked_if_full(route, figure));
        }
        loads.join(" + ")
    }

    /// "(2.5 / 4)".
    pub(super) fn costs(&self, session: &Session) -> String {
        let problem = session.problem();
        let costs = self.routes.iter().map(|&route| problem.routes.cost(route));
        format!(
            "({})",
            costs.map(|cost| problem.show_written(cost)).join(" / ")
        )
    }
}
