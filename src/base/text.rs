//! Users' text made safe to print, and measured as a terminal draws it.

use std::borrow::Cow;

use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

/// Whether a terminal would act on `c` instead of showing it: controls, and marks that reorder a line.
pub(crate) fn is_unprintable(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// `text` on one line, with white space for tabs and line breaks and `?` for other controls.
pub(crate) fn printable(text: &str) -> Cow<'_, str> {
    if !text.chars().any(is_unprintable) {
        return Cow::Borrowed(text);
    }
    let replace = |c| match c {
        '\t' | '\n' | '\r' => ' ',
        c if is_unprintable(c) => '?',
        c => c,
    };
    Cow::Owned(text.chars().map(replace).collect())
}

/// The number of terminal columns that `text` takes.
pub(crate) fn width(text: &str) -> usize {
    if text.is_ascii() {
        text.len()
    } else {
        text.graphemes(true).map(UnicodeWidthStr::width).sum()
    }
}

/// `text` cut to at most `columns`, ending in `…` where something was cut.
pub(crate) fn clipped(text: &str, columns: usize) -> Cow<'_, str> {
    if width(text) <= columns {
        return Cow::Borrowed(text);
    }
    if columns == 0 {
        return Cow::Borrowed("");
    }
    let mut used = 0;
    let fits = |grapheme: &&str| {
        used += grapheme.width();
        used < columns
    };
    Cow::Owned(text.graphemes(true).take_while(fits).chain(["…"]).collect())
}

/// Users' text as a message quotes it: printable, and short however long it was.
pub(crate) fn excerpt(text: &str) -> String {
    let end = text
        .char_indices()
        .nth(200)
        .map_or(text.len(), |(at, _)| at);
    clipped(&printable(&text[..end]), 40).into_owned()
}

/// `text` followed by spaces up to `columns`.
pub(crate) fn left_aligned(text: &str, columns: usize) -> String {
    format!("{text}{}", " ".repeat(columns.saturating_sub(width(text))))
}

/// Spaces, then `text`, to fill `columns`.
pub(crate) fn right_aligned(text: &str, columns: usize) -> String {
    format!("{}{text}", " ".repeat(columns.saturating_sub(width(text))))
}

/// `text` broken between words into lines of at most `columns`. A word longer than that is broken too.
pub(crate) fn wrapped(text: &str, columns: usize) -> Vec<String> {
    let mut lines = Vec::new();
    let mut line = String::new();
    let mut used = 0;
    for word in unbreakable_pieces(text, columns) {
        let needed = width(&word);
        if used > 0 && used + 1 + needed <= columns {
            line.push(' ');
            used += 1;
        } else if used > 0 {
            lines.push(std::mem::take(&mut line));
            used = 0;
        }
        for grapheme in word.graphemes(true) {
            if used > 0 && used + grapheme.width() > columns {
                lines.push(std::mem::take(&mut line));
                used = 0;
            }
            line.push_str(grapheme);
            used += grapheme.width();
        }
    }
    lines.extend((used > 0).then_some(line));
    lines
}

/// The words of `text`. "Mill 3", "= 15" and "435 → 450" read badly when split, so each is one piece if it takes
/// no more than half of `columns`.
fn unbreakable_pieces(text: &str, columns: usize) -> Vec<String> {
    let words: Vec<&str> = text.split(' ').collect();
    let mut pieces = Vec::new();
    for together in words.chunk_by(|word, next| belong_together(word, next)) {
        let whole = together.join(" ");
        if width(&whole) <= columns / 2 {
            pieces.push(whole);
        } else {
            pieces.extend(together.iter().map(|&word| word.to_owned()));
        }
    }
    pieces
}

fn belong_together(word: &str, next: &str) -> bool {
    let is_arrow = next == "→" || next == "->";
    next.starts_with(|c: char| c.is_ascii_digit() || c == '=')
        || (is_arrow && word.ends_with(|c: char| c.is_ascii_digit()))
}

/// The one of `known` that `typed` is probably a misspelling of.
pub(crate) fn nearest<'a>(
    typed: &str,
    known: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    let typed: String = typed
        .chars()
        .take(64)
        .flat_map(char::to_lowercase)
        .collect();
    let mut near = Vec::new();
    for word in known {
        let slips = strsim::damerau_levenshtein(&typed, &word.to_lowercase());
        if slips <= (word.len() / 3).max(1) {
            near.push((slips, word));
        }
    }
    let (_, word) = near.into_iter().min_by_key(|&(slips, _)| slips)?;
    Some(word)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn controls_are_replaced() {
        assert_eq!(printable("a\u{1b}[31m\tb\u{9b}\u{202e}"), "a?[31m b??");
    }

    #[test]
    fn wide_and_combining_letters_are_measured_as_drawn() {
        assert_eq!(width("東京"), 4);
        assert_eq!(width("Le\u{301}on"), 4);
        assert_eq!(clipped("東京都庁", 6), "東京…");
        assert_eq!(right_aligned("東京", 5), " 東京");
    }

    #[test]
    fn wrapping_never_overflows() {
        assert_eq!(
            wrapped("ship to 東京都庁 now", 7),
            ["ship to", "東京都", "庁 now"]
        );
    }

    #[test]
    fn only_near_words_are_suggested() {
        assert_eq!(nearest("Demnad", ["supply", "demand"]), Some("demand"));
        assert_eq!(nearest("colour", ["supply", "demand"]), None);
    }
}
