//! What one `[method]` table, or the flags of one command, say about how to solve by hand.

use std::collections::BTreeMap;

use super::convention_keys::ConventionKey;
use super::conventions::Conventions;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum MethodKey {
    Start,
    Improve,
    Convention(ConventionKey),
}

impl MethodKey {
    /// In the order in which they are written.
    pub(crate) fn all() -> impl Iterator<Item = MethodKey> + Clone {
        let conventions = ConventionKey::ALL.map(MethodKey::Convention);
        [Self::Start, Self::Improve].into_iter().chain(conventions)
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Start => "start",
            Self::Improve => "improve",
            Self::Convention(key) => key.name(),
        }
    }
}

/// The keys that are named, each with a value that has been checked. A key that is left out is not the same as one
/// set to its default: it leaves the choice to the next layer of settings.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct MethodSettings(BTreeMap<MethodKey, String>);

impl MethodSettings {
    pub(crate) fn get(&self, key: MethodKey) -> Option<&str> {
        self.0.get(&key).map(String::as_str)
    }

    pub(crate) fn set(&mut self, key: MethodKey, value: impl Into<String>) {
        self.0.insert(key, value.into());
    }

    pub(crate) fn remove(&mut self, key: MethodKey) {
        self.0.remove(&key);
    }

    /// The keys of `other` beat those named here.
    pub(crate) fn extend(&mut self, other: MethodSettings) {
        self.0.extend(other.0);
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (MethodKey, &str)> {
        self.0.iter().map(|(&key, value)| (key, value.as_str()))
    }

    /// `conventions`, changed wherever these settings name one.
    pub(crate) fn over(&self, mut conventions: Conventions) -> Conventions {
        for (key, value) in self.iter() {
            if let MethodKey::Convention(key) = key {
                conventions = conventions.with(key, value).unwrap_or(conventions);
            }
        }
        conventions
    }
}
