//! Splits a line of aligned text into words, each with the screen columns that it covers.

use std::ops::Range;

use unicode_width::UnicodeWidthChar;

use crate::formats::labels::{Wish, wish};
use crate::formats::numeral::{Numeral, is_no_route};
use crate::model::Objective;

const TAB_STOP: usize = 8;
/// So many spaces are always between two cells, never within a name.
const WIDE_GAP: usize = 2;

/// A word, or after joining, a cell.
#[derive(Clone, Debug)]
pub(super) struct Piece {
    pub text: String,
    /// The screen columns that it covers.
    pub span: Range<usize>,
    /// Whether more than one space stands before it.
    pub apart: bool,
    pub is_figure: bool,
}

/// The words of a line, without its comment and the rules drawn around cells.
pub(super) fn words(line: &str) -> Vec<Piece> {
    // A comment that asks to maximise stays, so that the file is not minimised without a word.
    if let Some(comment) = line.trim_start().strip_prefix(['#', '%'])
        && wish(comment) == Some(Wish::Stated(Objective::Max))
    {
        return vec![Piece {
            text: comment.trim().to_owned(),
            span: 0..1,
            apart: true,
            is_figure: false,
        }];
    }
    let mut words = split(line);
    if let Some(comment) = words
        .iter()
        .position(|word| word.text == "#" || word.text == "//")
    {
        words.truncate(comment);
    }
    for word in &mut words {
        let bare = word.text.trim_matches('"').trim_end_matches([',', ';']);
        word.is_figure = is_no_route(bare) || Numeral::parse(bare).is_some();
        word.text = bare.to_owned();
    }
    words.retain(|word| !matches!(word.text.as_str(), "" | "€" | "$" | "£" | "R$"));
    words
}

fn split(line: &str) -> Vec<Piece> {
    let mut words: Vec<Piece> = Vec::new();
    let mut column = 0;
    let mut gap = WIDE_GAP;
    let mut quoted = false;
    for c in line.chars() {
        let next = if c == '\t' {
            (column / TAB_STOP + 1) * TAB_STOP
        } else {
            column + c.width().unwrap_or(0)
        };
        match (c, words.last_mut()) {
            ('#' | '%', None) => break,
            (' ', _) if !quoted => gap += 1,
            ('\t' | '|' | '│' | '[' | ']', _) if !quoted => gap += WIDE_GAP,
            (_, Some(word)) if gap == 0 => {
                word.text.push(c);
                word.span.end = next;
                quoted &= c != '"';
            }
            _ => {
                quoted = c == '"';
                words.push(Piece {
                    text: c.into(),
                    span: column..next,
                    apart: gap >= WIDE_GAP || quoted,
                    is_figure: false,
                });
                gap = 0;
            }
        }
        column = next;
    }
    words
}
