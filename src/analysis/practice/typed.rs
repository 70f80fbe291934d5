//! A figure as a student types it: `7`, `-2,5`, `M-3` or `4+2M`.

use ethnum::I256;

use crate::model::{Number, Value};

/// Typed figures are counted in this decimal, which is finer than that of any total.
const SCALE: u32 = 36;
/// With [`SCALE`] decimals, a sum of terms that have this many whole digits still fits in 256 bits.
const MOST_WHOLE_DIGITS: usize = 38;

/// `aM + b`, both counted in the decimal [`SCALE`].
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Typed {
    m: I256,
    rest: I256,
}

impl Typed {
    pub(super) fn parse(text: &str) -> Option<Typed> {
        let text = text.replace(',', ".").replace('-', "+-");
        let mut sum = Typed::default();
        for term in text.strip_prefix('+').unwrap_or(&text).split('+') {
            let (sign, term) = match term.strip_prefix('-') {
                Some(unsigned) => (-I256::ONE, unsigned),
                None => (I256::ONE, term),
            };
            let (part, digits) = match term.strip_suffix('M') {
                Some("") => (&mut sum.m, "1"),
                Some(factor) => (&mut sum.m, factor),
                None => (&mut sum.rest, term),
            };
            *part = part.checked_add(sign * units(digits)?)?;
        }
        Some(sum)
    }

    pub(super) fn number(self) -> Number {
        Number::decimal(self.rest, SCALE).with_m(self.m, SCALE)
    }

    /// As a value with `decimals`. `None` if it has more, or is larger than a cost can be.
    pub(super) fn value(self, decimals: u32) -> Option<Value> {
        let m = i8::try_from(whole(self.m, SCALE)?).ok()?;
        let rest = i64::try_from(whole(self.rest, SCALE.checked_sub(decimals)?)?).ok()?;
        Some(Value::new(m.into(), rest.into()))
    }
}

/// Whether `typed` is a way to write `figure`. A comma may also mark thousands, as the screen's totals do.
pub(crate) fn means(typed: &str, figure: Number) -> bool {
    readings(typed).any(|reading| reading == figure)
}

pub(super) fn readings(typed: &str) -> impl Iterator<Item = Number> {
    let mut groups = typed.split(',').skip(1);
    let marks_thousands = groups.all(|it| it.chars().take_while(char::is_ascii_digit).count() == 3);
    let ungrouped = Typed::parse(&typed.replace(',', "")).filter(|_| marks_thousands);
    Typed::parse(typed)
        .into_iter()
        .chain(ungrouped)
        .map(Typed::number)
}

fn units(digits: &str) -> Option<I256> {
    let (whole, decimals) = digits.split_once('.').unwrap_or((digits, ""));
    let width = SCALE as usize;
    if whole.len() > MOST_WHOLE_DIGITS || decimals.len() > width || matches!(digits, "" | ".") {
        return None;
    }
    format!("{whole}{decimals:0<width$}").parse().ok()
}

/// `units` without its last `zeros` digits, if those are all 0.
fn whole(units: I256, zeros: u32) -> Option<I256> {
    let divisor = I256::new(10).pow(zeros);
    (units % divisor == 0).then(|| units / divisor)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_figure_may_be_written_in_any_usual_way() {
        let cases = [
            ("+7", "7"),
            ("-0", "0"),
            ("02,50", "2.5"),
            ("-.5", "-0.5"),
            ("3+M", "M+3"),
            ("-3.0-1M", "-M-3"),
            ("2M-M", "M"),
        ];
        for (typed, printed) in cases {
            assert_eq!(Typed::parse(typed).unwrap().number().to_string(), printed);
        }
        for typed in [
            "",
            "-",
            ".",
            "1..2",
            "M3",
            "--1",
            "1+",
            "MM",
            &"9".repeat(60),
        ] {
            assert!(Typed::parse(typed).is_none(), "{typed}");
        }
    }

    #[test]
    fn a_comma_before_three_digits_may_mark_thousands() {
        assert!(
            means("1,250", Number::decimal(1250, 0)) && means("1,250", Number::decimal(125, 2))
        );
        assert!(means("1,250.5", Number::decimal(12505, 1)));
        assert!(!means("1,25", Number::decimal(125, 0)));
    }

    #[test]
    fn a_value_has_no_more_decimals_than_the_costs() {
        let typed = Typed::parse("M-2.5").unwrap();
        assert_eq!(typed.value(2), Some(Value::new(1, -250)));
        assert_eq!(typed.value(0), None);
    }
}
