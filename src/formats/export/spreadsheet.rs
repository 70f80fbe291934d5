//! Rows as CSV or xlsx. A name is always text, never a formula.

use std::borrow::Cow;
use std::io::{self, Write};

use rust_xlsxwriter::{Format, Workbook, Worksheet, XlsxError};

use super::rows::{Field, Sink};
use super::{ExportError, seal};
use crate::base::lang::{Phrase, grouped, phrase, say};
use crate::base::text::is_unprintable;
use crate::formats::{guard, limits};
use crate::model::{Number, Sides};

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
    rows: impl FnOnce(Sink<'_>) -> Result<(), ExportError>,
) -> Result<Vec<Phrase>, ExportError> {
    let mut writer = csv::Writer::from_writer(out);
    let mut names = Names::default();
    rows(&mut |fields| {
        let texts = fields.iter().map(|field| match *field {
            Field::Empty => String::new(),
            Field::Label(word) | Field::Mark(word) => word.to_owned(),
            Field::Number(number) => number.to_string(),
            Field::Name(name) => guard::added(&names.clean(name)),
        });
        writer.write_record(texts).map_err(csv_failure)
    })?;
    writer.flush()?;
    Ok(Vec::from_iter(names.notice()))
}

/// The kind of an I/O error must survive: a closed pipe is no failure.
fn csv_failure(error: csv::Error) -> ExportError {
    match error.into_kind() {
        csv::ErrorKind::Io(error) => error.into(),
        other => io::Error::other(format!("{other:?}")).into(),
    }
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
    rows: impl FnOnce(Sink<'_>) -> Result<(), ExportError>,
) -> Result<Vec<Phrase>, ExportError> {
    let mut writer = XlsxWriter::default();
    writer.sheet.set_name(sheet_name)?;
    rows(&mut |fields| Ok(writer.write_row(fields)?))?;
    writer.sheet.autofit();
    let mut workbook = Workbook::new();
    workbook.push_worksheet(writer.sheet);
    out.write_all(&seal::sealed(workbook.save_to_buffer()?)?)?;

    let mut notices = Vec::from_iter(writer.names.notice());
    if writer.has_long_figures {
        notices.push(phrase!(export_long_figures_as_text, digits = EXCEL_DIGITS));
    }
    Ok(notices)
}

impl From<XlsxError> for ExportError {
    fn from(error: XlsxError) -> Self {
        ExportError::Io(io::Error::other(error))
    }
}

#[derive(Default)]
struct XlsxWriter {
    sheet: Worksheet,
    next_row: u32,
    names: Names,
    has_long_figures: bool,
}

impl XlsxWriter {
    fn write_row(&mut self, fields: &[Field<'_>]) -> Result<(), XlsxError> {
        let sheet = &mut self.sheet;
        let row = self.next_row;
        for (col, field) in (0..).zip(fields) {
            match *field {
                Field::Empty => continue,
                Field::Mark(mark) => sheet.write_string(row, col, mark)?,
                Field::Label(label) => {
                    let bold = Format::new().set_bold();
                    sheet.write_string_with_format(row, col, label, &bold)?
                }
                Field::Name(name) => sheet.write_string(row, col, self.names.clean(name))?,
                Field::Number(number) if fits_a_cell(number) => {
                    sheet.write_number(row, col, number.to_f64())?
                }
                Field::Number(number) => {
                    self.has_long_figures = true;
                    sheet.write_string(row, col, number.to_string())?
                }
            };
        }
        self.next_row += 1;
        Ok(())
    }
}

/// Whether a spreadsheet keeps every digit of `number`.
fn fits_a_cell(number: Number) -> bool {
    let digits = number.to_string().replace('.', "");
    digits.trim_matches(['-', '0']).len() <= EXCEL_DIGITS
        && (number.is_zero() || number.to_f64().is_normal())
}
