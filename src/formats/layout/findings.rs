//! Puts into words what the audit found unread.

use std::collections::HashSet;

use super::cells::At;
use super::leftovers::Group;
use super::verdict::Verdict;
use crate::base::lang::{Phrase, listed, phrase, say};
use crate::base::text::excerpt;
use crate::formats::Diagnostic;
use crate::formats::sheet::{Sheet, address};

/// Past this many notices, one more lists the rest.
const MOST_NOTICES: usize = 8;

/// Something unread that the user must hear of.
pub(super) struct Finding {
    at: At,
    /// The first of its figures.
    first: At,
    label: Option<String>,
    range: String,
    verdict: Verdict,
}

/// Adds the `findings` that no notice points at yet, the serious ones first.
pub(super) fn report(mut findings: Vec<Finding>, sheets: &[Sheet], notices: &mut Vec<Diagnostic>) {
    findings.retain(|finding| !finding.is_among(notices, sheets));
    findings.sort_by_key(|finding| !finding.changes_answer());
    let mut named = HashSet::new();
    findings.retain(|finding| named.insert(finding.at));
    let rest = findings.split_off(findings.len().min(MOST_NOTICES));
    notices.extend(findings.iter().map(|finding| finding.notice(sheets)));
    if !rest.is_empty() {
        notices.push(notice_of_rest(&rest, sheets));
    }
}

impl Finding {
    pub(super) fn of_group(group: &Group, verdict: Verdict, sheets: &[Sheet]) -> Finding {
        let mut range = address(group.cells[0]);
        if group.count > 1 {
            range = format!("{range}:{}", address(group.last));
        }
        Finding {
            at: group.anchor(),
            first: At::new(group.sheet, group.cells[0]),
            label: group.label(sheets).map(|label| excerpt(&label)),
            range,
            verdict,
        }
    }

    pub(super) fn of_sentence(at: At, text: &str, verdict: Verdict) -> Finding {
        Finding {
            at,
            first: at,
            label: Some(excerpt(text)),
            range: address(at.cell),
            verdict,
        }
    }

    pub(super) fn changes_answer(&self) -> bool {
        self.verdict == Verdict::ChangesAnswer
    }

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
                phrase!(table_label_unused, label)
            }
            Some(label) => phrase!(table_label_unused_at, label, range),
            None => phrase!(table_figures_unused, range),
        };
        self.at.fault(sheets, message)
    }

    pub(super) fn refusal(&self, sheets: &[Sheet]) -> Diagnostic {
        let label = self.label.as_deref().unwrap_or_default();
        let range = &self.range;
        let message = phrase!(table_changes_answer, label, range);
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
            table_figures_unused,
            range = listed(lang, ranges, 2 * MOST_NOTICES)
        )
    }))
}
