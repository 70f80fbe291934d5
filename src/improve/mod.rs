//! Phase C: from a start to the optimum by pivots, or straight to it by a primal-dual method.

mod basis;
mod hungarian;
mod pivot;
mod primal_dual;
mod relief;
mod zeros;

pub(crate) use basis::Basis;
pub(crate) use hungarian::{Adjustment, Cover, Hungarian, HungarianMove};
pub(crate) use pivot::{Brake, EnteringRule, Pivot};
pub(crate) use primal_dual::{
    Augment, DualMove, Labels, PrimalDual, Reprice, first_prices, lower_bound,
};
pub(crate) use relief::Relief;
pub(crate) use zeros::ReducedMatrix;

use crate::model::Side;

/// A method that reaches the optimum. `docs/methods.md` defines each one, with its ties.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Improver {
    /// Pivots chosen by u and v; also called MODI.
    #[default]
    Uv,
    /// The same pivots, each index worked out round its own loop.
    SteppingStone,
    /// The primal-dual method, which on an assignment problem is the Hungarian method. It needs no start.
    FordFulkerson,
    /// The primal-dual method seen from the customers, with a surcharge at each source. It needs no start.
    MarketAreas,
}

impl Improver {
    pub(crate) const ALL: [Improver; 4] = [
        Improver::Uv,
        Improver::SteppingStone,
        Improver::FordFulkerson,
        Improver::MarketAreas,
    ];

    /// The method's name on the command line and in JSON.
    pub fn name(self) -> &'static str {
        self.names()[0]
    }

    /// Its name, then the other names that it answers to.
    pub(crate) fn names(self) -> &'static [&'static str] {
        match self {
            Improver::Uv => &["uv", "modi", "u-v"],
            Improver::SteppingStone => &["stepping-stone"],
            Improver::FordFulkerson => &["ford-fulkerson", "hungarian", "primal-dual"],
            Improver::MarketAreas => &["market-areas", "vidale"],
        }
    }

    pub(crate) fn named(name: &str) -> Option<Improver> {
        Self::ALL.into_iter().find(|it| it.names().contains(&name))
    }

    /// For a primal-dual method, the side that labelling starts from.
    pub(crate) fn labels_from(self) -> Option<Side> {
        match self {
            Improver::Uv | Improver::SteppingStone => None,
            Improver::FordFulkerson => Some(Side::Row),
            Improver::MarketAreas => Some(Side::Col),
        }
    }

    pub(crate) fn needs_start(self) -> bool {
        self.labels_from().is_none()
    }
}
