//! Opens xlsx, xls and ods files, and keeps their parsers within bounds.

use std::fmt::Display;
use std::io::{Cursor, Read};
use std::panic::{self, AssertUnwindSafe};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread;

use calamine::{Data, DataRef, Reader, SheetType, SheetVisible, Xlsx};
use zip::ZipArchive;

use super::code::{self, Code};
use super::merged::Merge;
use super::{Sheet, ods, xls};
use crate::base::lang::phrase;
use crate::base::progress::Progress;
use crate::base::text::excerpt;
use crate::formats::diagnostic::advance;
use crate::formats::{Diagnostic, limits};
use crate::model::Cell;

const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";
const XLS_SIGNATURE: &[u8] = b"\xd0\xcf\x11\xe0";
/// More than any workbook has; each part and each sheet costs time however empty it is.
const MOST_PARTS: usize = 5000;

type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

pub(in crate::formats) fn is_workbook(start: &[u8]) -> bool {
    start.starts_with(ZIP_SIGNATURE) || start.starts_with(XLS_SIGNATURE)
}

/// The sheets of a workbook, in order.
pub(in crate::formats) fn read(
    bytes: &[u8],
    progress: &Progress,
) -> Result<Vec<Sheet>, Diagnostic> {
    let mut book = Book {
        sheets: Vec::new(),
        open: Sheet::default(),
        placed: Vec::new(),
        merges: Vec::new(),
        cells: 0,
        text_bytes: 0,
        progress,
    };
    progress.begin(0);
    without_panic(|| {
        if bytes.starts_with(XLS_SIGNATURE) {
            return xls::read(bytes, &mut book);
        }
        let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        let unpacked = check_unpacked_size(&mut archive)?;
        if let Ok(content) = archive.by_name("content.xml") {
            return ods::read(content, &mut book);
        }
        read_xlsx(bytes, &unpacked, &mut book)
    })?;
    Ok(book.sheets)
}

/// calamine indexes past the end of some damaged files. That must be an error like any other, so the panic
/// hook, which prints and may close the screen, is kept from hearing of it.
fn without_panic(work: impl FnOnce() -> Result<(), Diagnostic>) -> Result<(), Diagnostic> {
    static HOOK_IN_USE: Mutex<()> = Mutex::new(());
    let _turn = HOOK_IN_USE.lock().unwrap_or_else(PoisonError::into_inner);
    let (hook, reader) = (Arc::new(panic::take_hook()), thread::current().id());
    let for_others = Arc::clone(&hook);
    panic::set_hook(Box::new(move |info| {
        if thread::current().id() != reader {
            for_others(info);
        }
    }));
    let outcome = panic::catch_unwind(AssertUnwindSafe(work));
    drop(panic::take_hook());
    panic::set_hook(
        Arc::try_unwrap(hook).unwrap_or_else(|shared| Box::new(move |info| shared(info))),
    );
    outcome.unwrap_or_else(|_| Err(damaged("…")))
}

pub(super) fn damaged(cause: impl Display) -> Diagnostic {
    Diagnostic::new(phrase!(sheet_damaged, cause = excerpt(&cause.to_string())))
}

pub(super) fn too_many_cells() -> Diagnostic {
    Diagnostic::new(phrase!(
        sheet_workbook_too_large,
        millions = limits::WORKBOOK_CELLS / limits::MILLION
    ))
}

/// What shows as the parts are unpacked.
struct Unpacked {
    /// Asking calamine for the merged cells parses each sheet a second time.
    has_merges: bool,
}

/// Goes by the sizes that the parts declare, then unpacks each to see that it told the truth.
fn check_unpacked_size(archive: &mut Archive<'_>) -> Result<Unpacked, Diagnostic> {
    let mut has_merges = false;
    let past = |limit: u64| Diagnostic::new(phrase!(sheet_unpacked_too_large, mib = limit >> 20));
    if archive.len() > MOST_PARTS {
        return Err(too_many_cells());
    }
    if archive
        .decompressed_size()
        .is_some_and(|size| size > u128::from(limits::UNPACKED_BYTES))
    {
        return Err(past(limits::UNPACKED_BYTES));
    }
    let (mut room, mut cells, mut piece) = (limits::UNPACKED_BYTES, 0, vec![0; 1 << 16]);
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let name = String::from_utf8_lossy(part.name_raw()).to_lowercase();
        let limit = if name.ends_with("styles.xml") {
            limits::UNPACKED_STYLES_BYTES
        } else if name.ends_with("strings.xml")
            || name.ends_with("workbook.xml")
            || name.ends_with(".rels")
        {
            limits::UNPACKED_STRINGS_BYTES
        } else {
            limits::UNPACKED_BYTES
        };
        let (mut part, mut size) = (part.take(limit.min(room) + 1), 0);
        while let count @ 1.. = part.read(&mut piece).map_err(damaged)? {
            size += count as u64;
            // The word comes three times at least, so the end of a piece cannot hide it.
            has_merges |= memchr::memmem::find(&piece[..count], b"mergeCell").is_some();
            cells += if name.contains("worksheets/") {
                count_cells(&piece[..count])
            } else {
                0
            };
            if cells > limits::WORKBOOK_CELLS {
                return Err(too_many_cells());
            }
        }
        room = room
            .checked_sub(size)
            .filter(|_| size <= limit)
            .ok_or_else(|| past(limit))?;
    }
    Ok(Unpacked { has_merges })
}

/// Counts the `<c>` tags in a piece of an xlsx sheet, many times faster than parsing them.
fn count_cells(xml: &[u8]) -> usize {
    let ends_name = |&at: &usize| matches!(xml.get(at + 2), Some(b' ' | b'>' | b'/'));
    memchr::memmem::find_iter(xml, "<c")
        .filter(ends_name)
        .count()
}

/// Cell by cell: calamine's ranges are dense, so two cells far apart would fill the memory.
fn read_xlsx(bytes: &[u8], unpacked: &Unpacked, book: &mut Book<'_>) -> Result<(), Diagnostic> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let sheets = workbook.sheets_metadata().to_vec();
    for sheet in sheets
        .iter()
        .filter(|sheet| sheet.typ == SheetType::WorkSheet)
    {
        book.open(&sheet.name, sheet.visible != SheetVisible::Visible)?;
        let mut cells = workbook
            .worksheet_cells_reader(&sheet.name)
            .map_err(damaged)?;
        while let Some(record) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
            let cell = Cell::new(record.pos.0 as usize, record.pos.1 as usize);
            match record.value {
                DataRef::Empty if record.formula.is_some() => {
                    book.put(cell, Content::Fault("=…"))?
                }
                value => book.put_data(cell, &value.into())?,
            }
        }
        drop(cells);
        if unpacked.has_merges {
            for range in workbook
                .merge_cells_by_sheet_name(&sheet.name)
                .map_err(damaged)?
            {
                book.merge(range.into())?;
            }
        }
        book.close()?;
    }
    Ok(())
}

#[derive(Clone, Copy)]
pub(super) enum Content<'a> {
    Number(f64),
    Text(&'a str),
    Fault(&'a str),
}

/// The sheets so far, and how much of the limits they have used.
pub(super) struct Book<'a> {
    sheets: Vec<Sheet>,
    open: Sheet,
    /// The open sheet's cells, as they came.
    placed: Vec<(u32, u32, Code)>,
    merges: Vec<Merge>,
    cells: usize,
    text_bytes: usize,
    progress: &'a Progress,
}

impl Book<'_> {
    pub(super) fn open(&mut self, name: &str, hidden: bool) -> Result<(), Diagnostic> {
        self.open = Sheet {
            name: Some(name.to_owned()),
            hidden,
            ..Sheet::default()
        };
        if self.sheets.len() < MOST_PARTS {
            Ok(())
        } else {
            Err(too_many_cells())
        }
    }

    pub(super) fn put_data(&mut self, cell: Cell, data: &Data) -> Result<(), Diagnostic> {
        match data {
            Data::Empty => Ok(()),
            Data::Float(value) => self.put(cell, Content::Number(*value)),
            Data::Int(value) => self.put(cell, Content::Text(&value.to_string())),
            Data::String(text) => self.put(cell, Content::Text(text)),
            Data::DateTime(date) if (0.0..3e6).contains(&date.as_f64()) => {
                let (year, month, day, hour, minute, ..) = date.to_ymd_hms_milli();
                let shown = match date.as_f64() {
                    ..1.0 => format!("{hour:02}:{minute:02}"),
                    _ => format!("{year}-{month:02}-{day:02}"),
                };
                self.put(cell, Content::Fault(&shown))
            }
            other => self.put(cell, Content::Fault(&other.to_string())),
        }
    }

    pub(super) fn put(&mut self, cell: Cell, content: Content<'_>) -> Result<(), Diagnostic> {
        let texts = &mut self.open.texts;
        let code = match content {
            Content::Number(value) => texts.pack_float(value),
            Content::Text(text) => texts.pack_text(text),
            Content::Fault(shown) => texts.pack_fault(shown),
        };
        let code = code.map_err(|message| self.open.fault(cell, message))?;
        code::check_text_bytes(self.text_bytes + self.open.texts.bytes())?;
        if self.cells + self.placed.len().max(cell.row).max(cell.col) >= limits::WORKBOOK_CELLS {
            return Err(too_many_cells());
        }
        self.placed.push((cell.row as u32, cell.col as u32, code));
        advance(self.progress, 1)
    }

    pub(super) fn merge(&mut self, merge: Merge) -> Result<(), Diagnostic> {
        if self.merges.len() >= limits::WORKBOOK_CELLS / 2 {
            return Err(too_many_cells());
        }
        self.merges.push(merge);
        Ok(())
    }

    pub(super) fn close(&mut self) -> Result<(), Diagnostic> {
        let mut sheet = std::mem::take(&mut self.open);
        self.placed.sort_by_key(|&(row, col, _)| (row, col));
        for cells in self.placed.chunk_by(|one, next| one.0 == next.0) {
            let (row, start) = (cells[0].0 as usize, sheet.codes.len());
            let length = cells[cells.len() - 1].1 as usize + 1;
            self.cells += length + row - sheet.height();
            if self.cells > limits::WORKBOOK_CELLS {
                return Err(too_many_cells());
            }
            sheet.row_ends.resize(row, start as u32);
            sheet.codes.resize(start + length, code::EMPTY);
            cells
                .iter()
                .for_each(|&(_, col, code)| sheet.codes[start + col as usize] = code);
            sheet.end_row()?;
        }
        self.placed.clear();
        sheet.apply_merges(&std::mem::take(&mut self.merges))?;
        self.text_bytes += sheet.texts.bytes();
        self.sheets.push(sheet);
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn cells_are_counted_and_columns_are_not() {
        assert_eq!(
            super::count_cells(br#"<cols><col/></cols><row><c r="A1"><v>1</v></c><c/><c></c>"#),
            3
        );
    }
}
