//! A document under way, to which `question`, `key` and `solution` add their parts.

use std::io::{self, Write};

use super::markup::Markup;
use crate::base::ascii::folded;
use crate::explain::{Narrator, Scene};
use crate::model::Sides;
use crate::report::Table;

/// Speaks of one problem. Each part goes out as soon as it is made, since there may be hundreds of tableaux.
pub(super) struct Document<'a> {
    pub out: &'a mut dyn Write,
    pub markup: &'a mut dyn Markup,
    pub narrator: Narrator<'a>,
}

impl Document<'_> {
    pub(super) fn title(&mut self, text: &str) -> io::Result<()> {
        let source = self.markup.title(text);
        self.put(&source)
    }

    pub(super) fn heading(&mut self, text: &str) -> io::Result<()> {
        let source = self.markup.heading(text);
        self.put(&source)
    }

    pub(super) fn paragraph(&mut self, text: &str) -> io::Result<()> {
        let source = self.markup.paragraph(text);
        self.put(&source)
    }

    pub(super) fn list(&mut self, items: &[String]) -> io::Result<()> {
        let source = self.markup.list(items);
        self.put(&source)
    }

    /// The first `body` rows and columns, headings included, are ruled off from any totals after them.
    pub(super) fn table(&mut self, table: &Table, body: Sides<usize>) -> io::Result<()> {
        let source = self.markup.table(table, body);
        self.put(&source)
    }

    /// A tableau, and `text` about it.
    pub(super) fn tableau(
        &mut self,
        caption: &str,
        scene: &Scene<'_>,
        text: &str,
    ) -> io::Result<()> {
        let below = self.markup.paragraph(text);
        let source = self.markup.tableau(caption, scene, &below);
        self.put(&source)
    }

    /// A tableau, its sums if it has any, and then `text`.
    pub(super) fn worked_tableau(
        &mut self,
        caption: &str,
        scene: &Scene<'_>,
        text: &str,
    ) -> io::Result<()> {
        let Some(working) = scene.working() else {
            return self.tableau(caption, scene, text);
        };
        let mut below = self.markup.paragraph(&working.total);
        below += &self.markup.sums(&working.lists);
        below += &self.markup.paragraph(text);
        let source = self.markup.tableau(caption, scene, &below);
        self.put(&source)
    }

    fn put(&mut self, source: &str) -> io::Result<()> {
        if self.narrator.voice.ascii {
            self.out.write_all(folded(source).as_bytes())
        } else {
            self.out.write_all(source.as_bytes())
        }
    }
}
