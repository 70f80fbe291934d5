//! Text whose columns are set apart by spaces, where a space may also stand within a name, or for an empty cell.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use unicode_width::UnicodeWidthChar;

use super::Sheet;
use crate::formats::Diagnostic;
use crate::formats::labels::{Wish, amount_side, wish};
use crate::formats::numeral::{Numeral, is_no_route};
use crate::model::Objective;

const TAB_STOP: usize = 8;

/// A word, or after joining, a cell.
#[derive(Clone, Debug)]
struct Piece {
    text: String,
    /// The screen columns that it covers.
    span: Range<usize>,
    /// Whether more than one space stands before it.
    apart: bool,
    is_figure: bool,
}

pub(super) fn read(text: &str, sheet: &mut Sheet) -> Result<(), Diagnostic> {
    let lines: Vec<Vec<Piece>> = text
        .replace("\r\n", "\n")
        .split(['\n', '\r'])
        .map(words)
        .collect();
    let habits = Habits::of(&lines);
    let mut rows: Vec<Vec<Piece>> = lines.iter().map(|line| habits.cells(line)).collect();
    join_prose(&mut rows);
    let width = rows
        .iter()
        .filter(|row| figures(row) > 0)
        .map(Vec::len)
        .max()
        .unwrap_or(0);
    let full = || {
        rows.iter()
            .filter(|row| row.len() == width && figures(row) > 0)
    };
    let has_names = full().all(|row| !row[0].is_figure);
    let columns = columns(full());

    for (at, row) in rows.iter().enumerate() {
        let is_over_names = rows.get(at + 1).is_some_and(|next| figures(next) == 0);
        let texts = || row.iter().map(|cell| cell.text.as_str());
        let is_title = figures(row) == 0
            && (row.len() > width || ((is_over_names || row.len() + 2 < width) && !is_spaced(row)));
        let cells = match placed(row, &columns) {
            _ if is_title => vec![texts().collect::<Vec<_>>().join(" ")],
            Some(cells) => cells,
            None if has_names
                && row.first().is_some_and(|cell| cell.is_figure)
                && row.len() < width =>
            {
                [""].into_iter().chain(texts()).map(str::to_owned).collect()
            }
            None => texts().map(str::to_owned).collect::<Vec<_>>(),
        };
        cells.iter().try_for_each(|cell| sheet.push(cell))?;
        sheet.end_row()?;
    }
    Ok(())
}

/// Makes one cell of a title or a note that holds a number, such as "Exercise 3" or "From Taha, page 5".
fn join_prose(rows: &mut [Vec<Piece>]) {
    let written: Vec<usize> = (0..rows.len()).filter(|&at| !rows[at].is_empty()).collect();
    let is_aligned = rows.iter().any(|row| figures(row) > 1 && is_spaced(row));
    let title = written
        .get(1)
        .filter(|&&next| figures(&rows[next]) > 1)
        .map(|_| written[0]);
    for at in written {
        let row = &mut rows[at];
        let is_prose = figures(row) == 1
            && !is_spaced(row)
            && row
                .last()
                .is_some_and(|last| last.text.starts_with(|c: char| c.is_ascii_digit()))
            && !row[0].is_figure
            && row.iter().all(|cell| amount_side(&cell.text).is_none());
        if is_prose && (Some(at) == title || (is_aligned && row.len() > 2)) {
            row[0].text = row
                .iter()
                .map(|cell| cell.text.as_str())
                .collect::<Vec<_>>()
                .join(" ");
            row.truncate(1);
        }
    }
}

fn figures(line: &[Piece]) -> usize {
    line.iter().filter(|piece| piece.is_figure).count()
}

fn is_spaced(line: &[Piece]) -> bool {
    line.iter().skip(1).any(|piece| piece.apart)
}

/// The words of a line, without its comment and the rules drawn around cells.
fn words(line: &str) -> Vec<Piece> {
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
    let mut words: Vec<Piece> = Vec::new();
    let (mut column, mut gap, mut quoted) = (0, 2, false);
    for c in line.chars() {
        let next = if c == '\t' {
            (column / TAB_STOP + 1) * TAB_STOP
        } else {
            column + c.width().unwrap_or(0)
        };
        match (c, words.last_mut()) {
            ('#' | '%', None) => break,
            (' ', _) if !quoted => gap += 1,
            ('\t' | '|' | '│' | '[' | ']', _) if !quoted => gap += 2,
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
                    apart: gap > 1 || quoted,
                    is_figure: false,
                });
                gap = 0;
            }
        }
        column = next;
    }
    if let Some(comment) = words
        .iter()
        .position(|word| word.text == "#" || word.text == "//")
    {
        words.truncate(comment);
    }
    for word in &mut words {
        word.text = word
            .text
            .trim_matches('"')
            .trim_end_matches([',', ';'])
            .to_owned();
        word.is_figure = is_no_route(&word.text) || Numeral::parse(&word.text).is_some();
    }
    words.retain(|word| {
        !word.text.is_empty() && !matches!(word.text.as_str(), "€" | "$" | "£" | "R$")
    });
    words
}

/// What the lines have in common, which tells a space within a name from one between cells.
struct Habits<'a> {
    /// How often each word has a figure close behind it and more after that, as in "Silo 1  10".
    numbered: HashMap<&'a str, usize>,
    /// The screen columns where figures that stand apart start, and where they end.
    starts: HashSet<usize>,
    ends: HashSet<usize>,
    /// Whether every line of figures starts with the same number of words, which then are cells.
    even_words: bool,
}

impl<'a> Habits<'a> {
    fn of(lines: &'a [Vec<Piece>]) -> Self {
        let mut numbered = HashMap::new();
        for words in lines.iter().flat_map(|line| line.windows(3)) {
            if let [word, number, _] = words
                && number.is_figure
                && !number.apart
            {
                *numbered.entry(word.text.as_str()).or_default() += 1;
            }
        }
        let apart = || {
            lines
                .iter()
                .flatten()
                .filter(|word| word.is_figure && word.apart)
        };
        let leading_words = lines
            .iter()
            .filter(|line| figures(line) > 1)
            .filter_map(|line| line.iter().position(|word| word.is_figure));
        Habits {
            numbered,
            starts: apart().map(|word| word.span.start).collect(),
            ends: apart().map(|word| word.span.end).collect(),
            even_words: leading_words.clone().min() == leading_words.max(),
        }
    }

    fn cells(&self, line: &[Piece]) -> Vec<Piece> {
        let (spaced, figures) = (is_spaced(line), figures(line));
        let mut repeats = HashMap::<&str, usize>::new();
        line.iter()
            .filter(|word| !word.is_figure)
            .for_each(|word| *repeats.entry(&word.text).or_default() += 1);
        let repeats_words = repeats.values().any(|&count| count > 1);
        let continues = |at: usize| {
            let (before, word) = (&line[at - 1], &line[at]);
            let text = before.text.as_str();
            if word.apart || before.is_figure {
                false
            } else if repeats[text] > 1 {
                true
            } else if !word.is_figure {
                spaced || (figures > 1 && !self.even_words && !repeats_words)
            } else {
                let is_numbered =
                    (at == 1 || spaced) && self.numbered.get(text).is_some_and(|&count| count > 1);
                let in_column =
                    self.starts.contains(&word.span.start) || self.ends.contains(&word.span.end);
                amount_side(text).is_none() && (is_numbered || (spaced && !in_column))
            }
        };
        let mut cells: Vec<Piece> = Vec::new();
        for (at, word) in line.iter().enumerate() {
            match cells.last_mut() {
                Some(cell) if continues(at) => {
                    cell.text.extend([" ", &word.text]);
                    cell.span.end = word.span.end;
                }
                _ => cells.push(word.clone()),
            }
        }
        cells
    }
}

/// The screen columns of each column of the table, or none if the `full` rows do not line up.
fn columns<'a>(full: impl Iterator<Item = &'a Vec<Piece>>) -> Vec<Range<usize>> {
    let (mut columns, mut spaced) = (Vec::<Range<usize>>::new(), false);
    for row in full {
        spaced |= is_spaced(row);
        columns.extend(row.iter().skip(columns.len()).map(|cell| cell.span.clone()));
        for (column, cell) in columns.iter_mut().zip(row) {
            *column = column.start.min(cell.span.start)..column.end.max(cell.span.end);
        }
    }
    if spaced && columns.windows(2).all(|pair| pair[0].end < pair[1].start) {
        columns
    } else {
        Vec::new()
    }
}

/// The cells of a short row, each in the column that it stands in, if each stands in a column of its own.
fn placed(row: &[Piece], columns: &[Range<usize>]) -> Option<Vec<String>> {
    if row.len() >= columns.len() {
        return None;
    }
    let mut cells = Vec::new();
    for cell in row {
        let first = columns.partition_point(|column| column.end <= cell.span.start);
        if first < cells.len()
            || columns.partition_point(|column| column.start < cell.span.end) != first + 1
        {
            return None;
        }
        cells.resize(first, String::new());
        cells.push(cell.text.clone());
    }
    Some(cells)
}
