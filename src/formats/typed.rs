//! Figures typed or pasted into the editor.

use super::DecimalMark;
use super::numeral::{Doubt, Evidence, Numeral, both_readings, is_no_route};
use crate::base::lang::{Phrase, phrase, say};
use crate::base::text::excerpt;
use crate::model::{DIGITS, Figure, Number};

/// One value typed at the cursor. A point is always the decimal point.
pub(crate) fn parse_typed(text: &str) -> Result<Figure, Phrase> {
    let text = text.trim();
    match numeral(text)? {
        Numeral::Ambiguous {
            mark: DecimalMark::Comma,
            ..
        } => Err(ambiguous(text)),
        Numeral::Marked(DecimalMark::Comma, figure) if !text.contains('.') => Ok(figure),
        numeral => numeral
            .under(DecimalMark::Point)
            .ok_or_else(|| not_a_number(text)),
    }
}

/// A book's total, typed as any other figure.
pub(crate) fn parse_total(text: &str) -> Result<Number, Phrase> {
    let total = parse_typed(text)?.number();
    total.ok_or_else(|| phrase!(match_total_is_no_number, digits = DIGITS))
}

/// A block of cells copied from a spreadsheet. Its rows are equally long, and an empty cell is M.
pub(crate) fn parse_pasted(text: &str) -> Result<Vec<Vec<Figure>>, Phrase> {
    // Terminals paste a line end as a carriage return.
    let lines = text
        .split(['\n', '\r'])
        .filter(|line| !line.trim().is_empty() || line.contains('\t'));
    let rows: Vec<Vec<&str>> = lines
        .map(|line| line.split('\t').map(str::trim).collect())
        .collect();
    let Some(width) = rows.first().map(Vec::len) else {
        return Err(phrase!(table_paste_empty));
    };
    if let Some(row) = rows.iter().position(|row| row.len() != width) {
        return Err(phrase!(table_paste_ragged, row = row + 1));
    }
    let mut evidence = Evidence::new();
    for &text in rows.iter().flatten() {
        evidence.see(pasted_numeral(text)?, text);
    }
    let (mark, _) = evidence.settle(None).map_err(|doubt| match doubt {
        Doubt::Ambiguous(text) => ambiguous(text),
        Doubt::Mixed(point, comma) => phrase!(
            table_paste_mixed_marks,
            point = excerpt(point),
            comma = excerpt(comma)
        ),
    })?;
    let mut figures = Vec::new();
    for row in rows {
        let cells = row.into_iter().map(|text| pasted_figure(text, mark));
        figures.push(cells.collect::<Result<_, _>>()?);
    }
    Ok(figures)
}

fn pasted_figure(text: &str, mark: DecimalMark) -> Result<Figure, Phrase> {
    pasted_numeral(text)?
        .under(mark)
        .ok_or_else(|| not_a_number(text))
}

fn pasted_numeral(text: &str) -> Result<Numeral, Phrase> {
    numeral(if text.is_empty() { "M" } else { text })
}

fn numeral(text: &str) -> Result<Numeral, Phrase> {
    if is_no_route(text) {
        return Ok(Numeral::Plain(Figure::Forbidden));
    }
    Numeral::parse(text).ok_or_else(|| not_a_number(text))
}

fn ambiguous(text: &str) -> Phrase {
    let readings = both_readings(text);
    Phrase::new(|lang| say!(lang, table_typed_ambiguous, readings = readings.get(lang)))
}

fn not_a_number(text: &str) -> Phrase {
    phrase!(table_typed_no_number, text = excerpt(text))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn figure(text: &str) -> Figure {
        Figure::parse(text).unwrap_or(Figure::Forbidden)
    }

    #[test]
    fn a_typed_point_is_the_decimal_point() {
        for (typed, meant) in [
            (" 12 ", "12"),
            ("1,5", "1.5"),
            ("3.350", "3.35"),
            ("m", "M"),
            ("-", "M"),
        ] {
            assert_eq!(parse_typed(typed), Ok(figure(meant)), "{typed}");
        }
        assert!(
            parse_typed("1,400")
                .unwrap_err()
                .to_string()
                .contains("1400 or 1.4")
        );
        for junk in ["", "abc", "1.234.567"] {
            assert!(parse_typed(junk).is_err(), "{junk}");
        }
    }

    #[test]
    fn a_pasted_block_shares_one_decimal_mark() {
        let rows = parse_pasted("1,5\t3.350\r\n\t2 €\r").unwrap();
        assert_eq!(rows, [["1.5", "3350"].map(figure), ["M", "2"].map(figure)]);
        let refusal = |text| parse_pasted(text).unwrap_err().to_string();
        assert!(refusal("3.350\t2").contains("3350 or 3.35"));
        assert!(refusal("1.5\t1,5").contains("different decimal marks"));
        assert!(refusal("1\t2\n3").contains("row 2"));
    }
}
