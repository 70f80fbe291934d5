//! The cells of an OpenDocument spreadsheet.
//!
//! calamine expands repeated rows and cells before it counts them, so that a file of a kilobyte can take
//! gigabytes. Here every cell counts against the limits as it is placed.

use std::collections::HashSet;
use std::io::{BufReader, Read};

use quick_xml::Reader;
use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::{BytesStart, Event};

use super::merged::Merge;
use super::workbook::{Book, Content, damaged, too_many_cells};
use crate::formats::{Diagnostic, limits};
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
    let (mut buffer, mut skipped) = (Vec::new(), Vec::new());
    let (mut row, mut row_repeats, mut col) = (0_usize, 1, 0_usize);
    let (mut cells, mut cell, mut in_paragraph) = (Vec::new(), Written::default(), false);
    let mut depth = 0;
    let mut style = String::new();
    let mut hiding_styles = HashSet::new();
    loop {
        buffer.clear();
        let event = reader.read_event_into(&mut buffer).map_err(damaged)?;
        depth +=
            i32::from(matches!(event, Event::Start(_))) - i32::from(matches!(event, Event::End(_)));
        if depth > MOST_DEPTH {
            return Err(damaged("XML"));
        }
        match event {
            Event::Start(tag) => match tag.name().as_ref() {
                "style:style" => style = attribute(&tag, "style:name").unwrap_or_default(),
                "style:table-properties" if is_undisplayed(&tag) => {
                    hiding_styles.insert(std::mem::take(&mut style));
                }
                "table:table" => {
                    let hidden = is_undisplayed(&tag)
                        || attribute(&tag, "table:style-name")
                            .is_some_and(|style| hiding_styles.contains(&style));
                    let name = attribute(&tag, "table:name").unwrap_or_default();
                    book.open(
                        &quick_xml::escape::unescape(&name).map_err(damaged)?,
                        hidden,
                    )?;
                    row = 0;
                }
                "table:table-row" => {
                    (col, row_repeats) = (0, repeats(&tag, "table:number-rows-repeated"))
                }
                "table:table-cell" | "table:covered-table-cell" => cell = opened(&tag, col),
                "text:p" | "text:s" | "text:tab" | "text:line-break" => {
                    in_paragraph = true;
                    cell.text.push(' ');
                }
                name if is_aside(name) => {
                    reader
                        .read_to_end_into(tag.name(), &mut skipped)
                        .map_err(damaged)?;
                    skipped.clear();
                    depth -= 1;
                }
                _ => {}
            },
            Event::Text(text) if in_paragraph => cell.text += &text.xml10_content(),
            Event::GeneralRef(entity) => match entity.resolve_char_ref().map_err(damaged)? {
                Some(c) => cell.text.push(c),
                None => cell.text += resolve_predefined_entity(&entity).unwrap_or_default(),
            },
            Event::End(tag) => match tag.name().as_ref() {
                "text:p" => in_paragraph = false,
                "table:table-cell" | "table:covered-table-cell" => {
                    col = col.saturating_add(cell.repeats);
                    cell.text = cell.text.trim().to_owned();
                    if cell.number.is_some() || cell.is_fault || !cell.text.is_empty() {
                        cells.push(std::mem::take(&mut cell));
                    }
                }
                "table:table-row" => {
                    place(&cells, row, row_repeats, book)?;
                    cells.clear();
                    row = row.saturating_add(row_repeats);
                }
                "table:table" => book.close()?,
                _ => {}
            },
            Event::Eof => return Ok(()),
            _ => {}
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

fn place(
    cells: &[Written],
    first_row: usize,
    repeats: usize,
    book: &mut Book<'_>,
) -> Result<(), Diagnostic> {
    for cell in cells {
        if first_row
            .max(cell.col)
            .saturating_add(repeats.saturating_mul(cell.repeats))
            > limits::WORKBOOK_CELLS
        {
            return Err(too_many_cells());
        }
        let content = match cell.number {
            Some(number) => Content::Number(number),
            None if cell.is_fault => Content::Fault(if cell.text.is_empty() {
                "=…"
            } else {
                &cell.text
            }),
            None => Content::Text(&cell.text),
        };
        for row in first_row..first_row + repeats {
            for col in cell.col..cell.col + cell.repeats {
                let first = Cell::new(row, col);
                book.put(first, content)?;
                let last = Cell::new(
                    row.saturating_add(cell.rows_spanned - 1),
                    col.saturating_add(cell.cols_spanned - 1),
                );
                if last != first {
                    book.merge(Merge { first, last })?;
                }
            }
        }
    }
    Ok(())
}
