//! Writes a matrix with its columns aligned.

use std::ops::Range;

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
    let spelling = |row, col| Spelling::of(units(Cell::new(row, col)), scale, absent);
    let mut widths = vec![0; size.cols];
    for row in 0..size.rows {
        for (col, width) in widths.iter_mut().enumerate() {
            *width = spelling(row, col).width().max(*width);
        }
    }
    let (blank, slots) = blank_row(&widths);
    out.reserve(size.rows * blank.len());
    out.extend([key, " = [\n"]);
    let mut line = Vec::new();
    for row in 0..size.rows {
        line.clone_from(&blank);
        for (col, slot) in slots.iter().enumerate() {
            spelling(row, col).write_at_end_of(&mut line[slot.clone()]);
        }
        // The line is all ASCII.
        out.push_str(str::from_utf8(&line).unwrap_or_default());
    }
    out.push_str("]\n");
}

/// A row's line with blanks for its figures, and where each of those goes.
fn blank_row(widths: &[usize]) -> (Vec<u8>, Vec<Range<usize>>) {
    let mut line = b"  [".to_vec();
    let mut slots = Vec::new();
    for &width in widths {
        if !slots.is_empty() {
            line.extend(b", ");
        }
        slots.push(line.len()..line.len() + width);
        line.resize(line.len() + width, b' ');
    }
    line.extend(b"],\n");
    (line, slots)
}

/// A figure at its shortest.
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

    #[inline]
    fn write_at_end_of(self, slot: &mut [u8]) {
        let mut at = slot.len();
        let (units, decimals) = match self {
            Spelling::Word(word) => {
                return slot[at - word.len()..].copy_from_slice(word.as_bytes());
            }
            Spelling::Decimal { units, decimals } => (units, decimals),
        };
        let mut put = |byte| {
            at -= 1;
            slot[at] = byte;
        };
        let mut rest = units.unsigned_abs();
        let mut digits = 0;
        while rest > 0 || digits <= decimals {
            put(b'0' + (rest % 10) as u8);
            rest /= 10;
            digits += 1;
            if digits == decimals {
                put(b'.');
            }
        }
        if units < 0 {
            put(b'-');
        }
    }
}
