//! Columns of text, aligned as a terminal draws them.

use std::io::{self, Write};

use crate::base::text::{left_aligned, right_aligned, width, wrapped};
use crate::explain::Voice;

const PAGE_WIDTH: usize = 80;
const MOST_ADDED_ZEROS: usize = 4;

#[derive(Clone, Debug)]
pub(crate) struct Table {
    /// A letter for each column: `l`, `r`, or `b` for bars, which can be spared. The last one serves any further columns.
    alignment: &'static str,
    /// The heading comes first.
    rows: Vec<Vec<String>>,
}

impl Table {
    pub(crate) fn new<S: Into<String>>(
        alignment: &'static str,
        heading: impl IntoIterator<Item = S>,
    ) -> Self {
        Table {
            alignment,
            rows: vec![heading.into_iter().map(Into::into).collect()],
        }
    }

    pub(crate) fn push(&mut self, row: impl IntoIterator<Item = String>) {
        self.rows.push(row.into_iter().collect());
    }

    pub(crate) fn rows(&self) -> &[Vec<String>] {
        &self.rows
    }

    fn letter(&self, column: usize) -> u8 {
        self.alignment.as_bytes()[column.min(self.alignment.len() - 1)]
    }

    pub(crate) fn is_left_aligned(&self, column: usize) -> bool {
        self.letter(column) != b'r'
    }

    /// Gives the figures of each column the same number of decimals, so that their points line up.
    pub(crate) fn align_points(mut self) -> Self {
        let decimals = |text: &str| {
            text.split_once('.')
                .map_or(0, |(_, decimals)| decimals.len())
        };
        let is_figure = |text: &&mut String| {
            text.ends_with(|c: char| c.is_ascii_digit()) && !text.contains('M')
        };
        for column in (0..self.rows[0].len())
            .filter(|&it| !self.is_left_aligned(it))
            .collect::<Vec<_>>()
        {
            let figures: Vec<_> = self.rows[1..]
                .iter_mut()
                .filter_map(|row| row.get_mut(column))
                .filter(is_figure)
                .collect();
            let most = figures.iter().map(|text| decimals(text)).max().unwrap_or(0);
            for text in figures
                .into_iter()
                .filter(|text| decimals(text) < most && most <= MOST_ADDED_ZEROS)
            {
                let zeros = "0".repeat(most - decimals(text));
                *text += &if decimals(text) == 0 {
                    format!(".{zeros}")
                } else {
                    zeros
                };
            }
        }
        self
    }

    /// To fit `room`, the columns move closer, and then the bars go.
    pub(crate) fn lines(&self, voice: Voice, room: usize) -> impl Iterator<Item = String> {
        let mut widths = vec![0; self.rows.iter().map(Vec::len).max().unwrap_or(0)];
        for row in &self.rows {
            widths
                .iter_mut()
                .zip(row)
                .for_each(|(widest, text)| *widest = width(&voice.shown(text)).max(*widest));
        }
        let fits = |widths: &[usize], gap: usize| {
            widths
                .iter()
                .filter(|&&width| width > 0)
                .map(|width| width + gap)
                .sum::<usize>()
                <= room + gap
        };
        if let Some(bars) = self.alignment.find('b').filter(|_| !fits(&widths, 1)) {
            widths[bars] = 0;
        }
        let gap = if fits(&widths, 1) && !fits(&widths, 2) {
            " "
        } else {
            "  "
        };
        self.rows.iter().map(move |row| {
            let pad = |(column, text): (usize, &String)| {
                let align = if self.is_left_aligned(column) {
                    left_aligned
                } else {
                    right_aligned
                };
                align(&voice.shown(text), widths[column])
            };
            let shown = row
                .iter()
                .enumerate()
                .filter(|&(column, _)| widths[column] > 0);
            shown
                .map(pad)
                .collect::<Vec<_>>()
                .join(gap)
                .trim_end()
                .to_owned()
        })
    }

    /// Writes the table after a blank line.
    pub(crate) fn write(&self, out: &mut dyn Write, voice: Voice) -> io::Result<()> {
        writeln!(out)?;
        self.lines(voice, PAGE_WIDTH)
            .try_for_each(|line| writeln!(out, "{line}"))
    }
}

/// Writes `text` as a paragraph that fits a page, hanging under `lead`.
pub(super) fn paragraph(
    out: &mut dyn Write,
    voice: Voice,
    lead: &str,
    text: &str,
) -> io::Result<()> {
    let hanging = " ".repeat(lead.len());
    for (number, line) in wrapped(&voice.shown(text), PAGE_WIDTH - lead.len())
        .iter()
        .enumerate()
    {
        writeln!(out, "{}{line}", if number == 0 { lead } else { &hanging })?;
    }
    Ok(())
}

/// A bar that fills `share` of `columns`, to half a column. Anything above 0 shows.
///
/// Full blocks would run into the bars above and below.
pub(crate) fn bar(share: f64, columns: usize) -> String {
    let halves = (share.clamp(0.0, 1.0) * (columns * 2) as f64).ceil() as usize;
    "■".repeat(halves / 2) + ["", "▪"][halves % 2]
}
