//! Benchmark text: the sizes "m n", then nothing but figures, in an order that their lines or totals give away.

use std::ops::Range;

use super::frame::{Frame, flipped};
use super::{At, Reading};
use crate::base::lang::{Phrase, phrase, say};
use crate::formats::sheet::{Entry, Kind, Run, Sheet};
use crate::formats::{Arrangement, Diagnostic};
use crate::model::{Cell, Figure, Side, Sides, check_size};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Part {
    Supplies,
    Demands,
    Costs,
    /// Each row of costs, then its supply.
    CostsAndSupplies,
    /// Each supply, then its row of costs.
    SuppliesAndCosts,
}

type Order = &'static [Part];

const ORDERS: [(Arrangement, Order); 4] = [
    (
        Arrangement::MnAmountsFirst,
        &[Part::Supplies, Part::Demands, Part::Costs],
    ),
    (
        Arrangement::MnCostsFirst,
        &[Part::Costs, Part::Supplies, Part::Demands],
    ),
    (
        Arrangement::MnTableau,
        &[Part::CostsAndSupplies, Part::Demands],
    ),
    (
        Arrangement::MnSupplyFirst,
        &[Part::Supplies, Part::Costs, Part::Demands],
    ),
];
/// Taken only where the lengths of the lines allow nothing else.
const RARE_ORDERS: [Order; 2] = [
    &[Part::Demands, Part::Supplies, Part::Costs],
    &[Part::Costs, Part::Demands, Part::Supplies],
];
/// Its lines are as long as a tableau's, so only the totals can speak for it.
const SUPPLY_LEFT: Order = &[Part::SuppliesAndCosts, Part::Demands];

pub(super) fn is_order(layout: Arrangement) -> bool {
    ORDERS.iter().any(|&(known, _)| known == layout)
}

/// The figures of a text, counted in reading order.
struct Figures {
    /// Each with the count of the figures before it.
    runs: Vec<(usize, Run)>,
    /// The count at the start of each line, and at the end.
    line_starts: Vec<usize>,
}

impl Figures {
    fn of(sheet: &Sheet) -> Self {
        let (mut runs, mut line_starts, mut count) = (Vec::<(usize, Run)>::new(), Vec::new(), 0);
        let is_comment = |row| {
            sheet
                .filled_row(row)
                .next()
                .is_some_and(|cell| sheet.text(cell).starts_with('#'))
        };
        let has_figures = |row| {
            sheet.filled_row(row).any(|cell| sheet.is_number(cell))
                || sheet
                    .filled_row(row)
                    .all(|cell| sheet.kind(cell) == Kind::NoRoute)
        };
        for row in (0..sheet.height()).filter(|&row| {
            sheet.filled_row(row).next().is_some() && !is_comment(row) && has_figures(row)
        }) {
            line_starts.push(count);
            for cell in sheet.filled_row(row) {
                match runs.last_mut() {
                    Some((_, run)) if run.row == row && run.cols.end == cell.col => {
                        run.cols.end += 1
                    }
                    _ => runs.push((
                        count,
                        Run {
                            row,
                            cols: cell.col..cell.col + 1,
                        },
                    )),
                }
                count += 1;
            }
        }
        line_starts.push(count);
        Figures { runs, line_starts }
    }

    fn count(&self) -> usize {
        self.line_starts[self.line_starts.len() - 1]
    }

    fn line_lengths(&self) -> impl DoubleEndedIterator<Item = usize> + Clone {
        self.line_starts.windows(2).map(|pair| pair[1] - pair[0])
    }

    /// Whether a blank line stands before the last line.
    fn ends_apart(&self) -> bool {
        matches!(self.runs.as_slice(), [.., (_, before), (_, last)] if before.row + 1 < last.row)
    }

    fn slice(&self, range: Range<usize>) -> impl Iterator<Item = Run> {
        let first = self
            .runs
            .partition_point(|(start, run)| start + run.cols.len() <= range.start);
        self.runs[first..]
            .iter()
            .take_while(move |(start, _)| *start < range.end)
            .map(move |(start, run)| {
                let skipped = range.start.saturating_sub(*start);
                let end = run.cols.end.min(run.cols.start + range.end - start);
                Run {
                    row: run.row,
                    cols: run.cols.start + skipped..end,
                }
            })
    }

    fn cells(&self, range: Range<usize>) -> impl Iterator<Item = Cell> {
        self.slice(range).flat_map(|run| run.cells())
    }
}

/// `None` if the text is not of this kind.
pub(super) fn read(
    sheets: &[Sheet],
    index: usize,
    layout: Option<Arrangement>,
) -> Option<Reading<Frame>> {
    let sheet = &sheets[index];
    // A table with names is told apart at once, before its figures are counted.
    let first_line =
        (0..sheet.height()).find(|&row| sheet.filled_row(row).any(|cell| sheet.is_number(cell)))?;
    if sheet
        .filled_row(first_line)
        .any(|cell| !sheet.is_number(cell))
        && !sheet
            .filled_row(first_line)
            .next()
            .is_some_and(|cell| sheet.text(cell).starts_with('#'))
    {
        return None;
    }
    let figures = Figures::of(sheet);
    let text = |size, start| Text {
        sheets,
        sheet: index,
        figures: &figures,
        size,
        start,
    };
    let sizes: Vec<u64> = figures
        .cells(0..2)
        .map_while(|cell| size_in(sheet.entry(cell)))
        .collect();
    let mut lengths = figures.line_lengths();
    let (count, first_length) = (figures.count() as u64, lengths.next()?);
    let needs = |m: u64, n: u64| m.saturating_mul(n).saturating_add(m + n + 2);
    let size = |rows: u64, cols: u64| Sides {
        rows: rows as usize,
        cols: cols as usize,
    };
    let is_rectangle = lengths.clone().all(|length| length == first_length);
    match *sizes.as_slice() {
        [m, n]
            if count == needs(m, n)
                && (first_length <= 2 || layout.is_some() || lengths.clone().next().is_none()) =>
        {
            Some(text(size(m, n), 2).tableau(layout))
        }
        [m, n]
            if count - 1 == needs(m, n)
                && first_length == 2
                && lengths.clone().all(|length| length as u64 == n + 1)
                && let Some(frame) = text(size(m, n), 2).with_corner() =>
        {
            Some(Ok(frame))
        }
        [m, n]
            if count == needs(m, n) - m - n
                && first_length == 2
                && !(is_rectangle && sheet.name.is_some())
                && layout.is_none() =>
        {
            Some(text(size(m, n), 2).frame(&[Part::Costs]))
        }
        [n, ..]
            if count - 1 == n.saturating_mul(n)
                && first_length == 1
                && n > 1
                && layout.is_none() =>
        {
            Some(text(size(n, n), 1).frame(&[Part::Costs]))
        }
        _ if layout.is_none()
            && let Some(frame) = without_sizes(&figures, |size| text(size, 0)) =>
        {
            Some(frame)
        }
        [m, n]
            if layout.is_some()
                || (first_length == 2 && !is_two_columns(&figures, sheet, m, n)) =>
        {
            let message = check_size(m, n).err().unwrap_or_else(|| phrase!(
                "{m} sources and {n} destinations need {} figures after this line, but {} follow; mend the sizes, \
                 or pass --layout tableau or --layout assignment if these are costs",
                "{m} orígenes y {n} destinos piden {} cifras tras esta línea, pero hay {}; corrige los tamaños, o \
                 usa --layout tableau o --layout assignment si son costes",
                needs(m, n) - 2,
                count - 2
            ));
            Some(Err(sheet.fault(figures.cells(0..1).next()?, message)))
        }
        _ => None,
    }
}

fn size_in(entry: Entry<'_>) -> Option<u64> {
    match super::figures::figure(entry, crate::formats::DecimalMark::Point) {
        Figure::Decimal {
            units: units @ 1..,
            scale: 0,
            ..
        } => Some(units as u64),
        Figure::Huge { negative: false } => Some(u64::MAX / 4),
        _ => None,
    }
}

/// Whether a first line of two numbers is rather the first row of a table that stands among other things.
fn is_two_columns(figures: &Figures, sheet: &Sheet, m: u64, n: u64) -> bool {
    let starts_late = figures.runs[0].1.cols.start > 0 || figures.runs[0].1.cols.len() < 2;
    let is_narrow = figures.line_lengths().all(|length| length <= 2) && check_size(m, n).is_ok();
    starts_late
        || (is_narrow && (!sheet.is_spaced || figures.line_lengths().next_back() == Some(1)))
}

/// The same without the sizes, where a line of supplies stands out from the rows of costs by its length, or
/// two lines have the same total.
fn without_sizes<'a>(
    figures: &Figures,
    text: impl Fn(Sides<usize>) -> Text<'a>,
) -> Option<Reading<Frame>> {
    let rows = figures
        .line_lengths()
        .count()
        .checked_sub(2)
        .filter(|&rows| rows > 1)?;
    let cols = (figures.count().checked_sub(rows)?) / (rows + 1);
    let text = text(Sides { rows, cols });
    let is_packed = figures.runs.len() == rows + 2
        && figures
            .runs
            .iter()
            .all(|(_, run)| run.cols.start == figures.runs[0].1.cols.start);
    if !is_packed || figures.count() != rows * cols + rows + cols || cols < 2 {
        return None;
    }
    let orders = ORDERS.iter().filter(|(_, order)| {
        !order.contains(&Part::CostsAndSupplies) && text.fit(order) == Fit::Exact
    });
    let frames: Vec<Frame> = orders
        .filter_map(|(_, order)| text.frame(order).ok())
        .collect();
    // A square one is a plain matrix unless a blank line sets the amounts apart.
    let has_gap = figures
        .runs
        .windows(2)
        .any(|pair| pair[0].1.row + 1 < pair[1].1.row);
    let is_plain = rows != cols && frames.len() == 1;
    let mut likely = frames
        .into_iter()
        .filter(|frame| is_plain || ((rows != cols || has_gap) && frame.is_balanced(text.sheets)));
    likely.next().filter(|_| likely.next().is_none()).map(Ok)
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    None,
    /// Each row and each list starts a line.
    Wrapped,
    /// And takes just one.
    Exact,
}

struct Text<'a> {
    sheets: &'a [Sheet],
    sheet: usize,
    figures: &'a Figures,
    size: Sides<usize>,
    /// The count of the figures that give the size.
    start: usize,
}

impl Text<'_> {
    /// Each row and each list of `order`.
    fn pieces(&self, order: Order) -> impl Iterator<Item = (Part, Range<usize>)> {
        let (Sides { rows, cols }, mut end) = (self.size, self.start);
        let of_part = move |&part| match part {
            Part::Supplies => std::iter::repeat_n((part, rows), 1),
            Part::Demands => std::iter::repeat_n((part, cols), 1),
            Part::Costs => std::iter::repeat_n((part, cols), rows),
            Part::CostsAndSupplies | Part::SuppliesAndCosts => {
                std::iter::repeat_n((part, cols + 1), rows)
            }
        };
        order.iter().flat_map(of_part).map(move |(part, length)| {
            end += length;
            (part, end - length..end)
        })
    }

    fn fit(&self, order: Order) -> Fit {
        let line = |count: usize| self.figures.line_starts.binary_search(&count).ok();
        let fit = |(_, range): (Part, Range<usize>)| match (line(range.start), line(range.end)) {
            (Some(first), Some(next)) if first + 1 == next => Fit::Exact,
            (Some(_), Some(_)) => Fit::Wrapped,
            _ => Fit::None,
        };
        self.pieces(order).map(fit).min().unwrap_or(Fit::None)
    }

    fn tableau(&self, layout: Option<Arrangement>) -> Reading<Frame> {
        if let Some((_, order)) = ORDERS.iter().find(|(known, _)| Some(*known) == layout) {
            return self.frame(order);
        }
        let best = ORDERS
            .iter()
            .map(|(_, order)| self.fit(order))
            .max()
            .unwrap_or(Fit::None);
        if let Some(order) = RARE_ORDERS
            .into_iter()
            .find(|order| self.fit(order) > best.max(Fit::Wrapped))
        {
            return self.frame(order);
        }
        let swapped = Text {
            size: flipped(self.size, true),
            ..*self
        };
        if best < Fit::Exact
            && ORDERS
                .iter()
                .any(|(_, order)| swapped.fit(order) == Fit::Exact)
        {
            let mut frame = swapped.tableau(None)?;
            frame.notices.push(Diagnostic::new(phrase!(
                "the lines fit the sizes only the other way round, so the destinations are counted first",
                "las líneas solo cuadran con los tamaños al revés: primero se cuentan los destinos"
            )));
            return Ok(frame);
        }
        let mut fitting = Vec::new();
        for &(layout, order) in ORDERS.iter().filter(|(_, order)| self.fit(order) == best) {
            fitting.push((layout, self.frame(order)?));
        }
        if let [(Arrangement::MnTableau, tableau)] = fitting.as_slice()
            && !tableau.is_balanced(self.sheets)
            && let supply_left = self.frame(SUPPLY_LEFT)?
            && supply_left.is_balanced(self.sheets)
        {
            fitting.push((Arrangement::MnTableau, supply_left));
        }
        // An amount is never M.
        let has_amounts = |frame: &Frame| {
            frame
                .amount_cells()
                .all(|at| self.sheets[at.sheet].kind(at.cell) != Kind::NoRoute)
        };
        let layouts: Vec<Arrangement> = fitting.iter().map(|(layout, _)| *layout).collect();
        if fitting.len() > 1 {
            fitting.retain(|(_, frame)| has_amounts(frame));
        }
        if let [
            (Arrangement::MnAmountsFirst, usual),
            (Arrangement::MnSupplyFirst, rare),
        ] = fitting.as_mut_slice()
            && !rare.is_balanced(self.sheets)
            && (usual.is_balanced(self.sheets) || !self.figures.ends_apart())
        {
            let notice = phrase!(
                "read as supplies, demands, costs; if the demands come last, pass --layout mn-supply-first",
                "se lee como ofertas, demandas y costes; si las demandas van al final, usa --layout mn-supply-first"
            );
            usual
                .notices
                .extend((!usual.is_balanced(self.sheets)).then(|| notice.into()));
            fitting.truncate(1);
        }
        if fitting.len() > 1 {
            fitting.retain(|(_, frame)| frame.is_balanced(self.sheets));
            let notice = phrase!(
                "read in the one order in which supply equals demand; if they should differ, pass --layout",
                "se lee en el único orden en que la oferta iguala la demanda; si deben diferir, usa --layout"
            );
            fitting
                .iter_mut()
                .for_each(|(_, frame)| frame.notices.push(notice.clone().into()));
        }
        match fitting.pop() {
            Some((_, frame)) if fitting.is_empty() => Ok(frame),
            _ => Err(self.doubt(&layouts)),
        }
    }

    /// A tableau whose last figure is its corner: 0, or a total.
    fn with_corner(&self) -> Option<Frame> {
        let last = self.figures.count();
        let corner = At {
            sheet: self.sheet,
            cell: self.figures.cells(last - 1..last).next()?,
        };
        let frame = self.frame(&[Part::CostsAndSupplies, Part::Demands]).ok()?;
        (corner.entry(self.sheets) == Entry::Whole(0) || frame.has_total_at(corner, self.sheets))
            .then_some(frame)
    }

    fn doubt(&self, layouts: &[Arrangement]) -> Diagnostic {
        let flags = layouts
            .iter()
            .map(|layout| format!("--layout {}", layout.name()));
        let flags: Vec<String> = flags.collect();
        let message = Phrase::new(|lang| {
            say!(
                lang,
                "the supplies and demands could stand before or after the costs, and their totals do not tell; pass {}",
                "las ofertas y demandas pueden ir antes o después de los costes, y sus totales no lo aclaran; usa {}",
                flags.join(lang.pick(" or ", " o "))
            )
        });
        let cell = self
            .figures
            .cells(self.start..self.start + 1)
            .next()
            .unwrap_or_default();
        self.sheets[self.sheet].fault(cell, message)
    }

    fn frame(&self, order: Order) -> Reading<Frame> {
        check_size(self.size.rows as u64, self.size.cols as u64)?;
        let (mut frame, mut amounts) = (
            Frame::empty(self.sheet, self.size),
            Sides::<Vec<At>>::default(),
        );
        let cells = |range| {
            self.figures.cells(range).map(|cell| At {
                sheet: self.sheet,
                cell,
            })
        };
        for (part, range) in self.pieces(order) {
            match part {
                Part::Supplies => amounts.rows.extend(cells(range)),
                Part::Demands => amounts.cols.extend(cells(range)),
                Part::Costs => frame.runs.extend(self.figures.slice(range)),
                Part::CostsAndSupplies => {
                    frame
                        .runs
                        .extend(self.figures.slice(range.start..range.end - 1));
                    amounts.rows.extend(cells(range.end - 1..range.end));
                }
                Part::SuppliesAndCosts => {
                    amounts.rows.extend(cells(range.start..range.start + 1));
                    frame
                        .runs
                        .extend(self.figures.slice(range.start + 1..range.end));
                }
            }
        }
        let line = |side: Side| amounts[side].first().map(|at| at.cell.row + 1);
        let costs = frame.first_cost().cell.row + 1;
        frame.how = match (line(Side::Row), line(Side::Col)) {
            (Some(supply), Some(demand)) => phrase!(
                "supply from line {supply}, demand from line {demand}, costs from line {costs}",
                "oferta desde la línea {supply}, demanda desde la línea {demand}, costes desde la línea {costs}"
            ),
            _ => phrase!(
                "costs alone from line {costs}, so every supply and demand is 1 (an assignment problem)",
                "solo costes, desde la línea {costs}: cada oferta y demanda es 1 (un problema de asignación)"
            ),
        };
        frame.also_read = cells(0..self.start).collect();
        frame.amounts = (!amounts.rows.is_empty()).then_some(amounts);
        Ok(frame)
    }
}
