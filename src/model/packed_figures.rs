//! A long list of figures in a quarter of the room.

use super::cost_matrix::CostCells;
use super::figure::Figure;

/// A code's low bits hold the figure's scale, and the others its units.
const SCALE_BITS: u32 = 3;
/// Where the scale would be, this says that the code is one of the two below.
const SPECIAL: i32 = (1 << SCALE_BITS) - 1;
const FORBIDDEN: i32 = SPECIAL;
const APART: i32 = 1 << SCALE_BITS | SPECIAL;
const MOST_UNITS: i64 = (i32::MAX >> SCALE_BITS) as i64;

#[derive(Clone, Debug, Default)]
pub(crate) struct PackedFigures {
    codes: Vec<i32>,
    /// Those that fit no code, in order.
    apart: Vec<Figure>,
    /// For each scale, the most units that a code has, whatever their sign.
    largest: [i64; SPECIAL as usize],
}

impl PackedFigures {
    #[inline]
    pub(crate) fn push(&mut self, figure: Figure) {
        self.codes.push(match figure {
            Figure::Decimal {
                units,
                scale,
                rounded: false,
            } if units.abs() <= MOST_UNITS && scale < SPECIAL as u32 => {
                let largest = &mut self.largest[scale as usize];
                *largest = units.abs().max(*largest);
                (units as i32) << SCALE_BITS | scale as i32
            }
            Figure::Forbidden => FORBIDDEN,
            _ => {
                self.apart.push(figure);
                APART
            }
        });
    }

    pub(crate) fn len(&self) -> usize {
        self.codes.len()
    }

    /// A few figures that need the same common scale as all of them do.
    pub(super) fn extremes(&self) -> impl Iterator<Item = Figure> {
        let largest = (0..)
            .zip(self.largest)
            .map(|(scale, units)| Figure::Decimal {
                units,
                scale,
                rounded: false,
            });
        largest.chain(self.apart.iter().copied())
    }

    /// The figures counted in `10^-common`, in the room that they have now. It gives them back unchanged unless
    /// each is exact and narrow in that scale.
    pub(super) fn into_narrow_costs(mut self, common: u32) -> Result<CostCells, Self> {
        let Some(factors) = self.narrow_factors(common) else {
            return Err(self);
        };
        for code in &mut self.codes {
            *code = match *code {
                FORBIDDEN => i32::MAX,
                _ => (*code >> SCALE_BITS) * factors[(*code & SPECIAL) as usize],
            };
        }
        self.codes.shrink_to_fit();
        Ok(CostCells::Narrow(self.codes))
    }

    /// For each scale, what its units are multiplied by to count them in `10^-common`.
    fn narrow_factors(&self, common: u32) -> Option<[i32; 1 << SCALE_BITS]> {
        let mut factors = [0; 1 << SCALE_BITS];
        for (scale, &largest) in self.largest.iter().enumerate() {
            if largest > 0 {
                factors[scale] = 10_i32.checked_pow(common.checked_sub(scale as u32)?)?;
            }
            if largest * i64::from(factors[scale]) >= i32::MAX.into() {
                return None;
            }
        }
        self.apart.is_empty().then_some(factors)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = Figure> {
        let mut taken_apart = 0;
        self.codes.iter().map(move |&code| match code {
            FORBIDDEN => Figure::Forbidden,
            APART => {
                taken_apart += 1;
                self.apart[taken_apart - 1]
            }
            _ => Figure::Decimal {
                units: (code >> SCALE_BITS).into(),
                scale: (code & SPECIAL) as u32,
                rounded: false,
            },
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::random::Random;
    use crate::model::{Draft, DraftCosts, Sides};
    use crate::testing::pick;

    #[test]
    fn a_draft_builds_the_same_problem_whether_its_costs_are_packed_or_not() {
        let texts = [
            "0",
            "7",
            "-12",
            "M",
            "0.5",
            "-0.000025",
            "214748364",
            "214748365",
            "2147.5",
            "1e-9",
            "1e17",
            "1e20",
        ];
        for seed in 0..2000 {
            let random = &mut Random::new(seed, 0);
            let mut figure = || Figure::parse(pick(random, &texts)).unwrap_or(Figure::Forbidden);
            let figures = vec![figure(), figure(), figure()];
            let slack_costs = Some(vec![figure()]).filter(|_| seed % 2 == 0);
            let mut packed = PackedFigures::default();
            figures.iter().for_each(|&figure| packed.push(figure));
            let [one, other] =
                [DraftCosts::Packed(packed), DraftCosts::Figures(figures)].map(|costs| {
                    let mut draft = Draft::new(Sides { rows: 1, cols: 3 }, costs);
                    draft.slack_costs.rows = slack_costs.clone();
                    format!("{:?}", draft.build())
                });
            assert_eq!(one, other);
        }
    }

    #[test]
    fn every_figure_comes_back() {
        let texts = "0 1 -1 M 0.000001 0.0000001 -0.0000007 268435455 268435456 -268435455 -268435456 -26843.5455 \
                     1e18 -1e18 0.30000000000000004 999999999999999999";
        let figures: Vec<Figure> = texts
            .split(' ')
            .map(|text| Figure::parse(text).unwrap_or(Figure::Forbidden))
            .collect();
        let mut packed = PackedFigures::default();
        for &figure in &figures {
            packed.push(figure);
        }
        assert_eq!(Vec::from_iter(packed.iter()), figures);
    }
}
