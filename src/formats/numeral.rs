//! Numbers as people spell them, and the evidence for which mark is the decimal one.

use std::borrow::Cow;

use super::DecimalMark;
use crate::base::lang::{Phrase, phrase};
use crate::base::text::excerpt;
use crate::model::{Figure, Number};

const NO_ROUTE: [&str; 17] = [
    "m", "-", "x", ".", "inf", "+inf", "infinity", "infinito", "∞", "+∞", "–", "—", "−", "--",
    "---", "×", "n/a",
];
/// Those that start with another come first. A lone letter is never one: `Q1` and `R2` are names.
const CURRENCIES: [&str; 33] = [
    "US$", "MX$", "R$", "C$", "A$", "S/.", "S/", "Rs.", "Rs", "Rp", "Bs.", "USD", "usd", "EUR",
    "euros", "eur", "GBP", "BRL", "MXN", "INR", "CHF", "zł", "$", "€", "£", "¥", "₹", "₩", "₱",
    "₡", "₽", "₺", "¢",
];

/// Whether `text` says that a route does not exist.
pub(super) fn is_no_route(text: &str) -> bool {
    NO_ROUTE
        .iter()
        .any(|marker| marker.eq_ignore_ascii_case(text))
}

impl DecimalMark {
    pub(super) fn symbol(self) -> char {
        match self {
            DecimalMark::Point => '.',
            DecimalMark::Comma => ',',
        }
    }

    pub(super) fn other(self) -> Self {
        match self {
            DecimalMark::Point => DecimalMark::Comma,
            DecimalMark::Comma => DecimalMark::Point,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Numeral {
    /// The same under either decimal mark: `12`, `1 400`.
    Plain(Figure),
    /// A number only under this decimal mark: `1,5`, `1,234.5`, `1.234.567`.
    Marked(DecimalMark, Figure),
    /// `3.350`: `decimal` if its `mark` is the decimal one, else `grouped`.
    Ambiguous {
        mark: DecimalMark,
        decimal: Figure,
        grouped: Figure,
    },
}

impl Numeral {
    pub(super) fn parse(text: &str) -> Option<Numeral> {
        let text = undecorated(text)?;
        let point = read_under(&text, DecimalMark::Point);
        let comma = read_under(&text, DecimalMark::Comma);
        Some(match (point, comma) {
            (None, None) => return None,
            (Some(figure), None) => Numeral::Marked(DecimalMark::Point, figure),
            (None, Some(figure)) => Numeral::Marked(DecimalMark::Comma, figure),
            (Some(point), Some(comma)) if point == comma => Numeral::Plain(point),
            (Some(decimal), Some(grouped)) if text.contains('.') => Numeral::Ambiguous {
                mark: DecimalMark::Point,
                decimal,
                grouped,
            },
            (Some(grouped), Some(decimal)) => Numeral::Ambiguous {
                mark: DecimalMark::Comma,
                decimal,
                grouped,
            },
        })
    }

    /// The digits `written`, with `mark` before the last `decimals` of them.
    pub(super) fn of_digits(written: i32, decimals: u32, mark: DecimalMark) -> Numeral {
        let mut units = i64::from(written);
        let mut scale = decimals;
        while scale > 0 && units % 10 == 0 {
            units /= 10;
            scale -= 1;
        }
        let decimal = Figure::Decimal {
            units,
            scale,
            rounded: false,
        };
        if decimals == 3 && (1000..1_000_000).contains(&written.unsigned_abs()) {
            Numeral::Ambiguous {
                mark,
                decimal,
                grouped: Figure::whole(written.into()),
            }
        } else {
            Numeral::Marked(mark, decimal)
        }
    }

    /// Its value if `chosen` is the decimal mark.
    pub(super) fn under(self, chosen: DecimalMark) -> Option<Figure> {
        match self {
            Numeral::Plain(figure) => Some(figure),
            Numeral::Marked(mark, figure) => (mark == chosen).then_some(figure),
            Numeral::Ambiguous {
                mark,
                decimal,
                grouped,
            } => Some(if mark == chosen { decimal } else { grouped }),
        }
    }
}

/// `text` without its currency, and with ASCII for signs and digits, and a space for any neutral thousands mark.
fn undecorated(text: &str) -> Option<Cow<'_, str>> {
    if text
        .bytes()
        .all(|byte| matches!(byte, b'0'..=b'9' | b'.' | b',' | b'-' | b'+' | b'e' | b'E'))
    {
        return Some(Cow::Borrowed(text));
    }
    let first = text.chars().next()?;
    if first.is_ascii_alphabetic() && !CURRENCIES.iter().any(|currency| text.starts_with(currency))
    {
        return None;
    }
    let text: String = text.chars().map(plain_character).collect();
    let text = text.trim();
    // Accountants write a loss as ($5). Without the currency, (5) is as likely a shipment.
    if let Some(body) = text
        .strip_prefix('(')
        .and_then(|rest| rest.strip_suffix(')'))
    {
        return Some(format!("-{}", without_currency(body.trim())?).into());
    }
    let (sign, body) = match text.strip_prefix('-') {
        Some(body) => ("-", body.trim()),
        None => ("", text),
    };
    Some(format!("{sign}{}", without_currency(body).unwrap_or(body)).into())
}

fn plain_character(c: char) -> char {
    /// How far the full-width forms of East Asian text lie from ASCII.
    const FULL_WIDTH: u32 = 0xfee0;
    match c {
        '−' | '–' | '‐' | '‑' => '-',
        '！'..='～' => char::from_u32(u32::from(c) - FULL_WIDTH).unwrap_or(c),
        '\'' | '’' => ' ',
        c if c.is_whitespace() => ' ',
        c => c,
    }
}

/// `None` if `text` has no currency before or after it.
fn without_currency(text: &str) -> Option<&str> {
    let bare = CURRENCIES
        .iter()
        .find_map(|name| text.strip_prefix(name).or_else(|| text.strip_suffix(name)));
    bare.map(str::trim)
}

/// The value of `text` if `mark` is the decimal one.
fn read_under(text: &str, mark: DecimalMark) -> Option<Figure> {
    let thousands = [mark.other().symbol(), ' '];
    let (whole, fraction) = text.split_once(mark.symbol()).unwrap_or((text, "0"));
    if fraction.contains(thousands) || (fraction.is_empty() && mark == DecimalMark::Comma) {
        return None;
    }
    if !whole.contains(thousands) {
        return if text.contains(',') {
            Figure::parse(&text.replace(',', "."))
        } else {
            Figure::parse(text)
        };
    }
    if !is_grouped_regularly(whole, thousands) {
        return None;
    }
    Figure::parse(&format!("{}.{fraction}", whole.replace(thousands, "")))
}

/// Whether just one of the `marks` divides the digits of `whole`, and into groups of the usual sizes.
fn is_grouped_regularly(whole: &str, marks: [char; 2]) -> bool {
    let digits = whole.trim_start_matches(['-', '+']);
    let groups: Vec<&str> = digits.split(marks).collect();
    let [first, middle @ .., last] = groups.as_slice() else {
        return false;
    };
    let in_threes = middle.iter().all(|group| group.len() == 3);
    // In India the groups before the last have two digits.
    let in_twos = first.len() < 3 && middle.iter().all(|group| group.len() == 2);
    (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && last.len() == 3
        && (in_threes || in_twos)
        && marks.iter().any(|&mark| !whole.contains(mark))
}

/// What the numbers of one problem show about its decimal mark. `P` is where a number stands.
#[derive(Debug)]
pub(super) struct Evidence<P> {
    /// For each mark, the first number that needs it to be the decimal one.
    marked: [Option<P>; 2],
    /// For each mark, the first number in which it could be either.
    ambiguous: [Option<P>; 2],
    /// Whether an ambiguous number ends in 0.
    padded: bool,
    /// Whether any number has no mark.
    plain: bool,
}

/// Why the decimal mark is not known.
pub(super) enum Doubt<P> {
    Ambiguous(P),
    /// A number with a decimal point, and one with a decimal comma.
    Mixed(P, P),
}

impl<P: Copy> Evidence<P> {
    pub(super) fn new() -> Self {
        Evidence {
            marked: [None; 2],
            ambiguous: [None; 2],
            padded: false,
            plain: false,
        }
    }

    pub(super) fn see(&mut self, numeral: Numeral, at: P) {
        match numeral {
            Numeral::Plain(_) => self.plain = true,
            Numeral::Marked(mark, _) => {
                self.marked[mark as usize].get_or_insert(at);
            }
            Numeral::Ambiguous { mark, decimal, .. } => {
                self.ambiguous[mark as usize].get_or_insert(at);
                self.padded |= matches!(decimal, Figure::Decimal { scale: ..3, .. });
            }
        }
    }

    pub(super) fn see_plain(&mut self) {
        self.plain = true;
    }

    /// The first number that needs `mark` to be the decimal one.
    pub(super) fn needing(&self, mark: DecimalMark) -> Option<P> {
        self.marked[mark as usize]
    }

    /// The decimal mark, and the number whose reading rests on `usual` alone: the mark that goes with the
    /// file's separator.
    pub(super) fn settle(
        &self,
        usual: Option<DecimalMark>,
    ) -> Result<(DecimalMark, Option<P>), Doubt<P>> {
        let (written, at) = match (self.marked, self.ambiguous) {
            ([Some(point), Some(comma)], _) => return Err(Doubt::Mixed(point, comma)),
            ([None, Some(_)], _) => return Ok((DecimalMark::Comma, None)),
            ([Some(_), None], _) | (_, [None, None]) => return Ok((DecimalMark::Point, None)),
            (_, [Some(at), Some(_)]) => return Err(Doubt::Ambiguous(at)),
            (_, [Some(at), None]) => (DecimalMark::Point, at),
            (_, [None, Some(at)]) => (DecimalMark::Comma, at),
        };
        // Programs pad every number with zeros or none, so 3.350 beside 800 looks like thousands.
        let looks_grouped = self.padded && self.plain;
        match (usual, looks_grouped) {
            (Some(usual), false) if usual == written => Ok((usual, Some(at))),
            (Some(DecimalMark::Point), true) if written == DecimalMark::Comma => {
                Ok((DecimalMark::Point, Some(at)))
            }
            _ => Err(Doubt::Ambiguous(at)),
        }
    }
}

/// "`3.350` could be 3350 or 3.35".
pub(super) fn both_readings(text: &str) -> Phrase {
    let mark = if text.contains(',') {
        DecimalMark::Comma
    } else {
        DecimalMark::Point
    };
    let grouped = spelled_under(text, mark.other());
    let decimal = spelled_under(text, mark);
    phrase!(read_two_readings, text = excerpt(text), grouped, decimal)
}

/// The number that `text` is under `mark`, as the program prints numbers.
pub(super) fn spelled_under(text: &str, mark: DecimalMark) -> String {
    match Numeral::parse(text).and_then(|numeral| numeral.under(mark)) {
        Some(Figure::Decimal { units, scale, .. }) => Number::decimal(units, scale).to_string(),
        _ => excerpt(text),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn readings(text: &str) -> [Option<Figure>; 2] {
        [DecimalMark::Point, DecimalMark::Comma].map(|mark| Numeral::parse(text)?.under(mark))
    }

    #[test]
    fn each_spelling_has_its_readings() {
        for (text, point, comma) in [
            ("12", "12", "12"),
            ("1.5", "1.5", ""),
            ("1,5", "", "1.5"),
            ("0.125", "0.125", ""),
            ("3.350", "3.35", "3350"),
            ("1,234.5", "1234.5", ""),
            ("1.234.567", "", "1234567"),
            ("1,00,000", "100000", ""),
            ("1\u{a0}234,5 €", "", "1234.5"),
            ("1'234", "1234", "1234"),
            ("−$4", "-4", "-4"),
            ("R$ -4,50", "", "-4.5"),
            ("($5.00)", "-5", ""),
            ("１２", "12", "12"),
            ("1,5E+3", "", "1500"),
        ] {
            assert_eq!(
                readings(text),
                [Figure::parse(point), Figure::parse(comma)],
                "{text}"
            );
        }
    }

    #[test]
    fn names_dates_and_lists_are_not_numbers() {
        for text in [
            "",
            "Q1",
            "E1",
            "(5)",
            "$ -",
            "1.2.2024",
            "2024-01-02",
            "1,2,3",
            "1 2",
            "5,",
            "5%",
            "nan",
        ] {
            assert_eq!(Numeral::parse(text), None, "{text}");
        }
    }

    #[test]
    fn packed_digits_read_as_their_text() {
        for (text, digits, decimals) in [("3.350", 3350, 3), ("0.350", 350, 3), ("-1.50", -150, 2)]
        {
            assert_eq!(
                Numeral::parse(text),
                Some(Numeral::of_digits(digits, decimals, DecimalMark::Point))
            );
        }
    }
}
