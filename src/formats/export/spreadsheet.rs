//! Rows as CSV or xlsx. A name is always text, never a formula.

use std::borrow::Cow;
use std::io::{self, Write};

use rust_xlsxwriter::{Format, Workbook, XlsxError};

use super::table::{Field, Sink};
use super::{ExportError, seal};
use crate::base::lang::{Phrase, grouped, phrase, say};
use crate::base::text::is_unprintable;
use crate::formats::{guard, limits};
use crate::model::Sides;

const EXCEL: Sides<usize> = Sides {
    rows: 1 << 20,
    cols: 1 << 14,
};
const EXCEL_DIGITS: usize = 15;
const EXCEL_LETTERS: usize = 32_767;
/// A workbook of more would be past our own limit once unpacked.
const MOST_XLSX_CELLS: usize = 5_000_000;

/// Makes names fit for a cell, and remembers whether that changed any.
#[derive(Default)]
struct Names {
    changed: bool,
}

impl Names {
    fn clean<'a>(&mut self, name: &'a str) -> Cow<'a, str> {
        let is_unsafe = |c: char| is_unprintable(c) && c != '\n' && c != '\t';
        let kept = name.trim();
        let kept = &kept[..kept.floor_char_boundary(EXCEL_LETTERS)];
        let cleaned: Cow<'a, str> = if kept.contains(is_unsafe) {
            kept.replace(is_unsafe, "?").into()
        } else {
            kept.into()
        };
        self.changed |= cleaned != name;
        cleaned
    }

    fn notice(&self) -> Option<Phrase> {
        self.changed.then(|| phrase!(export_names_changed))
    }
}

pub(super) fn write_csv(
    out: &mut dyn Write,
    rows: impl FnOnce(Sink<'_>) -> Result<Vec<Phrase>, ExportError>,
) -> Result<Vec<Phrase>, ExportError> {
    let (mut writer, mut names) = (csv::Writer::from_writer(out), Names::default());
    let mut notices = rows(&mut |fields| {
        let texts = fields.iter().map(|field| match *field {
            Field::Empty => String::new(),
            Field::Label(label) => label.to_owned(),
            Field::Number(number) => number.to_string(),
            Field::Name(name) => guard::added(&names.clean(name)),
        });
        // The kind of an I/O error must survive: a closed pipe is no failure.
        writer
            .write_record(texts)
            .map_err(|error| match error.into_kind() {
                csv::ErrorKind::Io(error) => error.into(),
                other => io::Error::other(format!("{other:?}")).into(),
            })
    })?;
    writer.flush()?;
    notices.extend(names.notice());
    Ok(notices)
}

pub(super) fn check_fits(size: Sides<usize>) -> Result<(), ExportError> {
    if size.rows <= EXCEL.rows && size.cols <= EXCEL.cols && size.area() <= MOST_XLSX_CELLS {
        return Ok(());
    }
    Err(ExportError::Unsupported(Phrase::new(|lang| {
        say!(
            lang,
            export_xlsx_too_large,
            rows = grouped(lang, EXCEL.rows),
            columns = grouped(lang, EXCEL.cols),
            millions = MOST_XLSX_CELLS / limits::MILLION
        )
    })))
}

/// The rows must have passed [`check_fits`].
pub(super) fn write_xlsx(
    out: &mut dyn Write,
    sheet_name: &str,
    rows: impl FnOnce(Sink<'_>) -> Result<Vec<Phrase>, ExportError>,
) -> Result<Vec<Phrase>, ExportError> {
    let failed = |error: XlsxError| ExportError::Io(io::Error::other(error));
    let mut workbook = Workbook::new();
    let sheet = workbook
        .add_worksheet()
        .set_name(sheet_name)
        .map_err(failed)?;
    let (bold, mut names, mut row, mut has_long_figures) =
        (Format::new().set_bold(), Names::default(), 0, false);
    let mut notices = rows(&mut |fields| {
        for (col, field) in (0..).zip(fields) {
            let written = match *field {
                Field::Empty => continue,
                Field::Label("M") => sheet.write_string(row, col, "M"),
                Field::Label(label) => sheet.write_string_with_format(row, col, label, &bold),
                Field::Name(name) => sheet.write_string(row, col, names.clean(name)),
                Field::Number(number) => match number.to_string() {
                    text if text.replace('.', "").trim_matches(['-', '0']).len() > EXCEL_DIGITS
                        || !number.to_f64().is_normal() && !number.is_zero() =>
                    {
                        has_long_figures = true;
                        sheet.write_string(row, col, text)
                    }
                    _ => sheet.write_number(row, col, number.to_f64()),
                },
            };
            written.map_err(failed)?;
        }
        row += 1;
        Ok(())
    })?;
    sheet.autofit();
    out.write_all(&seal::sealed(workbook.save_to_buffer().map_err(failed)?)?)?;
    notices.extend(names.notice());
    notices.extend(
        has_long_figures.then(|| phrase!(export_long_figures_as_text, digits = EXCEL_DIGITS)),
    );
    Ok(notices)
}
