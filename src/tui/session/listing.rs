//! How the plan is listed. The session keeps it, so that it outlasts a look at the table.

use crate::model::Side;

#[derive(Clone, Default, PartialEq, Eq)]
pub(crate) struct Listing {
    pub sorted_by: Column,
    pub reversed: bool,
    /// Only lines whose names hold these words are listed.
    pub filter: String,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Column {
    #[default]
    From,
    To,
    Amount,
    UnitCost,
    Cost,
    /// How the last edit moved the amount.
    Change,
    /// Whether the route is full, or the slowest.
    Note,
}

impl Column {
    pub(crate) fn naming(side: Side) -> Column {
        side.pick(Column::From, Column::To)
    }

    /// The side whose names it holds, if it holds names.
    pub(crate) fn side(self) -> Option<Side> {
        Side::BOTH
            .into_iter()
            .find(|&side| Column::naming(side) == self)
    }
}

impl Listing {
    pub(crate) fn by(column: Column) -> Listing {
        Listing {
            sorted_by: column,
            ..Listing::default()
        }
    }
}
