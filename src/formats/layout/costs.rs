//! Turns the cells of a cost matrix into the costs of a draft.

use super::figures::figure;
use crate::formats::DecimalMark;
use crate::formats::sheet::{Run, Sheet};
use crate::model::{CostCells, DraftCosts, Figure};

/// No cost with more decimals fits 32 bits.
const MOST_DECIMALS: u32 = 9;
/// Among narrow cells, this stands for a forbidden route.
const NARROW_M: i32 = i32::MAX;

/// The costs in `runs`, in reading order, one figure each.
pub(super) fn cost_figures(sheet: &Sheet, runs: &[Run], mark: DecimalMark) -> Vec<Figure> {
    let count = runs.iter().map(|run| run.cols.len()).sum();
    let mut figures = Vec::with_capacity(count);
    for run in runs {
        figures.extend(run.cells().map(|cell| figure(sheet.entry(cell), mark)));
    }
    figures
}

/// The costs in `runs` as 32-bit cells in the sheet's own memory, if all of them fit exactly.
pub(super) fn narrow_costs(
    sheet: &mut Sheet,
    runs: &[Run],
    mark: DecimalMark,
) -> Option<DraftCosts> {
    let mut largest = largest_by_decimals(sheet, runs, mark)?;
    let scale = largest.iter().rposition(|&units| units > 0).unwrap_or(0) as u32;
    if scale > 0 {
        // Whole numbers fit as they are, but may not once they are scaled.
        let largest_whole = runs.iter().map(|run| sheet.largest_whole(run)).max()?;
        largest[0] = largest[0].max(largest_whole.into());
    }
    let factors: Vec<i64> = (0..=scale)
        .map(|decimals| 10_i64.pow(scale - decimals))
        .collect();
    for (&units, &factor) in largest.iter().zip(&factors) {
        if units.saturating_mul(factor as u64) >= NARROW_M as u64 {
            return None;
        }
    }
    let cells = sheet.take_costs(runs, |entry| match figure(entry, mark) {
        Figure::Decimal { units, scale, .. } => (units * factors[scale as usize]) as i32,
        _ => NARROW_M,
    });
    Some(DraftCosts::Scaled {
        cells: CostCells::Narrow(cells),
        scale,
    })
}

/// For each count of decimals, the largest cost that has so many, without its sign and mark. Runs of plain whole
/// numbers are skipped. `None` if a cost is rounded, too fine or missing from a short row.
fn largest_by_decimals(sheet: &Sheet, runs: &[Run], mark: DecimalMark) -> Option<Vec<u64>> {
    let mut largest = vec![0; MOST_DECIMALS as usize + 1];
    for run in runs.iter().filter(|run| !sheet.is_plain(run)) {
        if run.cols.end > sheet.row_length(run.row) {
            return None;
        }
        for cell in run.cells() {
            match figure(sheet.entry(cell), mark) {
                Figure::Forbidden => {}
                Figure::Decimal {
                    units,
                    scale: scale @ ..=MOST_DECIMALS,
                    rounded: false,
                } => {
                    let slot = &mut largest[scale as usize];
                    *slot = units.unsigned_abs().max(*slot);
                }
                _ => return None,
            }
        }
    }
    Some(largest)
}
