//! A number as somebody wrote it, before the problem's common scale is known.

/// The digits kept from the largest figure's first to the finest decimal.
pub(crate) const DIGITS: u32 = 18;
/// More significant digits than this, in a figure with decimals, are a float's noise.
const FLOAT_DIGITS: usize = 15;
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
        let (negative, unsigned) = split_sign(text);
        let (mantissa, exponent) = match unsigned.split_once(['e', 'E']) {
            Some((mantissa, exponent)) => (mantissa, parse_exponent(exponent)?),
            None => (unsigned, 0),
        };
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let digits = || whole.bytes().chain(fraction.bytes());
        if digits().next().is_none() || !digits().all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        let leading = digits().take_while(|&byte| byte == b'0').count();
        let trailing = digits().rev().take_while(|&byte| byte == b'0').count();
        let Some(significant @ 1..) =
            (whole.len() + fraction.len()).checked_sub(leading + trailing)
        else {
            return Some(Figure::ZERO);
        };
        // The figure is 0.d₁d₂… × 10^point.
        let point = whole.len() as i64 - leading as i64 + exponent;
        if point > i64::from(DIGITS) {
            return Some(Figure::Huge { negative });
        }
        let has_decimals = significant as i64 > point;
        let wanted = if has_decimals {
            significant.min(FLOAT_DIGITS) as i64
        } else {
            point
        };
        let kept = wanted.max(point).min(point + FINEST);
        if kept < 0 {
            return Some(Figure::Decimal {
                units: 0,
                scale: 0,
                rounded: true,
            });
        }
        let mut stream = digits()
            .skip(leading)
            .map(|byte| i64::from(byte - b'0'))
            .chain(std::iter::repeat(0));
        let mut units = stream
            .by_ref()
            .take(kept as usize)
            .fold(0, |units, digit| units * 10 + digit);
        units += i64::from(stream.next() >= Some(5));
        let mut scale = (kept - point) as u32;
        while scale > 0 && units % 10 == 0 {
            (units, scale) = (units / 10, scale - 1);
        }
        Some(match Figure::whole(if negative { -units } else { units }) {
            Figure::Decimal { units, .. } => Figure::Decimal {
                units,
                scale,
                rounded: kept < significant as i64,
            },
            huge => huge,
        })
    }

    /// `None` if M is only a part of `number`.
    pub(crate) fn of(number: super::Number) -> Option<Figure> {
        match number.whole() {
            Some(units) => Some(Figure::whole(units)),
            None if number == super::Number::M => Some(Figure::Forbidden),
            None => Figure::parse(&number.to_string()),
        }
    }

    /// `None` unless it is an ordinary number.
    pub(crate) fn number(self) -> Option<super::Number> {
        if let Figure::Decimal { units, scale, .. } = self {
            Some(super::Number::decimal(units, scale))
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

/// The finest scale at which all of `figures` fit in [`DIGITS`] digits.
pub(crate) fn common_scale(figures: impl Iterator<Item = Figure>) -> u32 {
    let (mut finest, mut room) = (0, u32::MAX);
    for figure in figures {
        if let Figure::Decimal { units, scale, .. } = figure
            && units != 0
        {
            finest = finest.max(scale);
            room = room.min(scale + DIGITS - (units.unsigned_abs().ilog10() + 1));
        }
    }
    finest.min(room)
}

/// `units / 10^scale` counted in `10^-common`, rounded half away from zero, and whether that was exact.
pub(crate) fn rescale(units: i64, scale: u32, common: u32) -> (i64, bool) {
    if units == 0 {
        return (0, true);
    }
    if scale <= common {
        return (units * 10_i64.pow(common - scale), true);
    }
    let Some(divisor) = 10_i64.checked_pow(scale - common) else {
        return (0, false);
    };
    let dropped = units % divisor;
    (units / divisor + dropped * 2 / divisor, dropped == 0)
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

    #[test]
    fn the_common_scale_keeps_eighteen_digits() {
        let scale =
            |texts: &[&str]| common_scale(texts.iter().filter_map(|text| Figure::parse(text)));
        assert_eq!(scale(&["1.5", "0.25", "0"]), 2);
        assert_eq!(scale(&["1e16", "0.25"]), 1);
        assert_eq!(scale(&["1e-30", "3e-25"]), 30);
        assert_eq!(rescale(-25, 2, 1), (-3, false));
        assert_eq!(rescale(24, 2, 1), (2, false));
    }
}
