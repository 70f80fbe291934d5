//! Turns the cells that a layout points at into figures, all under one decimal mark.

use super::At;
use crate::base::lang::{Phrase, phrase, say};
use crate::base::text::excerpt;
use crate::formats::numeral::{
    Doubt, Evidence, Numeral, both_readings, is_no_route, spelled_under,
};
use crate::formats::sheet::{Entry, Run, Sheet};
use crate::formats::{DecimalMark, Diagnostic};
use crate::model::{CostCells, DraftCosts, Figure};

/// A first look at every figure of a problem: it refuses what is no figure, and learns how the rest are spelled.
pub(super) struct Survey<'a> {
    sheets: &'a [Sheet],
    evidence: Evidence<At>,
    /// The first route that is missing by a mark other than `M`, or by an empty cell, and how many are.
    unmarked: Option<(At, usize)>,
}

impl<'a> Survey<'a> {
    pub(super) fn new(sheets: &'a [Sheet]) -> Self {
        Survey {
            sheets,
            evidence: Evidence::new(),
            unmarked: None,
        }
    }

    pub(super) fn costs(&mut self, sheet: usize, runs: &[Run]) -> Result<(), Diagnostic> {
        for run in runs {
            if self.sheets[sheet].is_plain(run) {
                self.evidence.see_plain();
            } else {
                run.cells()
                    .try_for_each(|cell| self.cost(At { sheet, cell }))?;
            }
        }
        Ok(())
    }

    pub(super) fn cost(&mut self, at: At) -> Result<(), Diagnostic> {
        let sheet = &self.sheets[at.sheet];
        match sheet.entry(at.cell) {
            Entry::Text("M") => {}
            Entry::Empty
                if sheet.name.is_none() && at.cell.col >= sheet.row_length(at.cell.row) =>
            {
                let message = phrase!(
                    "this row is shorter than the others; write a cost for each destination, or M for no route",
                    "esta fila es más corta que las demás; escribe un coste por destino, o M si no hay ruta"
                );
                return Err(sheet.fault(at.cell, message));
            }
            Entry::Empty => {
                sheet.check_unmerged(at.cell)?;
                self.unmarked.get_or_insert((at, 0)).1 += 1;
            }
            Entry::Text(text) if is_no_route(text) => self.unmarked.get_or_insert((at, 0)).1 += 1,
            _ => self.number(at, || {
                phrase!(
                    "write one, or M for no route",
                    "escribe uno, o M si no hay ruta"
                )
            })?,
        }
        Ok(())
    }

    pub(super) fn amount(&mut self, at: At) -> Result<(), Diagnostic> {
        self.number(at, || {
            phrase!(
                "write the supply or demand here, or 0",
                "escribe aquí la oferta o la demanda, o 0"
            )
        })
    }

    fn number(&mut self, at: At, advice: fn() -> Phrase) -> Result<(), Diagnostic> {
        let entry = at.entry(self.sheets);
        if let Some(numeral) = entry.numeral() {
            self.evidence.see(numeral, at);
            return Ok(());
        }
        let (text, advice) = (excerpt(&entry.text()), advice());
        let is_date =
            text.starts_with(|c: char| c.is_ascii_digit()) && text.contains(['-', '/', ':']);
        let message = Phrase::new(|lang| {
            let cause = match entry {
                Entry::Empty => say!(lang, "this cell is empty", "esta celda está vacía"),
                Entry::Fault("=…") => say!(
                    lang,
                    "this formula was saved without its number",
                    "esta fórmula se guardó sin su número"
                ),
                _ if text.starts_with('#') => {
                    say!(
                        lang,
                        "`{text}` is an error, not a number",
                        "`{text}` es un error, no un número"
                    )
                }
                Entry::Fault(_) if is_date => {
                    say!(
                        lang,
                        "`{text}` is a date, not a number",
                        "`{text}` es una fecha, no un número"
                    )
                }
                _ => say!(lang, "`{text}` is not a number", "`{text}` no es un número"),
            };
            format!("{cause}; {}", advice.get(lang))
        });
        Err(at.fault(self.sheets, message))
    }

    /// The decimal mark, unless one is `forced`, and the notices about what was seen.
    pub(super) fn finish(
        self,
        forced: Option<DecimalMark>,
    ) -> Result<(DecimalMark, Vec<Diagnostic>), Diagnostic> {
        let Survey {
            sheets,
            evidence,
            unmarked,
        } = self;
        let text = |at: At| excerpt(&at.entry(sheets).text());
        let mut notices = Vec::from_iter(unmarked.map(|(at, count)| {
            let message = Phrase::new(|lang| {
                let what = match text(at).as_str() {
                    "" => say!(
                        lang,
                        "empty, so read as no route",
                        "vacía: se lee como sin ruta"
                    ),
                    mark => say!(
                        lang,
                        "`{mark}` is read as no route",
                        "`{mark}` se lee como sin ruta"
                    ),
                };
                match count - 1 {
                    0 => what,
                    more => say!(lang, "{what}; {more} more like it", "{what}; y {more} más"),
                }
            });
            at.fault(sheets, message)
        }));
        if let Some(mark) = forced {
            let Some(at) = evidence.needing(mark.other()) else {
                return Ok((mark, notices));
            };
            let message = phrase!(
                "`{}` is not a number with `{}` as the decimal mark; mend it, or change --decimal",
                "`{}` no es un número con `{}` como separador decimal; corrígelo o cambia --decimal",
                text(at),
                mark.symbol()
            );
            return Err(at.fault(sheets, message));
        }
        let (mark, assumed) = evidence.settle(sheets[0].usual_mark).map_err(|doubt| match doubt {
            Doubt::Ambiguous(at) => {
                let readings = both_readings(&text(at));
                let message = Phrase::new(|lang| {
                    say!(
                        lang,
                        "{}; say which is the decimal mark, with --decimal comma or --decimal point",
                        "{}; di cuál es el separador decimal, con --decimal comma o --decimal point",
                        readings.get(lang)
                    )
                });
                at.fault(sheets, message)
            }
            Doubt::Mixed(point, comma) => comma.fault(
                sheets,
                phrase!(
                    "`{}` needs the comma as the decimal mark, but `{}` in {} needs the point; use one",
                    "`{}` pide la coma como separador decimal, pero `{}` en {} pide el punto; usa solo uno",
                    text(comma),
                    text(point),
                    point.address(sheets)
                ),
            ),
        })?;
        notices.extend(assumed.map(|at| {
            let message = phrase!(
                "`{}` is read as {}; if that is wrong, pass --decimal {}",
                "`{}` se lee como {}; si no es así, usa --decimal {}",
                text(at),
                spelled_under(&text(at), mark),
                if mark == DecimalMark::Point {
                    "comma"
                } else {
                    "point"
                }
            );
            at.fault(sheets, message)
        }));
        Ok((mark, notices))
    }
}

/// The figure in a cell that has passed the [`Survey`].
#[inline]
pub(super) fn figure(entry: Entry<'_>, mark: DecimalMark) -> Figure {
    entry
        .numeral()
        .and_then(|numeral: Numeral| numeral.under(mark))
        .unwrap_or(Figure::Forbidden)
}

/// The costs in `runs`, in reading order, one figure each.
pub(super) fn cost_figures(sheet: &Sheet, runs: &[Run], mark: DecimalMark) -> Vec<Figure> {
    let mut figures = Vec::with_capacity(runs.iter().map(|run| run.cols.len()).sum());
    figures.extend(
        runs.iter()
            .flat_map(Run::cells)
            .map(|cell| figure(sheet.entry(cell), mark)),
    );
    figures
}

/// The costs in `runs` as narrow cells in the sheet's own memory, if all fit 32 bits exactly.
pub(super) fn narrow_costs(
    sheet: &mut Sheet,
    runs: &[Run],
    mark: DecimalMark,
) -> Option<DraftCosts> {
    const FINEST: u32 = 9;
    // The largest size among the figures of each scale.
    let mut largest = [0_u64; FINEST as usize + 1];
    for run in runs.iter().filter(|run| !sheet.is_plain(run)) {
        if run.cols.end > sheet.row_length(run.row) {
            return None;
        }
        for cell in run.cells() {
            match figure(sheet.entry(cell), mark) {
                Figure::Forbidden => {}
                Figure::Decimal {
                    units,
                    scale: scale @ ..=FINEST,
                    rounded: false,
                } => {
                    largest[scale as usize] = largest[scale as usize].max(units.unsigned_abs());
                }
                _ => return None,
            }
        }
    }
    let common = largest.iter().rposition(|&size| size > 0).unwrap_or(0) as u32;
    if common > 0 {
        largest[0] = largest[0].max(
            runs.iter()
                .map(|run| sheet.largest_whole(run))
                .max()?
                .into(),
        );
    }
    let factors: Vec<i64> = (0..=common)
        .map(|scale| 10_i64.pow(common - scale))
        .collect();
    if largest
        .iter()
        .zip(&factors)
        .any(|(&size, &factor)| size.saturating_mul(factor as u64) >= i32::MAX as u64)
    {
        return None;
    }
    let cells = sheet.take_costs(runs, |entry| match figure(entry, mark) {
        Figure::Decimal { units, scale, .. } => (units * factors[scale as usize]) as i32,
        _ => i32::MAX,
    });
    Some(DraftCosts::Scaled {
        cells: CostCells::Narrow(cells),
        scale: common,
    })
}

/// A cell's number, near enough to compare totals when looking for the layout. What is no number counts 0.
///
/// The file's decimal mark is not settled yet, so `mark` only decides where both would do.
pub(super) fn rough(entry: Entry<'_>, mark: DecimalMark) -> f64 {
    let under = |mark| match figure(entry, mark) {
        Figure::Decimal { units, scale, .. } => Some(units as f64 / 10_f64.powi(scale as i32)),
        _ => None,
    };
    [mark, DecimalMark::Point, DecimalMark::Comma]
        .into_iter()
        .find_map(under)
        .unwrap_or(0.0)
}

/// Whether `test` holds under either decimal mark, given a way to add up cells.
pub(super) fn under_either_mark(
    sheets: &[Sheet],
    test: impl Fn(&dyn Fn(&[At]) -> f64) -> bool,
) -> bool {
    [DecimalMark::Point, DecimalMark::Comma]
        .into_iter()
        .any(|mark| test(&|cells| cells.iter().map(|at| rough(at.entry(sheets), mark)).sum()))
}

pub(super) fn about_equal(one: f64, other: f64) -> bool {
    (one - other).abs() <= 1e-9 * one.abs().max(other.abs())
}
