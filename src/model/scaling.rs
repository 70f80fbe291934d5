//! Figures as written become whole numbers: each is counted in the finest decimal of its kind.

use super::figure::{DIGITS, Figure};
use super::grid::Side;
use super::problem::Objective;
use super::remark::{Remark, Spot};
use super::value::Amount;
use crate::base::lang::{Phrase, phrase, say};

/// The finest scale at which all of `figures` fit in [`DIGITS`] digits.
pub(super) fn common_scale(figures: impl Iterator<Item = Figure>) -> u32 {
    let mut finest = 0;
    let mut room = u32::MAX;
    for figure in figures {
        if let Figure::Decimal { units, scale, .. } = figure
            && units != 0
        {
            let digits = units.unsigned_abs().ilog10() + 1;
            finest = finest.max(scale);
            room = room.min(scale + DIGITS - digits);
        }
    }
    finest.min(room)
}

/// `units / 10^scale` counted in `10^-common`, rounded half away from zero, and whether that was exact.
#[inline]
fn rescale(units: i64, scale: u32, common: u32) -> (i64, bool) {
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

/// Brings one problem's figures to their scales, and counts those that deserve a notice.
#[derive(Default)]
pub(super) struct Scaler {
    cost_scale: u32,
    pub amount_scale: u32,
    noisy: Tally,
    too_fine: Tally,
    big_m: Tally,
    huge_capacity: Tally,
}

impl Scaler {
    pub(super) fn new(cost_scale: u32, amount_scale: u32) -> Self {
        Scaler {
            cost_scale,
            amount_scale,
            ..Scaler::default()
        }
    }

    /// `None` is M. So is a huge figure that `objective` would shun.
    #[inline]
    pub(super) fn cost(
        &mut self,
        figure: Figure,
        objective: Objective,
        spot: Spot,
    ) -> Result<Option<i64>, Remark> {
        match figure {
            Figure::Decimal { .. } => Ok(self.units(figure, self.cost_scale, spot)),
            Figure::Forbidden => Ok(None),
            Figure::Huge { negative } if negative == (objective == Objective::Max) => {
                self.big_m.count(spot);
                Ok(None)
            }
            Figure::Huge { .. } => Err(spot.remark(phrase!(problem_huge_cost, digits = DIGITS))),
        }
    }

    pub(super) fn amount(&mut self, figure: Figure, spot: Spot) -> Result<Amount, Remark> {
        if figure.is_negative() {
            return Err(spot.remark(negative_amount(spot)));
        }
        match self.units(figure, self.amount_scale, spot) {
            Some(units) => Ok(units.into()),
            None if figure == Figure::Forbidden => Err(spot.remark(phrase!(problem_amount_is_m))),
            None => Err(spot.remark(phrase!(problem_huge_amount, digits = DIGITS))),
        }
    }

    /// A capacity or a throughput. `None` is no limit, which M and any huge figure mean.
    pub(super) fn capacity(
        &mut self,
        figure: Figure,
        spot: Spot,
    ) -> Result<Option<Amount>, Remark> {
        match figure {
            Figure::Forbidden => Ok(None),
            Figure::Huge { negative: false } => {
                self.huge_capacity.count(spot);
                Ok(None)
            }
            _ => self.amount(figure, spot).map(Some),
        }
    }

    /// `None` unless `figure` is an ordinary number.
    #[inline]
    fn units(&mut self, figure: Figure, common: u32, spot: Spot) -> Option<i64> {
        let Figure::Decimal {
            units,
            scale,
            rounded,
        } = figure
        else {
            return None;
        };
        let (units, exact) = rescale(units, scale, common);
        if !exact {
            self.too_fine.count(spot);
        } else if rounded {
            self.noisy.count(spot);
        }
        Some(units)
    }

    pub(super) fn notices(self) -> Vec<Remark> {
        let digits = super::figure::FLOAT_DIGITS;
        let notices = [
            self.noisy.notice(|| phrase!(problem_float_noise, digits)),
            self.too_fine
                .notice(|| phrase!(problem_too_fine, digits = DIGITS)),
            self.big_m
                .notice(|| phrase!(problem_big_m, digits = DIGITS)),
            self.huge_capacity
                .notice(|| phrase!(problem_huge_capacity, digits = DIGITS)),
        ];
        notices.into_iter().flatten().collect()
    }
}

fn negative_amount(spot: Spot) -> Phrase {
    match spot {
        Spot::Amount(line) if line.side == Side::Row => phrase!(problem_negative_supply),
        Spot::Amount(_) => phrase!(problem_negative_demand),
        Spot::Capacity(_) | Spot::Minimum(_) | Spot::Throughput(_) => {
            phrase!(problem_negative_limit)
        }
        _ => phrase!(problem_negative_amount),
    }
}

/// The figures to which one thing happened. They share a notice, which stands at the first.
#[derive(Default)]
struct Tally {
    first: Option<Spot>,
    more: usize,
}

impl Tally {
    fn count(&mut self, spot: Spot) {
        match self.first {
            None => self.first = Some(spot),
            Some(_) => self.more += 1,
        }
    }

    /// `wording` is only called when there is a notice, so that a sound problem needs no catalog.
    fn notice(self, wording: impl FnOnce() -> Phrase) -> Option<Remark> {
        let first = self.first?;
        let notice = wording();
        if self.more == 0 {
            return Some(first.remark(notice));
        }
        Some(first.remark(Phrase::new(|lang| {
            say!(
                lang,
                problem_more_like_it,
                notice = notice.get(lang),
                more = self.more
            )
        })))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn scale_of(texts: &[&str]) -> u32 {
        let figures: Vec<Figure> = texts
            .iter()
            .map(|text| Figure::parse(text).unwrap())
            .collect();
        common_scale(figures.into_iter())
    }

    #[test]
    fn the_common_scale_keeps_eighteen_digits() {
        assert_eq!(scale_of(&["1.5", "0.25", "0"]), 2);
        assert_eq!(scale_of(&["1e16", "0.25"]), 1);
        assert_eq!(scale_of(&["1e-30", "3e-25"]), 30);
        assert_eq!(rescale(-25, 2, 1), (-3, false));
        assert_eq!(rescale(24, 2, 1), (2, false));
    }
}
