//! Accounts for whatever a file holds besides the problem that was read from it.
//!
//! An unread figure is derived from the problem (a total, a plan), or is named in a notice. Where its label shows
//! that it would change the answer, the file is refused unless `--ignore-unused` is passed.

use std::collections::{HashMap, HashSet};

use super::cells::{At, Parsed};
use super::findings::{self, Finding};
use super::ledger::{Caption, Ledger};
use super::leftovers::{Group, Leftovers};
use super::refusals::{other_direction, quoted_name};
use super::verdict::{Judge, Verdict};
use crate::base::lang::phrase;
use crate::formats::labels::{
    Topic, Wish, amount_side, is_report, states_condition, states_figure, topic, wish,
};
use crate::formats::sheet::Sheet;
use crate::formats::{Diagnostic, ReadOptions};
use crate::model::{Cell, Objective, Side};

/// How many texts at each end of a column are searched for a direction or a figure. Between them are remarks.
const MOST_TEXTS: usize = 1000;

struct Audit<'a> {
    sheets: &'a [Sheet],
    ledger: &'a Ledger,
    options: &'a ReadOptions,
    judge: Judge<'a>,
}

/// Adds to the reader's `notices` whatever they leave unsaid, or refuses the file.
pub(super) fn run(
    sheets: &[Sheet],
    mut ledger: Ledger,
    options: &ReadOptions,
    notices: &mut Vec<Diagnostic>,
) -> Parsed<()> {
    ledger.close();
    let audit = Audit {
        sheets,
        ledger: &ledger,
        options,
        judge: Judge {
            sheets,
            ledger: &ledger,
            options,
        },
    };
    let mut groups = Vec::new();
    let mut findings = Vec::new();
    let mut audited = Vec::new();
    for (index, sheet) in sheets.iter().enumerate() {
        if !ledger.has_read_from(index) {
            if sheet.hidden || sheet.name.as_deref().is_some_and(is_report) {
                continue;
            }
            if audit.is_passed_over(sheet) {
                let name = quoted_name(sheet);
                let message = phrase!(table_sheet_unused, name);
                notices.push(message.into());
                continue;
            }
        }
        let leftovers = Leftovers {
            sheets,
            index,
            ledger: &ledger,
        };
        groups.extend(leftovers.groups());
        findings.extend(audit.sentences(index));
        audited.push(index);
    }
    findings.splice(0..0, audit.findings(&groups));

    if let Some(finding) = findings.iter().find(|finding| finding.changes_answer())
        && !options.ignore_unused
    {
        return Err(finding.refusal(sheets));
    }
    if options.objective.is_none() {
        for index in audited {
            audit.check_direction(index, &groups)?;
        }
    }
    findings::report(findings, sheets, notices);
    Ok(())
}

impl Audit<'_> {
    /// Whether `sheet` holds a whole problem that the user turned down with `--sheet`.
    fn is_passed_over(&self, sheet: &Sheet) -> bool {
        let name_topic = topic(sheet.name.as_deref().unwrap_or_default());
        self.options.sheet.is_some()
            && !matches!(name_topic, Topic::Limit | Topic::Charge)
            && Side::BOTH.into_iter().all(|side| {
                sheet
                    .words()
                    .any(|(_, text)| amount_side(text) == Some(side))
            })
    }

    /// The texts of a sheet that were not read and name no place. Of a long column, its start and its end.
    fn unread_words(&self, index: usize) -> Vec<(At, &str)> {
        let sheet = &self.sheets[index];
        let mut counts = HashMap::<usize, usize>::new();
        let mut words = Vec::new();
        for (cell, text) in sheet.words() {
            let at = At::new(index, cell);
            if self.ledger.has_read(at) {
                continue;
            }
            let count = counts.entry(cell.col).or_default();
            *count += 1;
            let is_in_sample = *count <= MOST_TEXTS || cell.row + MOST_TEXTS >= sheet.height();
            if is_in_sample && !self.ledger.is_place(text) && !sheet.is_number(cell) {
                words.push((at, text));
            }
        }
        words
    }

    /// The figures that stand inside sentences.
    fn sentences(&self, index: usize) -> Vec<Finding> {
        let mut findings = Vec::new();
        for (at, text) in self.unread_words(index) {
            if states_condition(text) {
                findings.push(Finding::of_sentence(at, text, Verdict::ChangesAnswer));
            } else if states_figure(text) && !self.is_caption(at, text) {
                findings.push(Finding::of_sentence(at, text, Verdict::Unused));
            }
        }
        findings
    }

    /// In "Cost of shipping 100 kg" over the table, the figure only gives the unit.
    fn is_caption(&self, at: At, text: &str) -> bool {
        self.ledger.is_over_the_problem(at) && Caption::of(text) != Caption::Unsaid
    }

    /// Refuses words that ask for the opposite of what the problem would do.
    fn check_direction(&self, index: usize, groups: &[Group]) -> Parsed<()> {
        let sheet = &self.sheets[index];
        // The label of other figures says nothing about the costs.
        let labels: HashSet<Cell> = groups
            .iter()
            .filter(|group| group.sheet == index && !self.judge.is_outcome(group))
            .filter_map(|group| group.tag?.cell)
            .collect();
        for (at, text) in self.unread_words(index) {
            let is_label = labels.contains(&at.cell);
            let is_hint = !is_label && self.ledger.costs_are != Caption::Money;
            let wanted = match wish(text) {
                Some(Wish::Stated(objective)) => objective,
                Some(Wish::Abbreviated(objective)) if !is_label => objective,
                Some(Wish::Profits) if is_hint => Objective::Max,
                Some(Wish::Merits) if is_hint && self.ledger.is_over_the_problem(at) => {
                    Objective::Max
                }
                _ => continue,
            };
            if wanted != self.ledger.objective {
                return Err(sheet.fault(at.cell, other_direction(text, wanted)));
            }
        }
        Ok(())
    }

    fn findings(&self, groups: &[Group]) -> Vec<Finding> {
        // Costs beside distances and a rate were worked out from them.
        let rate_is_spent = self.ledger.costs_are == Caption::Money
            && groups.iter().any(|group| group.topic() == Topic::Distance);
        let mut findings = Vec::new();
        for group in groups {
            let verdict = match self.judge.verdict(group) {
                Verdict::Derived => continue,
                _ if rate_is_spent && group.topic() == Topic::Rate => Verdict::Unused,
                verdict => verdict,
            };
            findings.push(Finding::of_group(group, verdict, self.sheets));
        }
        findings
    }
}
