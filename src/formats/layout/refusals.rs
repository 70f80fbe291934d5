//! The refusals that concern a file as a whole, or that several readers share.

use crate::base::lang::{Phrase, listed, phrase, say};
use crate::base::text::excerpt;
use crate::formats::Diagnostic;
use crate::formats::sheet::Sheet;
use crate::model::Objective;

/// How many sheets are named: of a whole workbook, and of those that hold a table.
const MOST_SHEETS_NAMED: usize = 12;
const MOST_RIVALS_NAMED: usize = 6;

pub(super) fn quoted_name(sheet: &Sheet) -> String {
    format!("`{}`", excerpt(sheet.name.as_deref().unwrap_or_default()))
}

pub(super) fn no_such_sheet(wanted: &str, sheets: &[Sheet]) -> Diagnostic {
    Diagnostic::new(Phrase::new(|lang| {
        say!(
            lang,
            table_no_such_sheet,
            wanted = excerpt(wanted),
            names = listed(lang, sheets.iter().map(quoted_name), MOST_SHEETS_NAMED)
        )
    }))
}

/// `indices` has the sheet of each table that was found.
pub(super) fn several_sheets(mut indices: Vec<usize>, sheets: &[Sheet]) -> Diagnostic {
    indices.dedup();
    Diagnostic::new(Phrase::new(|lang| {
        let names = indices.iter().map(|&index| quoted_name(&sheets[index]));
        say!(
            lang,
            table_several_sheets,
            names = listed(lang, names, MOST_RIVALS_NAMED)
        )
    }))
}

pub(super) fn no_table() -> Diagnostic {
    with_example(Diagnostic::new(phrase!(table_not_found)))
}

/// `cause`, followed by a layout that can be read.
pub(super) fn with_example(cause: Diagnostic) -> Diagnostic {
    let message = Phrase::new(|lang| {
        let advice = say!(lang, table_use_this_layout, cause = cause.message.get(lang));
        above_example(&advice, &say!(lang, table_example_tableau))
    });
    Diagnostic { message, ..cause }
}

pub(super) fn routes_without_amounts() -> Phrase {
    Phrase::new(|lang| {
        let advice = say!(lang, table_routes_lack_amounts);
        above_example(&advice, &say!(lang, table_example_amounts))
    })
}

fn above_example(advice: &str, example: &str) -> String {
    format!("{advice}\n\n    {}", example.replace('\n', "\n    "))
}

/// What to say of `text`, which asks for `wanted` where the problem would do the opposite.
pub(super) fn other_direction(text: &str, wanted: Objective) -> Phrase {
    let text = excerpt(text);
    match wanted {
        Objective::Max => phrase!(table_suggests_profits, text),
        Objective::Min => phrase!(table_suggests_costs, text),
    }
}
