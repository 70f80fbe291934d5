//! Writes a matrix with its columns aligned.

use crate::model::{Cell, Sides};

pub(super) const FORBIDDEN: &str = "\"M\"";
pub(super) const UNLIMITED: &str = "inf";

/// `units` counts each figure in `10^-scale`, and `absent` stands for `None`. There may be millions of figures, so
/// none gets a string of its own.
pub(super) fn push_matrix(
    out: &mut String,
    key: &str,
    size: Sides<usize>,
    scale: u32,
    absent: &'static str,
    units: impl Fn(Cell) -> Option<i64>,
) {
    let mut widths = vec![0; size.cols];
    for cell in size.cells() {
        widths[cell.col] = widths[cell.col].max(Spelling::of(units(cell), scale, absent).width());
    }
    let row_length = widths.iter().sum::<usize>() + ", ".len() * size.cols + "  [],\n".len();
    out.reserve(size.rows * row_length);
    out.extend([key, " = [\n"]);
    for row in 0..size.rows {
        out.push_str("  [");
        for (col, &width) in widths.iter().enumerate() {
            if col > 0 {
                out.push_str(", ");
            }
            Spelling::of(units(Cell::new(row, col)), scale, absent).push_to(out, width);
        }
        out.push_str("],\n");
    }
    out.push_str("]\n");
}

/// A figure as a [`Number`](crate::model::Number) would print it.
#[derive(Clone, Copy)]
enum Spelling {
    Word(&'static str),
    /// The last of any decimals is not 0.
    Decimal {
        units: i64,
        decimals: usize,
    },
}

impl Spelling {
    #[inline]
    fn of(units: Option<i64>, mut scale: u32, absent: &'static str) -> Self {
        let Some(mut units) = units else {
            return Spelling::Word(absent);
        };
        while scale > 0 && units % 10 == 0 {
            units /= 10;
            scale -= 1;
        }
        let decimals = scale as usize;
        Spelling::Decimal { units, decimals }
    }

    #[inline]
    fn width(self) -> usize {
        let (units, decimals) = match self {
            Spelling::Word(word) => return word.len(),
            Spelling::Decimal { units, decimals } => (units, decimals),
        };
        let digits = units.unsigned_abs().max(1).ilog10() as usize + 1;
        usize::from(units < 0) + digits.max(decimals + 1) + usize::from(decimals > 0)
    }

    /// Blanks go before it, to fill `width`.
    #[inline]
    fn push_to(self, out: &mut String, width: usize) {
        for _ in self.width()..width {
            out.push(' ');
        }
        let (units, decimals) = match self {
            Spelling::Word(word) => return out.push_str(word),
            Spelling::Decimal { units, decimals } => (units, decimals),
        };
        if units < 0 {
            out.push('-');
        }
        let mut buffer = itoa::Buffer::new();
        let digits = buffer.format(units.unsigned_abs());
        let (whole, fraction) = digits.split_at(digits.len().saturating_sub(decimals));
        out.push_str(if whole.is_empty() { "0" } else { whole });
        if decimals > 0 {
            out.push('.');
            out.extend(std::iter::repeat_n('0', decimals - fraction.len()));
            out.push_str(fraction);
        }
    }
}
