//! Cuts a text into words, and compares names.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::vocabulary::COMPOUND_ENDS;

/// How many bytes of a text are looked at.
const LONGEST_LABEL: usize = 200;

/// The words of a short text in lower case and without accents, leaving out whatever is in brackets.
pub(super) fn words(text: &str) -> Vec<String> {
    let mut folded = String::new();
    let mut depth = 0;
    // A capital after a small letter starts a word, as in "maxSupply".
    let mut after_lower = false;
    for c in unaccented(&text[..text.floor_char_boundary(LONGEST_LABEL)]) {
        match c {
            '(' | '[' => depth += 1,
            ')' | ']' => depth -= 1,
            _ => {}
        }
        if !c.is_alphanumeric() || depth > 0 || (after_lower && c.is_uppercase()) {
            folded.push(' ');
        }
        if c.is_alphanumeric() && depth <= 0 {
            folded.extend(c.to_lowercase());
        }
        after_lower = c.is_lowercase();
    }
    let mut words = Vec::new();
    for word in folded.split_whitespace() {
        let head = COMPOUND_ENDS.iter().find_map(|end| word.strip_suffix(end));
        let (head, end) = word.split_at(head.map_or(0, str::len));
        words.extend((!head.is_empty()).then(|| head.to_owned()));
        words.push(end.to_owned());
    }
    words
}

/// The [`words`] of a text, with those in brackets.
pub(super) fn all_words(text: &str) -> Vec<String> {
    words(&text[..text.floor_char_boundary(LONGEST_LABEL)].replace(['(', ')', '[', ']'], " "))
}

/// The letters of `text`, each without its accents.
pub(in crate::formats) fn unaccented(text: &str) -> impl Iterator<Item = char> {
    text.nfkd().filter(|&c| !is_combining_mark(c))
}

pub(super) fn holds(words: &[String], vocabulary: &str) -> bool {
    // The search turns most words away far sooner than the comparison would.
    words.iter().any(|word| {
        vocabulary.contains(word.as_str()) && vocabulary.split(' ').any(|known| known == word)
    })
}

/// A name as it is compared: letter case, spacing, a full stop and how its letters are encoded do not count.
pub(in crate::formats) fn name_key(name: &str) -> String {
    let name = name.strip_suffix('.').unwrap_or(name);
    if name.is_ascii() {
        return name.to_ascii_lowercase().split_whitespace().collect();
    }
    name.nfkc()
        .filter(|c| !c.is_whitespace())
        .flat_map(char::to_lowercase)
        .collect()
}

/// Whether two names differ only in their number or their last letter, like W3 and W4.
pub(in crate::formats) fn are_in_series(one: &str, other: &str) -> bool {
    let stem = |name: &str| match name.trim_end_matches(|c: char| c.is_ascii_digit()) {
        stem if stem.len() < name.len() => stem.to_owned(),
        _ => name[..name.floor_char_boundary(name.len().saturating_sub(1))].to_owned(),
    };
    !one.is_empty() && stem(one) == stem(other)
}
