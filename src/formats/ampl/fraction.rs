//! Exact fractions, for a model's arithmetic. An operation gives `None` past 38 digits, or on division by 0.

use std::cmp::Ordering;
use std::fmt;

use crate::model::Figure;

/// More characters than a figure keeps, so that one that was cut short is marked as rounded.
const MOST_DIGITS_DIVIDED: usize = 80;

/// In lowest terms, with a positive denominator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Fraction {
    numerator: i128,
    denominator: i128,
}

impl Fraction {
    pub(super) const ZERO: Fraction = Fraction::from_whole(0);
    pub(super) const ONE: Fraction = Fraction::from_whole(1);

    pub(super) const fn from_whole(numerator: i128) -> Fraction {
        Fraction {
            numerator,
            denominator: 1,
        }
    }

    pub(super) fn of(figure: Figure) -> Option<Fraction> {
        let Figure::Decimal { units, scale, .. } = figure else {
            return None;
        };
        Fraction::reduced(units.into(), 10_i128.checked_pow(scale)?)
    }

    fn reduced(numerator: i128, denominator: i128) -> Option<Fraction> {
        if denominator == 0 {
            return None;
        }
        let divisor = greatest_common_divisor(numerator.checked_abs()?, denominator.checked_abs()?);
        Some(Fraction {
            numerator: numerator / divisor * denominator.signum(),
            denominator: denominator.abs() / divisor,
        })
    }

    fn negated(self) -> Fraction {
        Fraction {
            numerator: -self.numerator,
            ..self
        }
    }

    pub(super) fn plus(self, other: Fraction) -> Option<Fraction> {
        let left = self.numerator.checked_mul(other.denominator)?;
        let right = other.numerator.checked_mul(self.denominator)?;
        let denominator = self.denominator.checked_mul(other.denominator)?;
        Fraction::reduced(left.checked_add(right)?, denominator)
    }

    pub(super) fn minus(self, other: Fraction) -> Option<Fraction> {
        self.plus(other.negated())
    }

    pub(super) fn times(self, other: Fraction) -> Option<Fraction> {
        Fraction::reduced(
            self.numerator.checked_mul(other.numerator)?,
            self.denominator.checked_mul(other.denominator)?,
        )
    }

    pub(super) fn divided_by(self, other: Fraction) -> Option<Fraction> {
        Fraction::reduced(
            self.numerator.checked_mul(other.denominator)?,
            self.denominator.checked_mul(other.numerator)?,
        )
    }

    pub(super) fn compare(self, other: Fraction) -> Option<Ordering> {
        Some(self.minus(other)?.numerator.cmp(&0))
    }

    pub(super) fn whole(self) -> Option<i128> {
        (self.denominator == 1).then_some(self.numerator)
    }

    pub(super) fn floor(self) -> Fraction {
        Fraction::from_whole(self.numerator.div_euclid(self.denominator))
    }

    pub(super) fn ceiling(self) -> Fraction {
        self.negated().floor().negated()
    }

    /// As a decimal, by long division.
    pub(super) fn figure(self) -> Option<Figure> {
        let sign = if self.numerator < 0 { "-" } else { "" };
        let mut text = format!("{sign}{}.", self.numerator.abs() / self.denominator);
        let mut rest = self.numerator.abs() % self.denominator;
        while rest > 0 && text.len() < MOST_DIGITS_DIVIDED {
            rest = rest.checked_mul(10)?;
            text.push(char::from(b'0' + (rest / self.denominator) as u8));
            rest %= self.denominator;
        }
        Figure::parse(&text)
    }
}

impl fmt::Display for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.figure().and_then(Figure::number) {
            Some(number) => number.fmt(f),
            None => self.floor().numerator.fmt(f),
        }
    }
}

fn greatest_common_divisor(first: i128, second: i128) -> i128 {
    if second == 0 {
        first
    } else {
        greatest_common_divisor(second, first % second)
    }
}
