//! The shortest time by hand: a start on the times as typed, loops that relieve the slowest routes, and pivots for
//! the sum.
//!
//! The engine's tableau has M on the routes that are too slow, which gives the answer away. It comes into use only
//! once the loops have found the same time by themselves.

use std::sync::Arc;

use crate::model::{Bounds, Cell, Matrix, Plan, Tableau, Value};

/// What the steps of a timed problem are for. They come in this order, unless the user's own move undoes one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stage {
    /// The start, and any pivots that take goods off M.
    FirstPlan,
    Relief,
    /// The longest time is settled, and slower routes cost M.
    Sum,
}

/// What a timed problem adds to a step.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct StepTimes {
    /// That of the position before the step.
    pub stage: Stage,
    pub before: Slowest,
    pub after: Slowest,
}

/// The slowest routes that a plan uses.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Slowest {
    /// 0 if the plan uses no route.
    pub time: Value,
    pub routes: Vec<Cell>,
}

impl Slowest {
    pub(crate) fn of(tableau: &Tableau, plan: &Plan) -> Self {
        let time = tableau.longest_time(plan);
        let cells = tableau.legs(plan).map(|(cell, _)| cell);
        let routes = cells.filter(|&cell| tableau.problem().routes.cost(cell) == Some(time));
        Slowest {
            time: Value::from_cost(Some(time)),
            routes: routes.collect(),
        }
    }

    /// One of the routes that no plan can do without, as it has a minimum.
    pub(crate) fn with_minimum(&self, tableau: &Tableau) -> Option<Cell> {
        let mut routes = self.routes.iter().copied();
        routes.find(|&cell| tableau.limits(cell).minimum > 0)
    }
}

/// The figures of [`Stage::Sum`].
#[derive(Debug)]
pub(super) struct InTime {
    pub tableau: Arc<Tableau>,
    pub costs: Matrix,
    pub bounds: Bounds,
}

impl InTime {
    pub(super) fn new(tableau: Arc<Tableau>) -> Self {
        InTime {
            costs: Matrix::new(tableau.size(), |cell| tableau.cost(cell)),
            bounds: Bounds::new(&tableau, None),
            tableau,
        }
    }
}
