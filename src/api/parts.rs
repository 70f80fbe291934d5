//! What the two builders share.

use super::error::Error;
use super::problem::Problem;
use crate::base::lang::Lang;
use crate::model::{self, Aim, Figure, Objective, Remark, Ship, Sides, Spot};

/// The builders' methods, as an error names them.
pub(super) const AMOUNTS: Sides<&str> = Sides {
    rows: "supply",
    cols: "demand",
};
pub(super) const SLACK_COSTS: Sides<&str> = Sides {
    rows: "surplus_cost",
    cols: "shortage_cost",
};

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Goal {
    pub objective: Objective,
    pub aim: Aim,
    pub ship: Ship,
}

impl Goal {
    /// The problem that a draft has `built`, with this goal. `spot_name` tells where a fault or a notice lies.
    pub(super) fn finish(
        self,
        built: Result<(model::Problem, Vec<Remark>), Remark>,
        spot_name: impl Fn(Spot) -> Option<String>,
    ) -> Result<Problem, Error> {
        let placed = |Remark { spot, text }: Remark| match spot_name(spot) {
            Some(name) => format!("{name}: {}", text.get(Lang::En)),
            None => text.get(Lang::En).to_owned(),
        };
        let (mut problem, mut notices) = built.map_err(|fault| Error::bad_input(placed(fault)))?;
        problem.aim = self.aim;
        problem.ship = self.ship;
        notices.extend(
            problem
                .check_aim()
                .map_err(|fault| Error::bad_input(placed(fault)))?,
        );
        Ok(Problem::new(
            problem,
            notices.into_iter().map(placed).collect(),
        ))
    }
}

/// `written` is `None` for a number of which M is only a part.
pub(super) fn figure(written: Option<Figure>) -> Result<Figure, Error> {
    written.ok_or_else(|| {
        Error::bad_input("a figure may be a number or M, but no sum or multiple of M")
    })
}
