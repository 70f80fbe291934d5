//! The primal-dual steps in words: as Ford and Fulkerson's labelling, as the Hungarian method, and as markets.

use super::narrator::{Narrator, joined};
use crate::base::lang::say;
use crate::improve::{Augment, Improver, Reprice};
use crate::model::{Line, Loop, Side, Sign};
use crate::stepper::{Solver, Step};

/// A longer path is shown by its ends.
const MOST_STOPS: usize = 6;

/// The terms in which the same steps are told.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Telling {
    Labels,
    Hungarian,
    Markets,
}

/// The lines that an augmenting path visits, from where the labelling began.
fn stops(solver: &Solver, path: &Loop) -> Vec<Line> {
    let from = solver.method().improve.labels_from().unwrap_or(Side::Row);
    let mut stops = vec![path.cells()[0].line(from)];
    for corner in path.corners() {
        let reached = match corner.sign {
            Sign::Plus => from.other(),
            Sign::Minus => from,
        };
        stops.push(corner.cell.line(reached));
    }
    stops
}

impl Narrator<'_> {
    fn telling(&self, solver: &Solver) -> Telling {
        if solver.method().improve == Improver::MarketAreas {
            Telling::Markets
        } else if self.is_hungarian(solver.method()) {
            Telling::Hungarian
        } else {
            Telling::Labels
        }
    }

    fn chain(&self, stops: &[Line]) -> String {
        let mut names: Vec<String> = stops.iter().map(|&line| self.line_name(line)).collect();
        if names.len() > MOST_STOPS {
            names.splice(3..names.len() - 2, ["…".to_owned()]);
        }
        names.join(", ")
    }

    pub(super) fn augment_reasoning(&self, solver: &Solver, augment: &Augment) -> String {
        let lang = self.lang;
        let amount = self.amount(augment.amount);
        let stops = stops(solver, &augment.path);
        let first = self.line_name(stops[0]);
        let last = self.line_name(stops[stops.len() - 1]);
        if augment.path.cells().len() == 1 {
            return match self.telling(solver) {
                Telling::Labels => say!(lang, step_labels_direct, first, last, amount),
                Telling::Hungarian => say!(lang, step_hungarian_direct, first, last),
                Telling::Markets => say!(lang, step_market_direct, first, last, amount),
            };
        }
        let chain = self.chain(&stops);
        match self.telling(solver) {
            Telling::Labels => say!(lang, step_labels_path, last, chain, amount),
            Telling::Hungarian => say!(lang, step_hungarian_path, first, chain),
            Telling::Markets => say!(lang, step_market_path, first, chain, amount),
        }
    }

    pub(super) fn augment_outcome(&self, solver: &Solver, augment: &Augment) -> String {
        let stops = stops(solver, &augment.path);
        let first = stops[0];
        let last = stops[stops.len() - 1];
        // Rows sort before columns.
        let source = self.line_name(first.min(last));
        let destination = self.line_name(first.max(last));
        if self.telling(solver) != Telling::Hungarian {
            let amount = self.amount(augment.amount);
            say!(self.lang, step_augmented, source, destination, amount)
        } else if augment.path.cells().len() == 1 {
            say!(self.lang, step_hungarian_assigned, source, destination)
        } else {
            say!(self.lang, step_hungarian_swapped, source, destination)
        }
    }

    pub(super) fn reprice_reasoning(&self, solver: &Solver, reprice: &Reprice) -> String {
        let lang = self.lang;
        let labels = &reprice.labels;
        let by = self.difference(reprice.by);
        let route = self.route(reprice.cell);
        match self.telling(solver) {
            Telling::Labels => {
                let objective = self.objective_key();
                say!(lang, step_labels_reprice, objective, route, by)
            }
            Telling::Hungarian => {
                let count =
                    labels.unlabelled(Side::Row).count() + labels.labelled(Side::Col).count();
                say!(lang, step_hungarian_reprice, count, route, by)
            }
            Telling::Markets => {
                let sold_out = self.names(labels.labelled(Side::Row), 3);
                let source = self.name(reprice.cell.line(Side::Row));
                let customer = self.name(reprice.cell.line(Side::Col));
                say!(lang, step_market_reprice, sold_out, by, source, customer)
            }
        }
    }

    pub(super) fn reprice_outcome(
        &self,
        solver: &Solver,
        reprice: &Reprice,
        step: &Step,
    ) -> String {
        let route = self.route(reprice.cell);
        let opened = match self.telling(solver) {
            Telling::Hungarian => say!(self.lang, step_hungarian_new_zero, route),
            Telling::Labels | Telling::Markets => say!(self.lang, step_now_admissible, route),
        };
        joined([opened, self.new_bound(step)])
    }

    pub(super) fn new_bound(&self, step: &Step) -> String {
        let Some(bound) = step.bound else {
            return String::new();
        };
        let objective = self.total_key();
        let bound = self.total(bound);
        say!(self.lang, step_new_bound, objective, bound)
    }
}
