//! The exact arithmetic that the figures of a DIMACS file need.

use ethnum::I256;

use crate::base::lang::{Phrase, phrase};
use crate::base::text::excerpt;
use crate::model::Figure;

/// Figures are compared to this many decimals, which 256 bits hold with room to spare.
const DECIMALS_COMPARED: u32 = 40;

/// The number `text` times `10^shift`.
pub(super) fn number(text: &str, shift: i32) -> Result<Figure, Phrase> {
    let figure = match shift {
        0 => Figure::parse(text),
        _ => shifted(text, shift),
    };
    figure.ok_or_else(|| phrase!(dimacs_not_a_number, text = excerpt(text)))
}

fn shifted(text: &str, shift: i32) -> Option<Figure> {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let exponent = exponent.parse::<i32>().ok()?.checked_add(shift)?;
    Figure::parse(&format!("{mantissa}e{exponent}"))
}

pub(super) fn negated(mut figure: Figure) -> Figure {
    match &mut figure {
        Figure::Decimal { units, .. } => *units = -*units,
        Figure::Huge { negative } => *negative = !*negative,
        Figure::Forbidden => {}
    }
    figure
}

/// A whole number that orders figures by their values.
pub(super) fn rank(figure: Figure) -> I256 {
    match figure {
        Figure::Decimal { units, scale, .. } => {
            I256::from(units) * I256::new(10).pow(DECIMALS_COMPARED.saturating_sub(scale))
        }
        _ if figure.is_negative() => I256::MIN,
        _ => I256::MAX,
    }
}
