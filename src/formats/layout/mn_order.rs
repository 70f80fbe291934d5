//! The order in which an "m n" text has its costs, supplies and demands. Its lines or its totals give that away.

use std::ops::Range;

use super::cells::{At, Parsed};
use super::mn_figures::Sequence;
use super::placement::{Orientation, Placement};
use crate::base::lang::{Phrase, phrase, say};
use crate::formats::sheet::{Entry, Kind, Sheet};
use crate::formats::{Arrangement, Diagnostic};
use crate::model::{Sides, check_size};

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

const TABLEAU: Order = &[Part::CostsAndSupplies, Part::Demands];
const ORDERS: [(Arrangement, Order); 4] = [
    (
        Arrangement::MnAmountsFirst,
        &[Part::Supplies, Part::Demands, Part::Costs],
    ),
    (
        Arrangement::MnCostsFirst,
        &[Part::Costs, Part::Supplies, Part::Demands],
    ),
    (Arrangement::MnTableau, TABLEAU),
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

/// How well an order agrees with the lines of the text.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    None,
    /// Each row and each list starts a line.
    Wrapped,
    /// And takes just one.
    Exact,
}

/// One way to read the text, and the flag that asks for it.
struct Candidate {
    layout: Arrangement,
    placement: Placement,
}

/// A text with as many figures as its size needs.
pub(super) struct SizedText<'a> {
    pub sheets: &'a [Sheet],
    pub sheet: usize,
    pub figures: &'a Sequence,
    pub size: Sides<usize>,
    /// The count of the figures that give the size.
    pub start: usize,
}

impl SizedText<'_> {
    pub(super) fn costs_alone(&self) -> Parsed<Placement> {
        self.placement(&[Part::Costs])
    }

    /// Costs and amounts, in the order of `layout`, or else in the one that fits best.
    pub(super) fn tableau(&self, layout: Option<Arrangement>) -> Parsed<Placement> {
        if let Some((_, order)) = ORDERS.iter().find(|(known, _)| Some(*known) == layout) {
            return self.placement(order);
        }
        let best = self.best_fit();
        for order in RARE_ORDERS {
            if self.fit(order) > best.max(Fit::Wrapped) {
                return self.placement(order);
            }
        }
        let swapped = SizedText {
            size: Orientation::Transposed.turn(self.size),
            ..*self
        };
        if best < Fit::Exact && swapped.best_fit() == Fit::Exact {
            let mut placement = swapped.tableau(None)?;
            placement
                .notices
                .push(phrase!(table_mn_sizes_swapped).into());
            return Ok(placement);
        }
        self.choose(self.candidates(best)?)
    }

    /// A tableau whose last figure is its corner: 0, or a total.
    pub(super) fn with_corner(&self) -> Option<Placement> {
        let corner = At::new(self.sheet, self.figures.cell(self.figures.count() - 1)?);
        let placement = self.placement(TABLEAU).ok()?;
        let is_corner = corner.entry(self.sheets) == Entry::Whole(0)
            || placement.has_total_at(corner, self.sheets);
        is_corner.then_some(placement)
    }

    /// For a text without sizes: the line of supplies stands out by its length, or two lines have the same total.
    pub(super) fn told_by_lines(&self) -> Option<Placement> {
        let mut placements = Vec::new();
        for (_, order) in ORDERS {
            if order != TABLEAU && self.fit(order) == Fit::Exact {
                placements.extend(self.placement(order).ok());
            }
        }
        let is_square = self.size.rows == self.size.cols;
        // A square one is a plain matrix unless a blank line sets the amounts apart.
        if is_square && !self.figures.has_blank_line() {
            return None;
        }
        if is_square || placements.len() > 1 {
            placements.retain(|placement| placement.is_balanced(self.sheets));
        }
        placements.pop().filter(|_| placements.is_empty())
    }

    fn candidates(&self, fit: Fit) -> Parsed<Vec<Candidate>> {
        let mut candidates = Vec::new();
        for (layout, order) in ORDERS {
            if self.fit(order) == fit {
                let placement = self.placement(order)?;
                candidates.push(Candidate { layout, placement });
            }
        }
        if let [only] = candidates.as_slice()
            && only.layout == Arrangement::MnTableau
            && !only.placement.is_balanced(self.sheets)
        {
            let layout = only.layout;
            let placement = self.placement(SUPPLY_LEFT)?;
            if placement.is_balanced(self.sheets) {
                candidates.push(Candidate { layout, placement });
            }
        }
        Ok(candidates)
    }

    fn choose(&self, mut candidates: Vec<Candidate>) -> Parsed<Placement> {
        let sheets = self.sheets;
        let layouts: Vec<Arrangement> = candidates.iter().map(|it| it.layout).collect();
        if candidates.len() > 1 {
            // An amount is never M.
            candidates.retain(|candidate| {
                let mut amounts = candidate.placement.amount_cells();
                amounts.all(|at| at.kind(sheets) != Kind::NoRoute)
            });
        }
        if let [usual, rare] = candidates.as_mut_slice()
            && usual.layout == Arrangement::MnAmountsFirst
            && rare.layout == Arrangement::MnSupplyFirst
            && !rare.placement.is_balanced(sheets)
        {
            if usual.placement.is_balanced(sheets) {
                candidates.truncate(1);
            } else if !self.figures.ends_apart() {
                usual
                    .placement
                    .notices
                    .push(phrase!(table_mn_usual_order).into());
                candidates.truncate(1);
            }
        }
        if candidates.len() > 1 {
            candidates.retain(|candidate| candidate.placement.is_balanced(sheets));
            for candidate in &mut candidates {
                candidate
                    .placement
                    .notices
                    .push(phrase!(table_mn_balanced_order).into());
            }
        }
        match candidates.pop() {
            Some(only) if candidates.is_empty() => Ok(only.placement),
            _ => Err(self.doubt(&layouts)),
        }
    }

    fn doubt(&self, layouts: &[Arrangement]) -> Diagnostic {
        let message = Phrase::new(|lang| {
            let flags = layouts
                .iter()
                .map(|layout| format!("--layout {}", layout.name()));
            let flags = flags.reduce(|one, other| say!(lang, table_one_or_other, one, other));
            say!(
                lang,
                table_mn_order_unclear,
                flags = flags.unwrap_or_default()
            )
        });
        let cell = self.figures.cell(self.start).unwrap_or_default();
        self.sheets[self.sheet].fault(cell, message)
    }

    /// The positions of each row and each list of `order`.
    fn stretches(&self, order: Order) -> Vec<(Part, Range<usize>)> {
        let Sides { rows, cols } = self.size;
        let mut stretches = Vec::new();
        let mut start = self.start;
        for &part in order {
            let (times, length) = match part {
                Part::Supplies => (1, rows),
                Part::Demands => (1, cols),
                Part::Costs => (rows, cols),
                Part::CostsAndSupplies | Part::SuppliesAndCosts => (rows, cols + 1),
            };
            for _ in 0..times {
                stretches.push((part, start..start + length));
                start += length;
            }
        }
        stretches
    }

    fn fit(&self, order: Order) -> Fit {
        let mut fit = Fit::Exact;
        for (_, positions) in self.stretches(order) {
            let first = self.figures.line_starting_at(positions.start);
            let next = self.figures.line_starting_at(positions.end);
            match first.zip(next) {
                Some((first, next)) if first + 1 == next => {}
                Some(_) => fit = Fit::Wrapped,
                None => return Fit::None,
            }
        }
        fit
    }

    fn best_fit(&self) -> Fit {
        let fits = ORDERS.iter().map(|(_, order)| self.fit(order));
        fits.max().unwrap_or(Fit::None)
    }

    fn cells(&self, positions: Range<usize>) -> impl Iterator<Item = At> {
        self.figures
            .cells(positions)
            .map(|cell| At::new(self.sheet, cell))
    }

    fn placement(&self, order: Order) -> Parsed<Placement> {
        check_size(self.size.rows as u64, self.size.cols as u64)?;
        let mut placement = Placement::empty(self.sheet, self.size);
        let mut amounts = Sides::<Vec<At>>::default();
        for (part, Range { start, end }) in self.stretches(order) {
            match part {
                Part::Supplies => amounts.rows.extend(self.cells(start..end)),
                Part::Demands => amounts.cols.extend(self.cells(start..end)),
                Part::Costs => placement.runs.extend(self.figures.runs(start..end)),
                Part::CostsAndSupplies => {
                    placement.runs.extend(self.figures.runs(start..end - 1));
                    amounts.rows.extend(self.cells(end - 1..end));
                }
                Part::SuppliesAndCosts => {
                    amounts.rows.extend(self.cells(start..start + 1));
                    placement.runs.extend(self.figures.runs(start + 1..end));
                }
            }
        }
        let costs = placement.first_cost().cell.row + 1;
        placement.how = match amounts.rows.first().zip(amounts.cols.first()) {
            Some((supply, demand)) => phrase!(
                table_mn_read,
                supply = supply.cell.row + 1,
                demand = demand.cell.row + 1,
                costs
            ),
            None => phrase!(table_mn_read_costs_alone, costs),
        };
        placement.also_read = self.cells(0..self.start).collect();
        placement.amounts = (!amounts.rows.is_empty()).then_some(amounts);
        Ok(placement)
    }
}
