//! What the search for a layout may look at: the sheets, the labels of amounts on them, and the user's flags.

use super::cells::{AmountLabel, At, Parsed};
use super::refusals;
use crate::formats::ReadOptions;
use crate::formats::labels::{amount_side, is_total, name_key};
use crate::formats::sheet::{Kind, Sheet};
use crate::model::Sides;

/// A list that labels each of its lines has many labels; nothing needs more.
const MOST_LABELS: usize = 100_000;

pub(super) struct Scope<'a> {
    pub sheets: &'a [Sheet],
    /// The sheets that may hold the costs.
    pub chosen: Vec<usize>,
    /// The sheets that may hold amounts, with the chosen ones first.
    pub visible: Vec<usize>,
    pub labels: Vec<AmountLabel>,
    pub options: &'a ReadOptions,
}

impl<'a> Scope<'a> {
    pub(super) fn new(sheets: &'a [Sheet], options: &'a ReadOptions) -> Parsed<Self> {
        let chosen = chosen_sheets(sheets, options.sheet.as_deref())?;
        let mut visible = chosen.clone();
        for (index, sheet) in sheets.iter().enumerate() {
            if !sheet.hidden && chosen.binary_search(&index).is_err() {
                visible.push(index);
            }
        }
        Ok(Scope {
            sheets,
            labels: without_checks(amount_labels(sheets, &visible), sheets),
            chosen,
            visible,
            options,
        })
    }

    /// Whether a cell of one of these sheets, or its name, says "supply" or "demand".
    pub(super) fn speaks_of_amounts(&self, indices: &[usize]) -> bool {
        let mut names = indices
            .iter()
            .filter_map(|&index| self.sheets[index].name.as_deref());
        self.labels
            .iter()
            .any(|label| indices.contains(&label.at.sheet))
            || names.any(|name| amount_side(name).is_some())
    }
}

/// The sheet that is `wanted`, by name or number, or else all that can be seen.
fn chosen_sheets(sheets: &[Sheet], wanted: Option<&str>) -> Parsed<Vec<usize>> {
    let is_workbook = sheets.iter().any(|sheet| sheet.name.is_some());
    let Some(wanted) = wanted.filter(|_| is_workbook) else {
        let visible = (0..sheets.len()).filter(|&index| !sheets[index].hidden);
        return Ok(visible.collect());
    };
    for (index, sheet) in sheets.iter().enumerate() {
        if sheet.name.as_deref().map(name_key) == Some(name_key(wanted)) {
            return Ok(vec![index]);
        }
    }
    match wanted.parse::<usize>() {
        Ok(number) if (1..=sheets.len()).contains(&number) => Ok(vec![number - 1]),
        _ => Err(refusals::no_such_sheet(wanted, sheets)),
    }
}

fn amount_labels(sheets: &[Sheet], indices: &[usize]) -> Vec<AmountLabel> {
    let mut labels = Vec::new();
    for &index in indices {
        for (cell, text) in sheets[index].words() {
            if let Some(side) = amount_side(text) {
                let at = At::new(index, cell);
                labels.push(AmountLabel { at, side });
            }
            if labels.len() == MOST_LABELS {
                return labels;
            }
        }
    }
    labels
}

/// "Total supply, 125" is a check on the table, unless it is the only label of its side.
fn without_checks(mut labels: Vec<AmountLabel>, sheets: &[Sheet]) -> Vec<AmountLabel> {
    let has_others = Sides::from_fn(|side| {
        labels
            .iter()
            .any(|label| label.side == side && !is_check(label.at, sheets))
    });
    labels.retain(|label| !(has_others[label.side] && is_check(label.at, sheets)));
    labels
}

fn is_check(label: At, sheets: &[Sheet]) -> bool {
    let col = label.cell.col;
    label.in_column(col + 1).kind(sheets) == Kind::Number
        && label.in_column(col + 2).kind(sheets) != Kind::Number
        && is_total(&label.text(sheets))
}
