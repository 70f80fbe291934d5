//! A TOML text with the rows of its matrices left empty.
//!
//! The parser takes some 200 bytes of memory for each figure. So it gets only the outline, and a row is read from
//! the text when it is needed. Rows are found here by their brackets alone. That is a guess, which
//! [`Outline::is_borne_out_by`] puts to the test.

use std::ops::Range;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::splice::{line_end, next_line_start};

const MATRIX_KEYS: [&str; 4] = ["costs", "capacity", "minimum", "plan"];

pub(super) struct Outline {
    pub text: String,
    rows: Vec<Row>,
}

struct Row {
    /// In the whole text, with its brackets.
    span: Range<usize>,
    /// Where its closing bracket stands in the outline.
    closed_at: usize,
}

impl Outline {
    /// `None` if `text` shows no rows of costs.
    pub(super) fn of(text: &str) -> Option<Outline> {
        let mut outline = Outline {
            text: String::new(),
            rows: Vec::new(),
        };
        let mut copied = 0;
        for span in matrix_rows(text)? {
            outline.text += &text[copied..=span.start];
            copied = span.end - 1;
            let closed_at = outline.text.len();
            outline.rows.push(Row { span, closed_at });
        }
        outline.text += &text[copied..];
        Some(outline)
    }

    /// Where a span of the outline lies in the whole text.
    pub(super) fn whole_span(&self, span: Range<usize>) -> Range<usize> {
        self.whole_offset(span.start)..self.whole_offset(span.end)
    }

    fn whole_offset(&self, offset: usize) -> usize {
        let passed = self.rows.partition_point(|row| row.closed_at <= offset);
        match self.rows[..passed].last() {
            Some(row) => row.span.end - 1 + (offset - row.closed_at),
            None => offset,
        }
    }

    /// `table`, which was parsed from the outline, with the spans of the whole text.
    pub(super) fn in_whole_text<'t>(&self, table: DeTable<'t>) -> DeTable<'t> {
        let mut moved = DeTable::new();
        for (key, node) in table {
            let key = Spanned::new(self.whole_span(key.span()), key.into_inner());
            moved.insert(key, self.moved(node));
        }
        moved
    }

    fn moved<'t>(&self, node: Spanned<DeValue<'t>>) -> Spanned<DeValue<'t>> {
        let span = self.whole_span(node.span());
        let value = match node.into_inner() {
            DeValue::Table(table) => DeValue::Table(self.in_whole_text(table)),
            DeValue::Array(items) => {
                DeValue::Array(items.into_iter().map(|item| self.moved(item)).collect())
            }
            other => other,
        };
        Spanned::new(span, value)
    }

    /// Whether all that was left out are rows of the matrices of `root`, and not a part of a string, say.
    pub(super) fn is_borne_out_by(&self, root: &DeTable<'_>) -> bool {
        let matrices = MATRIX_KEYS.iter().filter_map(|&key| root.get(key));
        let rows = matrices
            .filter_map(|matrix| matrix.get_ref().as_array())
            .flatten();
        let left_out = rows.filter(|row| self.has_row_at(row.span()));
        !root.contains_key("routes") && left_out.count() == self.rows.len()
    }

    fn has_row_at(&self, span: Range<usize>) -> bool {
        let found = self
            .rows
            .binary_search_by_key(&span.start, |row| row.span.start);
        found.is_ok_and(|at| self.rows[at].span == span)
    }
}

/// `None` without `costs`: the `plan` of a network holds names.
fn matrix_rows(text: &str) -> Option<Vec<Range<usize>>> {
    let mut rows = Vec::new();
    let mut has_costs = false;
    let mut at = 0;
    while at < text.len() {
        for key in MATRIX_KEYS {
            if let Some(matrix) = list_after(key, &text[at..]) {
                has_costs |= key == "costs";
                at = collect_rows(text, text.len() - matrix.len(), &mut rows);
            }
        }
        at = next_line_start(text, at);
    }
    has_costs.then_some(rows)
}

/// If `text` begins by setting `key` to a list, all from that list's bracket on.
fn list_after<'t>(key: &str, text: &'t str) -> Option<&'t str> {
    const BLANK_OR_QUOTE: [char; 4] = [' ', '\t', '"', '\''];
    let rest = text.trim_start_matches(BLANK_OR_QUOTE).strip_prefix(key)?;
    let value = rest.trim_start_matches(BLANK_OR_QUOTE).strip_prefix('=')?;
    Some(value.trim_start_matches([' ', '\t'])).filter(|value| value.starts_with('['))
}

/// Adds the innermost lists of the list that opens at `start`. Returns where that list ends.
fn collect_rows(text: &str, start: usize, rows: &mut Vec<Range<usize>>) -> usize {
    let bytes = text.as_bytes();
    let mut depth = 1;
    let mut opened = None;
    let mut at = start + 1;
    while depth > 0 {
        let Some(distance) = memchr::memchr3(b'[', b']', b'#', &bytes[at..]) else {
            return text.len();
        };
        let found = at + distance;
        at = found + 1;
        match bytes[found] {
            b'#' => at = line_end(text, found),
            b'[' => {
                depth += 1;
                opened = Some(found);
            }
            _ => {
                depth -= 1;
                rows.extend(opened.take().map(|start| start..at));
            }
        }
    }
    at
}
