//! Changes to a TOML text that touch nothing but their own bytes.
//!
//! toml_edit would reprint the file, and loses CRLF, a byte-order mark and the place of comments in doing so.

use std::ops::Range;

use super::syntax::{Node, in_order};

/// Puts `text` in place of `span`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Splice {
    pub span: Range<usize>,
    pub text: String,
}

impl Splice {
    pub(super) fn replace(span: Range<usize>, text: impl Into<String>) -> Self {
        Splice {
            span,
            text: text.into(),
        }
    }

    pub(super) fn insert(at: usize, text: impl Into<String>) -> Self {
        Splice::replace(at..at, text)
    }

    fn delete(span: Range<usize>) -> Self {
        Splice::replace(span, "")
    }
}

/// `text` with all of `splices`. Where two deletions overlap, both happen.
pub(super) fn spliced(text: &str, mut splices: Vec<Splice>) -> String {
    splices.sort_by_key(|splice| splice.span.start);
    let (mut out, mut done) = (String::with_capacity(text.len()), 0);
    for splice in splices {
        out += &text[done..splice.span.start.max(done)];
        out += &splice.text;
        done = done.max(splice.span.end);
    }
    out + &text[done..]
}

/// The file's own line end.
pub(super) fn line_break(text: &str) -> &'static str {
    match text.find(['\r', '\n']).map(|at| &text[at..]) {
        Some(rest) if rest.starts_with("\r\n") => "\r\n",
        Some(rest) if rest.starts_with('\r') => "\r",
        _ => "\n",
    }
}

/// After a byte-order mark, which the parser takes only at the very start.
pub(super) fn line_start(text: &str, at: usize) -> usize {
    let first = at - text[..at].trim_start_matches('\u{feff}').len();
    text[..at].rfind(['\r', '\n']).map_or(first, |end| end + 1)
}

/// Before the line break.
pub(super) fn line_end(text: &str, at: usize) -> usize {
    text[at..]
        .find(['\r', '\n'])
        .map_or(text.len(), |end| at + end)
}

fn next_line_start(text: &str, at: usize) -> usize {
    let end = line_end(text, at);
    text.len().min(
        end + if text[end..].starts_with("\r\n") {
            2
        } else {
            1
        },
    )
}

/// The entries of an array or a table, as they lie in the text.
pub(super) struct Entries<'t> {
    text: &'t str,
    /// With its brackets. Of a table under a `[header]` or in dotted keys, only a point on its first line.
    whole: Range<usize>,
    /// Entries are set apart by commas, not by lines.
    bracketed: bool,
    /// A table's entry runs from its key to the end of its value.
    pub spans: Vec<Range<usize>>,
}

impl<'t> Entries<'t> {
    pub(super) fn of(text: &'t str, node: &Node<'_>) -> Self {
        let (whole, value) = (node.span(), node.get_ref());
        let items = value
            .as_array()
            .into_iter()
            .flat_map(|items| items.iter().map(|item| item.span()));
        let pairs = value
            .as_table()
            .into_iter()
            .flat_map(in_order)
            .map(|(key, item)| key.span().start..item.span().end);
        Entries {
            text,
            whole,
            bracketed: Entries::is_value(text, node),
            spans: items.chain(pairs).collect(),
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

    /// Takes entry `index` out, with its comma and its own comment.
    pub(super) fn remove(&self, index: usize) -> Vec<Splice> {
        let span = self.spans[index].clone();
        let previous = index.checked_sub(1);
        let comma = self
            .comma_after(index)
            .or_else(|| self.comma_after(previous?))
            .filter(|_| self.bracketed);
        let comma = comma.map(|at| Splice::delete(at..at + 1));
        if self.has_own_line(index) {
            let own_start = line_start(self.text, span.start);
            let has_above = |index: usize| {
                self.comments_above(index) < line_start(self.text, self.spans[index].start)
            };
            // A comment above the first entry alone is a heading for them all; one beside an entry says enough.
            let is_heading = index == 0 && !(self.spans.len() > 1 && has_above(1));
            let has_beside = self
                .tail(index)
                .is_some_and(|tail| self.text[tail].contains('#'));
            let start = if is_heading || has_beside || !self.bracketed {
                own_start
            } else {
                self.comments_above(index)
            };
            return comma
                .into_iter()
                .chain([Splice::delete(start..next_line_start(self.text, span.end))])
                .collect();
        }
        // Each entry's padding lies before it, so taking that along keeps the columns aligned.
        if let Some(previous) = previous.filter(|&previous| self.shares_line_with_next(previous)) {
            return vec![Splice::delete(self.spans[previous].end..span.end)];
        }
        if let (true, Some(comma)) = (self.shares_line_with_next(index), self.comma_after(index)) {
            let opens_array = self.text[self.whole.start..span.start].trim_end_matches(' ') == "[";
            let start = if opens_array {
                self.whole.start + 1
            } else {
                span.start
            };
            return vec![Splice::delete(
                start..comma + 1 + usize::from(self.text[comma + 1..].starts_with(' ')),
            )];
        }
        comma
            .into_iter()
            .chain(
                [span]
                    .into_iter()
                    .chain(self.tail(index))
                    .map(Splice::delete),
            )
            .collect()
    }

    /// Puts `entry` after entry `index`, laid out as that one is.
    pub(super) fn insert_after(&self, index: usize, entry: &str) -> Vec<Splice> {
        let end = self.spans[index].end;
        if !self.has_own_line(index) {
            let tight = self
                .spans
                .get(1)
                .is_some_and(|second| &self.text[self.spans[0].end..second.start] == ",");
            return vec![Splice::insert(
                end,
                format!("{}{entry}", if tight { "," } else { ", " }),
            )];
        }
        let mut line = format!("{}{}{entry}", line_break(self.text), self.lead(index));
        let mut splices = Vec::new();
        match self
            .comma_after(index)
            .filter(|&comma| comma < line_end(self.text, end))
        {
            _ if !self.bracketed => {}
            Some(_) => line.push(','),
            None => splices.push(Splice::insert(end, ",")),
        }
        splices.push(Splice::insert(line_end(self.text, end), line));
        splices
    }

    pub(super) fn append(&self, entry: &str) -> Vec<Splice> {
        match self.spans.len().checked_sub(1) {
            Some(last) => self.insert_after(last, entry),
            None if self.bracketed => vec![Splice::insert(self.whole.start + 1, entry)],
            None => vec![Splice::insert(
                line_end(self.text, self.whole.start),
                format!("{}{entry}", line_break(self.text)),
            )],
        }
    }
}

/// Puts `figure` in place of `span`. If `neighbour`, on another line, ends in the same column, so will `figure`,
/// as far as the padding allows.
pub(super) fn aligned(
    text: &str,
    span: Range<usize>,
    neighbour: Option<Range<usize>>,
    figure: &str,
) -> Splice {
    let place = |end: usize| (line_start(text, end), end - line_start(text, end));
    let (line, column) = place(span.end);
    if neighbour
        .map(|other| place(other.end))
        .is_none_or(|(other_line, other)| other_line == line || other != column)
    {
        return Splice::replace(span, figure);
    }
    let before = text[..span.start].trim_end_matches(' ');
    let spare = (span.start - before.len()).saturating_sub(usize::from(!before.ends_with('[')));
    let start = span.start - spare.min(figure.len().saturating_sub(span.len()));
    Splice::replace(
        start..span.end,
        format!("{figure:>width$}", width = span.end - start),
    )
}
