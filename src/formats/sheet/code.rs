//! A cell packed into 32 bits.
//!
//! A code from 0 up is that whole number. The complement of any other holds a tag in its top four bits and a
//! payload in the other 27: the digits of a short number, or the position of a text.

use std::borrow::Cow;

use crate::base::lang::{Phrase, phrase};
use crate::formats::numeral::Numeral;
use crate::formats::{DecimalMark, limits};
use crate::model::Figure;

pub(super) type Code = i32;

const PAYLOAD_BITS: u32 = 27;
/// What fills a table of mostly missing routes.
const COMMON_TEXTS: [&str; 8] = ["M", "", "-", "x", "X", ".", "inf", "m"];
pub(super) const M: Code = code(COMMON, 0);
pub(super) const EMPTY: Code = code(COMMON, 1);

// The tags.
const COMMON: u32 = 0;
const TEXT: u32 = 1;
const STORED: u32 = 2;
const FAULT: u32 = 3;
const NEGATIVE: u32 = 4;
/// The tags after these count the decimals: up to six after a point, five after a comma.
const POINT: u32 = 4;
const COMMA: u32 = 10;
const LAST_TAG: u32 = 15;

const fn code(tag: u32, payload: u32) -> Code {
    !((tag << PAYLOAD_BITS | payload) as Code)
}

#[inline]
fn tag_of(code: Code) -> u32 {
    !code as u32 >> PAYLOAD_BITS
}

/// Whether all are `M` or whole numbers from 0 up. It has no early exit, so that the loop is vectorised.
#[inline]
pub(super) fn are_plain(codes: &[Code]) -> bool {
    codes.iter().fold(true, |plain, &code| plain & (code >= M))
}

pub(super) fn is_text(code: Code) -> bool {
    tag_of(code) == TEXT
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::formats) enum Entry<'a> {
    Empty,
    Whole(i32),
    /// The digits as written, with `mark` before the last `decimals` of them.
    Digits {
        written: i32,
        decimals: u32,
        mark: DecimalMark,
    },
    /// A workbook's number, spelled with a point. It leaves no doubt, and says nothing about texts.
    Stored(&'a str),
    Text(&'a str),
    /// A workbook's date, error or truth value, or a formula whose value was not saved: as it is shown.
    Fault(&'a str),
}

impl<'a> Entry<'a> {
    #[inline]
    pub(in crate::formats) fn numeral(self) -> Option<Numeral> {
        match self {
            Entry::Whole(value) => Some(Numeral::Plain(Figure::whole(value.into()))),
            Entry::Digits {
                written,
                decimals,
                mark,
            } => Some(Numeral::of_digits(written, decimals, mark)),
            Entry::Stored(text) => Figure::parse(text).map(Numeral::Plain),
            Entry::Text(text) => Numeral::parse(text),
            Entry::Empty | Entry::Fault(_) => None,
        }
    }

    pub(in crate::formats) fn text(self) -> Cow<'a, str> {
        match self {
            Entry::Empty => "".into(),
            Entry::Whole(value) => value.to_string().into(),
            Entry::Digits {
                written,
                decimals,
                mark,
            } => {
                let sign = if written < 0 { "-" } else { "" };
                let one = 10_u32.pow(decimals);
                let whole = written.unsigned_abs() / one;
                let fraction = written.unsigned_abs() % one;
                let width = decimals as usize;
                format!("{sign}{whole}{}{fraction:0width$}", mark.symbol()).into()
            }
            Entry::Stored(text) | Entry::Text(text) | Entry::Fault(text) => text.into(),
        }
    }
}

/// The texts of a sheet, end to end.
#[derive(Debug, Default)]
pub(super) struct Texts {
    joined: String,
    ends: Vec<u32>,
}

impl Texts {
    pub(super) fn bytes(&self) -> usize {
        self.joined.len()
    }

    pub(super) fn pack_text(&mut self, text: &str) -> Result<Code, Phrase> {
        let text = text.trim_matches(|c: char| {
            c.is_whitespace() || matches!(c, '\0' | '\x1a' | '\u{feff}' | '\u{200b}')
        });
        if let Some(code) = pack_number(text) {
            return Ok(code);
        }
        // A rule drawn under the names, as in Markdown.
        if text.len() > 2 && text.chars().all(|c| "-=:+─".contains(c)) {
            return Ok(EMPTY);
        }
        match COMMON_TEXTS.iter().position(|&common| common == text) {
            Some(position) => Ok(code(COMMON, position as u32)),
            None => self.store(TEXT, text),
        }
    }

    pub(super) fn pack_float(&mut self, value: f64) -> Result<Code, Phrase> {
        match value as i32 {
            whole @ 0.. if whole < i32::MAX && f64::from(whole) == value => Ok(whole),
            _ if (1e-9..1e21).contains(&value.abs()) => self.store(STORED, &value.to_string()),
            _ => self.store(STORED, &format!("{value:e}")),
        }
    }

    pub(super) fn pack_fault(&mut self, shown: &str) -> Result<Code, Phrase> {
        self.store(FAULT, shown)
    }

    fn store(&mut self, tag: u32, text: &str) -> Result<Code, Phrase> {
        if text.len() > limits::CELL_BYTES {
            return Err(cell_too_long());
        }
        // Each text also takes the four bytes of its end, which keeps positions within the payload.
        check_text_bytes(self.joined.len() + text.len() + 4 * self.ends.len())?;
        self.joined.push_str(text);
        self.ends.push(self.joined.len() as u32);
        Ok(code(tag, self.ends.len() as u32 - 1))
    }

    #[inline]
    pub(super) fn unpack(&self, code: Code) -> Entry<'_> {
        if code >= 0 {
            return Entry::Whole(code);
        }
        let payload = !code & ((1 << PAYLOAD_BITS) - 1);
        let position = payload as usize;
        match tag_of(code) {
            COMMON if code == EMPTY => Entry::Empty,
            COMMON => Entry::Text(COMMON_TEXTS[position]),
            TEXT => Entry::Text(self.get(position)),
            STORED => Entry::Stored(self.get(position)),
            FAULT => Entry::Fault(self.get(position)),
            NEGATIVE => Entry::Whole(-payload),
            tag @ ..=COMMA => unpack_digits(payload, tag - POINT, DecimalMark::Point),
            tag => unpack_digits(payload, tag - COMMA, DecimalMark::Comma),
        }
    }

    fn get(&self, position: usize) -> &str {
        let start = position
            .checked_sub(1)
            .map_or(0, |before| self.ends[before]);
        &self.joined[start as usize..self.ends[position] as usize]
    }
}

/// The payload's lowest bit is the sign.
#[inline]
fn unpack_digits(payload: i32, decimals: u32, mark: DecimalMark) -> Entry<'static> {
    let size = payload >> 1;
    Entry::Digits {
        written: if payload & 1 == 0 { size } else { -size },
        decimals,
        mark,
    }
}

/// The code of a short number, if its text can be told from it: `007` may be a name.
fn pack_number(text: &str) -> Option<Code> {
    let digits = text.strip_prefix('-').unwrap_or(text).as_bytes();
    let negative = digits.len() < text.len();
    let mut size = 0_u32;
    let mut mark_at = None;
    for (at, &byte) in digits.iter().enumerate() {
        match byte {
            b'0'..=b'9' => size = size.checked_mul(10)?.checked_add(u32::from(byte - b'0'))?,
            b'.' | b',' if mark_at.is_none() => mark_at = Some(at),
            _ => return None,
        }
    }
    let whole_digits = mark_at.unwrap_or(digits.len());
    if whole_digits == 0 || (whole_digits > 1 && digits[0] == b'0') || (negative && size == 0) {
        return None;
    }
    let Some(at) = mark_at else {
        if negative {
            return (size < 1 << PAYLOAD_BITS).then(|| code(NEGATIVE, size));
        }
        return (size < i32::MAX as u32).then_some(size as Code);
    };
    let (base_tag, most_decimals) = match digits[at] {
        b'.' => (POINT, COMMA - POINT),
        _ => (COMMA, LAST_TAG - COMMA),
    };
    let decimals = digits.len() - at - 1;
    let fits = (1..=most_decimals as usize).contains(&decimals) && size < 1 << (PAYLOAD_BITS - 1);
    fits.then(|| code(base_tag + decimals as u32, size << 1 | u32::from(negative)))
}

pub(super) fn cell_too_long() -> Phrase {
    phrase!(sheet_cell_too_long, kib = limits::CELL_BYTES >> 10)
}

pub(super) fn check_text_bytes(bytes: usize) -> Result<(), Phrase> {
    if bytes as u64 <= limits::TABLE_TEXT_BYTES {
        return Ok(());
    }
    Err(phrase!(
        sheet_too_much_text,
        mib = limits::TABLE_TEXT_BYTES >> 20
    ))
}
