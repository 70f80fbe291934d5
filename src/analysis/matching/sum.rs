//! A plan that is right, with a total that is not.

use crate::model::{Cell, Plan, Tableau, Total};

/// A shipment that was priced from the wrong cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Misprice {
    pub cell: Cell,
    /// A cell of the same row or column.
    pub priced_as: Cell,
}

/// The one such slip that turns the total of `plan` into `claimed`. `None` if none does, or if several could.
pub(crate) fn misprice(tableau: &Tableau, plan: &Plan, claimed: Total) -> Option<Misprice> {
    let error = claimed - tableau.total(plan);
    if error == Total::ZERO {
        return None;
    }
    let mut slips = Vec::new();
    for (cell, amount) in plan.shipping() {
        let mut in_line = cell
            .lines()
            .into_iter()
            .flat_map(|line| tableau.size().cells_of(line));
        let explains =
            |&other: &Cell| (tableau.cost(other) - tableau.cost(cell)).times(amount) == error;
        slips.extend(
            in_line
                .find(explains)
                .map(|priced_as| Misprice { cell, priced_as }),
        );
    }
    match slips[..] {
        [only] => Some(only),
        _ => None,
    }
}
