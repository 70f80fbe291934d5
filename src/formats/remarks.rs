//! All that a reader has to say about a file that it read.

use super::Loaded;
use crate::base::lang::Lang;

impl Loaded {
    /// How the file was understood, then each notice: a line each.
    pub(crate) fn remarks(&self, lang: Lang) -> Vec<String> {
        let understood = self
            .understood
            .iter()
            .map(|phrase| phrase.get(lang).to_owned());
        understood
            .chain(self.notices.iter().map(|notice| notice.brief(lang)))
            .collect()
    }
}
