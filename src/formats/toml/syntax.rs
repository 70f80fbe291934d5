//! A parsed TOML file with its byte spans, and the readings of single values that both forms share.

use std::borrow::Cow;
use std::ops::Range;

use itertools::Itertools;
use toml::Spanned;
use toml::de::{DeTable, DeValue, Error};

use super::outline::Outline;
use super::plain_row::{self, Written};
use crate::base::lang::{Phrase, phrase};
use crate::base::text::{excerpt, nearest};
use crate::formats::Diagnostic;
use crate::model::{Cell, Figure, Objective, PackedFigures, Point, Side};

pub(super) type Node<'t> = Spanned<DeValue<'t>>;
pub(super) type Reading<T> = Result<T, Diagnostic>;

/// The parser takes some 200 bytes of memory for each figure. The rows of a matrix do not go through it.
const MAX_PARSED_BYTES: usize = 32 << 20;
/// Up to this size, a fault in an outline is looked for again in the whole text, in case the outline was wrong.
const MOST_BYTES_PARSED_TWICE: usize = 1 << 20;

/// The keys that hold one line each, in the order in which they are written.
pub(super) const LEADING_KEYS: [&str; 6] = [
    "title",
    "objective",
    "sources",
    "destinations",
    "supply",
    "demand",
];

pub(super) fn names_key(side: Side) -> &'static str {
    side.pick("sources", "destinations")
}

pub(super) fn amounts_key(side: Side) -> &'static str {
    side.pick("supply", "demand")
}

pub(super) fn slack_key(side: Side) -> &'static str {
    side.pick("surplus_cost", "shortage_cost")
}

/// A text as the parser needs it.
pub(super) struct Parseable<'t> {
    /// A lone CR is turned into LF, which TOML insists on. Every byte keeps its offset.
    text: Cow<'t, str>,
    outline: Option<Outline>,
}

pub(super) fn parseable(text: &str) -> Parseable<'_> {
    let mut returns = memchr::memchr_iter(b'\r', text.as_bytes());
    let text = if returns.all(|at| text[at..].starts_with("\r\n")) {
        Cow::Borrowed(text)
    } else {
        let mut parts = text.split("\r\n").map(|part| part.replace('\r', "\n"));
        Cow::Owned(parts.join("\r\n"))
    };
    let outline = Outline::of(&text);
    Parseable { text, outline }
}

impl Parseable<'_> {
    /// The bytes that the parser would get.
    pub(super) fn parsed_length(&self) -> usize {
        self.outline
            .as_ref()
            .map_or(self.text.len(), |outline| outline.text.len())
    }
}

pub(super) fn check_parsed_length(bytes: usize) -> Reading<()> {
    if bytes > MAX_PARSED_BYTES {
        return Err(phrase!(toml_too_much_to_parse, mib = MAX_PARSED_BYTES >> 20).into());
    }
    Ok(())
}

/// The entries of a list, or none if `node` is something else.
pub(super) fn items<'a, 't>(node: &'a Node<'t>) -> &'a [Node<'t>] {
    node.get_ref().as_array().map_or(&[], |items| items)
}

/// A table's entries in the order written.
pub(super) fn in_order<'a, 't>(
    table: &'a DeTable<'t>,
) -> Vec<(&'a Spanned<Cow<'t, str>>, &'a Node<'t>)> {
    let mut entries: Vec<_> = table.iter().collect();
    entries.sort_by_key(|(key, _)| key.span().start);
    entries
}

/// What pasting from a page leaves `at` a fault, and the parser's message would not make visible.
fn pasted_fault(text: &str, at: usize) -> Option<Phrase> {
    let (before, rest) = text.split_at_checked(at)?;
    if before.rsplit('\n').next()?.starts_with("```") || rest.starts_with("```") {
        return Some(phrase!(toml_markdown));
    }
    let is_odd_space = |c: char| c.is_whitespace() && !c.is_ascii();
    if before.ends_with(is_odd_space) || rest.starts_with(is_odd_space) {
        return Some(phrase!(toml_odd_space));
    }
    match rest.chars().next()? {
        '“' | '”' | '‘' | '’' | '«' => Some(phrase!(toml_curly_quote)),
        '−' | '–' => Some(phrase!(toml_odd_minus)),
        _ => None,
    }
}

/// What the parser says about `span` of `text`, in a user's words.
fn syntax_fault(error: &Error, text: &str, span: Range<usize>) -> Diagnostic {
    let message = match text.get(span.clone()) {
        Some("M" | "m" | "-") => phrase!(toml_bare_m),
        _ => pasted_fault(text, span.start)
            .unwrap_or_else(|| phrase!(toml_invalid, cause = error.message())),
    };
    Diagnostic::in_text(message, text, span)
}

pub(super) struct Reader<'t> {
    pub text: &'t str,
    /// The rows of a matrix may be empty here. [`Reader::row`] has their figures.
    pub root: DeTable<'t>,
}

impl<'t> Reader<'t> {
    pub(super) fn parse(source: &'t Parseable<'_>) -> Reading<Self> {
        let text: &str = &source.text;
        if let Some(outline) = &source.outline {
            check_parsed_length(outline.text.len())?;
            match DeTable::parse(&outline.text) {
                Ok(root) => {
                    let root = outline.in_whole_text(root.into_inner());
                    if outline.is_borne_out_by(&root) {
                        return Ok(Reader { text, root });
                    }
                }
                Err(error) if text.len() > MOST_BYTES_PARSED_TWICE => {
                    let span = outline.whole_span(error.span().unwrap_or(0..0));
                    return Err(syntax_fault(&error, text, span));
                }
                Err(_) => {}
            }
        }
        check_parsed_length(text.len())?;
        let root = DeTable::parse(text)
            .map_err(|error| syntax_fault(&error, text, error.span().unwrap_or(0..0)))?;
        let root = root.into_inner();
        Ok(Reader { text, root })
    }

    pub(super) fn get(&self, key: &str) -> Option<&Node<'t>> {
        self.root.get(key)
    }

    /// An entry of the list under `key`.
    pub(super) fn entry(&self, key: &str, index: usize) -> Option<&Node<'t>> {
        self.get(key)?.get_ref().get(index)
    }

    /// An entry of the table under `key`.
    pub(super) fn named(&self, key: &str, name: &str) -> Option<&Node<'t>> {
        self.get(key)?.get_ref().get(name)
    }

    /// The figures of a row of a matrix, which must be a list.
    pub(super) fn row(&self, row: &Node<'_>) -> Reading<Vec<Written>> {
        let mut figures = Vec::new();
        if plain_row::scan(self.text, row.span(), |written| figures.push(written)).is_some() {
            return Ok(figures);
        }
        figures.clear();
        let start = row.span().start;
        let in_text = |span: Range<usize>| start + span.start..start + span.end;
        check_parsed_length(row.span().len())?;
        let parsed = DeValue::parse(&self.text[row.span()]).map_err(|error| {
            syntax_fault(&error, self.text, in_text(error.span().unwrap_or(0..0)))
        })?;
        for item in items(&parsed) {
            let span = in_text(item.span());
            let figure = self.figure(&Spanned::new(span.clone(), item.get_ref().clone()))?;
            figures.push(Written { span, figure });
        }
        Ok(figures)
    }

    /// As [`Reader::row`], but it adds the figures to `packed`, and returns how many there were.
    pub(super) fn pack_row(&self, row: &Node<'_>, packed: &mut PackedFigures) -> Reading<usize> {
        let before = packed.len();
        if let Some(count) = plain_row::scan(self.text, row.span(), |it| packed.push(it.figure)) {
            return Ok(count);
        }
        let figures = self.row(row)?;
        // Those before the first that is not plain are in already.
        for written in figures.iter().skip(packed.len() - before) {
            packed.push(written.figure);
        }
        Ok(figures.len())
    }

    /// Where each figure of a row is written, in a text that has been read before.
    pub(super) fn spans_in(&self, row: &Node<'_>) -> Vec<Range<usize>> {
        let figures = self.row(row).unwrap_or_default();
        figures.into_iter().map(|written| written.span).collect()
    }

    /// A figure of the list of rows under `key`.
    pub(super) fn cell(&self, key: &str, cell: Cell) -> Option<Written> {
        let row = self.row(self.entry(key, cell.row)?).ok()?;
        row.into_iter().nth(cell.col)
    }

    pub(super) fn at(&self, span: Range<usize>, message: Phrase) -> Diagnostic {
        Diagnostic::in_text(message, self.text, span)
    }

    /// Refuses the first key of `table` that is not among `known`.
    pub(super) fn only_keys(&self, table: &DeTable<'_>, known: &[&str]) -> Reading<()> {
        for (key, _) in in_order(table) {
            let name: &str = key.get_ref();
            if known.contains(&name) {
                continue;
            }
            let typed = excerpt(name);
            let message = match nearest(name, known.iter().copied()) {
                Some(meant) => phrase!(toml_misspelt_key, typed, meant),
                None => phrase!(toml_unknown_key, typed, keys = known.join(", ")),
            };
            return Err(self.at(key.span(), message));
        }
        Ok(())
    }

    fn expected(&self, node: &Node<'_>, key: &str, example: &str) -> Diagnostic {
        let message = phrase!(toml_wrong_shape, key, example);
        self.at(node.span(), message)
    }

    pub(super) fn list<'a>(
        &self,
        node: &'a Node<'t>,
        key: &str,
        example: &str,
    ) -> Reading<&'a [Node<'t>]> {
        let items = node.get_ref().as_array().map(|items| &items[..]);
        items.ok_or_else(|| self.expected(node, key, example))
    }

    pub(super) fn table<'a>(
        &self,
        node: &'a Node<'t>,
        key: &str,
        example: &str,
    ) -> Reading<&'a DeTable<'t>> {
        node.get_ref()
            .as_table()
            .ok_or_else(|| self.expected(node, key, example))
    }

    /// A name or a title. A number stands for its own spelling.
    pub(super) fn name(&self, node: &Node<'_>) -> Reading<String> {
        match node.get_ref() {
            DeValue::String(text) => Ok(text.to_string()),
            DeValue::Integer(_) => Ok(self.text[node.span()].to_owned()),
            _ => Err(self.at(node.span(), phrase!(toml_not_text))),
        }
    }

    pub(super) fn figure(&self, node: &Node<'_>) -> Reading<Figure> {
        let figure = match node.get_ref() {
            DeValue::Integer(whole) if whole.radix() == 10 => Figure::parse(whole.as_str()),
            DeValue::Integer(whole) => Some(Figure::whole(
                i64::from_str_radix(whole.as_str(), whole.radix()).unwrap_or(i64::MAX),
            )),
            DeValue::Float(float) => match float.as_str() {
                "inf" | "+inf" => Some(Figure::Forbidden),
                "-inf" => Some(Figure::Huge { negative: true }),
                digits => Figure::parse(digits),
            },
            DeValue::String(text) if matches!(text.trim(), "M" | "m" | "-" | "inf") => {
                Some(Figure::Forbidden)
            }
            _ => None,
        };
        figure.ok_or_else(|| self.not_a_figure(node))
    }

    fn not_a_figure(&self, node: &Node<'_>) -> Diagnostic {
        let written = excerpt(&self.text[node.span()]);
        let message = match node.get_ref().as_str() {
            Some(text) if Figure::parse(text.trim()).is_some() => {
                phrase!(toml_quoted_number, written)
            }
            _ => phrase!(toml_not_a_number, written),
        };
        self.at(node.span(), message)
    }

    pub(super) fn point(&self, node: &Node<'t>) -> Reading<Point> {
        if let [x, y] = items(node)
            && let Some(x) = self.coordinate(x)
            && let Some(y) = self.coordinate(y)
        {
            return Ok([x, y]);
        }
        Err(self.at(node.span(), phrase!(toml_not_a_point)))
    }

    fn coordinate(&self, node: &Node<'_>) -> Option<f64> {
        match self.figure(node) {
            Ok(Figure::Decimal { units, scale, .. }) => format!("{units}e-{scale}").parse().ok(),
            _ => None,
        }
    }

    pub(super) fn title(&self) -> Reading<Option<String>> {
        self.get("title").map(|node| self.name(node)).transpose()
    }

    pub(super) fn objective(&self) -> Reading<Objective> {
        let Some(node) = self.get("objective") else {
            return Ok(Objective::Min);
        };
        match node.get_ref().as_str().map(str::to_lowercase).as_deref() {
            Some("min" | "time") => Ok(Objective::Min),
            Some("max") => Ok(Objective::Max),
            _ => Err(self.at(node.span(), phrase!(toml_not_an_objective))),
        }
    }

    /// Puts a remark of the model at the value that it is about.
    pub(super) fn remark_at(&self, node: Option<&Node<'_>>, message: Phrase) -> Diagnostic {
        match node {
            Some(node) => self.at(node.span(), message),
            None => Diagnostic::new(message),
        }
    }
}
