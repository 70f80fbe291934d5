//! A quick reader for the usual row of a matrix: decimals, `"M"` and `inf`, between commas.
//!
//! It takes nothing that TOML forbids, and leaves any other row, sound or not, to the parser.

use std::ops::Range;

use crate::model::{FLOAT_DIGITS, Figure};

/// A figure of a row, and where it is written.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Written {
    pub span: Range<usize>,
    pub figure: Figure,
}

/// Hands `take` each figure of the list at `span`, which includes its brackets. Returns how many there were, or
/// `None` as soon as the list turns out not to be plain.
#[inline]
pub(super) fn scan(text: &str, span: Range<usize>, mut take: impl FnMut(Written)) -> Option<usize> {
    let mut scanner = Scanner {
        text: &text[..span.end - 1],
        at: span.start + 1,
    };
    let mut count = 0;
    scanner.skip_blanks();
    while !scanner.is_at_end() {
        let start = scanner.at;
        let figure = scanner.figure()?;
        let span = start..scanner.at;
        scanner.skip_blanks();
        if !scanner.take(b',') && !scanner.is_at_end() {
            return None;
        }
        take(Written { span, figure });
        count += 1;
        scanner.skip_blanks();
    }
    Some(count)
}

struct Scanner<'t> {
    /// Up to the closing bracket.
    text: &'t str,
    at: usize,
}

impl Scanner<'_> {
    fn is_at_end(&self) -> bool {
        self.at == self.text.len()
    }

    fn peek(&self) -> Option<u8> {
        self.text.as_bytes().get(self.at).copied()
    }

    fn take(&mut self, byte: u8) -> bool {
        let is_next = self.peek() == Some(byte);
        self.at += usize::from(is_next);
        is_next
    }

    /// A lone CR has been turned into LF before.
    fn skip_blanks(&mut self) {
        while matches!(self.peek(), Some(b' ' | b'\t' | b'\n' | b'\r')) {
            self.at += 1;
        }
    }

    /// Reads digits on to the end of `units`, which may wrap round, and returns how many there were.
    fn digits(&mut self, units: &mut i64) -> usize {
        let start = self.at;
        while let Some(digit @ b'0'..=b'9') = self.peek() {
            *units = units.wrapping_mul(10).wrapping_add((digit - b'0').into());
            self.at += 1;
        }
        self.at - start
    }

    #[inline(always)]
    fn figure(&mut self) -> Option<Figure> {
        if matches!(self.peek()?, b'0'..=b'9' | b'-') {
            return self.decimal();
        }
        let rest = &self.text[self.at..];
        let mut spellings = ["\"M\"", "inf"].into_iter();
        self.at += spellings.find(|spelling| rest.starts_with(spelling))?.len();
        Some(Figure::Forbidden)
    }

    #[inline(always)]
    fn decimal(&mut self) -> Option<Figure> {
        let start = self.at;
        let sign = if self.take(b'-') { -1 } else { 1 };
        let begins_with_zero = self.peek() == Some(b'0');
        let mut units = 0;
        let whole_digits = self.digits(&mut units);
        if whole_digits == 0 || begins_with_zero && whole_digits > 1 {
            return None;
        }
        let mut scale = 0;
        if self.take(b'.') {
            scale = self.digits(&mut units);
            if scale == 0 {
                return None;
            }
        }
        let has_exponent = self.take(b'e') || self.take(b'E');
        if has_exponent {
            self.at += usize::from(matches!(self.peek(), Some(b'+' | b'-')));
            self.digits(&mut 0);
        }
        if has_exponent || whole_digits + scale > FLOAT_DIGITS {
            return Figure::parse(&self.text[start..self.at]);
        }
        while scale > 0 && units % 10 == 0 {
            units /= 10;
            scale -= 1;
        }
        Some(Figure::Decimal {
            units: sign * units,
            scale: scale as u32,
            rounded: false,
        })
    }
}
