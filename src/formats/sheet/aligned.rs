//! Text whose columns are set apart by spaces, where a space may also stand within a name, or for an empty cell.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use itertools::Itertools;

use super::Sheet;
use super::words::{Piece, words};
use crate::formats::Diagnostic;
use crate::formats::labels::amount_side;

pub(super) fn read(text: &str, sheet: &mut Sheet) -> Result<(), Diagnostic> {
    let text = text.replace("\r\n", "\n");
    let lines: Vec<Vec<Piece>> = text.split(['\n', '\r']).map(words).collect();
    let habits = Habits::of(&lines);
    let mut rows: Vec<Vec<Piece>> = lines.iter().map(|line| habits.cells(line)).collect();
    join_prose(&mut rows);
    let shape = Shape::of(&rows);
    for (at, row) in rows.iter().enumerate() {
        for cell in shape.arrange(row, rows.get(at + 1)) {
            sheet.push(&cell)?;
        }
        sheet.end_row()?;
    }
    Ok(())
}

/// What the longest rows of figures show about the table.
struct Shape {
    width: usize,
    /// Whether each of them starts with a name.
    has_names: bool,
    /// The screen columns of each column, or none if those rows do not line up.
    columns: Vec<Range<usize>>,
}

impl Shape {
    fn of(rows: &[Vec<Piece>]) -> Self {
        let with_figures = rows.iter().filter(|row| figures(row) > 0);
        let full = with_figures.max_set_by_key(|row| row.len());
        Shape {
            width: full.first().map_or(0, |row| row.len()),
            has_names: full.iter().all(|row| !row[0].is_figure),
            columns: columns(&full),
        }
    }

    /// The texts of a row, with an empty one for each column that it skips.
    fn arrange(&self, row: &[Piece], next: Option<&Vec<Piece>>) -> Vec<String> {
        if self.is_title(row, next) {
            return vec![joined(row)];
        }
        if let Some(cells) = placed(row, &self.columns) {
            return cells;
        }
        let mut cells = Vec::new();
        let starts_with_figure = row.first().is_some_and(|cell| cell.is_figure);
        if self.has_names && starts_with_figure && row.len() < self.width {
            cells.push(String::new());
        }
        cells.extend(row.iter().map(|cell| cell.text.clone()));
        cells
    }

    /// Whether a row of words is one text, and not the names of the columns.
    fn is_title(&self, row: &[Piece], next: Option<&Vec<Piece>>) -> bool {
        if figures(row) > 0 {
            return false;
        }
        let is_over_names = next.is_some_and(|next| figures(next) == 0);
        let is_too_short = row.len() + 2 < self.width;
        row.len() > self.width || ((is_over_names || is_too_short) && !is_spaced(row))
    }
}

/// Makes one cell of a title or a note that holds a number, such as "Exercise 3" or "From Taha, page 5".
fn join_prose(rows: &mut [Vec<Piece>]) {
    let is_aligned = rows.iter().any(|row| figures(row) > 1 && is_spaced(row));
    let mut written: Vec<&mut Vec<Piece>> = rows.iter_mut().filter(|row| !row.is_empty()).collect();
    let figures_come_second = written.get(1).is_some_and(|row| figures(row) > 1);
    for (at, row) in written.iter_mut().enumerate() {
        let is_title = at == 0 && figures_come_second;
        let is_note = is_aligned && row.len() > 2;
        if (is_title || is_note) && reads_as_prose(row) {
            row[0].text = joined(row);
            row.truncate(1);
        }
    }
}

/// Whether a row is words close together that end in its only figure, and is no label of an amount.
fn reads_as_prose(row: &[Piece]) -> bool {
    let [first, .., last] = row else {
        return false;
    };
    figures(row) == 1
        && !is_spaced(row)
        && !first.is_figure
        && last.text.starts_with(|c: char| c.is_ascii_digit())
        && row.iter().all(|cell| amount_side(&cell.text).is_none())
}

fn joined(row: &[Piece]) -> String {
    row.iter().map(|cell| &cell.text).join(" ")
}

fn figures(line: &[Piece]) -> usize {
    line.iter().filter(|piece| piece.is_figure).count()
}

fn is_spaced(line: &[Piece]) -> bool {
    line.iter().skip(1).any(|piece| piece.apart)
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
        let mut starts = HashSet::new();
        let mut ends = HashSet::new();
        for word in lines.iter().flatten() {
            if word.is_figure && word.apart {
                starts.insert(word.span.start);
                ends.insert(word.span.end);
            }
        }
        let even_words = lines
            .iter()
            .filter(|line| figures(line) > 1)
            .map(|line| line.iter().position(|word| word.is_figure))
            .all_equal();
        Habits {
            numbered,
            starts,
            ends,
            even_words,
        }
    }

    /// Joins the words of each name.
    fn cells(&self, words: &[Piece]) -> Vec<Piece> {
        let line = WordLine::of(words);
        let mut cells: Vec<Piece> = Vec::new();
        for (at, word) in words.iter().enumerate() {
            match cells.last_mut() {
                Some(cell) if self.continues_name(&line, at) => {
                    cell.text.extend([" ", &word.text]);
                    cell.span.end = word.span.end;
                }
                _ => cells.push(word.clone()),
            }
        }
        cells
    }

    /// Whether the word `at` belongs with the one before it.
    fn continues_name(&self, line: &WordLine<'_>, at: usize) -> bool {
        let before = &line.words[at - 1];
        let word = &line.words[at];
        if word.apart || before.is_figure {
            return false;
        }
        let text = before.text.as_str();
        // As in "Mill 1 Mill 2".
        if line.repeated.contains(text) {
            return true;
        }
        if !word.is_figure {
            return line.is_spaced
                || (line.figures > 1 && !self.even_words && line.repeated.is_empty());
        }
        let is_often_numbered = self.numbered.get(text).is_some_and(|&count| count > 1);
        let is_numbered = is_often_numbered && (at == 1 || line.is_spaced);
        let in_column =
            self.starts.contains(&word.span.start) || self.ends.contains(&word.span.end);
        amount_side(text).is_none() && (is_numbered || (line.is_spaced && !in_column))
    }
}

/// A line, with what each of its words needs to know of the whole.
struct WordLine<'a> {
    words: &'a [Piece],
    is_spaced: bool,
    figures: usize,
    /// The words that come more than once, figures aside.
    repeated: HashSet<&'a str>,
}

impl<'a> WordLine<'a> {
    fn of(words: &'a [Piece]) -> Self {
        let texts = words.iter().filter(|word| !word.is_figure);
        WordLine {
            words,
            is_spaced: is_spaced(words),
            figures: figures(words),
            repeated: texts.map(|word| word.text.as_str()).duplicates().collect(),
        }
    }
}

/// The screen columns of each column of the table, or none if the `full` rows do not line up.
fn columns(full: &[&Vec<Piece>]) -> Vec<Range<usize>> {
    if !full.iter().any(|row| is_spaced(row)) {
        return Vec::new();
    }
    let mut columns: Vec<_> = full[0].iter().map(|cell| cell.span.clone()).collect();
    for &row in full {
        for (column, cell) in columns.iter_mut().zip(row) {
            *column = column.start.min(cell.span.start)..column.end.max(cell.span.end);
        }
    }
    if columns.windows(2).any(|pair| pair[0].end >= pair[1].start) {
        return Vec::new();
    }
    columns
}

/// The cells of a short row, each in the column that it stands in, if each stands in a column of its own.
fn placed(row: &[Piece], columns: &[Range<usize>]) -> Option<Vec<String>> {
    if row.len() >= columns.len() {
        return None;
    }
    let mut cells = Vec::new();
    for cell in row {
        let first = columns.partition_point(|column| column.end <= cell.span.start);
        let end = columns.partition_point(|column| column.start < cell.span.end);
        if first < cells.len() || end != first + 1 {
            return None;
        }
        cells.resize(first, String::new());
        cells.push(cell.text.clone());
    }
    Some(cells)
}
