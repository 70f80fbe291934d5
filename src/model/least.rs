//! Finding a minimum together with everything that ties for it.

use super::Sides;

/// The items that share the least key, in the order offered: so the first is the one that index order picks.
#[derive(Clone, Debug)]
pub(crate) struct Least<K, T> {
    pub key: K,
    pub first: T,
    /// The others, up to the limit.
    pub tied: Vec<T>,
}

impl<K: Ord, T> Least<K, T> {
    /// `None` if there are no items.
    pub(crate) fn among(items: impl IntoIterator<Item = (K, T)>, most_ties: usize) -> Option<Self> {
        let mut items = items.into_iter();
        let (key, first) = items.next()?;
        let mut least = Least {
            key,
            first,
            tied: Vec::new(),
        };
        items.for_each(|(key, item)| {
            if key < least.key {
                (least.key, least.first) = (key, item);
                least.tied.clear();
            } else if key == least.key && least.tied.len() < most_ties {
                least.tied.push(item);
            }
        });
        Some(least)
    }

    pub(crate) fn all(&self) -> impl Iterator<Item = &T> + Clone {
        std::iter::once(&self.first).chain(&self.tied)
    }
}

impl Sides<usize> {
    /// How many ties or penalties a step keeps: all that a person could look through, and few enough that a
    /// whole run fits in memory however lopsided the tableau.
    pub(crate) fn evidence_limit(self) -> usize {
        (1_000_000 / (self.rows + self.cols)).max(16)
    }
}
