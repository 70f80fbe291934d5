//! The ways into a [`Number`].

use std::str::FromStr;

use super::Error;
use crate::base::text::excerpt;
use crate::model::{Figure, Number};

macro_rules! from_whole {
    ($($type:ty),+) => {$(
        impl From<$type> for Number {
            fn from(whole: $type) -> Number {
                Number::decimal(whole, 0)
            }
        }
    )+};
}

from_whole!(i32, i64, u32, u64);

/// Reads `M`, or a decimal such as `-2.5` or `1e3`. One that a problem could not hold exactly is an error.
impl FromStr for Number {
    type Err = Error;

    fn from_str(text: &str) -> Result<Number, Error> {
        let exact = Figure::parse(text)
            .filter(|figure| !matches!(figure, Figure::Decimal { rounded: true, .. }));
        exact
            .and_then(Figure::number)
            .or((text == "M").then_some(Number::M))
            .ok_or_else(|| {
                let text = excerpt(text);
                Error::bad_input(format!(
                    "`{text}` is neither M nor a number of up to 18 digits, or 15 with decimals"
                ))
            })
    }
}
