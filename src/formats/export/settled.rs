//! The most that can be shipped, and the shortest time. A general solver pursues one sum, so these are found first
//! and written into its file as given.

use crate::base::lang::{Phrase, phrase};
use crate::model::{Aim, Amount, Problem, Ship, Side, Tableau};

/// Finds a problem's tableau. That is the engine's work, which formats do not call themselves.
pub(crate) type TableauOf = fn(Problem) -> Tableau;

#[derive(Clone, Copy, Default)]
pub(super) struct Settled {
    /// Under [`Ship::Most`], the amount to ship.
    pub amount: Option<Amount>,
    /// For the shortest time, that time. `None` if there is no plan at all.
    pub longest: Option<i64>,
}

impl Settled {
    pub(super) fn new(problem: &Problem, tableau_of: TableauOf) -> Self {
        let mut settled = Settled::default();
        if problem.ship != Ship::Most && problem.aim != Aim::Time {
            return settled;
        }
        let tableau = tableau_of(problem.clone());
        settled.longest = tableau.horizon();
        if problem.ship == Ship::Most
            && let Some(unused) = tableau.dummy_on(Side::Col)
        {
            settled.amount = Some(problem.total_amount(Side::Row) - tableau.amounts()[unused]);
        }
        settled
    }

    pub(super) fn notices(self, problem: &Problem) -> Vec<Phrase> {
        let mut notices = Vec::new();
        if let Some(amount) = self.amount {
            notices.push(phrase!(
                export_amount_settled,
                amount = problem.show_amount(amount)
            ));
        }
        if self.longest.is_some() {
            notices.push(phrase!(
                export_time_settled,
                time = problem.show_written(self.longest)
            ));
        }
        notices
    }
}
