//! A number as somebody wrote it, before the problem's common scale is known.

use super::number::Number;

/// The digits kept from the largest figure's first to the finest decimal.
pub(crate) const DIGITS: u32 = 18;
/// More significant digits than this, in a figure with decimals, are a float's noise.
pub(crate) const FLOAT_DIGITS: usize = 15;
/// No figure is finer than 10^-this. It lies beyond every `f64`, and keeps `1e-999999999` from filling memory.
const FINEST: i64 = 400;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Figure {
    /// `units / 10^scale`, with no trailing zero after the point. `rounded` if digits were dropped in reading.
    Decimal {
        units: i64,
        scale: u32,
        rounded: bool,
    },
    /// 10^18 or more in size: somebody's big M, or too large.
    Huge { negative: bool },
    /// M: no such route.
    Forbidden,
}

impl Figure {
    pub(crate) const ZERO: Figure = Figure::whole(0);
    pub(crate) const ONE: Figure = Figure::whole(1);

    pub(crate) const fn whole(units: i64) -> Figure {
        if units.unsigned_abs() >= 10_u64.pow(DIGITS) {
            return Figure::Huge {
                negative: units < 0,
            };
        }
        Figure::Decimal {
            units,
            scale: 0,
            rounded: false,
        }
    }

    /// Reads `[+-]digits[.digits][e[+-]digits]`, and nothing else: readers deal with local spellings first.
    pub(crate) fn parse(text: &str) -> Option<Figure> {
        if let Ok(units) = text.parse() {
            return Some(Figure::whole(units));
        }
        Spelling::of(text).map(|spelling| spelling.figure())
    }

    /// `None` if M is only a part of `number`.
    pub(crate) fn of(number: Number) -> Option<Figure> {
        match number.whole() {
            Some(units) => Some(Figure::whole(units)),
            None if number == Number::M => Some(Figure::Forbidden),
            None => Figure::parse(&number.to_string()),
        }
    }

    /// `None` unless it is an ordinary number.
    pub(crate) fn number(self) -> Option<Number> {
        if let Figure::Decimal { units, scale, .. } = self {
            Some(Number::decimal(units, scale))
        } else {
            None
        }
    }

    pub(crate) fn is_negative(self) -> bool {
        matches!(
            self,
            Figure::Decimal { units: ..0, .. } | Figure::Huge { negative: true }
        )
    }
}

/// The parts of a decimal as it is spelt.
struct Spelling<'a> {
    negative: bool,
    whole: &'a str,
    fraction: &'a str,
    exponent: i64,
}

impl<'a> Spelling<'a> {
    fn of(text: &'a str) -> Option<Self> {
        let (negative, unsigned) = split_sign(text);
        let (mantissa, exponent) = match unsigned.split_once(['e', 'E']) {
            Some((mantissa, exponent)) => (mantissa, parse_exponent(exponent)?),
            None => (unsigned, 0),
        };
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let spelling = Spelling {
            negative,
            whole,
            fraction,
            exponent,
        };
        let is_number =
            spelling.length() > 0 && spelling.digits().all(|byte| byte.is_ascii_digit());
        is_number.then_some(spelling)
    }

    fn digits(&self) -> impl DoubleEndedIterator<Item = u8> {
        self.whole.bytes().chain(self.fraction.bytes())
    }

    fn length(&self) -> usize {
        self.whole.len() + self.fraction.len()
    }

    fn figure(&self) -> Figure {
        let leading_zeros = self.digits().take_while(|&byte| byte == b'0').count();
        if leading_zeros == self.length() {
            return Figure::ZERO;
        }
        let trailing_zeros = self.digits().rev().take_while(|&byte| byte == b'0').count();
        let significant = (self.length() - leading_zeros - trailing_zeros) as i64;
        // The figure is 0.d₁d₂… × 10^point.
        let point = self.whole.len() as i64 - leading_zeros as i64 + self.exponent;
        if point > i64::from(DIGITS) {
            return Figure::Huge {
                negative: self.negative,
            };
        }

        // Every digit before the point is kept, and decimals only as far as a float could have meant them.
        let kept = significant
            .min(FLOAT_DIGITS as i64)
            .clamp(point, point + FINEST);
        if kept < 0 {
            return Figure::Decimal {
                units: 0,
                scale: 0,
                rounded: true,
            };
        }
        let mut units = self.rounded_digits(leading_zeros, kept as usize);
        let mut scale = (kept - point) as u32;
        while scale > 0 && units % 10 == 0 {
            units /= 10;
            scale -= 1;
        }
        // Rounding up may have added a digit.
        match Figure::whole(if self.negative { -units } else { units }) {
            Figure::Decimal { units, .. } => Figure::Decimal {
                units,
                scale,
                rounded: kept < significant,
            },
            huge => huge,
        }
    }

    /// The `count` digits from position `first` as a whole number, rounded by the digit that follows.
    fn rounded_digits(&self, first: usize, count: usize) -> i64 {
        let mut digits = self.digits().skip(first).map(|byte| i64::from(byte - b'0'));
        let mut units = 0;
        for _ in 0..count {
            units = units * 10 + digits.next().unwrap_or(0);
        }
        units + i64::from(digits.next() >= Some(5))
    }
}

fn split_sign(text: &str) -> (bool, &str) {
    match text.strip_prefix('-') {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    }
}

fn parse_exponent(text: &str) -> Option<i64> {
    let (negative, digits) = split_sign(text);
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    let size = i64::from(digits.parse().unwrap_or(u32::MAX));
    Some(if negative { -size } else { size })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn decimal(units: i64, scale: u32, rounded: bool) -> Option<Figure> {
        Some(Figure::Decimal {
            units,
            scale,
            rounded,
        })
    }

    #[test]
    fn spellings_are_read_exactly() {
        assert_eq!(Figure::parse("0.10"), decimal(1, 1, false));
        assert_eq!(Figure::parse("-.5"), decimal(-5, 1, false));
        assert_eq!(Figure::parse("+1.5e3"), decimal(1500, 0, false));
        assert_eq!(Figure::parse("25E-4"), decimal(25, 4, false));
        assert_eq!(Figure::parse("-0.000e99"), Some(Figure::ZERO));
        assert_eq!(
            Figure::parse("999999999999999999.0"),
            decimal(999_999_999_999_999_999, 0, false)
        );
        for junk in [
            "", ".", "-", "1e", "e5", "1.2.3", "nan", "inf", "1 ", "--1", "1e+-2", "٣",
        ] {
            assert_eq!(Figure::parse(junk), None, "{junk}");
        }
    }

    #[test]
    fn float_noise_is_rounded_and_marked() {
        assert_eq!(Figure::parse("0.30000000000000004"), decimal(3, 1, true));
        assert_eq!(Figure::parse("0.9999999999999999"), decimal(1, 0, true));
        assert_eq!(
            Figure::parse("12345678901234567.5"),
            decimal(12_345_678_901_234_568, 0, true)
        );
        assert_eq!(
            Figure::parse("1e-99999999999999999999"),
            decimal(0, 0, true)
        );
    }

    #[test]
    fn nineteen_digits_are_huge() {
        assert_eq!(
            Figure::parse("1000000000000000000"),
            Some(Figure::Huge { negative: false })
        );
        assert_eq!(
            Figure::parse("999999999999999999.7"),
            Some(Figure::Huge { negative: false })
        );
        assert_eq!(
            Figure::parse("-1e99999999999999999999"),
            Some(Figure::Huge { negative: true })
        );
    }
}
