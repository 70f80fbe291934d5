//! Figures for general solvers, which read each as a 64-bit float.

use super::ExportError;
use super::flow::Flow;
use crate::base::lang::{Phrase, phrase};
use crate::model::Number;

/// A figure with decimals that is longer than a field of fixed MPS gets an exponent, if that is shorter.
const PLAIN_LENGTH: usize = 12;
/// The significant digits that every float keeps.
const DIGITS: usize = 15;
/// Floats lose digits from about 2.2e-308 down, and glpsol reads those as 0.
const LEAST_EXPONENT: i64 = -307;
/// glpsol's MPS reader drops a coefficient under 1e-12, and solvers' tolerances are wider still.
const LEAST_NOTICED_EXPONENT: i64 = -12;

/// `units / 10^scale`, exactly. Solvers limit the length of a figure, so 1e-300 is not spelt out.
pub(super) fn spelt(units: impl Into<i128>, scale: u32) -> String {
    let plain = Number::decimal(units.into(), scale).to_string();
    let unsigned = plain.trim_start_matches('-');
    let Some(decimals) = unsigned
        .strip_prefix("0.")
        .filter(|_| plain.len() > PLAIN_LENGTH)
    else {
        return plain;
    };
    let sign = &plain[..plain.len() - unsigned.len()];
    let digits = decimals.trim_start_matches('0');
    let short = format!("{sign}{digits}e-{}", decimals.len());
    if short.len() < plain.len() {
        short
    } else {
        plain
    }
}

/// Refuses figures that a float cannot hold, and returns notices for those that a solver will blur.
///
/// `shift` is the power of ten by which the export multiplies the amounts and divides the costs.
pub(super) fn check(flow: &Flow<'_>, shift: u32) -> Result<Vec<Phrase>, ExportError> {
    let problem = flow.problem;
    let mut extremes = Extremes::default();
    let amount_scale = problem.amount_scale - shift;
    for variable in flow.variables() {
        extremes.see(flow.cost(variable).into(), problem.cost_scale + shift);
        let bounds = flow.bounds(variable);
        extremes.see(bounds.minimum, amount_scale);
        extremes.see(bounds.capacity.unwrap_or(0), amount_scale);
    }
    for line in problem.size().lines() {
        extremes.see(problem.amount(line), amount_scale);
    }
    for place in 0..flow.places.count() {
        extremes.see(flow.places.throughput(place).unwrap_or(0), amount_scale);
        extremes.see(flow.balance(place), amount_scale);
    }

    if extremes.least_exponent < LEAST_EXPONENT {
        return Err(ExportError::Unsupported(phrase!(
            export_figure_too_small,
            exponent = LEAST_EXPONENT
        )));
    }
    let mut notices = Vec::new();
    if extremes.has_long_figure {
        notices.push(phrase!(export_long_figures, digits = DIGITS));
    }
    if extremes.least_exponent < LEAST_NOTICED_EXPONENT {
        notices.push(phrase!(
            export_small_figures,
            exponent = LEAST_NOTICED_EXPONENT
        ));
    }
    Ok(notices)
}

#[derive(Default)]
struct Extremes {
    /// The power of ten of the first digit of the smallest figure, or 0 if none is under 1.
    least_exponent: i64,
    has_long_figure: bool,
}

impl Extremes {
    fn see(&mut self, units: i128, scale: u32) {
        let Some(exponent) = units.unsigned_abs().checked_ilog10() else {
            return;
        };
        self.least_exponent = self
            .least_exponent
            .min(i64::from(exponent) - i64::from(scale));
        self.has_long_figure |= exponent as usize >= DIGITS
            && units.to_string().trim_matches(['-', '0']).len() > DIGITS;
    }
}
