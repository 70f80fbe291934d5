//! How the program speaks. The words are in the catalogs of `locales/`; the code names a message and gives
//! its arguments:
//!
//! - [`say!`] for a sentence in a known language;
//! - [`phrase!`] for one whose language is not known yet;
//! - [`label!`] for a fixed text, which may stand in a constant.

use std::fmt;

use super::catalog;
pub(crate) use super::catalog::Lang;

/// A sentence made before anyone knows which language it will be shown in: an error or a notice.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Phrase(Box<[String; Lang::ALL.len()]>);

impl Phrase {
    /// Runs `word` once for each language. For sentences that hold other phrases.
    pub(crate) fn new(word: impl Fn(Lang) -> String) -> Self {
        Phrase(Box::new(Lang::ALL.map(word)))
    }

    pub(crate) fn get(&self, lang: Lang) -> &str {
        &self.0[lang as usize]
    }
}

/// In English, as the library's errors are.
impl fmt::Display for Phrase {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.get(Lang::En))
    }
}

impl std::error::Error for Phrase {}

/// A message without arguments, made by [`label!`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Label {
    pub id: &'static str,
}

impl Label {
    pub(crate) fn get(self, lang: Lang) -> &'static str {
        catalog::fixed_text(lang, self.id)
    }
}

/// `say!(lang, pivot_leaves, route, amount = 5)` is that message of the catalog, as a `String`.
///
/// An argument is anything that prints. A bare name stands for the variable of that name.
macro_rules! say {
    ($lang:expr, $id:ident $(, $name:ident $(= $value:expr)?)* $(,)?) => {{
        let _ = $crate::base::catalog::messages::$id { $($name: std::marker::PhantomData),* };
        $crate::base::catalog::format(
            $lang,
            stringify!($id),
            &[$((stringify!($name), &$crate::base::lang::value_of!($name $(= $value)?))),*],
        )
    }};
}

/// The value of one argument of [`say!`].
macro_rules! value_of {
    ($name:ident) => {
        $name
    };
    ($name:ident = $value:expr) => {
        $value
    };
}

/// `phrase!(pivot_leaves, route)` is that message in every language, as a [`Phrase`].
macro_rules! phrase {
    ($($message:tt)*) => {
        $crate::base::lang::Phrase::new(|lang| $crate::base::lang::say!(lang, $($message)*))
    };
}

/// `label!(key_quit)` is that message as a [`Label`].
macro_rules! label {
    ($id:ident) => {{
        let _ = $crate::base::catalog::messages::$id {};
        $crate::base::lang::Label {
            id: stringify!($id),
        }
    }};
}

pub(crate) use {label, phrase, say, value_of};

/// "A", "A and B", "A, B and C"; past `most` items, "A, B and 7 more".
pub(crate) fn listed(lang: Lang, items: impl IntoIterator<Item = String>, most: usize) -> String {
    let mut items = items.into_iter();
    let mut shown: Vec<String> = items.by_ref().take(most).collect();
    let hidden = items.count();
    if hidden > 0 {
        shown.push(say!(lang, list_more, count = hidden));
    }
    match shown.split_last() {
        None => String::new(),
        Some((only, [])) => only.clone(),
        Some((last, rest)) => say!(lang, list_and, rest = rest.join(", "), last),
    }
}

/// A whole number with the language's separator between its thousands: "250,000".
pub(crate) fn grouped(lang: Lang, number: impl fmt::Display) -> String {
    let digits = number.to_string();
    let mut text = String::new();
    for (position, digit) in digits.char_indices() {
        let follows_digit = text.ends_with(|last: char| last.is_ascii_digit());
        if follows_digit && (digits.len() - position).is_multiple_of(3) {
            text.push_str(label!(thousands_separator).get(lang));
        }
        text.push(digit);
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn thousands_are_grouped_as_each_language_does() {
        assert_eq!(grouped(Lang::En, 999), "999");
        assert_eq!(grouped(Lang::En, -250_000), "-250,000");
        assert_eq!(grouped(Lang::Es, 1_250_000), "1.250.000");
    }
}
