//! What each format of the worked solution has to write.

use crate::base::lang::{Lang, Phrase, say};
use crate::explain::Scene;
use crate::report::Table;

/// The parts of a document. All text is plain: each format escapes it.
pub(super) trait Markup {
    fn begin(&mut self, title: &str, lang: Lang) -> String;
    fn heading(&mut self, text: &str) -> String;
    fn paragraph(&mut self, text: &str) -> String;
    fn paragraphs(&mut self, texts: &[String]) -> String {
        texts.iter().map(|text| self.paragraph(text)).collect()
    }
    /// A tableau under its caption, and the paragraphs that belong to it.
    fn tableau(&mut self, caption: &str, scene: &Scene<'_>, texts: &[String]) -> String;
    fn table(&mut self, table: &Table) -> String;
    fn end(&mut self) -> String;
    /// The name of the method, and how to read a cell.
    fn legend(&self, method: &str, lang: Lang) -> String;
    /// How to read a matrix of the Hungarian method.
    fn matrix_legend(&self, lang: Lang) -> String {
        say!(lang, hungarian_legend_drawn)
    }
    /// What the format could not carry.
    fn notice(&self) -> Option<Phrase> {
        None
    }
}
