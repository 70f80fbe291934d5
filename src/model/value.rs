//! The numbers that the solvers compute with.

use std::iter::Sum;
use std::ops::{Add, AddAssign, Neg, Sub, SubAssign};

use ethnum::I256;

/// A quantity of goods, counted in the problem's finest decimal.
pub(crate) type Amount = i128;

/// A cost, price or index `aM + b`, with `b` counted in the problem's finest decimal. Ordered by `a`, then `b`.
///
/// The two parts share one integer, `a` above bit 96, so that they add and compare in one operation. They never
/// mix: a cost is under 2^60 and a value sums fewer than 2^28 of them (see `MAX_LINES`), so `b` stays under 2^95.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Value(i128);

const M_BIT: u32 = 96;

impl Value {
    pub(crate) const ZERO: Value = Value(0);
    pub(crate) const M: Value = Value::new(1, 0);

    pub(crate) const fn new(m: i64, rest: i128) -> Self {
        Value(((m as i128) << M_BIT) + rest)
    }

    /// A cost as the problem stores it: `None` is M.
    pub(crate) fn from_cost(cost: Option<i64>) -> Self {
        cost.map_or(Value::M, |units| Value(units.into()))
    }

    /// `a` in `aM + b`.
    pub(crate) const fn m(self) -> i64 {
        ((self.0 + (1 << (M_BIT - 1))) >> M_BIT) as i64
    }

    /// `b` in `aM + b`.
    pub(crate) const fn rest(self) -> i128 {
        self.0 - ((self.m() as i128) << M_BIT)
    }

    pub(crate) const fn holds_m(self) -> bool {
        self.m() != 0
    }

    /// What `amount` costs at this price.
    pub(crate) fn times(self, amount: Amount) -> Total {
        Total {
            m: I256::from(self.m()) * I256::new(amount),
            rest: I256::new(self.rest()) * I256::new(amount),
        }
    }
}

/// A sum of costs times amounts, `aM + b`. Two 18-digit factors, summed over many cells, outgrow 128 bits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Total {
    pub m: I256,
    pub rest: I256,
}

impl Total {
    pub(crate) const ZERO: Total = Total {
        m: I256::ZERO,
        rest: I256::ZERO,
    };

    pub(crate) fn holds_m(self) -> bool {
        self.m != I256::ZERO
    }
}

macro_rules! additive {
    ($type:ident { $($field:tt),+ }) => {
        impl Add for $type {
            type Output = $type;
            fn add(self, other: $type) -> $type {
                $type { $($field: self.$field + other.$field),+ }
            }
        }
        impl Sub for $type {
            type Output = $type;
            fn sub(self, other: $type) -> $type {
                $type { $($field: self.$field - other.$field),+ }
            }
        }
        impl Neg for $type {
            type Output = $type;
            fn neg(self) -> $type {
                $type::ZERO - self
            }
        }
        impl AddAssign for $type {
            fn add_assign(&mut self, other: $type) {
                *self = *self + other;
            }
        }
        impl SubAssign for $type {
            fn sub_assign(&mut self, other: $type) {
                *self = *self - other;
            }
        }
        impl Sum for $type {
            fn sum<I: Iterator<Item = $type>>(terms: I) -> $type {
                terms.fold($type::ZERO, Add::add)
            }
        }
    };
}

additive!(Value { 0 });
additive!(Total { m, rest });

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn m_outweighs_the_largest_possible_sum_of_costs() {
        let most = 10_i128.pow(18) << 28;
        assert!(Value::new(1, -most) > Value::new(0, most));
        for (m, rest) in [(0, most), (-3, -most), (1 << 28, -1), (-1, 1)] {
            let value = Value::new(m, rest);
            assert_eq!((value.m(), value.rest()), (m, rest));
        }
    }
}
