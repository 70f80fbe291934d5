//! Checks that the cells of a problem hold figures, and settles the one decimal mark that they share.

use super::cells::{At, Parsed};
use crate::base::lang::{Phrase, phrase, say};
use crate::base::text::excerpt;
use crate::formats::numeral::{Doubt, Evidence, both_readings, is_no_route, spelled_under};
use crate::formats::sheet::{Entry, Run, Sheet};
use crate::formats::{DecimalMark, Diagnostic};
use crate::model::Figure;

/// What a cell should hold.
#[derive(Clone, Copy)]
enum Wanted {
    Cost,
    Amount,
}

/// A first look at every figure of a problem: it refuses what is no figure, and learns how the rest are spelled.
pub(super) struct FigureCheck<'a> {
    sheets: &'a [Sheet],
    evidence: Evidence<At>,
    /// The first route that is forbidden by an empty cell, or by a mark other than `M`.
    first_unmarked: Option<At>,
    unmarked_count: usize,
}

impl<'a> FigureCheck<'a> {
    pub(super) fn new(sheets: &'a [Sheet]) -> Self {
        FigureCheck {
            sheets,
            evidence: Evidence::new(),
            first_unmarked: None,
            unmarked_count: 0,
        }
    }

    pub(super) fn costs(&mut self, sheet: usize, runs: &[Run]) -> Parsed<()> {
        for run in runs {
            if self.sheets[sheet].is_plain(run) {
                self.evidence.see_plain();
                continue;
            }
            for cell in run.cells() {
                self.cost(At::new(sheet, cell))?;
            }
        }
        Ok(())
    }

    pub(super) fn cost(&mut self, at: At) -> Parsed<()> {
        let sheet = &self.sheets[at.sheet];
        match sheet.entry(at.cell) {
            Entry::Text("M") => {}
            Entry::Empty
                if sheet.name.is_none() && at.cell.col >= sheet.row_length(at.cell.row) =>
            {
                let message = phrase!(table_row_too_short);
                return Err(sheet.fault(at.cell, message));
            }
            Entry::Empty => {
                sheet.check_unmerged(at.cell)?;
                self.see_unmarked(at);
            }
            Entry::Text(text) if is_no_route(text) => self.see_unmarked(at),
            entry => match entry.numeral() {
                Some(numeral) => self.evidence.see(numeral, at),
                None => return Err(self.no_number(at, Wanted::Cost)),
            },
        }
        Ok(())
    }

    pub(super) fn amount(&mut self, at: At) -> Parsed<()> {
        let Some(numeral) = at.entry(self.sheets).numeral() else {
            return Err(self.no_number(at, Wanted::Amount));
        };
        self.evidence.see(numeral, at);
        Ok(())
    }

    /// The decimal mark, unless one is `forced`, and the notices about what was seen.
    pub(super) fn finish(
        self,
        forced: Option<DecimalMark>,
    ) -> Parsed<(DecimalMark, Vec<Diagnostic>)> {
        let sheets = self.sheets;
        let mut notices = Vec::from_iter(self.unmarked_notice());
        if let Some(mark) = forced {
            return match self.evidence.needing(mark.other()) {
                Some(at) => Err(against_the_flag(at, mark, sheets)),
                None => Ok((mark, notices)),
            };
        }
        let (mark, assumed) = self
            .evidence
            .settle(sheets[0].usual_mark)
            .map_err(|doubt| unsettled(doubt, sheets))?;
        notices.extend(assumed.map(|at| assumption(at, mark, sheets)));
        Ok((mark, notices))
    }

    fn see_unmarked(&mut self, at: At) {
        self.first_unmarked.get_or_insert(at);
        self.unmarked_count += 1;
    }

    fn unmarked_notice(&self) -> Option<Diagnostic> {
        let at = self.first_unmarked?;
        let mark = shown(at, self.sheets);
        let found = if mark.is_empty() { "empty" } else { "mark" };
        let more = self.unmarked_count - 1;
        Some(at.fault(
            self.sheets,
            phrase!(table_read_as_no_route, found, mark, more),
        ))
    }

    fn no_number(&self, at: At, wanted: Wanted) -> Diagnostic {
        let text = shown(at, self.sheets);
        let is_date =
            text.starts_with(|c: char| c.is_ascii_digit()) && text.contains(['-', '/', ':']);
        let found = match at.entry(self.sheets) {
            Entry::Empty => "empty",
            Entry::Fault("=…") => "formula",
            _ if text.starts_with('#') => "error",
            Entry::Fault(_) if is_date => "date",
            _ => "text",
        };
        let wanted = match wanted {
            Wanted::Cost => "cost",
            Wanted::Amount => "amount",
        };
        at.fault(self.sheets, phrase!(table_no_number, found, text, wanted))
    }
}

/// The figure in a cell that has passed the [`FigureCheck`].
#[inline]
pub(super) fn figure(entry: Entry<'_>, mark: DecimalMark) -> Figure {
    entry
        .numeral()
        .and_then(|numeral| numeral.under(mark))
        .unwrap_or(Figure::Forbidden)
}

fn shown(at: At, sheets: &[Sheet]) -> String {
    excerpt(&at.text(sheets))
}

fn against_the_flag(at: At, mark: DecimalMark, sheets: &[Sheet]) -> Diagnostic {
    let text = shown(at, sheets);
    let mark = mark.symbol();
    let message = phrase!(table_against_decimal_flag, text, mark);
    at.fault(sheets, message)
}

fn unsettled(doubt: Doubt<At>, sheets: &[Sheet]) -> Diagnostic {
    match doubt {
        Doubt::Ambiguous(at) => {
            let readings = both_readings(&shown(at, sheets));
            let message = Phrase::new(|lang| {
                say!(
                    lang,
                    table_which_decimal_mark,
                    readings = readings.get(lang)
                )
            });
            at.fault(sheets, message)
        }
        Doubt::Mixed(point, comma) => {
            let message = phrase!(
                table_mixed_marks,
                comma = shown(comma, sheets),
                point = shown(point, sheets),
                address = point.address(sheets)
            );
            comma.fault(sheets, message)
        }
    }
}

/// The notice for a number with two readings, which only the file's separator settled.
fn assumption(at: At, mark: DecimalMark, sheets: &[Sheet]) -> Diagnostic {
    let text = shown(at, sheets);
    let reading = spelled_under(&text, mark);
    let other = mark.other().name();
    let message = phrase!(table_mark_assumed, text, reading, other);
    at.fault(sheets, message)
}
