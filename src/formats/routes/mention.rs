//! What the file has said of a place or a route so far, and where.

use crate::model::{Place, Side, Sides};

/// `P` is where something stands in the file.
pub(super) struct MentionedPlace<P> {
    pub place: Place,
    pub first: P,
    pub amount_spots: Sides<Option<P>>,
    /// Whether a route leaves it (rows), and whether one reaches it.
    pub routed: Sides<bool>,
}

impl<P> MentionedPlace<P> {
    pub(super) fn new(name: String, first: P) -> Self {
        MentionedPlace {
            place: Place {
                name,
                ..Place::default()
            },
            first,
            amount_spots: Sides::default(),
            routed: Sides::default(),
        }
    }

    pub(super) fn name(&self) -> &str {
        &self.place.name
    }

    /// Whether it has a route or an amount on `side`.
    pub(super) fn acts_on(&self, side: Side) -> bool {
        self.routed[side] || self.place.amounts[side].is_some()
    }
}

/// Where the figures of a route stand. A limit without a spot is found at the cost.
pub(in crate::formats) struct RouteSpots<P> {
    pub cost: P,
    pub capacity: Option<P>,
    pub minimum: Option<P>,
}

impl<P> RouteSpots<P> {
    pub(in crate::formats) fn at(cost: P) -> Self {
        RouteSpots {
            cost,
            capacity: None,
            minimum: None,
        }
    }
}
