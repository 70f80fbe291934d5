//! Accounts for whatever a file holds besides the problem that was read from it.
//!
//! An unread figure is derived from the problem (a total, a plan), or is named in a notice. Where its label shows
//! that it would change the answer, the file is refused unless `--ignore-unused` is passed.

use std::collections::{HashMap, HashSet};

use super::figures::{about_equal, under_either_mark};
use super::ledger::{Caption, Ledger};
use super::leftovers::{Group, Leftovers, Setting};
use super::{At, Reading, counts_up, quoted_name};
use crate::base::lang::{Phrase, listed, phrase, say};
use crate::base::text::excerpt;
use crate::formats::labels::{
    CostRank, Topic, Wish, amount_side, cost_rank, is_plain_cost, is_report, speaks_of,
    states_condition, states_figure, topic, wish,
};
use crate::formats::sheet::{Kind, Sheet, address};
use crate::formats::{Diagnostic, ReadOptions};
use crate::model::{Cell, Line, Objective, Side};

/// Past this many notices, one more lists the rest.
const MOST_NOTICES: usize = 8;
/// How many texts at each end of a column are searched for a direction or a figure. Between them are remarks.
const MOST_TEXTS: usize = 1000;
/// How many figures of a line of totals are added up again.
const MOST_SUMS: usize = 50;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Verdict {
    Derived,
    Unused,
    ChangesAnswer,
}

/// Something unread that the user must hear of.
struct Finding {
    at: At,
    /// The first of its figures.
    first: At,
    label: Option<String>,
    range: String,
    verdict: Verdict,
}

struct Audit<'a> {
    sheets: &'a [Sheet],
    ledger: &'a Ledger,
    options: &'a ReadOptions,
}

/// Adds to the reader's `notices` whatever they leave unsaid, or refuses the file.
pub(super) fn run(
    sheets: &[Sheet],
    mut ledger: Ledger,
    options: &ReadOptions,
    notices: &mut Vec<Diagnostic>,
) -> Reading<()> {
    ledger.close();
    let audit = Audit {
        sheets,
        ledger: &ledger,
        options,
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
                let message = phrase!("the sheet {name} is not used", "la hoja {name} no se usa");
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

    let is_serious = |finding: &&Finding| finding.verdict == Verdict::ChangesAnswer;
    if let Some(finding) = findings.iter().find(is_serious)
        && !options.ignore_unused
    {
        return Err(finding.refusal(sheets));
    }
    if options.objective.is_none() {
        for index in audited {
            audit.check_direction(index, &groups)?;
        }
    }
    findings.retain(|finding| !finding.is_among(notices, sheets));
    findings.sort_by_key(|finding| finding.verdict != Verdict::ChangesAnswer);
    let mut named = HashSet::new();
    findings.retain(|finding| named.insert((finding.at.sheet, finding.at.cell)));
    let rest = findings.split_off(findings.len().min(MOST_NOTICES));
    notices.extend(findings.iter().map(|finding| finding.notice(sheets)));
    if !rest.is_empty() {
        notices.push(notice_of_rest(&rest, sheets));
    }
    Ok(())
}

impl Audit<'_> {
    /// Whether `sheet` holds a whole problem that the user turned down with `--sheet`.
    fn is_passed_over(&self, sheet: &Sheet) -> bool {
        let has_label = |side| {
            sheet
                .words()
                .any(|(_, text)| amount_side(text) == Some(side))
        };
        let name_topic = topic(sheet.name.as_deref().unwrap_or_default());
        self.options.sheet.is_some()
            && !matches!(name_topic, Topic::Limit | Topic::Charge)
            && Side::BOTH.into_iter().all(has_label)
    }

    /// The texts of a sheet that were not read and name no place. Of a long column, its start and its end.
    fn unread_words(&self, index: usize) -> Vec<(At, &str)> {
        let sheet = &self.sheets[index];
        let mut counts = HashMap::<usize, usize>::new();
        let mut words = Vec::new();
        for (cell, text) in sheet.words() {
            let at = At { sheet: index, cell };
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
            // "Cost of shipping 100 kg" gives the unit.
            let is_caption =
                || self.ledger.is_over_the_problem(at) && Caption::of(text) != Caption::Unsaid;
            let verdict = if states_condition(text) {
                Verdict::ChangesAnswer
            } else if states_figure(text) && !is_caption() {
                Verdict::Unused
            } else {
                continue;
            };
            findings.push(Finding {
                at,
                first: at,
                label: Some(excerpt(text)),
                range: address(at.cell),
                verdict,
            });
        }
        findings
    }

    /// Refuses words that ask for the opposite of what the problem would do.
    fn check_direction(&self, index: usize, groups: &[Group]) -> Reading<()> {
        let sheet = &self.sheets[index];
        // The label of other figures says nothing about the costs.
        let labels: HashSet<Cell> = groups
            .iter()
            .filter(|group| group.sheet == index && !self.is_outcome(group))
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
            && groups
                .iter()
                .any(|group| topic_of(group) == Topic::Distance);
        let mut findings = Vec::new();
        for group in groups {
            let verdict = match self.verdict(group) {
                Verdict::Derived => continue,
                _ if rate_is_spent && topic_of(group) == Topic::Rate => Verdict::Unused,
                verdict => verdict,
            };
            let label = self.label(group).map(|label| excerpt(&label));
            let mut range = address(group.cells[0]);
            if group.count > 1 {
                range = format!("{range}:{}", address(group.last));
            }
            findings.push(Finding {
                at: group.anchor(),
                first: cells_of(group)[0],
                label,
                range,
                verdict,
            });
        }
        findings
    }

    fn verdict(&self, group: &Group) -> Verdict {
        let cells = cells_of(group);
        let is_zero =
            under_either_mark(self.sheets, |sum| cells.iter().all(|&at| sum(&[at]) == 0.0));
        let is_rival = self.is_rival(group);
        let serious_if = |condition| match condition {
            true => Verdict::ChangesAnswer,
            false => Verdict::Unused,
        };
        match topic_of(group) {
            Topic::Result => Verdict::Derived,
            Topic::Charge | Topic::Floor => serious_if(!is_zero),
            Topic::Limit => Verdict::ChangesAnswer,
            Topic::Cost | Topic::Rate | Topic::Gain if group.setting == Setting::Plan => {
                Verdict::Derived
            }
            Topic::Rate => serious_if(!is_zero && (group.count == 1 || !is_rival)),
            // A lone cost is the total of a plan, unless there are distances for it to multiply.
            Topic::Cost if group.count == 1 && !group.is_by_place => {
                serious_if(self.ledger.costs_are == Caption::Distances)
            }
            Topic::Cost => serious_if(!is_zero && !is_rival),
            Topic::Distance => serious_if(self.ledger.costs_are == Caption::Partial),
            Topic::Gain if group.setting == Setting::Problem || self.is_outcome(group) => {
                Verdict::Unused
            }
            Topic::Gain if is_rival && self.options.objective == Some(Objective::Min) => {
                Verdict::Unused
            }
            Topic::Gain => serious_if(!is_zero),
            // A place could be called so, and have such figures by chance.
            Topic::Total if self.is_like_a_place(group) => Verdict::Unused,
            _ if self.repeats_amounts(&cells) => Verdict::Derived,
            // Beside supplies that were read, another capacity limits something else.
            Topic::Capacity => serious_if(group.setting == Setting::Other),
            Topic::Total if is_zero || self.are_sums(&cells) => Verdict::Derived,
            Topic::Quantity | Topic::Total if group.setting == Setting::Plan => Verdict::Derived,
            Topic::Unknown if group.tag.is_none() && (is_zero || self.are_numbering(group)) => {
                Verdict::Derived
            }
            Topic::Amount if is_zero => Verdict::Derived,
            _ => Verdict::Unused,
        }
    }

    /// Whether `group` could take the place of the costs that were read, rather than add to them.
    fn is_rival(&self, group: &Group) -> bool {
        let is_turned_down =
            self.options.sheet.is_some() && !self.ledger.has_read_from(group.sheet);
        let is_alike = self.ledger.costs_are != Caption::Partial
            && self.label(group).is_some_and(|label| is_plain_cost(&label));
        group.setting == Setting::Problem
            || (group.count >= self.ledger.cost_count && (is_turned_down || is_alike))
    }

    /// Whether `group` is part of a solution, as in "Profit, 878".
    fn is_outcome(&self, group: &Group) -> bool {
        let is_lone_profit = group.count == 1
            && !group.is_by_place
            && self.label(group).is_some_and(|label| {
                speaks_of(&label, Objective::Max) && cost_rank(&label) == Some(CostRank::Cost)
            });
        is_lone_profit || group.setting == Setting::Plan || topic_of(group) == Topic::Result
    }

    fn label(&self, group: &Group) -> Option<String> {
        let sheet = &self.sheets[group.sheet];
        match group.tag?.cell {
            Some(cell) => Some(sheet.text(cell).into_owned()),
            None => sheet.name.clone(),
        }
    }

    /// Whether `group` is a line of the tableau itself, with a figure for each cost and for the amount.
    fn is_like_a_place(&self, group: &Group) -> bool {
        Side::BOTH.into_iter().any(|side| {
            let amounts = &self.ledger.amounts;
            let edge = group.last.line(side.other());
            let on_edge = |at: &At| at.sheet == group.sheet && at.cell.line(edge.side) == edge;
            group.count == amounts[side.other()].len() + 1
                && group.cells[0].line(side) == group.last.line(side)
                && amounts[side].first().is_some_and(on_edge)
                && group.setting != Setting::Plan
        })
    }

    fn are_numbering(&self, group: &Group) -> bool {
        counts_up(&self.sheets[group.sheet], group.cells.iter().copied())
    }

    /// Whether `cells` are the supplies or the demands again, or one of their totals, or the gap between those.
    fn repeats_amounts(&self, cells: &[At]) -> bool {
        let amounts = &self.ledger.amounts;
        under_either_mark(self.sheets, |sum| {
            let is_copy = |own: &[At]| {
                let values = |cells: &[At]| -> Vec<f64> {
                    let values = cells.iter().map(|&at| sum(&[at]));
                    values.filter(|&value| value != 0.0).collect()
                };
                cells.len() <= own.len() && values(own) == values(cells)
            };
            let supply = sum(&amounts.rows);
            let demand = sum(&amounts.cols);
            let is_total = |total: f64| cells.len() == 1 && about_equal(total, sum(cells).abs());
            is_copy(&amounts.rows)
                || is_copy(&amounts.cols)
                || [supply, demand, (supply - demand).abs()]
                    .into_iter()
                    .any(is_total)
        })
    }

    /// Whether each of `cells` is the sum of the figures just before it, along its row or its column.
    fn are_sums(&self, cells: &[At]) -> bool {
        let is_sum = |at: At, along: Side| {
            let line: Line = at.cell.line(along);
            let before = (0..at.cell.line(along.other()).index).rev();
            under_either_mark(self.sheets, |sum| {
                let mut total = 0.0;
                before.clone().map(|index| line.cell(index)).any(|cell| {
                    total += sum(&[At { cell, ..at }]);
                    self.sheets[at.sheet].kind(cell) == Kind::Number
                        && about_equal(total, sum(&[at]))
                })
            })
        };
        let mut cells = cells.iter().take(MOST_SUMS);
        cells.all(|&at| is_sum(at, Side::Row) || is_sum(at, Side::Col))
    }
}

fn topic_of(group: &Group) -> Topic {
    group.tag.map_or(Topic::Unknown, |tag| tag.topic)
}

fn cells_of(group: &Group) -> Vec<At> {
    let sheet = group.sheet;
    group.cells.iter().map(|&cell| At { sheet, cell }).collect()
}

/// What to say of `text`, which asks for `wanted` where the problem would do the opposite.
pub(super) fn other_direction(text: &str, wanted: Objective) -> Phrase {
    let text = excerpt(text);
    match wanted {
        Objective::Max => phrase!(
            "`{text}` suggests that the figures are profits; pass --objective max if so, or --objective min",
            "`{text}` sugiere que las cifras son beneficios; usa --objective max si es así, o --objective min"
        ),
        Objective::Min => phrase!(
            "`{text}` suggests that the figures are costs; pass --objective min if so, or --objective max",
            "`{text}` sugiere que las cifras son costes; usa --objective min si es así, o --objective max"
        ),
    }
}

impl Finding {
    /// Whether one of `notices` already points at it.
    fn is_among(&self, notices: &[Diagnostic], sheets: &[Sheet]) -> bool {
        [self.at, self.first].into_iter().any(|at| {
            let location = at.fault(sheets, Phrase::default()).location;
            notices.iter().any(|notice| notice.location == location)
        })
    }

    fn notice(&self, sheets: &[Sheet]) -> Diagnostic {
        let range = &self.range;
        let message = match &self.label {
            Some(label) if *range == address(self.at.cell) => {
                phrase!("`{label}` is not used", "`{label}` no se usa")
            }
            Some(label) => phrase!(
                "`{label}` is not used ({range})",
                "`{label}` no se usa ({range})"
            ),
            None => phrase!(
                "the figures in {range} are not used",
                "las cifras de {range} no se usan"
            ),
        };
        self.at.fault(sheets, message)
    }

    fn refusal(&self, sheets: &[Sheet]) -> Diagnostic {
        let label = self.label.as_deref().unwrap_or_default();
        let range = &self.range;
        let message = phrase!(
            "`{label}` ({range}) would change the answer, and cannot be used; work it into the costs or \
             amounts and remove it, or pass --ignore-unused to solve without it",
            "`{label}` ({range}) cambiaría el resultado, y no se puede usar; incorpóralo a los costes o las \
             cantidades y quítalo, o usa --ignore-unused para resolver sin ello"
        );
        self.at.fault(sheets, message)
    }
}

fn notice_of_rest(rest: &[Finding], sheets: &[Sheet]) -> Diagnostic {
    Diagnostic::new(Phrase::new(|lang| {
        let ranges = rest
            .iter()
            .map(|finding| match &sheets[finding.at.sheet].name {
                Some(name) => format!("{}!{}", excerpt(name), finding.range),
                None => finding.range.clone(),
            });
        say!(
            lang,
            "the figures in {} are not used",
            "las cifras de {} no se usan",
            listed(lang, ranges, 2 * MOST_NOTICES)
        )
    }))
}
