//! A long list of figures in a quarter of the room.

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
                (units as i32) << SCALE_BITS | scale as i32
            }
            Figure::Forbidden => FORBIDDEN,
            _ => {
                self.apart.push(figure);
                APART
            }
        });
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
