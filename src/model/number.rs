//! Exact numbers as people see them.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::Neg;

use ethnum::I256;

/// An exact decimal that may hold M, the cost of a forbidden route: `435`, `0.3`, `M-19`, `10M+2470`.
///
/// Two numbers are equal when they print the same.
///
/// ```
/// use cartage::Number;
///
/// let cost: Number = "0.30".parse()?;
/// assert_eq!(cost.to_string(), "0.3");
/// assert_eq!(Number::from(7), "7.0".parse()?);
/// assert!(Number::M.holds_m());
/// # Ok::<(), cartage::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Number {
    m: Scaled,
    rest: Scaled,
    notation: Notation,
}

/// What the screen adds to a number to make it easier to read. It is no part of the value.
#[derive(Clone, Copy)]
pub(crate) struct Notation {
    /// Zeros are added up to this many decimals.
    pub decimals: u32,
    /// Goes between the thousands of a large number.
    pub separator: Option<char>,
}

impl Notation {
    const BARE: Notation = Notation {
        decimals: 0,
        separator: None,
    };
    /// Four digits are read at a glance, and books leave them together.
    const MOST_UNGROUPED_DIGITS: usize = 4;

    fn write(self, number: Scaled) -> String {
        let mut text = number.to_string();
        let point = text.find('.').unwrap_or(text.len());
        if number.scale == 0 && self.decimals > 0 {
            text.push('.');
        }
        text.extend((number.scale..self.decimals).map(|_| '0'));
        let digits = point - usize::from(number.units < 0);
        if let Some(separator) = self.separator
            && digits > Self::MOST_UNGROUPED_DIGITS
        {
            for from_point in (3..digits).step_by(3) {
                text.insert(point - from_point, separator);
            }
        }
        text
    }
}

impl PartialEq for Number {
    fn eq(&self, other: &Number) -> bool {
        self.m == other.m && self.rest == other.rest
    }
}

impl Eq for Number {}

impl Hash for Number {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.m, self.rest).hash(state);
    }
}

/// `units / 10^scale`, with no trailing zero after the point.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Scaled {
    units: I256,
    scale: u32,
}

impl Scaled {
    fn new(mut units: I256, mut scale: u32) -> Self {
        while scale > 0 && units % 10 == 0 {
            units /= 10;
            scale -= 1;
        }
        Scaled { units, scale }
    }
}

impl fmt::Display for Scaled {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sign = if self.units < 0 { "-" } else { "" };
        let digits = self.units.unsigned_abs().to_string();
        let scale = self.scale as usize;
        match digits.len().checked_sub(scale) {
            _ if scale == 0 => write!(f, "{sign}{digits}"),
            Some(whole @ 1..) => write!(f, "{sign}{}.{}", &digits[..whole], &digits[whole..]),
            _ => write!(f, "{sign}0.{digits:0>scale$}"),
        }
    }
}

impl Number {
    /// The cost of a route that does not exist. It is larger than any number.
    pub const M: Number = Number {
        m: Scaled {
            units: I256::ONE,
            scale: 0,
        },
        rest: Scaled {
            units: I256::ZERO,
            scale: 0,
        },
        notation: Notation::BARE,
    };

    /// `units / 10^scale`.
    pub(crate) fn decimal(units: impl Into<I256>, scale: u32) -> Self {
        Number {
            m: Scaled::new(I256::ZERO, 0),
            rest: Scaled::new(units.into(), scale),
            notation: Notation::BARE,
        }
    }

    pub(crate) fn in_notation(self, notation: Notation) -> Self {
        Number { notation, ..self }
    }

    /// This number plus `units / 10^scale` times M.
    pub(crate) fn with_m(self, units: impl Into<I256>, scale: u32) -> Self {
        Number {
            m: Scaled::new(units.into(), scale),
            ..self
        }
    }

    /// Whether M is part of the number.
    pub fn holds_m(&self) -> bool {
        self.m.units != 0
    }

    /// The nearest `f64`; an infinity where the number holds M.
    pub fn to_f64(self) -> f64 {
        if self.holds_m() {
            return f64::INFINITY.copysign(self.m.units.as_f64());
        }
        self.rest.to_string().parse().unwrap_or(f64::NAN)
    }

    /// `None` if it has decimals or M, or is too large.
    pub(super) fn whole(self) -> Option<i64> {
        self.rest
            .units
            .try_into()
            .ok()
            .filter(|_| self.rest.scale == 0 && !self.holds_m())
    }

    pub(crate) fn is_zero(&self) -> bool {
        !self.holds_m() && self.rest.units == 0
    }

    pub(crate) fn is_negative(&self) -> bool {
        (self.m.units, self.rest.units) < (I256::ZERO, I256::ZERO)
    }
}

impl Neg for Number {
    type Output = Number;
    fn neg(self) -> Number {
        let negated = |part: Scaled| Scaled {
            units: -part.units,
            ..part
        };
        Number {
            m: negated(self.m),
            rest: negated(self.rest),
            ..self
        }
    }
}

impl fmt::Debug for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = match self.m.to_string().as_str() {
            "0" => return f.pad(&self.notation.write(self.rest)),
            "1" => "M".to_owned(),
            "-1" => "-M".to_owned(),
            times => format!("{times}M"),
        };
        if self.rest.units > 0 {
            text.push('+');
        }
        if self.rest.units != 0 {
            text += &self.notation.write(self.rest);
        }
        f.pad(&text)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_notation_changes_the_look_and_not_the_value() {
        let notation = Notation {
            decimals: 2,
            separator: Some(','),
        };
        let cases = [
            (Number::decimal(-1234567, 1), "-123,456.70"),
            (Number::decimal(1234567, 0), "1,234,567.00"),
            (Number::decimal(-9999125, 3), "-9999.125"),
            (Number::decimal(-195, 1).with_m(1, 0), "M-19.50"),
            (Number::M, "M"),
        ];
        for (number, printed) in cases {
            assert_eq!(number.in_notation(notation).to_string(), printed);
            assert_eq!(number.in_notation(notation), number);
        }
    }

    #[test]
    fn numbers_print_as_books_write_them() {
        let printed = |number: Number| number.to_string();
        assert_eq!(printed(Number::decimal(43500, 2)), "435");
        assert_eq!(printed(Number::decimal(-5, 3)), "-0.005");
        assert_eq!(printed(Number::decimal(0, 3)), "0");
        assert_eq!(printed(Number::decimal(-19, 0).with_m(1, 0)), "M-19");
        assert_eq!(
            printed(Number::decimal(66725, 3).with_m(10, 0)),
            "10M+66.725"
        );
        assert_eq!(printed(-Number::decimal(0, 0).with_m(10, 1)), "-M");
        assert_eq!(printed(Number::decimal(0, 0).with_m(5, 1)), "0.5M");
    }
}
