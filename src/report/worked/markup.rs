//! What each format of the worked solution has to write.

use crate::base::lang::{Lang, Phrase};
use crate::explain::{Scene, SumList};
use crate::model::Sides;
use crate::report::Table;

/// The parts of a document. All text is plain: each format escapes it.
pub(super) trait Markup {
    /// What comes before the first problem. `name` is for a browser's tab.
    fn begin(&mut self, name: &str, lang: Lang) -> String;
    /// Between two problems.
    fn new_page(&mut self) -> String;
    fn title(&mut self, text: &str) -> String;
    fn heading(&mut self, text: &str) -> String;
    fn paragraph(&mut self, text: &str) -> String;
    fn list(&mut self, items: &[String]) -> String;
    /// A tableau under its caption. `below` is source from this same markup, to be kept on the tableau's page.
    fn tableau(&mut self, caption: &str, scene: &Scene<'_>, below: &str) -> String;
    fn sums(&mut self, lists: &[SumList]) -> String;
    /// The first `body` rows and columns, headings included, are ruled off from any totals after them.
    fn table(&mut self, table: &Table, body: Sides<usize>) -> String;
    fn end(&mut self) -> String;
    /// The `$markup` of the message that says how to read a cell.
    fn legend_key(&self) -> &'static str;
    /// What the format could not carry.
    fn notice(&self) -> Option<Phrase> {
        None
    }
}
