//! Adds and removes the entries of a list or a table, keeping the layout and the comments around them.

use std::ops::Range;

use super::splice::{Splice, line_break, line_end, line_start, next_line_start};
use super::syntax::{Node, Reader, in_order, items};

/// The entries of an array or a table, as they lie in the text.
pub(super) struct Entries<'t> {
    text: &'t str,
    /// With its brackets. Of a table under a `[header]` or in dotted keys, only a point on its first line.
    whole: Range<usize>,
    /// Entries are set apart by commas, not by lines.
    bracketed: bool,
    /// A table's entry runs from its key to the end of its value.
    spans: Vec<Range<usize>>,
}

impl<'t> Entries<'t> {
    pub(super) fn of(text: &'t str, node: &Node<'_>) -> Self {
        let mut spans: Vec<_> = items(node).iter().map(Node::span).collect();
        if let Some(table) = node.get_ref().as_table() {
            for (key, value) in in_order(table) {
                spans.push(key.span().start..value.span().end);
            }
        }
        Entries {
            text,
            whole: node.span(),
            bracketed: Entries::is_value(text, node),
            spans,
        }
    }

    /// Of a row of a matrix.
    pub(super) fn of_row(text: &'t str, reader: &Reader<'_>, row: &Node<'_>) -> Self {
        Entries {
            text,
            whole: row.span(),
            bracketed: true,
            spans: reader.spans_in(row),
        }
    }

    /// Whether `node` stands after an `=`, unlike a table under a `[header]` or in dotted keys.
    pub(super) fn is_value(text: &str, node: &Node<'_>) -> bool {
        !node.get_ref().is_table() || text[node.span().start..].starts_with('{')
    }

    /// The comma that follows entry `index`, past any blanks and comments.
    fn comma_after(&self, index: usize) -> Option<usize> {
        let mut at = self.spans[index].end;
        loop {
            match self.text.as_bytes().get(at)? {
                b',' => return Some(at),
                b'#' => at = line_end(self.text, at),
                byte if byte.is_ascii_whitespace() => at += 1,
                _ => return None,
            }
        }
    }

    /// What follows entry `index` and its comma on their line, if that is only blanks or a comment.
    fn tail(&self, index: usize) -> Option<Range<usize>> {
        let end = self.spans[index].end;
        let rest = self.text[end..].trim_start_matches([' ', '\t']);
        let start = rest
            .strip_prefix(',')
            .map_or(end, |after| self.text.len() - after.len());
        let after = self.text[start..].trim_start_matches([' ', '\t']);
        (after.is_empty() || after.starts_with(['#', '\r', '\n']))
            .then(|| start..line_end(self.text, start))
    }

    /// What stands before entry `index` on its line.
    fn lead(&self, index: usize) -> &'t str {
        let start = self.spans[index].start;
        &self.text[line_start(self.text, start)..start]
    }

    fn has_own_line(&self, index: usize) -> bool {
        !self.bracketed || self.tail(index).is_some() && self.lead(index).trim().is_empty()
    }

    fn shares_line_with_next(&self, index: usize) -> bool {
        self.spans.get(index + 1).is_some_and(|next| {
            !self.text[self.spans[index].end..next.start].contains(['\r', '\n'])
        })
    }

    /// Where the comment lines right above entry `index` begin; its own line's start if there are none.
    fn comments_above(&self, index: usize) -> usize {
        let floor = index
            .checked_sub(1)
            .map_or(self.whole.start, |previous| self.spans[previous].end);
        let mut start = line_start(self.text, self.spans[index].start);
        loop {
            let before = &self.text[..start];
            let end = before
                .strip_suffix("\r\n")
                .or_else(|| before.strip_suffix(['\r', '\n']))
                .map_or(0, str::len);
            let above = line_start(self.text, end);
            if above <= floor || !self.text[above..end].trim_start().starts_with('#') {
                return start;
            }
            start = above;
        }
    }

    fn has_comments_above(&self, index: usize) -> bool {
        self.comments_above(index) < line_start(self.text, self.spans[index].start)
    }

    /// Takes entry `index` out, with its comma and its own comment.
    pub(super) fn remove(&self, index: usize) -> Vec<Splice> {
        let span = self.spans[index].clone();
        let mut deleted = Vec::new();
        if self.has_own_line(index) {
            deleted.extend(self.own_comma(index));
            deleted.push(self.own_lines(index));
        } else if let Some(stretch) = self.stretch_among_neighbours(index) {
            deleted.push(stretch);
        } else {
            deleted.extend(self.own_comma(index));
            deleted.push(span);
            deleted.extend(self.tail(index));
        }
        deleted.into_iter().map(Splice::delete).collect()
    }

    /// The comma after entry `index`, or else the one before it.
    fn own_comma(&self, index: usize) -> Option<Range<usize>> {
        if !self.bracketed {
            return None;
        }
        let at = match self.comma_after(index) {
            Some(at) => at,
            None => self.comma_after(index.checked_sub(1)?)?,
        };
        Some(at..at + 1)
    }

    /// The lines of an entry that shares none, with the comments above that are about it alone.
    fn own_lines(&self, index: usize) -> Range<usize> {
        let span = &self.spans[index];
        // A comment above the first entry alone is a heading for them all; one beside an entry says enough.
        let is_heading = index == 0 && !(self.spans.len() > 1 && self.has_comments_above(1));
        let has_comment_beside = self
            .tail(index)
            .is_some_and(|tail| self.text[tail].contains('#'));
        let start = if is_heading || has_comment_beside || !self.bracketed {
            line_start(self.text, span.start)
        } else {
            self.comments_above(index)
        };
        start..next_line_start(self.text, span.end)
    }

    /// Entry `index` with its comma and its padding, if it shares its line with another.
    fn stretch_among_neighbours(&self, index: usize) -> Option<Range<usize>> {
        let span = &self.spans[index];
        // Each entry's padding lies before it, so taking that along keeps the columns aligned.
        if index > 0 && self.shares_line_with_next(index - 1) {
            return Some(self.spans[index - 1].end..span.end);
        }
        if !self.shares_line_with_next(index) {
            return None;
        }
        let after_comma = self.comma_after(index)? + 1;
        let end = after_comma + usize::from(self.text[after_comma..].starts_with(' '));
        let opens_array = self.text[self.whole.start..span.start].trim_end_matches(' ') == "[";
        let start = if opens_array {
            self.whole.start + 1
        } else {
            span.start
        };
        Some(start..end)
    }

    /// Puts `entry` after entry `index`, laid out as that one is.
    pub(super) fn insert_after(&self, index: usize, entry: &str) -> Vec<Splice> {
        let end = self.spans[index].end;
        if !self.has_own_line(index) {
            let separator = match &self.spans[..] {
                [first, second, ..] if &self.text[first.end..second.start] == "," => ",",
                _ => ", ",
            };
            return vec![Splice::insert(end, format!("{separator}{entry}"))];
        }
        let end_of_line = line_end(self.text, end);
        let mut line = format!("{}{}{entry}", line_break(self.text), self.lead(index));
        let mut splices = Vec::new();
        if self.bracketed {
            match self.comma_after(index) {
                Some(comma) if comma < end_of_line => line.push(','),
                _ => splices.push(Splice::insert(end, ",")),
            }
        }
        splices.push(Splice::insert(end_of_line, line));
        splices
    }

    pub(super) fn append(&self, entry: &str) -> Vec<Splice> {
        match self.spans.len().checked_sub(1) {
            Some(last) => self.insert_after(last, entry),
            None if self.bracketed => vec![Splice::insert(self.whole.start + 1, entry)],
            None => {
                let line = format!("{}{entry}", line_break(self.text));
                vec![Splice::insert(line_end(self.text, self.whole.start), line)]
            }
        }
    }
}
