//! Columns of text, aligned as a terminal draws them.

use crate::base::text::{left_aligned, right_aligned, width};
use crate::explain::Voice;
use crate::model::Sides;

/// A column in which some figure has more decimals than this is not padded with zeros.
const MOST_ADDED_ZEROS: usize = 4;
const WIDE_GAP: &str = "  ";
const NARROW_GAP: &str = " ";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Align {
    Left,
    Right,
    /// A column of bars: aligned left, and left out where there is no room.
    Bars,
}

#[derive(Clone, Debug)]
pub(crate) struct Table {
    /// One for each column. The last one serves any further columns.
    alignments: &'static [Align],
    /// The heading comes first.
    rows: Vec<Vec<String>>,
}

impl Table {
    pub(crate) fn new<S: Into<String>>(
        alignments: &'static [Align],
        heading: impl IntoIterator<Item = S>,
    ) -> Self {
        Table {
            alignments,
            rows: vec![heading.into_iter().map(Into::into).collect()],
        }
    }

    pub(crate) fn push(&mut self, row: impl IntoIterator<Item = String>) {
        self.rows.push(row.into_iter().collect());
    }

    pub(crate) fn rows(&self) -> &[Vec<String>] {
        &self.rows
    }

    /// The heading counts as a row.
    pub(crate) fn size(&self) -> Sides<usize> {
        Sides {
            rows: self.rows.len(),
            cols: self.rows[0].len(),
        }
    }

    pub(crate) fn is_left_aligned(&self, column: usize) -> bool {
        let last = self.alignments.len() - 1;
        self.alignments[column.min(last)] != Align::Right
    }

    /// Gives the figures of each column the same number of decimals, so that their points line up.
    pub(crate) fn align_points(mut self) -> Self {
        for column in 0..self.rows[0].len() {
            if !self.is_left_aligned(column) {
                pad_with_zeros(&mut self.rows[1..], column);
            }
        }
        self
    }

    /// Leaves out as few of the `spare` columns, in their order, as makes the table fit `room`.
    pub(crate) fn trimmed(mut self, spare: &[usize], voice: Voice, room: usize) -> Self {
        for &column in spare {
            if self.lines(voice, room).all(|line| width(&line) <= room) {
                break;
            }
            for text in self.rows.iter_mut().filter_map(|row| row.get_mut(column)) {
                text.clear();
            }
        }
        self
    }

    /// The table as lines of text. To fit `room`, the columns move closer, and then the bars are left out.
    pub(crate) fn lines(&self, voice: Voice, room: usize) -> impl Iterator<Item = String> {
        let mut widths = self.widths(voice);
        if total_width(&widths, NARROW_GAP) > room
            && let Some(bars) = self.alignments.iter().position(|&it| it == Align::Bars)
        {
            widths[bars] = 0;
        }
        let narrow_helps =
            total_width(&widths, WIDE_GAP) > room && total_width(&widths, NARROW_GAP) <= room;
        let gap = if narrow_helps { NARROW_GAP } else { WIDE_GAP };
        self.rows
            .iter()
            .map(move |row| self.line(row, &widths, gap, voice))
    }

    fn widths(&self, voice: Voice) -> Vec<usize> {
        let columns = self.rows.iter().map(Vec::len).max().unwrap_or(0);
        let mut widths = vec![0; columns];
        for row in &self.rows {
            for (column, text) in row.iter().enumerate() {
                widths[column] = widths[column].max(width(&voice.shown(text)));
            }
        }
        widths
    }

    fn line(&self, row: &[String], widths: &[usize], gap: &str, voice: Voice) -> String {
        let mut padded = Vec::new();
        for (column, text) in row.iter().enumerate() {
            if widths[column] == 0 {
                continue;
            }
            let text = voice.shown(text);
            padded.push(if self.is_left_aligned(column) {
                left_aligned(&text, widths[column])
            } else {
                right_aligned(&text, widths[column])
            });
        }
        padded.join(gap).trim_end().to_owned()
    }
}

/// A column of width 0 takes no gap either.
fn total_width(widths: &[usize], gap: &str) -> usize {
    let shown = widths.iter().filter(|&&width| width > 0).count();
    widths.iter().sum::<usize>() + shown.saturating_sub(1) * gap.len()
}

fn pad_with_zeros(rows: &mut [Vec<String>], column: usize) {
    let figures: Vec<&mut String> = rows
        .iter_mut()
        .filter_map(|row| row.get_mut(column))
        .filter(|text| is_plain_figure(text))
        .collect();
    let most = figures.iter().map(|text| decimals(text)).max().unwrap_or(0);
    if most == 0 || most > MOST_ADDED_ZEROS {
        return;
    }
    for figure in figures {
        let present = decimals(figure);
        if present == 0 {
            figure.push('.');
        }
        figure.push_str(&"0".repeat(most - present));
    }
}

fn is_plain_figure(text: &str) -> bool {
    text.ends_with(|last: char| last.is_ascii_digit()) && !text.contains('M')
}

fn decimals(figure: &str) -> usize {
    figure
        .split_once('.')
        .map_or(0, |(_, decimals)| decimals.len())
}

/// A bar that fills `share` of `columns`, to half a column. Anything above 0 shows.
///
/// It is made of squares, because full blocks would run into the bars above and below.
pub(crate) fn bar(share: f64, columns: usize) -> String {
    let halves = (share.clamp(0.0, 1.0) * (columns * 2) as f64).ceil() as usize;
    "■".repeat(halves / 2) + &"▪".repeat(halves % 2)
}
