//! All that a reader has to say about a file that it read.

use super::imported::Imported;
use super::loaded::Loaded;
use crate::base::lang::{Lang, Phrase};

impl From<Imported> for Loaded {
    fn from(mut imported: Imported) -> Self {
        imported.notices.extend(imported.repeated_names());
        Loaded {
            understood: Some(Phrase::new(|lang| imported.summary(lang))),
            problem: imported.problem,
            notices: imported.notices,
            toml: None,
        }
    }
}

impl Loaded {
    /// How the file was understood, then each notice: a line each.
    pub(crate) fn remarks(&self, lang: Lang) -> Vec<String> {
        let mut lines = Vec::new();
        if let Some(understood) = &self.understood {
            lines.push(understood.get(lang).to_owned());
        }
        lines.extend(self.notices.iter().map(|notice| notice.brief(lang)));
        lines
    }
}
