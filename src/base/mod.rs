//! What every layer may use: words in each language, safe text, progress and seeded randomness.

pub(crate) mod ascii;
pub(crate) mod catalog;
pub(crate) mod lang;
pub(crate) mod progress;
pub(crate) mod random;
pub(crate) mod short_names;
pub(crate) mod text;
