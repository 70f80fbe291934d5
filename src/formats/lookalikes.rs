//! Names that may be two spellings of one place.

use super::labels::name_key;
use crate::model::Figure;

/// Shorter names, such as `A` and `B`, all differ by one letter.
const SHORTEST_NAME: usize = 3;

/// A place's name as it is compared. Programs that hold a column of numbered places as floats write 2 as `2.0`.
pub(super) fn place_key(name: &str) -> String {
    let is_float = name.ends_with(".0") || name.ends_with(".00") || name.contains('+');
    if is_float
        && let Some(Figure::Decimal {
            units, scale: 0, ..
        }) = Figure::parse(name)
    {
        return units.to_string();
    }
    name_key(name)
}

/// Whether one letter changed, added, dropped or swapped with the next turns one name into the other.
/// Names that differ by a digit, such as `Mill 1` and `Mill 2`, are meant to.
pub(super) fn differ_by_a_letter(one: &str, other: &str) -> bool {
    let mut one_rest = one.chars();
    let mut other_rest = other.chars();
    while let Some(letter) = one_rest.clone().next()
        && other_rest.as_str().starts_with(letter)
    {
        one_rest.next();
        other_rest.next();
    }
    while let Some(letter) = one_rest.clone().next_back()
        && other_rest.as_str().ends_with(letter)
    {
        one_rest.next_back();
        other_rest.next_back();
    }
    let is_numbering = one_rest
        .clone()
        .chain(other_rest.clone())
        .all(|letter| letter.is_ascii_digit());
    let is_one_slip = match (first_three(one_rest), first_three(other_rest)) {
        ([_, None, _], [_, None, _]) => true,
        ([a, b, None], [c, d, None]) => a == d && b == c,
        _ => false,
    };
    is_one_slip && !is_numbering && one.len().max(other.len()) >= SHORTEST_NAME
}

fn first_three(mut letters: std::str::Chars<'_>) -> [Option<char>; 3] {
    [letters.next(), letters.next(), letters.next()]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_slip_is_told_from_another_name() {
        for slip in ["Malaga", "Málag", "Málagas", "Mláaga", "Nálaga", "Má laga"] {
            assert!(differ_by_a_letter("Málaga", slip), "{slip}");
            assert!(differ_by_a_letter(slip, "Málaga"), "{slip}");
        }
        for (one, other) in [
            ("Lyon", "Lyon"),
            ("Lyon", "Laos"),
            ("Mill 1", "Mill 2"),
            ("Mill 1", "Mill 12"),
            ("A", "B"),
        ] {
            assert!(!differ_by_a_letter(one, other), "{one}, {other}");
        }
    }
}
