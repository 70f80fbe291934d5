//! Excel's workbooks.

use std::io::Cursor;

use calamine::{DataRef, Reader, SheetType, Xlsx};

use super::archive::Unpacked;
use super::book::{Book, Content, UNSAVED_FORMULA, damaged};
use crate::formats::Diagnostic;
use crate::model::Cell;

/// Cell by cell: calamine's ranges are dense, so two cells far apart would fill the memory.
pub(super) fn read(
    bytes: &[u8],
    unpacked: &Unpacked,
    book: &mut Book<'_>,
) -> Result<(), Diagnostic> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut sheets = workbook.sheets_metadata().to_vec();
    sheets.retain(|sheet| sheet.typ == SheetType::WorkSheet);
    for sheet in sheets {
        book.open(&sheet.name, sheet.visible)?;
        let mut cells = workbook
            .worksheet_cells_reader(&sheet.name)
            .map_err(damaged)?;
        while let Some(record) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
            let cell = Cell::new(record.pos.0 as usize, record.pos.1 as usize);
            match record.value {
                DataRef::Empty if record.formula.is_some() => {
                    book.put(cell, Content::Fault(UNSAVED_FORMULA))?
                }
                value => book.put_data(cell, &value.into())?,
            }
        }
        drop(cells);
        if unpacked.has_merges {
            let merges = workbook.merge_cells_by_sheet_name(&sheet.name);
            for range in merges.map_err(damaged)? {
                book.merge(range.into())?;
            }
        }
        book.close()?;
    }
    Ok(())
}
