//! What a plan is judged by, beyond its total: how much it ships, and how long it takes.

use super::grid::Side;
use super::problem::{Aim, Objective, Problem, Ship};
use super::remark::{Remark, Spot};
use super::value::Amount;
use crate::base::lang::phrase;
use crate::base::text::excerpt;

impl Problem {
    /// The spelling of `objective` in files and JSON.
    pub(crate) fn objective_key(&self) -> &'static str {
        match self.aim {
            Aim::Total => self.objective.key(),
            Aim::Time => "time",
        }
    }

    /// What [`Ship::All`] ships.
    pub(crate) fn all_that_ships(&self) -> Amount {
        self.total_amount(Side::Row)
            .min(self.total_amount(Side::Col))
    }

    /// Refuses an aim that has no meaning here, or gives the notices about it.
    pub(crate) fn check_aim(&self) -> Result<Vec<Remark>, Remark> {
        if self.aim != Aim::Time {
            return Ok(Vec::new());
        }
        if self.objective == Objective::Max {
            return Err(Spot::Whole.remark(phrase!(problem_time_is_no_profit)));
        }
        if self.ship == Ship::Paying {
            return Err(Spot::Whole.remark(phrase!(problem_time_never_pays)));
        }
        if let Some(place) = self.first_place_on_the_way() {
            return Err(Spot::Whole.remark(phrase!(problem_time_with_depot, place)));
        }
        if let Some(route) = self.routes.iter().find(|route| route.cost < 0) {
            let ends = self.ends(route.cell).lines();
            let [from, to] = ends.map(|line| excerpt(self.name(line)));
            return Err(Spot::Whole.remark(phrase!(problem_negative_time, from, to)));
        }
        let slack_costs = Side::BOTH
            .iter()
            .flat_map(|&side| &self.lines[side].slack_costs);
        let has_slack_costs = slack_costs
            .flatten()
            .any(|cost| cost.is_some_and(|cost| cost != 0));
        let notice =
            has_slack_costs.then(|| Spot::Whole.remark(phrase!(problem_time_ignores_slack)));
        Ok(notice.into_iter().collect())
    }

    /// The name of a place that has routes both in and out.
    fn first_place_on_the_way(&self) -> Option<String> {
        let places = self
            .depots()
            .iter()
            .filter(|&&own| self.places().holds(own));
        for &own in places {
            // Its own cell is among the routes of both its lines.
            if self.routes.leaving(own.row).count() > 1 && self.routes.arriving(own.col).count() > 1
            {
                return Some(excerpt(self.name(own.line(Side::Row))));
            }
        }
        None
    }
}
