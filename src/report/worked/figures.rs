//! Figures as a page sets them.

/// From 18 zeros on, which no figure has unless the whole problem is that small.
const LONG_ZEROS: &str = "0.000000000000000000";

/// A figure or a sum, which holds no name, as it is printed.
pub(super) fn typeset(figures: &str) -> String {
    with_minus_signs(&with_exponents(figures)).replace("M-", "M−")
}

/// `text` with a minus sign for each hyphen that stands for one.
pub(super) fn with_minus_signs(text: &str) -> String {
    let mut out = String::new();
    for (at, letter) in text.char_indices() {
        let is_minus = letter == '-' && is_minus(&text[..at], text[at + 1..].chars().next());
        out.push(if is_minus { '−' } else { letter });
    }
    out
}

/// Whether a `-` between these is a minus sign and not a hyphen.
pub(super) fn is_minus(before: &str, next: Option<char>) -> bool {
    let leads_a_figure = next.is_some_and(|next| next.is_ascii_digit() || " (M".contains(next));
    leads_a_figure && !before.ends_with(char::is_alphanumeric)
}

/// `text` with an exponent, as in 1.5e-300, for each figure so near 0 that no page could hold it written out.
pub(super) fn with_exponents(text: &str) -> String {
    let mut out = String::new();
    let mut rest = text;
    while let Some(start) = rest.find(LONG_ZEROS) {
        out += &rest[..start];
        let after_point = &rest[start + "0.".len()..];
        rest = after_point.trim_start_matches(|c: char| c.is_ascii_digit());
        let decimals = &after_point[..after_point.len() - rest.len()];
        let digits = decimals.trim_start_matches('0');
        if digits.is_empty() || out.ends_with(|c: char| c.is_ascii_digit()) {
            out += &format!("0.{decimals}");
            continue;
        }
        let exponent = decimals.len() - digits.len() + 1;
        let (first, others) = digits.split_at(1);
        let point = if others.is_empty() { "" } else { "." };
        out += &format!("{first}{point}{others}e-{exponent}");
    }
    out + rest
}

#[cfg(test)]
mod tests {
    use super::{typeset, with_exponents, with_minus_signs};

    #[test]
    fn a_hyphen_within_a_word_stays() {
        assert_eq!(
            with_minus_signs("-4 - (-M) in B-52, u-v"),
            "−4 − (−M) in B-52, u-v"
        );
    }

    #[test]
    fn a_figure_with_m_has_a_minus_sign_too() {
        assert_eq!(typeset("2M-5 - (-M-1)"), "2M−5 − (−M−1)");
    }

    #[test]
    fn only_tiny_figures_change() {
        let zeros = "0".repeat(20);
        assert_eq!(
            with_exponents(&format!("M-0.{zeros}15 + 0.{zeros}2.")),
            "M-1.5e-21 + 2e-21."
        );
        let others = format!("0.001 10.{zeros}1 0.{zeros}");
        assert_eq!(with_exponents(&others), others);
    }
}
