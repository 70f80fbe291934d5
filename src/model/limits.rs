//! The least and the most that a route may carry.

use super::value::Amount;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Limits {
    pub minimum: Amount,
    /// `None` if there is no end to it.
    pub capacity: Option<Amount>,
}

impl Limits {
    pub(crate) const NONE: Limits = Limits {
        minimum: 0,
        capacity: None,
    };

    /// Whether a route that carries `amount` could carry more.
    pub(crate) fn has_room(self, amount: Amount) -> bool {
        self.capacity.is_none_or(|capacity| amount < capacity)
    }

    /// Whether it could carry less.
    pub(crate) fn can_shrink(self, amount: Amount) -> bool {
        amount > self.minimum
    }

    /// Whether it could carry both more and less.
    pub(crate) fn is_between(self, amount: Amount) -> bool {
        self.has_room(amount) && self.can_shrink(amount)
    }

    /// How much of `amount` is past the capacity.
    pub(crate) fn overflow(self, amount: Amount) -> Amount {
        (amount - self.clamp(amount)).max(0)
    }

    /// The allowed amount that is nearest to `amount`.
    pub(crate) fn clamp(self, amount: Amount) -> Amount {
        amount.clamp(self.minimum, self.capacity.unwrap_or(Amount::MAX))
    }
}
