//! Which cells of a file went into the problem.

use std::collections::HashSet;

use super::cells::At;
use crate::formats::labels::{
    CostRank, Topic, cost_rank, is_plain_cost, name_key, names_unit_after_per, topic,
};
use crate::formats::sheet::{Run, Sheet};
use crate::model::{Cell, Objective, Sides};

/// What a reader took from the sheets. Whatever else they hold has to be accounted for.
#[derive(Debug, Default)]
pub(super) struct Ledger {
    /// The cells that were read, each run with its sheet. In order and apart once [`Ledger::close`] has run.
    runs: Vec<(usize, Run)>,
    /// The [`name_key`] of each place.
    places: HashSet<String>,
    pub amounts: Sides<Vec<At>>,
    pub cost_count: usize,
    pub objective: Objective,
    pub costs_are: Caption,
}

/// What the words over the costs call them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Caption {
    #[default]
    Unsaid,
    Distances,
    Money,
    /// One of several costs, or a cost for each mile: other figures may be needed to make it whole.
    Partial,
}

impl Caption {
    pub(super) fn of(text: &str) -> Caption {
        match cost_rank(text) {
            _ if names_unit_after_per(text) || topic(text) == Topic::Charge => Caption::Partial,
            Some(CostRank::Distance) => Caption::Distances,
            Some(_) => Caption::Money,
            None => Caption::Unsaid,
        }
    }

    /// A title may say anything besides "cost", but in a heading the other words tell which cost it is.
    pub(super) fn of_column(heading: &str) -> Caption {
        match Caption::of(heading) {
            Caption::Money if !is_plain_cost(heading) => Caption::Partial,
            caption => caption,
        }
    }
}

impl Ledger {
    pub(super) fn add_run(&mut self, sheet: usize, run: Run) {
        if let Some((last_sheet, last)) = self.runs.last_mut()
            && (*last_sheet, last.row) == (sheet, run.row)
            && (last.cols.start..=last.cols.end).contains(&run.cols.start)
        {
            last.cols.end = last.cols.end.max(run.cols.end);
        } else {
            self.runs.push((sheet, run));
        }
    }

    pub(super) fn add(&mut self, at: At) {
        let Cell { row, col } = at.cell;
        let cols = col..col + 1;
        self.add_run(at.sheet, Run { row, cols });
    }

    pub(super) fn add_place(&mut self, name: &str) {
        self.places.insert(name_key(name));
    }

    /// Puts the runs in order and joins those that touch, so that they can be searched.
    pub(super) fn close(&mut self) {
        let mut runs = std::mem::take(&mut self.runs);
        runs.sort_by_key(|(sheet, run)| (*sheet, run.row, run.cols.start));
        for (sheet, run) in runs {
            self.add_run(sheet, run);
        }
    }

    /// The runs of `row`, from left to right.
    fn runs_of(&self, sheet: usize, row: usize) -> impl Iterator<Item = &Run> {
        let first = self
            .runs
            .partition_point(|(own, run)| (*own, run.row) < (sheet, row));
        self.runs[first..]
            .iter()
            .take_while(move |(own, run)| (*own, run.row) == (sheet, row))
            .map(|(_, run)| run)
    }

    pub(super) fn has_read(&self, at: At) -> bool {
        self.runs_of(at.sheet, at.cell.row)
            .any(|run| run.cols.contains(&at.cell.col))
    }

    pub(super) fn has_read_from(&self, sheet: usize) -> bool {
        self.runs
            .binary_search_by_key(&sheet, |(own, _)| *own)
            .is_ok()
    }

    /// Whether `at` stands where a title would: on a sheet that was read, and not under its first row.
    pub(super) fn is_over_the_problem(&self, at: At) -> bool {
        let first = self.runs.partition_point(|(sheet, _)| *sheet < at.sheet);
        let first = self.runs.get(first);
        first.is_some_and(|(sheet, run)| *sheet == at.sheet && at.cell.row <= run.row)
    }

    pub(super) fn is_place(&self, text: &str) -> bool {
        self.places.contains(&name_key(text))
    }

    /// The cells of `row` that hold something and were not read, from left to right.
    pub(super) fn unread(&self, sheets: &[Sheet], sheet: usize, row: usize) -> Vec<Cell> {
        let mut cells = Vec::new();
        let mut start = 0;
        for run in self.runs_of(sheet, row) {
            cells.extend(sheets[sheet].filled(row, start..run.cols.start));
            start = run.cols.end;
        }
        cells.extend(sheets[sheet].filled(row, start..usize::MAX));
        cells
    }
}
