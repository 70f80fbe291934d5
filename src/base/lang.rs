//! English and Spanish.
//!
//! Every sentence is written in both languages side by side, in [`say!`] or [`phrase!`], so a missing
//! translation does not compile.

use std::fmt;

/// A language that the program speaks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Lang {
    #[default]
    En,
    Es,
}

impl Lang {
    /// The fixed text in this language.
    pub(crate) const fn pick<'a>(self, english: &'a str, spanish: &'a str) -> &'a str {
        match self {
            Lang::En => english,
            Lang::Es => spanish,
        }
    }
}

/// A sentence made before anyone knows which language it will be shown in: an error or a notice.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Phrase {
    english: Box<str>,
    spanish: Box<str>,
}

impl Phrase {
    /// Runs `word` once for each language. For sentences that hold other phrases.
    pub(crate) fn new(word: impl Fn(Lang) -> String) -> Self {
        Phrase {
            english: word(Lang::En).into(),
            spanish: word(Lang::Es).into(),
        }
    }

    pub(crate) fn get(&self, lang: Lang) -> &str {
        lang.pick(&self.english, &self.spanish)
    }
}

impl fmt::Display for Phrase {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.english)
    }
}

impl std::error::Error for Phrase {}

/// `say!(lang, "Ship {amount}.", "Envía {amount}.")` formats the sentence of that language.
macro_rules! say {
    ($lang:expr, $english:literal, $spanish:literal $(, $argument:expr)* $(,)?) => {
        match $lang {
            $crate::base::lang::Lang::En => format!($english $(, $argument)*),
            $crate::base::lang::Lang::Es => format!($spanish $(, $argument)*),
        }
    };
}

/// `phrase!("Ship {amount}.", "Envía {amount}.")` formats both sentences, as a [`Phrase`].
macro_rules! phrase {
    ($english:literal, $spanish:literal $(, $argument:expr)* $(,)?) => {
        $crate::base::lang::Phrase::new(|lang| {
            $crate::base::lang::say!(lang, $english, $spanish $(, $argument)*)
        })
    };
}

pub(crate) use {phrase, say};

/// "A", "A and B", "A, B and C"; past `most` items, "A, B and 7 more".
pub(crate) fn listed(lang: Lang, items: impl IntoIterator<Item = String>, most: usize) -> String {
    let mut items = items.into_iter();
    let mut shown: Vec<String> = items.by_ref().take(most).collect();
    let hidden = items.count();
    if hidden > 0 {
        shown.push(say!(lang, "{hidden} more", "{hidden} más"));
    }
    match shown.split_last() {
        None => String::new(),
        Some((only, [])) => only.clone(),
        Some((last, rest)) => format!("{} {} {last}", rest.join(", "), lang.pick("and", "y")),
    }
}

/// "1 pivot", "3 pivots". `english` and `spanish` each hold the singular and the plural.
pub(crate) fn counted(lang: Lang, count: usize, english: [&str; 2], spanish: [&str; 2]) -> String {
    let form = usize::from(count != 1);
    format!("{count} {}", lang.pick(english[form], spanish[form]))
}
