//! The cells of an OpenDocument spreadsheet.
//!
//! calamine expands repeated rows and cells before it counts them, so that a file of a kilobyte can take
//! gigabytes. Here every cell counts against the limits as it is placed.

use std::collections::HashSet;
use std::io::{BufReader, Read};
use std::mem;

use calamine::SheetVisible;
use quick_xml::Reader;
use quick_xml::escape::{resolve_predefined_entity, unescape};
use quick_xml::events::{BytesStart, Event};

use super::book::{Book, Content, UNSAVED_FORMULA, damaged};
use super::merged::Merge;
use crate::formats::Diagnostic;
use crate::formats::limits::{self, workbook_too_large};
use crate::model::Cell;

/// The parser remembers each open element.
const MOST_DEPTH: i32 = 1000;

/// A cell that holds something, and how often it is repeated to the right.
#[derive(Default)]
struct Written {
    col: usize,
    repeats: usize,
    /// How many rows and columns it is merged over, itself included.
    rows_spanned: usize,
    cols_spanned: usize,
    number: Option<f64>,
    is_fault: bool,
    text: String,
}

pub(super) fn read(content: impl Read, book: &mut Book<'_>) -> Result<(), Diagnostic> {
    let mut reader = Reader::from_reader(BufReader::new(content));
    reader.config_mut().expand_empty_elements = true;
    let mut position = Position::default();
    let mut buffer = Vec::new();
    let mut depth = 0;
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(_) if depth == MOST_DEPTH => return Err(damaged("XML")),
            Event::Start(tag) if is_aside(tag.name().as_ref()) => {
                reader
                    .read_to_end_into(tag.name(), &mut Vec::new())
                    .map_err(damaged)?;
            }
            Event::Start(tag) => {
                depth += 1;
                position.enter(&tag, book)?;
            }
            Event::End(tag) => {
                depth -= 1;
                position.leave(tag.name().as_ref(), book)?;
            }
            Event::Text(text) if position.in_paragraph => {
                position.cell.text += &text.xml10_content()
            }
            Event::GeneralRef(entity) => match entity.resolve_char_ref().map_err(damaged)? {
                Some(c) => position.cell.text.push(c),
                None => {
                    position.cell.text += resolve_predefined_entity(&entity).unwrap_or_default()
                }
            },
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}

/// Where the reading is, and what it has gathered there.
#[derive(Default)]
struct Position {
    style: String,
    /// A sheet is hidden by its style, and the styles come first.
    hiding_styles: HashSet<String>,
    row: usize,
    row_repeats: usize,
    /// The cells of the row so far.
    cells: Vec<Written>,
    col: usize,
    cell: Written,
    in_paragraph: bool,
}

impl Position {
    fn enter(&mut self, tag: &BytesStart<'_>, book: &mut Book<'_>) -> Result<(), Diagnostic> {
        match tag.name().as_ref() {
            "style:style" => self.style = attribute(tag, "style:name").unwrap_or_default(),
            "style:table-properties" if is_undisplayed(tag) => {
                self.hiding_styles.insert(mem::take(&mut self.style));
            }
            "table:table" => {
                let name = attribute(tag, "table:name").unwrap_or_default();
                book.open(&unescape(&name).map_err(damaged)?, self.visibility(tag))?;
                self.row = 0;
            }
            "table:table-row" => {
                self.col = 0;
                self.row_repeats = repeats(tag, "table:number-rows-repeated");
            }
            "table:table-cell" | "table:covered-table-cell" => self.cell = opened(tag, self.col),
            "text:p" | "text:s" | "text:tab" | "text:line-break" => {
                self.in_paragraph = true;
                self.cell.text.push(' ');
            }
            _ => {}
        }
        Ok(())
    }

    fn leave(&mut self, element: &str, book: &mut Book<'_>) -> Result<(), Diagnostic> {
        match element {
            "text:p" => self.in_paragraph = false,
            "table:table-cell" | "table:covered-table-cell" => {
                let cell = &mut self.cell;
                self.col = self.col.saturating_add(cell.repeats);
                cell.text = cell.text.trim().to_owned();
                if cell.number.is_some() || cell.is_fault || !cell.text.is_empty() {
                    self.cells.push(mem::take(cell));
                }
            }
            "table:table-row" => {
                for cell in self.cells.drain(..) {
                    cell.place(self.row, self.row_repeats, book)?;
                }
                self.row = self.row.saturating_add(self.row_repeats);
            }
            "table:table" => book.close()?,
            _ => {}
        }
        Ok(())
    }

    fn visibility(&self, table: &BytesStart<'_>) -> SheetVisible {
        let style = attribute(table, "table:style-name");
        if is_undisplayed(table) || style.is_some_and(|style| self.hiding_styles.contains(&style)) {
            SheetVisible::Hidden
        } else {
            SheetVisible::Visible
        }
    }
}

/// Whether an element's text and tables are no part of the cells: a drawing, a comment, the cache of a link.
fn is_aside(name: &str) -> bool {
    name.starts_with("draw:")
        || name.starts_with("dr3d:")
        || matches!(
            name,
            "office:annotation"
                | "text:note"
                | "text:ruby-text"
                | "table:shapes"
                | "table:dde-links"
        )
}

fn is_undisplayed(tag: &BytesStart<'_>) -> bool {
    attribute(tag, "table:display").is_some_and(|shown| shown == "false")
}

fn attribute(tag: &BytesStart<'_>, name: &str) -> Option<String> {
    let mut attributes = tag.attributes();
    let found = attributes
        .with_checks(false)
        .map_while(Result::ok)
        .find(|found| found.key.as_ref() == name)?;
    Some(found.value.into_owned())
}

fn repeats(tag: &BytesStart<'_>, name: &str) -> usize {
    attribute(tag, name).map_or(1, |count| count.parse().unwrap_or(usize::MAX).max(1))
}

fn opened(tag: &BytesStart<'_>, col: usize) -> Written {
    let kind = attribute(tag, "calcext:value-type").or_else(|| attribute(tag, "office:value-type"));
    let is_fault = match kind.as_deref() {
        Some(kind) => matches!(kind, "date" | "time" | "boolean" | "error"),
        None => attribute(tag, "table:formula").is_some(),
    };
    let number = attribute(tag, "office:value")
        .and_then(|value| value.parse().ok())
        .filter(|_| !is_fault);
    Written {
        col,
        repeats: repeats(tag, "table:number-columns-repeated"),
        rows_spanned: repeats(tag, "table:number-rows-spanned"),
        cols_spanned: repeats(tag, "table:number-columns-spanned"),
        number,
        is_fault,
        text: String::new(),
    }
}

impl Written {
    fn content(&self) -> Content<'_> {
        match self.number {
            Some(number) => Content::Number(number),
            None if !self.is_fault => Content::Text(&self.text),
            None if self.text.is_empty() => Content::Fault(UNSAVED_FORMULA),
            None => Content::Fault(&self.text),
        }
    }

    /// Puts every copy of the cell into `book`.
    fn place(
        &self,
        first_row: usize,
        row_repeats: usize,
        book: &mut Book<'_>,
    ) -> Result<(), Diagnostic> {
        let copies = row_repeats.saturating_mul(self.repeats);
        if first_row.max(self.col).saturating_add(copies) > limits::WORKBOOK_CELLS {
            return Err(workbook_too_large());
        }
        for row in first_row..first_row + row_repeats {
            for col in self.col..self.col + self.repeats {
                let first = Cell::new(row, col);
                book.put(first, self.content())?;
                let last = Cell::new(
                    row.saturating_add(self.rows_spanned - 1),
                    col.saturating_add(self.cols_spanned - 1),
                );
                if last != first {
                    book.merge(Merge { first, last })?;
                }
            }
        }
        Ok(())
    }
}
