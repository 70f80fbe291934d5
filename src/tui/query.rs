//! Matching names against what was typed, whatever the case or accents.

use crate::base::ascii::folded;

/// A text as it is compared: in lower case, and in plain Latin letters.
pub(crate) fn search_key(text: &str) -> String {
    folded(&text.to_lowercase()).to_ascii_lowercase()
}

/// Words that must all occur, in any order.
pub(crate) struct Query(Vec<String>);

/// How well a name matches, from best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Fit {
    WholeName,
    WholeWords,
    StartsOfWords,
    Anywhere,
}

/// How well the two names of a route match, from best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum RouteFit {
    OneName,
    BothNames,
    /// "17" in "Depot 170".
    PartOfNumber,
}

impl Query {
    pub(crate) fn new(typed: &str) -> Query {
        let key = search_key(typed);
        Query(key.split_whitespace().map(str::to_owned).collect())
    }

    /// Whether it lets everything through.
    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// `key` is a [`search_key`].
    fn matches(&self, key: &str) -> bool {
        self.0.iter().all(|part| key.contains(part))
    }

    /// `None` if the words do not all occur in the two `keys`.
    pub(crate) fn route_fit(&self, keys: &[String; 2]) -> Option<RouteFit> {
        let both = keys.join(" ");
        let fits = |key: &str| self.matches(key) && self.has_whole_numbers(key);
        if keys.iter().any(|key| fits(key)) {
            Some(RouteFit::OneName)
        } else if fits(&both) {
            Some(RouteFit::BothNames)
        } else {
            self.matches(&both).then_some(RouteFit::PartOfNumber)
        }
    }

    fn has_whole_numbers(&self, key: &str) -> bool {
        let mut typed = self.0.iter().flat_map(|part| numbers(part));
        typed.all(|wanted| numbers(key).any(|number| number == wanted))
    }

    /// `None` if it does not match `key`.
    pub(crate) fn fit(&self, key: &str) -> Option<Fit> {
        if !self.matches(key) {
            return None;
        }
        let words: Vec<&str> = key.split(|c: char| !c.is_alphanumeric()).collect();
        let is_word = |part: &String| words.contains(&part.as_str());
        let starts_word = |part: &String| words.iter().any(|word| word.starts_with(part));
        Some(if key.split_whitespace().eq(&self.0) {
            Fit::WholeName
        } else if self.0.iter().all(is_word) {
            Fit::WholeWords
        } else if self.0.iter().all(starts_word) {
            Fit::StartsOfWords
        } else {
            Fit::Anywhere
        })
    }
}

fn numbers(text: &str) -> impl Iterator<Item = &str> {
    let runs = text.split(|c: char| !c.is_ascii_digit());
    runs.filter(|run| !run.is_empty())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fit(typed: &str, name: &str) -> Option<Fit> {
        Query::new(typed).fit(&search_key(name))
    }

    #[test]
    fn case_and_accents_do_not_count_on_either_side() {
        for (typed, name) in [
            ("cadiz", "CÁDIZ"),
            ("LEÓN", "Leon"),
            ("león", "Leo\u{301}n"),
            ("lodz", "Łódź"),
            ("giessen", "Gießen"),
            ("tromso", "Tromsø"),
            ("istanbul", "İstanbul"),
            ("москва", "МОСКВА"),
            ("東京", "東京"),
        ] {
            assert_eq!(fit(typed, name), Some(Fit::WholeName), "{name}");
        }
    }

    #[test]
    fn words_match_in_any_order_and_whole_ones_best() {
        assert_eq!(fit("1 mill", "Mill 1"), Some(Fit::WholeWords));
        assert_eq!(fit("mill 1", "Mill 12"), Some(Fit::StartsOfWords));
        assert_eq!(fit("mill 1", "Mill 21"), Some(Fit::Anywhere));
        assert_eq!(fit("mill 1", "Silo 1"), None);
    }
}
