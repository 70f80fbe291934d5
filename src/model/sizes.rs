//! The largest problems that are accepted. `docs/limits.md` lists them.

use super::grid::Sides;
use crate::base::lang::{Phrase, phrase};

const MILLION: usize = 1_000_000;

pub(crate) const MAX_CELLS: usize = 100 * MILLION;
/// Sources, or destinations. It bounds the sums in a `Value`.
pub(crate) const MAX_LINES: usize = 10 * MILLION;
/// A network's matrix is mostly M, and is built whole from a short file: so its limit is lower than a table's.
pub(crate) const MAX_NETWORK_CELLS: usize = 25 * MILLION;

/// Refuses a table that is empty or past the limits. Readers ask before they reserve memory for it.
pub(crate) fn check_size(rows: u64, cols: u64) -> Result<(), Phrase> {
    if rows.saturating_mul(cols) > MAX_CELLS as u64 {
        let millions = MAX_CELLS / MILLION;
        return Err(phrase!(problem_too_many_cells, rows, cols, millions));
    }
    check_lines(rows, cols)
}

/// As [`check_size`], for routes that are kept as a list.
pub(super) fn check_lines(rows: u64, cols: u64) -> Result<(), Phrase> {
    if rows == 0 || cols == 0 {
        return Err(phrase!(problem_empty));
    }
    if rows.max(cols) > MAX_LINES as u64 {
        let millions = MAX_LINES / MILLION;
        return Err(phrase!(problem_too_many_lines, rows, cols, millions));
    }
    Ok(())
}

pub(super) fn check_network_size(size: Sides<usize>) -> Result<(), Phrase> {
    let Sides { rows, cols } = size;
    if size.area() > MAX_NETWORK_CELLS {
        let millions = MAX_NETWORK_CELLS / MILLION;
        return Err(phrase!(problem_network_too_large, rows, cols, millions));
    }
    check_size(rows as u64, cols as u64)
}
