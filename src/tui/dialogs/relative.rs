//! A figure typed as a change to the present one: `+10%`, `-2.5%` or `*1.1`. The result is exact.

use ethnum::I256;

use crate::base::lang::{Phrase, phrase};
use crate::formats::parse_typed;
use crate::model::{Figure, Number};

/// Past this, a percentage is too fine to leave a figure that can be written.
const FINEST_PERCENTAGE: u32 = 30;

/// What a figure is multiplied by: `units / 10^scale`.
pub(super) struct Factor {
    units: I256,
    scale: u32,
}

impl Factor {
    /// `None` if `typed` is meant as a figure of its own.
    pub(super) fn parse(typed: &str) -> Option<Result<Factor, Phrase>> {
        let typed = typed.trim();
        match typed.strip_prefix(['*', '×']) {
            Some(times) => Some(Factor::of(times)),
            None => typed.strip_suffix('%').map(Factor::of_percentage),
        }
    }

    fn of(typed: &str) -> Result<Factor, Phrase> {
        match parse_typed(typed) {
            Ok(Figure::Decimal {
                units,
                scale,
                rounded: false,
            }) => Ok(Factor {
                units: units.into(),
                scale,
            }),
            // Such as a comma that may be a decimal mark or not.
            Err(cause) if typed.contains(|c: char| c.is_ascii_digit()) => Err(cause),
            _ => Err(phrase!(edit_change_expected)),
        }
    }

    fn of_percentage(typed: &str) -> Result<Factor, Phrase> {
        let percentage = Factor::of(typed)?;
        // Without a sign, 10% could be a tenth of the figure or a tenth more.
        if !typed.starts_with(['+', '-']) || percentage.scale > FINEST_PERCENTAGE {
            return Err(phrase!(edit_change_expected));
        }
        let scale = percentage.scale + 2;
        Ok(Factor {
            units: I256::new(10).pow(scale) + percentage.units,
            scale,
        })
    }

    pub(super) fn times(&self, present: Number) -> Result<Figure, Phrase> {
        let Some(Figure::Decimal { units, scale, .. }) = Figure::of(present) else {
            return Err(phrase!(edit_change_of_m));
        };
        let product = Number::decimal(self.units * I256::from(units), self.scale + scale);
        Figure::of(product).ok_or_else(|| phrase!(edit_change_of_m))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn changed(present: &str, typed: &str) -> Option<String> {
        let factor = Factor::parse(typed).unwrap().ok()?;
        let figure = factor.times(present.parse().unwrap()).ok()?;
        Some(figure.number().unwrap().to_string())
    }

    #[test]
    fn a_change_is_exact() {
        for (present, typed, expected) in [
            ("3", "*1.1", "3.3"),
            ("12.35", "+10%", "13.585"),
            ("200", "-2,5 %", "195"),
            ("0.07", "* 100", "7"),
            ("-8", "+50%", "-12"),
            ("7", "-100%", "0"),
        ] {
            assert_eq!(changed(present, typed).unwrap(), expected, "{typed}");
        }
    }

    #[test]
    fn what_is_unclear_is_refused_and_a_signed_figure_is_a_figure() {
        for typed in ["10%", "%", "+%", "*", "*M", "*1e30", "+1e-300%", "*2%"] {
            assert_eq!(changed("5", typed), None, "{typed}");
        }
        assert!(
            Factor::parse("*2")
                .unwrap()
                .unwrap()
                .times(Number::M)
                .is_err()
        );
        assert!(Factor::parse("+5").is_none() && Factor::parse("-5").is_none());
    }
}
