//! The Fluent catalogs of `locales/`, which `build.rs` has checked and built in.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::sync::{Mutex, OnceLock, PoisonError};

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};

include!(concat!(env!("OUT_DIR"), "/languages.rs"));

/// A struct for each message, with a field for each argument. The macros name them, so that the compiler
/// finds a missing message, a missing argument, and a message that nobody uses.
#[allow(non_camel_case_types)]
pub(crate) mod messages {
    include!(concat!(env!("OUT_DIR"), "/messages.rs"));
}

impl Lang {
    /// The name of its folder, which is also its spelling in `--lang`.
    pub(crate) fn code(self) -> &'static str {
        SOURCES[self as usize].0
    }

    /// The language of a locale such as `es_MX.UTF-8`: that of its country, or else the general one.
    pub(crate) fn of_locale(locale: &str) -> Option<Lang> {
        let named = |code: &str| Lang::ALL.into_iter().find(|lang| lang.code() == code);
        let with_country = locale.split(['.', '@']).next()?.replace('_', "-");
        named(&with_country).or_else(|| named(with_country.split('-').next()?))
    }

    /// The following language, and the first again after the last.
    pub(crate) fn next(self) -> Lang {
        Lang::ALL[(self as usize + 1) % Lang::ALL.len()]
    }
}

/// The message `id` with its arguments filled in.
pub(crate) fn format(lang: Lang, id: &str, arguments: &[(&str, &dyn Display)]) -> String {
    let mut values = FluentArgs::with_capacity(arguments.len());
    for &(name, argument) in arguments {
        values.set(name, fluent_value(argument.to_string()));
    }
    let bundle = bundle_of(lang);
    let Some(pattern) = bundle.get_message(id).and_then(|message| message.value()) else {
        unreachable!("the build has checked that every language has `{id}`");
    };
    let mut errors = Vec::new();
    let text = bundle.format_pattern(pattern, Some(&values), &mut errors);
    debug_assert!(errors.is_empty(), "{id}: {errors:?}");
    text.into_owned()
}

/// The message `id`, which has no arguments. It is formatted once, and kept for as long as the program runs.
pub(crate) fn fixed_text(lang: Lang, id: &'static str) -> &'static str {
    static TEXTS: Mutex<BTreeMap<(usize, &str), &str>> = Mutex::new(BTreeMap::new());
    let mut texts = TEXTS.lock().unwrap_or_else(PoisonError::into_inner);
    texts
        .entry((lang as usize, id))
        .or_insert_with(|| format(lang, id, &[]).leak())
}

/// Fluent chooses plurals by numbers, which it holds as floats. So an argument becomes a number only if it
/// is a count that prints again exactly as it came; any other figure stays text.
fn fluent_value(text: String) -> FluentValue<'static> {
    match text.parse::<u32>() {
        Ok(count) if count.to_string() == text => count.into(),
        _ => text.into(),
    }
}

/// A catalog is parsed when it is first needed.
fn bundle_of(lang: Lang) -> &'static FluentBundle<FluentResource> {
    static BUNDLES: [OnceLock<FluentBundle<FluentResource>>; Lang::ALL.len()] =
        [const { OnceLock::new() }; Lang::ALL.len()];
    BUNDLES[lang as usize].get_or_init(|| {
        let (code, source) = SOURCES[lang as usize];
        let Ok(resource) = FluentResource::try_new(source.to_owned()) else {
            unreachable!("the build has parsed the catalog `{code}`");
        };
        let mut bundle = FluentBundle::new_concurrent(vec![code.parse().unwrap_or_default()]);
        // Otherwise each argument is wrapped in invisible direction marks.
        bundle.set_use_isolating(false);
        bundle.add_resource_overriding(resource);
        bundle
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::lang::say;

    #[test]
    fn an_argument_is_shown_exactly_as_it_prints() {
        let arguments = [
            "7",
            "007",
            "+7",
            "1.50",
            "1e3",
            "4294967295",
            "123456789012345678901",
            "{ $count }",
        ];
        for count in arguments {
            assert_eq!(say!(Lang::En, list_more, count), format!("{count} more"));
        }
    }

    #[test]
    fn a_locale_finds_its_language() {
        for locale in ["es", "es_MX.UTF-8", "es-419", "es_ES@euro"] {
            assert_eq!(Lang::of_locale(locale), Some(Lang::Es), "{locale}");
        }
        for locale in ["", "C", "est", "0_ES"] {
            assert_eq!(Lang::of_locale(locale), None, "{locale}");
        }
    }
}
