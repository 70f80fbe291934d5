//! Text for a reader: paragraphs and tables that fit a plain terminal.

use std::io::{self, Write};

use super::table::Table;
use crate::base::text::wrapped;
use crate::explain::Voice;

const PAGE_WIDTH: usize = 80;

/// Makes everything that is written to it safe to show, and ASCII if the voice asks for that.
pub(super) struct TextPage<'a> {
    out: &'a mut dyn Write,
    voice: Voice,
}

impl<'a> TextPage<'a> {
    pub(super) fn new(out: &'a mut dyn Write, voice: Voice) -> Self {
        TextPage { out, voice }
    }

    pub(super) fn blank_line(&mut self) -> io::Result<()> {
        writeln!(self.out)
    }

    pub(super) fn paragraph(&mut self, text: &str) -> io::Result<()> {
        self.list_item("", text)
    }

    /// A paragraph after a blank line.
    pub(super) fn section(&mut self, text: &str) -> io::Result<()> {
        self.blank_line()?;
        self.paragraph(text)
    }

    /// A paragraph with `marker` before its first line, and the other lines indented as far.
    pub(super) fn list_item(&mut self, marker: &str, text: &str) -> io::Result<()> {
        let indent = " ".repeat(marker.len());
        let mut margin = marker;
        for line in wrapped(&self.voice.shown(text), PAGE_WIDTH - marker.len()) {
            writeln!(self.out, "{margin}{line}")?;
            margin = &indent;
        }
        Ok(())
    }

    /// A table after a blank line.
    pub(super) fn table(&mut self, table: &Table) -> io::Result<()> {
        self.blank_line()?;
        for line in table.lines(self.voice, PAGE_WIDTH) {
            writeln!(self.out, "{line}")?;
        }
        Ok(())
    }
}
