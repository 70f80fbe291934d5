//! The integer widths that the solvers compute in.

use std::fmt::Debug;
use std::ops::{Add, AddAssign, BitXor, Neg, Shr, Sub, SubAssign};

/// `i32`, `i64` or `i128`.
pub(super) trait Integer:
    'static
    + Copy
    + Debug
    + Ord
    + Send
    + Sync
    + Add<Output = Self>
    + Sub<Output = Self>
    + Neg<Output = Self>
    + BitXor<Output = Self>
    + Shr<u32, Output = Self>
    + AddAssign
    + SubAssign
{
    const ZERO: Self;
    const ONE: Self;
    const MAX: Self;

    /// The caller has shown that `value` fits.
    fn of(value: i128) -> Self;

    fn wide(self) -> i128;

    fn wrapping_sub(self, other: Self) -> Self;

    /// The caller has shown that `self` fits.
    #[inline(always)]
    fn cast<T: Integer>(self) -> T {
        T::of(self.wide())
    }
}

/// The largest absolute value.
pub(super) fn largest<N: Integer>(values: &[N]) -> i128 {
    let mut most = N::ZERO;
    for &value in values {
        most = most.max(value).max(-value);
    }
    most.wide()
}

macro_rules! integer {
    ($($type:ty),+) => {$(
        impl Integer for $type {
            const ZERO: Self = 0;
            const ONE: Self = 1;
            const MAX: Self = <$type>::MAX;

            #[inline(always)]
            fn of(value: i128) -> Self {
                debug_assert!(Self::try_from(value).is_ok());
                value as Self
            }

            #[inline(always)]
            fn wide(self) -> i128 {
                self.into()
            }

            #[inline(always)]
            fn wrapping_sub(self, other: Self) -> Self {
                <$type>::wrapping_sub(self, other)
            }
        }
    )+};
}

integer!(i32, i64, i128);
