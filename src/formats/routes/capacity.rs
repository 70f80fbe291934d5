//! Whether the capacity of a route could ever matter. One that cannot is safely left out.

use super::mention::MentionedPlace;
use crate::model::{Amount, Figure, Side, Sides};

pub(super) struct Capacity<P> {
    pub from: usize,
    pub to: usize,
    pub most: Figure,
    pub at: P,
}

/// No route carries more than all the supply or all the demand, nor more than a place at the edge has or wants.
pub(super) fn first_binding<'a, P>(
    capacities: &'a [Capacity<P>],
    places: &[MentionedPlace<P>],
) -> Option<&'a Capacity<P>> {
    let totals: Sides<Amount> =
        Sides::from_fn(|side| places.iter().map(|place| amount(place, side)).sum());
    let all = totals.rows.min(totals.cols);
    capacities.iter().find(|capacity| {
        let sent = most_through(&places[capacity.from], Side::Row, all);
        let received = most_through(&places[capacity.to], Side::Col, all);
        billionths(capacity.most) < sent.min(received)
    })
}

/// The most that `place` could send (`Side::Row`) or receive. Through a depot, `all` may pass.
fn most_through<P>(place: &MentionedPlace<P>, side: Side, all: Amount) -> Amount {
    if place.routed[side.other()] {
        all
    } else {
        amount(place, side)
    }
}

fn amount<P>(mentioned: &MentionedPlace<P>, side: Side) -> Amount {
    mentioned.place.amounts[side].map_or(0, billionths)
}

/// An amount rounded up to nine decimals, which keeps sums of 18-digit figures in range.
fn billionths(figure: Figure) -> Amount {
    match figure {
        Figure::Decimal { units, scale, .. } => {
            let divisor = Amount::pow(10, scale.min(30));
            (Amount::from(units) * 1_000_000_000 + divisor - 1).div_euclid(divisor)
        }
        Figure::Huge { .. } | Figure::Forbidden => Amount::pow(10, 30),
    }
}
