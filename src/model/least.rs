//! Finding a minimum together with everything that ties for it.

/// The items that share the least key, in the order offered: so the first is the one that index order picks.
#[derive(Clone, Debug)]
pub(crate) struct Least<K, T> {
    pub key: K,
    pub first: T,
    pub tied: Vec<T>,
}

impl<K: Ord, T> Least<K, T> {
    /// `None` if there are no items.
    pub(crate) fn among(items: impl IntoIterator<Item = (K, T)>) -> Option<Self> {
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
            } else if key == least.key {
                least.tied.push(item);
            }
        });
        Some(least)
    }

    pub(crate) fn all(&self) -> impl Iterator<Item = &T> + Clone {
        std::iter::once(&self.first).chain(&self.tied)
    }
}
