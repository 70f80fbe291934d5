//! How large a file may be. The limits on the problem itself are the model's, and TOML's is `toml::MAX_BYTES`.

use super::Diagnostic;
use crate::base::lang::phrase;
use crate::model::MAX_CELLS;

pub(super) const MIB: u64 = 1 << 20;
/// Messages count cells, rows and nodes in these.
pub(super) const MILLION: usize = 1_000_000;

/// CSV, TSV, aligned and "m n" text. These are streamed, so cells count and bytes hardly do.
pub(super) const TABLE_BYTES: u64 = 4096 * MIB;
/// The model's 100 million costs, and room for names and amounts around them.
pub(super) const TABLE_CELLS: usize = 125_000_000;
/// The model's 10 million sources, and room for headings.
pub(super) const TABLE_ROWS: usize = 10_001_000;
/// Names, and numbers too long to be packed, in all the cells of a file.
pub(super) const TABLE_TEXT_BYTES: u64 = 256 * MIB;
/// One cell. Excel holds 32,767 characters.
pub(super) const CELL_BYTES: usize = 128 << 10;

pub(super) const WORKBOOK_BYTES: u64 = 64 * MIB;
pub(super) const UNPACKED_BYTES: u64 = 256 * MIB;
/// The parts of an xlsx file that calamine holds in memory at many times their size.
pub(super) const UNPACKED_STRINGS_BYTES: u64 = 32 * MIB;
pub(super) const UNPACKED_STYLES_BYTES: u64 = 8 * MIB;
/// More than any workbook has; each part and each sheet costs time however empty it is.
pub(super) const WORKBOOK_PARTS: usize = 5000;
/// In all sheets, counting the empty cells before the last one of each row.
pub(super) const WORKBOOK_CELLS: usize = 10_000_000;

pub(super) const AMPL_BYTES: u64 = 32 * MIB;
pub(super) const DIMACS_BYTES: u64 = 128 * MIB;
/// In a route list, AMPL data or a DIMACS file.
pub(super) const ROUTES: usize = 5_000_000;

/// Refuses `bytes` past `limit`. `kind` names the format, in words that need no translation.
pub(super) fn check_bytes(bytes: u64, limit: u64, kind: &str) -> Result<(), Diagnostic> {
    if bytes <= limit {
        return Ok(());
    }
    Err(Diagnostic::new(phrase!(
        read_too_large,
        million_cells = MAX_CELLS / MILLION,
        mib = limit / MIB,
        kind
    )))
}

pub(super) fn workbook_too_large() -> Diagnostic {
    Diagnostic::new(phrase!(
        sheet_workbook_too_large,
        millions = WORKBOOK_CELLS / MILLION
    ))
}
